#include "segments_file.h"

#include "cli/tables/quantities.h"
#include "liner_text.h"
#include "liners.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { PATH_SIZE = 4096 };

/* The options that a column can stand for. */
static const cli_option_id wall_options[2][2] = {{OPT_IMPEDANCE, OPT_LINER},
                                                 {OPT_INNER_IMPEDANCE, OPT_INNER_LINER}};

typedef struct layout {
    size_t length;
    size_t walls[2][2]; /* As in `wall_options`. */
} layout;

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

static bool find_columns(cli_job *job, cli_file *file, layout *found)
{
    static const char *const names[2][2] = {{"impedance", "liner"},
                                            {"inner impedance", "inner liner"}};
    size_t count = 0;
    found->length = cli_column_named(file, "length", "");
    for (size_t i = 0; i < 4; i++) {
        found->walls[i / 2][i % 2] = cli_column_named(file, names[i / 2][i % 2], "");
        count += found->walls[i / 2][i % 2] != NO_COLUMN;
    }
    return (found->length != NO_COLUMN && count > 0 && count + 1 == file->columns) ||
           FAIL(OUTCOME_INVALID, "its columns must be length, impedance or liner, and optionally "
                                 "inner_impedance or inner_liner");
}

static const char *cell_text(const cli_file *file, size_t row, size_t column)
{
    return column != NO_COLUMN ? lnse_table_cell(file->table, row, column) : "";
}

static bool read_impedance(cli_job *job, const cli_file *file, size_t row, size_t column,
                           lnse_complex *impedance)
{
    *impedance = INFINITY;
    return cli_choice_index("hard|inf", cell_text(file, row, column)) >= 0 ||
           cli_check(job, lnse_table_number(file->table, row, column, impedance, job->report));
}

/* The cell stands in for its option while the liner is made. */
static bool read_liner(cli_job *job, const cli_file *file, size_t row, const layout *columns,
                       lnse_wall wall, lnse_liner **liner)
{
    char path[PATH_SIZE];
    const char *impedance = cell_text(file, row, columns->walls[wall][0]);
    const char *model = cell_text(file, row, columns->walls[wall][1]);
    const cli_option_id id = wall_options[wall][*model != '\0'];
    cli_setting setting = {"", 0.0};
    NEED(*impedance == '\0' || *model == '\0' ||
         FAIL(OUTCOME_INVALID, "a wall has both an impedance and a liner"));
    if (*model != '\0') {
        setting.text = locate(file->path, model, path);
        NEED(check_not_output(job, setting.text));
    } else if (*impedance != '\0') {
        NEED(read_impedance(job, file, row, columns->walls[wall][0], &setting.number));
    } else {
        return wall == LNSE_WALL_INNER ||
               (columns->walls[wall][0] == NO_COLUMN && columns->walls[wall][1] == NO_COLUMN) ||
               FAIL(OUTCOME_INVALID, "the outer wall's cell is empty; write hard for a gap");
    }
    if (wall == LNSE_WALL_INNER && !cli_has_inner_wall(job)) {
        return isinf(creal(setting.number)) || strcmp(model, "hard") == 0 ||
               FAIL(OUTCOME_INVALID, "a cylinder has no inner wall to line");
    }
    job->settings[id] = setting;
    const bool done = cli_make_fitted_liner(job, wall, liner);
    job->settings[id] = (cli_setting){0};
    return done;
}

static bool add_segment(cli_job *job, const cli_file *file, size_t row, const layout *columns,
                        lnse_segments *segments, double *total)
{
    lnse_liner *liners[2] = {NULL, NULL};
    lnse_complex length = 0.0;
    const bool done =
        cli_check(job,
                  lnse_table_number(file->table, row, columns->length, &length, job->report)) &&
        read_liner(job, file, row, columns, LNSE_WALL_OUTER, &liners[0]) &&
        read_liner(job, file, row, columns, LNSE_WALL_INNER, &liners[1]) &&
        cli_check(job,
                  lnse_segments_add(segments, creal(length), liners[0], liners[1], job->report));
    *total += creal(length);
    lnse_liner_destroy(liners[0]);
    lnse_liner_destroy(liners[1]);
    if (!done) {
        cli_advise(job, " (line %zu of %.300s)", lnse_table_line(file->table, row), file->path);
    }
    return done;
}

bool cli_read_segments_file(cli_job *job, lnse_segments *segments, double *total)
{
    cli_file file;
    layout columns;
    bool done = cli_open_file(job, OPT_SEGMENTS, &file) && find_columns(job, &file, &columns);
    for (size_t row = 0; done && row < file.rows; row++) {
        done = add_segment(job, &file, row, &columns, segments, total);
    }
    cli_close_file(&file);
    return done;
}
