#include "eduction/descent.h"

#include "base/memory.h"

enum { MOST_STEPS = 40, MOST_HALVINGS = 8 };

/* In the reflection coefficient: a difference that stands clear of rounding, a step too small to
 * matter, and one that stays near the valley in which it began. */
static const double DIFFERENCE = 1e-6, LEAST_STEP = 1e-8, LONGEST_STEP = 0.2;

/* A step that promises less than this share of the squared misfit moves Z by a few thousandths of
 * its uncertainty. */
static const double LEAST_GAIN = 1e-7;

/* A slope of the misfit below this is the rounding of its difference. */
static const double LEAST_SLOPE = 1e-7;

/* The chance that a normal variable is more than one standard deviation out. */
static const double MISS_CHANCE = 0.3173;

/* The misfit and its slopes in the real and imaginary parts of the reflection coefficient. Neither
 * the projection nor the damping of growing waves is analytic, so these are independent. */
typedef struct {
    lnse_complex *misfit, *slopes[2];
    double inverse[2][2]; /* of the normal matrix */
    bool is_flat;
} linear_model;

static lnse_status allocate_model(size_t count, linear_model *model, lnse_report *report)
{
    model->misfit = vscl_allocate(3 * count, sizeof(lnse_complex), report);
    REQUIRE_MEMORY(model->misfit);
    model->slopes[0] = model->misfit + count;
    model->slopes[1] = model->misfit + 2 * count;
    return LNSE_OK;
}

/* The model already has the misfit at `reflection`. */
static lnse_status find_slopes(const fit_problem *problem, lnse_complex reflection,
                               linear_model *model, lnse_report *report)
{
    const size_t n = problem->count;
    for (int part = 0; part < 2; part++) {
        lnse_complex *slope = model->slopes[part];
        TRY(vscl_misfit(problem, reflection + DIFFERENCE * CMPLX(1 - part, part), slope, report));
        for (size_t i = 0; i < n; i++) {
            slope[i] = (slope[i] - model->misfit[i]) / DIFFERENCE;
        }
    }
    const double a = creal(inner_product(n, model->slopes[0], model->slopes[0]));
    const double b = creal(inner_product(n, model->slopes[0], model->slopes[1]));
    const double d = creal(inner_product(n, model->slopes[1], model->slopes[1]));
    const double determinant = a * d - b * b;
    model->is_flat = !(determinant > LEAST_SLOPE * LEAST_SLOPE * (a + d));
    model->inverse[0][0] = d / determinant;
    model->inverse[0][1] = model->inverse[1][0] = -b / determinant;
    model->inverse[1][1] = a / determinant;
    return LNSE_OK;
}

/* 0 if there is nothing more to gain. */
static lnse_complex next_step(size_t count, const linear_model *model, double residual)
{
    const double g[] = {creal(inner_product(count, model->slopes[0], model->misfit)),
                        creal(inner_product(count, model->slopes[1], model->misfit))};
    const lnse_complex step = -CMPLX(model->inverse[0][0] * g[0] + model->inverse[0][1] * g[1],
                                     model->inverse[1][0] * g[0] + model->inverse[1][1] * g[1]);
    const double gain = -(creal(step) * g[0] + cimag(step) * g[1]);
    if (model->is_flat || modulus(step) < LEAST_STEP || gain < LEAST_GAIN * residual * residual) {
        return 0.0;
    }
    return step * fmin(1.0, LONGEST_STEP / modulus(step));
}

static lnse_status descend(const fit_problem *problem, linear_model *model, liner_fit *fit,
                           lnse_report *report)
{
    TRY(vscl_misfit(problem, fit->reflection, model->misfit, report));
    fit->residual = norm_of(problem->count, model->misfit);
    bool has_fallen = true;
    for (int i = 0; i < MOST_STEPS && has_fallen; i++) {
        TRY(find_slopes(problem, fit->reflection, model, report));
        lnse_complex step = next_step(problem->count, model, fit->residual);
        has_fallen = false;
        for (int j = 0; j < MOST_HALVINGS && !has_fallen && step != 0.0; j++, step *= 0.5) {
            const lnse_status status =
                vscl_misfit(problem, fit->reflection + step, model->misfit, report);
            TRY(is_setback(status) ? LNSE_OK : status);
            has_fallen = status >= 0 && norm_of(problem->count, model->misfit) < fit->residual;
            if (has_fallen) {
                *fit = (liner_fit){norm_of(problem->count, model->misfit), fit->reflection + step};
            }
        }
    }
    return LNSE_OK;
}

lnse_status vscl_descend(const fit_problem *problem, liner_fit *fit, lnse_report *report)
{
    linear_model model;
    TRY(allocate_model(problem->count, &model, report));
    const lnse_status status = descend(problem, &model, fit, report);
    free(model.misfit);
    return status;
}

/* How much of an error in value j is left in the misfit of value i. `slope` has a norm of 1. */
static lnse_complex left_over(const fit_problem *problem, const lnse_complex slope[], size_t i,
                              size_t j)
{
    const lnse_measurement *measurement = problem->measurement;
    const size_t waves = problem->waves;
    const bool share_waves =
        i < measurement->pressure_count && j < measurement->pressure_count &&
        measurement->pressures[i].excitation == measurement->pressures[j].excitation;
    return (i == j ? 1.0 : 0.0) - slope[i] * conj(slope[j]) -
           (share_waves
                ? inner_product(waves, problem->basis + j * waves, problem->basis + i * waves)
                : 0.0);
}

/* Microphones err in proportion to their own pressure as well as by a common noise, so each value's
 * variance is taken from its own misfit: the estimator HC2 of MacKinnon and White (1985), with the
 * degrees of freedom of Bell and McCaffrey (2002). */
static double radius_of(const fit_problem *problem, const linear_model *model, double weights[])
{
    const size_t n = problem->count;
    const double size = norm_of(n, model->slopes[0]);
    lnse_complex *slope = model->slopes[0];
    for (size_t i = 0; i < n; i++) {
        for (int part = 0; part < 2; part++) {
            weights[i] += 0.5 * abs_squared(model->inverse[part][0] * slope[i] +
                                            model->inverse[part][1] * model->slopes[1][i]);
        }
        slope[i] /= size;
    }
    double variance = 0.0;
    double mean = 0.0;
    for (size_t i = 0; i < n; i++) {
        mean += weights[i];
        weights[i] /= fmax(creal(left_over(problem, slope, i, i)), DIFFERENCE);
        variance += weights[i] * abs_squared(model->misfit[i]);
    }
    double spread = 0.0;
    for (size_t i = 0; i < n * n; i++) {
        spread +=
            weights[i / n] * weights[i % n] * abs_squared(left_over(problem, slope, i / n, i % n));
    }
    /* The squared error over this variance has Fisher's distribution F(2, 2 freedom). */
    const double freedom = fmax(mean * mean / spread, 1.0);
    return sqrt(variance * freedom * expm1(-log(MISS_CHANCE) / freedom));
}

static lnse_status find_radius(const fit_problem *problem, lnse_complex reflection,
                               linear_model *model, double *radius, lnse_report *report)
{
    TRY(vscl_misfit(problem, reflection, model->misfit, report));
    TRY(find_slopes(problem, reflection, model, report));
    REFUSE_IF(model->is_flat,
              "the measurement cannot determine the impedance, as any fits it equally well; it "
              "needs microphones over the liner, or on both sides of it");
    double *weights = vscl_allocate(problem->count, sizeof *weights, report);
    REQUIRE_MEMORY(weights);
    *radius = values_to_spare(problem) > 0 ? radius_of(problem, model, weights) : INFINITY;
    free(weights);
    return LNSE_OK;
}

lnse_status vscl_confidence_radius(const fit_problem *problem, lnse_complex reflection,
                                   double *radius, lnse_report *report)
{
    linear_model model;
    TRY(allocate_model(problem->count, &model, report));
    const lnse_status status = find_radius(problem, reflection, &model, radius, report);
    free(model.misfit);
    return status;
}
