/* Every model as one function D(omega, k), whose zeros are the modes.
 *
 * D does not depend on any mesh, to within its error, and is analytic away from the model's cuts
 * but for poles: those of a liner callback, and for the viscous models those of the layer itself,
 * which lie among the damped shear waves, where omega/k is near a speed of the flow. */
#ifndef VSCL_DISPERSION_DISPERSION_H
#define VSCL_DISPERSION_DISPERSION_H

#include "dispersion/traits.h"
#include "duct/response.h"
#include "duct/sampler.h"
#include "numerics/special/scaled.h"

/* Below the first, rounding decides the error of one evaluation. An iteration asks for no less than
 * the second, so that the elements can still reach it. */
#define ROUNDING_OF_D 1e-14
#define TIGHTEST_D 1e-13

typedef struct {
    const lnse_solver *solver;
    double tolerance; /* of each evaluation; it may be changed between them */
    double reach;     /* the largest transverse wavenumber expected; it fixes the scaling of D */
    bool any_scale;   /* D need not be analytic, as only the wall impedance is wanted */
    bool unconfirmed; /* cheaper beside a critical layer, where the error may then be too low */
    double depth;     /* with any_scale: see section_problem */
} dispersion;

/* D as it is seen from one wall. The last two are in the units of `d.value`. */
typedef struct {
    scaled_value d;
    lnse_complex by_impedance; /* the derivative in that wall's Z */
    double size;               /* what D would be if its terms did not cancel */
} wall_balance;

/* For waves with |omega| and |k| up to these. Only values from one `dispersion` are comparable. */
dispersion vscl_dispersion(const lnse_solver *solver, double omega_bound, double k_bound);

/* Safe from many threads. A caveat shows only through `error`. */
lnse_status vscl_dispersion_at(const dispersion *d, wave w, scaled_value *value,
                               lnse_report *report);

/* With that wall's liner (p, v), D is v response.p - p response.v. The outer wall gives D itself.
 */
lnse_status vscl_dispersion_on(const dispersion *d, lnse_wall wall, wave w, wall_balance *balance,
                               lnse_report *report);

/* The response on `wall`, the other wall having its liner. */
lnse_status vscl_dispersion_response(const dispersion *d, lnse_wall wall, wave w,
                                     wall_response *response, lnse_report *report);

/* The same, with the fields of that solution at the sampler's radii. */
lnse_status vscl_dispersion_sample(const dispersion *d, lnse_wall wall, wave w,
                                   wall_response *response, const shape_sampler *sampler,
                                   lnse_report *report);

#endif
