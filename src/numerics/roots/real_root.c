#include "numerics/roots/real_root.h"

#include "base/scalar.h"

/* False position needs under 10 steps on a smooth function but crawls on a flat one, so bisection
 * takes over, with as many steps as a double has bits. */
enum { FALSE_POSITION_STEPS = 16, MAX_STEPS = FALSE_POSITION_STEPS + 64 };

void vscl_bracket_add(real_bracket *b, double x, double value)
{
    const bool positive = b->value > 0.0;
    if ((value > 0.0) == positive && (b->kept_value > 0.0) != positive) {
        const double shrink = 1.0 - value / b->value;
        *b = (real_bracket){b->kept, b->kept_value * (shrink > 0.0 ? shrink : 0.5), x, value};
    } else {
        *b = (real_bracket){b->latest, b->value, x, value};
    }
}

double vscl_real_root(double (*f)(double x, const void *context), const void *context, double a,
                      double b, double tolerance)
{
    real_bracket ends = {a, f(a, context), b, f(b, context)};
    if (ends.kept_value == 0.0 || (ends.kept_value > 0.0) == (ends.value > 0.0)) {
        return fabs(ends.kept_value) <= fabs(ends.value) ? a : b;
    }
    for (int i = 0; i < MAX_STEPS && ends.value != 0.0; i++) {
        const double least = fmax(tolerance, 2.0 * DBL_EPSILON * fabs(ends.latest));
        const double width = ends.kept - ends.latest;
        if (fabs(width) <= least) {
            break;
        }
        /* Never a step so short that it could not close the bracket. */
        const double share =
            i < FALSE_POSITION_STEPS ? -ends.value / (ends.kept_value - ends.value) : 0.5;
        const double x = ends.latest + width * fmax(share, 0.5 * least / fabs(width));
        vscl_bracket_add(&ends, x, f(x, context));
    }
    return ends.latest;
}
