#include "quantities.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A rig's conditions drift by less than these, in Mach number and in kelvin. */
static const double same_mach = 0.01, same_temperature = 3.0;

static const cli_unit frequency_units[] = {
    {"f f 0|f f c|f fc|f fres|mhz|ghz|krad|k rad|rpm|cpm|min|kc|kcps", "none of Hz, kHz and rad/s",
     NAN, 0.0},
    {"khz|k hz|kilohertz", "khz", 1e3, 0.0},
    {"rad s 1|rad s|rad per s|rad sec|rads|radps|rad", "rad/s", 0.5 / PI, 0.0},
    {"hz|hertz|cps|c s", "hz", 1.0, 0.0},
    {"helmholtz", "omega", 0.0, 0.0},
    {0}};

const cli_quantity cli_frequency = {
    .noun = "frequency",
    .names = "frequency|frequencies|frequenz|frequence|freqs|freq|f",
    .weak_names = "omega",
    .qualifiers = "inverse s|s 1|1 3 octave|angular|circular|number|centre|center",
    .units = frequency_units,
    .is_named_by_unit = true,
    .may_be_labelled = true};

static const cli_unit temperature_units[] = {
    {"deg k|degk|kelvin|k", "k", 1.0, 0.0},
    {"deg c|degrees c|degc|celsius|c", "c", 1.0, 273.15},
    {"deg f|degrees f|degf|fahrenheit|f", "f", 1.0 / 1.8, 459.67 / 1.8},
    {"deg r|degr|rankine", "rankine", 1.0 / 1.8, 0.0},
    {0}};

const cli_quantity cli_temperature = {
    .noun = "temperature",
    .names = "t t 0|t t inf|t tinf|t t ref|t tref|t tw|t te|t tc|temperature|temperatur|temp|t",
    .weak_names = "tmean|tstatic|tstat|ts",
    .qualifiers = "static|deg|degrees|air|gas",
    .units = temperature_units};

const cli_unit cli_length_units[] = {
    {"um|micron|microns|nm|dm|km|ft|feet|foot|mil|mils|thou", "none of m, cm, mm and in", NAN, 0.0},
    {"mm|millimetres|millimeters|millimetre|millimeter", "mm", 1e-3, 0.0},
    {"cm|centimetres|centimeters|centimetre|centimeter", "cm", 1e-2, 0.0},
    {"metres|meters|metre|meter|m", "m", 1.0, 0.0},
    {"inches|inch|in", "in", 0.0254, 0.0},
    {0}};

cli_heading cli_column_heading(const cli_file *file, size_t column, const cli_quantity *quantity)
{
    return cli_read_heading(cli_column_name(file, column), quantity);
}

cli_certainty cli_column_certainty(const cli_file *file, size_t column,
                                   const cli_quantity *quantity)
{
    const cli_heading heading = cli_column_heading(file, column, quantity);
    const bool is_exact = heading.rest[1] == '\0';
    if (heading.part != PART_WHOLE) {
        return NOT_NAMED;
    }
    if (heading.certainty == NOT_NAMED) {
        /* A nondimensional unit that stands alone, as in "Helmholtz number", is a name. */
        const bool is_unit = quantity->is_named_by_unit && heading.unit != NULL && is_exact;
        return is_unit ? WEAKLY_NAMED : NOT_NAMED;
    }
    /* "p 500 Hz" is at a frequency, and does not hold any. */
    if (heading.certainty == WEAKLY_NAMED && strpbrk(heading.rest, "0123456789") != NULL) {
        return NOT_NAMED;
    }
    /* A unit in brackets that is not known leaves the name, so that the unit can be refused. */
    const bool has_odd_unit = heading.unit != NULL && isnan(heading.unit->size);
    return is_exact                                    ? heading.certainty
           : quantity->may_be_labelled || has_odd_unit ? ONLY_A_PART
                                                       : NOT_NAMED;
}

bool cli_find_column(cli_job *job, cli_file *file, const cli_quantity *quantity, cli_option_id id,
                     size_t *column)
{
    cli_certainty best = NOT_NAMED;
    size_t rival = NO_COLUMN;
    *column = NO_COLUMN;
    for (size_t i = 0; i < file->columns; i++) {
        const cli_certainty certainty =
            file->is_used[i] ? NOT_NAMED : cli_column_certainty(file, i, quantity);
        if (certainty > best) {
            best = certainty;
            *column = i;
            rival = NO_COLUMN;
        } else if (certainty == best && best != NOT_NAMED) {
            rival = i;
        }
    }
    char labels[2][WORD_SIZE];
    NEED(rival == NO_COLUMN ||
         FAIL(OUTCOME_INVALID, "%.300s: both %s and %s could be the %s; give --%s %s", file->path,
              cli_column_label(file, *column, labels[0]), cli_column_label(file, rival, labels[1]),
              quantity->noun, cli_options[id].name, cli_options[id].argument));
    if (*column != NO_COLUMN) {
        file->is_used[*column] = true;
    }
    return true;
}

size_t cli_take_column(cli_file *file, const cli_quantity *quantity)
{
    for (size_t column = 0; column < file->columns; column++) {
        if (!file->is_used[column] && cli_column_certainty(file, column, quantity) != NOT_NAMED) {
            file->is_used[column] = true;
            return column;
        }
    }
    return NO_COLUMN;
}

bool cli_refuse_unused(cli_job *job, const cli_file *file, const char *expected)
{
    static const char labels[] =
        "name|label|note|notes|comment|comments|remark|remarks|description|segment";
    for (size_t column = 0; column < file->columns; column++) {
        char label[WORD_SIZE];
        NEED(file->is_used[column] ||
             cli_choice_index(labels, cli_column_name(file, column)) >= 0 ||
             FAIL(OUTCOME_INVALID, "%.300s: cannot use %s; the header must name the columns %s",
                  file->path, cli_column_label(file, column, label), expected));
    }
    return true;
}

/* Whether the number from `start` to `end` of a name multiplies or divides: x1000, Z/100, 1000*Z,
 * [1e3 Hz] or [100 rayl], but not x100mm or Re=1e5. */
static bool is_factor(const char *name, const char *start, const char *end)
{
    const char *before = start;
    while (before > name && before[-1] == ' ') {
        before--;
    }
    const char sign = (char)(before > name ? before[-1] : ' ');
    const char *after = end + strspn(end, " ");
    char words[WORD_SIZE];
    cli_split_words(after, words);
    return sign != '=' && !cli_has_words(words, "mm|cm") &&
           (strchr("*/xX", sign) != NULL || *after == '*' || strncmp(after, "x ", 2) == 0 ||
            strcspn(start, "eE") < (size_t)(end - start) ||
            (strchr("[(", sign) != NULL && cli_has_words(words, "pa|rayl|rayls")));
}

/* Whether "f x 10^3" holds thousands or thousandths differs between authors. The factor in a
 * level's name belongs to its reference. */
void cli_doubt_factor(cli_job *job, const cli_file *file, size_t column)
{
    static const char *const powers[] = {"10^", "10**", "10²", "10³", "10⁻",
                                         "×1",  "× 1",  "0×",  "0 ×"};
    const char *name = cli_column_name(file, column);
    bool has_factor = cli_column_spells(file, column, COUNT_OF(powers), powers);
    for (const char *at = name; (at = strpbrk(at, "0123456789")) != NULL;) {
        char *end = NULL;
        const double number = strtod(at, &end);
        const double power = number > 0.0 && isfinite(number) ? log10(number) : 0.0;
        has_factor |= power != 0.0 && power == round(power) && is_factor(name, at, end);
        at = end;
    }
    char label[WORD_SIZE];
    if (has_factor && !cli_column_mentions(file, column, DECIBEL_WORDS "|spl")) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: the power of ten in %s is not applied; convert the column", file->path,
                 cli_column_label(file, column, label));
    }
}

bool cli_choose_unit(cli_job *job, const cli_file *file, size_t column, const cli_unit units[],
                     const cli_unit *stated, cli_option_id id, const cli_unit **unit)
{
    char label[WORD_SIZE];
    char name[WORD_SIZE];
    cli_column_label(file, column, label);
    *unit = stated;
    if (id != OPT_NONE && cli_has(job, id)) {
        cli_item(cli_options[id].argument, '|', (size_t)cli_choice(job, id), name);
        for (*unit = units; strcmp((*unit)->name, name) != 0;) {
            ++*unit;
        }
        if (stated != NULL && !isnan(stated->size) && strcmp(stated->name, name) != 0) {
            cli_warn(job, OUTCOME_OK, "%.300s: the header has %s in %s, but --%s takes it in %s",
                     file->path, label, stated->name, cli_options[id].name, name);
        }
    } else if (stated != NULL && isnan(stated->size)) {
        cli_record_failure(job, OUTCOME_INVALID, "%.300s: %s is in %s; convert the column",
                           file->path, label, stated->name);
        if (id != OPT_NONE) {
            cli_advise(job, ", or give --%s %s", cli_options[id].name, cli_options[id].argument);
        }
        return false;
    } else {
        cli_doubt_factor(job, file, column);
    }
    return true;
}

bool cli_require_si(cli_job *job, const cli_file *file, size_t column, const cli_unit *unit)
{
    char label[WORD_SIZE];
    return unit == NULL || unit->size == 0.0 || cli_is_si(job) ||
           FAIL(OUTCOME_INVALID,
                "%.300s: %s is in %s, so the case needs SI units: --radius METRES or --height "
                "METRES",
                file->path, cli_column_label(file, column, label), unit->name);
}

bool cli_read_column(cli_job *job, const cli_file *file, size_t column, double values[])
{
    for (size_t row = 0; row < file->rows; row++) {
        char label[WORD_SIZE];
        const char *text = cli_cell_text(file, row, column);
        lnse_complex value = 0.0;
        NEED(cli_read_cell(job, file, row, column, true, &value));
        values[row] = creal(value);
        NEED(isfinite(values[row]) ||
             FAIL(OUTCOME_INVALID, "%.300s: line %zu, %s: \"%.48s\" is %s", file->path,
                  cli_line(file, row), cli_column_label(file, column, label), text,
                  *text == '\0' ? "empty, where a number is needed" : "not a finite number"));
    }
    return true;
}

static bool read_scaled(cli_job *job, const cli_file *file, size_t column, double factor,
                        double values[])
{
    NEED(cli_read_column(job, file, column, values));
    for (size_t row = 0; row < file->rows; row++) {
        values[row] *= factor;
    }
    return true;
}

bool cli_read_frequencies(cli_job *job, const cli_file *file, size_t column, double values[])
{
    char label[WORD_SIZE];
    const cli_unit *unit = cli_column_heading(file, column, &cli_frequency).unit;
    cli_column_label(file, column, label);
    NEED(cli_choose_unit(job, file, column, frequency_units, unit, OPT_FREQUENCY_UNIT, &unit));
    NEED(cli_require_si(job, file, column, unit));
    if (unit != NULL) {
        double factor = unit->size;
        if (factor == 0.0) {
            CALL(lnse_units_scale(job->units, LNSE_QUANTITY_FREQUENCY, &factor, job->report));
        }
        return read_scaled(job, file, column, factor, values);
    }
    if (cli_is_si(job) &&
        cli_column_mentions(file, column,
                            "omega|angular|circular|reduced|normalised|normalized|"
                            "nondimensional|nondim|dimensionless")) {
        return FAIL(OUTCOME_INVALID,
                    "%.300s: %s could be in rad/s or nondimensional; give --frequency-unit rad/s "
                    "or omega",
                    file->path, label);
    }
    if (!cli_column_mentions(file, column, "omega")) {
        cli_note(job, "%.300s: taking %s to be %s (--frequency-unit)", file->path, label,
                 cli_is_si(job) ? "in Hz" : "the nondimensional omega");
    }
    return cli_read_column(job, file, column, values);
}

bool cli_read_lengths(cli_job *job, const cli_file *file, size_t column, cli_option_id unit_option,
                      double values[])
{
    static const cli_quantity length = {.noun = "length", .units = cli_length_units};
    const cli_unit *unit = cli_column_heading(file, column, &length).unit;
    NEED(cli_choose_unit(job, file, column, cli_length_units, unit, unit_option, &unit));
    return cli_require_si(job, file, column, unit) &&
           read_scaled(job, file, column, unit != NULL ? unit->size : 1.0, values);
}

/* The option `id` should give what a column says, to within `slack`. */
static void check_condition(cli_job *job, const cli_file *file, size_t column, const cli_unit *unit,
                            double slack, cli_option_id id, cli_option_id rows_option)
{
    char label[WORD_SIZE];
    double least = NAN;
    double most = NAN;
    for (size_t row = 0; row < file->rows; row++) {
        least = fmin(least, cli_cell_real(file, row, column) * unit->size + unit->zero);
        most = fmax(most, cli_cell_real(file, row, column) * unit->size + unit->zero);
    }
    const double own = cli_real(job, id, NAN);
    cli_column_label(file, column, label);
    if (most - least > 2.0 * slack) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: %s runs from %g to %g, but the rows are read as of one condition; --%s "
                 "chooses among them",
                 file->path, label, least, most, cli_options[rows_option].name);
    } else if (own < least - slack || own > most + slack) {
        cli_warn(job, OUTCOME_OK, "%.300s: %s gives %g, but --%s is %g", file->path, label, most,
                 cli_options[id].name, own);
    }
}

void cli_check_conditions(cli_job *job, const cli_file *file, cli_option_id rows_option)
{
    static const cli_unit as_it_is = {"", "", 1.0, 0.0};
    static const cli_quantity mach = {.names = "mach|ma",
                                      .qualifiers = "number|bulk|centreline|centerline|flow"};
    const cli_option_id mach_option = cli_has(job, OPT_BULK_MACH) ? OPT_BULK_MACH : OPT_MACH;
    for (size_t column = 0; column < file->columns; column++) {
        char label[WORD_SIZE];
        if (file->is_used[column]) {
            continue;
        }
        if (cli_column_certainty(file, column, &mach) == NAMED ||
            strcmp(cli_column_name(file, column), "M") == 0) {
            check_condition(job, file, column, &as_it_is, same_mach, mach_option, rows_option);
        } else if (cli_column_certainty(file, column, &cli_temperature) == NAMED) {
            const cli_unit *unit = cli_column_heading(file, column, &cli_temperature).unit;
            check_condition(job, file, column, unit != NULL ? unit : &as_it_is, same_temperature,
                            OPT_TEMPERATURE, rows_option);
        } else if (cli_column_mentions(file, column, "convention")) {
            cli_warn(job, OUTCOME_OK,
                     "%.300s: %s says '%.48s', but only options set the time convention",
                     file->path, cli_column_label(file, column, label),
                     cli_cell_text(file, 0, column));
        }
    }
}
