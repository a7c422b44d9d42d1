/* The share of the core's peak rate of fused multiply-adds that element condensation reaches, and
 * its speed beside LAPACK. */
#include "timing.h"

#include "base/simd.h"
#include "dispersion/solver.h"
#include "elements/element.h"
#include "numerics/linalg/blas.h"
#include "numerics/linalg/dense.h"

#include <string.h>

#ifdef SIMD_X86
enum { CHAINS = 12, ROUNDS = 10000, SIZE = (NODAL_FIELDS + 1) * BASE_DEGREE };

/* Independent chains, enough to keep every unit busy. */
#define DEFINE_PEAK(name, target, width)                                                           \
    target static void name(void *context)                                                         \
    {                                                                                              \
        typedef double vector __attribute__((vector_size(8 * (width))));                           \
        double *seed = context;                                                                    \
        vector sums[CHAINS];                                                                       \
        for (int i = 0; i < CHAINS; i++) {                                                         \
            sums[i] = (vector){seed[0] + i};                                                       \
        }                                                                                          \
        for (int round = 0; round < ROUNDS; round++) {                                             \
            UNROLLED for (int i = 0; i < CHAINS; i++)                                              \
            {                                                                                      \
                sums[i] = sums[i] * seed[1] + seed[2];                                             \
            }                                                                                      \
        }                                                                                          \
        for (int i = 0; i < CHAINS; i++) {                                                         \
            seed[3] += sums[i][0] + sums[i][(width)-1];                                            \
        }                                                                                          \
    }

DEFINE_PEAK(peak_avx2, TARGET_AVX2, 4)
DEFINE_PEAK(peak_avx512, TARGET_AVX512, 8)

typedef struct {
    wave_medium medium;
    element_flow flow;
    double *work;
    lnse_complex solutions[SIZE + 1][SOLUTIONS];
} element_job;

static void condense(void *context)
{
    element_job *job = context;
    schur_complement start = {.kind = START_ON_WALL, .v[NORMAL] = 1.0};
    const element_rule *rule = rule_of_degree(job->medium.rules, BASE_DEGREE);
    must(vscl_element_condense(&job->medium, rule, &job->flow, &start, job->work, job->solutions)
             ? LNSE_OK
             : LNSE_ERROR_SINGULAR);
}

void zgesv_(const lapack_int *, const lapack_int *, lnse_complex *, const lapack_int *,
            lapack_int *, lnse_complex *, const lapack_int *, lapack_int *);

/* The columns of A and of B, and a spare one, since OpenBLAS may read past the end. */
typedef struct {
    lnse_complex given[SIZE + SOLUTIONS][SIZE], work[SIZE + SOLUTIONS + 1][SIZE];
} lapack_job;

static void lapack_solve(void *context)
{
    lapack_job *job = context;
    const lapack_int size = SIZE;
    const lapack_int sides = SOLUTIONS;
    lapack_int pivots[SIZE];
    lapack_int info = 0;
    memcpy(job->work, job->given, sizeof job->given);
    zgesv_(&size, &sides, job->work[0], &size, pivots, job->work[SIZE], &size, &info);
    must(info == 0 ? LNSE_OK : LNSE_ERROR_SINGULAR);
}

/* On a full matrix of an element's size, with a copy in place of the assembly. */
static double time_lapack(void)
{
    static lapack_job job;
    for (int column = 0; column < SIZE + SOLUTIONS; column++) {
        for (int row = 0; row < SIZE; row++) {
            job.given[column][row] = cexp(I * (row + 1.0) * (column + 1.0));
        }
    }
    return seconds_per_call(lapack_solve, &job);
}

static void compare(element_job *job, lnse_simd simd, double lapack)
{
    const bool wide = simd == LNSE_SIMD_AVX512;
    double seed[4] = {1.0, 0.5, 0.25, 0.0};
    const double peak = (wide ? 8.0 : 4.0) * CHAINS * ROUNDS /
                        seconds_per_call(wide ? peak_avx512 : peak_avx2, seed);
    job->medium.simd = simd;
    const double seconds = seconds_per_call(condense, job);
    /* Only what an LU solve needs is counted, though the time includes assembly. */
    const double needed = 4.0 * SIZE * SIZE * (SIZE / 3.0 + SOLUTIONS);
    printf("one element, %s: %.3g us, %.0f%% of the measured peak of %.3g GFMA/s\n",
           wide ? "AVX-512" : "AVX2", 1e6 * seconds, 100.0 * needed / seconds / peak, 1e-9 * peak);
    print_baseline(seconds, "zgesv alone, on a system of that size", lapack);
}

int main(void)
{
    lnse_duct *duct = bench_duct(0.5, 7e-3, 1e6, 1.0);
    lnse_solver *solver = NULL;
    must(lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, NULL));
    element_job job = {.medium = {.section = &solver->duct.section,
                                  .rules = solver->rules,
                                  .w = {31.0, CMPLX(15.0, 5.0), 12.0}}};
    job.work = malloc(vscl_element_work(BASE_DEGREE) * sizeof *job.work);
    must(job.work != NULL ? LNSE_OK : LNSE_ERROR_MEMORY);
    vscl_element_flow(job.medium.section, rule_of_degree(solver->rules, BASE_DEGREE),
                      (element_extent){LNSE_WALL_OUTER, 0.0, 2e-3}, &job.flow);
    const double lapack = time_lapack();
    for (lnse_simd simd = LNSE_SIMD_AVX2; simd <= lnse_simd_best(); simd++) {
        compare(&job, simd, lapack);
    }
    free(job.work);
    lnse_solver_destroy(solver);
    lnse_duct_destroy(duct);
    return 0;
}
#else
int main(void)
{
    puts("condensation has vector kernels for x86-64 only");
    return 0;
}
#endif
