/* From one impedance down to a local minimum of the misfit, and how well the values fix that. */
#ifndef VSCL_EDUCTION_DESCENT_H
#define VSCL_EDUCTION_DESCENT_H

#include "eduction/misfit.h"

typedef struct {
    double residual; /* the norm of the misfit */
    lnse_complex reflection;
} liner_fit;

/* Gauss-Newton steps from `fit->reflection`. */
lnse_status vscl_descend(const fit_problem *problem, liner_fit *fit, lnse_report *report);

/* The radius about a minimum, in the reflection coefficient, that holds the truth with a confidence
 * of 68%, judged by the misfit. Refuses values that do not depend on the impedance. */
lnse_status vscl_confidence_radius(const fit_problem *problem, lnse_complex reflection,
                                   double *radius, lnse_report *report);

/* The complex values that are left to judge a fit by. */
static inline size_t values_to_spare(const fit_problem *problem)
{
    return problem->count - problem->waves * problem->measurement->excitation_count - 1;
}

#endif
