/* The inside of the layer handle, and what every model provides. */
#ifndef VSCL_LAYER_HANDLE_H
#define VSCL_LAYER_HANDLE_H

#include "base/simd.h"
#include "layer/layer.h"
#include "numerics/special/elementary.h"

enum { PP, PV, VP, VV, ENTRY_COUNT };

/* A layer's matrix, free of needless poles. The true transfer matrix is `entry` over `scale`. */
typedef struct {
    lnse_complex entry[ENTRY_COUNT];
    double error[ENTRY_COUNT]; /* absolute */
    lnse_complex scale;
} transfer;

typedef struct {
    size_t count;
    const double *y;
    field_values *values;
} correction_request;

enum { BATCH_SIZE = 64 };

/* Wavenumbers and their Z_eff, as real and imaginary parts. Past `count`, k is 0. */
typedef struct {
    _Alignas(64) double k[2][BATCH_SIZE];
    double effective[2][BATCH_SIZE], error[BATCH_SIZE];
    size_t count;
} wave_batch;

typedef enum {
    CUT_NONE,
    CUT_CRITICAL, /* omega = U k, for every speed U of the flow */
    CUT_VISCOUS   /* omega - M k = i q, q >= 0 */
} cut_kind;

typedef struct {
    cut_kind cut;
    bool allocates;                                              /* in an evaluation */
    lnse_status (*plan)(lnse_layer *layer, lnse_report *report); /* may be NULL */
    lnse_status (*transfer)(const lnse_layer *layer, wave w, double tolerance, transfer *result,
                            lnse_report *report);
    /* A faster way to many Z_eff, which may decline some by their error. May be NULL. */
    void (*batch)(const lnse_layer *layer, wave w, wall_state state, wave_batch *batch);
    /* NULL for a layer of no thickness. */
    lnse_status (*correction)(const lnse_layer *layer, wave w, wall_state state,
                              const correction_request *request, lnse_report *report);
} layer_method;

struct lnse_layer {
    lnse_duct duct;
    lnse_wall wall;
    lnse_model model;
    const layer_method *method;
    const wall_profile *profile;
    double curvature; /* the radius falls by this fraction of itself for each unit from the wall */
    double m_scale;   /* turns m into a wavenumber along the wall */
    double viscosity; /* 1/Re as the model sees it */
    profile_point on_wall;
    const char *doubt; /* an assumption of the model that the profile breaks, or NULL */
    double tolerance;
    int threads;
    lnse_simd simd;
    void *plan; /* the method's own, in one block */
};

/* The method's matrix, refused unless it is finite. */
lnse_status vscl_layer_transfer(const lnse_layer *layer, wave w, double tolerance, transfer *result,
                                lnse_report *report);

/* Gives LNSE_ERROR_SINGULAR, quoting the wave in the caller's units. */
lnse_status vscl_layer_singular(const lnse_layer *layer, wave w, const char *why,
                                lnse_report *report);

/* The largest error over the largest entry. */
double vscl_transfer_error(const transfer *matrix);

/* Checks the caller's impedance or admittance, which may be infinite, and converts it. */
lnse_status vscl_layer_state_in(const lnse_layer *layer, const char *name, lnse_complex impedance,
                                wall_state *state, lnse_report *report);

/* An entry of the matrix in the caller's units. */
lnse_complex vscl_layer_entry_out(const lnse_layer *layer, int index, lnse_complex entry);

/* Z_eff in the caller's units, as accurately as the layer's tolerance asks. */
lnse_status vscl_layer_effective(const lnse_layer *layer, wave w, wall_state state,
                                 lnse_complex *effective, double *error, lnse_report *report);

/* A correction from those of p and v and of the `others`, u, w and t, where the base flow has the
 * temperature `t` and the uniform flow the pressure `outer_p`. */
field_values vscl_layer_fields(const lnse_layer *layer, double t, lnse_complex outer_p,
                               wall_state extra, const lnse_complex others[3]);

/* Unlike fmax, one instruction. A NaN in `b` is kept. */
static inline double larger(double a, double b)
{
    return a > b ? a : b;
}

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

static inline wall_state transfer_apply(const lnse_complex entry[ENTRY_COUNT], wall_state state)
{
    return (wall_state){entry[PP] * state.p + entry[PV] * state.v,
                        entry[VP] * state.p + entry[VV] * state.v};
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
