/* One solve of the boundary-layer equations: the block Thomas algorithm that joins the condensed
 * elements, from the far field to the wall and back, and the kernels for each instruction set. */
#include "base/memory.h"
#include "layer/viscous/viscous.h"

#include <stdint.h>
#include <string.h>

/* The weight of the last Legendre coefficient but one, in case the last happens to vanish: the
 * square of the usual decay from one to the next. */
#define TAIL_SHARE 0.02

/* An element's border: (u, t) at its near end, (u, t) at its far end, and the flux. */
enum { NEAR = 0, FAR = 2, FLUX = 4, BORDER };

typedef struct {
    lnse_complex matrix[BORDER][BORDER];
    lnse_complex border[BORDER]; /* the load, and then the solution */
    /* With all that lies beyond, (u, t) at the far end is -(step (u, t, flux) + shift). */
    lnse_complex inverse[2][2], by_flux[2], step[2][3], shift[2];
    lnse_complex spanwise[2][2];
    double tail; /* squared, times the half-width */
} element_link;

static const int ENTERING[3] = {NEAR, NEAR + 1, FLUX};

static ALWAYS_INLINE double spanwise(const viscous_problem *problem)
{
    return problem->w.m * problem->layer->m_scale;
}

/* The stress and the heat flux that the core asks of each unit of u and of t. */
static ALWAYS_INLINE lnse_complex far_stiffness(const viscous_problem *problem, int c)
{
    const lnse_layer *layer = problem->layer;
    return problem->rates[c] * (layer->viscosity / (c == 0 ? 1.0 : layer->duct.section.prandtl));
}

static ALWAYS_INLINE void sample_profile(const viscous_problem *problem, size_t first, size_t count,
                                         profile_point points[])
{
    const lobatto_rule *rule = problem->rule;
    double y[8 * MAX_NODES];
    double *next = y;
    for (const double *end = problem->mesh.y + first; end < problem->mesh.y + first + count;
         end++) {
        for (int j = 0; j + 1 < rule->degree; j++) {
            *next++ = end[0] + 0.5 * (end[1] - end[0]) * (1.0 + rule->nodes[j]);
        }
        *next++ = end[0] * (1.0 + DBL_EPSILON); /* a kink belongs to the element before it */
        *next++ = end[1];
    }
    vscl_profile_at(problem->layer->profile, (size_t)(next - y), y, points);
}

static ALWAYS_INLINE void link_elements(const viscous_problem *problem, element_link links[])
{
    /* The residuals that all beyond leaves, for each unit of u, t and the flux. */
    lnse_complex beyond[2][3] = {{far_stiffness(problem, 0)}, {0.0, far_stiffness(problem, 1)}};
    for (element_link *l = links + problem->mesh.count; l-- > links;) {
        lnse_complex rows[2][BORDER];
        for (int i = 0; i < 2; i++) {
            l->by_flux[i] = beyond[i][2];
            for (int j = 0; j < BORDER; j++) {
                rows[i][j] = l->matrix[FAR + i][j] + beyond[i][2] * l->matrix[FLUX][j];
            }
            rows[i][FAR] += beyond[i][0];
            rows[i][FAR + 1] += beyond[i][1];
        }
        const lnse_complex scale =
            reciprocal(rows[0][FAR] * rows[1][FAR + 1] - rows[0][FAR + 1] * rows[1][FAR]);
        for (int i = 0; i < 2; i++) {
            l->inverse[i][i] = scale * rows[1 - i][FAR + 1 - i];
            l->inverse[i][1 - i] = -scale * rows[i][FAR + 1 - i];
        }
        for (int j = 0; j < 3; j++) {
            const int c = ENTERING[j];
            for (int i = 0; i < 2; i++) {
                l->step[i][j] = l->inverse[i][0] * rows[0][c] + l->inverse[i][1] * rows[1][c];
            }
            for (int i = 0; i < 2; i++) {
                beyond[i][j] = l->matrix[i][c] - l->matrix[i][FAR] * l->step[0][j] -
                               l->matrix[i][FAR + 1] * l->step[1][j];
            }
        }
    }
}

/* The core's part in the load: its own u and t, or the spreading of the `leading` order's waves. */
static ALWAYS_INLINE void far_load(const viscous_problem *problem, forcing by, flow_state leading,
                                   lnse_complex load[2])
{
    const lnse_layer *layer = problem->layer;
    const duct_section *section = &layer->duct.section;
    load[0] = load[1] = 0.0;
    if (by == BY_PRESSURE) {
        load[0] = -far_stiffness(problem, 0) * problem->w.k * reciprocal(problem->doppler);
        load[1] = -far_stiffness(problem, 1) * (section->gamma - 1.0);
    } else if (by == BY_CURVATURE) {
        load[0] = -0.5 * layer->curvature * layer->viscosity * leading.u;
        load[1] = -0.5 * layer->curvature * layer->viscosity / section->prandtl * leading.t;
    }
}

/* Turns each border from a load into the solution, and gives the solution at the edge. */
static ALWAYS_INLINE flow_state sweep(const viscous_problem *problem, forcing by,
                                      flow_state leading, element_link links[])
{
    element_link *const end = links + problem->mesh.count;
    lnse_complex load[2];
    far_load(problem, by, leading, load);
    for (element_link *l = end; l-- > links;) {
        lnse_complex far[2];
        for (int i = 0; i < 2; i++) {
            far[i] = l->border[FAR + i] + l->by_flux[i] * l->border[FLUX] + load[i];
        }
        for (int i = 0; i < 2; i++) {
            l->shift[i] = l->inverse[i][0] * far[0] + l->inverse[i][1] * far[1];
        }
        for (int i = 0; i < 2; i++) {
            load[i] = l->border[i] - l->matrix[i][FAR] * l->shift[0] -
                      l->matrix[i][FAR + 1] * l->shift[1];
        }
    }
    flow_state state = {.flux = by == BY_VELOCITY ? 1.0 / problem->layer->on_wall.t : 0.0};
    for (element_link *l = links; l < end; l++) {
        lnse_complex *x = l->border;
        lnse_complex leaving = x[FLUX];
        x[NEAR] = state.u;
        x[NEAR + 1] = state.t;
        x[FLUX] = state.flux;
        for (int i = 0; i < 2; i++) {
            x[FAR + i] = -(l->shift[i] + l->step[i][0] * state.u + l->step[i][1] * state.t +
                           l->step[i][2] * state.flux);
        }
        for (int j = 0; j < BORDER; j++) {
            leaving += l->matrix[FLUX][j] * x[j];
        }
        state = (flow_state){x[FAR], x[FAR + 1], leaving};
    }
    return state;
}

/* The same for w, whose border is the first two entries. */
static ALWAYS_INLINE lnse_complex sweep_spanwise(const viscous_problem *problem,
                                                 element_link links[])
{
    element_link *const end = links + problem->mesh.count;
    lnse_complex beyond = far_stiffness(problem, 0);
    lnse_complex load = -beyond * spanwise(problem) * reciprocal(problem->doppler);
    for (element_link *l = end; l-- > links;) {
        const lnse_complex inverse = reciprocal(l->spanwise[1][1] + beyond);
        l->shift[0] = inverse * (l->border[1] + load);
        l->shift[1] = inverse * l->spanwise[1][0];
        load = l->border[0] - l->spanwise[0][1] * l->shift[0];
        beyond = l->spanwise[0][0] - l->spanwise[0][1] * l->shift[1];
    }
    lnse_complex w = 0.0;
    for (element_link *l = links; l < end; l++) {
        l->border[0] = w;
        l->border[1] = w = -(l->shift[0] + l->shift[1] * w);
    }
    return w;
}

#define KERNEL_FILE "layer/viscous/kernel.inc"
#include "base/each_simd.inc"

lnse_status vscl_viscous_solve(const viscous_problem *problem, viscous_solution *solution,
                               lnse_report *report)
{
    return SIMD_CHOICE(problem->layer->simd, solve)(problem, solution, report);
}
