#include "scattering/residues.h"

#include "base/memory.h"
#include "scattering/flux.h"

#include <stdlib.h>

/* The circle's radius over the distance in which G varies. The rule errs by its fourth power, and
 * the error of each value of G is magnified by its inverse. */
static const double CIRCLE_RADIUS = 0.01;

/* The tolerance of those values, over the plan's. */
static const double CIRCLE_ACCURACY = 1e-5;

/* A pair of modes is about to cut off when their gap is this share of the range of sound, within
 * 0.1% of its frequency. Thick layers displace the zero of Morfey's flux by a tenth of that. */
static const double NEAR_CUT_ON = 0.04;

typedef struct {
    const hard_duct *duct;
    const hard_modes *found;
    hard_mode *completed;
    section_rule rule;
} residue_job;

typedef struct {
    wall_matrix g[CIRCLE_POINTS];
    field_values *fields; /* by point, by wall, by radius */
} circle_values;

/* The caller frees the fields, whatever the status. */
static lnse_status sample_circle(const hard_duct *duct, const hard_mode *mode, radius_list at,
                                 circle_values *values, lnse_report *report)
{
    values->fields = vscl_allocate(at.count, sizeof *values->fields * 2 * CIRCLE_POINTS, report);
    REQUIRE_MEMORY(values->fields);
    for (size_t q = 0; q < CIRCLE_POINTS; q++) {
        double error = 0.0;
        TRY(vscl_wall_response(duct, mode->points[q], CIRCLE_ACCURACY * duct->tolerance, at,
                               &values->g[q], &error, values->fields + 2 * q * at.count, report));
    }
    return LNSE_OK;
}

/* `fields` may be the first of the circle's own. */
static void sum_fields(const hard_mode *mode, size_t count, const circle_values *values,
                       field_values fields[])
{
    for (size_t i = 0; i < count; i++) {
        field_values sum = {{0.0}};
        for (size_t n = 0; n < (size_t)2 * CIRCLE_POINTS; n++) {
            for (int field = 0; field < FIELD_COUNT; field++) {
                sum.of[field] +=
                    mode->weights[n / 2][n % 2] * values->fields[n * count + i].of[field];
            }
        }
        fields[i] = sum;
    }
}

lnse_status vscl_mode_fields(const hard_duct *duct, const hard_mode *mode, radius_list at,
                             field_values fields[], lnse_report *report)
{
    circle_values values;
    const lnse_status status = sample_circle(duct, mode, at, &values, report);
    if (status >= 0) {
        sum_fields(mode, at.count, &values, fields);
    }
    free(values.fields);
    return status;
}

/* The nearest other mode, and the distance in which G varies once both poles are taken out. */
static size_t find_neighbour(const residue_job *job, size_t own, double *scale)
{
    const hard_mode *modes = job->found->of;
    size_t nearest = own ^ 1U;
    *scale = fmin(1.0, creal(job->duct->w.omega));
    for (size_t i = 0; i < 2 * job->found->orders; i++) {
        if (i != own && i != nearest) {
            const double distance = cabs(modes[i].k - modes[own].k);
            const double least = cabs(modes[nearest].k - modes[own].k);
            *scale = fmin(*scale, fmax(distance, least));
            nearest = distance < least ? i : nearest;
        }
    }
    return nearest;
}

/* The sum over the circle of factors[q] G. */
static wall_matrix weighted_sum(const circle_values *values, const lnse_complex factors[])
{
    wall_matrix sum = {{{0.0}}};
    for (int n = 0; n < 4 * CIRCLE_POINTS; n++) {
        sum.of[n / 2 % 2][n % 2] += factors[n / 4] * values->g[n / 4].of[n / 2 % 2][n % 2];
    }
    return sum;
}

/* Twins are modes trapped at opposite walls, with all but the same k, which D cannot tell apart.
 * There G = M0/(k - centre - K), for a 2 x 2 matrix K that its first two moments give. This is the
 * projector on one eigenvector of K; between like walls the first is the even mode. */
static wall_matrix split_twins(const circle_values *values, const lnse_complex offsets[],
                               bool is_first, lnse_complex *eigenvalue)
{
    lnse_complex squares[CIRCLE_POINTS];
    for (int q = 0; q < CIRCLE_POINTS; q++) {
        squares[q] = offsets[q] * offsets[q];
    }
    const wall_matrix m0 = weighted_sum(values, offsets);
    const wall_matrix m1 = weighted_sum(values, squares);
    const lnse_complex determinant = m0.of[0][0] * m0.of[1][1] - m0.of[0][1] * m0.of[1][0];
    wall_matrix k;
    for (int n = 0; n < 4; n++) {
        const int in = n / 2;
        const int out = n % 2;
        k.of[in][out] =
            (m0.of[1 - out][1 - out] * m1.of[in][out] - m0.of[1 - out][out] * m1.of[in][1 - out]) /
            determinant;
    }
    const lnse_complex mean = 0.5 * (k.of[0][0] + k.of[1][1]);
    const lnse_complex skew = 0.5 * (k.of[0][0] - k.of[1][1]);
    const double size = abs_sum(skew) + abs_sum(k.of[0][1]) + abs_sum(k.of[1][0]);
    if (size == 0.0) {
        *eigenvalue = mean;
        return (wall_matrix){{{0.5, is_first ? 0.5 : -0.5}, {is_first ? 0.5 : -0.5, 0.5}}};
    }
    lnse_complex root =
        size * csqrt((skew / size) * (skew / size) + (k.of[0][1] / size) * (k.of[1][0] / size));
    root *= (creal(k.of[0][1] / root) >= 0.0) == is_first ? 1.0 : -1.0;
    *eigenvalue = mean + root;
    return (wall_matrix){{{0.5 + 0.5 * skew / root, 0.5 * k.of[0][1] / root},
                          {0.5 * k.of[1][0] / root, 0.5 - 0.5 * skew / root}}};
}

/* In shear, Morfey's flux does not vanish quite where a mode cuts on, so a unit of it could be an
 * infinite amplitude. There it gives way to the flux of wave action, which the residue gives, which
 * does vanish, and which in plug flow is the same. */
static double mode_power(const residue_job *job, size_t index, lnse_wall wall, lnse_complex morfey)
{
    const hard_mode *mode = &job->completed[index];
    const hard_mode *pair = &job->found->of[index - index % 2];
    const duct_section *section = &job->duct->solver->duct.section;
    if (index / 2 >= job->found->cut_on) {
        return cabs(morfey);
    }
    const lnse_complex gap = (pair[0].k - pair[1].k) / (job->duct->high - job->duct->low);
    const double action = 0.25 * perimeter_at(section, wall, 0.0) * creal(gap) / cabs(gap) *
                          cabs(mode->output[wall] / mode->input[wall]);
    const double share = 1.0 / (1.0 + pow(NEAR_CUT_ON / creal(gap), 4));
    return share * fmax(index % 2 == 0 ? creal(morfey) : -creal(morfey), 0.0) +
           (1.0 - share) * action;
}

/* The residue has rank 1. Its column for the wall that feels the mode most is the mode itself. */
static lnse_status factorise(const residue_job *job, size_t index, const circle_values *values,
                             const lnse_complex factors[], wall_matrix projector,
                             lnse_report *report)
{
    hard_mode *mode = &job->completed[index];
    const wall_matrix sum = weighted_sum(values, factors);
    wall_matrix residue;
    for (int n = 0; n < 4; n++) {
        residue.of[n / 2][n % 2] =
            projector.of[n / 2][0] * sum.of[0][n % 2] + projector.of[n / 2][1] * sum.of[1][n % 2];
    }
    const lnse_wall wall =
        cabs(residue.of[1][1]) > cabs(residue.of[0][0]) ? LNSE_WALL_INNER : LNSE_WALL_OUTER;
    for (int n = 0; n < 2 * CIRCLE_POINTS; n++) {
        mode->weights[n / 2][n % 2] = factors[n / 2] * projector.of[wall][n % 2];
    }
    sum_fields(mode, job->rule.count, values, values->fields);
    const double rms = vscl_rms_pressure(&job->rule, values->fields);
    const lnse_complex amplitude = rms * cexp(times_i(carg(residue.of[wall][LNSE_WALL_OUTER])));
    const lnse_complex flux = vscl_energy_flux(&job->rule, values->fields) / (rms * rms);
    for (int n = 0; n < 2 * CIRCLE_POINTS; n++) {
        mode->weights[n / 2][n % 2] /= amplitude;
    }
    for (int i = 0; i < 2; i++) {
        mode->output[i] = residue.of[wall][i] / amplitude;
        mode->input[i] = amplitude * residue.of[i][wall] / residue.of[wall][wall];
    }
    mode->power = mode_power(job, index, wall, flux);
    if (!is_finite(mode->input[0] + mode->input[1] + mode->power)) {
        return FAIL(report, LNSE_ERROR_SINGULAR,
                    "the hard duct's mode at nondimensional k = %g%+gi has no finite residue",
                    creal(mode->k), cimag(mode->k));
    }
    return LNSE_OK;
}

/* G times (k - k_own)(k - k_neighbour) is analytic, and is interpolated from the circle to k_own.
 * Two modes within one circle share it, so that the errors of their large residues cancel. */
static lnse_status complete_mode(size_t index, void *context, lnse_report *report)
{
    const residue_job *job = context;
    hard_mode *mode = &job->completed[index];
    double scale = 0.0;
    const size_t neighbour = find_neighbour(job, index, &scale);
    const lnse_complex other = job->found->of[neighbour].k;
    const double radius = CIRCLE_RADIUS * scale;
    const bool shared = cabs(other - mode->k) < 0.5 * radius;
    const bool twins = shared && (index ^ neighbour) % 2 == 0 && job->duct->walls == 2;
    const lnse_complex centre = shared ? 0.5 * (mode->k + other) : mode->k;
    /* Off both axes and both diagonals, along which neighbours lie. */
    lnse_complex offsets[CIRCLE_POINTS] = {radius * cexp(times_i(PI / 8.0))};
    lnse_complex factors[CIRCLE_POINTS];
    for (int q = 0; q < CIRCLE_POINTS; q++) {
        offsets[q] = q > 0 ? times_i(offsets[q - 1]) : offsets[q];
        mode->points[q] = centre + offsets[q];
        const lnse_complex z = (mode->k - centre) / offsets[q];
        const lnse_complex pole_factors =
            (mode->points[q] - mode->k) * (mode->points[q] - other) / (mode->k - other);
        factors[q] =
            (twins ? offsets[q] : (1.0 + z) * (1.0 + z * z) * pole_factors) / CIRCLE_POINTS;
    }
    circle_values values;
    const radius_list nodes = {job->rule.count, job->rule.radii, false};
    lnse_status status = sample_circle(job->duct, mode, nodes, &values, report);
    wall_matrix projector = {{{1.0, 0.0}, {0.0, 1.0}}};
    if (status >= 0 && twins) {
        projector = split_twins(&values, offsets, index < neighbour, &mode->k);
        mode->k += centre;
        mode->error = scale * pow(CIRCLE_RADIUS, CIRCLE_POINTS);
    }
    if (status >= 0) {
        status = factorise(job, index, &values, factors, projector, report);
    }
    free(values.fields);
    return status;
}

lnse_status vscl_find_residues(const hard_duct *duct, hard_modes *modes, progress_share progress,
                               lnse_report *report)
{
    const size_t count = 2 * modes->orders;
    residue_job job = {duct, modes, vscl_allocate(count, sizeof *modes->of, report), {0}};
    REQUIRE_MEMORY(job.completed);
    /* No mode varies faster across the duct than the shortest does along it. */
    double alpha = fmax(PI, 0.5 * (duct->high - duct->low));
    for (size_t i = 0; i < count; i++) {
        job.completed[i] = modes->of[i];
        alpha = fmax(alpha, hypot(0.5 * (duct->high - duct->low), cimag(modes->of[i].k)));
    }
    lnse_status status = vscl_section_rule(duct, alpha, &job.rule, report);
    if (status >= 0) {
        status = vscl_solver_for(duct->solver, count, complete_mode, &job, progress, report);
    }
    free(job.rule.radii);
    free(modes->of);
    modes->of = job.completed;
    return status;
}
