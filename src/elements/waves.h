/* The waves that live in a viscous layer: their local scales, by the WKB approximation, and
 * where they come from. */
#ifndef VSCL_ELEMENTS_WAVES_H
#define VSCL_ELEMENTS_WAVES_H

#include "duct/section.h"

/* A profile that rises and falls once has two sources of each kind. A decay is needed only to about
 * an e-fold, which a few midpoints give. */
enum { MAX_SOURCES = 4, DECAY_SAMPLES = 8 };

typedef struct {
    double y;
    lnse_complex doppler;
    /* |eta| and Re eta, for waves that go as exp(-eta y). */
    double viscous_size, viscous_decay;
    double sound_size, sound_decay;
    double shear, density, viscosity;
} local_scales;

/* Viscous waves decay to either side of a source. In a damped wave they peak where
 * Re(omega - U k) = 0, and then the amplification is positive. */
typedef struct {
    local_scales at;
    double amplification;
} viscous_source;

typedef struct {
    const duct_section *section;
    const wall_profile *profile;
    lnse_wall wall;
    wave w;
    bool thin;     /* the layer is too thin for sound, or for diffusion along it, to matter */
    bool critical; /* there is a critical layer, or nearly */
    size_t source_count;
    viscous_source sources[MAX_SOURCES + 2];
} layer_waves;

layer_waves vscl_layer_waves(const duct_section *section, lnse_wall wall, wave w, bool thin);

local_scales vscl_scales_at(const layer_waves *waves, double y);

/* The decay of the viscous waves, less `sound` times that of the sound. */
double vscl_decay_between(const layer_waves *waves, double from, double to, int samples,
                          double sound);

double vscl_largest_amplification(const layer_waves *waves);

#endif
