#include "numerics/approx/quadrature.h"

#include "base/scalar.h"

/* Newton's method on Legendre's polynomial doubles its digits each step from these guesses. */
enum { NEWTON_STEPS = 8 };

typedef struct {
    double value, slope;
} legendre_point;

static legendre_point legendre_with_slope(size_t degree, double x)
{
    double previous = 0.0;
    legendre_point p = {1.0, 0.0};
    for (size_t j = 0; j < degree; j++) {
        const double n = (double)j;
        const double next = ((2 * n + 1) * x * p.value - n * previous) / (n + 1);
        p.slope = x * p.slope + (n + 1) * p.value;
        previous = p.value;
        p.value = next;
    }
    return p;
}

void vscl_legendre(size_t degree, double x, double values[])
{
    values[0] = 1.0;
    for (size_t j = 0; j < degree; j++) {
        const double n = (double)j;
        values[j + 1] = ((2 * n + 1) * x * values[j] - (j > 0 ? n * values[j - 1] : 0.0)) / (n + 1);
    }
}

static void set_pair(size_t count, size_t index, double x, double weight, double nodes[],
                     double weights[])
{
    nodes[count - 1 - index] = -x;
    nodes[index] = x;
    weights[index] = weights[count - 1 - index] = weight;
}

void vscl_gauss_rule(size_t count, double nodes[], double weights[])
{
    for (size_t i = 0; 2 * i < count; i++) {
        double x = -cos(PI * ((double)i + 0.75) / ((double)count + 0.5));
        for (int step = 0; step < NEWTON_STEPS; step++) {
            const legendre_point p = legendre_with_slope(count, x);
            x -= p.value / p.slope;
        }
        const double slope = legendre_with_slope(count, x).slope;
        set_pair(count, i, x, 2.0 / ((1.0 - x * x) * slope * slope), nodes, weights);
    }
}

void vscl_lobatto_rule(size_t count, double nodes[], double weights[])
{
    const double n = (double)count - 1.0;
    for (size_t i = 0; 2 * i < count; i++) {
        double x = -cos(PI * (double)i / n);
        /* The nodes are the zeros of (1 - x^2) P', whose derivative is -n (n + 1) P. */
        for (int step = 0; step < NEWTON_STEPS; step++) {
            const legendre_point p = legendre_with_slope(count - 1, x);
            x += (1.0 - x * x) * p.slope / (n * (n + 1) * p.value);
        }
        const double value = legendre_with_slope(count - 1, x).value;
        set_pair(count, i, x, 2.0 / (n * (n + 1) * value * value), nodes, weights);
    }
}
