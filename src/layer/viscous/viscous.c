/* `viscous-myers` and `od`: hp refinement to a tolerance, and the error estimate. */
#include "layer/viscous/viscous.h"

/* Five rounds raise the least degree to the highest, and the rest halve the elements. */
enum { MOST_ROUNDS = 9 };

/* The error in V over the sum of the elements' defects, with a margin, from random trials. */
static const double DEFECT_FACTOR = 4.0;

/* The degree rises by 2 below each of these tolerances, which keeps the elements to a few vectors.
 * They lie between powers of ten, so that round tolerances are not on an edge. */
static const double DEGREE_STEPS[] = {3e-6, 3e-10, 3e-12};

/* The first order integrates the tail of the profile, out to where an exponential one meets the
 * tolerance: some tens of thicknesses. */
static const double TAIL_THICKNESSES = 25.0;

/* Shares of the tolerance: for the tail of the profile, which no refinement brings back, and for
 * the first mesh, since one that is a little too fine costs far less than a second solve. Viscous
 * waves that persist beyond `lasting` cross more elements, and get a finer one. */
static const double TAIL_SHARE = 0.02, MESH_SHARE = 0.2, LASTING_SHARE = 0.02, LASTING = 1.5;

/* The Legendre tails tell the error only below this contrast and this persistence; beyond them a
 * critical layer is near. Two solves are then compared, so the contrast need not count in full. */
static const double TRUSTED_CONTRAST = 8.0, TRUSTED_PERSISTENCE = 5.0, MOST_CONTRAST = 30.0;

/* The rounding of a well scaled solve. A layer that is less than `THIN_LAYER` viscous lengths thick
 * loses more in proportion, up to as many times. Two solves show their rounding by their
 * difference, until it passes `HIDDEN_ROUNDING` and both settle on the inviscid value. */
static const double SOLVE_ROUNDING = 16.0 * DBL_EPSILON, THIN_LAYER = 100.0, HIDDEN_ROUNDING = 1e-3;

/* Two more degrees gain about this much, so only an element with a larger defect is split as well.
 */
static const double DEGREE_GAIN = 30.0;

/* The error over the change between two solves. At kinks and knots it falls slowly, and so exceeds
 * its change by more. */
static const double SMOOTH_MARGIN = 2.0, ROUGH_MARGIN = 6.0;

/* A change that falls by less than `LEAST_GAIN`, within this many times the rounding, is rounding.
 */
static const double LEAST_GAIN = 0.3, NOISE_MARGIN = 300.0;

/* Off the cut by this share of omega, a wave is well clear of rounding and has the same mesh. */
static const double CUT_CLEARANCE = 1e-12;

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
    const viscous_terms limit = vscl_viscous_limit(problem, &solution->edge);
    layer_matrix matrix = {.entry = {[PP] = 1.0, [VV] = limit.v[BY_VELOCITY]}, .scale = 1.0};
    double sums[2] = {0.0, 0.0};
    for (size_t e = 0; e < problem->mesh.count; e++) {
        sums[0] += solution->defects[e][0];
        sums[1] += solution->defects[e][1];
    }
    matrix.error[VV] = DEFECT_FACTOR * goal.contrast * sums[0];
    if (problem->first_order) {
        const double reach = problem->mesh.y[problem->mesh.count];
        matrix.entry[PV] = limit.p;
        matrix.entry[VP] = limit.v[BY_PRESSURE];
        matrix.entry[VV] += limit.v[BY_CURVATURE];
        matrix.error[PV] =
            matrix.error[VV] * reach * (abs_sum(problem->w.omega) + abs_sum(problem->doppler));
        matrix.error[VP] = DEFECT_FACTOR * goal.contrast * sums[1];
        matrix.error[VV] *= 1.0 + fabs(problem->layer->curvature) * reach;
    }
    return matrix;
}

static int first_degree(double tolerance)
{
    const double *steps = DEGREE_STEPS;
    return LEAST_DEGREE +
           2 * ((tolerance <= steps[0]) + (tolerance <= steps[1]) + (tolerance <= steps[2]));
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
    const double clearance = CUT_CLEARANCE * abs_sum(w.omega);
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
    const double sensitivity =
        1.0 + fabs(profile->mach) * abs_sum(problem->w.k) / abs_sum(problem->doppler);
    const double reach =
        problem->first_order ? TAIL_THICKNESSES * profile->thickness * acoustic_rate(problem) : 0.0;
    const double share = TAIL_SHARE * goal->tolerance;
    const double deviation =
        fmax(share / (sensitivity * growth * (1.0 + reach)), 0.5 * DBL_EPSILON);
    const double edge = vscl_profile_edge(profile, deviation);
    const int degree = first_degree(goal->tolerance);
    /* Errors made where the Doppler frequency is small grow with it on their way out. */
    const double most = sqrt(larger(abs_squared(problem->w.omega), abs_squared(problem->doppler)));
    goal->contrast = fmin(most / least_doppler(problem), MOST_CONTRAST);

    const double margin = persistence(problem) > LASTING ? LASTING_SHARE : MESH_SHARE;
    const mesh_request request = {
        .degree = degree,
        .tolerance =
            margin * goal->tolerance / larger(sensitivity, goal->contrast * goal->contrast),
        .limit = edge > 0.0 ? edge : fmin(1.0 / abs_sum(problem->rates[0]), profile->depth),
        .to_limit = true};
    if (!vscl_layer_mesh(section, layer->wall, w, &request, &problem->mesh)) {
        return FAIL(report, LNSE_ERROR_LIMIT, "%s needs more than %d elements for this wave",
                    lnse_model_name(layer->model), MESH_MAX_ELEMENTS);
    }
    problem->rule = vscl_viscous_rule(layer, degree);
    goal->cutoff = fmax(deviation * sensitivity, fmin(deviation * sensitivity * growth, share));

    const double magnified = SOLVE_ROUNDING * growth;
    const double stiffness = edge > 0.0 ? THIN_LAYER / (edge * abs_sum(problem->rates[0])) : 0.0;
    goal->rounding = magnified > HIDDEN_ROUNDING
                         ? fmin(magnified, 1.0)
                         : SOLVE_ROUNDING * (1.0 + fmin(stiffness, THIN_LAYER));
    goal->noise = fmax(goal->rounding, magnified);
    goal->trusted = profile->analytic && problem->mesh.noncritical &&
                    goal->contrast < TRUSTED_CONTRAST && persistence(problem) < TRUSTED_PERSISTENCE;
    return LNSE_OK;
}

/* Splits the elements whose defect is above `allowed`, or all for 0. False if none was. */
static bool split_above(viscous_problem *problem, const viscous_solution *solution, double allowed)
{
    /* A kink in the profile has viscous layers of its own, so a tenth is cut off each end too. */
    static const double cuts[] = {0.5, 0.9, 0.5, 0.1};
    const bool graded = allowed > 0.0 && !problem->layer->profile->analytic;
    const size_t cut_count = graded ? 3 : 1;
    layer_mesh *mesh = &problem->mesh;
    const size_t count = mesh->count;
    size_t total = count;
    for (size_t e = 0; e < count; e++) {
        total += solution->defects[e][0] + solution->defects[e][1] >= allowed ? cut_count : 0;
    }
    if (total == count || total > MESH_MAX_ELEMENTS) {
        return false;
    }
    mesh->count = total;
    for (size_t e = count; e-- > 0;) {
        const double end = mesh->y[total--] = mesh->y[e + 1];
        const bool split = solution->defects[e][0] + solution->defects[e][1] >= allowed;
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
        return split_above(problem, solution, 0.0);
    }
    split_above(problem, solution, DEGREE_GAIN * tolerance);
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

    const double margin = layer->profile->analytic ? SMOOTH_MARGIN : ROUGH_MARGIN;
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
        const bool stalled =
            round > 1 && change > LEAST_GAIN * last_change && change < NOISE_MARGIN * goal.noise;
        if (met || stalled || !isfinite(change) || round == MOST_ROUNDS ||
            !refine(problem, &solution, tolerance)) {
            return LNSE_OK;
        }
        previous = matrix;
        last_change = change;
    }
}
