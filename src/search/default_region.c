#include "search/default_region.h"

#include "search/guesses.h"
#include "search/kind.h"

/* Each adds half as many radial orders again, so the last box has ten times those of the first. */
enum { MOST_GROWTHS = 6 };

/* No wave shorter than this is sought, unless sound itself is that short. */
static const double LARGEST_WAVENUMBER = 2e4;

/* How far the walls may move a cut-off mode from where a hard duct has it, in a still duct of
 * unit width: a little more than the spacing of the modes, pi. */
static const double WALL_SHIFT = 4.0;

static double largest_shift(const duct_section *section)
{
    return WALL_SHIFT / ((1.0 - section->hub) * sqrt(1.0 - section->mach * section->mach));
}

/* The plane waves, and the modes up to `orders` radial orders past cut-off. */
static complex_box acoustic_box(const region_search *search, size_t orders)
{
    const duct_section *section = &search->solver->duct.section;
    const search_request *request = search->request;
    const double beta = sqrt(1.0 - section->mach * section->mach);
    const double cut_off = request->plane == PLANE_K ? cabs(request->w.omega) / beta : 0.0;
    const double alphas[] = {0.0, vscl_alpha_above(section, request->w.m, cut_off, orders)};
    complex_box box = {INFINITY, -INFINITY, INFINITY, -INFINITY};
    for (int i = 0; i < 4; i++) {
        box = box_with(box, vscl_uniform_flow_root(section, request->plane, request->w,
                                                   alphas[i / 2], i % 2 == 0 ? 1.0 : -1.0));
    }
    return box;
}

/* Cut-on and growing waves move less than damped ones, and get this share of the margin. */
static const double SMALL_MARGIN = 0.25;

static lnse_status search_frequencies(region_search *search, complex_box *region,
                                      lnse_report *report)
{
    const search_request *request = search->request;
    const lnse_complex convected = search->solver->duct.section.mach * request->w.k;
    complex_box box = acoustic_box(search, request->cut_off_count);
    box = box_with(box_with(box, 0.0), convected);
    /* A growing wave lies in Howard's semicircle; that of a vortex sheet may stand out of it. */
    const double margin = largest_shift(&search->solver->duct.section);
    *region = (complex_box){box.re_min - SMALL_MARGIN * margin, box.re_max + SMALL_MARGIN * margin,
                            box.im_min - margin - cabs(convected),
                            box.im_max + margin + SMALL_MARGIN * cabs(convected)};
    return vscl_region_search(search, *region, NULL, report);
}

/* The cut-off modes on one side of the real axis, by how far from it they are. */
typedef struct {
    const region_search *search;
    complex_box box;
    double speed, side;
} cut_off_row;

static double attenuation_in(const cut_off_row *row, zero_point point)
{
    const region_search *search = row->search;
    const wave w = plane_wave(PLANE_K, search->request->w, point.z);
    const double centre = -row->speed * cimag(w.omega) / (1.0 - row->speed * row->speed);
    const bool member = point.order > 0 && row->side * (cimag(point.z) - centre) > 0.0 &&
                        vscl_region_holds(search, row->box, point) &&
                        vscl_kind_of(search->solver, PLANE_K, row->speed, w) == LNSE_KIND_CUT_OFF;
    return member ? row->side * cimag(point.z) : INFINITY;
}

/* The attenuations of the last mode that is wanted and of the next; infinite if there is none. */
static void find_last(const cut_off_row *row, double *last, double *next)
{
    const zero_search *zeros = &row->search->zeros;
    *next = -INFINITY;
    for (size_t taken = 0; taken <= row->search->request->cut_off_count; taken++) {
        *last = *next;
        *next = INFINITY;
        for (size_t i = 0; i < zeros->count; i++) {
            const double distance = row->side * cimag(zeros->points[i].z);
            if (distance > *last && distance < *next) {
                *next = fmin(*next, attenuation_in(row, zeros->points[i]));
            }
        }
    }
}

/* Factors of safety on estimates that hold only in a limit: larger for the waves of a layer,
 * whose estimates ignore its profile. No wave much shorter than the layer is thick feels its
 * shear. */
static const double SAFETY = 2.0, LAYER_SAFETY = 4.0, MOST_K_DELTA = 2.0;

/* Surface modes balance the wall's admittance against the decay of the pressure away from it. */
static lnse_status surface_reach(const region_search *search, double *reach, lnse_report *report)
{
    const lnse_solver *solver = search->solver;
    const duct_section *section = &solver->duct.section;
    const wave w = plane_wave(PLANE_K, search->request->w, search->request->w.omega);
    const double omega = cabs(w.omega);
    const double mach = fabs(section->mach);
    *reach = 0.0;
    for (int wall = 0; wall < section_wall_count(section); wall++) {
        wall_state state;
        TRY(vscl_liner_state(&solver->duct.liners[wall], w, &state, report));
        const double impedance = state.v != 0.0 ? cabs(state.p / state.v) : INFINITY;
        const double delta = seen_thickness(solver, wall);
        if (impedance > 0.0) {
            *reach = fmax(*reach, SAFETY * omega / impedance);
        }
        if (mach > 0.0 && isfinite(impedance) && delta == 0.0) {
            *reach = fmax(*reach, SAFETY * omega * (impedance / mach + 2.0) / mach);
        } else if (mach > 0.0 && delta > 0.0) {
            /* A layer has waves at its own wall shear over k, and shorter ones on a soft wall. */
            const double shear_wave = sqrt(omega / (mach * delta));
            const double shortest =
                LAYER_SAFETY * fmax(shear_wave + omega / mach, mach / (impedance * delta));
            *reach = fmax(*reach, fmin(shortest, MOST_K_DELTA / delta));
        }
    }
    *reach = fmin(*reach, LARGEST_WAVENUMBER);
    /* A wave that is shorter than the Stokes layer is thick is viscous through and through. */
    if (has_viscous_waves(solver)) {
        *reach = fmin(*reach, sqrt(0.5 * omega / section->viscosity));
    }
    return LNSE_OK;
}

/* A row of modes drifts sideways slowly, so its strip and its box widen by this share of their
 * length. */
static const double DRIFT = 0.03;

/* The strip in which the row of cut-off modes goes on, from `start` to `end` off the axis. */
static lnse_status skip_strip(region_search *search, const cut_off_row *row, double start,
                              double end, lnse_report *report)
{
    const double margin = largest_shift(&search->solver->duct.section);
    const double centre =
        -row->speed * creal(search->request->w.omega) / (1.0 - row->speed * row->speed);
    complex_box span = {centre, centre, 0.0, 0.0};
    for (size_t i = 0; i < search->zeros.count; i++) {
        const double attenuation = attenuation_in(row, search->zeros.points[i]);
        if (attenuation > start && isfinite(attenuation)) {
            span = box_with(span, search->zeros.points[i].z);
        }
    }
    const double spread = DRIFT * (end - start);
    const lnse_complex corners[] = {CMPLX(span.re_min - margin, row->side * start),
                                    CMPLX(span.re_max + margin, row->side * start),
                                    CMPLX(span.re_max + margin + spread, row->side * end),
                                    CMPLX(span.re_min - margin - spread, row->side * end)};
    polygon strip = {.count = 4};
    for (size_t i = 0; i < 4; i++) {
        strip.corners[i] = corners[row->side > 0.0 ? i : (5 - i) % 4];
    }
    return vscl_polygons_add(&search->skipped, &strip, 4, report);
}

/* Where modes would be cut-on or cut-off is a cross, whose arms are about as wide as the largest
 * shift. So a few points along a side show whether it meets the cross, if one is on the axis. */
enum { SIDE_SAMPLES = 16 };

static bool side_meets_sound(const region_search *search, complex_box box, double re)
{
    for (int i = -SIDE_SAMPLES; i <= SIDE_SAMPLES; i++) {
        const double t = (double)i / SIDE_SAMPLES;
        const double im = cimag(box_centre(box)) + 0.5 * (box.im_max - box.im_min) * t * fabs(t);
        const wave w = plane_wave(PLANE_K, search->request->w, CMPLX(re, im));
        if (vscl_inviscid_kind(search->solver, search->speed, w) != LNSE_KIND_SURFACE) {
            return true;
        }
    }
    return false;
}

/* Widens a box until only surface and convected modes can lie beside it. */
static complex_box with_all_sound(const region_search *search, complex_box box)
{
    const double step = SMALL_MARGIN * largest_shift(&search->solver->duct.section);
    while (box.re_min > -LARGEST_WAVENUMBER && side_meets_sound(search, box, box.re_min)) {
        box.re_min -= step;
    }
    while (box.re_max < LARGEST_WAVENUMBER && side_meets_sound(search, box, box.re_max)) {
        box.re_max += step;
    }
    return box;
}

/* Finds the cut-on modes and one more cut-off mode each way than is wanted. `starts` receives
 * the attenuation between that one and the last, below the axis and above it. */
static lnse_status search_sound(region_search *search, cut_off_row *row, double starts[2],
                                complex_box *searched, lnse_report *report)
{
    const double margin = largest_shift(&search->solver->duct.section);
    size_t orders = search->request->cut_off_count + 2;
    complex_box done;
    bool enough = false;
    for (int growth = 0; growth < MOST_GROWTHS && !enough; growth++) {
        row->box = acoustic_box(search, orders);
        const double sideways = SMALL_MARGIN * margin + DRIFT * (row->box.re_max - row->box.re_min);
        const double centre = creal(box_centre(row->box));
        row->box.re_min = fmin(row->box.re_min - sideways, centre - margin);
        row->box.re_max = fmax(row->box.re_max + sideways, centre + margin);
        *searched = wants_only_sound(search->request) ? with_all_sound(search, row->box) : row->box;
        TRY(vscl_region_search(search, *searched, growth > 0 ? &done : NULL, report));
        done = *searched;
        enough = true;
        for (int i = 0; i < 2; i++) {
            double last = 0.0;
            double next = 0.0;
            row->side = i == 0 ? -1.0 : 1.0;
            find_last(row, &last, &next);
            const double edge = i == 0 ? -done.im_min : done.im_max;
            starts[i] =
                isfinite(next) ? 0.5 * (next + (isfinite(last) ? last : fmin(next, 0.0))) : edge;
            /* Modes in an excluded region will not come of looking further. */
            const bool hidden =
                vscl_polygons_hold(&search->excluded, CMPLX(centre, row->side * edge));
            enough = enough && (isfinite(next) || hidden || zeros_exhausted(&search->zeros));
        }
        orders += 2 + orders / 2;
    }
    return LNSE_OK;
}

/* Drops the cut-off modes past those that were wanted; they lie in the strips. */
static void drop_surplus(region_search *search, cut_off_row *row, const double starts[2])
{
    zero_search *zeros = &search->zeros;
    size_t kept = 0;
    for (size_t i = 0; i < zeros->count; i++) {
        const zero_point point = zeros->points[i];
        bool surplus = false;
        for (int j = 0; j < 2; j++) {
            row->side = j == 0 ? -1.0 : 1.0;
            const double attenuation = attenuation_in(row, point);
            surplus = surplus || (isfinite(attenuation) && attenuation > starts[j] &&
                                  vscl_polygons_hold(&search->skipped, point.z));
        }
        if (!surplus) {
            zeros->points[kept++] = point;
        }
    }
    zeros->count = kept;
}

/* The first stage's share of the progress, as the second costs most; the least size of the
 * second over the first, for surface modes that lie just outside the sound; and how far the
 * strips run, so that they leave no sliver at the edge. */
static const double SOUND_SHARE = 0.3, LEAST_REACH = 1.5, PAST_EDGE = 1.01;

static lnse_status search_wavenumbers(region_search *search, complex_box *region,
                                      lnse_report *report)
{
    cut_off_row row = {.search = search, .speed = search->speed};
    double starts[2] = {0.0, 0.0};
    double reach = 0.0;
    const bool only_sound = wants_only_sound(search->request);
    complex_box sound;
    search->share.to = only_sound ? 1.0 : SOUND_SHARE;
    TRY(search_sound(search, &row, starts, &sound, report));
    TRY(surface_reach(search, &reach, report));
    reach = fmax(reach, LEAST_REACH * box_reach(sound));
    *region = only_sound ? sound : (complex_box){-reach, reach, -reach, reach};
    for (int i = 0; i < 2; i++) {
        row.side = i == 0 ? -1.0 : 1.0;
        TRY(skip_strip(search, &row, starts[i], PAST_EDGE * reach, report));
    }
    search->share = (progress_share){search->share.to, 1.0};
    if (!only_sound) {
        TRY(vscl_region_search(search, *region, &sound, report));
    }
    row.box = *region;
    drop_surplus(search, &row, starts);
    return LNSE_OK;
}

lnse_status vscl_search_default_region(region_search *search, complex_box *region,
                                       lnse_report *report)
{
    return search->request->plane == PLANE_K ? search_wavenumbers(search, region, report)
                                             : search_frequencies(search, region, report);
}
