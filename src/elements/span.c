#include "elements/span.h"

#include "base/memory.h"

/* Bounds on the work. Each halving gains 2^16 where a field is smooth, so only a singular one uses
 * up the rounds. The largest mesh may be halved twice. */
enum { MAX_ROUNDS = 10, MAX_ELEMENTS = 4 * MESH_MAX_ELEMENTS };

/* The elements that are left whole may use this share of the tolerance between them. */
static const double UNREFINED_SHARE = 0.3;

/* A mesh ends where the flow is uniform, and the viscous waves have died, to a share of the
 * tolerance. No element's tail shows what that leaves out, which is about this share of it. */
static const double CORE_ERROR = 0.01;

/* However large the bound on rounding, refinement goes on to this error, since the bound is often
 * far too high. It is not pressed below the second, where two degrees differ by rounding alone. */
static const double LOOSEST_TOLERANCE = 1e-4, FINEST_TOLERANCE = 1e-13;

/* Halving every element gains far more than `LEAST_GAIN` unless rounding has taken over. One
 * sample of a rounding error may then be well below the next, hence the margin. */
static const double LEAST_GAIN = 0.1, ROUNDING_MARGIN = 4.0;

typedef struct {
    const element_span *span;
    march pass;
    span_pass outcome;
    double end_size;    /* of the sound at the last node */
    double scale_error; /* relative, beside the outcome's error */
} refinement;

lnse_status vscl_span_mesh(const wave_medium *medium, lnse_wall wall, mesh_request request,
                           layer_mesh *mesh, lnse_report *report)
{
    request.degree = BASE_DEGREE;
    request.tolerance = medium->tolerance;
    request.sound = medium->any_scale ? MESH_SOUND_AT_WALL : MESH_SOUND_THROUGH;
    if (vscl_layer_mesh(medium->section, wall, medium->w, &request, mesh)) {
        return LNSE_OK;
    }
    /* Where viscous waves outlive the sound its size cannot be had, but its modes still can. */
    request.sound = MESH_SOUND_AT_WALL;
    request.least = medium->any_scale ? request.least : request.limit;
    if (vscl_layer_mesh(medium->section, wall, medium->w, &request, mesh)) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_LIMIT,
                "the waves at nondimensional omega = %g%+gi, k = %g%+gi need more than %d "
                "elements: they are too short, or too near the convected modes",
                creal(medium->w.omega), cimag(medium->w.omega), creal(medium->w.k),
                cimag(medium->w.k), MESH_MAX_ELEMENTS);
}

static lnse_status lay_elements(refinement *r, lnse_report *report)
{
    const element_span *span = r->span;
    const size_t leaving = span->leaves != NULL ? span->leaves->count : 0;
    const size_t reaching = span->reaches != NULL ? span->reaches->count : 0;
    r->pass.count = leaving + reaching;
    r->pass.elements = vscl_allocate_raw(r->pass.count, sizeof *r->pass.elements, report);
    REQUIRE_MEMORY(r->pass.elements);
    for (size_t e = 0; e < leaving; e++) {
        r->pass.elements[e].extent =
            (element_extent){span->left, span->leaves->y[e], span->leaves->y[e + 1]};
    }
    for (size_t e = 0; e < reaching; e++) {
        r->pass.elements[r->pass.count - 1 - e].extent =
            (element_extent){span->reached, span->reaches->y[e + 1], span->reaches->y[e]};
    }
    return LNSE_OK;
}

static lnse_status run(refinement *r, size_t degree, lnse_report *report)
{
    const wave w = r->pass.medium->w;
    const size_t work = vscl_element_work(degree);
    const size_t solutions = r->pass.count * element_unknowns(w, degree) * 2 * SOLUTIONS;
    double *block = vscl_allocate_raw(work + solutions, sizeof *block, report);
    REQUIRE_MEMORY(block);
    r->pass.rule = rule_of_degree(r->pass.medium->rules, degree);
    r->pass.work = block;
    r->pass.solutions = (lnse_complex(*)[SOLUTIONS])(block + work);
    const bool solved = vscl_span_pass(r->span, &r->pass, &r->outcome);
    free(block);
    if (solved) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_SINGULAR,
                "the LNSE are singular at nondimensional omega = %g%+gi, k = %g%+gi",
                creal(w.omega), cimag(w.omega), creal(w.k), cimag(w.k));
}

static size_t count_above(const march *pass, double threshold)
{
    size_t count = 0;
    for (size_t e = 0; e < pass->count; e++) {
        count += pass->elements[e].error >= threshold;
    }
    return count;
}

static lnse_status halve_above(march *pass, double threshold, lnse_report *report)
{
    const size_t count = pass->count + count_above(pass, threshold);
    marched_element *elements = vscl_allocate_raw(count, sizeof *elements, report);
    REQUIRE_MEMORY(elements);
    for (size_t e = 0, next = 0; e < pass->count; e++) {
        element_extent extent = pass->elements[e].extent;
        if (pass->elements[e].error >= threshold) {
            const double middle = 0.5 * (extent.from + extent.to);
            elements[next++].extent = (element_extent){extent.wall, extent.from, middle};
            extent.from = middle;
        }
        elements[next++].extent = extent;
    }
    free(pass->elements);
    pass->elements = elements;
    pass->count = count;
    return LNSE_OK;
}

/* The error from which elements are halved, so that the rest keep within their share. */
static double halving_threshold(const march *pass, double tolerance)
{
    const double allowed = UNREFINED_SHARE * tolerance;
    double threshold = allowed / (double)pass->count;
    while (threshold < allowed) {
        double left = 0.0;
        for (size_t e = 0; e < pass->count; e++) {
            left += pass->elements[e].error < 2.0 * threshold ? pass->elements[e].error : 0.0;
        }
        if (!(left <= allowed)) {
            break;
        }
        threshold *= 2.0;
    }
    return fmax(threshold, ELEMENT_ROUNDING);
}

/* Halves the elements whose tails are too large, or raises the degree if that is most of them. */
static lnse_status adapt(refinement *r, double tolerance, lnse_report *report)
{
    size_t degree = BASE_DEGREE;
    TRY(run(r, degree, report));
    for (int round = 0; round < MAX_ROUNDS && r->outcome.target > tolerance; round++) {
        const double threshold = halving_threshold(&r->pass, tolerance);
        const size_t coarse = count_above(&r->pass, threshold);
        if (coarse == 0 || r->pass.count + coarse > MAX_ELEMENTS) {
            break;
        }
        if (round > 0 && 2 * coarse > r->pass.count && degree == BASE_DEGREE) {
            degree += DEGREE_STEP;
        } else {
            TRY(halve_above(&r->pass, threshold, report));
        }
        TRY(run(r, degree, report));
    }
    return LNSE_OK;
}

static double own_size(const span_pass *o)
{
    return abs_sum(o->velocity) + abs_sum(o->pressure) / o->impedance;
}

/* How far apart two results are, relative to their size, whatever their common scale. */
static double turn_between(const span_pass *a, const span_pass *b)
{
    return abs_sum(a->pressure * b->velocity - a->velocity * b->pressure) /
           (a->impedance * own_size(a) * own_size(b));
}

/* An error in the scale moves no mode, unless the scale is itself the dispersion function of a
 * wall left behind. */
static double difference(const refinement *r, const span_pass *a, const span_pass *b)
{
    if (r->span->leaves == NULL) {
        return turn_between(a, b);
    }
    const lnse_complex ratio = a->factor / b->factor * exp(a->log_scale - b->log_scale);
    return (abs_sum(ratio * a->velocity - b->velocity) +
            abs_sum(ratio * a->pressure - b->pressure) / b->impedance) /
           own_size(b);
}

/* Near a critical layer the tails can be small and the answer still wrong, so a higher degree must
 * agree. Rounding errors differ between the two as well, and show in the same figure. */
static lnse_status confirm(refinement *r, double tolerance, lnse_report *report)
{
    const size_t degree = r->pass.rule->degree;
    double previous = INFINITY;
    for (;;) {
        const span_pass lower = r->outcome;
        TRY(run(r, degree + DEGREE_STEP, report));
        const double error = difference(r, &lower, &r->outcome) + r->outcome.error;
        r->outcome.error = fmin(error, turn_between(&lower, &r->outcome) + r->outcome.error);
        r->outcome.size = own_size(&r->outcome);
        r->outcome.scale_gain = 0.0;
        if (error <= fmax(tolerance, FINEST_TOLERANCE) || error > LEAST_GAIN * previous ||
            2 * r->pass.count > MAX_ELEMENTS) {
            const double margin = error > tolerance ? ROUNDING_MARGIN : 1.0;
            r->scale_error = margin * (error - r->outcome.error);
            r->outcome.error *= margin;
            return LNSE_OK;
        }
        previous = error;
        TRY(halve_above(&r->pass, 0.0, report));
        TRY(run(r, degree, report));
    }
}

static void sample_elements(const refinement *r, const shape_sampler *sampler)
{
    const duct_section *section = r->pass.medium->section;
    for (size_t e = 0; e < r->pass.count; e++) {
        const marched_element *element = &r->pass.elements[e];
        const element_extent extent = element->extent;
        const double from = section_radius(section, extent.wall, extent.from);
        const double to = section_radius(section, extent.wall, extent.to);
        for (size_t i = 0; i < sampler->count; i++) {
            if (lies_between(sampler->radii[i], from - copysign(DBL_EPSILON, to - from), to)) {
                const double y = wall_distance(section, extent.wall, sampler->radii[i]);
                sampler->values[i] =
                    scaled_fields(vscl_march_fields(&r->pass, element, y), r->outcome.factor);
                sampler->log_scales[i] = element->log_scale + r->outcome.log_scale;
            }
        }
    }
}

static lnse_status refine(refinement *r, const shape_sampler *sampler, lnse_report *report)
{
    const layer_mesh *meshes[] = {r->span->leaves, r->span->reaches};
    bool noncritical = true;
    double amplification = 0.0;
    for (int i = 0; i < 2; i++) {
        noncritical = noncritical && (meshes[i] == NULL || meshes[i]->noncritical);
        amplification = fmax(amplification, meshes[i] != NULL ? meshes[i]->amplification : 0.0);
    }
    const double rounding = exp(fmin(2.0 * amplification + log(DBL_EPSILON), 0.0));
    const double tolerance = fmax(r->pass.medium->tolerance, fmin(rounding, LOOSEST_TOLERANCE));
    TRY(lay_elements(r, report));
    TRY(adapt(r, tolerance, report));
    if (!noncritical && rounding < 1.0 && !r->pass.medium->unconfirmed) {
        TRY(confirm(r, tolerance, report));
    }
    if (sampler->count > 0) {
        /* Inside an element the error is the tail itself, not its square: double the degree. */
        TRY(sampler->as_solved ? LNSE_OK : run(r, MAX_DEGREE, report));
        sample_elements(r, sampler);
    }
    r->outcome.error += rounding + CORE_ERROR * r->pass.medium->tolerance;
    return LNSE_OK;
}

/* Leaves the outcome's factor applied, and its error absolute. */
static lnse_status solve(refinement *r, const shape_sampler *sampler, lnse_report *report)
{
    const lnse_status status = refine(r, sampler, report);
    if (status >= 0) {
        span_pass *o = &r->outcome;
        const double size = cabs(o->factor);
        o->pressure *= o->factor / size;
        o->velocity *= o->factor / size;
        o->log_scale += log(size);
        o->error += r->span->potential.error;
        r->scale_error += o->error * o->scale_gain + r->span->potential.scale_error;
        o->error *= o->size;
        r->end_size = r->pass.elements[r->pass.count - 1].size;
    }
    free(r->pass.elements);
    return status;
}

lnse_status vscl_span_to_wall(const wave_medium *medium, const element_span *span,
                              wall_response *response, const shape_sampler *sampler,
                              lnse_report *report)
{
    refinement r = {.span = span, .pass = {.medium = medium}};
    TRY(solve(&r, sampler, report));
    const span_pass *o = &r.outcome;
    *response = (wall_response){.state = {o->pressure, o->velocity},
                                .log_scale = o->log_scale,
                                .p_error = o->error * o->impedance,
                                .v_error = o->error,
                                .start_factor = 1.0,
                                .scale_error = r.scale_error};
    return LNSE_OK;
}

lnse_status vscl_span_to_core(const wave_medium *medium, const element_span *span,
                              core_point *potential, const shape_sampler *sampler,
                              lnse_report *report)
{
    refinement r = {.span = span, .pass = {.medium = medium}};
    TRY(solve(&r, sampler, report));
    const span_pass *o = &r.outcome;
    *potential = (core_point){{o->pressure, o->velocity, o->log_scale},
                              mesh_end(medium->section, span->left, span->leaves),
                              o->error / r.end_size,
                              r.scale_error};
    return LNSE_OK;
}
