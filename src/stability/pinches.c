/* The pinches handle. */
#include "base/check.h"
#include "base/memory.h"
#include "dispersion/box_units.h"
#include "modes/finder.h"
#include "stability/saddles_box.h"
#include "stability/scan.h"

struct lnse_pinches {
    lnse_units units;
    lnse_verdict verdict;
    saddle_set saddles;
};

static int pinches_first(const void *left, const void *right)
{
    const saddle_point *a = left;
    const saddle_point *b = right;
    const int kinds = (b->kind == LNSE_SADDLE_PINCH) - (a->kind == LNSE_SADDLE_PINCH);
    const double difference = growth_rate(b->critical.w) - growth_rate(a->critical.w);
    return kinds != 0 ? kinds : (difference > 0.0) - (difference < 0.0);
}

static lnse_status search_box(const temporal_scan *scan, complex_box box, saddle_set *saddles,
                              lnse_report *report)
{
    REFUSE_IF(box.re_max <= 0.0, "the box holds no frequency of positive real part");
    box.re_min = fmax(box.re_min, 0.0);
    const complex_box old = scan->unstable ? saddles->region : box;
    saddles->region = (complex_box){fmin(old.re_min, box.re_min), fmax(old.re_max, box.re_max),
                                    fmin(old.im_min, box.im_min), fmax(old.im_max, box.im_max)};
    return vscl_saddles_in_box(scan, box, (progress_share){0.4, 1.0}, saddles, report);
}

static lnse_status conclude(const temporal_scan *scan, lnse_pinches *made, lnse_report *report)
{
    const lnse_solver *solver = scan->request.solver;
    saddle_set *saddles = &made->saddles;
    qsort(saddles->at, saddles->count, sizeof *saddles->at, pinches_first);
    made->verdict = vscl_saddles_verdict(scan, saddles);
    double worst = 0.0;
    for (size_t i = 0; i < saddles->count; i++) {
        if (saddles->at[i].kind == LNSE_SADDLE_PINCH) {
            vscl_solver_check_validity(solver, saddles->at[i].critical.w, report);
            worst = fmax(worst, saddles->at[i].critical.error);
        }
    }
    const lnse_status status = vscl_scan_status(scan, report);
    if (status != LNSE_OK) {
        return status;
    }
    if (saddles->missed != NULL && !scan->ill_posed) {
        return FAIL(report, LNSE_INCOMPLETE, "a pinch may have been missed: %s", saddles->missed);
    }
    return vscl_check_accuracy("a pinch's frequency", worst, solver->settings.tolerance, report);
}

static lnse_status search(const temporal_scan *scan, const complex_box *box, lnse_pinches *made,
                          lnse_report *report)
{
    const progress_share share = {scan->request.progress.to, box == NULL ? 1.0 : 0.4};
    TRY(vscl_saddles_search(scan, share, &made->saddles, report));
    const lnse_status status =
        box == NULL ? LNSE_OK : search_box(scan, *box, &made->saddles, report);
    TRY(status);
    TRY(vscl_solver_progress(scan->request.solver, 1.0, report));
    const lnse_status outcome = conclude(scan, made, report);
    return status == LNSE_OK
               ? outcome
               : FAIL(report, status, "the search for modes in the box was incomplete");
}

lnse_status lnse_find_pinches(const lnse_solver *solver, const lnse_finder *finder, double m,
                              lnse_pinches **pinches, lnse_report *report)
{
    REQUIRE(pinches);
    scan_request request;
    TRY(vscl_scan_request(solver, finder, false, m, &request, report));
    complex_box box;
    search_request given;
    TRY(vscl_finder_request(finder, solver, PLANE_OMEGA, (wave){1.0, 1.0, request.m}, &box, &given,
                            report));
    request.progress.to = given.box == NULL ? 0.6 : 0.25;
    lnse_pinches *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    made->units = solver->duct.units;
    temporal_scan scan;
    lnse_status status = vscl_scan(&request, &scan, report);
    if (status >= 0) {
        status = vscl_scan_release(&scan, search(&scan, given.box, made, report));
    }
    if (status < 0) {
        free(made);
        return status;
    }
    *pinches = made;
    return status;
}

void lnse_pinches_destroy(lnse_pinches *pinches)
{
    free(pinches);
}

lnse_status lnse_pinches_verdict(const lnse_pinches *pinches, lnse_verdict *verdict, double box[4],
                                 lnse_report *report)
{
    REQUIRE(pinches);
    GIVE(verdict, pinches->verdict);
    if (box != NULL) {
        vscl_box_out(&pinches->units, LNSE_QUANTITY_FREQUENCY, pinches->saddles.region, box);
    }
    return LNSE_OK;
}

size_t lnse_pinches_count(const lnse_pinches *pinches)
{
    return pinches == NULL ? 0 : pinches->saddles.count;
}

lnse_status lnse_pinches_point(const lnse_pinches *pinches, size_t index, lnse_saddle *saddle,
                               lnse_complex *omega, lnse_complex *k, double *rate, double *error,
                               lnse_report *report)
{
    REQUIRE(pinches);
    TRY(vscl_check_index("index", index, pinches->saddles.count, report));
    const saddle_point *point = &pinches->saddles.at[index];
    GIVE(saddle, point->kind);
    GIVE(error, fmax(point->critical.error, point->critical.k_error));
    vscl_wave_out(&pinches->units, point->critical.w, omega, k, rate);
    return LNSE_OK;
}
