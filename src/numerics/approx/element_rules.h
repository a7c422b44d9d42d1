/* The reference element of each degree, on [-1, 1] with Lobatto nodes. */
#ifndef VSCL_NUMERICS_APPROX_ELEMENT_RULES_H
#define VSCL_NUMERICS_APPROX_ELEMENT_RULES_H

#include "base/report.h"

/* Degree 8 fills whole vectors, and at every tolerance costs less than a higher one would. The
 * others confirm it, take over where halving elements is not enough, and give mode shapes. */
enum { BASE_DEGREE = 8, DEGREE_STEP = 4, MAX_DEGREE = 16, MAX_NODES = MAX_DEGREE + 1 };

typedef struct {
    size_t degree;
    double nodes[MAX_NODES], weights[MAX_NODES];
    double unit[MAX_NODES][MAX_NODES];     /* [j][i]: the value at node i of node j's polynomial */
    double slope[MAX_NODES][MAX_NODES];    /* [j][i]: its slope there */
    double slope_at[MAX_NODES][MAX_NODES]; /* its transpose */
    double legendre[MAX_NODES][MAX_NODES]; /* [l][i]: P_l at node i */
    double legendre_at[MAX_NODES][MAX_NODES]; /* its transpose */
    double transform[MAX_NODES][MAX_NODES];   /* [l][i]: from values at nodes to coefficients */
    double integral[MAX_NODES][MAX_NODES];    /* [j][i]: node j's polynomial from -1 to node i */
} element_rule;

typedef struct element_rules {
    element_rule of[(MAX_DEGREE - BASE_DEGREE) / DEGREE_STEP + 1];
} element_rules;

/* For any degree up to MAX_DEGREE. */
void vscl_element_rule(size_t degree, element_rule *rule);

/* Release with free. */
lnse_status vscl_element_rules_create(element_rules **rules, lnse_report *report);

static inline const element_rule *rule_of_degree(const element_rules *rules, size_t degree)
{
    return &rules->of[(degree - BASE_DEGREE) / DEGREE_STEP];
}

/* The weights that give a polynomial's value at x from its values at the nodes. */
void vscl_rule_interpolate(const element_rule *rule, double x, double weights[MAX_NODES]);

#endif
