/* Gauss rules on [-1, 1], with nodes in rising order. */
#ifndef VSCL_NUMERICS_APPROX_QUADRATURE_H
#define VSCL_NUMERICS_APPROX_QUADRATURE_H

#include <stddef.h>

/* P_0(x) to P_degree(x). */
void vscl_legendre(size_t degree, double x, double values[]);

void vscl_gauss_rule(size_t count, double nodes[], double weights[]);

/* Includes both ends; count >= 2. */
void vscl_lobatto_rule(size_t count, double nodes[], double weights[]);

#endif
