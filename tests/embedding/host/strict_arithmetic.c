/* A library that was built with its host's -ffast-math would take a NaN, and miss this threshold.
 */
#include <lnse/lnse.h>

#include <math.h>
#include <stdio.h>

int main(void)
{
    const double range[] = {2e5, 6e5};
    lnse_flow *flow = NULL;
    lnse_liner *liner = NULL;
    lnse_duct *duct = NULL;
    lnse_solver *solver = NULL;
    lnse_thresholds *found = NULL;
    double reynolds = 0;
    const int failed = lnse_flow_create(NULL, &flow, NULL) || lnse_flow_set_mach(flow, 0.5, NULL) ||
                       lnse_flow_set_reynolds(flow, 1e6, NULL) ||
                       lnse_flow_set_hyperbolic(flow, LNSE_WALL_OUTER, 5e-3, 0.104, NULL) ||
                       lnse_liner_create(NULL, &liner, NULL) ||
                       lnse_liner_set_constant(liner, NAN, NULL) != LNSE_ERROR_ARGUMENT ||
                       lnse_liner_set_mass_spring_damper(liner, 3, 0.15, 1.15, NULL) ||
                       lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0, flow, &duct, NULL) ||
                       lnse_duct_set_liner(duct, LNSE_WALL_OUTER, liner, NULL) ||
                       lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, NULL) ||
                       lnse_find_neutral(solver, NULL, LNSE_PARAMETER_REYNOLDS, LNSE_WALL_BOTH,
                                         range, 0, &found, NULL) ||
                       lnse_thresholds_point(found, 0, &reynolds, NULL, NULL, NULL, NULL);
    printf("The neutral Reynolds number is %.0f.\n", reynolds);
    lnse_thresholds_destroy(found);
    lnse_solver_destroy(solver);
    lnse_duct_destroy(duct);
    lnse_liner_destroy(liner);
    lnse_flow_destroy(flow);
    return failed || !(fabs(reynolds - 366142) < 2);
}
