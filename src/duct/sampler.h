/* Collects a mode shape from the stages of a solve, each of which has its own scale. */
#ifndef VSCL_DUCT_SAMPLER_H
#define VSCL_DUCT_SAMPLER_H

#include "duct/carry.h"
#include "duct/sound.h"

typedef struct {
    size_t count; /* 0 when no shape is wanted */
    const double *radii;
    field_values *values;
    double *log_scales; /* each value is to be multiplied by the exponential of its own */
    bool as_solved;     /* elements keep their degree, so fields have half of the digits of D */
    bool core_only;     /* a thin layer adds nothing of its own, as it would fail for short waves */
} shape_sampler;

/* The potential at a radius, sampled on the way there: from the axis of a cylinder, and otherwise
 * from `point`. */
core_point vscl_cross_core(const shape_sampler *sampler, const duct_section *section, wave w,
                           const sound_wave *sound, core_point point, double to);

/* Brings all values to one scale. */
void vscl_sampler_finish(const shape_sampler *sampler, double log_scale);

static inline bool lies_between(double x, double a, double b)
{
    return a < b ? x >= a && x <= b : x >= b && x <= a;
}

static inline field_values scaled_fields(field_values fields, lnse_complex factor)
{
    for (int field = 0; field < FIELD_COUNT; field++) {
        fields.of[field] *= factor;
    }
    return fields;
}

#endif
