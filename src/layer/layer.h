/* The layer handle, what each method provides to it, and the calls that evaluate any of them.
 * layer/models.c has the table of the models. */
#ifndef VSCL_LAYER_LAYER_H
#define VSCL_LAYER_LAYER_H

#include "duct/duct.h"
#include "duct/model.h"
#include "layer/matrix.h"
#include "numerics/special/elementary.h"

#include <lnse/layer.h>

/* Fields at distances y from the wall. */
typedef struct {
    size_t count;
    const double *y;
    field_values *values;
} correction_request;

/* A multiple of every vector width, whose work arrays fit in the first-level cache. */
enum { BATCH_SIZE = 64 };

/* Wavenumbers and their Z_eff, as real and imaginary parts. Past `count`, k is 0. */
typedef struct {
    _Alignas(64) double k[2][BATCH_SIZE];
    double effective[2][BATCH_SIZE], error[BATCH_SIZE];
    size_t count;
} wave_batch;

/* A way to compute a matrix. One may serve several models. */
typedef struct {
    bool allocates;                                              /* in an evaluation */
    lnse_status (*plan)(lnse_layer *layer, lnse_report *report); /* may be NULL */
    lnse_status (*matrix)(const lnse_layer *layer, wave w, double tolerance, layer_matrix *result,
                          lnse_report *report);
    /* A faster way to many Z_eff, which may decline some by their error. May be NULL. */
    void (*batch)(const lnse_layer *layer, wave w, wall_state state, wave_batch *batch);
    /* NULL for a layer of no thickness. */
    lnse_status (*correction)(const lnse_layer *layer, wave w, wall_state state,
                              const correction_request *request, lnse_report *report);
} layer_method;

enum { MEASURE_COUNT = LNSE_VALIDITY_CUT_DISTANCE + 1 };

/* A row of the table of models. */
typedef struct {
    const layer_method *method, *inviscid; /* the latter serves where there is no viscosity */
    double limits[MEASURE_COUNT];          /* by lnse_validity; 0 where one does not matter */
    /* It is expanded in 1/omega: to second order in the shear, with a Stokes layer that is taken
     * to be thin beside the profile. */
    bool high_frequency;
} layer_model;

struct lnse_layer {
    lnse_duct duct;
    lnse_wall wall;
    lnse_model model;
    const layer_model *row;
    const layer_method *method;
    model_cut cut; /* in this gas */
    const wall_profile *profile;
    double curvature; /* the radius falls by this fraction of itself for each unit from the wall */
    double m_scale;   /* turns m into a wavenumber along the wall */
    double viscosity; /* 1/Re as the model sees it */
    profile_point on_wall;
    const char *doubt; /* an assumption of the model that the profile breaks, or NULL */
    bool any_core;     /* its owner measures what a core that is not uniform costs */
    double tolerance;
    int threads;
    lnse_simd simd;
    void *plan; /* the method's own, in one block */
};

/* lnse_layer_create. With `any_core`, `resolved` takes a flow that has no uniform core. */
lnse_status vscl_layer_create(const lnse_duct *duct, lnse_wall wall, lnse_model model,
                              bool any_core, lnse_layer **layer, lnse_report *report);

/* The matrix, refused unless it is finite. Gives no warnings, and a caveat only by its error. */
lnse_status vscl_layer_evaluate(const lnse_layer *layer, wave w, double tolerance,
                                layer_matrix *result, lnse_report *report);

/* Gives LNSE_ERROR_SINGULAR, quoting the wave in the caller's units. */
lnse_status vscl_layer_singular(const lnse_layer *layer, wave w, const char *why,
                                lnse_report *report);

/* What the layer adds to the uniform flow's fields when the wall state is `state`, and so the
 * uniform flow's is the matrix times that. It vanishes outside the layer. Its radial velocity is
 * into the wall. */
lnse_status vscl_layer_correction(const lnse_layer *layer, wave w, wall_state state, size_t count,
                                  const double y[], field_values corrections[],
                                  lnse_report *report);

/* A correction from those of p and v and of the `others`, u, w and t, where the base flow has the
 * temperature `t` and the uniform flow the pressure `outer_p`. */
field_values vscl_layer_fields(const lnse_layer *layer, double t, lnse_complex outer_p,
                               wall_state extra, const lnse_complex others[3]);

/* The error, or NaN if the value is not finite, with no branch. */
static inline double unless_infinite(double error, lnse_complex value)
{
    return error + 0.0 * abs_sum(value);
}

/* The sign of Re doppler; on the viscous cut, that of Re omega, which is the side with no critical
 * layer. */
static inline double viscous_side(lnse_complex doppler, lnse_complex omega)
{
    return (creal(doppler) != 0.0 ? creal(doppler) : creal(omega)) < 0.0 ? -1.0 : 1.0;
}

/* Vorticity falls as exp(-rate y). */
static inline lnse_complex viscous_rate(lnse_complex doppler, lnse_complex omega, double viscosity)
{
    const double real = copysign(creal(doppler), viscous_side(doppler, omega));
    return principal_root(CMPLX(-cimag(doppler), real), modulus(doppler)) / sqrt(viscosity);
}

static inline lnse_complex layer_doppler(const lnse_layer *layer, wave w)
{
    return w.omega - layer->duct.section.mach * w.k;
}

/* The squared wavenumber along the wall. */
static inline lnse_complex layer_tangential(const lnse_layer *layer, wave w)
{
    const double m = w.m * layer->m_scale;
    return w.k * w.k + m * m;
}

#endif
