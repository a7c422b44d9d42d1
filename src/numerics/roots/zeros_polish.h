/* One zero or pole of a meromorphic function that has no derivative and is slightly noisy. */
#ifndef VSCL_NUMERICS_ROOTS_ZEROS_POLISH_H
#define VSCL_NUMERICS_ROOTS_ZEROS_POLISH_H

#include "base/report.h"
#include "numerics/special/scaled.h"

/* A contour asks for a rough value first, which may be cheaper, and for the best if that is too
 * noisy. Iterations ask for fine ones. */
typedef enum { VALUE_ROUGH, VALUE_FINE, VALUE_BEST } value_grade;

typedef struct {
    /* Safe from many threads.
     * LNSE_ERROR_SINGULAR says that this point has no value; other errors end the search. */
    lnse_status (*at)(lnse_complex z, value_grade grade, const void *context, scaled_value *value,
                      lnse_report *report);
    bool (*allows)(lnse_complex z, const void *context); /* where iterations may go; optional */
    const void *context;
    double tolerance; /* of a zero, relative to the larger of its modulus and `floor` */
    double floor;
} meromorphic;

typedef struct {
    lnse_complex z;
    int order;    /* negative for a pole */
    double error; /* absolute */
} zero_point;

typedef struct {
    lnse_complex guess;
    bool pole;
    double stride; /* the longest step: the length over which the function is nearly rational */
    double range;  /* how far from the guess it may go */
    double first_stride; /* if not 0, a shorter one to start with, which doubles as it is used */
    bool *is_doubtful;   /* optional: told of a point that may be a multiple zero, or none */
    int most_steps;
    size_t known_count; /* points to divide out, so that they are not found again */
    const zero_point *known;
} polish_request;

/* Like `at`, but with a mantissa of moderate size. A point with no value gives an infinite error
 * and no message. */
lnse_status vscl_zeros_value(const meromorphic *f, lnse_complex z, value_grade grade,
                             scaled_value *value, lnse_report *report);

/* Divides the values at `count` points by the product of (z - known.z)^order. */
void vscl_zeros_deflate(size_t known_count, const zero_point known[], size_t count,
                        const lnse_complex z[], scaled_value values[]);

/* The point's order is 1 or -1, or 0 if the iteration found nothing. Adds to `evaluations`. */
lnse_status vscl_zeros_polish(const meromorphic *f, const polish_request *request,
                              zero_point *point, size_t *evaluations, lnse_report *report);

#endif
