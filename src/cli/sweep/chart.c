#include "chart.h"

#include "cli/core/command.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MAX_CHART_ROWS = 1000000 };

static const char *keep_column(cli_chart *chart, const cli_plan *plan, size_t source)
{
    const cli_column *column = &plan->layout.columns[source];
    chart->sources[chart->sheet.column_count] = source;
    cli_add_column(&chart->sheet, column->name, column->type, false);
    return column->name;
}

/* Of the numeric axes, the first of those whose value changes most often along it. */
static size_t longest_axis(const cli_plan *plan)
{
    size_t best = MAX_AXES;
    size_t most = 0;
    for (size_t i = 0; i < plan->cases.axis_count; i++) {
        const cli_axis *axis = &plan->cases.axes[i];
        size_t changes = 1;
        for (size_t place = 1; place < axis->range.count; place++) {
            const lnse_complex step =
                cli_axis_number(&plan->cases, axis, place * axis->stride) -
                cli_axis_number(&plan->cases, axis, (place - 1) * axis->stride);
            changes += cabs(step) > 0.0 ? 1 : 0;
        }
        if (plan->layout.columns[plan->axis_columns[i]].type != COLUMN_TEXT && changes > most) {
            best = i;
            most = changes;
        }
    }
    return best;
}

static bool choose_result(cli_job *job, const cli_plan *plan, size_t *column)
{
    const char *name =
        cli_has(job, OPT_PLOT_COLUMN) ? cli_text(job, OPT_PLOT_COLUMN) : job->command->main_column;
    *column = cli_column_index(&plan->layout, name);
    if (*column == MAX_COLUMNS && !cli_has(job, OPT_PLOT_COLUMN)) {
        *column =
            plan->first_result +
            (strncmp(plan->layout.columns[plan->first_result].name, "verdict", 7) == 0 ? 1 : 0);
    }
    if (*column < MAX_COLUMNS && plan->layout.columns[*column].type != COLUMN_TEXT) {
        return true;
    }
    cli_record_failure(job, OUTCOME_INVALID, "--plot-column: '%.200s' is not one of", name);
    for (size_t i = 0; i < plan->result_count; i++) {
        const cli_column *result = &plan->layout.columns[plan->first_result + i];
        if (result->type != COLUMN_TEXT) {
            cli_advise(job, "%s %s", i > 0 ? "," : "", result->name);
        }
    }
    return false;
}

/* Whether the values of a column of the file are all the same, and so tell no series apart. */
static bool is_constant(const cli_cases *cases, const cli_axis *axis)
{
    bool same = axis->column != NO_COLUMN;
    for (size_t row = 1; same && row < cases->file.rows; row++) {
        same = strcmp(lnse_table_cell(cases->file.table, row, axis->column),
                      lnse_table_cell(cases->file.table, 0, axis->column)) == 0;
    }
    return same;
}

bool cli_start_chart(cli_job *job, const cli_plan *plan, cli_chart *chart)
{
    const cli_cases *cases = &plan->cases;
    const size_t along = longest_axis(plan);
    cli_panel *panel = &chart->figure.panels[chart->figure.count++];
    size_t x = COLUMN_OF_CASE;
    size_t y = 0;
    NEED(choose_result(job, plan, &y));
    if (along < MAX_AXES) {
        const cli_axis *axis = &cases->axes[along];
        const bool is_upright =
            axis->is_complex && creal(cli_axis_number(cases, axis, 0)) ==
                                    creal(cli_axis_number(cases, axis, cases->count - 1));
        x = plan->axis_columns[along] + (is_upright ? 1 : 0);
        panel->log_x = axis->range.logarithmic;
    }
    panel->x = keep_column(chart, plan, x);
    panel->ys[0] = keep_column(chart, plan, y);
    static const char series[] =
        "direction|model|order|in_direction|in_order|out_direction|out_order";
    size_t keys = 0;
    for (size_t i = plan->first_result; i < plan->first_result + plan->result_count; i++) {
        if (keys < MAX_KEYS && cli_choice_index(series, plan->layout.columns[i].name) >= 0) {
            panel->keys[keys++] = keep_column(chart, plan, i);
        }
    }
    for (size_t i = 0; i < cases->axis_count; i++) {
        const size_t width = cases->axes[i].is_complex ? 2 : 1;
        const bool tells_apart =
            i != along && keys + width <= MAX_KEYS && !is_constant(cases, &cases->axes[i]);
        for (size_t part = 0; tells_apart && part < width; part++) {
            panel->keys[keys++] = keep_column(chart, plan, plan->axis_columns[i] + part);
        }
    }
    return true;
}

static const char *keep_word(cli_chart *chart, const char *text)
{
    for (size_t i = 0; i < chart->word_count; i++) {
        if (strncmp(chart->words[i], text, WORD_SIZE - 1) == 0) {
            return chart->words[i];
        }
    }
    if (chart->word_count == MAX_CHART_WORDS) {
        return "others";
    }
    snprintf(chart->words[chart->word_count], WORD_SIZE, "%s", text);
    return chart->words[chart->word_count++];
}

void cli_add_to_chart(cli_chart *chart, const cli_cell cells[])
{
    chart->is_cut_short =
        cli_row_count(&chart->sheet) == MAX_CHART_ROWS || chart->sheet.out_of_memory;
    for (size_t i = 0; !chart->is_cut_short && i < chart->sheet.column_count; i++) {
        const cli_cell cell = cells[chart->sources[i]];
        if (cell.text != NULL) {
            cli_put_text(&chart->sheet, keep_word(chart, cell.text));
        } else {
            cli_put(&chart->sheet, cell.number);
        }
    }
}

void cli_draw_chart(cli_job *job, const cli_plan *plan, cli_chart *chart)
{
    /* Only where a series has one row a case do its points lie on a curve. */
    const bool has_curves =
        !cli_has(job, OPT_CASES) &&
        (cli_row_count(&chart->sheet) == plan->cases.count || plan->model->command->takes_lists ||
         cli_whole(job, OPT_FIRST, 0) == 1);
    chart->figure.panels[0].style = has_curves ? STYLE_MARKED_LINES : STYLE_POINTS;
    if (chart->is_cut_short) {
        cli_warn(job, OUTCOME_INCOMPLETE, "the plot shows only the first %zu rows",
                 cli_row_count(&chart->sheet));
    }
    /* The units on the axes are those of the cases. */
    cli_apply_case(plan->model, &plan->cases, 0);
    cli_draw(job, plan->model, &chart->sheet, &chart->figure);
}
