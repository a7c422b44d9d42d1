/* Tables of numbers, read from text files as people and spreadsheets save them. */
#ifndef LNSE_TABLE_H
#define LNSE_TABLE_H

#include "report.h"

LNSE_BEGIN_DECLS

/** The character between the whole and the fractional part of a number. */
typedef enum lnse_decimal {
    LNSE_DECIMAL_DETECT = 0, /**< Work it out, and refuse a file that reads both ways. */
    LNSE_DECIMAL_POINT = 1,
    LNSE_DECIMAL_COMMA = 2
} lnse_decimal;

/** Rows and columns of cells, with optional column names. */
typedef struct lnse_table lnse_table;

/** Reads a file. The separator, encoding and header are detected; the locale plays no part. Titles,
 * footers and stray cells are skipped with LNSE_WARNING_DATA. A file that is ambiguous or has no
 * rows gives LNSE_ERROR_FORMAT, and the message names the line. Thousands may be set off only when
 * `decimal` names the mark. Limits: 64 MiB, 10^6 lines, 1000 columns and 10^7 cells. */
LNSE_API lnse_status lnse_table_read(const char *path, lnse_decimal decimal, lnse_table **table,
                                     lnse_report *report);

/** Reads the `count` bytes of a file that is already in memory. */
LNSE_API lnse_status lnse_table_parse(size_t count, const char bytes[], lnse_decimal decimal,
                                      lnse_table **table, lnse_report *report);

/** Frees a table. */
LNSE_API void lnse_table_destroy(lnse_table *table);

/** The number of data rows. */
LNSE_API size_t lnse_table_row_count(const lnse_table *table);

/** The number of columns. */
LNSE_API size_t lnse_table_column_count(const lnse_table *table);

/** The UTF-8 name of a column, from 0: "" without a header, NULL past the last. */
LNSE_API const char *lnse_table_column_name(const lnse_table *table, size_t column);

/** The UTF-8 text of a cell: "" if it is empty, NULL outside the table. Owned by the table. */
LNSE_API const char *lnse_table_cell(const lnse_table *table, size_t row, size_t column);

/** The line of the file, from 1, that a row is on; 0 outside the table. */
LNSE_API size_t lnse_table_line(const lnse_table *table, size_t row);

/** The comments, and the text above and below the rows, in UTF-8 with a line feed after each. Owned
 * by the table. */
LNSE_API const char *lnse_table_comments(const lnse_table *table);

/** The index, from 0, of the column that `name` chooses: its header, or its number from 1. Failing
 * an exact match, case, spaces, underscores and then a unit in brackets are ignored. */
LNSE_API lnse_status lnse_table_find_column(const lnse_table *table, const char *name,
                                            size_t *column, lnse_report *report);

/** One cell as a real or complex number, for a column that mixes numbers with words. */
LNSE_API lnse_status lnse_table_number(const lnse_table *table, size_t row, size_t column,
                                       lnse_complex *value, lnse_report *report);

/** A column of real numbers; `count` is the row count. Any other cell is an error. */
LNSE_API lnse_status lnse_table_reals(const lnse_table *table, size_t column, size_t count,
                                      double values[], lnse_report *report);

/** A column of complex numbers, written like 2, 0.6i or 2+0.6j; `count` is the row count. */
LNSE_API lnse_status lnse_table_complexes(const lnse_table *table, size_t column, size_t count,
                                          lnse_complex values[], lnse_report *report);

LNSE_END_DECLS

#endif
