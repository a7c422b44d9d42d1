#include "microphone_positions.h"

#include "arguments.h"
#include "units.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Of the spacing: how far rounded positions may be from its multiples. */
static const double spacing_rounding = 0.02;

/* In metres. Microphones further apart were more likely placed in millimetres, or counted. */
static const double widest_step = 0.5;

/* The values that differ, in rising order. */
typedef struct distinct {
    size_t count;
    double *values;
    double least_step;
} distinct;

static bool find_distinct(cli_job *job, size_t count, const double values[], distinct *found)
{
    *found = (distinct){0, cli_allocate(job, count, sizeof *values), INFINITY};
    NEED(found->values != NULL);
    memcpy(found->values, values, count * sizeof *values);
    cli_sort(count, found->values);
    for (size_t i = 0; i < count; i++) {
        const double step = i > 0 ? found->values[i] - found->values[found->count - 1] : INFINITY;
        if (step > 0.0) {
            found->least_step = fmin(found->least_step, step);
            found->values[found->count++] = found->values[i];
        }
    }
    return true;
}

/* Whether the positions are whole steps apart, and some are neighbours. */
static bool has_step(const distinct *positions, double step)
{
    for (size_t i = 1; i < positions->count; i++) {
        const double steps = (positions->values[i] - positions->values[0]) / step;
        NEED(fabs(steps - round(steps)) <= spacing_rounding);
    }
    return positions->least_step < 1.5 * step;
}

/* --spacing in the unit of the positions; NaN if they do not have it. Positions with no unit may be
 * in any, or may count the microphones. */
static double find_step(const cli_job *job, const distinct *positions, double size, bool is_stated)
{
    const double spacing = cli_real(job, OPT_SPACING, 0.0);
    if (!isnan(size) && has_step(positions, spacing / size)) {
        return spacing / size;
    }
    for (const cli_unit *unit = cli_length_units; !is_stated && unit->spellings != NULL; unit++) {
        if (unit->size > 0.0 && has_step(positions, spacing / unit->size)) {
            return spacing / unit->size;
        }
    }
    if (!is_stated && has_step(positions, 1.0)) {
        return 1.0;
    }
    /* A nondimensional case cannot say what a metre is, so any even step will do. */
    const double span = positions->values[positions->count - 1] - positions->values[0];
    const double step = span / round(span / positions->least_step);
    return isnan(size) && has_step(positions, step) ? step : NAN;
}

static bool convert(cli_job *job, const cli_file *file, size_t column, const cli_unit *unit,
                    const distinct *positions, size_t count, double values[])
{
    char label[WORD_SIZE];
    const bool is_ratio = unit == NULL && cli_column_mentions(file, column, "x h|x r");
    const bool is_stated = unit != NULL || is_ratio;
    const double size = is_ratio         ? cli_scale(job, LNSE_QUANTITY_LENGTH)
                        : unit == NULL   ? 1.0
                        : cli_is_si(job) ? unit->size
                                         : NAN;
    cli_column_label(file, column, label);
    if (cli_has(job, OPT_SPACING) && positions->count > 1) {
        const double spacing = cli_real(job, OPT_SPACING, 0.0);
        const double step = find_step(job, positions, size, is_stated);
        NEED(
            !isnan(step) ||
            FAIL(OUTCOME_INVALID,
                 "%.300s: %s steps by %g%s, but --spacing is %g; leave it out, as the file has the "
                 "positions",
                 file->path, label, positions->least_step * (isnan(size) ? 1.0 : size),
                 has_step(positions, positions->least_step) ? "" : " and more", spacing));
        const double first = positions->values[0];
        for (size_t i = 0; i < count; i++) {
            values[i] = (first / step + round((values[i] - first) / step)) * spacing;
        }
        return true;
    }
    NEED(cli_require_si(job, file, column, unit));
    if (!is_stated && cli_is_si(job)) {
        NEED(positions->count < 2 || positions->least_step < widest_step ||
             FAIL(OUTCOME_INVALID,
                  "%.300s: %s has no unit, and steps by %g, which is too far for metres; give "
                  "--position-unit m, cm, mm or in",
                  file->path, label, positions->least_step));
        cli_note(job, "%.300s: taking the positions in %s to be in m (--position-unit)", file->path,
                 label);
    }
    for (size_t i = 0; i < count; i++) {
        values[i] *= size;
    }
    return true;
}

bool cli_convert_positions(cli_job *job, const cli_file *file, size_t column, const cli_unit *unit,
                           size_t count, double values[])
{
    char label[WORD_SIZE];
    distinct positions = {0};
    NEED(!cli_has(job, OPT_POSITIONS) ||
         FAIL(OUTCOME_INVALID, "%.300s: %s gives positions, so leave out --positions", file->path,
              cli_column_label(file, column, label)));
    const bool done =
        cli_choose_unit(job, file, column, cli_length_units, unit, OPT_POSITION_UNIT, &unit) &&
        find_distinct(job, count, values, &positions) &&
        convert(job, file, column, unit, &positions, count, values);
    free(positions.values);
    return done;
}

static int by_value(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static bool place_as_listed(cli_job *job, const cli_file *file, const distinct *numbers,
                            size_t count, double values[])
{
    size_t listed = 0;
    double *positions = cli_read_reals(job, OPT_POSITIONS, &listed);
    const bool done =
        positions != NULL &&
        (listed == numbers->count ||
         FAIL(OUTCOME_INVALID, "--positions has %zu values, but %.300s has %zu microphones", listed,
              file->path, numbers->count));
    for (size_t i = 0; done && i < count; i++) {
        const double *rank =
            bsearch(&values[i], numbers->values, numbers->count, sizeof *values, by_value);
        values[i] = positions[rank - numbers->values];
    }
    free(positions);
    return done;
}

/* The columns of --microphones stand in rising order of x, so numbers that fall throughout count
 * from the far end. */
static bool place_evenly(cli_job *job, const cli_file *file, const distinct *numbers, size_t count,
                         double values[])
{
    NEED(
        cli_has(job, OPT_SPACING) ||
        FAIL(OUTCOME_MISUSE,
             "%.300s has no positions of microphones; give --spacing DX, --positions X1,X2,..., or "
             "--pressure-columns x=COLUMN",
             file->path));
    const double least = numbers->values[0];
    const double most = numbers->values[numbers->count - 1];
    bool rises = true;
    bool falls = numbers->count > 1;
    for (size_t i = 0; i < numbers->count; i++) {
        rises = rises && values[i] == numbers->values[i];
        falls = falls && values[i] == numbers->values[numbers->count - 1 - i];
    }
    const double step = numbers->count > 1 ? numbers->least_step : 1.0;
    NEED(
        !falls || cli_has(job, OPT_MICROPHONES) ||
        FAIL(OUTCOME_INVALID,
             "%.300s: the microphones' numbers fall, so x could rise either way; give --positions, "
             "in the order of the numbers",
             file->path));
    if (falls) {
        cli_warn(
            job, OUTCOME_OK,
            "%.300s: the microphones' numbers fall, and x is taken to rise in the file's order; "
            "--positions says otherwise",
            file->path);
    } else if (!rises) {
        cli_note(job, "%.300s: taking x to rise with the microphones' numbers", file->path);
    }
    if ((most - least) / step > (double)numbers->count - 0.5) {
        cli_warn(
            job, OUTCOME_OK,
            "%.300s: the microphones' numbers skip some, which are taken to be missing from the "
            "row; --positions says otherwise",
            file->path);
    }
    for (size_t i = 0; i < count; i++) {
        values[i] =
            (falls ? most - values[i] : values[i] - least) / step * cli_real(job, OPT_SPACING, 0.0);
    }
    return true;
}

bool cli_place_by_number(cli_job *job, const cli_file *file, size_t count, double values[])
{
    distinct numbers = {0};
    NEED(!cli_has(job, OPT_POSITION_UNIT) ||
         FAIL(OUTCOME_INVALID, "--position-unit is for a file's positions, and %.300s has none",
              file->path));
    const bool done = find_distinct(job, count, values, &numbers) &&
                      (cli_has(job, OPT_POSITIONS) ? place_as_listed : place_evenly)(
                          job, file, &numbers, count, values);
    free(numbers.values);
    return done;
}
