/* Cubics in log Z, whose cells are alike in shape at every size of Z. */
#include "table.h"

#include <math.h>
#include <stdlib.h>

/* The sizes span |Z| from 0.01 to 2000, and the angles the passive half-plane. */
enum { ANGLES = 12, SIZES = 48, STENCIL = 4 };
static const double LEAST_SIZE = 0.01, SPACING = PI / ANGLES;

/* Lagrange's weights for the nodes from `first`, and their slopes. */
typedef struct stencil {
    size_t first;
    double weights[STENCIL], slopes[STENCIL];
} stencil;

float *cli_table_create(void)
{
    float *table = malloc(sizeof *table * ANGLES * SIZES);
    for (size_t i = 0; table != NULL && i < (size_t)ANGLES * SIZES; i++) {
        table[i] = NAN;
    }
    return table;
}

/* It extrapolates by half a cell, and is level beyond. */
static stencil stencil_at(double position, size_t count)
{
    const double inside = fmin(fmax(position, -0.5), (double)count - 0.5);
    const double first = fmin(fmax(floor(inside) - 1.0, 0.0), (double)(count - STENCIL));
    const double rate = inside == position ? 1.0 / SPACING : 0.0;
    const double t[STENCIL] = {inside - first, inside - first - 1.0, inside - first - 2.0,
                               inside - first - 3.0};
    const double factors[STENCIL] = {-1.0 / 6.0, 0.5, -0.5, 1.0 / 6.0};
    stencil s = {.first = (size_t)first};
    for (size_t i = 0; i < STENCIL; i++) {
        const double a = t[(i + 1) % STENCIL];
        const double b = t[(i + 2) % STENCIL];
        const double c = t[(i + 3) % STENCIL];
        s.weights[i] = factors[i] * a * b * c;
        s.slopes[i] = factors[i] * (a * b + b * c + c * a) * rate;
    }
    return s;
}

double cli_look_up(float table[], cli_loss_function *solve, void *context, lnse_complex z,
                   lnse_complex *gradient)
{
    const double middle = 0.5 * (ANGLES - 1);
    const stencil size = stencil_at(log(cabs(z) / LEAST_SIZE) / SPACING, SIZES);
    const stencil angle = stencil_at(carg(z) / SPACING + middle, ANGLES);
    double value = 0.0;
    double slopes[2] = {0.0, 0.0};
    for (size_t n = 0; n < (size_t)STENCIL * STENCIL; n++) {
        const size_t i = n / STENCIL;
        const size_t j = n % STENCIL;
        float *node = &table[(size.first + i) * ANGLES + angle.first + j];
        if (isnan(*node)) {
            const lnse_complex steps =
                cli_complex((double)(size.first + i), (double)(angle.first + j) - middle);
            *node = (float)solve(context, LEAST_SIZE * cexp(SPACING * steps));
        }
        value += size.weights[i] * angle.weights[j] * (double)*node;
        slopes[0] += size.slopes[i] * angle.weights[j] * (double)*node;
        slopes[1] += size.weights[i] * angle.slopes[j] * (double)*node;
    }
    *gradient = z != 0.0 && isfinite(creal(z)) ? cli_complex(slopes[0], slopes[1]) / conj(z) : 0.0;
    return value;
}
