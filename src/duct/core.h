/* Sound in uniform flow: solutions of the Helmholtz equation across the section. Each is an
 * entire function of alpha^2, the squared transverse wavenumber (less m^2 in a channel, which
 * these functions subtract themselves), and is scaled so that nothing overflows. */
#ifndef VSCL_DUCT_CORE_H
#define VSCL_DUCT_CORE_H

#include "duct/section.h"

/* The true values are these times exp(log_scale). On return the larger is near 1. */
typedef struct {
    lnse_complex p, dp_dr;
    double log_scale;
} core_state;

/* alpha^2 of an inviscid core. */
static inline lnse_complex core_alpha_squared(double mach, wave w)
{
    const lnse_complex doppler = w.omega - mach * w.k;
    return (doppler - w.k) * (doppler + w.k);
}

/* The solution that is regular on the axis, J_n(alpha r) n! (2/alpha)^n with n = |m|. */
core_state vscl_core_regular(lnse_complex alpha_squared, double m, double radius);

/* Carries a solution from one radius to another, either way, in any geometry. In a round duct
 * both are above 1e-100. */
core_state vscl_core_carry(lnse_geometry geometry, lnse_complex alpha_squared, double m,
                           core_state state, double from, double to);

#endif
