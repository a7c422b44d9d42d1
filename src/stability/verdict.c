/* What a survey needs before it starts, and what may be concluded from it. */
#include "stability/scan.h"

#include "base/check.h"
#include "modes/finder.h"

lnse_status vscl_survey_request(const lnse_solver *solver, const lnse_finder *finder, double m,
                                survey_request *request, lnse_report *report)
{
    REQUIRE(solver);
    wave w;
    const double unit_frequency = solver->duct.units.scale[LNSE_QUANTITY_FREQUENCY];
    TRY(vscl_duct_wave(&solver->duct, unit_frequency, 0.0, m, &w, report));
    TRY(vscl_stability_check(solver, report));
    complex_box box;
    search_request search;
    TRY(vscl_finder_request(finder, solver, PLANE_K, w, &box, &search, report));
    *request = (survey_request){.solver = solver,
                                .m = w.m,
                                .budget = search.budget,
                                .accuracy = fmax(0.01 * solver->settings.tolerance, 1e-13),
                                .progress = {0.0, 1.0}};
    return LNSE_OK;
}

lnse_status vscl_survey_confine(const lnse_finder *finder, survey_request *request,
                                lnse_report *report)
{
    complex_box box;
    search_request search;
    const wave w = {1.0, 0.0, request->m};
    TRY(vscl_finder_request(finder, request->solver, PLANE_K, w, &box, &search, report));
    if (search.box != NULL) {
        request->k_range[0] = search.box->re_min;
        request->k_range[1] = search.box->re_max;
    }
    return LNSE_OK;
}

flow_scales vscl_flow_scales(const lnse_solver *solver, double side)
{
    const duct_section *section = &solver->duct.section;
    flow_scales scales = {0.0, 0.0};
    for (int wall = 0; wall < section_wall_count(section); wall++) {
        const wall_profile *profile = section->profiles[wall];
        scales.speed = fmax(scales.speed, side > 0.0 ? profile->u_max : -profile->u_min);
        if (profile->thickness > 0.0 &&
            (scales.thinnest == 0.0 || profile->thickness < scales.thinnest)) {
            scales.thinnest = profile->thickness;
        }
    }
    return scales;
}

lnse_verdict vscl_survey_verdict(const survey *result)
{
    if (result->ill_posed) {
        return LNSE_VERDICT_ILL_POSED;
    }
    if (result->unstable) {
        return LNSE_VERDICT_UNSTABLE;
    }
    return result->gap == NULL ? LNSE_VERDICT_STABLE : LNSE_VERDICT_UNKNOWN;
}

const path_point *vscl_survey_highest(const survey *result)
{
    const path_point *highest = result->unstable ? &result->fastest : NULL;
    for (size_t i = 0; i < result->peaks.count; i++) {
        const path_point *peak = &result->peaks.at[i];
        if (highest == NULL || growth_rate(peak->w) > growth_rate(highest->w)) {
            highest = peak;
        }
    }
    return highest;
}

/* Whether all that grows runs against the flow, and is longer than the duct's size. */
static bool only_long_waves_grow(const survey *result)
{
    const double mach = result->request.solver->duct.section.mach;
    bool only_long =
        result->unstable && !result->ill_posed && mach * creal(result->fastest.w.k) < 0.0;
    for (size_t i = 0; only_long && i < result->branch_count; i++) {
        const point_list *branch = &result->branches[i];
        for (size_t j = 0; only_long && j < branch->count; j++) {
            const double k = creal(branch->at[j].w.k);
            only_long = !is_growing(branch->at[j].w, branch->at[j].error) ||
                        (mach * k < 0.0 && fabs(k) < 2.0 * PI);
        }
    }
    return only_long;
}

void vscl_survey_warn(const survey *result, lnse_report *report)
{
    if (only_long_waves_grow(result)) {
        lnse_complex k;
        double rate = 0.0;
        vscl_wave_out(&result->request.solver->duct.units, result->fastest.w, NULL, &k, &rate);
        vscl_warn(
            report, LNSE_WARNING_STABILITY,
            "only long waves against the flow grow (k = %.3g, a wavelength of %.2g, at a rate "
            "of %.2g); they matter only if the layer and the liner stay as they are over many "
            "wavelengths",
            creal(k), 2.0 * PI / fabs(creal(k)), rate);
    }
    if (!result->unstable && growth_rate(result->long_wave) > 0.0) {
        lnse_complex k;
        double rate = 0.0;
        vscl_wave_out(&result->request.solver->duct.units, result->long_wave, NULL, &k, &rate);
        vscl_warn(report, LNSE_WARNING_LEFT_OUT,
                  "a very long wave against the flow grows slowly (k = %.3g, at a rate of %.2g); "
                  "the verdict leaves such waves out unless the range of k is given",
                  creal(k), rate);
    }
}

lnse_status vscl_survey_status(const survey *result, lnse_report *report)
{
    vscl_survey_warn(result, report);
    const lnse_solver *solver = result->request.solver;
    if (result->ill_posed) {
        vscl_warn(report, LNSE_WARNING_ILL_POSED,
                  "the problem is ill-posed: under %s the growth rate has no bound as k rises, so "
                  "no verdict on direction or on absolute instability is sound",
                  lnse_model_name(solver->model));
        return LNSE_OK;
    }
    if (result->gap != NULL) {
        return FAIL(report, LNSE_INCOMPLETE, "at k = %.6g %s",
                    result->gap_k * solver->duct.units.scale[LNSE_QUANTITY_WAVENUMBER],
                    result->gap);
    }
    return LNSE_OK;
}

double vscl_survey_ceiling(const survey *result)
{
    /* The long wave was seen at one k, which is seldom that of its peak. */
    return fmax(result->unstable ? growth_rate(result->fastest.w) : 0.0,
                3.0 * growth_rate(result->long_wave));
}

double vscl_survey_depth(const survey *result, double omega)
{
    if (result->ill_posed) {
        return 3.0 * fabs(omega);
    }
    return fmax(1.5 * vscl_survey_ceiling(result), (result->gap == NULL ? 0.1 : 3.0) * fabs(omega));
}

const char *lnse_verdict_name(lnse_verdict verdict)
{
    static const char *const names[] = {"unknown",    "stable",   "unstable",
                                        "convective", "absolute", "ill-posed"};
    return (size_t)verdict < sizeof names / sizeof *names ? names[verdict] : NULL;
}
