/* The LNSE's wall impedance by spectral elements against the paper's finite differences, and how
 * its cost grows. */
#include "timing.h"

#include "dispersion/solver.h"
#include "section/fd/fd.h"

enum { SIDE = 100, POINTS = SIDE * SIDE };

typedef struct {
    lnse_duct *duct;
    lnse_solver *solver;
    wave w;
    lnse_complex impedance;
} point_job;

typedef struct {
    const point_job *point;
    lnse_complex ks[POINTS], impedances[POINTS];
} map_job;

static point_job paper_case(double reynolds, double scale)
{
    point_job job = {.w = {31.0 * scale, CMPLX(15.0, 5.0) * scale, 12.0 * scale}};
    job.duct = bench_duct(0.5, 7e-3, reynolds, 1.0);
    must(lnse_solver_create(job.duct, LNSE_MODEL_LNSE, &job.solver, NULL));
    return job;
}

static void release(point_job *job)
{
    lnse_solver_destroy(job->solver);
    lnse_duct_destroy(job->duct);
}

static void set_up(void *context)
{
    (void)context;
    point_job job = paper_case(1e6, 1.0);
    release(&job);
}

static void spectral(void *context)
{
    point_job *job = context;
    must(lnse_solver_impedance(job->solver, LNSE_WALL_OUTER, job->w.omega, job->w.k, job->w.m,
                               &job->impedance, NULL, NULL));
}

/* One solve at N = 8000, without the second grid that would estimate its error. */
static void differences(void *context)
{
    point_job *job = context;
    const section_problem problem = {
        .section = &job->solver->duct.section, .w = job->w, .tolerance = 1e-8, .anchor = 0.2};
    wall_response response;
    must(vscl_fd_solve(&problem, (fd_grid){.points = 8000}, &response, NULL, NULL));
    job->impedance = response.state.p / response.state.v;
}

static void map(void *context)
{
    map_job *job = context;
    const point_job *p = job->point;
    must(lnse_solver_impedances(p->solver, LNSE_WALL_OUTER, p->w.omega, POINTS, job->ks, p->w.m,
                                job->impedances, NULL, NULL));
}

/* Against the same solver at its tightest tolerance. */
static double error_of(point_job job)
{
    const lnse_complex impedance = job.impedance;
    must(lnse_solver_set_tolerance(job.solver, 1e-13, NULL));
    spectral(&job);
    must(lnse_solver_set_tolerance(job.solver, 1e-8, NULL));
    return cabs(impedance / job.impedance - 1.0);
}

static void time_map(const point_job *point, double baseline)
{
    static map_job job;
    job.point = point;
    for (size_t row = 0; row < SIDE; row++) {
        for (size_t column = 0; column < SIDE; column++) {
            job.ks[row * SIDE + column] =
                CMPLX(column, row) * 80.0 / (SIDE - 1) - CMPLX(40.0, 40.0);
        }
    }
    const double seconds = seconds_per_call(map, &job) / POINTS;
    double worst = 0.0;
    for (size_t i = 0; i < POINTS; i++) {
        point_job check = *point;
        check.w.k = job.ks[i];
        check.impedance = job.impedances[i];
        worst = fmax(worst, error_of(check));
    }
    print_ratio("LNSE impedance, a point of the 100 x 100 map (worst error)", seconds,
                "finite differences", baseline, worst);
}

static void time_growth(const char *name, point_job job, double usual)
{
    const double seconds = seconds_per_call(spectral, &job);
    printf("%s: %.4g us, error %.1e, %.2f times the cost\n", name, 1e6 * seconds, error_of(job),
           seconds / usual);
    release(&job);
}

int main(void)
{
    static const char *const names[] = {"", "LNSE impedance, portable", "LNSE impedance, AVX2",
                                        "LNSE impedance, AVX-512"};
    point_job job = paper_case(1e6, 1.0);
    const double baseline = seconds_per_call(differences, &job);
    printf("finite differences, N = 8000, SuperLU: %.4g us, error %.1e\n", 1e6 * baseline,
           error_of(job));
    printf("set-up of the flow, the duct and the solver: %.4g us\n",
           1e6 * seconds_per_call(set_up, NULL));
    double seconds = 0.0;
    for (lnse_simd simd = LNSE_SIMD_PORTABLE; simd <= lnse_simd_best() && simd <= LNSE_SIMD_AVX512;
         simd++) {
        must(lnse_solver_set_simd(job.solver, simd, NULL));
        seconds = seconds_per_call(spectral, &job);
        print_ratio(names[simd], seconds, "finite differences", baseline, error_of(job));
    }
    time_map(&job, baseline);
    time_growth("ten times the Reynolds number", paper_case(1e7, 1.0), seconds);
    time_growth("ten times omega, k and m", paper_case(1e6, 10.0), seconds);
    release(&job);
    return 0;
}
