/* A root of a real function, by the Anderson-Bjorck variant of false position (BIT 13, 1973). */
#ifndef VSCL_NUMERICS_ROOTS_REAL_ROOT_H
#define VSCL_NUMERICS_ROOTS_REAL_ROOT_H

/* The root between a and b, to within `tolerance` or rounding. If f has one sign at both, the end
 * at which it is smaller. */
double vscl_real_root(double (*f)(double x, const void *context), const void *context, double a,
                      double b, double tolerance);

/* The same iteration step by step, for a function that can fail or has its own test of convergence.
 * Start it from two points. Until their values differ in sign it is the secant method. */
typedef struct {
    double kept, kept_value; /* the value is scaled down while the point is kept */
    double latest, value;
} real_bracket;

static inline double bracket_slope(const real_bracket *b)
{
    return (b->value - b->kept_value) / (b->latest - b->kept);
}

static inline double bracket_next(const real_bracket *b)
{
    return b->latest - b->value / bracket_slope(b);
}

void vscl_bracket_add(real_bracket *b, double x, double value);

#endif
