#include "complex_columns.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

static const cli_unit phase_units[] = {{"degrees|degree|degs|deg", "deg", PI / 180.0, 0.0},
                                       {"radians|radian|rads|rad", "rad", 1.0, 0.0},
                                       {0}};
static const cli_quantity phase = {.noun = "phase", .units = phase_units};

static const double reference_pressure = 20e-6;

/* A calibration that all microphones share changes no wavenumber, so volts will do. */
static const cli_unit pressure_units[] = {
    {"20 upa|20 u pa|20 micropa|2 e 5 pa|2 e 05 pa|20 e 6 pa|2 x 10 5 pa", "20 uPa", 20e-6, 0.0},
    {"ref 1 upa|upa", "uPa", 1e-6, 0.0},
    {"kpa", "kPa", 1e3, 0.0},
    {"mpa|mv", "mPa", 1e-3, 0.0},
    {"hpa|mbar", "hPa", 1e2, 0.0},
    {"psi", "psi", 6894.757293168, 0.0},
    {"ref 1 pa|ref 1 v|pa pa|pa v|pascals|pascal|pa|n m 2|volts|v", "Pa", 1.0, 0.0},
    {0}};

/* Transfer functions to one reference signal are pressures but for a common factor. */
const cli_quantity cli_pressure = {.noun = "pressure",
                                   .names = "pressure|prms|p",
                                   .weak_names = "transfer function|microphone|mic|frf|tf|h",
                                   .qualifiers = "sound|peak|'",
                                   .units = pressure_units,
                                   .is_scale_free = true};

static cli_part partner_of(cli_part form)
{
    return form == PART_REAL ? PART_IMAGINARY : PART_PHASE;
}

bool cli_holds_complex_cells(const cli_file *file, size_t column)
{
    for (size_t row = 0; row < file->rows; row++) {
        const char *text = cli_cell_text(file, row, column);
        const bool is_pair = *text == '(' && strchr(text, ',') != NULL;
        if ((is_pair || strpbrk(text, "ijIJ") != NULL) && strpbrk(text, "0123456789") != NULL) {
            return true;
        }
    }
    return false;
}

typedef struct candidate {
    size_t column;
    cli_heading heading;
    bool is_tied;
} candidate;

/* "re" is as likely a real part as "R" or "theta", so neither displaces the other. */
static bool is_bare_part(const cli_heading *heading)
{
    return (heading->part == PART_REAL || heading->part == PART_IMAGINARY) &&
           heading->certainty != NAMED && !cli_has_letters(heading->rest);
}

/* "Re Z" goes with "Im Z" or with "imag", but not with "Im k". */
static bool go_together(const cli_heading *one, const cli_heading *other)
{
    const cli_heading *weaker = one->certainty < other->certainty ? one : other;
    return weaker->certainty > ONLY_A_PART || !cli_has_letters(weaker->rest) ||
           strcmp(one->rest, other->rest) == 0;
}

static void consider_pair(const candidate *first, const candidate *second, cli_part form,
                          cli_complex_columns *best)
{
    const int certainty = (int)first->heading.certainty + (int)second->heading.certainty;
    const bool is_ambiguous = first->is_tied || second->is_tied;
    if (first->heading.certainty != NOT_NAMED && second->heading.certainty != NOT_NAMED &&
        (is_ambiguous || go_together(&first->heading, &second->heading)) &&
        certainty > best->certainty) {
        *best = (cli_complex_columns){form, first->column, second->column, certainty, is_ambiguous};
    }
}

cli_complex_columns cli_find_complex(const cli_file *file, const cli_quantity *quantity,
                                     size_t count, const size_t columns[])
{
    candidate parts[PART_COUNT] = {{0}};
    bool has_parts = false;
    for (size_t i = 0; i < (columns != NULL ? count : file->columns); i++) {
        const size_t column = columns != NULL ? columns[i] : i;
        const cli_heading heading = cli_column_heading(file, column, quantity);
        candidate *held = &parts[heading.part];
        if (file->is_used[column] || heading.certainty == NOT_NAMED) {
            continue;
        }
        has_parts = has_parts || heading.part != PART_WHOLE;
        const bool ties = is_bare_part(&heading) && is_bare_part(&held->heading);
        held->is_tied = held->is_tied || ties || heading.certainty == held->heading.certainty;
        if (heading.certainty > held->heading.certainty) {
            *held = (candidate){column, heading, ties};
        }
    }
    cli_complex_columns best = {PART_WHOLE, NO_COLUMN, NO_COLUMN, 0, false};
    const candidate *whole = &parts[PART_WHOLE];
    consider_pair(&parts[PART_REAL], &parts[PART_IMAGINARY], PART_REAL, &best);
    consider_pair(&parts[PART_MAGNITUDE], &parts[PART_PHASE], PART_MAGNITUDE, &best);
    consider_pair(&parts[PART_LEVEL], &parts[PART_PHASE], PART_LEVEL, &best);
    if (whole->heading.certainty == NOT_NAMED) {
        return best;
    }
    /* Real numbers under the bare name are a magnitude if there is a phase, and else a last resort.
     */
    const bool is_complex = cli_holds_complex_cells(file, whole->column);
    const int certainty = is_complex ? 2 * (int)whole->heading.certainty : has_parts ? 0 : 1;
    if (!is_complex && best.certainty == 0) {
        consider_pair(whole, &parts[PART_PHASE], PART_MAGNITUDE, &best);
    }
    if (certainty > best.certainty) {
        best =
            (cli_complex_columns){PART_WHOLE, whole->column, NO_COLUMN, certainty, whole->is_tied};
    }
    return best;
}

/* The form of two columns that hold these parts, in this order; PART_WHOLE if they make none. */
static cli_part form_of(cli_part first, cli_part second)
{
    const cli_part form = first != PART_WHOLE    ? first
                          : second == PART_PHASE ? PART_MAGNITUDE
                                                 : PART_REAL;
    const bool leads = form == PART_REAL || form == PART_MAGNITUDE || form == PART_LEVEL;
    return leads && (second == PART_WHOLE || second == partner_of(form)) ? form : PART_WHOLE;
}

bool cli_take_complex(cli_job *job, const cli_file *file, const cli_quantity *quantity,
                      size_t first, size_t second, cli_option_id form_option,
                      cli_complex_columns *taken)
{
    static const cli_part forms[] = {PART_REAL, PART_MAGNITUDE, PART_LEVEL};
    char labels[2][WORD_SIZE];
    const cli_heading headings[] = {cli_column_heading(file, first, quantity),
                                    cli_column_heading(file, second, quantity)};
    const cli_part one = headings[0].part;
    const cli_part other = headings[1].part;
    cli_column_label(file, first, labels[0]);
    cli_column_label(file, second, labels[1]);
    *taken = (cli_complex_columns){PART_WHOLE, first, second, 0, false};
    if (second == NO_COLUMN) {
        return one == PART_WHOLE || one == PART_REAL || cli_holds_complex_cells(file, first) ||
               FAIL(OUTCOME_INVALID, "%.300s: %s is one part of the %s; choose the other too",
                    file->path, labels[0], quantity->noun);
    }
    taken->form = form_of(one, other);
    if (form_option != OPT_NONE && cli_has(job, form_option)) {
        const cli_part form = forms[cli_choice(job, form_option)];
        if (form != taken->form && (one != PART_WHOLE || other != PART_WHOLE)) {
            cli_warn(job, OUTCOME_OK, "%.300s: --%s overrides the names %s and %s", file->path,
                     cli_options[form_option].name, labels[0], labels[1]);
        }
        taken->form = form;
    } else if (taken->form == PART_WHOLE && one != PART_WHOLE && other != PART_WHOLE) {
        *taken = (cli_complex_columns){form_of(other, one), second, first, 0, false};
    }
    if (taken->form != PART_WHOLE) {
        return true;
    }
    cli_record_failure(job, OUTCOME_INVALID,
                       "%.300s: %s and %s are neither real and imaginary parts nor a magnitude and "
                       "its phase",
                       file->path, labels[0], labels[1]);
    if (form_option != OPT_NONE) {
        cli_advise(job, "; if they are, give --%s %s", cli_options[form_option].name,
                   cli_options[form_option].argument);
    }
    return false;
}

const cli_unit *cli_complex_unit(const cli_file *file, const cli_quantity *quantity,
                                 const cli_complex_columns *columns)
{
    static const cli_unit mixed = {"", "another unit than its other part", NAN, 0.0};
    const cli_unit *one = cli_column_heading(file, columns->first, quantity).unit;
    const cli_unit *other = columns->form == PART_REAL
                                ? cli_column_heading(file, columns->second, quantity).unit
                                : NULL;
    return one == NULL ? other : other == NULL || other == one ? one : &mixed;
}

/* Questions the unit that a header gives its phases, once for the file. Radians stay within a turn
 * unless they are unwrapped, when most of their steps are under pi; a liner's never need to be.
 * Degrees that vary by more than one hardly stay within 2 pi. */
static void doubt_phases(cli_job *job, cli_file *file, const cli_unit *unit)
{
    /* A turn, as rounding may leave it. */
    static const double turn = 6.3;
    size_t columns[MAX_FILE_COLUMNS];
    size_t count = 0;
    for (size_t column = 0; column < file->columns; column++) {
        if (cli_column_heading(file, column, &phase).unit == unit &&
            !cli_column_mentions(file, column, "rad s|rad sec|rads|rad m|rad per")) {
            columns[count++] = column;
        }
    }
    double least = NAN;
    double most = NAN;
    double last = NAN;
    size_t jumps = 0;
    for (size_t i = 0; i < count * file->rows; i++) {
        const double value = cli_cell_real(file, i / count, columns[i % count]);
        least = fmin(least, value);
        most = fmax(most, value);
        jumps += isgreater(fabs(value - last), PI);
        last = value;
    }
    const bool is_past_turn = isgreater(fmax(most, -least), turn);
    const bool is_unwrapped = !cli_is_liner_file(file) && 2 * jumps < count * file->rows;
    const bool is_radians = unit->size == 1.0;
    if (is_radians ? is_past_turn && !is_unwrapped
                   : !is_past_turn && isgreater(most - least, 1.0)) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: the header has phases in %s, but they run from %.3g to %.3g, as %s "
                 "would; --phase-unit settles it",
                 file->path, unit->name, least, most, is_radians ? "degrees" : "radians");
    }
    file->has_checked_phases = true;
}

/* Whether a name is in per cent, as "|R| [%] at 130 dB" is. In Z_5pct and "Z (%POA=5)" that is the
 * unit of a number in the name. */
static bool is_in_percent(const cli_file *file, size_t column)
{
    if (!cli_column_mentions(file, column, "percent|pct")) {
        return false;
    }
    char before = ' ';
    const char *at = cli_column_name(file, column);
    for (; *at != '\0' && *at != '%' && strncasecmp(at, "pct", strlen("pct")) != 0 &&
           strncasecmp(at, "percent", strlen("percent")) != 0;
         at++) {
        before = (char)(strchr(" _-", *at) != NULL ? before : *at);
    }
    const bool is_bracketed = strncmp(at, "%]", 2) == 0 || strncmp(at, "%)", 2) == 0;
    const bool has_number_after =
        is_bracketed ? at[2 + strspn(at + 2, " ")] == '=' : strpbrk(at, "0123456789") != NULL;
    return !isdigit((unsigned char)before) && !has_number_after;
}

static bool refuse_negative(cli_job *job, const cli_file *file, size_t row, size_t column)
{
    char label[WORD_SIZE];
    return FAIL(OUTCOME_INVALID,
                "%.300s: line %zu: the magnitude in %s is negative; if it is in dB, say so in its "
                "name%s",
                file->path, cli_line(file, row), cli_column_label(file, column, label),
                cli_is_liner_file(file)         ? ", or give --liner-form db-phase"
                : file->option == OPT_PRESSURES ? ", or give --pressure-form db-phase"
                                                : "");
}

static bool choose_phase_unit(cli_job *job, cli_file *file, size_t column, double *radians)
{
    char label[WORD_SIZE];
    const cli_unit *unit = cli_column_heading(file, column, &phase).unit;
    NEED(cli_choose_unit(job, file, column, phase_units, unit, OPT_PHASE_UNIT, &unit));
    NEED(
        unit != NULL ||
        FAIL(OUTCOME_INVALID,
             "%.300s: the phase in %s could be in degrees or radians; give --phase-unit deg or rad",
             file->path, cli_column_label(file, column, label)));
    if (!cli_has(job, OPT_PHASE_UNIT) && !file->has_checked_phases) {
        doubt_phases(job, file, unit);
    }
    *radians = unit->size;
    return true;
}

bool cli_read_complexes(cli_job *job, cli_file *file, const cli_complex_columns *columns,
                        lnse_complex values[])
{
    const cli_part form = columns->form;
    const bool is_percent = form != PART_LEVEL && is_in_percent(file, columns->first);
    const double scale = is_percent ? 0.01 : 1.0;
    double second_scale = is_in_percent(file, columns->second) ? 0.01 : 1.0;
    char label[WORD_SIZE];
    if (is_percent) {
        cli_note(job, "%.300s: taking %s to be in per cent", file->path,
                 cli_column_label(file, columns->first, label));
    }
    file->is_used[columns->first] = true;
    cli_doubt_factor(job, file, columns->first);
    cli_doubt_conjugate(job, file, form == PART_WHOLE ? columns->first : columns->second);
    if (form != PART_WHOLE) {
        file->is_used[columns->second] = true;
        cli_doubt_factor(job, file, columns->second);
        NEED(form == PART_REAL || choose_phase_unit(job, file, columns->second, &second_scale));
    }
    for (size_t row = 0; row < file->rows; row++) {
        lnse_complex cell = 0.0;
        NEED(cli_read_cell(job, file, row, columns->first, form != PART_WHOLE, &values[row]));
        values[row] *= scale;
        if (form == PART_WHOLE) {
            continue;
        }
        NEED(cli_read_cell(job, file, row, columns->second, true, &cell));
        const double first = creal(values[row]);
        const double second = second_scale * creal(cell);
        NEED(form != PART_MAGNITUDE || !(first < 0.0) ||
             refuse_negative(job, file, row, columns->first));
        const double size = form == PART_LEVEL ? pow(10.0, first / 20.0) : first;
        values[row] = isnan(first) || isnan(second) ? NAN
                      : form == PART_REAL           ? cli_complex(first, second)
                      : isinf(size)                 ? INFINITY
                                                    : size * cexp(cli_complex(0.0, second));
    }
    return true;
}

/* A cross-spectrum with one reference is in Pa^2 too, and will do, so this is no refusal. */
static void doubt_square(cli_job *job, const cli_file *file, size_t column)
{
    static const char *const squares[] = {"Pa^2", "Pa²", "Pa2", "V^2", "V²", "rms^2", "rms²"};
    char label[WORD_SIZE];
    if (cli_column_spells(file, column, COUNT_OF(squares), squares) ||
        cli_column_mentions(file, column, "autopower|autospectrum|auto|psd")) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: %s looks like the square of a pressure, but is read as its magnitude; "
                 "take its root, unless it is a cross-spectrum",
                 file->path, cli_column_label(file, column, label));
    }
}

bool cli_read_pressures(cli_job *job, cli_file *file, const cli_complex_columns *columns,
                        lnse_complex values[])
{
    cli_complex_columns read = *columns;
    const cli_unit *unit = cli_complex_unit(file, &cli_pressure, columns);
    /* "SPL [Pa]" is a magnitude, whatever it is called. */
    if (read.form == PART_LEVEL && unit != NULL &&
        !cli_column_mentions(file, read.first, DECIBEL_WORDS "|re|ref|20")) {
        read.form = PART_MAGNITUDE;
    }
    if (read.form == PART_MAGNITUDE) {
        doubt_square(job, file, read.first);
    }
    NEED(cli_choose_unit(job, file, read.first, pressure_units, unit, OPT_NONE, &unit));
    NEED(cli_read_complexes(job, file, &read, values));
    const double pascals = unit != NULL              ? unit->size
                           : read.form == PART_LEVEL ? reference_pressure
                                                     : 1.0;
    for (size_t row = 0; row < file->rows; row++) {
        values[row] *= pascals;
    }
    return true;
}
