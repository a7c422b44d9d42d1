/* The Lobatto rules, reordered so that an element's interior can be eliminated first. */
#include "base/memory.h"
#include "layer/viscous/viscous.h"

static int natural_index(int degree, int i)
{
    return i == degree ? degree : (i + 1) % degree;
}

static void make_rule(int degree, lobatto_rule *rule)
{
    element_rule natural;
    vscl_element_rule((size_t)degree, &natural);
    rule->degree = degree;
    for (int j = 0; j <= degree; j++) {
        const int column = natural_index(degree, j);
        rule->nodes[j] = natural.nodes[column];
        rule->weights[j] = natural.weights[column];
        for (int i = 0; i <= degree; i++) {
            rule->derivative[i][j] = natural.slope[column][natural_index(degree, i)];
            rule->integral[i][j] = natural.integral[column][natural_index(degree, i)];
            rule->analysis[i][j] = natural.transform[i][column];
        }
    }
}

lnse_status vscl_viscous_plan(lnse_layer *layer, lnse_report *report)
{
    viscous_plan *plan = vscl_allocate(1, sizeof *plan, report);
    REQUIRE_MEMORY(plan);
    for (int degree = LEAST_DEGREE; degree <= MAX_DEGREE; degree += 2) {
        make_rule(degree, &plan->rules[(degree - LEAST_DEGREE) / 2]);
    }
    layer->plan = plan;
    return LNSE_OK;
}

const lobatto_rule *vscl_viscous_rule(const lnse_layer *layer, int degree)
{
    const viscous_plan *plan = layer->plan;
    return &plan->rules[(degree - LEAST_DEGREE) / 2];
}
