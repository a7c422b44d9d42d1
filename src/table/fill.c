/* From the lines of a table to its cells and its decimal mark, with a warning of what is left out.
 */
#include "table/table.h"

#include "base/memory.h"

#include <stdio.h>

/* A report keeps one warning of a kind, so all that was left out goes into one text. */
typedef struct {
    size_t count;
    const text_line *first;
} omission;

typedef struct {
    lnse_table *table;
    table_layout layout;
    int indent; /* the columns at the left that are empty throughout */
    size_t used;
    omission above, below, strays;
} filler;

static void note(omission *lines, const text_line *line)
{
    *lines = (omission){lines->count + 1, lines->count == 0 ? line : lines->first};
}

/* With blanks between cells, nothing shows which one a short row lacks; and a long row may be one
 * whose cells have been cut, so that all to the right of the cut are in the wrong column. */
static lnse_status check_row(const text_line *line, line_shape shape, const table_layout *layout,
                             int width, lnse_report *report)
{
    const char separator = layout->separator;
    if (shape.width > TABLE_MAX_COLUMNS) {
        return FAIL(report, LNSE_ERROR_LIMIT, "line %zu: there are more columns than the limit, %d",
                    line->number, TABLE_MAX_COLUMNS);
    }
    if (separator == SEPARATOR_BLANKS && shape.width < width && shape.values > 0) {
        return FAIL(
            report, LNSE_ERROR_FORMAT,
            "line %zu: %d cells where %d are expected, and spaces do not show which is missing",
            line->number, shape.width, width);
    }
    const bool is_long = shape.reach > width && shape.values + shape.words > width;
    if ((is_long || (shape.width < width && layout->header == NULL)) &&
        vscl_table_may_be_cut(line->text, separator)) {
        return FAIL(report, LNSE_ERROR_FORMAT,
                    "line %zu: %d cells where %d are expected; a cell with a %s in it needs quotes",
                    line->number, shape.width, width,
                    separator == ',' ? "comma (a decimal comma too)" : "space");
    }
    return LNSE_OK;
}

/* Under a header "f,re,im", the rows "500,0,8,-3,6" must not pass for five columns with a title. */
static int expected_width(const table_layout *layout)
{
    if (layout->header == NULL && layout->separator == ',' && layout->first > layout->start) {
        const line_shape above = vscl_line_shape(layout->first[-1].text, ',');
        if (above.values == 0 && above.words > 1 && !layout->first[-1].is_comment) {
            return above.width;
        }
    }
    return layout->width;
}

static void place(filler *f, const text_line *line, line_shape shape)
{
    if (shape.width > f->layout.width) {
        note(&f->strays, line);
    }
    f->indent = shape.indent < f->indent ? shape.indent : f->indent;
}

/* Counts and checks the rows, and what lies around them. */
static lnse_status count_rows(filler *f, const table_text *text, lnse_report *report)
{
    const table_layout *layout = &f->layout;
    const int expected = expected_width(layout);
    f->indent = layout->width - 1;
    for (const text_line *line = layout->start; line < text->lines + text->count; line++) {
        if (layout->header != NULL && line == layout->header) {
            place(f, line, vscl_line_shape(line->text, layout->header_separator));
        } else if (line->is_comment || line == layout->units) {
            continue;
        } else if (line < layout->first) {
            note(&f->above, line);
        } else if (line >= layout->end) {
            note(&f->below, line);
        } else {
            const line_shape shape = vscl_line_shape(line->text, layout->separator);
            TRY(check_row(line, shape, layout, expected, report));
            place(f, line, shape);
            f->table->rows += shape.indent < layout->width;
        }
        if (f->table->rows * (size_t)layout->width > TABLE_MAX_CELLS) {
            return FAIL(report, LNSE_ERROR_LIMIT,
                        "line %zu: there are more cells than the limit, %d", line->number,
                        TABLE_MAX_CELLS);
        }
    }
    if (layout->width > TABLE_MAX_COLUMNS) {
        return FAIL(report, LNSE_ERROR_LIMIT, "there are more columns than the limit, %d",
                    TABLE_MAX_COLUMNS);
    }
    if (f->table->rows == 0 || layout->width == 0) {
        return FAIL(report, LNSE_ERROR_FORMAT, "there are no rows of data");
    }
    f->table->columns = (size_t)(layout->width - f->indent);
    return LNSE_OK;
}

static void append(filler *f, table_cell cell)
{
    for (const char *c = cell.text.start; c < cell.text.end; c += *c == cell.quote ? 2 : 1) {
        f->table->characters[f->used++] = *c;
    }
}

/* Under "f", "kHz" makes the name "f [kHz]", so that the unit is not lost. */
static void append_unit(filler *f, table_cell unit)
{
    if (is_one_of(span_at(unit.text, 0), "[(") && is_one_of(unit.text.end[-1], "])")) {
        unit.text = span_trim((span){unit.text.start + 1, unit.text.end - 1});
    }
    if (span_length(unit.text) > (size_t)(span_at(unit.text, 0) == '-')) {
        append(f, (table_cell){span_of(" ["), '\0'});
        append(f, unit);
        append(f, (table_cell){span_of("]"), '\0'});
    }
}

static void store_line(filler *f, cell_cursor cells, cell_cursor units, uint32_t offsets[])
{
    table_cell cell;
    table_cell unit;
    for (int i = 0; i < f->layout.width && vscl_next_cell(&cells, &cell); i++) {
        const bool has_unit = vscl_next_cell(&units, &unit);
        if (i < f->indent || span_length(cell.text) == 0) {
            continue;
        }
        offsets[i - f->indent] = (uint32_t)f->used;
        append(f, cell);
        if (has_unit) {
            append_unit(f, unit);
        }
        f->table->characters[f->used++] = '\0';
    }
}

static lnse_status store(filler *f, const table_text *text, lnse_report *report)
{
    lnse_table *table = f->table;
    const size_t size = (size_t)(text->lines[text->count - 1].text.end - text->characters);
    table->characters = vscl_allocate(size + 2 + 3 * table->columns, 1, report);
    table->offsets = vscl_allocate((table->rows + 1) * table->columns, sizeof(uint32_t), report);
    table->lines = vscl_allocate(table->rows, sizeof(uint32_t), report);
    if (table->characters == NULL || table->offsets == NULL || table->lines == NULL) {
        return LNSE_ERROR_MEMORY;
    }
    const cell_cursor none = cells_of(span_of(""), SEPARATOR_BLANKS);
    f->used = 1;
    if (f->layout.header != NULL) {
        const text_line *units = f->layout.units;
        store_line(f, cells_of(f->layout.header->text, f->layout.header_separator),
                   units != NULL ? cells_of(units->text, f->layout.units_separator) : none,
                   table->offsets);
    }
    size_t row = 0;
    for (const text_line *line = f->layout.first; line < f->layout.end; line++) {
        if (!line->is_comment &&
            (f->strays.count == 0 ||
             vscl_line_shape(line->text, f->layout.separator).indent < f->layout.width)) {
            table->lines[row++] = (uint32_t)line->number;
            store_line(f, cells_of(line->text, f->layout.separator), none,
                       table->offsets + row * table->columns);
        }
    }
    return LNSE_OK;
}

static lnse_status store_comments(const filler *f, const table_text *text, lnse_report *report)
{
    char *to = f->table->comments = vscl_allocate(strlen(text->characters) + 2, 1, report);
    REQUIRE_MEMORY(to);
    for (const text_line *line = text->lines; line < text->lines + text->count; line++) {
        const bool has_cells = line == f->layout.header || line == f->layout.units ||
                               (line >= f->layout.first && line < f->layout.end);
        const char *start = has_cells && !line->is_comment ? line->text.end : line->text.start;
        start += strspn(start, "#% \t");
        const size_t length = strcspn(start, "\n");
        if (length > 0) {
            memcpy(to, start, length);
            to += length;
            *to++ = '\n';
        }
    }
    return LNSE_OK;
}

/* The mark of most numbers that can be read only one way. "1,250" alone may be 1250, and so may
 * "1.250" where semicolons suggest a decimal comma. */
static lnse_status detect_decimal(lnse_table *table, char separator, lnse_report *report)
{
    size_t points = 0;
    size_t commas = 0;
    size_t doubtful = SIZE_MAX;
    for (size_t i = 0; i < table->rows * table->columns; i++) {
        const span text = span_of(table->characters + table->offsets[table->columns + i]);
        if (strpbrk(text.start, ".,") == NULL) {
            continue;
        }
        const bool as_point = vscl_parse_number(text, (number_style){'.', true}, NULL);
        const bool as_comma = vscl_parse_number(text, (number_style){',', true}, NULL);
        /* Nobody sets off thousands before an exponent. */
        const bool has_exponent = strpbrk(text.start, "eEdD") != NULL;
        points += as_point && (!as_comma || (has_exponent && span_has(text, '.')));
        commas += as_comma && (!as_point || (has_exponent && span_has(text, ',')));
        if (as_point && as_comma && doubtful == SIZE_MAX &&
            (separator == ';' || span_has(text, ','))) {
            doubtful = i;
        }
    }
    table->style = (number_style){commas > points ? ',' : '.', false};
    if (points + commas == 0 && doubtful != SIZE_MAX) {
        const span text = span_of(table->characters + table->offsets[table->columns + doubtful]);
        vscl_warn(report, LNSE_WARNING_DECIMAL_MARK, "the decimal mark is in doubt");
        return FAIL(report, LNSE_ERROR_FORMAT,
                    "line %u: the mark in \"%.*s\" may be a decimal one or set off thousands; "
                    "say which decimal mark the file uses",
                    (unsigned)table->lines[doubtful / table->columns], quoted_length(text),
                    text.start);
    }
    return LNSE_OK;
}

static void describe(char *text, size_t size, omission lines, const char *what)
{
    const size_t count = lines.count;
    const size_t used = strlen(text);
    if (count > 0) {
        (void)snprintf(text + used, size - used, "%sskipped %s on %zu line%s, %s line %zu",
                       used > 0 ? "; " : "", what, count, count > 1 ? "s" : "",
                       count > 1 ? "from" : "namely", lines.first->number);
    }
}

static bool is_ascii(const char *characters, size_t count)
{
    size_t i = 0;
    while (i < count && (characters[i] & 0x80) == 0) {
        i++;
    }
    return i == count;
}

static void warn(const filler *f, bool code_page, lnse_report *report)
{
    char text[REPORT_TEXT_SIZE] = "";
    if (code_page && !is_ascii(f->table->characters, f->used)) {
        (void)snprintf(text, sizeof text,
                       "the file is not Unicode, so its words were read as Windows-1252");
    }
    describe(text, sizeof text, f->above, "text above the rows");
    describe(text, sizeof text, f->strays, "cells beyond the last column");
    describe(text, sizeof text, f->below, "text below the rows");
    if (text[0] != '\0') {
        vscl_warn(report, LNSE_WARNING_DATA, "%s%s", f->table->source, text);
    }
}

lnse_status vscl_table_fill(lnse_table *table, const table_text *text, lnse_decimal decimal,
                            lnse_report *report)
{
    filler f = {.table = table};
    TRY(vscl_table_layout(text, decimal, &f.layout, report));
    TRY(count_rows(&f, text, report));
    TRY(store(&f, text, report));
    TRY(store_comments(&f, text, report));
    if (decimal == LNSE_DECIMAL_DETECT) {
        TRY(detect_decimal(table, f.layout.separator, report));
    } else {
        table->style = (number_style){decimal == LNSE_DECIMAL_COMMA ? ',' : '.', true};
    }
    warn(&f, text->code_page, report);
    return LNSE_OK;
}
