#include "section/fd/system.h"

#include "base/memory.h"
#include "numerics/linalg/sparse.h"

#include <string.h>

/* Twelve of the 25 pairs of an equation and an unknown hold a derivative. */
enum { ENTRIES_PER_POINT = FD_UNKNOWNS * FD_UNKNOWNS + 12 * (STENCIL - 1) };

/* The coefficient of each unknown, and of its first two derivatives in r. */
typedef struct {
    lnse_complex of[FD_UNKNOWNS][3];
} equation;

/* H, and the factors that turn T into the perturbations of shear stress and heat flux. */
typedef struct {
    double h, stress, flux;
} transport;

/* Derivatives are in r. */
typedef struct {
    fd_point point;
    double u, du, t, dt;
    transport transport;
} base_point;

/* What the equations at one point are made of. */
typedef struct {
    const base_point *base;
    transport mu, dmu;  /* over Re, and their derivatives */
    lnse_complex s, ik; /* i (omega - U k), and i k */
    double q, n;        /* 1/r and m/r; in a channel, 0 and m */
    double beta;
} point_terms;

static base_point base_point_at(const fd_map *map, size_t index)
{
    const fd_point point = vscl_fd_point(map, index);
    const profile_point p = profile_point_at(map->section->profiles[point.wall], point.y);
    const double du = wall_sense(point.wall) * p.du;
    const double dt = wall_sense(point.wall) * p.dt;
    const transport factors = {p.h, du * p.h_t * (map->section->gamma - 1.0), dt * p.h_t};
    return (base_point){point, p.u, du, p.t, dt, factors};
}

/* The transport factors are differenced on the grid, so that a kink in one is not lost. */
static point_terms terms_at(const section_problem *problem, const base_point base[], size_t index,
                            const fd_stencil *stencil)
{
    const duct_section *section = problem->section;
    const base_point *here = &base[index];
    const transport own = here->transport;
    const double viscosity = section->viscosity;
    point_terms terms = {.base = here,
                         .mu = {viscosity * own.h, viscosity * own.stress, viscosity * own.flux},
                         .s = times_i(problem->w.omega - here->u * problem->w.k),
                         .ik = times_i(problem->w.k),
                         .n = problem->w.m,
                         .beta = section->beta};
    for (size_t j = 0; j < STENCIL; j++) {
        const transport other = base[stencil->first + j].transport;
        const double weight = viscosity * stencil->weights[1][j];
        terms.dmu.h += weight * (other.h - own.h);
        terms.dmu.stress += weight * (other.stress - own.stress);
        terms.dmu.flux += weight * (other.flux - own.flux);
    }
    if (section->geometry != LNSE_GEOMETRY_CHANNEL && here->point.radius > 0.0) {
        terms.q = 1.0 / here->point.radius;
        terms.n *= terms.q;
    }
    return terms;
}

static equation continuity(const point_terms *a, double gamma)
{
    const base_point *b = a->base;
    return (equation){{[FD_P] = {a->s * gamma},
                       [FD_U] = {-a->ik},
                       [FD_V] = {a->q - b->dt / b->t, 1.0},
                       [FD_T] = {-a->s * (gamma - 1.0) / b->t},
                       [FD_W] = {CMPLX(0.0, -a->n)}}};
}

static equation axial_momentum(const point_terms *a)
{
    const double mu = a->mu.h;
    const double grad_div = (1.0 + a->beta) * mu;
    const lnse_complex spread = mu * a->n * a->n - (mu + grad_div) * a->ik * a->ik;
    return (equation){{[FD_P] = {-a->ik},
                       [FD_U] = {a->s / a->base->t + spread, -a->dmu.h - a->q * mu, -mu},
                       [FD_V] = {a->base->du / a->base->t + a->ik * (a->dmu.h + a->q * grad_div),
                                 a->ik * grad_div},
                       [FD_T] = {-a->dmu.stress - a->q * a->mu.stress, -a->mu.stress},
                       [FD_W] = {-times_i(a->ik) * a->n * grad_div}}};
}

static equation radial_momentum(const point_terms *a)
{
    const double mu = a->mu.h;
    const double grad_div = (1.0 + a->beta) * mu;
    const double normal = 2.0 + a->beta;
    const double bulk_slope = a->beta * a->dmu.h;
    const lnse_complex spread = mu * (a->n * a->n - a->ik * a->ik + normal * a->q * a->q);
    return (equation){{[FD_P] = {0.0, 1.0},
                       [FD_U] = {a->ik * bulk_slope, a->ik * grad_div},
                       [FD_V] = {a->s / a->base->t + spread - a->q * bulk_slope,
                                 -normal * (a->dmu.h + a->q * mu), -normal * mu},
                       [FD_T] = {a->ik * a->mu.stress},
                       [FD_W] = {CMPLX(0.0, a->n * (bulk_slope - a->q * (grad_div + 2.0 * mu))),
                                 CMPLX(0.0, a->n * grad_div)}}};
}

static equation azimuthal_momentum(const point_terms *a)
{
    const double mu = a->mu.h;
    const double grad_div = (1.0 + a->beta) * mu;
    const double curved_slope = a->dmu.h + a->q * mu;
    const lnse_complex spread = (mu + grad_div) * a->n * a->n - mu * a->ik * a->ik;
    return (equation){
        {[FD_P] = {CMPLX(0.0, -a->n)},
         [FD_U] = {-times_i(a->ik) * a->n * grad_div},
         [FD_V] = {CMPLX(0.0, a->n * (a->dmu.h + a->q * (grad_div + 2.0 * mu))),
                   CMPLX(0.0, a->n * grad_div)},
         [FD_W] = {a->s / a->base->t + spread + a->q * curved_slope, -curved_slope, -mu}}};
}

static equation energy(const point_terms *a, const duct_section *section)
{
    const base_point *b = a->base;
    const double dissipation = 2.0 * a->mu.h * b->du;
    const lnse_complex conduction =
        a->mu.h * (a->n * a->n - a->ik * a->ik) - a->dmu.flux - a->q * a->mu.flux;
    return (equation){{[FD_P] = {-a->s},
                       [FD_U] = {0.0, -dissipation},
                       [FD_V] = {b->dt / (b->t * (section->gamma - 1.0)) + a->ik * dissipation},
                       [FD_T] = {a->s / b->t - b->du * a->mu.stress + conduction / section->prandtl,
                                 -(a->dmu.h + a->q * a->mu.h + a->mu.flux) / section->prandtl,
                                 -a->mu.h / section->prandtl}}};
}

/* The regularity conditions of the paper's last appendix. */
static void axis_conditions(const point_terms *a, double m, equation rows[FD_UNKNOWNS])
{
    const double normal = (2.0 + a->beta) * a->mu.h;
    const int order = m == 0.0 ? 1 : 0;
    memset(rows, 0, FD_UNKNOWNS * sizeof *rows);
    rows[FD_P].of[FD_P][order] = 1.0;
    rows[FD_P].of[FD_V][order + 1] = -normal * (m == 0.0 ? 1.5 : 0.5 * (4.0 - m * m));
    rows[FD_U].of[FD_U][order] = 1.0;
    rows[FD_T].of[FD_T][order] = 1.0;
    rows[FD_V].of[FD_V][0] = 1.0;
    rows[FD_V].of[FD_W][0] = CMPLX(0.0, -m);
    rows[FD_W].of[FD_W][1] = 1.0;
    rows[FD_W].of[FD_V][1] = CMPLX(0.0, 0.5 * m);
}

/* No slip and no change of temperature; continuity still holds. The row of the radial momentum
 * sets p on the wall whose response is wanted, and the impedance on the other. */
static void wall_conditions(const section_problem *problem, lnse_wall wall,
                            equation rows[FD_UNKNOWNS])
{
    memset(&rows[FD_U], 0, (FD_UNKNOWNS - FD_U) * sizeof *rows);
    rows[FD_U].of[FD_U][0] = 1.0;
    rows[FD_T].of[FD_T][0] = 1.0;
    rows[FD_W].of[FD_W][0] = 1.0;
    rows[FD_V].of[FD_P][0] = wall == problem->wall ? 1.0 : problem->start.v;
    rows[FD_V].of[FD_V][0] = wall == problem->wall ? 0.0 : wall_sense(wall) * problem->start.p;
}

static void append_row(sparse_matrix *matrix, const equation *row, size_t unknowns, size_t index,
                       const fd_stencil *stencil)
{
    int end = matrix->row_starts[matrix->size];
    for (size_t j = 0; j < STENCIL; j++) {
        const size_t point = stencil->first + j;
        for (size_t v = 0; v < unknowns; v++) {
            const lnse_complex *c = row->of[v];
            const int column = (int)(point * unknowns + v);
            const lnse_complex value = (point == index ? c[0] : 0.0) +
                                       c[1] * stencil->weights[1][j] +
                                       c[2] * stencil->weights[2][j];
            if (value != 0.0 || column == matrix->size) {
                matrix->columns[end] = column;
                matrix->values[end++] = value;
            }
        }
    }
    matrix->row_starts[++matrix->size] = end;
}

static void assemble(const section_problem *problem, const fd_map *map, const base_point base[],
                     sparse_matrix *matrix)
{
    const duct_section *section = problem->section;
    const size_t unknowns = fd_unknown_count(problem->w);
    matrix->row_starts[0] = 0;
    for (size_t i = 0; i < map->count; i++) {
        const fd_stencil stencil = vscl_fd_stencil(map, i, &base[i].point);
        const point_terms terms = terms_at(problem, base, i, &stencil);
        equation rows[FD_UNKNOWNS] = {[FD_P] = continuity(&terms, section->gamma),
                                      [FD_U] = axial_momentum(&terms),
                                      [FD_V] = radial_momentum(&terms),
                                      [FD_T] = energy(&terms, section),
                                      [FD_W] = azimuthal_momentum(&terms)};
        if (i == 0 && section_wall_count(section) == 1) {
            axis_conditions(&terms, problem->w.m, rows);
        } else if (i == 0 || i + 1 == map->count) {
            wall_conditions(problem, base[i].point.wall, rows);
        }
        for (size_t e = 0; e < unknowns; e++) {
            append_row(matrix, &rows[e], unknowns, i, &stencil);
        }
    }
}

lnse_status vscl_fd_system_solve(const section_problem *problem, const fd_map *map,
                                 lnse_complex solution[], lnse_report *report)
{
    const size_t unknowns = fd_unknown_count(problem->w);
    const size_t size = map->count * unknowns;
    const size_t entries = map->count * ENTRIES_PER_POINT;
    base_point *base = vscl_allocate_raw(map->count, sizeof *base, report);
    sparse_matrix matrix = {.row_starts = vscl_allocate_raw(size + 1, sizeof(int), report),
                            .columns = vscl_allocate_raw(entries, sizeof(int), report),
                            .values = vscl_allocate_raw(entries, sizeof(lnse_complex), report)};
    lnse_status status = LNSE_ERROR_MEMORY;
    if (base != NULL && matrix.row_starts != NULL && matrix.columns != NULL &&
        matrix.values != NULL) {
        for (size_t i = 0; i < map->count; i++) {
            base[i] = base_point_at(map, i);
        }
        assemble(problem, map, base, &matrix);
        memset(solution, 0, size * sizeof *solution);
        solution[(problem->wall == LNSE_WALL_OUTER ? size - unknowns : 0) + FD_V] = 1.0;
        status = vscl_sparse_solve(&matrix, solution, report);
    }
    free(base);
    free(matrix.row_starts);
    free(matrix.columns);
    free(matrix.values);
    return status;
}
