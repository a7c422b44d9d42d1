/* Types that every other header uses, and the rules that every function follows.
 *
 * - Arguments come in the order: handle, inputs, outputs, report.
 * - A function that can fail returns an lnse_status. When it fails, its handles stay usable and
 *   unchanged and its outputs are untouched.
 * - An output marked "optional" may be NULL, and so may every report.
 * - `name[]` is an array of `count` values; `*name` is one value.
 * - A handle copies the handles and arrays given to it, so handles can be destroyed in any order.
 *   Only a callback's `context` is borrowed. Destroying NULL does nothing.
 * - Many threads may use one handle through `const` pointers at once, each with its own report.
 *   A call that takes a non-const handle needs it to itself.
 * - A callback returns 0 to go on. Any other value stops the call that invoked it.
 * - A call neither depends on nor changes the caller's floating-point traps, rounding and flags.
 *   Callbacks run under the caller's. No thread outlives the call that started it.
 * - Values are in the units and time convention of the lnse_units given to the handle: by default
 *   nondimensional, with fields proportional to exp(i omega t - i k x - i m theta).
 * - `m` is a whole number in a round duct, and the spanwise wavenumber in a channel.
 * - An impedance is pressure over the velocity into the wall.
 * - An `error` is an estimate, relative to the value that it accompanies. */
#ifndef LNSE_TYPES_H
#define LNSE_TYPES_H

#include <stddef.h>

#ifdef __cplusplus
/* A host may have put this header inside extern "C". */
extern "C++" {
#include <complex>
}
#define LNSE_BEGIN_DECLS extern "C" {
#define LNSE_END_DECLS }
/** Two doubles, real part first: the native complex type of C, C++ and Fortran. */
typedef std::complex<double> lnse_complex;
#else
#define LNSE_BEGIN_DECLS
#define LNSE_END_DECLS
typedef double _Complex lnse_complex;
#endif

#ifndef LNSE_API
#if defined(__GNUC__) && !defined(_WIN32)
#define LNSE_API __attribute__((visibility("default")))
#else
#define LNSE_API
#endif
#endif

#define LNSE_VERSION_MAJOR 1
#define LNSE_VERSION_MINOR 0
#define LNSE_VERSION_PATCH 0

LNSE_BEGIN_DECLS

/** A wall of the duct. A cylinder has only the outer one. */
typedef enum lnse_wall {
    LNSE_WALL_OUTER = 0, /**< The casing, or the upper wall of a channel. */
    LNSE_WALL_INNER = 1, /**< The hub, or the lower wall of a channel. */
    LNSE_WALL_BOTH = 2   /**< Every wall that the duct has; for setters only. */
} lnse_wall;

/** The equations that describe the sound. */
typedef enum lnse_model {
    LNSE_MODEL_LNSE = 0,           /**< Linearised Navier-Stokes equations across the duct. */
    LNSE_MODEL_LEE = 1,            /**< Linearised Euler equations: shear, no viscosity. */
    LNSE_MODEL_UNIFORM = 2,        /**< Uniform flow with no wall layer: Z_eff = Z. */
    LNSE_MODEL_MYERS = 3,          /**< Ingard-Myers: an inviscid layer of no thickness. */
    LNSE_MODEL_MODIFIED_MYERS = 4, /**< An inviscid layer, to first order in its thickness. */
    LNSE_MODEL_VISCOUS_MYERS = 5,  /**< A viscous layer, to leading order in its thickness. */
    LNSE_MODEL_HF = 6,             /**< The closed form for a viscous layer at high frequency. */
    LNSE_MODEL_OD = 7,             /**< A viscous layer, to first order in its thickness. */
    LNSE_MODEL_RESOLVED = 8        /**< The LNSE across the layer, with an inviscid core. */
} lnse_model;

/** A component of a mode shape. */
typedef enum lnse_field {
    LNSE_FIELD_PRESSURE = 0,
    LNSE_FIELD_AXIAL_VELOCITY = 1,
    LNSE_FIELD_RADIAL_VELOCITY = 2,    /**< Towards the outer wall. */
    LNSE_FIELD_AZIMUTHAL_VELOCITY = 3, /**< Spanwise in a channel. */
    LNSE_FIELD_TEMPERATURE = 4,
    LNSE_FIELD_DENSITY = 5
} lnse_field;

/** The vector instructions that the kernels may use. All give the same answers within tolerance. */
typedef enum lnse_simd {
    LNSE_SIMD_BEST = 0, /**< The widest that the processor has. */
    LNSE_SIMD_PORTABLE = 1,
    LNSE_SIMD_AVX2 = 2,
    LNSE_SIMD_AVX512 = 3
} lnse_simd;

/** The version of the library that is linked, such as "1.0.0". */
LNSE_API const char *lnse_version(void);

/** The widest vector instructions that this processor and this build have in common. */
LNSE_API lnse_simd lnse_simd_best(void);

/** The name that the command line gives a model, such as "modified-myers"; NULL for no model. */
LNSE_API const char *lnse_model_name(lnse_model model);

LNSE_END_DECLS

#endif
