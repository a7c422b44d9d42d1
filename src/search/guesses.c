#include "search/guesses.h"

#include "base/memory.h"
#include "base/parallel.h"

/* A batch is a run of radial orders that one thread takes. Their lengths do not depend on the
 * threads, and are long beside the three orders that it takes to start extrapolating. The limits
 * bound the time: deflation costs the square of the number of modes. */
enum { BATCH_ORDERS = 64, BATCHES_AT_ONCE = 8, MOST_MODES = 20000, MOST_ORDERS = 2000000 };

static lnse_complex phase_from_caustic(lnse_complex alpha, double m)
{
    if (m == 0.0 || alpha == 0.0) {
        return alpha;
    }
    const lnse_complex root = csqrt(alpha * alpha - m * m);
    const lnse_complex ratio = (m + times_i(root)) / alpha;
    return root + m * times_i(clog(ratio));
}

lnse_complex vscl_transverse_phase(const duct_section *section, lnse_complex alpha_squared,
                                   double m)
{
    if (section->geometry == LNSE_GEOMETRY_CHANNEL) {
        return csqrt(alpha_squared - m * m);
    }
    const lnse_complex alpha = csqrt(alpha_squared);
    const lnse_complex outer = phase_from_caustic(alpha, fabs(m));
    if (section->hub == 0.0 || modulus(alpha) * section->hub < 0.5 * fabs(m)) {
        return outer;
    }
    /* Where the hub is inside the caustic, the wave reaches it only as a tail. */
    const lnse_complex inner = phase_from_caustic(alpha * section->hub, fabs(m));
    const bool reaches = creal(alpha_squared) * section->hub * section->hub > m * m ||
                         fabs(cimag(outer)) > 0.5 * fabs(cimag(inner));
    return reaches ? outer - inner : outer;
}

/* The derivative of that phase in alpha, held away from 0 at the lowest order. */
static double phase_rate(const duct_section *section, double m, double alpha)
{
    const double lowest = fabs(m) + (section->geometry == LNSE_GEOMETRY_CHANNEL ? 1.0 : 0.5);
    const double a = fmax(alpha, lowest);
    const double outer = sqrt(a * a - m * m);
    if (section->geometry == LNSE_GEOMETRY_CHANNEL) {
        return a / outer;
    }
    const double inner = a * section->hub;
    return (outer - sqrt(fmax(inner * inner - m * m, 0.0))) / a;
}

/* From alpha to the next radial order up (sense 1) or down (-1). */
static double spacing(const duct_section *section, double m, double alpha, double sense)
{
    const double first = PI / phase_rate(section, m, alpha);
    return PI / phase_rate(section, m, alpha + 0.5 * sense * first);
}

double vscl_alpha_above(const duct_section *section, double m, double alpha, size_t orders)
{
    alpha = fmax(alpha, fabs(m));
    for (size_t i = 0; i < orders; i++) {
        alpha += spacing(section, m, alpha, 1.0);
    }
    return alpha;
}

lnse_complex vscl_uniform_flow_root(const duct_section *section, root_plane plane, wave w,
                                    lnse_complex alpha, double branch)
{
    const double mach = section->mach;
    if (plane == PLANE_OMEGA) {
        return mach * w.k + branch * csqrt(w.k * w.k + alpha * alpha);
    }
    /* The cut of the root is turned away from both the cut-on and the cut-off modes. */
    const double beta_squared = 1.0 - mach * mach;
    const lnse_complex turn = CMPLX(copysign(1.0, creal(w.omega)), -1.0);
    const lnse_complex square = w.omega * w.omega - beta_squared * alpha * alpha;
    const lnse_complex root = 0.5 * turn * csqrt(square * conj(turn * turn));
    return (branch * root - mach * w.omega) / beta_squared;
}

typedef struct {
    double top, bottom, branch; /* the ends are values of alpha */
    size_t orders, count, evaluations;
    zero_point points[BATCH_ORDERS + 2];
} batch;

typedef struct {
    const plane_function *function;
    const meromorphic *f;
    batch *batches;
    size_t allowance;        /* of evaluations, for each batch */
    const zero_search *told; /* of each order, if all are on the caller's thread; else NULL */
} batch_job;

/* What the walls add to the spacing changes slowly, so it is extrapolated from the last three. */
static lnse_complex expected_shift(const lnse_complex shifts[3], int known)
{
    if (known < 2) {
        return known == 1 ? shifts[0] : 0.0;
    }
    const lnse_complex change = shifts[0] - shifts[1];
    const lnse_complex second = known > 2 ? change - shifts[1] + shifts[2] : 0.0;
    return shifts[0] + change + (abs_sum(second) < 0.5 * abs_sum(change) ? second : 0.0);
}

/* In spacings of the modes. A guess may not stray much past its neighbour, and is given up soon,
 * since the count finds what it misses. A root is the order that was sought if it is nearer to
 * that than to the one above, and its shift is smooth enough to extrapolate if it is small. */
static const double GUESS_STRIDE = 0.3, GUESS_RANGE = 1.5, SAME_ORDER = 0.6, SMOOTH_SHIFT = 0.2;
enum { GUESS_STEPS = 12 };

static lnse_status polish_batch(size_t index, void *context, lnse_report *report)
{
    const batch_job *job = context;
    const plane_function *f = job->function;
    const duct_section *section = &f->d.solver->duct.section;
    batch *run = &job->batches[index];
    lnse_complex shifts[3] = {0.0, 0.0, 0.0};
    int known = -1; /* how many shifts there are; -1 until alpha is that of a mode */
    lnse_complex alpha = run->top + spacing(section, f->w.m, run->top, 1.0);
    lnse_complex above = vscl_uniform_flow_root(section, f->plane, f->w, alpha, run->branch);
    for (size_t order = 0; order < run->orders + 2 && run->evaluations < job->allowance; order++) {
        const double step = spacing(section, f->w.m, creal(alpha), -1.0);
        const lnse_complex plain =
            creal(alpha) - step > 0.5 * fabs(f->w.m) ? alpha - step : fabs(f->w.m);
        if (creal(alpha) < run->bottom + 0.5 * step && known >= 0) {
            break;
        }
        alpha = plain + expected_shift(shifts, known);
        const lnse_complex guess =
            vscl_uniform_flow_root(section, f->plane, f->w, alpha, run->branch);
        const double gap = abs_sum(guess - above);
        const polish_request request = {.guess = guess,
                                        .stride = GUESS_STRIDE * gap,
                                        .range = GUESS_RANGE * gap,
                                        .most_steps = GUESS_STEPS};
        zero_point *point = &run->points[run->count];
        TRY(job->told != NULL ? zeros_report_progress(job->told, report) : LNSE_OK);
        TRY(vscl_zeros_polish(job->f, &request, point, &run->evaluations, report));
        above = guess;
        const lnse_complex found =
            csqrt(core_alpha_squared(section->mach, plane_wave(f->plane, f->w, point->z)));
        if (point->order != 0 && creal(found - plain) < SAME_ORDER * step) {
            shifts[2] = shifts[1];
            shifts[1] = shifts[0];
            shifts[0] = found - plain;
            known = known >= 0 && abs_sum(shifts[0]) < SMOOTH_SHIFT * step ? known + 1 : 0;
            alpha = found;
            above = point->z;
        } else {
            known = gap > 0.0 && creal(alpha) > run->bottom ? -1 : 0;
        }
        run->count += point->order != 0;
    }
    return LNSE_OK;
}

typedef struct {
    size_t count, capacity, modes;
    batch *batches;
} batch_list;

static lnse_status add_order(batch_list *list, bool continues, double alpha, double branch,
                             lnse_report *report)
{
    if (++list->modes > MOST_MODES) {
        return FAIL(report, LNSE_ERROR_LIMIT,
                    "the region holds more than %d modes; take a smaller one", MOST_MODES);
    }
    if (!continues || list->batches[list->count - 1].orders == BATCH_ORDERS) {
        RESERVE(list->batches, list->capacity, list->count + 1);
        list->batches[list->count++] = (batch){.bottom = alpha, .branch = branch};
    }
    list->batches[list->count - 1].top = alpha;
    list->batches[list->count - 1].orders++;
    return LNSE_OK;
}

/* In spacings: how far outside the box modes are still sought, and where the lowest order lies
 * between a hard wall (0 to 1/4) and a soft one (3/4). */
static const double OUTSIDE_ORDERS = 1.5, LOWEST_ORDER = 0.3;

/* Modes just outside the box are worth having too: divided out, they leave its edges smooth. */
static lnse_status plan_batches(const plane_function *f, complex_box box, double branch,
                                batch_list *list, lnse_report *report)
{
    const duct_section *section = &f->d.solver->duct.section;
    const double known = modulus(f->plane == PLANE_K ? f->w.omega : f->w.k);
    /* |alpha| is below |omega| + (1 + M) |k|; the count finds any that this leaves out. */
    const double highest = 1.5 * (box_reach(box) + known);
    const double margin = fmin(box_radius(box), OUTSIDE_ORDERS * PI / (1.0 - section->hub));
    const complex_box near = box_widened(box, margin);
    bool continues = false;
    double alpha = fabs(f->w.m) + LOWEST_ORDER * spacing(section, f->w.m, fabs(f->w.m), 1.0);
    for (int order = 0; order < MOST_ORDERS && alpha < highest; order++) {
        const bool wanted =
            box_holds(near, vscl_uniform_flow_root(section, f->plane, f->w, alpha, branch));
        if (wanted) {
            TRY(add_order(list, continues, alpha, branch, report));
        }
        continues = wanted;
        alpha += spacing(section, f->w.m, alpha, 1.0);
    }
    return LNSE_OK;
}

static lnse_status run_batches(const plane_function *function, const batch_list *list,
                               zero_search *zeros, lnse_report *report)
{
    for (size_t first = 0; first < list->count && !zeros_exhausted(zeros);
         first += BATCHES_AT_ONCE) {
        const size_t count =
            list->count - first < BATCHES_AT_ONCE ? list->count - first : BATCHES_AT_ONCE;
        batch_job job = {function, &zeros->f, list->batches + first,
                         (zeros->budget - zeros->evaluations) / count,
                         zeros->threads == 1 ? zeros : NULL};
        TRY(zeros_report_progress(zeros, report));
        TRY(vscl_parallel_for(count, zeros->threads, polish_batch, &job, report));
        for (size_t i = 0; i < count; i++) {
            zeros->evaluations += job.batches[i].evaluations;
            for (size_t j = 0; j < job.batches[i].count; j++) {
                TRY(vscl_zeros_add(zeros, job.batches[i].points[j], report));
            }
        }
    }
    return LNSE_OK;
}

lnse_status vscl_guess_acoustic_modes(const plane_function *function, complex_box box,
                                      zero_search *zeros, lnse_report *report)
{
    batch_list list = {0};
    lnse_status status = plan_batches(function, box, 1.0, &list, report);
    if (status >= 0) {
        status = plan_batches(function, box, -1.0, &list, report);
    }
    if (status >= 0) {
        status = run_batches(function, &list, zeros, report);
    }
    free(list.batches);
    return status;
}
