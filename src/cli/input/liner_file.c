#include "liner_file.h"

#include "cli/tables/complex_columns.h"
#include "impedance_units.h"
#include "units.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char unit_words[] = "per|sec|cm|pa|s|m|n|1|2|3";

/* In the order of the choices of --liner-quantity, which is also that of preference. */
typedef enum liner_quantity { IMPEDANCE, ADMITTANCE, REFLECTION, QUANTITY_COUNT } liner_quantity;

static const cli_quantity quantities[QUANTITY_COUNT] = {
    {.noun = "impedance",
     .names = "impedance|impedanz|imp|zeta|znorm|zeff|zs|zn|zw|z",
     .part_names = {"resistance|zr", "reactance|zi"},
     .part_symbols = {"theta|rs|rn|r", "chi|xs|xn|x"},
     .qualifiers = "specific|surface|normal|wall|liner|theta|percent|inverse method",
     .units = cli_impedance_units,
     .unit_words = unit_words,
     .is_named_by_unit = true},
    {.noun = "admittance",
     .names = "admittance|admittanz|mobility|inverse zeta|inverse z|adm|beta|ynorm|ys|yn|y",
     .part_names = {"conductance|yr", "susceptance|yi"},
     .part_symbols = {"g", "b"},
     .qualifiers = "specific|surface|normal|wall|liner|theta|percent",
     .units = cli_admittance_units,
     .unit_words = unit_words,
     .is_named_by_unit = true},
    {.noun = "reflection coefficient",
     .names = "reflection|reflexion|reflexionsfaktor|refl|gamma|rc|r",
     .qualifiers = "coefficient|coeff|coef|factor|pressure|normal|incidence|theta"}};

/* What is measured on a liner, and does not give its impedance. */
static const struct {
    const char *words, *noun;
} other_quantities[] = {
    {"inverse|inv|raised|squared|log|ln|negated|lag|conj|conjugate", "a function of a quantity"},
    {"absorption|alpha|sac", "an absorption coefficient, which has no phase"},
    {"reflectance|reflectivity|energy|power", "a ratio of powers, which has no phase"},
    {"transfer function|transfer|frf|tf|h|p 2 p 1|p 1 p 2", "a transfer function"},
    {"transmission|insertion|tl|il|attenuation|loss", "a loss along a duct"},
    {"scattering|rplus|rminus|tplus|tminus|s 11|s 12|s 21|s 22", "part of a scattering matrix"},
    {"wavenumber|kx|kz|k", "a wavenumber"},
    {"pressure|spl|p", "a pressure"},
    {"velocity", "a velocity"},
    {"density|rho|bulk|speed", "a property of a material"}};

typedef struct liner_columns {
    cli_option_id option, rows_option;
    size_t frequency;
    liner_quantity quantity;
    cli_complex_columns values;
} liner_columns;

/* False, and a failure, if a column names one of the other quantities. */
static bool refuse_by_name(cli_job *job, const cli_file *file, size_t column)
{
    char label[WORD_SIZE];
    const cli_heading heading = cli_column_heading(file, column, &quantities[IMPEDANCE]);
    for (size_t i = 0; i < COUNT_OF(other_quantities); i++) {
        NEED(!cli_has_words(heading.rest, other_quantities[i].words) ||
             FAIL(OUTCOME_INVALID,
                  "%.300s: %s is %s; a liner needs its impedance, admittance or complex reflection "
                  "coefficient. If the name misleads, give --liner-quantity",
                  file->path, cli_column_label(file, column, label), other_quantities[i].noun));
    }
    return true;
}

/* Refuses an impedance that is not a wall's. One may be "over the characteristic impedance". */
static bool check_is_of_wall(cli_job *job, const cli_file *file, size_t column)
{
    static const char others[] = "mechanical|electrical|radiation";
    char label[WORD_SIZE];
    const bool is_of_medium = cli_column_mentions(file, column, "characteristic") &&
                              !cli_column_mentions(file, column, "by|over|to|with|inverse");
    const bool is_of_sheet = cli_column_mentions(file, column, "transfer") &&
                             !cli_column_mentions(file, column, "function|matrix|method");
    const bool is_other = cli_column_mentions(file, column, others) &&
                          !cli_column_mentions(file, column, "corrected|correction");
    return !(is_of_medium || is_of_sheet || is_other) ||
           FAIL(OUTCOME_INVALID,
                "%.300s: %s is not pressure over velocity at the surface of a whole liner; if the "
                "name misleads, give --liner-quantity",
                file->path, cli_column_label(file, column, label));
}

/* Where no name says what the values are, they are impedances, unless a name says otherwise. */
static bool check_quantity(cli_job *job, const cli_file *file, const liner_columns *columns)
{
    /* Each is the usual symbol of something else. */
    static const char symbols[] = " a | c | q | s | t | u | v | y r ";
    char label[WORD_SIZE];
    const size_t column = columns->values.first;
    const cli_heading heading = cli_column_heading(file, column, &quantities[IMPEDANCE]);
    if (cli_has(job, OPT_LINER_QUANTITY)) {
        return true;
    }
    NEED(check_is_of_wall(job, file, column));
    /* Z_c may be a characteristic impedance, and the r of Y_r or k_r is no resistance. */
    const bool is_named = heading.certainty > ONLY_A_PART && strcmp(heading.label, " z c ") != 0 &&
                          (heading.certainty == NAMED || !cli_has_words(heading.label, "y r|k r"));
    if (columns->quantity != IMPEDANCE || is_named || !cli_has_letters(heading.rest)) {
        return true;
    }
    NEED(refuse_by_name(job, file, column));
    if (heading.part == PART_WHOLE) {
        return true;
    }
    cli_column_label(file, column, label);
    NEED(strstr(symbols, heading.label) == NULL || cli_has(job, columns->option) ||
         FAIL(OUTCOME_INVALID, "%.300s: the quantity of %s is not known; give --liner-quantity %s",
              file->path, label, cli_options[OPT_LINER_QUANTITY].argument));
    cli_warn(job, OUTCOME_OK,
             "%.300s: %s names no known quantity, and is taken for the surface impedance "
             "(--liner-quantity)",
             file->path, label);
    return true;
}

/* The best reading of `count` listed columns, or of all. */
static void find_values(const cli_job *job, const cli_file *file, size_t count,
                        const size_t listed[], liner_columns *columns)
{
    const liner_quantity chosen = (liner_quantity)cli_choice(job, OPT_LINER_QUANTITY);
    columns->quantity = chosen;
    for (liner_quantity quantity = IMPEDANCE; quantity < QUANTITY_COUNT; quantity++) {
        const cli_complex_columns found =
            cli_find_complex(file, &quantities[quantity], count, listed);
        if ((quantity == chosen || !cli_has(job, OPT_LINER_QUANTITY)) &&
            found.certainty > columns->values.certainty) {
            columns->values = found;
            columns->quantity = quantity;
        }
    }
}

static bool take_listed(cli_job *job, cli_file *file, const size_t listed[3],
                        liner_columns *columns)
{
    columns->frequency = listed[0];
    file->is_used[listed[0]] = true;
    find_values(job, file, listed[2] == NO_COLUMN ? 1 : 2, listed + 1, columns);
    /* One name of two, as in "x,y,z", says nothing of the pair. */
    if (listed[2] != NO_COLUMN && columns->values.form == PART_WHOLE) {
        columns->quantity = (liner_quantity)cli_choice(job, OPT_LINER_QUANTITY);
    }
    return cli_take_complex(job, file, &quantities[columns->quantity], listed[1], listed[2],
                            OPT_LINER_FORM, &columns->values);
}

/* The one unused column that mentions any of a list, or NO_COLUMN. */
static size_t find_only(const cli_file *file, const char *list)
{
    size_t found = NO_COLUMN;
    size_t count = 0;
    for (size_t column = 0; column < file->columns; column++) {
        if (!file->is_used[column] && cli_column_mentions(file, column, list)) {
            found = column;
            count++;
        }
    }
    return count == 1 ? found : NO_COLUMN;
}

/* Where the names leave the pair in doubt, one word for each part will do, as in Z_r and Z_x. */
static bool take_likely_pair(cli_job *job, cli_file *file, liner_columns *columns)
{
    char labels[2][WORD_SIZE];
    const size_t listed[] = {columns->frequency, find_only(file, "re|real|r|resistance|zr|zre|rez"),
                             find_only(file, "im|imag|imaginary|x|reactance|zi|zim|imz")};
    if (listed[1] == NO_COLUMN || listed[2] == NO_COLUMN || listed[1] == listed[2]) {
        NEED(!columns->values.is_ambiguous || check_quantity(job, file, columns));
        return cli_ask_for_columns(job, file, columns->option);
    }
    cli_warn(job, OUTCOME_OK, "%.300s: taking %s and %s for the real and imaginary parts (--%s)",
             file->path, cli_column_label(file, listed[1], labels[0]),
             cli_column_label(file, listed[2], labels[1]), cli_options[columns->option].name);
    columns->values.certainty = 0;
    return take_listed(job, file, listed, columns);
}

static bool choose_columns(cli_job *job, cli_file *file, liner_columns *columns)
{
    size_t listed[] = {0, 1, file->columns == 3 ? 2 : NO_COLUMN};
    if (cli_has(job, columns->option)) {
        return cli_listed_columns(job, file, columns->option, 2, COUNT_OF(listed), listed) &&
               take_listed(job, file, listed, columns);
    }
    if (*cli_column_name(file, file->columns - 1) == '\0' &&
        (file->columns == 2 || file->columns == 3)) {
        NEED(take_listed(job, file, listed, columns));
        cli_note(job, "%.300s: no header, so taking frequency, then %s%s (--%s, --liner-form)",
                 file->path,
                 columns->values.form == PART_REAL ? "real and imaginary parts of " : "",
                 quantities[columns->quantity].noun, cli_options[columns->option].name);
        return true;
    }
    NEED(cli_find_column(job, file, &cli_frequency, columns->option, &columns->frequency));
    find_values(job, file, 0, NULL, columns);
    for (size_t column = 0; column < file->columns && columns->values.certainty == 0; column++) {
        NEED(file->is_used[column] || refuse_by_name(job, file, column));
    }
    NEED(columns->frequency != NO_COLUMN || cli_ask_for_columns(job, file, columns->option));
    if (columns->values.certainty == 0 || columns->values.is_ambiguous) {
        return take_likely_pair(job, file, columns);
    }
    return !cli_has(job, OPT_LINER_FORM) ||
           cli_take_complex(job, file, &quantities[columns->quantity], columns->values.first,
                            columns->values.second, OPT_LINER_FORM, &columns->values);
}

/* A single column of real numbers may be only the magnitude. */
static bool check_phase(cli_job *job, const cli_file *file, const liner_columns *columns)
{
    char label[WORD_SIZE];
    const size_t column = columns->values.first;
    if (columns->values.form != PART_WHOLE || cli_holds_complex_cells(file, column)) {
        return true;
    }
    cli_column_label(file, column, label);
    NEED(columns->quantity != REFLECTION || cli_has(job, OPT_LINER_QUANTITY) ||
         FAIL(OUTCOME_INVALID,
              "%.300s: %s has no phase, which a reflection coefficient needs; if it is a pure "
              "resistance, give --%s and --liner-quantity impedance",
              file->path, label, cli_options[columns->option].name));
    cli_warn(job, OUTCOME_OK,
             "%.300s: %s holds only real numbers, so the liner has no reactance; a magnitude needs "
             "its phase",
             file->path, label);
    return true;
}

/* A reflection coefficient is that of pressure at normal incidence, as in an impedance tube. */
static lnse_complex impedance_of(liner_quantity quantity, lnse_complex value)
{
    const lnse_complex above = quantity == REFLECTION ? 1.0 + value : 1.0;
    const lnse_complex below = quantity == REFLECTION ? 1.0 - value : value;
    return quantity == IMPEDANCE ? value : below == 0.0 ? INFINITY : above / below;
}

/* Leaves out rows with a gap, such as those at which an eduction failed, and an infinite impedance
 * at 0 Hz. `moduli` receives the least and the largest of the rest. */
static bool keep_impedances(cli_job *job, const cli_file *file, liner_quantity quantity,
                            cli_liner_table *table, double moduli[2])
{
    size_t first_skipped = 0;
    for (size_t row = 0; row < file->rows; row++) {
        const bool is_gap = isnan(creal(table->impedances[row]));
        const lnse_complex z = impedance_of(quantity, table->impedances[row]);
        if (!is_gap && isfinite(cabs(z))) {
            moduli[0] = fmin(moduli[0], cabs(z));
            moduli[1] = fmax(moduli[1], cabs(z));
            table->omegas[table->count] = table->omegas[row];
            table->impedances[table->count++] = z;
            continue;
        }
        NEED(is_gap || table->omegas[row] == 0.0 ||
             FAIL(OUTCOME_INVALID, "%.300s: line %zu: the impedance is infinite; only 0 Hz may be",
                  file->path, cli_line(file, row)));
        first_skipped = first_skipped > 0 ? first_skipped : cli_line(file, row);
    }
    NEED(table->count > 0 ||
         FAIL(OUTCOME_INVALID, "%.300s: no row has a finite impedance", file->path));
    if (table->count < file->rows) {
        cli_warn(
            job, OUTCOME_OK,
            "%.300s: skipped %zu of %zu rows, from line %zu, whose impedance is missing or not "
            "finite",
            file->path, file->rows - table->count, file->rows, first_skipped);
    }
    return true;
}

/* Converts a table to the job's unit and convention, in which every liner then speaks. */
static bool convert_table(cli_job *job, double rayls, cli_liner_table *table)
{
    const lnse_impedance_unit unit = rayls > 0.0 ? LNSE_IMPEDANCE_RAYL : LNSE_IMPEDANCE_RHO_C;
    lnse_units *units = NULL;
    double scale = 1.0;
    const bool done =
        cli_make_units(job, LNSE_CONVENTION_PLUS, unit, &units) &&
        cli_check(job, lnse_units_scale(units, LNSE_QUANTITY_IMPEDANCE, &scale, job->report));
    lnse_units_destroy(units);
    scale /= rayls > 0.0 ? rayls : 1.0;
    const bool conjugates =
        cli_has(job, OPT_LINER_CONVENTION) &&
        cli_choice(job, OPT_LINER_CONVENTION) != cli_choice(job, OPT_CONVENTION);
    for (size_t i = 0; i < table->count; i++) {
        const lnse_complex z =
            table->impedances[i] * (cli_scale(job, LNSE_QUANTITY_IMPEDANCE) / scale);
        table->impedances[i] = conjugates ? conj(z) : z;
    }
    return done;
}

/* That of the values' names; else that of a column of units, in its name or its cells. */
static const cli_unit *find_unit(cli_file *file, const liner_columns *columns)
{
    const cli_quantity *quantity = &quantities[columns->quantity];
    const cli_unit *unit = cli_complex_unit(file, quantity, &columns->values);
    const size_t column = find_only(file, "unit|units");
    if (unit == NULL && column != NO_COLUMN && !cli_column_varies(file, column)) {
        unit = cli_column_heading(file, column, quantity).unit;
        unit =
            unit != NULL ? unit : cli_read_heading(cli_cell_text(file, 0, column), quantity).unit;
        file->is_used[column] = unit != NULL;
    }
    /* The unit of an impedance is at times cut short to that of its pressure. PA12 is nylon. */
    const bool is_open = (unit == NULL || unit == &cli_unknown_unit) &&
                         strstr(cli_column_name(file, columns->values.first), "PA") == NULL;
    return is_open && columns->quantity == IMPEDANCE &&
                   cli_column_mentions(file, columns->values.first, "pa")
               ? cli_read_heading("Pa s/m", quantity).unit
               : unit;
}

/* An unused column that tells apart the rows at one frequency, or NO_COLUMN. */
static size_t find_series(const cli_file *file)
{
    static const char words[] = "excitation|case|source|direction|run|test|sample|liner|mach|m|spl";
    for (size_t column = 0; column < file->columns; column++) {
        if (!file->is_used[column] && cli_column_mentions(file, column, words) &&
            cli_column_varies(file, column)) {
            return column;
        }
    }
    return NO_COLUMN;
}

static bool set_table(cli_job *job, cli_file *file, lnse_liner *liner, cli_liner_table *table)
{
    const bool is_inner = file->option == OPT_INNER_LINER;
    liner_columns columns = {.option = is_inner && cli_has(job, OPT_INNER_LINER_COLUMNS)
                                           ? OPT_INNER_LINER_COLUMNS
                                           : OPT_LINER_COLUMNS,
                             .rows_option = is_inner ? OPT_INNER_LINER_ROWS : OPT_LINER_ROWS};
    NEED(cli_choose_rows(job, file, columns.rows_option) && choose_columns(job, file, &columns));
    NEED(check_quantity(job, file, &columns) && check_phase(job, file, &columns));
    NEED(cli_check_convention(job, file));
    table->omegas = cli_allocate(job, file->rows, sizeof *table->omegas);
    table->impedances = cli_allocate(job, file->rows, sizeof *table->impedances);
    NEED(table->omegas != NULL && table->impedances != NULL);
    NEED(cli_read_frequencies(job, file, columns.frequency, table->omegas));
    NEED(cli_read_complexes(job, file, &columns.values, table->impedances));
    double moduli[2] = {INFINITY, 0.0};
    double rayls = 0.0;
    NEED(keep_impedances(job, file, columns.quantity, table, moduli));
    const cli_quantity *quantity = &quantities[columns.quantity];
    NEED(columns.quantity == REFLECTION ||
         cli_choose_impedance_unit(job, file, columns.values.first, find_unit(file, &columns),
                                   moduli, &rayls));
    NEED(convert_table(job, rayls, table));
    if (columns.quantity != IMPEDANCE) {
        cli_note(job, "%.300s: finding the impedance from the %s%s (--liner-quantity)", file->path,
                 quantity->noun, columns.quantity == REFLECTION ? " at normal incidence" : "");
    }
    if (!cli_check_file(job, file,
                        lnse_liner_set_table(liner, table->count, table->omegas, table->impedances,
                                             job->report))) {
        if (find_series(file) != NO_COLUMN) {
            cli_advise_rows(job, file, find_series(file), columns.rows_option);
        }
        return false;
    }
    cli_check_conditions(job, file, columns.rows_option);
    cli_remark_on_unused(job, file, "unit|units", OPT_LINER_UNIT);
    return true;
}

bool cli_read_liner_file(cli_job *job, cli_option_id option, lnse_liner *liner,
                         cli_liner_table *table)
{
    cli_file file;
    const bool done = cli_open_file(job, option, &file) && set_table(job, &file, liner, table);
    cli_close_file(&file);
    return done;
}

void cli_liner_table_free(cli_liner_table *table)
{
    free(table->omegas);
    free(table->impedances);
    *table = (cli_liner_table){0};
}
