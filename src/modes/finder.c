#include "modes/finder.h"

#include "base/check.h"
#include "base/memory.h"
#include "dispersion/box_units.h"
#include "modes/list_create.h"

#include <string.h>

struct lnse_finder {
    bool has_box;
    double box[4]; /* in the units of whichever solver it is used with */
    size_t cut_off_count, budget;
    unsigned unwanted_kinds;
};

static const lnse_finder defaults = {.cut_off_count = 5};

enum { MOST_CUT_OFF = 1000, MOST_BUDGET = 10000000 };

/* The search's share of the progress; the rest is for classifying what it found. */
static const double SEARCH_SHARE = 0.9;

lnse_status lnse_finder_create(lnse_finder **finder, lnse_report *report)
{
    REQUIRE(finder);
    lnse_finder *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    *created = defaults;
    *finder = created;
    return LNSE_OK;
}

void lnse_finder_destroy(lnse_finder *finder)
{
    free(finder);
}

lnse_status lnse_finder_set_box(lnse_finder *finder, const double box[4], lnse_report *report)
{
    REQUIRE(finder);
    if (box != NULL) {
        TRY(vscl_box_check(box, report));
        memcpy(finder->box, box, sizeof finder->box);
    }
    finder->has_box = box != NULL;
    return LNSE_OK;
}

lnse_status lnse_finder_set_cut_off_count(lnse_finder *finder, size_t modes, lnse_report *report)
{
    REQUIRE(finder);
    TRY(vscl_check_range("the number of cut-off modes", (double)modes, 0.0, MOST_CUT_OFF, report));
    finder->cut_off_count = modes;
    return LNSE_OK;
}

lnse_status lnse_finder_set_kind(lnse_finder *finder, lnse_kind kind, int wanted,
                                 lnse_report *report)
{
    REQUIRE(finder);
    REFUSE_IF((unsigned)kind > LNSE_KIND_CONVECTED, "kind is %d, which is no lnse_kind", (int)kind);
    const unsigned bit = 1U << kind;
    finder->unwanted_kinds = wanted ? finder->unwanted_kinds & ~bit : finder->unwanted_kinds | bit;
    return LNSE_OK;
}

lnse_status lnse_finder_set_budget(lnse_finder *finder, size_t evaluations, lnse_report *report)
{
    REQUIRE(finder);
    TRY(vscl_check_range("the budget of evaluations", (double)evaluations, 1.0, MOST_BUDGET,
                         report));
    finder->budget = evaluations;
    return LNSE_OK;
}

/* Waves beyond the first are far outside any model, and a side below the second is lost in
 * rounding. */
static const double LARGEST_BOX = 1e6, LEAST_SIDE = 1e-12;

static lnse_status check_extent(const lnse_solver *solver, root_plane plane, complex_box box,
                                lnse_report *report)
{
    const double scale = solver->duct.units.scale[plane_quantity(plane)];

    const double reach = box_reach(box);
    if (reach > LARGEST_BOX) {
        return FAIL(report, LNSE_ERROR_LIMIT, "the box reaches |%s| = %g; it may reach %g",
                    plane_name(plane), reach * scale, LARGEST_BOX * scale);
    }
    const double side = fmin(box.re_max - box.re_min, box.im_max - box.im_min);
    REFUSE_IF(side < LEAST_SIDE, "a side of the box is %g; it must be at least %g", side * scale,
              LEAST_SIDE * scale);
    return LNSE_OK;
}

lnse_status vscl_finder_request(const lnse_finder *finder, const lnse_solver *solver,
                                root_plane plane, wave w, complex_box *box, search_request *request,
                                lnse_report *report)
{
    finder = finder != NULL ? finder : &defaults;
    if (finder->has_box) {
        *box = vscl_box_in(&solver->duct.units, plane_quantity(plane), finder->box);
        TRY(check_extent(solver, plane, *box, report));
    }
    *request = (search_request){.plane = plane,
                                .w = w,
                                .box = finder->has_box ? box : NULL,
                                .cut_off_count = finder->cut_off_count,
                                .budget = finder->budget};
    return LNSE_OK;
}

lnse_status vscl_check_liners(const lnse_solver *solver, root_plane plane, wave w,
                              lnse_report *report)
{
    for (int wall = 0; wall < section_wall_count(&solver->duct.section); wall++) {
        const lnse_liner *liner = &solver->duct.liners[wall];
        wall_state state;
        if (plane == PLANE_OMEGA || cimag(w.omega) != 0.0) {
            TRY(vscl_liner_require_analytic(liner, report));
        }
        /* For the refusal, or the warning, of a frequency outside the liner's data. */
        if (plane == PLANE_K && liner->callback == NULL) {
            TRY(vscl_liner_state(liner, w, &state, report));
        }
    }
    return LNSE_OK;
}

static lnse_status find(const lnse_solver *solver, const lnse_finder *finder, root_plane plane,
                        wave w, lnse_modes **modes, lnse_report *report)
{
    complex_box box;
    search_request request;
    search_result result;
    TRY(vscl_check_liners(solver, plane, w, report));
    TRY(vscl_finder_request(finder, solver, plane, w, &box, &request, report));
    request.progress.to = SEARCH_SHARE;
    request.unwanted_kinds = finder != NULL ? finder->unwanted_kinds : 0;
    const lnse_status status = vscl_search(solver, &request, &result, report);
    TRY(status);
    const lnse_status listed =
        vscl_modes_create(solver, plane, &result, SEARCH_SHARE, modes, report);
    vscl_search_release(&result);
    return worse_status(listed, status);
}

lnse_status lnse_find_wavenumbers(const lnse_solver *solver, const lnse_finder *finder,
                                  lnse_complex omega, double m, lnse_modes **modes,
                                  lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(modes);
    wave w;
    TRY(vscl_duct_wave(&solver->duct, omega, 0.0, m, &w, report));
    return find(solver, finder, PLANE_K, w, modes, report);
}

lnse_status lnse_find_frequencies(const lnse_solver *solver, const lnse_finder *finder,
                                  lnse_complex k, double m, lnse_modes **modes, lnse_report *report)
{
    REQUIRE(solver);
    REQUIRE(modes);
    wave w;
    const double any_frequency = solver->duct.units.scale[LNSE_QUANTITY_FREQUENCY];
    TRY(vscl_duct_wave(&solver->duct, any_frequency, k, m, &w, report));
    return find(solver, finder, PLANE_OMEGA, w, modes, report);
}
