/* The boundary-layer equations on WIDTH elements at once. Included once an instruction set.
 *
 * An element's unknowns are (u, t) at each node and last the flux that enters it; its last row
 * gives the flux that leaves. */

typedef struct {
    REAL half; /* of the width */
    REAL rho[MAX_NODES], du[MAX_NODES], dt[MAX_NODES], h[MAX_NODES], h_t[MAX_NODES];
    PACK i_sigma[MAX_NODES];
    PACK outflow[MAX_NODES][2]; /* the flux's slope, for each unit of u and of t */
    PACK x[FORCING_COUNT][2 * MAX_NODES + 1], flux[FORCING_COUNT][MAX_NODES];
    PACK w[MAX_NODES], dp_dy[MAX_NODES];
    PACK stress[MAX_NODES][2]; /* the leading order's shear stress and heat flux */
    PACK *matrix, *w_matrix;
} KERNEL(group);

#define GROUP KERNEL(group)

/* Lanes past the last element repeat it. */
TARGET static void KERNEL(sample)(const viscous_problem *problem, size_t first, GROUP *g)
{
    const lobatto_rule *rule = problem->rule;
    const int count = rule->degree + 1;
    const size_t left = problem->mesh.count - first;
    const size_t used = left < WIDTH ? left : WIDTH;
    profile_point points[WIDTH * MAX_NODES];
    sample_profile(problem, first, used, points);
    REAL u[MAX_NODES];
    for (size_t lane = 0; lane < WIDTH; lane++) {
        const size_t e = lane < used ? lane : used - 1;
        g->half[lane] = 0.5 * (problem->mesh.y[first + e + 1] - problem->mesh.y[first + e]);
        const profile_point *p = points + e * (size_t)count;
        for (int j = 0; j < count; j++) {
            u[j][lane] = p[j].u;
            g->rho[j][lane] = p[j].t;
            g->du[j][lane] = p[j].du;
            g->dt[j][lane] = p[j].dt;
            g->h[j][lane] = p[j].h;
            g->h_t[j][lane] = p[j].h_t;
        }
    }
    const PACK i_omega = KERNEL(spread)(times_i(problem->w.omega));
    const PACK minus_ik = KERNEL(spread)(-times_i(problem->w.k));
    for (int j = 0; j < count; j++) {
        g->rho[j] = 1.0 / g->rho[j];
        g->h[j] *= problem->layer->viscosity;
        g->h_t[j] *= problem->layer->viscosity;
        g->i_sigma[j] = KERNEL(plus)(i_omega, minus_ik, u[j]);
        g->outflow[j][0] = KERNEL(scaled)(minus_ik, g->rho[j]);
        g->outflow[j][1] = KERNEL(scaled)(g->i_sigma[j], -g->rho[j] * g->rho[j]);
    }
}

/* One row of the matrix of -(H f')'. */
INLINE void KERNEL(diffusion)(const lobatto_rule *rule, const GROUP *g, int i, REAL row[])
{
    const int count = rule->degree + 1;
    const REAL rate = 1.0 / g->half;
    REAL factors[MAX_NODES];
    for (int q = 0; q < count; q++) {
        factors[q] = rule->weights[q] * rule->derivative[q][i] * rate * g->h[q];
    }
    for (int j = 0; j < count; j++) {
        REAL sum = {0};
        for (int q = 0; q < count; q++) {
            sum += factors[q] * rule->derivative[q][j];
        }
        row[j] = sum;
    }
}

/* The rows of axial momentum, of energy and, if wanted, of spanwise momentum at one node. */
INLINE void KERNEL(assemble_node)(const viscous_problem *problem, GROUP *g, int i, bool with_w)
{
    const lobatto_rule *rule = problem->rule;
    const ptrdiff_t count = rule->degree + 1;
    const duct_section *section = &problem->layer->duct.section;
    const double conduction = 1.0 / section->prandtl;
    PACK *momentum = g->matrix + 2 * i * (2 * count + 1);
    PACK *energy = momentum + 2 * count + 1;
    REAL diffusion[MAX_NODES];
    KERNEL(diffusion)(rule, g, i, diffusion);
    const REAL mass = rule->weights[i] * g->half;
    const REAL gradients[2] = {-mass * g->du[i], -mass * g->dt[i]};
    const REAL heating = (1.0 - section->gamma) * rule->weights[i] * g->du[i];
    for (ptrdiff_t j = 0; j < count; j++) {
        const REAL reach = rule->integral[i][j] * g->half;
        const REAL thinning = rule->weights[j] * rule->derivative[j][i] * g->h_t[j];
        PACK entries[2][2];
        for (int c = 0; c < 2; c++) {
            entries[0][c] = KERNEL(scaled)(g->outflow[j][c], gradients[0] * reach);
            entries[1][c] = KERNEL(scaled)(g->outflow[j][c], gradients[1] * reach);
        }
        entries[0][0].re += diffusion[j];
        entries[0][1].re += thinning * g->du[j];
        entries[1][0].re += 2.0 * rule->derivative[i][j] * heating * g->h[i];
        entries[1][1].re += conduction * (diffusion[j] + thinning * g->dt[j]);
        for (int c = 0; c < 2; c++) {
            momentum[2 * j + c] = entries[0][c];
            energy[2 * j + c] = entries[1][c];
        }
    }
    const REAL inertia = mass * g->rho[i];
    momentum[2 * i] = KERNEL(plus)(momentum[2 * i], g->i_sigma[i], inertia);
    energy[2 * i + 1] = KERNEL(plus)(energy[2 * i + 1], g->i_sigma[i], inertia);
    energy[2 * i + 1].re += heating * g->half * g->du[i] * g->h_t[i];
    momentum[2 * count] = (PACK){gradients[0], {0}};
    energy[2 * count] = (PACK){gradients[1], {0}};
    if (with_w) {
        PACK *row = g->w_matrix + i * count;
        for (ptrdiff_t j = 0; j < count; j++) {
            row[j] = (PACK){diffusion[j], {0}};
        }
        row[i] = KERNEL(plus)(row[i], g->i_sigma[i], inertia);
        g->w[i] = (PACK){{0}, -spanwise(problem) * mass};
    }
}

TARGET static void KERNEL(factor)(const viscous_problem *problem, GROUP *g, bool with_w)
{
    const ptrdiff_t count = problem->rule->degree + 1;
    PACK *last = g->matrix + 2 * count * (2 * count + 1);
    for (int i = 0; i < count; i++) {
        KERNEL(assemble_node)(problem, g, i, with_w);
        for (int c = 0; c < 2; c++) {
            last[2 * i + c] = KERNEL(scaled)(g->outflow[i][c], problem->rule->weights[i] * g->half);
        }
    }
    last[2 * count] = KERNEL(spread)(1.0);
    KERNEL(condense)(g->matrix, 2 * count + 1, 2 * count - 4);
    if (with_w) {
        KERNEL(condense)(g->w_matrix, count, count - 2);
        KERNEL(condense_load)(g->w_matrix, count, count - 2, g->w);
    }
}

/* The sources of momentum, energy and mass at one node. */
INLINE void KERNEL(sources)(const viscous_problem *problem, const GROUP *g, forcing by, int i,
                            PACK sources[3])
{
    if (by == BY_CURVATURE) {
        const REAL curvature = problem->layer->curvature + (REAL){0};
        sources[0] = KERNEL(scaled)(g->stress[i][0], -curvature);
        sources[1] = KERNEL(scaled)(g->stress[i][1], -curvature);
        sources[2] = KERNEL(scaled)(g->flux[BY_VELOCITY][i], curvature);
        return;
    }
    const REAL gamma = problem->layer->duct.section.gamma + (REAL){0};
    sources[0] = KERNEL(spread)(times_i(problem->w.k));
    sources[1] = KERNEL(scaled)(g->i_sigma[i], gamma - 1.0);
    sources[2] = KERNEL(scaled)(g->i_sigma[i], gamma * g->rho[i]);
    if (spanwise(problem) != 0.0) {
        sources[2] = KERNEL(plus)(sources[2], (PACK){g->w[i].im, -g->w[i].re},
                                  spanwise(problem) * g->rho[i]);
    }
}

/* Leaves the condensed load in x, and the flux of the sources alone in flux. */
TARGET static void KERNEL(load)(const viscous_problem *problem, GROUP *g, forcing by)
{
    const lobatto_rule *rule = problem->rule;
    const int count = rule->degree + 1;
    PACK *f = g->x[by];
    PACK *flux = g->flux[by];
    if (by == BY_VELOCITY) {
        memset(f, 0, (size_t)(2 * count + 1) * sizeof *f);
        memset(flux, 0, (size_t)count * sizeof *flux);
        return;
    }
    PACK sources[MAX_NODES][3];
    for (int i = 0; i < count; i++) {
        KERNEL(sources)(problem, g, by, i, sources[i]);
    }
    for (ptrdiff_t i = 0; i < count; i++) {
        const REAL mass = -rule->weights[i] * g->half;
        flux[i] = KERNEL(scaled)(KERNEL(dot)(count, rule->integral[i], &sources[0][2], 3), g->half);
        f[2 * i] = KERNEL(scaled)(KERNEL(plus)(sources[i][0], flux[i], g->du[i]), mass);
        f[2 * i + 1] = KERNEL(scaled)(KERNEL(plus)(sources[i][1], flux[i], g->dt[i]), mass);
    }
    f[2 * (ptrdiff_t)count] = flux[count - 1];
    KERNEL(condense_load)(g->matrix, 2 * count + 1, 2 * count - 4, f);
}

/* Completes the flux at every node, once u and t are known there. */
TARGET static void KERNEL(integrate_flux)(const lobatto_rule *rule, GROUP *g, forcing by)
{
    const int count = rule->degree + 1;
    const PACK *x = g->x[by];
    const PACK zero = {{0}, {0}};
    PACK gains[MAX_NODES];
    for (ptrdiff_t j = 0; j < count; j++) {
        gains[j] = KERNEL(less)(KERNEL(less)(zero, g->outflow[j][0], x[2 * j]), g->outflow[j][1],
                                x[2 * j + 1]);
    }
    for (int i = 0; i < count; i++) {
        const PACK start = KERNEL(plus)(g->flux[by][i], x[2 * (ptrdiff_t)count], 1.0 + zero.re);
        g->flux[by][i] =
            KERNEL(plus)(start, KERNEL(dot)(count, rule->integral[i], gains, 1), -g->half);
    }
}

/* The leading order's stresses and dp/dy. Gives the integral of that over each element. */
INLINE PACK KERNEL(find_dp_dy)(const viscous_problem *problem, GROUP *g)
{
    const lobatto_rule *rule = problem->rule;
    const int count = rule->degree + 1;
    const PACK *x = g->x[BY_VELOCITY];
    const PACK ik = KERNEL(spread)(times_i(problem->w.k));
    const REAL rate = 1.0 / g->half;
    for (ptrdiff_t i = 0; i < count; i++) {
        for (int c = 0; c < 2; c++) {
            const double factor = c == 0 ? 1.0 : 1.0 / problem->layer->duct.section.prandtl;
            const PACK slope = KERNEL(dot)(count, rule->derivative[i], x + c, 2);
            g->stress[i][c] =
                KERNEL(plus)(KERNEL(scaled)(slope, factor * rate * g->h[i]), x[2 * i + 1],
                             factor * g->h_t[i] * (c == 0 ? g->du[i] : g->dt[i]));
        }
        g->dp_dy[i] = KERNEL(less)(KERNEL(product)(g->i_sigma[i], g->flux[BY_VELOCITY][i]), ik,
                                  g->stress[i][0]);
    }
    return KERNEL(scaled)(KERNEL(dot)(count, rule->weights, g->dp_dy, 1), g->half);
}

/* The squares of a field's Legendre tail, and of its size. */
INLINE void KERNEL(add_tail)(const lobatto_rule *rule, const PACK values[], ptrdiff_t stride,
                             double weight, REAL *tail, REAL *size)
{
    const int n = rule->degree;
    *tail +=
        weight *
        (KERNEL(square)(KERNEL(dot)(n + 1, rule->analysis[n], values, stride)) +
         TAIL_SHARE * KERNEL(square)(KERNEL(dot)(n + 1, rule->analysis[n - 1], values, stride)));
    *size +=
        weight * (KERNEL(square)(values[(n - 1) * stride]) + KERNEL(square)(values[n * stride]));
}
