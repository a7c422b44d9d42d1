/* Finite liners of constant impedance, in one call. */
#ifndef LNSE_TESTS_ROWS_H
#define LNSE_TESTS_ROWS_H

#include "support/cases.h"

#define DOWN LNSE_DIRECTION_DOWNSTREAM
#define UP LNSE_DIRECTION_UPSTREAM

/* An impedance of 0 is a hard wall, and a length of 0 ends the row. */
typedef struct {
    struct {
        double length;
        lnse_complex outer, inner;
    } of[4];
} test_row;

typedef struct {
    lnse_complex value;
    double error;
} matrix_entry;

typedef struct {
    double decibels, decibel_error, transmitted, reflected, absorbed, error;
} test_balance;

/* A `tolerance` of 0 is the default. */
lnse_plan *plan_of(test_case duct, lnse_model model, double omega, double m, double tolerance);

lnse_segments *segments_of(test_row row);

/* It may be short of its tolerance, which shows in its errors. */
lnse_scattering *scatter(const lnse_plan *plan, test_row row, lnse_instability instability);

/* `in` and `out` count downstream and upstream for each order in turn. */
matrix_entry entry_of(const lnse_scattering *scattering, size_t in, size_t out,
                      lnse_normalisation normalisation);

/* For sound in one mode. */
test_balance balance_of(const lnse_scattering *scattering, lnse_direction direction, size_t order);

#endif
