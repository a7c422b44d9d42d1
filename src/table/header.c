/* Which line names the columns, and which gives their units. */
#include "table/layout.h"

/* A header stands near its rows; the bound keeps a file of comments quick. */
enum { MAX_COMMENTS_SEARCHED = 100 };

static bool is_unit(span text)
{
    static const char *const units[] = {
        "-",        "hz",        "khz",    "rad/s",  "mm",    "cm",       "m/s",
        "cm/s",     "pa",        "db",     "rayl",   "rayls", "cgs rayl", "cgs rayls",
        "mks rayl", "mks rayls", "pa s/m", "pa.s/m", "unit",  "units",    NULL};
    return is_one_of(span_at(text, 0), "[(") || span_is_any(text, units);
}

/* Enough of its cells must be units that it is not a row of names with one "Hz" among them. */
static bool is_units_line(const text_line *line, char separator)
{
    cell_cursor cursor = cells_of(line->text, separator);
    table_cell cell;
    int units = 0;
    int others = 0;
    while (vscl_next_cell(&cursor, &cell)) {
        units += is_unit(cell.text);
        others += !is_unit(cell.text) && span_length(cell.text) > 1;
    }
    return units > 0 && units >= others;
}

/* A plain header may stop short of stray cells, and may name columns that are empty. One in a
 * comment or between blanks must fit exactly, and may have a separator of its own. */
static bool adopt(table_layout *layout, const text_line *line, const row_pattern *rows)
{
    const bool exact = layout->separator == SEPARATOR_BLANKS || line->is_comment;
    const char separators[] = {layout->separator, ',', ';', '\t', SEPARATOR_GAP, SEPARATOR_BLANKS};
    for (size_t i = 0; i < (exact ? sizeof separators : 1); i++) {
        const line_shape shape = vscl_line_shape(line->text, separators[i]);
        const bool is_enough =
            shape.words > 1 && shape.names > 0 &&
            (exact ? shape.names == rows->narrowest && rows->narrowest > 1 && !line->is_comment
                   : shape.names >= rows->narrowest && shape.names > shape.indent + 1);
        const bool fits = is_enough || (shape.values == 0 && shape.width == rows->typical.width);
        if (fits && !(exact && (shape.missplit || span_has(line->text, '=')))) {
            layout->header = line;
            layout->header_separator = separators[i];
            layout->width = shape.names;
            return true;
        }
    }
    return false;
}

/* Where rows have words in them, one may have nothing else; then the line of bare names above it is
 * the header. */
static bool is_header_above(const text_line *line, char separator, const row_pattern *rows)
{
    const line_shape above = vscl_line_shape(line[-1].text, separator);

    return rows->typical.words > 0 && above.values == 0 && above.words >= rows->typical.width &&
           !span_has(span_trim(line[-1].text), ' ');
}

static bool find_plain_header(table_layout *layout, const row_pattern *rows)
{
    const text_line *line = rows->full;
    do {
        if (line == layout->start) {
            return false;
        }
        line--;
    } while (line->is_comment || !adopt(layout, line, rows));
    while (line > layout->start && !line[-1].is_comment &&
           (is_units_line(line, layout->header_separator) ||
            is_header_above(line, layout->separator, rows)) &&
           adopt(layout, line - 1, rows)) {
        line--;
    }
    const bool has_units = line + 1 < rows->full && is_units_line(line + 1, layout->separator) &&
                           vscl_line_shape(line[1].text, layout->separator).values == 0;
    /* Between blanks, units can be matched to the names only if there is one for each. */
    const bool is_matched =
        has_units && (layout->separator != SEPARATOR_BLANKS ||
                      vscl_line_shape(line[1].text, SEPARATOR_BLANKS).width == layout->width);
    layout->units = is_matched ? line + 1 : NULL;
    layout->first = line + 1 + has_units;
    return true;
}

/* The last comment above the rows, but for settings like "mach = 0.3", rows and units. */
static void find_comment_header(table_layout *layout, const row_pattern *rows)
{
    const text_line *line = layout->first;
    for (int i = 0; i < MAX_COMMENTS_SEARCHED && line > layout->start; i++) {
        line--;
        const bool is_aside = !line->is_comment || span_has(line->text, '=') ||
                              span_has(line->text, ':') ||
                              vscl_line_shape(line->text, layout->separator).words == 0;
        if (is_aside) {
            continue;
        }
        const table_layout below = *layout;
        if (!adopt(layout, line, rows)) {
            return;
        }
        layout->units = below.header;
        layout->units_separator = below.header_separator;
        if (!is_units_line(line, layout->header_separator)) {
            return;
        }
    }
}

/* As a row has whose numbers have run together. */
static bool has_only_figures(span text)
{
    while (is_one_of(span_at(text, 0), "0123456789+-.,;eEdD \t")) {
        text.start++;
    }
    return span_length(text) == 0;
}

void vscl_table_find_header(table_layout *layout, const row_pattern *rows)
{
    if (find_plain_header(layout, rows)) {
        return;
    }
    /* A line as wide as a row, with a value in it, is a faulty row before it is a title. */
    while (layout->first > layout->start && !layout->first[-1].is_comment) {
        const line_shape above = vscl_line_shape(layout->first[-1].text, layout->separator);
        const bool is_short_row = above.values > 0 && above.width > 1 &&
                                  (above.words == 0 || has_only_figures(layout->first[-1].text));
        if (!is_short_row && (above.width != rows->typical.width || above.values == 0 ||
                              above.words > above.values + rows->typical.words)) {
            break;
        }
        layout->first--;
    }
    find_comment_header(layout, rows);
}
