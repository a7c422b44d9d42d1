#include "elements/element.h"

#include "numerics/linalg/dense.h"

#include <stdint.h>
#include <string.h>

enum { MAX_COLUMNS = (NODAL_FIELDS + 1) * MAX_DEGREE + SOLUTIONS };

void vscl_element_flow(const duct_section *section, const element_rule *rule, element_extent extent,
                       element_flow *flow)
{
    const size_t n = rule->degree;
    const double half = 0.5 * (extent.to - extent.from);
    const double sense = half > 0.0 ? 1.0 : -1.0;
    const wall_profile *profile = section->profiles[extent.wall];
    double y[MAX_NODES];
    for (size_t i = 0; i <= n; i++) {
        y[i] = i == n ? extent.to : extent.from + half * (1.0 + rule->nodes[i]);
        flow->metric[i] = metric_at(section, extent.wall, y[i]);
    }
    /* A slope may jump between elements, so each looks at its own side. */
    y[0] *= 1.0 + sense * 2.0 * DBL_EPSILON;
    y[n] *= 1.0 - sense * 2.0 * DBL_EPSILON;
    vscl_profile_at(profile, n + 1, y, flow->flow);
    for (size_t i = 0; i <= n; i++) {
        flow->flow[i].du *= sense;
        flow->flow[i].dt *= sense;
    }
    flow->half_length = fabs(half);
    flow->metric_slope = metric_slope(section) * wall_sense(extent.wall) * sense;
}

size_t vscl_element_work(size_t degree)
{
    const size_t size = (NODAL_FIELDS + 1) * degree;
    return 2 * dense_stride(size) * (size + SOLUTIONS) + DENSE_LANES;
}

/* The rows are the equations at all nodes but the last, then mass tested with each polynomial. The
 * columns past the unknowns hold u, T and w at the last node, and v at the first. */
typedef struct {
    size_t degree, size, stride;
    bool swirl;
    double *entries;
    double scale; /* of the nodal equations, which brings them to the size of the mass rows */
    lnse_complex last[MAX_COLUMNS][NODAL_FIELDS]; /* the equations of the last node, unscaled */
} element_matrix;

static ALWAYS_INLINE size_t offset_of(const element_matrix *a, int field)
{
    return a->degree * (size_t)(field > SWIRL && !a->swirl ? field - 1 : field);
}

static ALWAYS_INLINE size_t column_of(const element_matrix *a, int field, size_t node)
{
    if (node == (field == NORMAL ? 0 : a->degree)) {
        return a->size + (size_t)field;
    }
    return offset_of(a, field) + node - (field == NORMAL);
}

static ALWAYS_INLINE double *column_start(const element_matrix *a, size_t column)
{
    return a->entries + 2 * column * a->stride;
}

static ALWAYS_INLINE lnse_complex entry(const element_matrix *a, size_t row, size_t column)
{
    return CMPLX(column_start(a, column)[row], column_start(a, column)[a->stride + row]);
}

static ALWAYS_INLINE void add_to_entry(element_matrix *a, size_t row, size_t column,
                                       lnse_complex value)
{
    column_start(a, column)[row] += creal(value);
    column_start(a, column)[a->stride + row] += cimag(value);
}

/* The integrals that hold no more of the flow than the viscosity and the radius. */
typedef struct {
    double stiffness[MAX_NODES][MAX_NODES];  /* of mu f_i' f_j' */
    double divergence[MAX_NODES][MAX_NODES]; /* [j][l]: of f_j' P_l */
    double gradient[MAX_NODES][MAX_NODES];   /* its transpose */
} element_integrals;

/* sum[i] = the sum over the nodes q of left[q] weight[q] right[q][i]. */
static ALWAYS_INLINE void integrate(size_t degree, const double left[], const double weight[],
                                    const double right[][MAX_NODES], double *restrict sum)
{
    double total[MAX_NODES] = {0.0};
    for (size_t q = 0; q <= degree; q++) {
        const double factor = left[q] * weight[q];
        VECTOR_LOOP
        for (size_t i = 0; i < degree; i++) {
            total[i] += factor * right[q][i];
        }
        total[degree] += factor * right[q][degree];
    }
    memcpy(sum, total, (degree + 1) * sizeof *sum);
}

static ALWAYS_INLINE lnse_complex at_node(const nodal *values, size_t i)
{
    return CMPLX(values->re[i], values->im[i]);
}

/* One equation, tested at node i, of the polynomial of node j in one field. */
static ALWAYS_INLINE double nodal_term(const element_rule *rule, const double *source,
                                       const double *source_slope, const double *flux, int equation,
                                       int field, size_t i, size_t j)
{
    double sum = source[j] * rule->unit[j][i];
    if (HAS_SOURCE_SLOPE[equation][field]) {
        sum += source_slope[i] * rule->slope[j][i];
    }
    return HAS_FLUX[equation][field] ? sum + flux[j] * rule->slope_at[j][i] : sum;
}

static ALWAYS_INLINE void assemble_block(element_matrix *a, const element_rule *rule,
                                         const weak_form *form, const element_integrals *integrals,
                                         int equation, int field)
{
    const nodal *source = &form->source[equation][field];
    const nodal *source_slope = &form->source_slope[equation][field];
    const nodal *flux = &form->flux[equation][field];
    const size_t n = a->degree;
    const double scale = a->scale;
    for (size_t j = 0; j <= n; j++) {
        const size_t column = column_of(a, field, j);
        const double *stiffness = integrals->stiffness[j];
        const double diffusivity = equation == field ? form->diffusivity[field] : 0.0;
        double *restrict re = column_start(a, column) + offset_of(a, equation);
        VECTOR_LOOP
        for (size_t i = 0; i < n; i++) {
            re[i] = scale * (nodal_term(rule, source->re, source_slope->re, flux->re, equation,
                                        field, i, j) +
                             diffusivity * stiffness[i]);
            re[a->stride + i] = scale * nodal_term(rule, source->im, source_slope->im, flux->im,
                                                   equation, field, i, j);
        }
        a->last[column][equation] =
            CMPLX(nodal_term(rule, source->re, source_slope->re, flux->re, equation, field, n, j) +
                      diffusivity * stiffness[n],
                  nodal_term(rule, source->im, source_slope->im, flux->im, equation, field, n, j));
    }
}

/* The field's part in the mass equation, and the pressure's part in the field's equation. */
static ALWAYS_INLINE void assemble_coupling(element_matrix *a, const element_rule *rule,
                                            const weak_form *form,
                                            const element_integrals *integrals, int field)
{
    const size_t n = a->degree;
    const double normal = field == NORMAL;
    const double scale = a->scale;
    const nodal *mass = &form->source[PRESSURE][field];
    const nodal *force = &form->source[field][PRESSURE];
    for (size_t j = 0; j <= n; j++) {
        double *restrict re = column_start(a, column_of(a, field, j)) + offset_of(a, PRESSURE);
        VECTOR_LOOP
        for (size_t l = 0; l < n; l++) {
            re[l] = mass->re[j] * rule->legendre_at[j][l] + normal * integrals->divergence[j][l];
            re[a->stride + l] = mass->im[j] * rule->legendre_at[j][l];
        }
    }
    for (size_t l = 0; l < n; l++) {
        const size_t column = offset_of(a, PRESSURE) + l;
        double *restrict re = column_start(a, column) + offset_of(a, field);
        VECTOR_LOOP
        for (size_t i = 0; i < n; i++) {
            re[i] =
                scale * (force->re[i] * rule->legendre[l][i] - normal * integrals->gradient[l][i]);
            re[a->stride + i] = scale * force->im[i] * rule->legendre[l][i];
        }
        a->last[column][field] = at_node(force, n) - normal * integrals->gradient[l][n];
    }
}

static ALWAYS_INLINE void assemble(element_matrix *a, const element_rule *rule,
                                   const weak_form *form)
{
    const size_t n = a->degree;
    const nodal *compression = &form->source[PRESSURE][PRESSURE];
    element_integrals integrals;
    for (size_t j = 0; j <= n; j++) {
        integrate(n, rule->slope[j], form->diffusion, rule->slope_at, integrals.stiffness[j]);
        integrate(n, rule->slope[j], form->area, rule->legendre_at, integrals.divergence[j]);
        integrate(n, rule->legendre[j], form->area, rule->slope_at, integrals.gradient[j]);
    }
    double inertia = 0.0;
    for (size_t i = 0; i <= n; i++) {
        inertia += abs_sum(at_node(&form->source[NORMAL][NORMAL], i));
    }
    a->scale = 1.0 / (inertia / (double)n + integrals.stiffness[n / 2][n / 2]);
    UNROLLED
    for (int field = 0; field < NODAL_FIELDS; field++) {
        if (field == SWIRL && !a->swirl) {
            continue;
        }
        UNROLLED
        for (int equation = 0; equation < NODAL_FIELDS; equation++) {
            if (equation != SWIRL || a->swirl) {
                assemble_block(a, rule, form, &integrals, equation, field);
            }
        }
        assemble_coupling(a, rule, form, &integrals, field);
    }
    for (size_t l = 0; l < n; l++) {
        double *column = column_start(a, offset_of(a, PRESSURE) + l) + offset_of(a, PRESSURE);
        double sum[MAX_NODES];
        integrate(n, rule->legendre[l], compression->re, rule->legendre_at, sum);
        memcpy(column, sum, n * sizeof *sum);
        integrate(n, rule->legendre[l], compression->im, rule->legendre_at, sum);
        memcpy(column + a->stride, sum, n * sizeof *sum);
    }
}

static ALWAYS_INLINE size_t amplitude_column(const element_matrix *a)
{
    return a->size + NORMAL;
}

/* Replaces a row by: the unknown of `column` equals `value` times the amplitude. */
static ALWAYS_INLINE void constrain(element_matrix *a, size_t row, size_t column,
                                    lnse_complex value)
{
    for (size_t c = 0; c < a->size + SOLUTIONS; c++) {
        column_start(a, c)[row] = column_start(a, c)[a->stride + row] = 0.0;
    }
    add_to_entry(a, row, column, 1.0);
    add_to_entry(a, row, amplitude_column(a), -value);
}

/* On the axis, m = 0 leaves u and T free, |m| = 1 leaves v with w = -i m v, and all else is 0. The
 * amplitude is that v, or else the element's mean pressure. */
static ALWAYS_INLINE void apply_axis(element_matrix *a, double m)
{
    const size_t v_row = offset_of(a, NORMAL);
    if (fabs(m) == 1.0) {
        for (size_t c = 0; c < a->size + SOLUTIONS; c++) {
            add_to_entry(a, v_row, c, m * times_i(entry(a, offset_of(a, SWIRL), c)));
        }
    } else {
        constrain(a, v_row, offset_of(a, PRESSURE), 1.0);
    }
    for (int field = 0; field < NORMAL && a->swirl; field++) {
        const bool turns = field == SWIRL && fabs(m) == 1.0;
        constrain(a, offset_of(a, field), offset_of(a, field), turns ? CMPLX(0.0, -m) : 0.0);
    }
}

/* target = keep target + factor source */
static ALWAYS_INLINE void combine_columns(const element_matrix *a, double *target, double keep,
                                          const double *source, lnse_complex factor)
{
    VECTOR_LOOP
    for (size_t i = 0; i < a->stride; i++) {
        const double re = source[i];
        const double im = source[a->stride + i];
        target[i] = keep * target[i] + creal(factor) * re - cimag(factor) * im;
        target[a->stride + i] =
            keep * target[a->stride + i] + creal(factor) * im + cimag(factor) * re;
    }
}

/* Expresses v and the fluxes at the first node by u, T and w there and by the amplitude. */
static ALWAYS_INLINE void apply_complement(element_matrix *a, const schur_complement *behind,
                                           double metric)
{
    double *first_v = column_start(a, amplitude_column(a));
    const int viscous = a->swirl ? NORMAL : SWIRL;
    for (int s = 0; s < viscous; s++) {
        combine_columns(a, column_start(a, offset_of(a, s)), 1.0, first_v, behind->v[s]);
    }
    combine_columns(a, first_v, 0.0, first_v, behind->v[NORMAL]);
    for (int field = 0; field < NODAL_FIELDS; field++) {
        for (int s = 0; s < SOLUTIONS && (a->swirl || field != SWIRL); s++) {
            if (s != SWIRL || a->swirl) {
                add_to_entry(a, offset_of(a, field),
                             s == NORMAL ? amplitude_column(a) : offset_of(a, s),
                             a->scale * metric * behind->flux[field][s]);
            }
        }
    }
    for (int field = 0; field < viscous && behind->kind == START_ON_WALL; field++) {
        constrain(a, offset_of(a, field), offset_of(a, field), 0.0);
    }
}

/* The equations of the last node, which the system left out, give the fluxes there. */
static ALWAYS_INLINE void advance_complement(const element_matrix *a, double metric,
                                             lnse_complex solutions[][SOLUTIONS],
                                             schur_complement *marching)
{
    enum { PARTS = 2 * SOLUTIONS };
    for (int s = 0; s < SOLUTIONS; s++) {
        solutions[a->size][s] = s == NORMAL ? marching->v[NORMAL] : 0.0;
        for (int field = 0; field < (a->swirl ? NORMAL : SWIRL); field++) {
            solutions[a->size][s] += marching->v[field] * solutions[offset_of(a, field)][s];
        }
    }
    double by_re[NODAL_FIELDS][PARTS] = {{0.0}};
    double by_im[NODAL_FIELDS][PARTS] = {{0.0}};
    for (size_t unknown = 0; unknown <= a->size; unknown++) {
        const lnse_complex *row = a->last[unknown < a->size ? unknown : amplitude_column(a)];
        const double *parts = (const double *)solutions[unknown];
        UNROLLED
        for (int field = 0; field < NODAL_FIELDS; field++) {
            VECTOR_LOOP
            for (size_t i = 0; i < PARTS; i++) {
                by_re[field][i] += creal(row[field]) * parts[i];
                by_im[field][i] += cimag(row[field]) * parts[i];
            }
        }
    }
    marching->kind = START_IN_FLUID;
    for (size_t s = 0; s < SOLUTIONS; s++) {
        marching->v[s] = solutions[offset_of(a, PRESSURE) - 1][s];
        for (int field = 0; field < NODAL_FIELDS; field++) {
            const lnse_complex sum = CMPLX(by_re[field][2 * s] - by_im[field][2 * s + 1],
                                           by_re[field][2 * s + 1] + by_im[field][2 * s]);
            marching->flux[field][s] =
                (sum + (s == NORMAL ? 0.0 : a->last[a->size + s][field])) * (1.0 / metric);
        }
    }
}

typedef struct {
    const wave_medium *medium;
    const element_rule *rule;
    const element_flow *flow;
    schur_complement *marching;
    double *entries;
    lnse_complex (*solutions)[SOLUTIONS];
} element_task;

static ALWAYS_INLINE bool condense_sized(element_task task, size_t degree, bool swirl)
{
    element_matrix a;
    a.degree = degree;
    a.swirl = swirl;
    a.size = offset_of(&a, PRESSURE + 1);
    a.stride = dense_stride(a.size);
    a.entries = task.entries;
    if (!swirl || a.stride != a.size) {
        /* Otherwise assembly sets every entry. */
        memset(a.entries, 0, 2 * a.stride * (a.size + SOLUTIONS) * sizeof *a.entries);
        memset(a.last, 0, (a.size + SOLUTIONS) * sizeof *a.last);
    }
    weak_form form;
    form_equations(task.medium, task.rule, task.flow, degree, &form);
    assemble(&a, task.rule, &form);
    apply_complement(&a, task.marching, task.flow->metric[0]);
    if (task.marching->kind == START_ON_AXIS) {
        apply_axis(&a, task.medium->w.m);
    }
    double *sides = column_start(&a, a.size);
    VECTOR_LOOP
    for (size_t i = 0; i < 2 * a.stride * SOLUTIONS; i++) {
        sides[i] = -sides[i];
    }
    if (!vscl_dense_solve(task.medium->simd, (dense_system){a.size, SOLUTIONS, a.entries},
                          task.solutions[0])) {
        return false;
    }
    advance_complement(&a, task.flow->metric[degree], task.solutions, task.marching);
    return true;
}

/* With the usual sizes as constants, each block of a column is one vector. */
static ALWAYS_INLINE bool condense(element_task task)
{
    const bool swirl = task.medium->w.m != 0.0;
    if (task.rule->degree != BASE_DEGREE) {
        return condense_sized(task, task.rule->degree, swirl);
    }
    return swirl ? condense_sized(task, BASE_DEGREE, true)
                 : condense_sized(task, BASE_DEGREE, false);
}

#define CONDENSE(target, name)                                                                     \
    target static bool name(element_task task)                                                     \
    {                                                                                              \
        return condense(task);                                                                     \
    }

CONDENSE(, condense_portable)
#ifdef SIMD_X86
CONDENSE(TARGET_AVX2, condense_avx2)
CONDENSE(TARGET_AVX512, condense_avx512)
#endif

bool vscl_element_condense(const wave_medium *medium, const element_rule *rule,
                           const element_flow *flow, schur_complement *marching, double *work,
                           lnse_complex solutions[][SOLUTIONS])
{
    double *aligned = work + (DENSE_LANES - (uintptr_t)work / sizeof *work % DENSE_LANES);
    const element_task task = {medium, rule, flow, marching, aligned, solutions};
    return SIMD_CHOICE(medium->simd, condense)(task);
}
