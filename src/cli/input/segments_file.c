#include "segments_file.h"

#include "cli/tables/complex_columns.h"
#include "impedance_units.h"
#include "liner_text.h"
#include "units.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATH_SIZE = 4096 };

/* The options that a column can stand for. */
static const cli_option_id wall_options[2][2] = {{OPT_IMPEDANCE, OPT_LINER},
                                                 {OPT_INNER_IMPEDANCE, OPT_INNER_LINER}};

static const char expected[] =
    "length, impedance or liner, and optionally inner_impedance or inner_liner";

static const cli_quantity length_quantity = {.noun = "length",
                                             .names = "length|l",
                                             .qualifiers = "segment|liner",
                                             .units = cli_length_units};
static const cli_quantity liner_quantities[2] = {
    {.noun = "liner", .names = "liner", .qualifiers = "outer"},
    {.noun = "liner", .names = "inner liner"}};
static const cli_quantity impedance_quantity = {.noun = "impedance",
                                                .names = "impedance|z",
                                                .part_names = {"resistance", "reactance"},
                                                .qualifiers = "inner|outer",
                                                .units = cli_impedance_units,
                                                .unit_words = "m 1|m|s|per"};

/* What the file has for one wall. */
typedef struct wall_columns {
    bool is_given;
    size_t liner;
    lnse_complex *impedances; /* In the job's unit; infinite if hard, and NaN for an empty cell. */
} wall_columns;

/* A liner's file is found from the folder of the segments. */
static const char *locate(const char *segments_path, const char *cell, char path[PATH_SIZE])
{
    const char *slash = strrchr(segments_path, '/');
    if (slash == NULL || *cell == '/' || cli_is_liner_formula(cell)) {
        return cell;
    }
    snprintf(path, PATH_SIZE, "%.*s%s", (int)(slash - segments_path) + 1, segments_path, cell);
    return path;
}

static bool check_not_output(cli_job *job, const char *path)
{
    return (!cli_is_same_file(path, cli_text(job, OPT_OUTPUT)) &&
            !cli_is_same_file(path, cli_text(job, OPT_PLOT))) ||
           FAIL(OUTCOME_INVALID, "the output would overwrite %.300s, a liner of --segments", path);
}

bool cli_visit_liner_files(cli_job *job, const char *path, cli_file_visitor *visit, void *context)
{
    lnse_table *table = NULL;
    lnse_table_read(path, (lnse_decimal)cli_choice(job, OPT_DECIMAL), &table, NULL);
    const size_t columns = lnse_table_column_count(table);
    bool done = true;
    for (size_t i = 0; done && i < lnse_table_row_count(table) * columns; i++) {
        char buffer[PATH_SIZE];
        const char *liner = locate(path, lnse_table_cell(table, i / columns, i % columns), buffer);
        done = check_not_output(job, liner) && visit(job, OPT_LINER, liner, context);
    }
    lnse_table_destroy(table);
    return done;
}

static cli_complex_columns find_impedance(const cli_file *file, lnse_wall wall)
{
    size_t columns[MAX_FILE_COLUMNS];
    size_t count = 0;
    for (size_t column = 0; column < file->columns; column++) {
        if (cli_column_mentions(file, column, "inner") == (wall == LNSE_WALL_INNER) &&
            !cli_has_letters(cli_column_heading(file, column, &impedance_quantity).rest)) {
            columns[count++] = column;
        }
    }
    return cli_find_complex(file, &impedance_quantity, count, columns);
}

/* One column may mix numbers with the word hard. */
static bool read_whole_impedances(cli_job *job, cli_file *file, size_t column,
                                  lnse_complex values[])
{
    file->is_used[column] = true;
    cli_doubt_conjugate(job, file, column);
    for (size_t row = 0; row < file->rows; row++) {
        values[row] = INFINITY;
        NEED(cli_choice_index("hard", cli_cell_text(file, row, column)) == 0 ||
             cli_read_cell(job, file, row, column, false, &values[row]));
    }
    return true;
}

static bool read_wall(cli_job *job, cli_file *file, lnse_wall wall, wall_columns *read)
{
    read->liner = cli_take_column(file, &liner_quantities[wall]);
    const cli_complex_columns found = find_impedance(file, wall);
    read->is_given = read->liner != NO_COLUMN || found.certainty > 0;
    if (found.certainty == 0) {
        return true;
    }
    const cli_unit *unit = cli_complex_unit(file, &impedance_quantity, &found);
    NEED(cli_choose_unit(job, file, found.first, cli_impedance_units, unit, OPT_NONE, &unit));
    NEED(cli_require_si(job, file, found.first, unit));
    NEED((read->impedances = cli_allocate(job, file->rows, sizeof *read->impedances)) != NULL);
    NEED(found.form == PART_WHOLE ? read_whole_impedances(job, file, found.first, read->impedances)
                                  : cli_read_complexes(job, file, &found, read->impedances));
    const double rho_c =
        cli_scale(job, LNSE_QUANTITY_PRESSURE) / cli_scale(job, LNSE_QUANTITY_VELOCITY);
    for (size_t row = 0; unit != NULL && row < file->rows; row++) {
        read->impedances[row] *=
            cli_scale(job, LNSE_QUANTITY_IMPEDANCE) * (unit->size > 0.0 ? unit->size / rho_c : 1.0);
    }
    return true;
}

/* Makes a wall's cell stand in for its option. `path` may hold its text. */
static bool set_cell(cli_job *job, const cli_file *file, size_t row, const wall_columns walls[2],
                     lnse_wall wall, char path[PATH_SIZE])
{
    const wall_columns *columns = &walls[wall];
    const char *model = columns->liner != NO_COLUMN ? cli_cell_text(file, row, columns->liner) : "";
    cli_setting setting = {"", columns->impedances != NULL ? columns->impedances[row] : NAN};
    const bool has_model = *model != '\0';
    if (has_model == !isnan(creal(setting.number))) {
        NEED(!has_model || FAIL(OUTCOME_INVALID, "a wall has both an impedance and a liner"));
        return wall == LNSE_WALL_INNER || !columns->is_given ||
               FAIL(OUTCOME_INVALID, "the outer wall's cell is empty; write hard for a gap");
    }
    if (isinf(creal(setting.number)) || cli_choice_index("hard", model) == 0) {
        return true;
    }
    NEED(wall == LNSE_WALL_OUTER || cli_has_inner_wall(job) ||
         FAIL(OUTCOME_INVALID, "a cylinder has no inner wall to line"));
    if (has_model) {
        setting = (cli_setting){locate(file->path, model, path), 0.0};
        NEED(check_not_output(job, setting.text));
    }
    job->settings[wall_options[wall][has_model]] = setting;
    return true;
}

static bool visit_rows(cli_job *job, const cli_file *file, const double lengths[],
                       const wall_columns walls[2], cli_segment_visitor *visit, void *context)
{
    for (size_t row = 0; row < file->rows; row++) {
        char paths[2][PATH_SIZE];
        const bool done = set_cell(job, file, row, walls, LNSE_WALL_OUTER, paths[0]) &&
                          set_cell(job, file, row, walls, LNSE_WALL_INNER, paths[1]) &&
                          visit(job, lengths[row], context);
        for (size_t i = 0; i < 4; i++) {
            job->settings[wall_options[i / 2][i % 2]] = (cli_setting){0};
        }
        if (!done) {
            cli_advise(job, " (line %zu of %.300s)", cli_line(file, row), file->path);
            return false;
        }
    }
    return true;
}

static bool read_columns(cli_job *job, cli_file *file, double lengths[], wall_columns walls[2])
{
    NEED(cli_check_convention(job, file));
    const size_t length = cli_take_column(file, &length_quantity);
    NEED(read_wall(job, file, LNSE_WALL_INNER, &walls[LNSE_WALL_INNER]));
    NEED(read_wall(job, file, LNSE_WALL_OUTER, &walls[LNSE_WALL_OUTER]));
    NEED(cli_refuse_unused(job, file, expected));
    NEED((length != NO_COLUMN && (walls[0].is_given || walls[1].is_given)) ||
         FAIL(OUTCOME_INVALID, "%.300s: it needs the columns %s", file->path, expected));
    return cli_read_lengths(job, file, length, OPT_NONE, lengths);
}

bool cli_visit_segments(cli_job *job, cli_segment_visitor *visit, void *context)
{
    cli_file file;
    wall_columns walls[2] = {{0}};
    double *lengths = cli_open_file(job, OPT_SEGMENTS, &file)
                          ? cli_allocate(job, file.rows, sizeof *lengths)
                          : NULL;
    const bool done = lengths != NULL && read_columns(job, &file, lengths, walls) &&
                      visit_rows(job, &file, lengths, walls, visit, context);
    free(lengths);
    free(walls[0].impedances);
    free(walls[1].impedances);
    cli_close_file(&file);
    return done;
}
