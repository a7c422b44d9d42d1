/* Where to put the elements of a viscous layer, from the scales of the wave and the flow. */
#ifndef VSCL_ELEMENTS_MESH_H
#define VSCL_ELEMENTS_MESH_H

#include "duct/section.h"

/* A mesh lives on the stack. Only waves that last for hundreds of wavelengths need more. */
enum { MESH_MAX_ELEMENTS = 600 };

typedef struct {
    size_t count;
    double y[MESH_MAX_ELEMENTS + 3]; /* wall distances, from 0; with room to add two */
    bool ends_in_core;    /* at its end the flow is uniform and the viscous waves have died */
    bool noncritical;     /* there is no critical layer */
    double residual;      /* the amplitude of the viscous waves at its end */
    double amplification; /* G inside the layer; see vscl_layer_amplification */
} layer_mesh;

static inline double mesh_end(const duct_section *section, lnse_wall wall, const layer_mesh *mesh)
{
    return section_radius(section, wall, mesh->y[mesh->count]);
}

/* What the mesh must give of the sound that crosses it. */
typedef enum {
    MESH_SOUND_IGNORED, /* nothing, as in the boundary-layer equations */
    MESH_SOUND_AT_WALL, /* its impedance, which does not feel what lies deep in evanescent sound */
    MESH_SOUND_THROUGH  /* its amplitude too, which the viscous waves must not swamp */
} mesh_sound;

typedef struct {
    int degree; /* of the elements' polynomials */
    double tolerance;
    mesh_sound sound;
    double least;  /* the mesh reaches at least this far */
    double limit;  /* the mesh ends here at the latest; it may exceed the profile's depth */
    bool to_limit; /* go on to the limit even through a uniform core */
} mesh_request;

/* False if the waves need more than MESH_MAX_ELEMENTS. */
bool vscl_layer_mesh(const duct_section *section, lnse_wall wall, wave w,
                     const mesh_request *request, layer_mesh *mesh);

/* Viscous waves that grow by exp(G) magnify rounding errors by about exp(2 G). They do so inside
 * the layer where omega/k is a speed of the flow and the wave is damped. Beside the convected modes
 * they also grow relative to evanescent sound, which spoils the scale of the LNSE's solution. This
 * gives the larger G; it is 0 everywhere else. */
double vscl_layer_amplification(const duct_section *section, lnse_wall wall, wave w);

/* The same for the boundary-layer equations, which have no sound for a viscous wave to outlive. */
double vscl_thin_amplification(const duct_section *section, lnse_wall wall, wave w);

#endif
