/* How well each wall-layer model's limits of validity tell where it is right: the share of random
 * waves whose wall impedance is far from the LNSE's, within the limits and outside them. It fails
 * if the limits do not at least halve that share. */
#include "support/campaign.h"

static const double FAR = 0.1;

/* Fewer cases than this on either side of the limits decide nothing. */
enum { LEAST_CASES = 100 };

typedef struct {
    size_t cases[2], far[2]; /* outside the limits, and within them */
} validity_tally;

/* NaN if there is none. `quiet` receives whether the model gave no warning. */
static lnse_complex impedance_of(test_case duct, lnse_model model, lnse_complex omega,
                                 lnse_complex k, double m, bool *quiet)
{
    lnse_solver *solver = case_solver(duct, model);
    lnse_complex z = NAN;
    SCRATCH_REPORT(report);
    const lnse_status status =
        lnse_solver_impedance(solver, LNSE_WALL_OUTER, omega, k, m, &z, NULL, &report);
    *quiet = lnse_report_warning_count(&report) == 0;
    lnse_solver_destroy(solver);
    return status == LNSE_OK ? z : NAN;
}

static void try_case(uint64_t number, const campaign *run, validity_tally tallies[])
{
    uint64_t seed = 1000037 * number + 41;
    test_case duct = {.mach = random_uniform(&seed, 0.1, 0.7)};
    duct.delta = random_logarithmic(&seed, 1e-4, 2e-2);
    duct.reynolds = random_logarithmic(&seed, 1e5, 1e8);
    const double omega = random_logarithmic(&seed, 1.0, 100.0);
    const double size = omega * random_logarithmic(&seed, 0.3, 10.0);
    const lnse_complex k = size * cexp(CMPLX(0.0, random_uniform(&seed, -PI, PI)));
    const double m = floor(random_uniform(&seed, 0.0, omega));
    bool within = false;
    const lnse_complex exact = impedance_of(duct, LNSE_MODEL_LNSE, omega, k, m, &within);
    for (size_t i = 0; i < run->model_count && is_finite(exact); i++) {
        const lnse_complex z = impedance_of(duct, run->models[i], omega, k, m, &within);
        tallies[i].cases[within]++;
        tallies[i].far[within] += !(cabs(z / exact - 1.0) <= FAR);
    }
}

int main(int argc, char **argv)
{
    static const lnse_model usual[] = {LNSE_MODEL_MYERS, LNSE_MODEL_MODIFIED_MYERS,
                                       LNSE_MODEL_VISCOUS_MYERS, LNSE_MODEL_HF, LNSE_MODEL_OD};
    campaign run = campaign_from(argc, argv);
    if (run.model_count == 0) {
        memcpy(run.models, usual, sizeof usual);
        run.model_count = COUNT_OF(usual);
    }
    validity_tally tallies[MOST_NAMED_MODELS] = {0};
    for (uint64_t number = 0; campaign_next(&run, &number);) {
        try_case(number, &run, tallies);
    }
    bool failed = false;
    printf("%llu cases; over %g%% from the LNSE:\n", (unsigned long long)run.done, 100.0 * FAR);
    for (size_t i = 0; i < run.model_count; i++) {
        const validity_tally *t = &tallies[i];
        const double outside = (double)t->far[0] / fmax((double)t->cases[0], 1.0);
        const double within = (double)t->far[1] / fmax((double)t->cases[1], 1.0);
        printf("    %-15s %4.1f%% of %zu within its limits, %4.1f%% of %zu outside them\n",
               lnse_model_name(run.models[i]), 100.0 * within, t->cases[1], 100.0 * outside,
               t->cases[0]);
        failed |=
            t->cases[0] >= LEAST_CASES && t->cases[1] >= LEAST_CASES && 2.0 * within > outside;
    }
    return failed;
}
