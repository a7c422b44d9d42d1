/* A liner as the solvers see it. */
#ifndef VSCL_LINER_LINER_H
#define VSCL_LINER_LINER_H

#include "base/units.h"
#include "base/wave.h"

#include <lnse/liner.h>

typedef enum {
    LINER_HARD = 0,
    LINER_CONSTANT,
    LINER_MASS_SPRING_DAMPER,
    LINER_HELMHOLTZ,
    LINER_COTANGENT,
    LINER_PERFORATE,
    LINER_TABLE,
    LINER_FIT,
    LINER_CALLBACK
} liner_kind;

/* A value that is copied by assignment followed by vscl_liner_retain. All zeros is a hard wall. */
struct lnse_liner {
    liner_kind kind;
    lnse_units units;
    lnse_complex offset;  /* the part of Z that does not depend on the wave */
    double parameters[8]; /* nondimensional; each model names its own */
    const void *data;     /* a shared block, or NULL */
    lnse_impedance_callback callback;
    void *context;
    bool analytic;
    bool held;   /* a constant that stands in for a table or callback, and is not the caller's */
    bool planar; /* set by a channel, where m is a wavenumber and so has units */
};

void vscl_liner_retain(const lnse_liner *liner);
void vscl_liner_release(const lnse_liner *liner);

bool vscl_liner_is_hard(const lnse_liner *liner);

/* Z = p/v, with the known poles of Z moved into v so that both parts are analytic. Their
 * common factor means nothing. */
lnse_status vscl_liner_state(const lnse_liner *liner, wave w, wall_state *state,
                             lnse_report *report);

/* Refuses a liner that has no value at complex frequency, and warns of one that is not causal. */
lnse_status vscl_liner_require_analytic(const lnse_liner *liner, lnse_report *report);

/* Where in the omega-plane vscl_liner_state can be trusted. It is analytic at omega = 0 unless
 * `cut` is 0, and everywhere else but for the cut and any poles of a callback. */
typedef struct {
    double
        cut; /* omega = i t is a branch cut or a row of poles for t >= cut; infinite if neither */
    double low, high; /* |Re omega| of a table's data; 0 and infinity for other liners */
} liner_domain;

liner_domain vscl_liner_domain(const lnse_liner *liner);

/* Copies with one parameter changed, for continuation. They own nothing: do not release them. The
 * resistance is the constant term of Z, which only the constant, mass-spring-damper and Helmholtz
 * liners have; others are refused. */
lnse_status vscl_liner_resistance(const lnse_liner *liner, double *resistance, lnse_report *report);
lnse_status vscl_liner_with_resistance(const lnse_liner *liner, double resistance,
                                       lnse_liner *changed, lnse_report *report);
lnse_liner vscl_liner_with_impedance(const lnse_liner *liner, lnse_complex impedance);

#endif
