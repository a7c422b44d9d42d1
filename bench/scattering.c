/* A finite liner in an intake: the plan and each further liner, in LNSE impedances, and how their
 * time and memory grow with the frequency, the length and the number of segments. */
#include "timing.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    const char *name;
    double omega, length;
    size_t segment_count;
    lnse_solver *solver;
    lnse_segments *segments;
    lnse_plan *plan;
    double loss, error;
} liner_job;

/* That of bench/impedance.c, which is cheaper than most of the intake's own. */
static void impedance(void *solver)
{
    lnse_complex z = 0.0;
    must(lnse_solver_impedance(solver, LNSE_WALL_OUTER, 31.0, CMPLX(15.0, 5.0), 12.0, &z, NULL,
                               NULL));
}

static void plan(void *context)
{
    liner_job *job = context;
    lnse_plan_destroy(job->plan);
    must(lnse_plan_create(job->solver, job->omega, 12.0, 0.0, 0, &job->plan, NULL));
}

static void solve(void *context)
{
    liner_job *job = context;
    lnse_scattering *scattering = NULL;
    lnse_source *source = NULL;
    must(
        lnse_scattering_create(job->plan, job->segments, LNSE_INSTABILITY_DAMP, &scattering, NULL));
    must(lnse_source_create(LNSE_DIRECTION_UPSTREAM, &source, NULL));
    must(lnse_scattering_loss(scattering, source, &job->loss, &job->error, NULL));
    lnse_source_destroy(source);
    lnse_scattering_destroy(scattering);
}

static lnse_solver *solver_of(double delta, double reynolds)
{
    lnse_solver *solver = NULL;
    lnse_duct *duct = bench_duct(0.5, delta, reynolds, 1.0);
    must(lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, NULL));
    lnse_duct_destroy(duct);
    return solver;
}

static double peak_megabytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)usage.ru_maxrss / 1024.0;
}

/* In a process of its own, so that the peak of memory is its own. */
static void measure(liner_job job)
{
    lnse_liner *liner = NULL;
    const double unit = seconds_per_call(impedance, solver_of(7e-3, 1e6));
    job.solver = solver_of(5e-3, 2.3e7);
    must(lnse_liner_create(NULL, &liner, NULL));
    must(lnse_segments_create(&job.segments, NULL));
    for (size_t i = 0; i < job.segment_count; i++) {
        must(lnse_liner_set_constant(liner, CMPLX(2.0, -1.0 - 0.1 * (double)i), NULL));
        must(lnse_segments_add(job.segments, job.length / (double)job.segment_count, liner, NULL,
                               NULL));
    }
    const double planning = seconds_per_call(plan, &job);
    const double solving = seconds_per_call(solve, &job);
    printf(
        "%s: %zu orders, loss %.4f dB, error %.0e dB, peak memory %.1f MB\n"
        "    plan %.4g ms, or %.0f impedances of %.3g us; each liner %.3g ms, or %.3g impedances\n",
        job.name, lnse_plan_order_count(job.plan), job.loss, job.error, peak_megabytes(),
        1e3 * planning, planning / unit, 1e6 * unit, 1e3 * solving, solving / unit);
}

int main(void)
{
    static const liner_job jobs[] = {{"A liner in the intake", 29.5, 0.8, 1},
                                     {"Ten times the frequency", 295.0, 0.8, 1},
                                     {"Ten times the length", 29.5, 8.0, 1},
                                     {"Ten segments", 29.5, 0.8, 10}};
    for (size_t i = 0; i < sizeof jobs / sizeof *jobs; i++) {
        int status = 1;
        if (fork() == 0) {
            measure(jobs[i]);
            return 0;
        }
        if (wait(&status) < 0 || status != 0) {
            return 1;
        }
    }
    return 0;
}
