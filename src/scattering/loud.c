/* A row whose liners feel the sound that reaches each place. A segment that depends on the level is
 * cut into equal pieces, each at the rms pressure on it. The levels are found by fixed-point
 * iteration, and the pieces are halved until the loss settles. */
#include "base/check.h"
#include "base/memory.h"
#include "scattering/field.h"
#include "scattering/power.h"
#include "scattering/segments.h"

/* Enough for a contraction by 0.9. A sheet's resistance goes at most as the root of the pressure,
 * so it is usually by 0.5 or better. */
enum { MOST_ITERATIONS = 60, MOST_PIECES = MOST_SEGMENTS };

/* The first pieces to a wavelength in still air: two to each lobe of a standing wave. */
static const double PIECES_PER_WAVELENGTH = 4.0;

/* The iteration goes on to this share of the tolerance, which leaves the rest to the pieces. */
static const double ITERATION_SHARE = 0.1;

/* A solution's own error, with a last iteration and a last halving that change nothing else. */
static const double NOISE_FLOOR = 3.0;

static const double DEFAULT_TOLERANCE = 0.05;

/* Gauss's two points, either side of the middle of a piece of unit length. */
static const double GAUSS_OFFSET = 0.28867513459481287;

typedef struct {
    const lnse_plan *plan;
    const lnse_segments *segments;
    lnse_instability instability;
    double tolerance;
    incident_sound sound;
    double incident; /* the rms pressure of the incident sound on the outer wall */
    double scale;    /* an rms pressure, over the modulus of that of `sound` */
    pressure_probes walls;
    lined_segment whole[MOST_PIECES]; /* the caller's segments, uncut */
    size_t count;
    lined_segment pieces[MOST_PIECES];
    size_t owners[MOST_PIECES];
    lnse_complex *pressures; /* at the two points of a piece, for each mode that enters */
    double (*changes)[2];    /* from one solution to the next, like a solution's errors */
    lnse_scattering *latest;
    lnse_scattering *coarser; /* settled on pieces twice as long */
    lnse_status status;       /* of the latest, whose words are in `words` */
    lnse_report words;
} loud_row;

static bool is_nonlinear(const liner_segment *segment)
{
    return vscl_liner_is_nonlinear(&segment->liners[0]) ||
           vscl_liner_is_nonlinear(&segment->liners[1]);
}

/* False, with nothing changed, if that makes too many pieces. */
static bool cut(loud_row *row, int halvings)
{
    const double wavelength = 2.0 * PI / creal(row->plan->duct.w.omega);
    double shares[MOST_PIECES];
    double total = 0.0;
    for (size_t i = 0; i < row->segments->count; i++) {
        /* One piece and its two halves can agree by symmetry, so there are two at least. */
        const double first =
            fmax(ceil(PIECES_PER_WAVELENGTH * row->whole[i].length / wavelength), 2.0);
        shares[i] = is_nonlinear(&row->segments->of[i]) ? ldexp(first, halvings) : 1.0;
        total += shares[i];
    }
    if (total > MOST_PIECES) {
        return false;
    }
    row->count = 0;
    for (size_t i = 0; i < row->segments->count; i++) {
        for (size_t j = 0; j < (size_t)shares[i]; j++) {
            row->owners[row->count] = i;
            row->pieces[row->count] = row->whole[i];
            row->pieces[row->count++].length /= shares[i];
        }
    }
    return true;
}

/* The rms pressure of the latest solution on a piece of one wall. */
static lnse_status level_on(loud_row *row, size_t wall, double start, double length, double *level,
                            lnse_report *report)
{
    const lnse_plan *plan = row->plan;
    const double xs[] = {start + (0.5 - GAUSS_OFFSET) * length,
                         start + (0.5 + GAUSS_OFFSET) * length};
    TRY(vscl_pressures_at(row->latest, FIT_FINE, &row->walls, wall, 2, xs, row->pressures, report));
    double squares = 0.0;
    for (size_t point = 0; point < 2; point++) {
        const lnse_complex *by_mode = row->pressures + point * 2 * plan->orders;
        for (size_t order = 0; order < plan->modes.cut_on;) {
            lnse_complex pressure = 0.0;
            for (const size_t end = group_end(&row->sound, plan, order); order < end; order++) {
                pressure +=
                    row->sound.amplitudes[order] * by_mode[mode_index(row->sound.direction, order)];
            }
            squares += abs_squared(pressure);
        }
    }
    *level = row->scale * sqrt(0.5 * squares);
    return LNSE_OK;
}

/* Before there is a solution, every piece is at the incident level. */
static lnse_status set_levels(loud_row *row, lnse_report *report)
{
    double start = 0.0;
    for (size_t i = 0; i < row->count; i++) {
        lined_segment *piece = &row->pieces[i];
        for (size_t wall = 0; wall < 2; wall++) {
            lnse_liner liner = row->segments->of[row->owners[i]].liners[wall];
            if (!vscl_liner_is_nonlinear(&liner)) {
                continue;
            }
            liner.level = row->incident;
            if (row->latest != NULL) {
                TRY(level_on(row, wall, start, piece->length, &liner.level, report));
            }
            TRY(vscl_liner_state(&liner, row->plan->duct.w, &piece->walls[wall], report));
        }
        start += piece->length;
    }
    return LNSE_OK;
}

/* How far in dB a solution's errors may move the transmitted power, or the reflected power beside
 * the incident. */
static double error_in_decibels(const lnse_scattering *s, const incident_sound *sound)
{
    const power_balance b = vscl_power_balance(s, sound);
    return 10.0 * log10(1.0 + fmax(b.transmitted_error / b.transmitted, b.reflected_error));
}

/* Sets `changes` to how the latest solution differs from an older one, and gives that in dB. */
static double change_from(loud_row *row, const lnse_scattering *older)
{
    const size_t columns = 2 * row->plan->orders;
    for (size_t in = 0; in < columns; in++) {
        double *change = row->changes[in];
        change[0] = change[1] = 0.0;
        for (size_t out = 0; out < columns; out++) {
            change[out % 2] =
                fmax(change[out % 2], modulus(scattered(row->latest, FIT_FINE, in, out) -
                                              scattered(older, FIT_FINE, in, out)));
        }
    }
    lnse_scattering changed = *row->latest;
    changed.errors = row->changes;
    return error_in_decibels(&changed, &row->sound);
}

static void add_changes_to_errors(loud_row *row)
{
    for (size_t i = 0; i < 4 * row->plan->orders; i++) {
        row->latest->errors[i / 2][i % 2] += row->changes[i / 2][i % 2];
    }
}

/* Iterates on the present pieces. A change below a solution's own error, `noise`, means nothing. */
static lnse_status settle(loud_row *row, double *noise, lnse_report *report)
{
    double change = INFINITY;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
        TRY(set_levels(row, report));
        lnse_scattering *older = row->latest;
        lnse_report_clear(&row->words);
        row->status = vscl_scatter_pieces(row->plan, row->count, row->pieces, row->instability,
                                          &row->latest, &row->words);
        if (row->status < 0) {
            vscl_report_merge(report, &row->words);
            return row->status;
        }
        *noise = error_in_decibels(row->latest, &row->sound);
        change = i > 0 ? change_from(row, older) : INFINITY;
        if (older != row->coarser) {
            lnse_scattering_destroy(older);
        }
        if (i > 0 && change <= fmax(ITERATION_SHARE * row->tolerance, *noise)) {
            add_changes_to_errors(row);
            return LNSE_OK;
        }
    }
    return FAIL(report, LNSE_ERROR_CONVERGENCE,
                "the sound level along the liner does not settle: after %d iterations the loss "
                "still moves by %.2g dB",
                MOST_ITERATIONS, change);
}

/* The error falls as the square of a piece's length, and more slowly where the pressure is singular
 * at an end. The whole of the last change is taken for it. */
static lnse_status refine(loud_row *row, lnse_report *report)
{
    if (!cut(row, 1)) {
        return FAIL(report, LNSE_ERROR_LIMIT,
                    "the level cannot follow the sound along this row in %d pieces: each segment "
                    "needs at least 4, and %g to a wavelength",
                    MOST_PIECES, 2.0 * PIECES_PER_WAVELENGTH);
    }
    double noise = 0.0;
    for (int halvings = 0; cut(row, halvings); halvings++) {
        lnse_scattering_destroy(row->coarser);
        row->coarser = row->latest;
        TRY(settle(row, &noise, report));
        if (halvings > 0) {
            change_from(row, row->coarser);
            add_changes_to_errors(row);
        }
        if (halvings > 0 && error_in_decibels(row->latest, &row->sound) <=
                                fmax(row->tolerance, NOISE_FLOOR * noise)) {
            break;
        }
    }
    return LNSE_OK;
}

/* A wave's growth and its loop belong to a whole segment, and not to a piece. So they are those of
 * the uncut row, with each segment as it is where a wave grows fastest. */
static lnse_status judge_growth(loud_row *row, lnse_report *report)
{
    growing_list *growing = &row->latest->growing;
    if (growing->count == 0) {
        return LNSE_OK;
    }
    double fastest[MOST_PIECES] = {0.0};
    /* Where none grows, any piece will do. */
    for (size_t i = 0; i < row->count; i++) {
        row->whole[row->owners[i]].walls[0] = row->pieces[i].walls[0];
        row->whole[row->owners[i]].walls[1] = row->pieces[i].walls[1];
    }
    for (size_t i = 0; i < growing->count; i++) {
        const size_t piece = growing->of[i].segment;
        const size_t owner = row->owners[piece];
        if (fabs(cimag(growing->of[i].k)) > fastest[owner]) {
            fastest[owner] = fabs(cimag(growing->of[i].k));
            row->whole[owner].walls[0] = row->pieces[piece].walls[0];
            row->whole[owner].walls[1] = row->pieces[piece].walls[1];
        }
    }
    lnse_scattering *uncut = NULL;
    TRY(vscl_scatter(row->plan, row->segments->count, row->whole, LNSE_INSTABILITY_DAMP, &uncut,
                     report));
    const growing_list of_pieces = *growing;
    *growing = uncut->growing;
    row->latest->loop_gain = uncut->loop_gain;
    uncut->growing = of_pieces;
    lnse_scattering_destroy(uncut);
    return LNSE_OK;
}

static lnse_status solve(loud_row *row, const lnse_source *source, lnse_report *report)
{
    const lnse_plan *plan = row->plan;
    const double radii[] = {1.0, plan->duct.solver->duct.section.hub};
    TRY(vscl_segments_on_plan(row->segments, plan, row->whole, report));
    TRY(vscl_source_on_plan(source, plan, &row->sound, report));
    TRY(vscl_place_probes(plan, (size_t)plan->duct.walls, radii, &row->walls, report));
    row->pressures = vscl_allocate(4 * plan->orders, sizeof *row->pressures, report);
    row->changes = vscl_allocate(2 * plan->orders, sizeof *row->changes, report);
    REQUIRE_MEMORY(row->pressures);
    REQUIRE_MEMORY(row->changes);
    double squares = 0.0;
    for (size_t order = 0; order < plan->modes.cut_on; order++) {
        squares += abs_squared(row->sound.amplitudes[order] *
                               plan->modes.of[mode_index(row->sound.direction, order)].output[0]);
    }
    REFUSE_IF(!(squares > 0.0), "the source has no pressure on the outer wall, and so no level");
    row->scale = row->incident / sqrt(squares);
    TRY(refine(row, report));
    TRY(judge_growth(row, report));
    vscl_report_merge(report, &row->words);
    return worse_status(row->status,
                        vscl_check_accuracy("the loss in dB",
                                            error_in_decibels(row->latest, &row->sound),
                                            row->tolerance, report));
}

lnse_status lnse_scattering_create_loud(const lnse_plan *plan, const lnse_segments *segments,
                                        const lnse_source *source, double decibels,
                                        double tolerance, lnse_instability instability,
                                        lnse_scattering **scattering, lnse_report *report)
{
    REQUIRE(plan);
    REQUIRE(segments);
    REQUIRE(source);
    REQUIRE(scattering);
    double incident = 0.0;
    TRY(vscl_level_in(plan_units(plan), decibels, &incident, report));
    tolerance = tolerance != 0.0 ? tolerance : DEFAULT_TOLERANCE;
    TRY(vscl_check_range("tolerance (dB)", tolerance, 1e-3, 1.0, report));
    TRY(vscl_check_range("instability", instability, LNSE_INSTABILITY_DAMP, LNSE_INSTABILITY_KEEP,
                         report));
    bool feels_level = false;
    for (size_t i = 0; i < segments->count; i++) {
        feels_level = feels_level || is_nonlinear(&segments->of[i]);
    }
    if (!feels_level) {
        return lnse_scattering_create(plan, segments, instability, scattering, report);
    }
    loud_row *row = vscl_allocate(1, sizeof *row, report);
    REQUIRE_MEMORY(row);
    row->plan = plan;
    row->segments = segments;
    row->instability = instability;
    row->tolerance = tolerance;
    row->incident = incident;
    const lnse_status status = solve(row, source, report);
    if (status >= 0) {
        row->latest->cut_segments = segments->count;
        *scattering = row->latest;
    } else if (row->latest != row->coarser) {
        lnse_scattering_destroy(row->latest);
    }
    lnse_scattering_destroy(row->coarser);
    free(row->changes);
    free(row->pressures);
    free(row->walls.modes);
    free(row->sound.amplitudes);
    free(row);
    return status;
}
