/* A whole solve of the boundary-layer equations, included once an instruction set: the elements are
 * condensed WIDTH at a time, and then joined one by one. */
#include "layer/pack.inc"
#include "layer/viscous/element.inc"

typedef struct {
    const viscous_problem *problem;
    size_t group_count;
    GROUP *groups;
    element_link *links;
} KERNEL(work);

#define WORK KERNEL(work)

TARGET static void KERNEL(link)(const WORK *work)
{
    const ptrdiff_t size = 2 * work->problem->rule->degree + 3;
    for (size_t e = 0; e < work->problem->mesh.count; e++) {
        const PACK *border = work->groups[e / WIDTH].matrix + (size - BORDER) * (size + 1);
        for (ptrdiff_t i = 0; i < BORDER; i++) {
            for (ptrdiff_t j = 0; j < BORDER; j++) {
                work->links[e].matrix[i][j] = KERNEL(lane)(border + i * size + j, (int)(e % WIDTH));
            }
        }
    }
    link_elements(work->problem, work->links);
}

TARGET static lnse_complex KERNEL(solve_w)(const WORK *work)
{
    const ptrdiff_t size = work->problem->rule->degree + 1;
    const size_t count = work->problem->mesh.count;
    for (size_t e = 0; e < count; e++) {
        const GROUP *g = &work->groups[e / WIDTH];
        for (ptrdiff_t i = 0; i < 2; i++) {
            const PACK *row = g->w_matrix + (size - 2 + i) * size + size - 2;
            work->links[e].spanwise[i][0] = KERNEL(lane)(row, (int)(e % WIDTH));
            work->links[e].spanwise[i][1] = KERNEL(lane)(row + 1, (int)(e % WIDTH));
            work->links[e].border[i] = KERNEL(lane)(g->w + size - 2 + i, (int)(e % WIDTH));
        }
    }
    const lnse_complex edge = sweep_spanwise(work->problem, work->links);
    for (size_t e = 0; e < count; e++) {
        for (ptrdiff_t i = 0; i < 2; i++) {
            KERNEL(set_lane)
            (work->groups[e / WIDTH].w + size - 2 + i, (int)(e % WIDTH), work->links[e].border[i]);
        }
    }
    for (size_t i = 0; i < work->group_count; i++) {
        KERNEL(expand)(work->groups[i].w_matrix, size, size - 2, work->groups[i].w);
    }
    return edge;
}

/* Solves for one forcing: at the edge, and at every node if `inside`. */
TARGET static void KERNEL(solve_forced)(const WORK *work, forcing by, bool inside, node_state *edge)
{
    const viscous_problem *problem = work->problem;
    const ptrdiff_t size = 2 * problem->rule->degree + 3;
    for (size_t i = 0; i < work->group_count; i++) {
        KERNEL(load)(problem, &work->groups[i], by);
    }
    for (size_t e = 0; e < problem->mesh.count; e++) {
        const PACK *border = work->groups[e / WIDTH].x[by] + size - BORDER;
        for (int i = 0; i < BORDER; i++) {
            work->links[e].border[i] = KERNEL(lane)(border + i, (int)(e % WIDTH));
        }
    }
    edge->by[by] = sweep(problem, by, edge->by[BY_VELOCITY], work->links);
    for (size_t e = 0; inside && e < problem->mesh.count; e++) {
        PACK *border = work->groups[e / WIDTH].x[by] + size - BORDER;
        for (int i = 0; i < BORDER; i++) {
            KERNEL(set_lane)(border + i, (int)(e % WIDTH), work->links[e].border[i]);
        }
    }
    for (size_t i = 0; inside && i < work->group_count; i++) {
        KERNEL(expand)(work->groups[i].matrix, size, size - BORDER, work->groups[i].x[by]);
        KERNEL(integrate_flux)(problem->rule, &work->groups[i], by);
    }
}

/* Galerkin's method errs in V by the product of the solution's error and the adjoint's, and the
 * adjoint has the same scales: so by the square of the tail, over the size. */
TARGET static void KERNEL(find_defects)(const WORK *work, forcing by, viscous_solution *solution)
{
    const viscous_problem *problem = work->problem;
    const int which = by == BY_PRESSURE;
    const double fastest = larger(abs_squared(problem->w.omega), abs_squared(problem->doppler));
    const double m = by == BY_PRESSURE ? spanwise(problem) : 0.0;
    double largest = DBL_MIN;
    for (size_t i = 0; i < work->group_count; i++) {
        const GROUP *g = &work->groups[i];
        REAL tail = {0};
        REAL size = {0};
        KERNEL(add_tail)(problem->rule, g->x[by], 2, abs_squared(problem->w.k), &tail, &size);
        KERNEL(add_tail)(problem->rule, g->x[by] + 1, 2, fastest, &tail, &size);
        if (m != 0.0) {
            KERNEL(add_tail)(problem->rule, g->w, 1, m * m, &tail, &size);
        }
        /* Where an eddy viscosity dies out, the adjoint is far rougher than the solution. */
        const REAL ratio = g->h[problem->rule->degree] / g->h[problem->rule->degree - 1];
        tail *= 0.5 * (ratio * ratio + 1.0 / (ratio * ratio));
        for (size_t lane = 0; lane < WIDTH && i * WIDTH + lane < problem->mesh.count; lane++) {
            work->links[i * WIDTH + lane].tail = tail[lane] * g->half[lane];
            largest = larger(largest, size[lane]);
        }
    }
    const double scale = 1.0 / sqrt(largest);
    for (size_t e = 0; e < problem->mesh.count; e++) {
        solution->defects[e][1] = 0.0F;
        solution->defects[e][which] = (float)(scale * work->links[e].tail);
    }
}

TARGET static void KERNEL(copy_nodes)(const WORK *work, const bool solved[], bool with_w,
                                      node_state nodes[])
{
    const viscous_problem *problem = work->problem;
    for (size_t e = 0; e < problem->mesh.count; e++) {
        const GROUP *g = &work->groups[e / WIDTH];
        const int lane = (int)(e % WIDTH);
        for (ptrdiff_t j = 0; j <= problem->rule->degree; j++, nodes++) {
            *nodes = (node_state){.w = with_w ? KERNEL(lane)(g->w + j, lane) : 0.0,
                                  .dp_dy = KERNEL(lane)(g->dp_dy + j, lane)};
            for (int by = 0; by < FORCING_COUNT; by++) {
                if (solved[by]) {
                    nodes->by[by] = (flow_state){KERNEL(lane)(g->x[by] + 2 * j, lane),
                                                 KERNEL(lane)(g->x[by] + 2 * j + 1, lane),
                                                 KERNEL(lane)(g->flux[by] + j, lane)};
                }
            }
        }
    }
}

TARGET static void KERNEL(solve_all)(const WORK *work, viscous_solution *solution)
{
    const viscous_problem *problem = work->problem;
    const bool first = problem->first_order;
    const bool solved[FORCING_COUNT] = {true, first && problem->layer->curvature != 0.0, first};
    const bool with_w = first && spanwise(problem) != 0.0;
    node_state *edge = &solution->edge;
    *edge = (node_state){.w = 0.0};
    for (size_t i = 0; i < work->group_count; i++) {
        KERNEL(sample)(problem, i * WIDTH, &work->groups[i]);
        KERNEL(factor)(problem, &work->groups[i], with_w);
    }
    KERNEL(link)(work);
    KERNEL(solve_forced)(work, BY_VELOCITY, true, edge);
    KERNEL(find_defects)(work, BY_VELOCITY, solution);
    if (!first) {
        return;
    }
    for (size_t i = 0; i < work->group_count; i++) {
        const PACK dp_dy = KERNEL(find_dp_dy)(problem, &work->groups[i]);
        for (int lane = 0; lane < WIDTH && i * WIDTH + (size_t)lane < problem->mesh.count; lane++) {
            edge->dp_dy += KERNEL(lane)(&dp_dy, lane);
        }
    }
    if (solved[BY_CURVATURE]) {
        KERNEL(solve_forced)(work, BY_CURVATURE, solution->nodes != NULL, edge);
    }
    edge->w = with_w ? KERNEL(solve_w)(work) : 0.0;
    KERNEL(solve_forced)(work, BY_PRESSURE, true, edge);
    KERNEL(find_defects)(work, BY_PRESSURE, solution);
    if (solution->nodes != NULL) {
        KERNEL(copy_nodes)(work, solved, with_w, solution->nodes);
    }
}

TARGET static lnse_status KERNEL(solve)(const viscous_problem *problem, viscous_solution *solution,
                                        lnse_report *report)
{
    const size_t nodes = (size_t)problem->rule->degree + 1;
    const size_t entries = (2 * nodes + 1) * (2 * nodes + 1);
    const size_t count = (problem->mesh.count + WIDTH - 1) / WIDTH;
    const size_t each =
        sizeof(GROUP) + (entries + nodes * nodes) * sizeof(PACK) + WIDTH * sizeof(element_link);
    char *block = vscl_allocate_raw(1, count * each + sizeof(REAL), report);
    REQUIRE_MEMORY(block);
    WORK work = {.problem = problem, .group_count = count};
    work.groups = (GROUP *)(void *)(block + sizeof(REAL) - (uintptr_t)block % sizeof(REAL));
    PACK *next = (PACK *)(void *)(work.groups + count);
    for (size_t i = 0; i < count; i++, next += entries + nodes * nodes) {
        work.groups[i].matrix = next;
        work.groups[i].w_matrix = next + entries;
    }
    work.links = (element_link *)(void *)next;
    KERNEL(solve_all)(&work, solution);
    free(block);
    return LNSE_OK;
}

#undef WORK
#undef GROUP
#undef INLINE
#undef PACK
#undef REAL
#undef KERNEL
#undef TARGET
#undef WIDTH
