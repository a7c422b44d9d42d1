/* What a liner of one impedance leaves unexplained in a measurement. The waves that come in are
 * linear unknowns, and are projected out (Golub and Pereyra's variable projection).
 *
 * The impedance goes by its reflection coefficient (Z - 1)/(Z + 1), which is finite for every
 * passive wall, the hard one included. */
#ifndef VSCL_EDUCTION_MISFIT_H
#define VSCL_EDUCTION_MISFIT_H

#include "eduction/microphones.h"

static inline lnse_complex impedance_of(lnse_complex reflection)
{
    return (1.0 + reflection) / (1.0 - reflection);
}

/* A measurement on a plan. Its values are the pressures and then the entries. Each excitation, and
 * the matrix, is scaled to the same root mean square, and all together to a norm of 1. */
typedef struct {
    const lnse_plan *plan;
    const lnse_measurement *measurement;
    lnse_instability instability;
    fit_level level;
    lined_segment segment; /* with a hard wall in place of the sample */
    microphone_array microphones;
    size_t count;          /* of values */
    size_t waves;          /* that come in, for each excitation */
    lnse_complex *values;  /* it starts the one block that holds the arrays below */
    double *scales;        /* the caller's pressure for a value of 1, for each excitation */
    lnse_complex *factors; /* from the scattered amplitude to the value, for each entry */

    /* These are of the latest evaluation. */
    lnse_complex *responses;  /* of the microphones */
    lnse_complex *basis;      /* orthonormal, of what each excitation's waves can give; by row */
    lnse_complex *amplitudes; /* of those waves, for each excitation in turn */
    lnse_complex *work;
} fit_problem;

/* The caller releases the problem, whatever the status. */
lnse_status vscl_fit_problem(const lnse_plan *plan, const lnse_measurement *measurement,
                             lnse_instability instability, fit_problem *problem,
                             lnse_report *report);

void vscl_fit_problem_release(const fit_problem *problem);

lined_segment vscl_sample_segment(const fit_problem *problem, lnse_complex reflection);

/* Each value less its fit. A liner that cannot be solved gives a status that is_setback. */
lnse_status vscl_misfit(const fit_problem *problem, lnse_complex reflection, lnse_complex misfit[],
                        lnse_report *report);

/* The sum of conj(a) b. */
static inline lnse_complex inner_product(size_t count, const lnse_complex a[],
                                         const lnse_complex b[])
{
    lnse_complex sum = 0.0;
    for (size_t i = 0; i < count; i++) {
        sum += conj(a[i]) * b[i];
    }
    return sum;
}

static inline double norm_of(size_t count, const lnse_complex values[])
{
    return sqrt(creal(inner_product(count, values, values)));
}

#endif
