/* Sequential quadratic programming, by NLopt's SLSQP. */
#include "climb.h"

#include <math.h>
#include <nlopt.h>
#include <string.h>

/* A step in the unit box below which no printed digit changes. */
static const double LAST_STEP = 1e-10;

/* A trial that is worse than the start by more dB is not made worse still, lest it overflow. */
static const double MOST_WORSENING = 100.0;

typedef struct ascent {
    const cli_function *function;
    bool on_power, has_failed;
    nlopt_opt optimiser;
    cli_trial *best;
    cli_trial start;
    double start_gradient[MAX_VARIABLES];
    double scale;
} ascent;

bool cli_can_climb(cli_job *job)
{
    (void)job;
    return true;
}

/* NLopt can give up in rounding noise, so the best trial is kept here. */
static double objective(unsigned count, const double *x, double *gradient, void *context)
{
    ascent *a = context;
    cli_trial trial = a->start;
    bool is_start = true;
    for (unsigned i = 0; i < count; i++) {
        trial.x[i] = fmin(fmax(x[i], 0.0), 1.0);
        is_start = is_start && trial.x[i] == a->start.x[i];
    }
    if (is_start && gradient != NULL) {
        memcpy(gradient, a->start_gradient, count * sizeof *gradient);
    } else if (!is_start && !a->function->evaluate(a->function->context, &trial, gradient)) {
        a->has_failed = true;
        nlopt_force_stop(a->optimiser);
        return 0.0;
    }
    if (trial.decibels > a->best->decibels) {
        *a->best = trial;
    }
    const double gain = trial.decibels - a->start.decibels;
    const double per_decibel = 0.1 * log(10.0);
    const double power = a->on_power ? exp(-per_decibel * fmax(gain, -MOST_WORSENING)) : 1.0;
    for (unsigned i = 0; gradient != NULL && i < count; i++) {
        gradient[i] *= a->scale * power;
    }
    return a->scale * (a->on_power ? -power / per_decibel : gain);
}

bool cli_climb(cli_job *job, const cli_function *function, cli_climb_settings settings,
               cli_trial *best)
{
    ascent a = {.function = function, .on_power = settings.on_power, .best = best};
    NEED(function->evaluate(function->context, best, a.start_gradient));
    a.start = *best;
    double slope = 0.0;
    for (size_t i = 0; i < function->count; i++) {
        const bool is_blocked = best->x[i] == (a.start_gradient[i] > 0.0 ? 1.0 : 0.0);
        slope = hypot(slope, is_blocked ? 0.0 : a.start_gradient[i]);
    }
    /* The method's first step is the gradient itself. */
    a.scale = settings.first_step / slope;
    if (!isfinite(a.scale)) {
        return true;
    }
    a.optimiser = nlopt_create(NLOPT_LD_SLSQP, (unsigned)function->count);
    NEED(a.optimiser != NULL || FAIL(OUTCOME_FAILED, "out of memory"));
    nlopt_set_max_objective(a.optimiser, objective, &a);
    nlopt_set_lower_bounds1(a.optimiser, 0.0);
    nlopt_set_upper_bounds1(a.optimiser, 1.0);
    nlopt_set_xtol_abs1(a.optimiser, LAST_STEP);
    nlopt_set_ftol_abs(a.optimiser, a.scale * settings.tolerance);
    nlopt_set_maxeval(a.optimiser, (int)settings.most_evaluations);
    cli_trial moving = *best;
    const nlopt_result result = nlopt_optimize(a.optimiser, moving.x, &moving.decibels);
    nlopt_destroy(a.optimiser);
    return !a.has_failed &&
           (result != NLOPT_OUT_OF_MEMORY || FAIL(OUTCOME_FAILED, "out of memory"));
}
