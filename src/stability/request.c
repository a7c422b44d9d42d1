#include "stability/request.h"

#include "base/check.h"
#include "modes/finder.h"

/* A critical point comes from differences of omega(k), which lose about two digits; rounding sets
 * the floor. */
static const double ACCURACY_MARGIN = 0.01, BEST_ACCURACY = 1e-13;

lnse_status vscl_scan_request(const lnse_solver *solver, const lnse_finder *finder,
                              bool box_is_of_k, double m, scan_request *request,
                              lnse_report *report)
{
    REQUIRE(solver);
    wave w;
    const double unit_frequency = solver->duct.units.scale[LNSE_QUANTITY_FREQUENCY];
    TRY(vscl_duct_wave(&solver->duct, unit_frequency, 0.0, m, &w, report));
    TRY(vscl_stability_check(solver, report));
    complex_box box;
    search_request search;
    TRY(vscl_finder_request(finder, solver, PLANE_K, w, &box, &search, report));
    *request = (scan_request){.solver = solver,
                              .m = w.m,
                              .budget = search.budget,
                              .accuracy =
                                  fmax(ACCURACY_MARGIN * solver->settings.tolerance, BEST_ACCURACY),
                              .progress = {0.0, 1.0}};
    if (box_is_of_k && search.box != NULL) {
        request->k_range[0] = box.re_min;
        request->k_range[1] = box.re_max;
    }
    return LNSE_OK;
}
