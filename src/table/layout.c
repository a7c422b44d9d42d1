/* The first lines are read with each separator, and the readings compared. */
#include "table/layout.h"

#include "table/number.h"

/* Enough to outvote any preamble; each is read once for each separator. */
enum { SAMPLE_LINES = 1000 };

/* How the first lines read with one separator. */
typedef struct {
    table_layout layout;
    line_shape typical;
    int rows, values, words; /* the rows that have a value, and what is in them */
    bool ragged;
    bool named; /* a header agrees with the rows, over several columns */
} reading;

/* The fullest line of the width at which most values stand. */
static line_shape typical_shape(const line_shape shapes[], size_t count)
{
    int values[TABLE_MAX_COLUMNS + 2] = {0};
    int lines[TABLE_MAX_COLUMNS + 2] = {0};
    for (size_t i = 0; i < count; i++) {
        values[shapes[i].width] += shapes[i].values;
        lines[shapes[i].width] += shapes[i].width > 0;
    }
    line_shape best = {0};
    for (size_t i = 0; i < count; i++) {
        const int width = shapes[i].width;
        const int lead = values[width] != values[best.width] ? values[width] - values[best.width]
                                                             : lines[width] - lines[best.width];
        if (lead > 0 || (lead == 0 && shapes[i].values >= best.values)) {
            best = shapes[i];
        }
    }
    return best;
}

/* A row has most of the usual values, and more of them than it has unusual words.
 * Unlike a title with a number in it, or a setting such as "Mach,0.3". */
static bool is_row(line_shape shape, line_shape typical)
{
    return 2 * shape.values > typical.values && shape.values > shape.words - typical.words;
}

static reading read_with(const text_line *start, const text_line *end, char separator)
{
    const text_line *lines[SAMPLE_LINES];
    line_shape shapes[SAMPLE_LINES];
    size_t count = 0;
    for (const text_line *line = start; line < end && count < SAMPLE_LINES; line++) {
        if (!line->is_comment) {
            lines[count] = line;
            shapes[count++] = vscl_line_shape(line->text, separator);
        }
    }
    reading r = {.typical = typical_shape(shapes, count)};
    /* A table with no values at all starts with its header. */
    size_t first = 0;
    while (first < count && (r.typical.values > 0 ? !is_row(shapes[first], r.typical)
                                                  : shapes[first].width < r.typical.width)) {
        first++;
    }
    first += r.typical.values == 0;
    r.layout = (table_layout){
        separator, r.typical.width, NULL, '\0', start, first < count ? lines[first] : end, end,
        NULL,      separator};
    row_pattern rows = {r.typical, r.typical.values > 0 ? r.typical.reach : r.typical.width,
                        r.layout.first};
    for (size_t i = count; i-- > first;) {
        if (is_row(shapes[i], r.typical)) {
            rows.narrowest = shapes[i].reach < rows.narrowest ? shapes[i].reach : rows.narrowest;
            rows.full = shapes[i].width >= r.typical.width ? lines[i] : rows.full;
        }
    }
    vscl_table_find_header(&r.layout, &rows);
    for (size_t i = 0; i < count; i++) {
        if (lines[i] >= r.layout.first && (shapes[i].values > 0 || r.typical.values == 0)) {
            r.rows++;
            r.values += shapes[i].values;
            r.words += shapes[i].words;
            r.ragged |= shapes[i].width != r.typical.width;
        }
    }
    r.named = r.layout.width > 1 &&
              (r.layout.header_separator == separator ||
               (separator == SEPARATOR_BLANKS && r.layout.header_separator == SEPARATOR_GAP));
    return r;
}

/* One semicolon or tab in a remark does not make it the separator of all `rows`. */
static bool divides(const reading *r, int rows)
{
    return r->layout.width > 1 && (r->named || (r->values > 0 && 2 * r->rows > rows)) &&
           !r->typical.missplit;
}

/* Tabs separate unless, as the blanks between aligned columns, they only pad. */
static bool tabs_win(const reading *tabs, const reading *blanks, int rows)
{
    const bool tidy = blanks->values > 0 && !blanks->ragged && blanks->words == 0;
    const bool aligned = tabs->named && tabs->layout.width == tabs->typical.width && !tabs->ragged;
    const bool pad = tidy && (blanks->named ? !aligned : tabs->ragged && !tabs->named);
    return divides(tabs, rows) && !pad && (tabs->named || tabs->words <= blanks->words);
}

static bool commas_win(const reading *commas, const reading *blanks)
{
    if ((commas->values == 0) != (blanks->values == 0)) {
        return commas->values > 0;
    }
    /* Under "a,b" the line "1,2" is two cells, whatever words the other rows hold. */
    if (commas->named && commas->typical.width > 1 && blanks->layout.width == 1) {
        return true;
    }
    if (blanks->typical.missplit || (commas->words == 0) != (blanks->words == 0)) {
        return blanks->typical.missplit || commas->words == 0;
    }
    if (commas->named != blanks->named) {
        return commas->named;
    }
    return commas->values - commas->words >= blanks->values - blanks->words;
}

/* Lines like "1,5" are one number or two. */
static lnse_status settle_one_or_two(const reading *commas, const reading *blanks,
                                     lnse_decimal decimal, table_layout *layout,
                                     lnse_report *report)
{
    const text_line *line = blanks->layout.first;
    const text_line *header = blanks->layout.header;
    const bool one_name =
        header != NULL && !header->is_comment && vscl_line_shape(header->text, ',').width == 1;
    if (commas->named || (decimal == LNSE_DECIMAL_POINT && !one_name)) {
        *layout = commas->layout;
    } else if (decimal == LNSE_DECIMAL_COMMA || one_name) {
        *layout = blanks->layout;
    } else {
        vscl_warn(report, LNSE_WARNING_DECIMAL_MARK, "the decimal mark is in doubt");
        return FAIL(
            report, LNSE_ERROR_FORMAT,
            "line %zu: \"%.*s\" is one number with a decimal comma, or several; add a header "
            "or say which decimal mark the file uses",
            line->number, quoted_length(line->text), line->text.start);
    }
    return LNSE_OK;
}

/* Whether each row is one value, and some have a comma in theirs. */
static bool is_one_column_with_commas(const reading *blanks)
{
    bool commas = false;
    for (const text_line *line = blanks->layout.first; line < blanks->layout.end; line++) {
        const span text = span_trim(line->text);
        if (line->is_comment || !span_has(text, ',')) {
            continue;
        }
        const bool is_model =
            blanks->layout.header != NULL && is_letter(*text.start) && vscl_is_value(text);
        if (!is_model && !vscl_parse_number(text, (number_style){',', false}, NULL)) {
            return false;
        }
        commas = true;
    }
    return commas && blanks->typical.width == 1;
}

static lnse_status choose_separator(const text_line *start, const text_line *end,
                                    lnse_decimal decimal, table_layout *layout, lnse_report *report)
{
    const reading semicolons = read_with(start, end, ';');
    const reading tabs = read_with(start, end, '\t');
    const reading commas = read_with(start, end, ',');
    const reading blanks = read_with(start, end, SEPARATOR_BLANKS);
    const bool trailing = semicolons.values > 0 && semicolons.words == 0 && blanks.typical.missplit;
    const int rows = commas.values > blanks.values ? commas.rows : blanks.rows;
    if (divides(&semicolons, rows) || trailing) {
        *layout = semicolons.layout;
    } else if (tabs_win(&tabs, &blanks, rows)) {
        *layout = tabs.layout;
    } else if (is_one_column_with_commas(&blanks)) {
        return settle_one_or_two(&commas, &blanks, decimal, layout, report);
    } else {
        *layout = commas_win(&commas, &blanks) ? commas.layout : blanks.layout;
    }
    return LNSE_OK;
}

/* As in the summary "mach = 0.25, gamma = 1.4" under a table that the program has printed. */
static bool has_setting(span text)
{
    while (span_length(text) > 0 && !span_starts_with(text, " = ")) {
        text.start++;
    }
    return span_length(text) > 0;
}

/* Words or settings under a table whose rows start with a number. */
static void drop_footer(table_layout *layout)
{
    const text_line *row = layout->first;
    while (row < layout->end && row->is_comment) {
        row++;
    }
    const bool numbered = row < layout->end && layout->width > 1 &&
                          vscl_line_shape(row->text, layout->separator).starts_with_value;
    while (layout->end > row) {
        const text_line *last = layout->end - 1;
        if (!last->is_comment) {
            const line_shape shape = vscl_line_shape(last->text, layout->separator);
            const bool is_prose =
                layout->separator == SEPARATOR_BLANKS || shape.width < layout->width;
            const bool is_setting = !shape.starts_with_value && has_setting(last->text);
            if (!numbered || !(is_setting || (shape.values == 0 && is_prose))) {
                return;
            }
        }
        layout->end--;
    }
}

bool vscl_table_may_be_cut(span line, char separator)
{
    if (separator != ',' && separator != SEPARATOR_BLANKS) {
        return false;
    }
    cell_cursor cursor = cells_of(line, separator);
    table_cell cell;
    bool after_whole = false;
    bool after_word = false;
    while (vscl_next_cell(&cursor, &cell)) {
        span text = cell.text;
        const size_t digits = digit_run(text, 0);
        const bool is_fraction = separator == ',' && digits > 0 && span_at(text, digits) != '.';
        const bool is_number = vscl_parse_number(text, (number_style){'.', false}, NULL) ||
                               vscl_parse_number(text, (number_style){',', false}, NULL);
        if ((after_whole && (is_fraction || digits == 3)) || (after_word && is_number)) {
            return true;
        }
        after_word |= !is_number && span_length(text) > 0 && cell.quote == '\0';
        text.start += is_one_of(span_at(text, 0), "+-");
        after_whole = is_number && digit_run(text, 0) == span_length(text);
    }
    return false;
}

lnse_status vscl_table_layout(const table_text *text, lnse_decimal decimal, table_layout *layout,
                              lnse_report *report)
{
    const text_line *start = text->lines;
    const text_line *end = start + text->count;
    if (text->count == 0) {
        return FAIL(report, LNSE_ERROR_FORMAT, "the file is empty");
    }
    /* Excel's way to declare the separator. */
    if (span_starts_with(start->text, "sep=") && is_one_of(span_at(start->text, 4), ",;\t|")) {
        *layout = read_with(start + 1, end, span_at(start->text, 4)).layout;
    } else {
        TRY(choose_separator(start, end, decimal, layout, report));
    }
    drop_footer(layout);
    return LNSE_OK;
}
