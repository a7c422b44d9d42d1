/* The LNSE's wall impedance by spectral elements against the paper's finite differences, and how
 * its cost grows. */
#include "cheapest_grid.h"

#include "dispersion/solver.h"

enum { SIDE = 100, POINTS = SIDE * SIDE };

typedef struct {
    lnse_duct *duct;
    lnse_solver *solver;
    wave w;
    fd_grid grid;
    lnse_complex impedance;
} point_job;

/* Seconds of the finite differences: at the tolerance, at our own error, and at the paper's N. */
typedef struct {
    double at_tolerance, at_our_error, papers;
} baselines;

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

static void differences(void *context)
{
    point_job *job = context;
    const section_problem problem = {
        .section = &job->solver->duct.section, .w = job->w, .tolerance = 1e-8, .anchor = 0.2};
    wall_response response;
    must(vscl_fd_solve(&problem, job->grid, &response, NULL, NULL));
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

typedef struct {
    point_job point;
    double tolerance;
} grid_trial;

static bool is_accurate(fd_grid grid, void *context)
{
    grid_trial *trial = context;
    trial->point.grid = grid;
    differences(&trial->point);
    return error_of(trial->point) <= trial->tolerance;
}

static double time_differences(point_job job, fd_grid grid)
{
    job.grid = grid;
    const double seconds = seconds_per_call(differences, &job);
    printf("finite differences, N = %zu, SuperLU: %.4g us, error %.1e\n", grid.points,
           1e6 * seconds, error_of(job));
    return seconds;
}

static baselines time_baselines(point_job job)
{
    baselines b;
    grid_trial trial = {job, 1e-8};
    b.at_tolerance = time_differences(job, cheapest_grid(is_accurate, &trial));
    spectral(&job);
    trial.tolerance = error_of(job);
    b.at_our_error = time_differences(job, cheapest_grid(is_accurate, &trial));
    b.papers = time_differences(job, PAPERS_GRID);
    return b;
}

static void print_ratios(const char *work, double seconds, baselines b, double error)
{
    print_ratio(work, seconds, "finite differences at the tolerance", b.at_tolerance, error);
    print_baseline(seconds, "the same at the paper's N", b.papers);
}

static void time_map(const point_job *point, baselines baseline)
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
    print_ratios("LNSE impedance, a point of the 100 x 100 map (worst error)", seconds, baseline,
                 worst);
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
    const baselines baseline = time_baselines(job);
    printf("set-up of the flow, the duct and the solver: %.4g us\n",
           1e6 * seconds_per_call(set_up, NULL));
    double seconds = 0.0;
    for (lnse_simd simd = LNSE_SIMD_PORTABLE; simd <= lnse_simd_best() && simd <= LNSE_SIMD_AVX512;
         simd++) {
        must(lnse_solver_set_simd(job.solver, simd, NULL));
        seconds = seconds_per_call(spectral, &job);
        print_ratios(names[simd], seconds, baseline, error_of(job));
        print_baseline(seconds, "the same at our error", baseline.at_our_error);
    }
    time_map(&job, baseline);
    time_growth("ten times the Reynolds number", paper_case(1e7, 1.0), seconds);
    time_growth("ten times omega, k and m", paper_case(1e6, 10.0), seconds);
    release(&job);
    return 0;
}
