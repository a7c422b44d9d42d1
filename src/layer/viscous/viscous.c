/* `viscous-myers` and `od`: refinement to a tolerance, and the error estimate. */
#include "layer/viscous/viscous.h"
#include "layer/models.h"

#include <float.h>

enum { MOST_ROUNDS = 9 };

/* The error in V over the sum of the elements' defects, with a margin, from random trials. */
static const double defect_factor = 4.0;

typedef struct {
    double tolerance;
    double cutoff;   /* the relative error of ending the mesh where it does */
    double rounding; /* relative; what a comparison of two solves might miss */
    double noise;    /* relative; the rounding to be expected */
    double contrast; /* of the Doppler frequency across the layer */
    bool trusted;    /* the Legendre tails tell the error, so that one solve can be enough */
} accuracy;

static layer_matrix matrix_of(const viscous_problem *problem, accuracy goal,
                              const viscous_solution *solution)
{
    const viscous_limit limit = vscl_viscous_limit(problem, &solution->edge);
    layer_matrix matrix = {.entry = {[PP] = 1.0, [VV] = limit.v[BY_VELOCITY]}, .scale = 1.0};
    double sums[2] = {0.0, 0.0};
    for (size_t e = 0; e < problem->mesh.count; e++) {
        sums[0] += solution->defects[e][0];
        sums[1] += solution->defects[e][1];
    }
    matrix.error[VV] = defect_factor * goal.contrast * sums[0];
    if (problem->first_order) {
        const double reach = 0.25 * problem->mesh.y[problem->mesh.count];
        matrix.entry[PV] = limit.p;
        matrix.entry[VP] = limit.v[BY_PRESSURE];
        matrix.entry[VV] += limit.v[BY_CURVATURE];
        matrix.error[PV] =
            matrix.error[VV] * reach * (abs_sum(problem->w.omega) + abs_sum(problem->doppler));
        matrix.error[VP] = defect_factor * goal.contrast * sums[1];
        matrix.error[VV] *= 1.0 + fabs(problem->layer->curvature) * reach;
    }
    return matrix;
}

static int first_degree(double tolerance)
{
    return tolerance > 3e-6 ? 6 : tolerance > 3e-10 ? 8 : tolerance > 3e-12 ? 10 : 12;
}

/* How fast the uniform flow's velocity changes across the layer, for each unit of pressure. */
static double acoustic_rate(const viscous_problem *problem)
{
    const double doppler = abs_sum(problem->doppler);
    return doppler + abs_sum(layer_tangential(problem->layer, problem->w)) / doppler;
}

/* The least |omega - U k| across the layer. */
static double least_doppler(const viscous_problem *problem)
{
    const wall_profile *profile = problem->layer->profile;
    const wave w = problem->w;
    const double nearest = w.k != 0.0 ? creal(w.omega * reciprocal(w.k)) : 0.0;
    const double speed = fmin(larger(nearest, profile->u_min), profile->u_max);
    return modulus(w.omega - speed * w.k);
}

/* The mesher finds the viscous waves from the sign of Re(omega - U k), which on the cut is mere
 * rounding. This wave is clearly on the side that the far field takes. */
static wave clear_of_cut(const viscous_problem *problem)
{
    wave w = problem->w;
    const double clearance = 1e-12 * abs_sum(w.omega);
    if (fabs(creal(problem->doppler)) < clearance) {
        w.omega += viscous_side(problem->doppler, w.omega) * clearance;
    }
    return w;
}

/* Grows with the number of wavelengths that a viscous wave lasts for, which can take it into
 * elements that do not resolve it. */
static double persistence(const viscous_problem *problem)
{
    const lnse_complex omega = problem->w.omega;
    const lnse_complex doppler = problem->doppler;
    return larger(cimag(omega) / fabs(creal(omega)), cimag(doppler) / fabs(creal(doppler)));
}

static lnse_status first_mesh(viscous_problem *problem, accuracy *goal, lnse_report *report)
{
    const lnse_layer *layer = problem->layer;
    const wall_profile *profile = layer->profile;
    const duct_section *section = &layer->duct.section;
    const wave w = clear_of_cut(problem);
    const double growth = exp(2.0 * vscl_thin_amplification(section, layer->wall, w));
    /* The flow is uniform enough when its Doppler shift is, beside that of the core. */
    const double leverage =
        1.0 + fabs(profile->mach) * abs_sum(problem->w.k) / abs_sum(problem->doppler);
    const double reach =
        problem->first_order ? 25.0 * profile->thickness * acoustic_rate(problem) : 0.0;
    const double share = 0.02 * goal->tolerance;
    const double deviation = fmax(share / (leverage * growth * (1.0 + reach)), 1e-16);
    const double edge = vscl_profile_edge(profile, deviation);
    const int degree = first_degree(goal->tolerance);
    /* Errors made where the Doppler frequency is small grow with it on their way out. */
    const double most = sqrt(larger(abs_squared(problem->w.omega), abs_squared(problem->doppler)));
    goal->contrast = fmin(most / least_doppler(problem), 30.0);
    /* A mesh that is a little too fine costs far less than a second solve. */
    const double margin = persistence(problem) > 1.5 ? 0.02 : 0.2;
    const mesh_request request = {
        .degree = degree,
        .tolerance = margin * goal->tolerance / larger(leverage, goal->contrast * goal->contrast),
        .limit = edge > 0.0 ? edge : fmin(1.0 / abs_sum(problem->rates[0]), profile->depth),
        .to_limit = true};
    if (!vscl_layer_mesh(section, layer->wall, w, &request, &problem->mesh)) {
        return FAIL(report, LNSE_ERROR_LIMIT, "%s needs more than %d elements for this wave",
                    lnse_model_name(layer->model), MESH_MAX_ELEMENTS);
    }
    problem->rule = vscl_viscous_rule(layer, degree);
    goal->cutoff = fmax(deviation * leverage, fmin(deviation * leverage * growth, share));
    /* Two solves show their rounding by their difference, until it swamps the viscous waves and
     * both settle on the inviscid value. A layer much thinner than those waves is ill scaled. */
    const double swamping = 16.0 * DBL_EPSILON * growth;
    const double stiffness = edge > 0.0 ? 100.0 / (edge * abs_sum(problem->rates[0])) : 0.0;
    goal->rounding =
        swamping > 1e-3 ? fmin(swamping, 1.0) : 16.0 * DBL_EPSILON * (1.0 + fmin(stiffness, 100.0));
    goal->noise = fmax(goal->rounding, swamping);
    goal->trusted = profile->analytic && problem->mesh.benign && goal->contrast < 8.0 &&
                    persistence(problem) < 5.0;
    return LNSE_OK;
}

/* Splits the worst elements whose defect is above `allowed`, or all for 0. False if none was. */
static bool split_worst(viscous_problem *problem, const viscous_solution *solution, double allowed)
{
    /* A kink in the profile has viscous layers of its own, so the ends are cut off too. */
    static const double cuts[] = {0.5, 0.9, 0.5, 0.1};
    const bool graded = allowed > 0.0 && !problem->layer->profile->analytic;
    const size_t cut_count = graded ? 3 : 1;
    layer_mesh *mesh = &problem->mesh;
    const size_t count = mesh->count;
    double worst = 0.0;
    for (size_t e = 0; e < count; e++) {
        worst = larger(worst, solution->defects[e][0] + solution->defects[e][1]);
    }
    const double threshold = allowed > 0.0 ? larger(allowed, 1e-3 * worst) : 0.0;
    size_t total = count;
    for (size_t e = 0; e < count; e++) {
        total += solution->defects[e][0] + solution->defects[e][1] >= threshold ? cut_count : 0;
    }
    if (total == count || total > MESH_MAX_ELEMENTS) {
        return false;
    }
    mesh->count = total;
    for (size_t e = count; e-- > 0;) {
        const double end = mesh->y[total--] = mesh->y[e + 1];
        const bool split = solution->defects[e][0] + solution->defects[e][1] >= threshold;
        for (size_t i = 0; split && i < cut_count; i++) {
            mesh->y[total--] = mesh->y[e] + cuts[graded + i] * (end - mesh->y[e]);
        }
    }
    return true;
}

/* Raises the degree while it can. False if the mesh and the rule are as they were. */
static bool refine(viscous_problem *problem, const viscous_solution *solution, double tolerance)
{
    if (problem->rule->degree == MAX_DEGREE) {
        return split_worst(problem, solution, 0.0);
    }
    split_worst(problem, solution, 30.0 * tolerance);
    problem->rule = vscl_viscous_rule(problem->layer, problem->rule->degree + 2);
    return true;
}

/* Adds the errors that no refinement removes. */
static layer_matrix with_floor(const viscous_problem *problem, accuracy goal, layer_matrix matrix)
{
    const double end = problem->first_order ? problem->mesh.y[problem->mesh.count] : 0.0;
    /* The first order is what is left when the uniform flow's growth to the edge is taken away. */
    const double sizes[ENTRY_COUNT] = {[PV] = end * abs_sum(problem->doppler * matrix.entry[VV]),
                                       [VP] = end * acoustic_rate(problem)};
    for (int i = PV; i < ENTRY_COUNT; i++) {
        matrix.error[i] += (goal.cutoff + goal.rounding) * (abs_sum(matrix.entry[i]) + sizes[i]);
    }
    return matrix;
}

lnse_status vscl_viscous_converge(viscous_problem *problem, double tolerance, layer_matrix *result,
                                  lnse_report *report)
{
    const lnse_layer *layer = problem->layer;
    problem->doppler = layer_doppler(layer, problem->w);
    problem->rates[0] = viscous_rate(problem->doppler, problem->w.omega, layer->viscosity);
    problem->rates[1] = sqrt(layer->duct.section.prandtl) * problem->rates[0];
    accuracy goal = {.tolerance = tolerance};
    TRY(first_mesh(problem, &goal, report));
    viscous_solution solution;
    solution.nodes = NULL;
    layer_matrix previous = {0};
    double last_change = INFINITY;
    /* At kinks and knots the error falls slowly, and so exceeds its change. */
    const double margin = layer->profile->analytic ? 2.0 : 6.0;
    for (int round = 0;; round++) {
        TRY(vscl_viscous_solve(problem, &solution, report));
        layer_matrix matrix = matrix_of(problem, goal, &solution);
        const double by_tails = layer_error(&matrix);
        for (int i = 0; round > 0 && i < ENTRY_COUNT; i++) {
            const double change = margin * abs_sum(matrix.entry[i] - previous.entry[i]);
            matrix.error[i] = goal.trusted && by_tails <= tolerance ? matrix.error[i] : change;
        }
        const double change = layer_error(&matrix);
        *result = with_floor(problem, goal, matrix);
        const bool met = (round > 0 || goal.trusted) &&
                         (layer_error(result) <= tolerance || change <= goal.rounding);
        const bool stalled = round > 1 && change > 0.3 * last_change && change < 300.0 * goal.noise;
        if (met || stalled || !isfinite(change) || round == MOST_ROUNDS ||
            !refine(problem, &solution, tolerance)) {
            return LNSE_OK;
        }
        previous = matrix;
        last_change = change;
    }
}

static lnse_status viscous_matrix(const lnse_layer *layer, wave w, double tolerance,
                                  layer_matrix *result, lnse_report *report)
{
    viscous_problem problem;
    problem.layer = layer;
    problem.w = w;
    problem.first_order = is_first_order(layer);
    return vscl_viscous_converge(&problem, tolerance, result, report);
}

const layer_method vscl_method_viscous = {.allocates = true,
                                          .plan = vscl_viscous_plan,
                                          .matrix = viscous_matrix,
                                          .correction = vscl_viscous_correction};
