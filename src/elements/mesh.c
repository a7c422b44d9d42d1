#include "elements/mesh.h"

#include "elements/waves.h"

/* Viscous waves that grow by exp(G) magnify rounding by exp(2 G), which at this G is above
 * 1/DBL_EPSILON: rounding hides them, resolved or not. */
static const double LARGEST_RESOLVABLE = 19.0;

/* The lengths below are for this degree and tolerance, and scale as Galerkin's error does. They set
 * only the first mesh: longer ones cost a second pass, and shorter ones needless elements. */
static const double USUAL_DEGREE = 8.0, USUAL_TOLERANCE = 1e-8;

/* They foresee the error less well in a fitted profile, a critical layer or between two walls. This
 * share of the tolerance costs a sixth more elements, and mostly spares the second pass. */
static const double FIRST_MESH_MARGIN = 0.1;

/* An eddy viscosity falls to the gas's own where the shear ends, which makes the solution all but
 * singular there. An element in which it would fall by more than STEEPEST_FALL goes only GRADING of
 * the way, down to a length over the distance from the wall of the fourth root of EDGE_ERRORS
 * tolerances, since that is how its error goes. */
static const double STEEPEST_FALL = 5.0, GRADING = 0.75, EDGE_ERRORS = 3e3;

/* Radians in an element, of a viscous wave and of sound, whose errors add up along the march; and
 * its length over the distance to a critical point, a pole that bounds its convergence. */
static const double VISCOUS_RADIANS = 4.6, SOUND_RADIANS = 2.8, POLE_DISTANCES = 1.2;

/* However loose the tolerance, for a longer element could suit both of its ends and yet have the
 * critical point between them, which its tails do not show. */
static const double MOST_POLE_DISTANCES = 1.4;

/* An element's error goes as a wave's amplitude squared times length^(2 degree), so lengths could
 * grow as exp(decay/degree). The rate is higher since the wave also decays within the element. A
 * wave that has grown shortens them only so far; refinement does the rest. */
static const double LENGTHENING_RATE = 1.3, LEAST_DECAY_FELT = -3.0;

/* Viscosity smooths a critical point over this many of the Airy function's lengths. */
static const double AIRY_LENGTHS = 2.0;

/* Lengths over the thickness of a smooth profile, in powers of the depth: its shear falls
 * exponentially, so they grow fast. */
static const double PROFILE_LENGTHS[3] = {1.25, 0.75, 0.1};

/* What a mesh leaves out is an order below the tolerance: the tail of the profile as a share of it,
 * and the viscous waves in e-folds. The flow beyond evanescent sound gets more e-folds, since it
 * can differ from the core's by order 1 and reflect more than it receives. */
static const double TAIL_SHARE = 0.1, SPARE_DECAY = 2.0, SPARE_EVANESCENCE = 5.0;

/* The viscous waves from a kink in the profile are weaker than the wall's, by these e-folds
 * at least. */
static const double MOST_KINK_AMPLIFICATION = -2.0;

/* Against slivers: the last element overshoots the foreseen end of the waves and is a fair share of
 * the depth; an element stretches to reach a stop, or else goes only part of the way there. */
static const double OVERSHOOT = 1.05, LEAST_LAST_SHARE = 0.1, STRETCH = 1.1, PART_WAY = 0.6;

/* An element is cut to `PART_WAY` while it is this much too long for its far end. The cuts can
 * span five decades. */
static const double TOO_LONG = 1.3;
enum { MAX_SHORTENINGS = 24 };

double vscl_thin_amplification(const duct_section *section, lnse_wall wall, wave w)
{
    const layer_waves waves = vscl_layer_waves(section, wall, w, true);
    return vscl_largest_amplification(&waves);
}

double vscl_layer_amplification(const duct_section *section, lnse_wall wall, wave w)
{
    if (!(section->viscosity > 0.0)) {
        return 0.0;
    }
    const layer_waves waves = vscl_layer_waves(section, wall, w, false);
    const double depth = waves.profile->depth;
    const double outliving = -vscl_decay_between(&waves, 0.0, depth, DECAY_SAMPLES, 1.0);
    return fmax(vscl_largest_amplification(&waves), outliving);
}

typedef struct {
    layer_waves waves;
    const mesh_request *request;
    double fineness;   /* scales every length: 1 for degree 8 at a tolerance of 1e-8 */
    double negligible; /* the decay, in e-folds, that brings a wave below the tolerance */
    double fastest;    /* the shortest viscous wave, over the longest */
    double sound;      /* 1 if the viscous waves must die relative to the sound, otherwise 0 */
    double edge;
} mesher;

/* The decay of the strongest viscous wave at a point, given that of the one from the wall. */
static double least_decay(const mesher *m, const local_scales *s, double from_wall)
{
    double least = from_wall;
    for (size_t i = 0; i < m->waves.source_count; i++) {
        const viscous_source *source = &m->waves.sources[i];
        if (source->amplification < LARGEST_RESOLVABLE) {
            const double sound = s->y > source->at.y ? m->sound : 0.0;
            const double decay =
                vscl_decay_between(&m->waves, source->at.y, s->y, DECAY_SAMPLES / 2, sound);
            least = fmin(least, decay - source->amplification);
        }
    }
    return least;
}

/* A wave whose square is negligible sets no limit. */
static double viscous_length(const mesher *m, const local_scales *s, double decay)
{
    const double growth = LENGTHENING_RATE * fmax(decay, LEAST_DECAY_FELT) / m->request->degree;
    return decay > 0.5 * m->negligible
               ? INFINITY
               : VISCOUS_RADIANS * m->fineness * exp(growth) / (m->fastest * s->viscous_size);
}

/* The inviscid solution is singular where omega = U k, until viscosity smooths it. */
static double critical_length(const mesher *m, const local_scales *s)
{
    const double slope = modulus(m->waves.w.k) * fabs(s->shear);
    const double distance = modulus(s->doppler) / slope;
    const double cube =
        AIRY_LENGTHS * AIRY_LENGTHS * AIRY_LENGTHS * s->viscosity / (s->density * slope);
    return fmin(POLE_DISTANCES * m->fineness, MOST_POLE_DISTANCES) *
           (distance * distance * distance >= cube ? distance : cbrt(cube));
}

static double acoustic_length(const mesher *m, const local_scales *s)
{
    const duct_section *section = m->waves.section;
    const double radius = section_radius(section, m->waves.wall, s->y);
    const double length = SOUND_RADIANS * m->fineness / s->sound_size;
    /* Near a small hub the solution varies as a power of the radius. */
    return section->geometry == LNSE_GEOMETRY_ANNULUS ? fmin(length, m->fineness * radius) : length;
}

static double wave_length(const mesher *m, const local_scales *s, double decay)
{
    const double length = fmin(viscous_length(m, s, decay), critical_length(m, s));
    return m->waves.thin ? length : fmin(length, acoustic_length(m, s));
}

/* At real k a peak and a critical layer are one point, found twice. An element between the two
 * would be so stiff as to lose every digit, so sources this close, relatively, share a node. */
static const double SAME_SOURCE = 1e-3;

/* The panels are graded towards whatever makes the profile hard to fit, such as the logarithm of a
 * turbulent one, so an element may span a fixed number of them, up to a kink. */
static double panel_stop(const mesher *m, double y)
{
    const wall_profile *profile = m->waves.profile;
    const double *breaks = profile->breaks;
    size_t own = 0;
    while (own + 1 < profile->panel_count && breaks[own + 1] <= y) {
        own++;
    }
    if (y >= profile->smooth_depth) {
        return breaks[own + 1];
    }
    const double end = (double)own + (y - breaks[own]) / (breaks[own + 1] - breaks[own]) +
                       fmax(m->fineness * sqrt(m->fineness), 1.0);
    const size_t last = (size_t)end;
    if (last >= profile->panel_count || breaks[last] >= profile->smooth_depth) {
        return profile->analytic ? INFINITY : profile->smooth_depth;
    }
    const double stop = breaks[last] + (end - (double)last) * (breaks[last + 1] - breaks[last]);
    return profile->smooth_depth - y <= STRETCH * (stop - y) && !profile->analytic
               ? profile->smooth_depth
               : stop;
}

/* The farthest that an element from y may reach for the sake of the base flow. */
static double profile_stop(const mesher *m, double y)
{
    const wall_profile *profile = m->waves.profile;
    double stop = m->request->limit;
    for (size_t i = 0; i < m->waves.source_count; i++) {
        const double peak = m->waves.sources[i].at.y;
        stop = peak > (1.0 + SAME_SOURCE) * y ? fmin(stop, peak) : stop;
    }
    if (y >= m->edge) {
        return stop;
    }
    if (profile->analytic) {
        const double depth = y / profile->thickness;
        const double *c = PROFILE_LENGTHS;
        stop = fmin(stop,
                    y + m->fineness * profile->thickness * (c[0] + depth * (c[1] + c[2] * depth)));
    }
    return profile->analytic && profile->closed_form ? stop : fmin(stop, panel_stop(m, y));
}

/* Sound carries u = U' v/(omega - U k), and T likewise, and viscous waves smooth what a kink makes
 * of these. Their effect on v is less again by k over their own wavenumber, and is of second order
 * in them. */
static viscous_source kink_source(const layer_waves *waves, double edge)
{
    const local_scales at = vscl_scales_at(waves, edge);
    const profile_point inside =
        profile_point_at(waves->profile, fmax(edge - 1.0 / at.viscous_size, 0.0));
    const double amplitude = (fabs(inside.du) + fabs(inside.dt)) / modulus(at.doppler);
    const double effect = (abs_sum(waves->w.k) + abs_sum(waves->w.omega)) / at.viscous_size;
    return (viscous_source){at,
                            fmin(log(amplitude * sqrt(effect) + DBL_MIN), MOST_KINK_AMPLIFICATION)};
}

static mesher plan(const duct_section *section, lnse_wall wall, wave w, const mesh_request *request)
{
    const double sigma = sqrt(section->prandtl);
    const layer_waves waves =
        vscl_layer_waves(section, wall, w, request->sound == MESH_SOUND_IGNORED);
    const bool is_plain = waves.thin || (waves.profile->closed_form && !waves.critical &&
                                         section_wall_count(section) == 1);
    const double digits = log(request->tolerance * (is_plain ? 1.0 : FIRST_MESH_MARGIN));
    /* The tail of the profile counts against omega - M k, or against viscosity where that is 0. */
    const double inertia = abs_sum(w.omega - section->mach * w.k) + section->viscosity;
    mesher m = {
        .waves = waves,
        .request = request,
        .fineness = request->degree / USUAL_DEGREE *
                    exp(0.5 * (digits / request->degree - log(USUAL_TOLERANCE) / USUAL_DEGREE)),
        .negligible = SPARE_DECAY - log(request->tolerance),
        .fastest = fmax(sigma, 1.0 / sigma),
        .sound = request->sound == MESH_SOUND_THROUGH,
        .edge = vscl_profile_edge(section->profiles[wall],
                                  request->tolerance *
                                      fmin(TAIL_SHARE, inertia / (inertia + abs_sum(w.k)))),
    };
    /* A layer that ends with a kink sends weaker viscous waves from there, into the core too. */
    if (!m.waves.profile->analytic && m.edge > 0.0 && m.edge < m.waves.profile->depth) {
        m.waves.sources[m.waves.source_count++] = kink_source(&m.waves, m.edge);
    }
    return m;
}

typedef struct {
    local_scales scales;
    double viscous_decay, sound_decay; /* of the waves from the wall */
    double decay, length;
} mesh_node;

static mesh_node node_at(const mesher *m, const mesh_node *previous, double y)
{
    mesh_node node = {.scales = vscl_scales_at(&m->waves, y)};
    if (previous != NULL) {
        const double half = 0.5 * (y - previous->scales.y);
        node.viscous_decay = previous->viscous_decay +
                             half * (previous->scales.viscous_decay + node.scales.viscous_decay);
        node.sound_decay =
            previous->sound_decay + half * (previous->scales.sound_decay + node.scales.sound_decay);
    }
    node.decay = least_decay(m, &node.scales, node.viscous_decay - m->sound * node.sound_decay);
    node.length = wave_length(m, &node.scales, node.decay);
    return node;
}

/* An element must suit the waves at both of its ends. */
static mesh_node next_node(const mesher *m, const mesh_node *here)
{
    const double y = here->scales.y;
    double stop = profile_stop(m, y);
    if (!m->request->to_limit) {
        const double rate = here->scales.viscous_decay - m->sound * here->scales.sound_decay;
        const double rest =
            here->decay >= m->negligible
                ? 0.0
                : fmax((m->negligible - here->decay) / fmax(rate, 0.0), LEAST_LAST_SHARE * y);
        stop = fmin(stop, fmax(fmax(m->edge, m->request->least), y + OVERSHOOT * rest));
    }
    mesh_node next = node_at(
        m, here,
        stop - y <= STRETCH * here->length ? stop : y + fmin(here->length, PART_WAY * (stop - y)));
    const double least = y * sqrt(sqrt(EDGE_ERRORS * m->request->tolerance));
    if (here->scales.viscosity > STEEPEST_FALL * next.scales.viscosity &&
        next.scales.y - y > least) {
        next = node_at(m, here, y + GRADING * (next.scales.y - y));
    }
    for (int i = 0; i < MAX_SHORTENINGS && next.scales.y - y > TOO_LONG * next.length; i++) {
        next = node_at(m, here, y + fmax(PART_WAY * (next.scales.y - y), next.length));
    }
    return next;
}

bool vscl_layer_mesh(const duct_section *section, lnse_wall wall, wave w,
                     const mesh_request *request, layer_mesh *mesh)
{
    const mesher m = plan(section, wall, w, request);
    mesh_node node = node_at(&m, NULL, 0.0);
    mesh->count = 0;
    mesh->y[0] = 0.0;
    mesh->noncritical = !m.waves.critical;
    do {
        if (mesh->count == MESH_MAX_ELEMENTS) {
            return false;
        }
        node = next_node(&m, &node);
        if (!(node.scales.y > mesh->y[mesh->count])) {
            return false;
        }
        mesh->y[++mesh->count] = node.scales.y;
        const bool evanesced = request->sound == MESH_SOUND_AT_WALL &&
                               2.0 * node.sound_decay >= m.negligible + SPARE_EVANESCENCE;
        mesh->ends_in_core = (node.scales.y >= m.edge || evanesced) &&
                             node.scales.y >= request->least && node.decay >= m.negligible;
    } while (node.scales.y < request->limit && (request->to_limit || !mesh->ends_in_core));
    mesh->residual = exp(-fmax(node.decay, 0.0));
    mesh->amplification = vscl_largest_amplification(&m.waves);
    return true;
}
