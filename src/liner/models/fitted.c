/* A table replaced by a real rational function of s = i omega, with its poles on the left.
 * Vector fitting, with ever more poles until the tolerance is met. */
#include "base/check.h"
#include "base/memory.h"
#include "liner/models/tabulated.h"
#include "liner/passivity.h"

#include <string.h>

/* A pole this small beside the lowest frequency is 0 but for the rounding of its eigenvalue. */
static const double POLE_AT_ZERO = 1e-9;

/* Short of the tolerance, a pole must cut the error by this factor, more than fitting noise does.
 */
static const double PRICE_OF_POLE = 1.1;

/* Several rows for each unknown of the largest fit; more would only cost time. */
enum { MAX_FITTED_ROWS = 300 };

/* An impedance smaller than this has its error measured against this. */
static const double LEAST_IMPEDANCE = 0.01;

typedef struct {
    rational fit;
    double error;
    bool causal, passive;
} candidate;

typedef struct {
    rational_problem all;  /* the rows above zero frequency */
    rational_problem some; /* as many of them as the search can afford */
    double lowest;         /* of their frequencies */
    double tolerance;
} fit_task;

/* A cavity's pole belongs at 0 exactly, so one that rounding has put beside it goes there. */
static lnse_complex stable_pole(lnse_complex pole, const void *context)
{
    const fit_task *task = context;
    return cabs(pole) < POLE_AT_ZERO * task->lowest ? 0.0 : CMPLX(-fabs(creal(pole)), cimag(pole));
}

/* Takes `count` of the rows, evenly, into the block at `storage`; gives the end of what it used. */
static lnse_complex *gather(const impedance_row *rows, size_t available, size_t count,
                            lnse_complex *storage, rational_problem *problem)
{
    lnse_complex *points = storage;
    lnse_complex *values = points + count;
    double *weights = (double *)(values + count);
    for (size_t i = 0; i < count; i++) {
        const impedance_row row =
            rows[(size_t)llround((double)i * (double)(available - 1) / (double)(count - 1))];
        points[i] = CMPLX(0.0, row.omega);
        values[i] = row.impedance;
        weights[i] = 1.0 / fmax(cabs(row.impedance), LEAST_IMPEDANCE);
    }
    *problem = (rational_problem){count, points, values, weights, 0, true, stable_pole, NULL};
    return storage + 3 * count;
}

static lnse_status try_fit(fit_task *task, size_t poles, size_t degree, candidate *tried,
                           lnse_report *report)
{
    task->some.degree = degree;
    task->some.context = task;
    TRY(vscl_rational_fit(&task->some, poles, &tried->fit, report));
    tried->error = vscl_rational_error(&tried->fit, &task->all);
    return vscl_judge_fit(&tried->fit, &tried->causal, &tried->passive, report);
}

/* Lower is better. Meeting the tolerance comes first, and then passivity. Short of the tolerance,
 * a pole or a loss of passivity must pay for itself, or noise would be fitted. */
static double cost_of(const candidate *c, double tolerance)
{
    const double faults = (c->passive ? 0.0 : 1.0) + (c->causal ? 0.0 : 1.0);
    if (c->error <= tolerance) {
        return faults - 3.0;
    }
    return c->error * pow(PRICE_OF_POLE, (double)c->fit.pole_count) * (1.0 + faults);
}

static lnse_status search(fit_task *task, size_t max_poles, candidate *best, lnse_report *report)
{
    /* At most two unknowns for three equations, or the error at the rows would say nothing. */
    const size_t affordable = 2 * (task->some.count - 1) / 3;
    TRY(try_fit(task, 0, 0, best, report));
    for (size_t form = 1; form / 2 <= max_poles && form / 2 <= affordable; form++) {
        if (best->error <= task->tolerance && best->passive) {
            break;
        }
        candidate tried;
        TRY(try_fit(task, form / 2, form % 2, &tried, report));
        if (cost_of(&tried, task->tolerance) < cost_of(best, task->tolerance)) {
            *best = tried;
        }
    }
    return LNSE_OK;
}

static lnse_status fit_table(const impedance_table *table, size_t max_poles, double tolerance,
                             candidate *best, lnse_report *report)
{
    /* A row at zero frequency is often a placeholder. */
    const size_t first = table->rows[0].omega == 0.0;
    const size_t count = table->count - first;
    if (count < 3) {
        return FAIL(report, LNSE_ERROR_ARGUMENT,
                    "the table has %zu rows above zero frequency; a fit needs 3", count);
    }
    const size_t some = count < MAX_FITTED_ROWS ? count : MAX_FITTED_ROWS;
    lnse_complex *storage = vscl_allocate_raw(3 * (count + some), sizeof *storage, report);
    REQUIRE_MEMORY(storage);
    fit_task task = {.lowest = table->rows[first].omega, .tolerance = tolerance};
    lnse_complex *rest = gather(table->rows + first, count, count, storage, &task.all);
    gather(table->rows + first, count, some, rest, &task.some);
    const lnse_status status = search(&task, max_poles, best, report);
    free(storage);
    return status;
}

static lnse_status warn_of_faults(const lnse_liner *liner, lnse_report *report)
{
    const impedance_table *table = liner->data;
    if (!table->causal) {
        vscl_warn(
            report, LNSE_WARNING_ACAUSAL,
            "the fitted liner is not causal: its impedance has a zero among the growing waves");
    }
    if (!table->passive) {
        vscl_warn(report, LNSE_WARNING_ACTIVE,
                  "the fitted liner is not passive: it gives out energy at some frequency, perhaps "
                  "outside the table, and so may cause an instability of its own");
    }
    return LNSE_OK;
}

static lnse_status fitted_state(const lnse_liner *liner, wave w, wall_state *result,
                                lnse_report *report)
{
    const impedance_table *table = liner->data;
    const lnse_complex omega = w.omega;
    const double low = table->rows[table->rows[0].omega == 0.0].omega;
    const double high = table->rows[table->count - 1].omega;
    const double along = fabs(creal(omega));
    if (along < low * (1.0 - TABLE_END_SLACK) || along > high * (1.0 + TABLE_END_SLACK) ||
        fabs(cimag(omega)) > high - low) {
        const lnse_complex asked = units_out(&liner->units, LNSE_QUANTITY_FREQUENCY, omega);
        const double scale = liner->units.scale[LNSE_QUANTITY_FREQUENCY];
        vscl_warn(
            report, LNSE_WARNING_FIT,
            "the liner's fit is extrapolated to the frequency %g%+gi; its data run from %g to %g",
            creal(asked), cimag(asked), low * scale, high * scale);
    }
    const rational *fit = &table->fit;
    const lnse_complex s = times_i(omega);
    wall_state state = {fit->polynomial[0] + fit->polynomial[1] * s, 1.0};
    for (size_t j = 0; j < fit->pole_count; j++) {
        const double scale = 1.0 / (0.5 * high + abs_sum(fit->poles[j]));
        const lnse_complex factor = (s - fit->poles[j]) * scale;
        state =
            (wall_state){state.p * factor + fit->residues[j] * scale * state.v, state.v * factor};
    }
    *result = state;
    return LNSE_OK;
}

static const liner_model FIT = {
    .state = fitted_state, .require_analytic = warn_of_faults, .fitted = true, .has_table = true};

lnse_status lnse_liner_fit(lnse_liner *liner, size_t max_poles, double tolerance, double *error,
                           int *causal, int *passive, lnse_report *report)
{
    REQUIRE(liner);
    TRY(vscl_check_range("max_poles", (double)max_poles, 0, RATIONAL_MAX_POLES, report));
    TRY(vscl_check_range("tolerance", tolerance, 1e-13, 0.5, report));
    if (vscl_liner_is_hard(liner) || !liner->model->has_table) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "the liner is not a table, so there is nothing to fit");
    }
    const impedance_table *table = liner->data;
    candidate best;
    TRY(fit_table(table, max_poles, tolerance, &best, report));
    const size_t size = sizeof *table + table->count * sizeof *table->rows;
    impedance_table *fitted = vscl_shared_allocate(size, report);
    REQUIRE_MEMORY(fitted);
    *fitted = (impedance_table){best.fit, best.causal, best.passive, table->count};
    memcpy(fitted->rows, table->rows, table->count * sizeof *table->rows);
    vscl_liner_adopt_table(liner, &FIT, fitted);
    TRY(warn_of_faults(liner, report));
    GIVE(error, best.error);
    GIVE(causal, best.causal);
    GIVE(passive, best.passive);
    return vscl_check_accuracy("the liner's fit", best.error, tolerance, report);
}
