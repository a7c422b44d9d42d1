#include "boundary/added.h"

#include "base/memory.h"
#include "boundary/uniform.h"
#include "dispersion/root.h"
#include "numerics/roots/zeros.h"

/* Of evaluations of the relation, which is a closed form: a fraction of a second. */
enum { BUDGET = 200000 };

/* Over the region's reach and height: the band that is searched. A mode that is more damped than
 * this dies before those of the region, and one that is shorter is beyond the caller's mesh. */
static const double BAND_LENGTH = 10.0, BAND_HEIGHT = 2.0;

/* The closed form loses up to three digits in its Bessel functions, and its roots keep ten. */
static const double RELATION_NOISE = 1e3 * DBL_EPSILON, ROOT_TOLERANCE = 1e-10;

/* Relative; a one-sided difference, for a strength that is wanted to a decibel. */
static const double SLOPE_STEP = 1e-6;

/* A mode is the model's own if the model has a root within a tenth of the modes' spacing, pi, plus
 * 2% for the fit's drift outside its region. Only whether it exists matters, so D is rough. */
static const double OWN_DISTANCE = 0.3, OWN_DRIFT = 0.02, OWN_TOLERANCE = 1e-6;

/* No liner's attenuation is of interest beyond this. */
static const double DYNAMIC_RANGE_DB = 60.0;

typedef struct {
    const lnse_solver *solver;
    const boundary_fit *fit;
} fitted_duct;

/* The admittance as v/p, both of them polynomials in k, so that the relation has no poles. */
static wall_state fitted_state(const fitted_duct *duct, lnse_wall wall, lnse_complex k)
{
    const rational *y = &duct->fit->admittances[wall];
    const double reach = box_reach(duct->fit->region);
    wall_state state = {1.0, y->polynomial[0] + k * (y->polynomial[1] + k * y->polynomial[2])};
    for (size_t j = 0; j < y->pole_count; j++) {
        const double size = reach + cabs(y->poles[j]);
        const lnse_complex factor = (k - y->poles[j]) / size;
        state = (wall_state){state.p * factor, state.v * factor + state.p * y->residues[j] / size};
    }
    return state;
}

/* The relation on one wall. The pressure there from a unit source of velocity there is
 * `response` over the relation. */
static scaled_value relation(const fitted_duct *duct, lnse_wall wall, lnse_complex k,
                             lnse_complex *response)
{
    const duct_section *section = &duct->solver->duct.section;
    const wave w = {duct->fit->w.omega, k, duct->fit->w.m};
    const wall_response core =
        vscl_boundary_core(section, wall, w, fitted_state(duct, other_wall(wall), k));
    const wall_state state = fitted_state(duct, wall, k);
    const lnse_complex pressure = times_i(w.omega - section->mach * k) * core.state.p;
    const lnse_complex of_duct = core.state.v * state.p;
    const lnse_complex of_wall = pressure * state.v;
    *response = pressure * state.p;
    return (scaled_value){of_duct - of_wall, core.log_scale,
                          RELATION_NOISE * (abs_sum(of_duct) + abs_sum(of_wall))};
}

static lnse_status relation_at(lnse_complex k, value_grade grade, const void *context,
                               scaled_value *value, lnse_report *report)
{
    (void)grade;
    (void)report;
    lnse_complex response;
    *value = relation(context, LNSE_WALL_OUTER, k, &response);
    return is_finite(value->value) ? LNSE_OK : LNSE_ERROR_SINGULAR;
}

/* A mode's amplitude is the residue of that pressure, on the wall where it is larger. */
static double amplitude(const fitted_duct *duct, lnse_complex k)
{
    const double step = SLOPE_STEP * (1.0 + cabs(k));
    double largest = 0.0;
    for (int wall = 0; wall < section_wall_count(&duct->solver->duct.section); wall++) {
        lnse_complex response;
        const scaled_value next = relation(duct, wall, k + step, &response);
        const scaled_value here = relation(duct, wall, k, &response);
        const lnse_complex rise = next.value * exp(next.log_scale - here.log_scale) - here.value;
        largest = fmax(largest, cabs(response * step / rise));
    }
    return largest;
}

static lnse_status is_added(const fitted_duct *duct, lnse_complex k, bool *added,
                            lnse_report *report)
{
    const wave guess = {duct->fit->w.omega, k, duct->fit->w.m};
    const double radius = OWN_DISTANCE + OWN_DRIFT * cabs(k);
    dispersion model = vscl_dispersion(duct->solver, cabs(guess.omega), cabs(k) + radius);
    model.tolerance = OWN_TOLERANCE;
    mode_root root;
    SCRATCH_REPORT(trial);
    const lnse_status status = vscl_root_polish(&model, PLANE_K, guess, radius, &root, &trial);
    if (status == LNSE_ERROR_MEMORY || status == LNSE_ERROR_CALLBACK) {
        return FAIL(report, status, "%s", trial.message);
    }
    *added = status < 0;
    return LNSE_OK;
}

/* The region's least damped mode of those that decay towards +x, or towards -x; NULL for none.
 * The search's points are in rising order of damping. */
static const zero_point *least_damped(const fitted_duct *duct, const zero_search *search,
                                      bool towards_plus)
{
    for (size_t i = 0; i < search->count; i++) {
        const zero_point *point = &search->points[i];
        if (box_holds(duct->fit->region, point->z) && (cimag(point->z) < 0.0) == towards_plus) {
            return point;
        }
    }
    return NULL;
}

static added_mode measure_strength(const fitted_duct *duct, const zero_search *search,
                                   lnse_complex k, hiding_mode *worst)
{
    const zero_point *true_mode = least_damped(duct, search, cimag(k) < 0.0);
    if (true_mode == NULL) {
        return (added_mode){k, 0.0};
    }
    const double strength = amplitude(duct, k) / amplitude(duct, true_mode->z);
    /* The added mode is `strength` exp(gain x) times that true mode, whose own decay is exp(-rate
     * x). */
    const double rate = fabs(cimag(true_mode->z));
    const double gain = rate - fabs(cimag(k));
    const double decibels = fmax(-20.0 * log10(strength), 0.0) * rate / gain;
    if (gain > 0.0 && decibels < (worst->rate > 0.0 ? worst->decibels : DYNAMIC_RANGE_DB)) {
        *worst = (hiding_mode){k, rate, decibels};
    }
    return (added_mode){k, strength};
}

static int by_damping(const void *a, const void *b)
{
    const double first = fabs(cimag(((const zero_point *)a)->z));
    const double second = fabs(cimag(((const zero_point *)b)->z));
    return (first > second) - (first < second);
}

static lnse_status list_added(const fitted_duct *duct, const zero_search *search, complex_box band,
                              boundary_fit *fit, lnse_report *report)
{
    for (size_t i = 0; i < search->count; i++) {
        const lnse_complex k = search->points[i].z;
        bool is_new = false;
        if (box_holds(band, k) && !box_holds(duct->fit->region, k)) {
            TRY(is_added(duct, k, &is_new, report));
        }
        if (is_new) {
            fit->added[fit->added_count++] = measure_strength(duct, search, k, &fit->worst);
        }
    }
    for (int towards_plus = 0; towards_plus < 2; towards_plus++) {
        const zero_point *mode = least_damped(duct, search, towards_plus);
        if (mode != NULL) {
            const wave w = {duct->fit->w.omega, mode->z, duct->fit->w.m};
            vscl_solver_check_validity(duct->solver, w, report);
        }
    }
    return LNSE_OK;
}

static lnse_status tell_progress(double fraction, void *context, lnse_report *report)
{
    return vscl_solver_progress(((const fitted_duct *)context)->solver, fraction, report);
}

static lnse_status search_band(const fitted_duct *duct, zero_search *search, boundary_fit *fit,
                               lnse_report *report)
{
    const double length = BAND_LENGTH * box_reach(fit->region);
    const double height = BAND_HEIGHT * fmax(-fit->region.im_min, fit->region.im_max);
    const complex_box band = {-length, length, -height, height};
    polygon cell = vscl_polygon_of_box(band);
    TRY(vscl_zeros_sweep(search, &cell, 0.0, report));
    if (search->count > 0) {
        qsort(search->points, search->count, sizeof *search->points, by_damping);
    }
    fit->added = vscl_allocate(search->count + 1, sizeof *fit->added, report);
    REQUIRE_MEMORY(fit->added);
    TRY(list_added(duct, search, band, fit, report));
    if (search->missing > 0 || search->uncounted.count > 0) {
        return FAIL(report, LNSE_INCOMPLETE,
                    "the fit stands, but the search for the modes that it adds was not completed");
    }
    return LNSE_OK;
}

lnse_status vscl_boundary_find_added(const lnse_solver *solver, boundary_fit *fit,
                                     lnse_report *report)
{
    fitted_duct duct = {solver, fit};
    zero_search search = {.f = {.at = relation_at,
                                .context = &duct,
                                .tolerance = ROOT_TOLERANCE,
                                .floor = cabs(fit->w.omega)},
                          .budget = BUDGET,
                          .threads = 1,
                          .progress = tell_progress,
                          .progress_context = &duct};
    const lnse_status status = search_band(&duct, &search, fit, report);
    vscl_zeros_release(&search);
    if (status < 0) {
        free(fit->added);
    }
    return status;
}
