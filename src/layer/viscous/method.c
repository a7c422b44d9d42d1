/* `viscous-myers` and `od`, as the layer handle calls them. */
#include "layer/models.h"
#include "layer/viscous/viscous.h"

static lnse_status viscous_matrix(const lnse_layer *layer, wave w, double tolerance,
                                  layer_matrix *result, lnse_report *report)
{
    viscous_problem problem;
    problem.layer = layer;
    problem.w = w;
    problem.first_order = is_first_order(layer);
    return vscl_viscous_converge(&problem, tolerance, result, report);
}

const layer_method vscl_method_viscous = {.allocates = true,
                                          .plan = vscl_viscous_plan,
                                          .matrix = viscous_matrix,
                                          .correction = vscl_viscous_correction};
