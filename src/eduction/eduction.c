/* The eduction handle: the impedances that fit a finite liner to a measurement. */
#include "base/check.h"
#include "base/memory.h"
#include "eduction/doubts.h"
#include "eduction/scan.h"

/* Another minimum fits about as well if the misfit leaves it this chance of being the true one. A
 * model's faults are no noise, so one with less than twice the squared misfit always does. */
static const double RIVAL_CHANCE = 0.05, RIVAL_SQUARES = 2.0;

/* Descents that end this close, in the reflection coefficient, have found one minimum. */
static const double SAME_MINIMUM = 2e-3;

/* As a share. A larger one is no small change of the gas. */
static const double MOST_TEMPERATURE_ERROR = 0.1;

typedef struct {
    liner_fit fit;
    double error; /* relative, of the impedance */
} educed_impedance;

struct lnse_eduction {
    size_t count;
    educed_impedance of[MOST_MINIMA];
    lnse_scattering *scattering; /* of the best */
    size_t excitation_count;
    lnse_complex *amplitudes; /* of the waves that come in, on the caller's scale */
};

void lnse_eduction_destroy(lnse_eduction *eduction)
{
    if (eduction != NULL) {
        lnse_scattering_destroy(eduction->scattering);
        free(eduction->amplitudes);
        free(eduction);
    }
}

static lnse_status choose_minima(const fit_problem *problem, const minima_list *minima,
                                 lnse_eduction *e, lnse_report *report)
{
    const double spare = fmax((double)values_to_spare(problem), 1.0);
    const double limit = sqrt(fmax(RIVAL_SQUARES, pow(RIVAL_CHANCE, -1.0 / spare))) *
                         hypot(minima->of[0].residual, problem->plan->duct.tolerance);
    for (size_t i = 0; i < minima->count && minima->of[i].residual <= limit; i++) {
        const lnse_complex reflection = minima->of[i].reflection;
        bool is_new = true;
        for (size_t j = 0; j < e->count; j++) {
            is_new = is_new && modulus(reflection - e->of[j].fit.reflection) > SAME_MINIMUM;
        }
        if (is_new) {
            double radius = 0.0;
            TRY(vscl_confidence_radius(problem, reflection, &radius, report));
            e->of[e->count++] = (educed_impedance){
                minima->of[i], 2.0 * radius / modulus(1.0 - reflection * reflection)};
        }
    }
    return LNSE_OK;
}

/* Adds to each error how far the impedance moves under a changed problem, whose unit of impedance
 * is `unit` times the true one. */
static lnse_status add_shifts(const fit_problem *changed, double unit, lnse_eduction *e,
                              lnse_report *report)
{
    for (educed_impedance *one = e->of; one < e->of + e->count; one++) {
        liner_fit moved = one->fit;
        TRY(vscl_descend(changed, &moved, report));
        const lnse_complex ratio =
            impedance_of(moved.reflection) / impedance_of(one->fit.reflection);
        one->error = hypot(one->error, modulus(unit * ratio - 1.0));
    }
    return LNSE_OK;
}

/* The same in another duct, and in a gas whose speed of sound is `speed` times the true one. */
static lnse_status add_shifts_in(const fit_problem *problem, const lnse_duct *duct, double speed,
                                 lnse_eduction *e, lnse_report *report)
{
    const hard_duct *hard = &problem->plan->duct;
    const lnse_units *units = plan_units(problem->plan);
    const double omega = creal(hard->w.omega) / speed * units->scale[LNSE_QUANTITY_FREQUENCY];
    const double m = geometry_is_flat(duct->section.geometry)
                         ? hard->w.m * units->scale[LNSE_QUANTITY_WAVENUMBER]
                         : hard->w.m;
    const bool is_in_rayls = units->si && units->impedance_unit == LNSE_IMPEDANCE_RAYL;
    lnse_solver *solver = NULL;
    lnse_plan *plan = NULL;
    fit_problem changed = {0};
    lnse_status status =
        vscl_solver_create_like(hard->solver, duct, hard->solver->model, &solver, report);
    if (status >= 0) {
        status = lnse_plan_create(solver, omega, m, hard->tolerance, 0, &plan, report);
    }
    if (status >= 0) {
        status =
            vscl_fit_problem(plan, problem->measurement, problem->instability, &changed, report);
    }
    if (status >= 0) {
        changed.segment = problem->segment;
        status = add_shifts(&changed, is_in_rayls ? 1.0 / speed : 1.0, e, report);
    }
    vscl_fit_problem_release(&changed);
    lnse_plan_destroy(plan);
    lnse_solver_destroy(solver);
    return status;
}

static lnse_status add_mach_shifts(const fit_problem *problem, lnse_eduction *e,
                                   lnse_report *report)
{
    const lnse_duct *duct = &problem->plan->duct.solver->duct;
    const double mach = duct->section.mach;
    const double centreline = duct->flow.bulk && mach != 0.0 ? mach / duct->flow.mach : 1.0;
    const double step = copysign(centreline * problem->measurement->mach_error, mach);
    /* A slower flow cuts no mode on, and cannot be sonic. */
    const double changed = fabs(mach) > 2.0 * fabs(step) ? mach - step : mach + step;
    lnse_duct varied;
    TRY(vscl_duct_vary(duct, DUCT_MACH, LNSE_WALL_BOTH, changed, &varied, report));
    const lnse_status status = add_shifts_in(problem, &varied, 1.0, e, report);
    vscl_duct_release(&varied);
    return status;
}

static double temperature_share(const lnse_plan *plan, const lnse_measurement *measurement)
{
    const lnse_units *units = plan_units(plan);
    return measurement->temperature_error / (units->si ? units->temperature : 1.0);
}

/* The numerical error, and the effects of the stated ones. */
static lnse_status add_other_errors(const fit_problem *problem, lnse_eduction *e,
                                    lnse_report *report)
{
    const double warming = temperature_share(problem->plan, problem->measurement);
    fit_problem rough = *problem;
    rough.level = FIT_ROUGH;
    SCRATCH_REPORT(trial);
    lnse_status status = add_shifts(&rough, 1.0, e, &trial);
    if (status >= 0 && problem->measurement->mach_error > 0.0) {
        status = add_mach_shifts(problem, e, &trial);
    }
    if (status >= 0 && warming > 0.0) {
        status = add_shifts_in(problem, &problem->plan->duct.solver->duct, sqrt(1.0 + warming), e,
                               &trial);
    }
    return status < 0 ? FAIL(report, status, "the uncertainty cannot be found: %s", trial.message)
                      : LNSE_OK;
}

/* The numerical error is in that of the impedance, so only a wave left undamped is a caveat. */
static lnse_status keep_best(const fit_problem *problem, lnse_eduction *e, lnse_report *report)
{
    const lnse_complex reflection = e->of[0].fit.reflection;
    const size_t count = e->excitation_count * problem->waves;
    /* The misfit goes after the amplitudes, and is dropped. */
    e->amplitudes = vscl_allocate(count + problem->count, sizeof *e->amplitudes, report);
    REQUIRE_MEMORY(e->amplitudes);
    TRY(vscl_misfit(problem, reflection, e->amplitudes + count, report));
    for (size_t i = 0; i < count; i++) {
        e->amplitudes[i] = problem->amplitudes[i] * problem->scales[i / problem->waves];
    }
    const lined_segment segment = vscl_sample_segment(problem, reflection);
    const lnse_status status =
        vscl_scatter(problem->plan, 1, &segment, problem->instability, &e->scattering, report);
    return status < 0 || e->scattering->growing.unidentified > 0 ? status : LNSE_OK;
}

static lnse_complex impedance_out(const lnse_eduction *e, size_t index)
{
    return units_out(plan_units(e->scattering->plan), LNSE_QUANTITY_IMPEDANCE,
                     impedance_of(e->of[index].fit.reflection));
}

static void warn_of_fit(const lnse_eduction *e, lnse_report *report)
{
    const lnse_complex z = impedance_out(e, 0);
    if (e->count > 1) {
        const lnse_complex rival = impedance_out(e, 1);
        vscl_warn(report, LNSE_WARNING_AMBIGUOUS,
                  "the impedance %.4g%+.4gi fits about as well as %.4g%+.4gi, with a residual of "
                  "%.2g against %.2g",
                  creal(rival), cimag(rival), creal(z), cimag(z), e->of[1].fit.residual,
                  e->of[0].fit.residual);
    }
    if (e->of[0].fit.residual > POOR_RESIDUAL) {
        vscl_warn(report, LNSE_WARNING_FIT,
                  "the fit leaves %.0f%% of the measurement unexplained; check the positions, the "
                  "walls, the flow and the time convention",
                  100.0 * e->of[0].fit.residual);
    }
    vscl_doubt_resistance(z, report);
}

static lnse_status educe(const fit_problem *problem, lnse_eduction *e, lnse_report *report)
{
    minima_list minima;
    TRY(vscl_find_minima(problem, &minima, report));
    TRY(choose_minima(problem, &minima, e, report));
    TRY(add_other_errors(problem, e, report));
    const lnse_status status = keep_best(problem, e, report);
    TRY(status);
    warn_of_fit(e, report);
    return status;
}

lnse_status lnse_eduction_create(const lnse_plan *plan, const lnse_measurement *measurement,
                                 lnse_instability instability, lnse_eduction **eduction,
                                 lnse_report *report)
{
    REQUIRE(plan);
    REQUIRE(measurement);
    REQUIRE(eduction);
    TRY(vscl_check_range("instability", instability, LNSE_INSTABILITY_DAMP, LNSE_INSTABILITY_KEEP,
                         report));
    REFUSE_IF(temperature_share(plan, measurement) > MOST_TEMPERATURE_ERROR,
              "temperature_error is %g, which is more than a tenth of the temperature",
              measurement->temperature_error);
    lnse_eduction *made = vscl_allocate(1, sizeof *made, report);
    REQUIRE_MEMORY(made);
    made->excitation_count = measurement->excitation_count;
    fit_problem problem;
    lnse_status status = vscl_fit_problem(plan, measurement, instability, &problem, report);
    if (status >= 0) {
        status = educe(&problem, made, report);
    }
    vscl_fit_problem_release(&problem);
    if (status < 0) {
        lnse_eduction_destroy(made);
    } else {
        *eduction = made;
    }
    return status;
}

size_t lnse_eduction_count(const lnse_eduction *eduction)
{
    return eduction != NULL ? eduction->count : 0;
}

lnse_status lnse_eduction_get(const lnse_eduction *eduction, size_t index, lnse_complex *impedance,
                              double *error, double *residual, lnse_report *report)
{
    REQUIRE(eduction);
    TRY(vscl_check_index("index", index, eduction->count, report));
    GIVE(impedance, impedance_out(eduction, index));
    GIVE(error, eduction->of[index].error);
    GIVE(residual, eduction->of[index].fit.residual);
    return LNSE_OK;
}

static lnse_status sum_waves(const lnse_eduction *e, size_t excitation,
                             const microphone_array *array, lnse_complex pressures[],
                             lnse_report *report)
{
    const lnse_plan *plan = e->scattering->plan;
    const size_t columns = 2 * plan->orders;
    const size_t waves = 2 * plan->modes.cut_on;
    lnse_complex *responses = vscl_allocate(array->count, columns * sizeof *responses, report);
    REQUIRE_MEMORY(responses);
    const lnse_status status =
        vscl_microphone_responses(array, e->scattering, FIT_FINE, responses, report);
    for (size_t i = 0; i < array->count && status >= 0; i++) {
        lnse_complex sum = 0.0;
        for (size_t c = 0; c < waves; c++) {
            sum += responses[i * columns + c] * e->amplitudes[excitation * waves + c];
        }
        pressures[i] = units_conjugate(plan_units(plan), sum);
    }
    free(responses);
    return status;
}

lnse_status lnse_eduction_pressures(const lnse_eduction *eduction, size_t excitation, size_t count,
                                    const double xs[], const double radii[],
                                    lnse_complex pressures[], lnse_report *report)
{
    REQUIRE(eduction);
    TRY(vscl_check_index("excitation", excitation, eduction->excitation_count, report));
    if (count == 0) {
        return LNSE_OK;
    }
    REQUIRE(xs);
    REQUIRE(radii);
    REQUIRE(pressures);
    TRY(vscl_check_count(count, report));
    measured_pressure *points = vscl_allocate(count, sizeof *points, report);
    REQUIRE_MEMORY(points);
    for (size_t i = 0; i < count; i++) {
        points[i] = (measured_pressure){.x = xs[i], .radius = radii[i]};
    }
    microphone_array array;
    lnse_status status = vscl_place_microphones(
        eduction->scattering->plan, eduction->scattering->length, count, points, &array, report);
    if (status >= 0) {
        status = sum_waves(eduction, excitation, &array, pressures, report);
    }
    vscl_microphones_release(&array);
    free(points);
    return status;
}
