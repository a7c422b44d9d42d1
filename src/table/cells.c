#include "table/cells.h"

#include "table/number.h"

/* Two numbers at full precision fit; a bracket that closes further on is not theirs. */
enum { MAX_BRACKETED = 80 };

static bool is_blank_separated(const cell_cursor *cursor)
{
    return cursor->separator == SEPARATOR_BLANKS || cursor->separator == SEPARATOR_GAP;
}

static bool ends_cell(const cell_cursor *cursor, const char *c)
{
    if (c == cursor->rest.end) {
        return true;
    }
    if (cursor->separator == SEPARATOR_GAP) {
        return *c == '\t' || (*c == ' ' && (c + 1 == cursor->rest.end || is_blank(c[1])));
    }
    return cursor->separator == SEPARATOR_BLANKS ? is_blank(*c) : *c == cursor->separator;
}

static const char *skip_padding(const cell_cursor *cursor, const char *c)
{
    while (c < cursor->rest.end && is_blank(*c) && !(*c == '\t' && cursor->separator == '\t')) {
        c++;
    }
    return c;
}

/* The end of a properly quoted cell, or NULL: a quote elsewhere is an ordinary character. */
static const char *take_quoted(const cell_cursor *cursor, const char *start, table_cell *cell)
{
    const char *end = cursor->rest.end;
    if (start == end || (*start != '"' && *start != '\'')) {
        return NULL;
    }
    const char *close = start + 1;
    while (close < end && (*close != *start || (close + 1 < end && close[1] == *start))) {
        close += *close == *start ? 2 : 1;
    }
    if (close == end) {
        return NULL;
    }
    const char *after = is_blank_separated(cursor) ? close + 1 : skip_padding(cursor, close + 1);
    if (!ends_cell(cursor, after)) {
        return NULL;
    }
    *cell = (table_cell){span_trim((span){start + 1, close}), *start};
    return after;
}

/* Brackets that open a cell hold it together, as in Fortran's "( 1.0, 2.0)". */
static const char *end_of_token(const cell_cursor *cursor, const char *start)
{
    const char *c = start;
    const span rest = {start, cursor->rest.end};
    if (is_one_of(span_at(rest, 0), "([")) {
        const size_t length = span_length(rest) < MAX_BRACKETED ? span_length(rest) : MAX_BRACKETED;
        const char *close = memchr(start, *start == '(' ? ')' : ']', length);
        c = close != NULL ? close : start;
    }
    while (!ends_cell(cursor, c)) {
        c++;
    }
    return c;
}

/* Between blanks, "2 + 0.6i" is one cell, and so is "Frequency [Hz]". */
static const char *end_of_phrase(const cell_cursor *cursor, span token)
{
    const span next = {skip_padding(cursor, token.end), cursor->rest.end};
    const char first = span_at(next, 0);
    const char second = span_at(next, 1);
    if (is_one_of(first, "+-") && second == ' ') {
        const char *end = end_of_token(cursor, skip_padding(cursor, next.start + 1));
        return vscl_is_value((span){token.start, end}) ? end : token.end;
    }
    if (is_one_of(first, "([") && is_letter(*token.start)) {
        const span unit = {next.start, end_of_token(cursor, next.start)};
        return vscl_is_value(unit) ? token.end : unit.end;
    }
    return token.end;
}

bool vscl_next_cell(cell_cursor *cursor, table_cell *cell)
{
    const char *start = skip_padding(cursor, cursor->rest.start);
    if (cursor->finished || (is_blank_separated(cursor) && start == cursor->rest.end)) {
        return false;
    }
    const char *end = take_quoted(cursor, start, cell);
    if (end == NULL) {
        end = end_of_token(cursor, start);
        if (cursor->separator == SEPARATOR_BLANKS) {
            end = end_of_phrase(cursor, (span){start, end});
        }
        *cell = (table_cell){span_trim((span){start, end}), '\0'};
    }
    cursor->finished = end == cursor->rest.end;
    cursor->rest.start = cursor->finished ? end : end + 1;
    return true;
}

line_shape vscl_line_shape(span line, char separator)
{
    line_shape shape = {0};
    cell_cursor cursor = cells_of(line, separator);
    table_cell cell;
    for (int place = 1; shape.width <= TABLE_MAX_COLUMNS && vscl_next_cell(&cursor, &cell);
         place++) {
        if (span_length(cell.text) == 0) {
            shape.names = shape.values == 0 ? shape.width : shape.names;
            continue;
        }
        const bool is_value = vscl_is_value(cell.text);
        if (shape.width == 0) {
            shape.indent = place - 1;
            shape.starts_with_value = is_value;
        }
        shape.width = place <= TABLE_MAX_COLUMNS ? place : TABLE_MAX_COLUMNS + 1;
        shape.reach = is_value ? shape.width : shape.reach;
        shape.values += is_value;
        shape.words += !is_value;
        shape.missplit |= !is_value && cell.quote == '\0' &&
                          (is_one_of(*cell.text.start, ",;") || is_one_of(cell.text.end[-1], ",;"));
    }
    shape.names = shape.values == 0 ? shape.width : shape.names;
    return shape;
}
