/* What the liner handle asks of each model. All is nondimensional, for exp(+i omega t). */
#ifndef VSCL_LINER_MODELS_H
#define VSCL_LINER_MODELS_H

#include "liner/liner.h"
#include "numerics/approx/rational.h"

typedef struct {
    double omega;
    lnse_complex impedance;
} impedance_row;

/* The shared block of a table, and of a fit, which keeps its table. */
typedef struct {
    rational fit; /* Z as a function of i omega */
    bool causal, passive;
    size_t count;
    impedance_row rows[]; /* by rising frequency */
} impedance_table;

/* Makes it a liner of this kind with no parameters, in the same units. */
void vscl_liner_reset(lnse_liner *liner, liner_kind kind);

void vscl_warn_if_active(double resistance, lnse_report *report);

/* The impedance `series` in front of a cavity of -i gain cot(phase). */
wall_state vscl_cavity_state(lnse_complex series, double gain, lnse_complex phase);

wall_state vscl_oscillator_state(const lnse_liner *liner, lnse_complex omega);
wall_state vscl_resonator_state(const lnse_liner *liner, lnse_complex omega);
wall_state vscl_perforate_state(const lnse_liner *liner, lnse_complex omega);
double vscl_perforate_first_pole(const lnse_liner *liner);

lnse_status vscl_tabulated_state(const lnse_liner *liner, double omega, wall_state *state,
                                 lnse_report *report);
wall_state vscl_fitted_state(const lnse_liner *liner, lnse_complex omega, lnse_report *report);

/* Of a fit that is not causal, or not passive. */
void vscl_fitted_warn(const impedance_table *table, lnse_report *report);

/* Sets `causal` and `passive` for a real function with no pole to the right of the axis. */
lnse_status vscl_judge_fit(const rational *fit, bool *causal, bool *passive, lnse_report *report);

#endif
