#include "stability/verdict.h"

/* The wave that is too long to count was seen at one k, which is seldom that of its peak. */
static const double LONG_WAVE_MARGIN = 3.0;

/* Briggs' contour must pass below the fastest growth. Half as much again keeps the wavenumbers well
 * off the real axis there. */
static const double DEPTH_MARGIN = 1.5;

/* Depths over |omega|: enough to move neutral sound off the real axis, and, where growth has no
 * known bound, enough that omega is within 20 degrees of its limit, the imaginary axis. */
static const double LEAST_DEPTH = 0.1, UNBOUNDED_DEPTH = 3.0;

void vscl_scan_note_miss(temporal_scan *scan, const char *reason, double k)
{
    if (scan->missed == NULL) {
        scan->missed = reason;
        scan->missed_k = k;
    }
}

void vscl_scan_note_growth(temporal_scan *scan, path_point point)
{
    if (!is_growing(point.w, point.error)) {
        return;
    }
    if (!scan->unstable || growth_rate(point.w) >= growth_rate(scan->fastest.w)) {
        scan->fastest = point;
    }
    const double k = creal(point.w.k);
    scan->unstable = true;
    scan->beyond_long_waves |=
        scan->request.solver->duct.section.mach * k >= 0.0 || fabs(k) >= 2.0 * PI;
    scan->growing.re_max = fmax(scan->growing.re_max, creal(point.w.omega));
    scan->growing.im_min = cimag(scan->fastest.w.omega);
}

lnse_verdict vscl_scan_verdict(const temporal_scan *scan)
{
    return scan->ill_posed        ? LNSE_VERDICT_ILL_POSED
           : scan->unstable       ? LNSE_VERDICT_UNSTABLE
           : scan->missed != NULL ? LNSE_VERDICT_UNKNOWN
                                  : LNSE_VERDICT_STABLE;
}

const path_point *vscl_scan_highest(const temporal_scan *scan)
{
    const path_point *highest = scan->unstable ? &scan->fastest : NULL;
    for (size_t i = 0; i < scan->peaks.count; i++) {
        const path_point *peak = &scan->peaks.at[i];
        if (highest == NULL || growth_rate(peak->w) > growth_rate(highest->w)) {
            highest = peak;
        }
    }
    return highest;
}

void vscl_scan_warn(const temporal_scan *scan, lnse_report *report)
{
    lnse_complex k;
    double rate = 0.0;
    vscl_wave_out(&scan->request.solver->duct.units,
                  scan->unstable ? scan->fastest.w : scan->long_wave, NULL, &k, &rate);
    if (scan->unstable && !scan->ill_posed && !scan->beyond_long_waves) {
        vscl_warn(
            report, LNSE_WARNING_STABILITY,
            "only long waves against the flow grow (k = %.3g, a wavelength of %.2g, at a rate "
            "of %.2g); they matter only if the layer and the liner stay as they are over many "
            "wavelengths",
            creal(k), 2.0 * PI / fabs(creal(k)), rate);
    }
    if (!scan->unstable && rate > 0.0) {
        vscl_warn(report, LNSE_WARNING_LEFT_OUT,
                  "a very long wave against the flow grows slowly (k = %.3g, at a rate of %.2g); "
                  "the verdict leaves such waves out unless the range of k is given",
                  creal(k), rate);
    }
}

lnse_status vscl_scan_status(const temporal_scan *scan, lnse_report *report)
{
    vscl_scan_warn(scan, report);
    const lnse_solver *solver = scan->request.solver;
    if (scan->ill_posed) {
        vscl_warn(report, LNSE_WARNING_ILL_POSED,
                  "the problem is ill-posed: under %s the growth rate has no bound as k rises, so "
                  "no verdict on direction or on absolute instability is sound",
                  lnse_model_name(solver->model));
        return LNSE_OK;
    }
    if (scan->missed != NULL) {
        return FAIL(report, LNSE_INCOMPLETE, "at k = %.6g %s",
                    scan->missed_k * solver->duct.units.scale[LNSE_QUANTITY_WAVENUMBER],
                    scan->missed);
    }
    return LNSE_OK;
}

double vscl_scan_growth_bound(const temporal_scan *scan)
{

    return fmax(scan->unstable ? growth_rate(scan->fastest.w) : 0.0,
                LONG_WAVE_MARGIN * growth_rate(scan->long_wave));
}

double vscl_scan_depth(const temporal_scan *scan, double omega)
{
    const double least =
        (scan->missed == NULL && !scan->ill_posed ? LEAST_DEPTH : UNBOUNDED_DEPTH) * fabs(omega);
    return scan->ill_posed ? least : fmax(DEPTH_MARGIN * vscl_scan_growth_bound(scan), least);
}

const char *lnse_verdict_name(lnse_verdict verdict)
{
    static const char *const names[] = {"unknown",    "stable",   "unstable",
                                        "convective", "absolute", "ill-posed"};
    return (size_t)verdict < sizeof names / sizeof *names ? names[verdict] : NULL;
}
