/* Legendre-Gauss-Lobatto collocation. */
#include "numerics/approx/element_rules.h"

#include "base/memory.h"
#include "numerics/approx/quadrature.h"

static void fill_transform(element_rule *rule)
{
    const size_t n = rule->degree;
    for (size_t i = 0; i <= n; i++) {
        vscl_legendre(n, rule->nodes[i], rule->legendre_at[i]);
        for (size_t l = 0; l <= n; l++) {
            /* The Lobatto rule gives the last polynomial another norm than the exact one. */
            const double inverse_norm = l < n ? (double)l + 0.5 : 0.5 * (double)n;
            rule->legendre[l][i] = rule->legendre_at[i][l];
            rule->transform[l][i] = inverse_norm * rule->weights[i] * rule->legendre[l][i];
        }
    }
}

static void fill_calculus(element_rule *rule)
{
    const size_t n = rule->degree;
    for (size_t i = 0; i <= n; i++) {
        double p[MAX_NODES + 1];
        rule->unit[i][i] = 1.0;
        vscl_legendre(n + 1, rule->nodes[i], p);
        for (size_t j = 0; j <= n; j++) {
            if (j != i) {
                rule->slope_at[i][j] =
                    p[n] / (rule->legendre[n][j] * (rule->nodes[i] - rule->nodes[j]));
                rule->slope_at[i][i] -= rule->slope_at[i][j];
            }
            rule->integral[j][i] = rule->transform[0][j] * (rule->nodes[i] + 1.0);
            for (size_t l = 1; l <= n; l++) {
                rule->integral[j][i] +=
                    rule->transform[l][j] * (p[l + 1] - p[l - 1]) / (2.0 * (double)l + 1.0);
            }
        }
        for (size_t j = 0; j <= n; j++) {
            rule->slope[j][i] = rule->slope_at[i][j];
        }
    }
}

void vscl_element_rule(size_t degree, element_rule *rule)
{
    *rule = (element_rule){.degree = degree};
    vscl_lobatto_rule(degree + 1, rule->nodes, rule->weights);
    fill_transform(rule);
    fill_calculus(rule);
}

lnse_status vscl_element_rules_create(element_rules **rules, lnse_report *report)
{
    element_rules *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    for (size_t i = 0; i < sizeof created->of / sizeof *created->of; i++) {
        vscl_element_rule(BASE_DEGREE + i * DEGREE_STEP, &created->of[i]);
    }
    *rules = created;
    return LNSE_OK;
}

void vscl_rule_interpolate(const element_rule *rule, double x, double weights[MAX_NODES])
{
    /* The barycentric form, which returns a node's own value exactly. */
    double sum = 0.0;
    for (size_t i = 0; i <= rule->degree; i++) {
        if (x == rule->nodes[i]) {
            for (size_t j = 0; j <= rule->degree; j++) {
                weights[j] = rule->unit[i][j];
            }
            return;
        }
        weights[i] = 1.0 / (rule->legendre[rule->degree][i] * (x - rule->nodes[i]));
        sum += weights[i];
    }
    for (size_t i = 0; i <= rule->degree; i++) {
        weights[i] /= sum;
    }
}
