/* Two-ports as sums of poles, and the response p = G(k) v that a host has with them. */
#ifndef VSCL_BOUNDARY_TWO_PORT_RESPONSE_H
#define VSCL_BOUNDARY_TWO_PORT_RESPONSE_H

#include "scattering/plan.h"

#include <lnse/two_port.h>

enum { COEFFICIENT_COUNT = LNSE_COEFFICIENT_D + 1 };

typedef struct {
    size_t count;
    lnse_complex constant, poles[AAA_MAX_POLES], residues[AAA_MAX_POLES];
} pole_sum;

typedef struct {
    pole_sum of[2][COEFFICIENT_COUNT]; /* by lnse_wall and lnse_coefficient */
    double low, high;                  /* the real k between which they are the layer's */
} two_ports;

lnse_complex vscl_pole_sum(const pole_sum *f, lnse_complex k);

/* The true duct's G, by the plan's fine fit. */
wall_matrix vscl_true_response(const lnse_plan *plan, lnse_complex k);

/* The host's. */
wall_matrix vscl_host_response(const hard_duct *duct, const two_ports *ports, lnse_complex k);

/* Points of the causal path beyond the range, on alternate sides and ever further out: close enough
 * to follow a, b and c, and as far as the plan's samples go. `shift` moves them by a share of their
 * spacing. */
enum { SHORT_WAVES = 200 };
lnse_complex vscl_short_wave(const lnse_plan *plan, const two_ports *ports, int index,
                             double shift);

/* The error of G at k that puts an error of 1 in the scattering matrix, given the size of G. */
double vscl_response_leeway(const two_ports *ports, lnse_complex k, double size);

/* What the difference between the two does to a scattering matrix, by lnse_wall. */
void vscl_host_errors(const lnse_plan *plan, const two_ports *ports, double errors[3]);

#endif
