/* What the benchmarks share: a clock, a case, and one way to print a ratio. */
#ifndef LNSE_BENCH_TIMING_H
#define LNSE_BENCH_TIMING_H

#include "base/scalar.h"

#include <lnse/lnse.h>

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* The thread's own time, which other programs disturb least. */
static inline double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Seconds a call: the best of five rounds, each long enough for the clock. */
static inline double seconds_per_call(void (*work)(void *context), void *context)
{
    double best = INFINITY;
    size_t calls = 1;
    for (int rounds = 0; rounds < 5;) {
        const double start = seconds_now();
        for (size_t i = 0; i < calls; i++) {
            work(context);
        }
        const double elapsed = seconds_now() - start;
        if (elapsed < 0.02) {
            calls *= 2;
        } else {
            best = fmin(best, elapsed / (double)calls);
            rounds++;
        }
    }
    return best;
}

/* A benchmark whose call fails has nothing to measure. */
static inline void must(lnse_status status)
{
    if (status < 0) {
        fprintf(stderr, "benchmark failed: %s\n", lnse_status_text(status));
        exit(1);
    }
}

/* A cylinder with the paper's profile and a wall of constant impedance. */
static inline lnse_duct *bench_duct(double mach, double delta, double reynolds,
                                    lnse_complex impedance)
{
    lnse_flow *flow = NULL;
    lnse_liner *liner = NULL;
    lnse_duct *duct = NULL;
    must(lnse_flow_create(NULL, &flow, NULL));
    must(lnse_flow_set_mach(flow, mach, NULL));
    must(lnse_flow_set_reynolds(flow, reynolds, NULL));
    must(lnse_flow_set_hyperbolic(flow, LNSE_WALL_BOTH, delta, 0.104, NULL));
    must(lnse_liner_create(NULL, &liner, NULL));
    must(lnse_liner_set_constant(liner, impedance, NULL));
    must(lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0.0, flow, &duct, NULL));
    must(lnse_duct_set_liner(duct, LNSE_WALL_OUTER, liner, NULL));
    lnse_liner_destroy(liner);
    lnse_flow_destroy(flow);
    return duct;
}

static inline void print_baseline(double seconds, const char *baseline, double baseline_seconds)
{
    printf("    against %s: %.4g us, ratio %.4g\n", baseline, 1e6 * baseline_seconds,
           baseline_seconds / seconds);
}

/* `error` is the relative accuracy that the work reached. */
static inline void print_ratio(const char *work, double seconds, const char *baseline,
                               double baseline_seconds, double error)
{
    printf("%s: %.4g us, error %.1e\n", work, 1e6 * seconds, error);
    print_baseline(seconds, baseline, baseline_seconds);
}

#endif
