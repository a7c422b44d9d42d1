/* A lattice in log Z is refined wherever a cell could hold a better fit than the best so far. The
 * lowest of its local minima then start descents. */
#include "eduction/scan.h"

#include "base/memory.h"

/* The first cells are about 0.55 wide in log Z, and the last an eighth of that. */
enum { FIRST_WIDTH = 8, ACROSS = 14 * FIRST_WIDTH + 1, AROUND = 6 * FIRST_WIDTH + 1 };
enum { NODES = ACROSS * AROUND };

/* Beyond these a wall is nearly soft or hard, and the misfit is linear in Z or in 1/Z. The angle
 * stops short of a lossless wall, whose surface waves are undamped. */
static const double LEAST_MODULUS = 0.03, MOST_MODULUS = 100.0, MOST_ANGLE = 1.55;

/* A linear misfit is within half a cell's diagonal of its value at a corner; the rest allows for
 * curvature. */
static const double REACH = 0.75;

typedef struct {
    bool is_tried;
    bool is_outdone; /* by another corner of a cell that was not divided */
    int open_width;  /* of the cell, with this as its first corner, that is still to be looked at */
    double residual;
    lnse_complex *misfit; /* NULL where the liner could not be solved */
} lattice_node;

typedef struct {
    const fit_problem *problem;
    lattice_node *nodes;
    double best;
} lattice;

static lnse_complex reflection_at(int node)
{
    const int row = node / AROUND;
    const double size =
        LEAST_MODULUS * pow(MOST_MODULUS / LEAST_MODULUS, (double)row / (ACROSS - 1));
    const double angle = MOST_ANGLE * (2.0 * (node % AROUND) / (AROUND - 1) - 1.0);
    const lnse_complex z = size * cexp(CMPLX(0.0, angle));
    return (z - 1.0) / (z + 1.0);
}

static int corner_of(int first, int width, int corner)
{
    return first + width * (corner / 2 * AROUND + corner % 2);
}

static lnse_status try_node(lattice *grid, int index, lnse_report *report)
{
    lattice_node *node = &grid->nodes[index];
    if (node->is_tried) {
        return LNSE_OK;
    }
    node->is_tried = true;
    node->misfit = vscl_allocate(grid->problem->count, sizeof *node->misfit, report);
    REQUIRE_MEMORY(node->misfit);
    const lnse_status status =
        vscl_misfit(grid->problem, reflection_at(index), node->misfit, report);
    if (status < 0) {
        free(node->misfit);
        node->misfit = NULL;
        node->residual = INFINITY;
        return is_setback(status) ? LNSE_OK : status;
    }
    node->residual = norm_of(grid->problem->count, node->misfit);
    grid->best = fmin(grid->best, node->residual);
    return LNSE_OK;
}

static double distance(size_t count, const lattice_node *a, const lattice_node *b)
{
    double squares = 0.0;
    for (size_t i = 0; i < count && a->misfit != NULL && b->misfit != NULL; i++) {
        squares += abs_squared(a->misfit[i] - b->misfit[i]);
    }
    return sqrt(squares);
}

/* At a minimum the misfit is orthogonal to its changes, so their squares add. Changes below the
 * plan's tolerance mean nothing. */
static void divide_or_close(const lattice *grid, int first, int width)
{
    lattice_node *corners[4];
    double lowest = INFINITY;
    double change = 0.0;
    for (int i = 0; i < 4; i++) {
        corners[i] = &grid->nodes[corner_of(first, width, i)];
        lowest = fmin(lowest, corners[i]->residual);
        for (int j = 0; j < i; j++) {
            change = fmax(change, distance(grid->problem->count, corners[i], corners[j]));
        }
    }
    const bool divides = width > 1 && change > grid->problem->plan->duct.tolerance &&
                         lowest < hypot(grid->best, REACH * change);
    for (int i = 0; i < 4; i++) {
        if (divides) {
            grid->nodes[corner_of(first, width / 2, i)].open_width = width / 2;
        } else if (corners[i]->residual > lowest) {
            corners[i]->is_outdone = true;
        }
    }
}

static lnse_status refine(lattice *grid, lnse_report *report)
{
    for (int row = 0; row < ACROSS - 1; row += FIRST_WIDTH) {
        for (int column = 0; column < AROUND - 1; column += FIRST_WIDTH) {
            grid->nodes[row * AROUND + column].open_width = FIRST_WIDTH;
        }
    }
    for (int width = FIRST_WIDTH; width > 0; width /= 2) {
        for (int first = 0; first < NODES; first++) {
            for (int i = 0; i < 4 && grid->nodes[first].open_width == width; i++) {
                TRY(try_node(grid, corner_of(first, width, i), report));
            }
        }
        for (int first = 0; first < NODES; first++) {
            if (grid->nodes[first].open_width == width) {
                divide_or_close(grid, first, width);
            }
        }
    }
    return LNSE_OK;
}

/* The lowest local minimum that is left, or -1. */
static int take_start(const lattice *grid)
{
    int start = -1;
    for (int i = 0; i < NODES; i++) {
        const lattice_node *node = &grid->nodes[i];
        if (node->misfit != NULL && !node->is_outdone &&
            (start < 0 || node->residual < grid->nodes[start].residual)) {
            start = i;
        }
    }
    if (start >= 0) {
        grid->nodes[start].is_outdone = true;
    }
    return start;
}

static lnse_status search(lattice *grid, minima_list *minima, lnse_report *report)
{
    TRY(refine(grid, report));
    minima->count = 0;
    for (int i = 0, start = 0; i < MOST_MINIMA && (start = take_start(grid)) >= 0; i++) {
        liner_fit fit = {.reflection = reflection_at(start)};
        const lnse_status status = vscl_descend(grid->problem, &fit, report);
        TRY(is_setback(status) ? LNSE_OK : status);
        if (status >= 0) {
            minima->of[minima->count++] = fit;
        }
    }
    qsort(minima->of, minima->count, sizeof *minima->of, by_leading_double);
    return minima->count > 0
               ? LNSE_OK
               : FAIL(report, LNSE_ERROR_CONVERGENCE, "the liner has no solution at any impedance");
}

lnse_status vscl_find_minima(const fit_problem *problem, minima_list *minima, lnse_report *report)
{
    lattice grid = {problem, vscl_allocate(NODES, sizeof *grid.nodes, report), INFINITY};
    REQUIRE_MEMORY(grid.nodes);
    SCRATCH_REPORT(trial);
    const lnse_status status = search(&grid, minima, &trial);
    for (int i = 0; i < NODES; i++) {
        free(grid.nodes[i].misfit);
    }
    free(grid.nodes);
    return status < 0 ? FAIL(report, status, "%s", trial.message) : LNSE_OK;
}
