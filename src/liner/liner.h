/* A liner as the solvers see it.
 *
 * A new model is one file in liner/models, like lumped.c: a liner_model, and a public setter
 * (declared in include/lnse/liner.h) that calls vscl_liner_reset and fills in the parameters. The
 * solvers need no change. A new sheet or layer is a part_kind in liner/stack. */
#ifndef VSCL_LINER_LINER_H
#define VSCL_LINER_LINER_H

#include "base/units.h"
#include "base/wave.h"

#include <lnse/liner.h>

/* All is nondimensional, for exp(+i omega t). */
typedef struct {
    /* As vscl_liner_state, which checks and scales the result. */
    lnse_status (*state)(const lnse_liner *liner, wave w, wall_state *state, lnse_report *report);
    /* As vscl_liner_require_analytic; NULL if the model is always analytic and causal. */
    lnse_status (*require_analytic)(const lnse_liner *liner, lnse_report *report);
    bool has_resistance; /* the real part of `offset` is one that may be varied */
    bool fitted;         /* it warns where it is extrapolated */
    bool has_table;      /* its `data` is an impedance_table */
} liner_model;

/* Where in the omega-plane vscl_liner_state can be trusted. It is analytic at omega = 0 unless
 * `cut` is 0, and everywhere else but for the cut and any poles of a callback. */
typedef struct {
    double
        cut; /* omega = i t is a branch cut or a row of poles for t >= cut; infinite if neither */
    double low, high; /* |Re omega| of a table's data; 0 and infinity for other liners */
} liner_domain;

enum { LINER_PARAMETERS = 8 };

/* A value that is copied by assignment followed by vscl_liner_retain. All zeros is a hard wall. */
struct lnse_liner {
    const liner_model *model; /* NULL for a hard wall */
    liner_domain domain;
    lnse_units units;
    lnse_complex offset;                 /* the part of Z that does not depend on the wave */
    double parameters[LINER_PARAMETERS]; /* nondimensional; each model names its own */
    double level;     /* the rms pressure on a nonlinear liner; 0 for quiet sound */
    const void *data; /* a shared block, or NULL */
    lnse_impedance_callback callback;
    void *context;
    bool analytic;
    bool held;   /* a constant that stands in for a table or callback, and is not the caller's */
    bool planar; /* set by a channel, where m is a wavenumber and so has units */
};

void vscl_liner_retain(const lnse_liner *liner);
void vscl_liner_release(const lnse_liner *liner);

/* Makes it a liner of this model with no parameters, cut or limits, in the same units. */
void vscl_liner_reset(lnse_liner *liner, const liner_model *model);

void vscl_warn_if_active(double resistance, lnse_report *report);

static inline bool liner_is_fitted(const lnse_liner *liner)
{
    return liner->model != NULL && liner->model->fitted;
}

bool vscl_liner_is_hard(const lnse_liner *liner);

/* Z = p/v, with the known poles of Z moved into v so that both parts are analytic. Their
 * common factor means nothing. */
lnse_status vscl_liner_state(const lnse_liner *liner, wave w, wall_state *state,
                             lnse_report *report);

/* The factor, 1 for all but huge states, that keeps products of several from overflowing. */
double vscl_state_reduction(wall_state state);

/* Refuses a liner that has no value at complex frequency, and warns of one that is not causal. */
lnse_status vscl_liner_require_analytic(const lnse_liner *liner, lnse_report *report);

liner_domain vscl_liner_domain(const lnse_liner *liner);

/* A copy with another resistance, for continuation. It owns nothing: do not release it. The
 * resistance is the constant term of Z, which only the constant, mass-spring-damper and Helmholtz
 * liners have; others are refused. */
lnse_status vscl_liner_resistance(const lnse_liner *liner, double *resistance, lnse_report *report);
lnse_status vscl_liner_with_resistance(const lnse_liner *liner, double resistance,
                                       lnse_liner *changed, lnse_report *report);

/* Likewise, a constant liner in the same units. It is with its model, in models/lumped.c. */
lnse_liner vscl_liner_with_impedance(const lnse_liner *liner, lnse_complex impedance);

/* The rest is in stack/stack.c. Whether `level` makes a difference to this liner. */
bool vscl_liner_is_nonlinear(const lnse_liner *liner);

/* A copy, which owns nothing, whose sheets keep at every frequency the velocity that the level
 * gives them at this one. A liner without a level is unchanged. */
lnse_liner vscl_liner_held_at(const lnse_liner *liner, double omega);

/* Checks a sound level, and gives its nondimensional rms pressure. */
lnse_status vscl_level_in(const lnse_units *units, double decibels, double *pressure,
                          lnse_report *report);

#endif
