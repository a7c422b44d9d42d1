/* One part of a stack. The formulas are in docs/liners.md, which links to their sources. */
#ifndef VSCL_LINER_STACK_PART_H
#define VSCL_LINER_STACK_PART_H

#include "base/units.h"

#include <lnse/stack.h>

enum { MOST_PARTS = 16, MOST_SHEETS = 8, MOST_PART_VALUES = 8 };

/* The state on a part's front is (diagonal p + series v, shunt p + diagonal v), for (p, v) on its
 * back. The entries share an analytic factor of modulus exp(-log_scale), and have no poles. */
typedef struct {
    lnse_complex diagonal, series, shunt;
    double log_scale;
} part_matrix;

typedef struct {
    double mach, displacement; /* not negative; the second in the caller's units */
} grazing_flow;

typedef struct part_kind part_kind;

/* A part as the caller gave it. */
typedef struct {
    const part_kind *kind;
    double values[MOST_PART_VALUES];
} given_part;

/* A part in a liner: nondimensional, for exp(+i omega t). */
typedef struct {
    const part_kind *kind;
    double constants[MOST_PART_VALUES]; /* each kind names its own */
    double cut;                         /* as in liner_domain */
    double low, high;                   /* the frequencies of an empirical fit; 0 if it is none */
    /* A sheet's impedance gains (resistance_slope + i omega mass_slope) times its rms velocity. */
    double resistance_slope, mass_slope;
    double discharge; /* the coefficient of its holes; 0 if it has none */
} stack_part;

struct part_kind {
    const char *name;
    bool is_sheet, needs_si;
    /* Fills in a part that is all zeros but for its kind and an infinite cut. */
    void (*prepare)(const double values[], const lnse_units *units, grazing_flow flow,
                    stack_part *part);
    part_matrix (*matrix)(const stack_part *part, lnse_complex omega);
};

struct lnse_stack {
    size_t count;
    given_part parts[MOST_PARTS];
};

lnse_status vscl_stack_add(lnse_stack *stack, given_part part, lnse_report *report);

/* From `least` up to a bound that no liner comes near. */
lnse_status vscl_check_liner_length(const char *name, double length, double least,
                                    lnse_report *report);

#endif
