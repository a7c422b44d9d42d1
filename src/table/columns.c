/* The cells of a table, and its columns by name or as numbers. */
#include "table/table.h"

#include "base/check.h"
#include "base/scalar.h"

#include <stdio.h>

/* From the strictest way to match a name to the loosest. */
typedef enum { MATCH_EXACT, MATCH_LOOSE, MATCH_WITHOUT_UNIT, MATCH_KINDS } match_kind;

size_t lnse_table_row_count(const lnse_table *table)
{
    return table != NULL ? table->rows : 0;
}

size_t lnse_table_column_count(const lnse_table *table)
{
    return table != NULL ? table->columns : 0;
}

const char *lnse_table_column_name(const lnse_table *table, size_t column)
{
    return column < lnse_table_column_count(table) ? table->characters + table->offsets[column]
                                                   : NULL;
}

const char *lnse_table_cell(const lnse_table *table, size_t row, size_t column)
{
    if (table == NULL || row >= table->rows || column >= table->columns) {
        return NULL;
    }
    return table->characters + table->offsets[(row + 1) * table->columns + column];
}

size_t lnse_table_line(const lnse_table *table, size_t row)
{
    return row < lnse_table_row_count(table) ? table->lines[row] : 0;
}

const char *lnse_table_comments(const lnse_table *table)
{
    return table != NULL ? table->comments : NULL;
}

static span past_joiners(span text)
{
    while (is_one_of(span_at(text, 0), " _\"")) {
        text.start++;
    }
    return text;
}

static bool matches(const char *header, const char *name, match_kind kind)
{
    if (kind == MATCH_EXACT) {
        return strcmp(header, name) == 0;
    }
    span a = span_of(header);
    span b = span_of(name);
    if (kind == MATCH_WITHOUT_UNIT) {
        /* "Re(Z)" has no unit, but "f[Hz]" and "f (Hz)" have. */
        const char *round = strstr(header, " (");
        a.end = round != NULL ? round : header + strcspn(header, "[");
    }
    for (;; a.start++, b.start++) {
        a = past_joiners(a);
        b = past_joiners(b);
        if (lower_case(span_at(a, 0)) != lower_case(span_at(b, 0)) || a.start == a.end) {
            return a.start == a.end && b.start == b.end;
        }
    }
}

static lnse_status no_such_column(const lnse_table *table, const char *name, lnse_report *report)
{
    char names[240] = "";
    size_t used = 0;
    for (size_t i = 0; i < table->columns; i++) {
        const span header = span_of(lnse_table_column_name(table, i));
        if (used + 64 > sizeof names) {
            (void)snprintf(names + used, sizeof names - used, ", ...");
            break;
        }
        if (span_length(header) > 0) {
            used += (size_t)snprintf(names + used, sizeof names - used, "%s\"%.*s\"",
                                     used > 0 ? ", " : " or one of ", quoted_length(header),
                                     header.start);
        }
    }
    return FAIL(report, LNSE_ERROR_ARGUMENT,
                "%sthere is no column \"%.*s\"; give a number from 1 to %zu%s", table->source,
                quoted_length(span_of(name)), name, table->columns, names);
}

lnse_status lnse_table_find_column(const lnse_table *table, const char *name, size_t *column,
                                   lnse_report *report)
{
    REQUIRE(table);
    REQUIRE(name);
    REQUIRE(column);
    for (match_kind kind = MATCH_EXACT; kind < MATCH_KINDS && name[0] != '\0'; kind++) {
        size_t found = 0;
        for (size_t i = 1; i <= table->columns; i++) {
            if (!matches(lnse_table_column_name(table, i - 1), name, kind)) {
                continue;
            }
            if (found > 0) {
                return FAIL(report, LNSE_ERROR_FORMAT,
                            "%s\"%.*s\" names both column %zu and column %zu; choose by number",
                            table->source, quoted_length(span_of(name)), name, found, i);
            }
            found = i;
        }
        if (found > 0) {
            *column = found - 1;
            return LNSE_OK;
        }
    }
    size_t number = 0;
    const char *c = name;
    for (; is_digit(*c) && number <= table->columns; c++) {
        number = 10 * number + (size_t)(*c - '0');
    }
    if (*c != '\0' || number < 1 || number > table->columns) {
        return no_such_column(table, name, report);
    }
    *column = number - 1;
    return LNSE_OK;
}

static const char has_thousands[] =
    "seems to have its thousands set off; if so, say which decimal mark the file uses";

/* Why the cell is not a number of the kind wanted; NULL if it is one. */
static const char *fault_of(span text, number_style style, bool real, lnse_complex *value)
{
    if (vscl_parse_number(text, style, value)) {
        if (!is_finite(*value)) {
            return "is too large";
        }
        return real && cimag(*value) != 0.0 ? "is complex, where a real number is needed" : NULL;
    }
    if (span_length(text) == 0) {
        return "is empty, where a number is needed";
    }
    if (vscl_parse_number(text, (number_style){style.mark, true}, NULL)) {
        return has_thousands;
    }
    if (vscl_parse_number(text, (number_style){style.mark == '.' ? ',' : '.', true}, NULL)) {
        return style.mark == '.' ? "has a decimal comma, but the file is read with decimal points"
                                 : "has a decimal point, but the file is read with decimal commas";
    }
    return "is not a finite number like -1.5, 2e-3 or 2+0.6i";
}

static lnse_status number_at(const lnse_table *table, size_t row, size_t column, bool real,
                             lnse_complex *value, lnse_report *report)
{
    const span text = span_of(lnse_table_cell(table, row, column));
    const char *fault = fault_of(text, table->style, real, value);
    if (fault == NULL) {
        return LNSE_OK;
    }
    if (fault == has_thousands) {
        vscl_warn(report, LNSE_WARNING_DECIMAL_MARK, "the decimal mark is in doubt");
    }
    const span name = span_of(lnse_table_column_name(table, column));
    const bool named = span_length(name) > 0;
    return FAIL(report, LNSE_ERROR_FORMAT, "%sline %zu, column %zu%s%.*s%s: \"%.*s\" %s",
                table->source, lnse_table_line(table, row), column + 1, named ? " (" : "",
                quoted_length(name), name.start, named ? ")" : "", quoted_length(text), text.start,
                fault);
}

lnse_status lnse_table_number(const lnse_table *table, size_t row, size_t column,
                              lnse_complex *value, lnse_report *report)
{
    REQUIRE(table);
    REQUIRE(value);
    TRY(vscl_check_index("row", row, table->rows, report));
    TRY(vscl_check_index("column", column, table->columns, report));
    lnse_complex number = 0.0;
    TRY(number_at(table, row, column, false, &number, report));
    *value = number;
    return LNSE_OK;
}

/* Reads the whole column first, so that a fault leaves the output untouched. */
static lnse_status read_column(const lnse_table *table, size_t column, size_t count, bool real,
                               void *values, lnse_report *report)
{
    REQUIRE(table);
    REQUIRE(values);
    TRY(vscl_check_index("column", column, table->columns, report));
    REFUSE_IF(count != table->rows, "count is %zu; it must be the row count, %zu", count,
              table->rows);
    const size_t size = real ? sizeof(double) : sizeof(lnse_complex);
    for (int pass = 0; pass < 2; pass++) {
        for (size_t row = 0; row < count; row++) {
            lnse_complex value = 0.0;
            TRY(number_at(table, row, column, real, &value, report));
            if (pass == 1) {
                memcpy((char *)values + row * size, &value, size);
            }
        }
    }
    return LNSE_OK;
}

lnse_status lnse_table_reals(const lnse_table *table, size_t column, size_t count, double values[],
                             lnse_report *report)
{
    return read_column(table, column, count, true, values, report);
}

lnse_status lnse_table_complexes(const lnse_table *table, size_t column, size_t count,
                                 lnse_complex values[], lnse_report *report)
{
    return read_column(table, column, count, false, values, report);
}
