#include "liners.h"

#include "cli/core/command.h"
#include "columns.h"
#include "formula.h"
#include "impedance_units.h"
#include "units.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* In metres, and far above any real liner's, so that more was probably typed in millimetres. */
static const double deepest_cavity = 1.0;
static const double widest_hole = 0.05;
static const double thickest_sheet = 0.05;
static const double thickest_layer = 0.2;

enum { HARD, MSD, HELMHOLTZ, COTANGENT, PERFORATE };
static const cli_form forms[] = {
    {"hard", "hard", {0, 0}},
    {"msd", "msd:R,d,b", {3, 3}},
    {"helmholtz", "helmholtz:R,mass,beta,depth,damping", {5, 5}},
    {"cotangent", "cotangent:a,b,c", {3, 3}},
    {"perforate", "perforate:depth,hole,sheet,open_area[,mach,displacement]", {4, 6}}};

enum { FREQUENCY, REAL_PART, IMAGINARY_PART, LINER_COLUMNS };

static bool guess_columns(cli_job *job, const cli_file *file, cli_option_id option,
                          size_t columns[LINER_COLUMNS])
{
    static const char other_forms[] = "abs|mag|magnitude|modulus|amplitude|phase|angle|arg|deg|"
                                      "admittance|y|absorption|alpha|reflection";
    columns[FREQUENCY] = cli_frequency_column(file);
    columns[REAL_PART] = cli_column_mentioning(file, "re|real|r|resistance|zr|zre|rez");
    columns[IMAGINARY_PART] =
        cli_column_mentioning(file, "im|imag|imaginary|x|reactance|zi|zim|imz");
    const bool has_header = lnse_table_column_name(file->table, file->columns - 1)[0] != '\0';
    if (!has_header && (file->columns == 2 || file->columns == 3)) {
        columns[FREQUENCY] = 0;
        columns[REAL_PART] = 1;
        columns[IMAGINARY_PART] = file->columns == 3 ? 2 : NO_COLUMN;
        cli_note(job, "%.300s: no header, so taking frequency, then %s (--%s)", file->path,
                 file->columns == 3 ? "resistance and reactance" : "impedance",
                 cli_options[option].name);
        return true;
    }
    bool is_certain = columns[IMAGINARY_PART] != NO_COLUMN;
    if (columns[REAL_PART] == NO_COLUMN && columns[IMAGINARY_PART] == NO_COLUMN) {
        columns[REAL_PART] = cli_column_mentioning(file, "z|impedance|zeta");
        is_certain = true;
    }
    for (size_t i = 0; i < LINER_COLUMNS; i++) {
        is_certain = is_certain && !cli_column_mentions(file, columns[i], other_forms) &&
                     columns[i] != columns[(i + 1) % LINER_COLUMNS] &&
                     (columns[i] != NO_COLUMN || i == IMAGINARY_PART);
    }
    return is_certain || cli_ask_for_columns(job, file, option);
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

static bool set_table(cli_job *job, const cli_file *file, lnse_liner *liner, cli_liner_table *table)
{
    const cli_option_id option =
        file->option == OPT_INNER_LINER && cli_has(job, OPT_INNER_LINER_COLUMNS)
            ? OPT_INNER_LINER_COLUMNS
            : OPT_LINER_COLUMNS;
    size_t columns[LINER_COLUMNS];
    NEED(cli_has(job, option) ? cli_listed_columns(job, file, option, 2, LINER_COLUMNS, columns)
                              : guess_columns(job, file, option, columns));
    table->count = file->rows;
    table->omegas = cli_allocate(job, file->rows, sizeof *table->omegas);
    table->impedances = cli_allocate(job, file->rows, sizeof *table->impedances);
    NEED(table->omegas != NULL && table->impedances != NULL);
    NEED(cli_read_frequencies(job, file, columns[FREQUENCY], table->omegas));
    NEED(cli_read_complexes(job, file, columns[REAL_PART], columns[IMAGINARY_PART],
                            table->impedances));
    double least = INFINITY;
    for (size_t i = 0; i < table->count; i++) {
        least = fmin(least, cabs(table->impedances[i]));
    }
    double rayls = 0.0;
    NEED(cli_choose_impedance_unit(job, file, &columns[REAL_PART], least, &rayls));
    NEED(convert_table(job, rayls, table));
    return cli_check_file(
        job, file,
        lnse_liner_set_table(liner, table->count, table->omegas, table->impedances, job->report));
}

/* Unless they are given, the grazing flow's Mach number and thickness are the duct's. */
static bool set_perforate(cli_job *job, lnse_wall wall, const cli_formula *formula,
                          lnse_liner *liner)
{
    const double *p = formula->parameters;
    double mach = p[4];
    double displacement = p[5];
    NEED(cli_is_si(job) || FAIL(OUTCOME_MISUSE, "a perforate's sizes are in metres, so it needs SI "
                                                "units: --radius METRES or --height METRES"));
    const int varied = cli_choice(job, OPT_VARY);
    if (formula->count == 4 &&
        (varied == LNSE_PARAMETER_MACH || varied == LNSE_PARAMETER_THICKNESS)) {
        return FAIL(OUTCOME_MISUSE,
                    "a perforate does not follow the flow that --vary changes; fix its "
                    "grazing flow with %s, or use 'sweep'",
                    forms[PERFORATE].usage);
    }
    if (formula->count == 4) {
        mach = cli_real(job, OPT_MACH, NAN);
        if (job->duct != NULL) {
            CALL(lnse_duct_group(job->duct, LNSE_GROUP_MACH, &mach, job->report));
            lnse_duct_thickness(job->duct, wall, LNSE_THICKNESS_DISPLACEMENT, &displacement, NULL);
        }
        if (mach != 0.0 && !(displacement > 0.0)) {
            return FAIL(OUTCOME_MISUSE,
                        "a perforate needs its grazing flow: --mach with --delta or a --profile, "
                        "--mach 0, or its own last two parameters, %s",
                        forms[PERFORATE].usage);
        }
    }
    return cli_check(job, lnse_liner_set_perforate(liner, p[0], p[1], p[2], p[3], fabs(mach),
                                                   displacement, job->report));
}

static bool set_formula(cli_job *job, lnse_wall wall, const cli_formula *formula, lnse_liner *liner)
{
    const double *p = formula->parameters;
    lnse_report *report = job->report;
    switch (formula->form) {
    case MSD:
        return cli_check(job, lnse_liner_set_mass_spring_damper(liner, p[0], p[1], p[2], report));
    case HELMHOLTZ:
        return cli_check(job,
                         lnse_liner_set_helmholtz(liner, p[0], p[1], p[2], p[3], p[4], report));
    case COTANGENT:
        return cli_check(job, lnse_liner_set_cotangent(liner, p[0], p[1], p[2], report));
    case PERFORATE:
        return set_perforate(job, wall, formula, liner);
    default:
        return true;
    }
}

static void doubt_length(cli_job *job, cli_option_id option, const char *name, double metres,
                         double most)
{
    if (cli_is_si(job) && metres > most) {
        cli_warn(job, OUTCOME_OK, "--%s: the %s is in metres, and %g m is very large",
                 cli_options[option].name, name, metres);
    }
}

/* Warns of parameters that look to be in another unit. */
static void doubt_formula(cli_job *job, cli_option_id option, const cli_formula *formula)
{
    const double *p = formula->parameters;
    if (formula->form == PERFORATE) {
        doubt_length(job, option, "depth", p[0], deepest_cavity);
        doubt_length(job, option, "hole's diameter", p[1], widest_hole);
        doubt_length(job, option, "sheet's thickness", p[2], thickest_sheet);
        doubt_length(job, option, "displacement thickness", p[5], thickest_layer);
    } else if (formula->form == HELMHOLTZ) {
        doubt_length(job, option, "depth", p[3], deepest_cavity);
        cli_doubt_impedance(job, option, p[2]);
    }
    /* A sheet may have next to no resistance, so beta is the better sign of rayls. */
    if (formula->form == MSD || formula->form == COTANGENT ||
        (formula->form == HELMHOLTZ && !cli_has(job, OPT_IMPEDANCE_UNIT))) {
        cli_doubt_impedance(job, option, p[0]);
    }
}

static cli_option_id liner_option(lnse_wall wall)
{
    return wall == LNSE_WALL_OUTER ? OPT_LINER : OPT_INNER_LINER;
}

static cli_option_id impedance_option(lnse_wall wall)
{
    return wall == LNSE_WALL_OUTER ? OPT_IMPEDANCE : OPT_INNER_IMPEDANCE;
}

bool cli_is_liner_formula(const char *text)
{
    char name[WORD_SIZE];
    cli_item(text, ':', 0, name);
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (strcmp(name, forms[i].name) == 0) {
            return true;
        }
    }
    return false;
}

bool cli_has_liner(const cli_job *job, lnse_wall wall)
{
    return cli_has(job, liner_option(wall)) || cli_has(job, impedance_option(wall)) ||
           (wall == LNSE_WALL_OUTER && cli_has(job, OPT_RESISTANCE));
}

bool cli_make_liner(cli_job *job, lnse_wall wall, lnse_liner **liner, cli_liner_table *table)
{
    CALL(lnse_liner_create(job->units, liner, job->report));
    if (!cli_has(job, liner_option(wall))) {
        const lnse_complex z = cli_has(job, impedance_option(wall))
                                   ? cli_number(job, impedance_option(wall))
                                   : cli_complex(cli_real(job, OPT_RESISTANCE, 0.0),
                                                 cli_real(job, OPT_REACTANCE, 0.0));
        cli_doubt_impedance(
            job, cli_has(job, impedance_option(wall)) ? impedance_option(wall) : OPT_RESISTANCE,
            cli_has_liner(job, wall) ? z : 0.0);
        return !cli_has_liner(job, wall) || isinf(creal(z)) ||
               cli_check(job, lnse_liner_set_constant(*liner, z, job->report));
    }
    cli_formula formula;
    NEED(cli_read_formula(job, liner_option(wall), COUNT_OF(forms), forms, &formula));
    if (formula.form != IS_FILE) {
        doubt_formula(job, liner_option(wall), &formula);
        return set_formula(job, wall, &formula, *liner);
    }
    cli_file file;
    const bool done =
        cli_open_file(job, liner_option(wall), &file) && set_table(job, &file, *liner, table);
    lnse_table_destroy(file.table);
    return done;
}

void cli_liner_table_free(cli_liner_table *table)
{
    free(table->omegas);
    free(table->impedances);
    *table = (cli_liner_table){0};
}

bool cli_fit_liner(cli_job *job, lnse_liner *liner, cli_fit *fit)
{
    const lnse_status status = lnse_liner_fit(
        liner, cli_whole(job, OPT_FIT, 1), cli_real(job, OPT_FIT_TOLERANCE, DEFAULT_FIT_TOLERANCE),
        &fit->error, &fit->causal, &fit->passive, job->report);
    if (status > LNSE_OK) {
        /* The scatter of measured data is no fault of the computation. */
        cli_warn(job, OUTCOME_OK, "%s", lnse_report_message(job->report));
        return true;
    }
    return cli_check(job, status);
}

bool cli_make_fitted_liner(cli_job *job, lnse_wall wall, lnse_liner **liner)
{
    cli_liner_table table = {0};
    const bool done = cli_make_liner(job, wall, liner, &table);
    const bool is_table = table.count > 0;
    cli_liner_table_free(&table);
    if (!done || !is_table || !cli_has(job, OPT_FIT)) {
        return done;
    }
    cli_fit fit;
    NEED(cli_fit_liner(job, *liner, &fit));
    cli_note(job, "the fit of %.300s has an error of %.2g, and is %scausal and %spassive",
             cli_text(job, liner_option(wall)), fit.error, fit.causal ? "" : "not ",
             fit.passive ? "" : "not ");
    return true;
}

bool cli_make_liners(cli_job *job, unsigned needs)
{
    const lnse_wall unknown =
        (needs & FINDS_IMPEDANCE) ? (lnse_wall)cli_choice(job, OPT_WALL) : LNSE_WALL_BOTH;
    for (lnse_wall wall = LNSE_WALL_OUTER; wall <= (lnse_wall)cli_has_inner_wall(job); wall++) {
        NEED(wall == unknown || cli_make_fitted_liner(job, wall, &job->liners[wall]));
    }
    if (unknown != LNSE_WALL_OUTER && !cli_has_liner(job, LNSE_WALL_OUTER)) {
        cli_note(job, "no --impedance or --liner: taking the outer wall to be hard");
    }
    return true;
}
