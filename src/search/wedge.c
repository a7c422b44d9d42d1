/* The outline is the least polygon with fixed directions of its sides that holds some points. They
 * are in local coordinates: the real part is the depth along the line, and the imaginary part is
 * the distance from it towards the shear waves, away from the sound. */
#include "search/wedge.h"

#include "elements/mesh.h"

enum { SIDES = 9, MOST_ROWS = 8 };

/* Rounding errors grow as exp(2 G), which sets the limit on the side of the sound. The shear waves
 * of the layer couple to the wall as exp(-2 G), so each has a pole about that near to it, and their
 * limit is where the two can still be told apart. */
static const double MOST_AMPLIFICATION = 6.0;
static const double MOST_SHEAR_AMPLIFICATION = 3.5;

/* The e-folds by which a viscous wave must decay to be gone, beyond those of the sound: exp(-32) is
 * 1e-14. */
static const double DYING_OUT = 32.0;

/* How far the region opens at least, in radians: towards the shear waves, and towards the sound
 * before and after it is half way there. Around a cut, and around a row of modes, whose poles
 * a contour must keep further from. */
static const double OPENINGS[2][3] = {{0.02, 0.02, 0.01}, {0.1, 0.07, 0.02}};

typedef struct {
    const wedge *shape;
    lnse_complex across; /* a unit step towards the shear waves, along their critical line */
    lnse_complex normals[SIDES];
    double supports[SIDES];
} outline;

double vscl_amplification(const lnse_solver *solver, wave w)
{
    const duct_section *section = &solver->duct.section;
    const bool thin = traits_of(solver->model).shear != SHEAR_INTEGRATED;
    double largest = 0.0;
    for (int wall = 0; wall < section_wall_count(section); wall++) {
        largest = fmax(largest, (thin ? vscl_thin_amplification
                                      : vscl_layer_amplification)(section, (lnse_wall)wall, w));
    }
    return largest;
}

static lnse_complex to_plane(const outline *o, lnse_complex local)
{
    return o->shape->apex + o->shape->end * creal(local) + o->across * cimag(local);
}

static void include(outline *o, lnse_complex local)
{
    for (int i = 0; i < SIDES; i++) {
        o->supports[i] = fmax(o->supports[i], creal(local * conj(o->normals[i])));
    }
}

static bool is_amplified(const outline *o, double depth, double distance)
{
    const wedge *shape = o->shape;
    const wave w = plane_wave(shape->plane, shape->w, to_plane(o, CMPLX(depth, distance)));
    return vscl_amplification(shape->solver, w) >
           (distance > 0.0 ? MOST_SHEAR_AMPLIFICATION : MOST_AMPLIFICATION);
}

/* The amplification falls away from the line. False if it is low enough at `distance` already. */
static bool include_amplified(outline *o, double depth, double distance)
{
    if (!is_amplified(o, depth, distance)) {
        return false;
    }
    /* Bracket the limit within a factor of 4, then bisect its logarithm to 9%. */
    for (int i = 0; i < 12 && is_amplified(o, depth, 4.0 * distance); i++) {
        distance *= 4.0;
    }
    double factor = 2.0;
    for (int i = 0; i < 4; i++) {
        distance *= is_amplified(o, depth, factor * distance) ? factor : 1.0;
        factor = sqrt(factor);
    }
    include(o, CMPLX(depth, distance * factor * factor));
    return true;
}

/* The e-folds of decay that leave a viscous wave too weak to bring poles near the contour. */
static const double CROSSING_DECAY = 8.0;

/* Whether the viscous waves of the core fall well below the sound on their way across it. */
static bool dies_out(const outline *o, double depth, double distance)
{
    const wedge *shape = o->shape;
    const duct_section *section = &shape->solver->duct.section;
    const wave w = plane_wave(shape->plane, shape->w, to_plane(o, CMPLX(depth, distance)));
    const lnse_complex doppler = w.omega - section->mach * w.k;
    const lnse_complex along_wall = w.k * w.k + w.m * w.m;
    const double reynolds = fmin(section->prandtl, 1.0) / section->viscosity;
    const double excess = creal(csqrt(along_wall + times_i(doppler) * reynolds) -
                                csqrt(along_wall - doppler * doppler));
    return excess * section->profiles[LNSE_WALL_OUTER]->depth > CROSSING_DECAY;
}

/* A side widens by steps up to a limit, past which it would hide sound. Only a row that hardly
 * leans is widened; one that leans is already drawn wide. */
static const double UPRIGHT = 0.1, WIDEST = 0.25, WIDENING = 1.3;

/* Each side is tested near each of its ends. The two at the apex are tested at these multiples of
 * |apex|. The third starts BESIDE_SOUND of the way to the sound, and is tested deep down, where the
 * modes of order m lie too. The second opens CONVEX times as far at least, to keep the outline so.
 */
static const double NEAR_END = 0.5, FAR_END = 3.0, BESIDE_SOUND = 0.35, DEEP = 10.0,
                    DEEP_PER_ORDER = 0.7, DEEP_START = 0.3, CONVEX = 1.2;

/* Viscous waves that cross the duct take hundreds of elements, and bring a crowd of poles. Where
 * they would do so on a side of the region, that side opens further. */
static void choose_openings(const outline *o, double opening[3])
{
    const wedge *shape = o->shape;
    const double size = shape->plane == PLANE_K ? cabs(shape->apex) : fmax(cabs(shape->apex), 1.0);
    const double deep = fmax(DEEP * size, DEEP_PER_ORDER * fabs(shape->w.m));
    for (int side = 0; side < 3; side++) {
        const double sense = side == 0 ? 1.0 : -1.0;
        const double start =
            shape->margin + (side == 2 ? BESIDE_SOUND * fabs(shape->to_sound) : 0.0);
        const double depths[2] = {side == 2 ? DEEP_START * deep : NEAR_END * size,
                                  side == 2 ? deep : FAR_END * size};
        double angle = OPENINGS[shape->confined][side];
        for (int i = 0; i < 2 && shape->confined && shape->lean < UPRIGHT; i++) {
            while (angle < WIDEST && !dies_out(o, depths[i], sense * (start + angle * depths[i]))) {
                angle *= WIDENING;
            }
        }
        opening[side] = angle;
    }
    opening[1] = fmax(opening[1], CONVEX * opening[2]);
}

/* The outline is tested at depths in geometric progression, from this share of |apex| for waves
 * that cross the duct and from a tenth of that for shear waves. It is blunted by no more than
 * BLUNTEST of |apex|, short of the nearest sound. */
static const double FIRST_DEPTH = 0.01, DEPTH_RATIO = 3.0, BLUNTEST = 0.2;

/* Next to the apex they cross it further from the line than any opening would reach. */
static void include_crossing_waves(outline *o)
{
    const double size = cabs(o->shape->apex);
    for (int i = 0; i < 8; i++) {
        const int row = i / 2;
        const double depth = FIRST_DEPTH * size * pow(DEPTH_RATIO, row);
        const double sense = i % 2 == 0 ? 1.0 : -1.0;
        double distance = o->shape->margin;
        while (distance < BLUNTEST * size && !dies_out(o, depth, sense * distance)) {
            distance *= WIDENING;
        }
        include(o, CMPLX(depth, sense * distance));
    }
}

static void include_shear_waves(outline *o, const double opening[3])
{
    const wedge *shape = o->shape;
    const double scale = cabs(shape->apex);
    double depth = 0.1 * FIRST_DEPTH * scale;
    for (int row = 0; row < MOST_ROWS; row++) {
        include_amplified(o, depth, shape->margin + opening[0] * depth);
        include_amplified(o, depth, -shape->margin - opening[2] * depth);
        depth *= DEPTH_RATIO;
    }
    /* At a high Reynolds number the shear waves fill the quadrant, until they meet the wall. */
    for (int row = 0; row < MOST_ROWS && include_amplified(o, depth, 0.3 * depth); row++) {
        depth *= DEPTH_RATIO;
    }
}

/* Several sides may pass through one corner, which must not become several. The side behind the
 * apex comes first, so that a search cuts along it before any other. */
static polygon place(const outline *o, const polygon *local)
{
    const double least = 0.01 * fmin(o->shape->margin, o->shape->rise);
    size_t first = 0;
    for (size_t i = 0; i < local->count; i++) {
        const lnse_complex before = local->corners[(i + local->count - 1) % local->count];
        if (creal(local->corners[i]) < least - o->shape->rise &&
            creal(before) >= least - o->shape->rise) {
            first = i;
        }
    }
    polygon region = {0};
    for (size_t i = 0; i < local->count; i++) {
        const lnse_complex corner = to_plane(o, local->corners[(first + i) % local->count]);
        if (region.count == 0 || abs_sum(corner - region.corners[region.count - 1]) > least) {
            region.corners[region.count++] = corner;
        }
    }
    return region;
}

double vscl_wedge_focus(const wedge *shape)
{
    const duct_section *section = &shape->solver->duct.section;
    if (!shape->sheared || !shape->confined || !traits_of(shape->solver->model).wall_layer) {
        return 0.0;
    }
    const double rate = DYING_OUT / section->profiles[LNSE_WALL_OUTER]->depth +
                        1.5 * cabs(plane_wave(shape->plane, shape->w, shape->apex).k);
    const double doppler = rate * rate * section->viscosity / fmin(section->prandtl, 1.0);
    return shape->plane == PLANE_K ? doppler / fabs(section->mach) : doppler;
}

/* The side behind the apex follows the critical line, but never so steeply that it runs along
 * the wedge. */
static const double STEEPEST = 3.0;

lnse_complex vscl_wedge_across(const wedge *shape)
{
    const lnse_complex given = shape->plane == PLANE_K ? shape->w.omega : shape->w.k;
    const double slope = shape->sheared ? tan(carg(given)) : 0.0;
    return -copysign(1.0, shape->to_sound) * CMPLX(1.0, fmax(-STEEPEST, fmin(slope, STEEPEST)));
}

polygon vscl_wedge_outline(const wedge *shape, double length)
{
    outline o = {.shape = shape, .across = vscl_wedge_across(shape)};
    double opening[3];
    choose_openings(&o, opening);
    const double lean = fmin(shape->lean, 1.0);
    /* Each normal is this far round from straight behind the apex, towards the shear waves. The
     * fixed ones only round off the blunt end. */
    const double angles[SIDES] = {0.0,
                                  0.12,
                                  0.4,
                                  0.9,
                                  0.5 * PI - opening[0],
                                  opening[1] + lean - 0.5 * PI,
                                  opening[2] - 0.5 * PI,
                                  -1.3,
                                  -0.8};
    for (int i = 0; i < SIDES; i++) {
        o.normals[i] = CMPLX(-cos(angles[i]), sin(angles[i]));
    }
    /* A row that leans ends up beside the sound. */
    const double knee = fabs(shape->to_sound) * (lean > 0.01 ? 1.0 : 0.5);
    include(&o, CMPLX(-shape->rise, shape->margin));
    include(&o, CMPLX(-shape->rise, -shape->margin));
    include(&o, CMPLX(knee / tan(opening[1] + lean), -shape->margin - knee));
    if (shape->sheared) {
        include_shear_waves(&o, opening);
    }
    if (shape->sheared && shape->confined) {
        include_crossing_waves(&o);
    }
    for (int i = 1; i < SIDES; i++) {
        o.supports[i] = fmax(o.supports[i], vscl_wedge_focus(shape) / cos(angles[i]));
    }
    polygon region =
        vscl_polygon_of_box((complex_box){-shape->rise, length, -2.0 * length, 2.0 * length});
    for (int i = 1; i < SIDES; i++) {
        region = vscl_polygon_clip(&region, o.supports[i] * o.normals[i], times_i(o.normals[i]));
    }
    return place(&o, &region);
}
