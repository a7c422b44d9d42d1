#include "scattering/hard_modes.h"

#include "base/memory.h"
#include "search/guesses.h"
#include "search/kind.h"
#include "search/search.h"

#include <stdlib.h>

enum { MOST_CUT_ON = 400 };

/* The modes' relative tolerance over the plan's: k of 100, along 100 radii, with a digit to spare.
 */
static const double ROOT_ACCURACY = 1e-5;

/* The box reaches this far past the sound, so that no mode is on its edge. */
static const double BOX_MARGIN = 1.03;

/* It is high enough to hold the pair that is about to cut on, which would spoil the fit. */
static const double BOX_HEIGHT = 2.0;

/* The two halves of a double root are set this far apart, relatively. That changes D by its square,
 * which is below its rounding, and gives each half a finite residue. */
static const double DOUBLE_ROOT_GAP = 1e-7;

static complex_box search_box(const hard_duct *duct, size_t cut_off_count, double centre)
{
    const duct_section *section = &duct->solver->duct.section;
    const double omega = creal(duct->w.omega);
    const double beta = sqrt(1.0 - section->mach * section->mach);
    /* Stokes layers slow and damp sound by at most 4 of their thicknesses over the duct's. */
    const double viscosity = traits_of(duct->solver->model).viscous ? section->viscosity : 0.0;
    const double drag = 4.0 * sqrt(2.0 * viscosity / omega) / (1.0 - section->hub);
    const double reach = fmax(-duct->low, duct->high);
    const double height = fmin(reach, BOX_HEIGHT) + drag * reach;
    complex_box box = {(BOX_MARGIN + drag) * duct->low, (BOX_MARGIN + drag) * duct->high, -height,
                       height};
    /* One order more than is wanted, since the flow moves them from where plug flow has them. */
    if (cut_off_count > 0) {
        const double alpha = vscl_alpha_above(section, duct->w.m, omega / beta, cut_off_count + 1);
        const double depth = fmax(height, sqrt(alpha * alpha - pow(omega / beta, 2)) / beta);
        /* Shear and viscosity lean their row, by less than a tenth. */
        box = (complex_box){fmin(box.re_min, centre - 0.1 * depth),
                            fmax(box.re_max, centre + 0.1 * depth), -depth, depth};
    }
    return box;
}

/* Modes cut on in pairs, and the pair that is nearest to doing so is that nearest to the centre. */
static double midpoint_of_nearest(size_t count, const hard_mode modes[], double centre)
{
    size_t first = 0;
    size_t second = 1;
    for (size_t i = 1; i < count; i++) {
        if (cabs(modes[i].k - centre) < cabs(modes[first].k - centre)) {
            second = first;
            first = i;
        } else if (cabs(modes[i].k - centre) < cabs(modes[second].k - centre)) {
            second = i;
        }
    }
    return count < 2 ? centre : 0.5 * creal(modes[first].k + modes[second].k);
}

/* With k measured from the centre, a mode leaves along the real axis if it is cut on, and along the
 * imaginary one if not; both are on one side of the diagonal. */
static bool is_downstream(lnse_complex k)
{
    return creal(k) > cimag(k);
}

static int by_direction_and_order(const void *left, const void *right)
{
    const lnse_complex a = ((const hard_mode *)left)->k;
    const lnse_complex b = ((const hard_mode *)right)->k;
    if (is_downstream(a) != is_downstream(b)) {
        return is_downstream(a) ? -1 : 1;
    }
    return (creal(a * a) < creal(b * b)) - (creal(a * a) > creal(b * b));
}

/* A last cut-off mode may lack its partner, if that is just outside the box. */
static lnse_status pair_modes(size_t count, hard_mode found[], hard_modes *modes,
                              lnse_report *report)
{
    size_t downstream = 0;
    for (size_t i = 0; i < count; i++) {
        found[i].k -= modes->centre;
        downstream += is_downstream(found[i].k);
    }
    qsort(found, count, sizeof *found, by_direction_and_order);
    modes->orders = downstream < count - downstream ? downstream : count - downstream;
    for (size_t i = 0; i < count; i++) {
        const size_t order = i < downstream ? i : i - downstream;
        const lnse_complex k = found[i].k;
        found[i].k += modes->centre;
        if (order < modes->orders) {
            modes->of[2 * order + (i >= downstream)] = found[i];
        } else if (fabs(creal(k)) > fabs(cimag(k))) {
            return FAIL(report, LNSE_ERROR_CONVERGENCE,
                        "the hard duct has a cut-on mode at nondimensional k = %g%+gi with no "
                        "partner in the other direction",
                        creal(found[i].k), cimag(k));
        }
    }
    for (; modes->cut_on < modes->orders; modes->cut_on++) {
        const hard_mode *pair = &modes->of[2 * modes->cut_on];
        if (!(creal(pair[0].k - pair[1].k) > fabs(cimag(pair[0].k - pair[1].k)))) {
            break;
        }
    }
    return LNSE_OK;
}

static lnse_status list_modes(const hard_duct *duct, const search_result *result, hard_modes *modes,
                              lnse_report *report)
{
    const double speed = vscl_carrying_speed(duct->solver);
    modes->of = vscl_allocate(2 * result->tally.found + 1, sizeof *modes->of, report);
    REQUIRE_MEMORY(modes->of);
    hard_mode *found = modes->of + result->tally.found;
    size_t count = 0;
    for (size_t i = 0; i < result->count; i++) {
        const mode_root root = result->roots[i];
        const double size = fmax(cabs(root.w.k), 0.01 * creal(root.w.omega));
        const double gap = DOUBLE_ROOT_GAP * creal(root.w.omega);
        if (vscl_kind_of(duct->solver, PLANE_K, speed, root.w) == LNSE_KIND_CONVECTED) {
            continue;
        }
        for (int n = 0; n < root.multiplicity; n++) {
            const double shift = gap * (n - 0.5 * (root.multiplicity - 1));
            found[count++] = (hard_mode){.k = root.w.k + shift, .error = root.error * size};
        }
    }
    modes->centre = midpoint_of_nearest(count, found, modes->centre);
    return pair_modes(count, found, modes, report);
}

lnse_status vscl_find_hard_modes(const hard_duct *duct, size_t cut_off_count,
                                 progress_share progress, hard_modes *modes, lnse_report *report)
{
    const duct_section *section = &duct->solver->duct.section;
    const double speed = vscl_carrying_speed(duct->solver);
    const double omega = creal(duct->w.omega);
    const double reduced = omega / (1.0 - speed * speed);
    const double expected = creal(vscl_transverse_phase(section, omega * reduced, duct->w.m)) / PI;
    *modes = (hard_modes){.centre = -speed * reduced};
    if (expected > MOST_CUT_ON) {
        return FAIL(report, LNSE_ERROR_LIMIT,
                    "about %.0f modes are cut on in each direction; the limit is %d", expected,
                    MOST_CUT_ON);
    }
    const complex_box box = search_box(duct, cut_off_count, modes->centre);
    const search_request request = {.plane = PLANE_K,
                                    .w = duct->w,
                                    .box = &box,
                                    .tolerance = ROOT_ACCURACY * duct->tolerance,
                                    .progress = progress};
    search_result result;
    /* What it left out around the convected modes is no loss here, and its errors are kept. */
    SCRATCH_REPORT(words);
    lnse_status status = vscl_search(duct->solver, &request, &result, &words);
    if (status < 0) {
        return FAIL(report, status, "%s", words.message);
    }
    modes->clear = box.im_max;
    status = status == LNSE_INCOMPLETE
                 ? FAIL(report, status, "modes of the hard duct may be missing: %s", words.message)
                 : LNSE_OK;
    status = worse_status(status, list_modes(duct, &result, modes, report));
    vscl_search_release(&result);
    return status;
}
