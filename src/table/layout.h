/* Where in its lines a table lies, and what separates its cells. */
#ifndef VSCL_TABLE_LAYOUT_H
#define VSCL_TABLE_LAYOUT_H

#include "table/cells.h"

#include <lnse/table.h>

typedef struct {
    char separator;
    int width;
    const text_line *header; /* NULL if there is none */
    char header_separator;
    const text_line *start;       /* of the lines that are the file's own, after any "sep=" */
    const text_line *first, *end; /* the rows, with comments among them */
    const text_line *units;       /* a line of them under the header, or NULL */
    char units_separator;
} table_layout;

lnse_status vscl_table_layout(const table_text *text, lnse_decimal decimal, table_layout *layout,
                              lnse_report *report);

/* What the rows look like. */
typedef struct {
    line_shape typical;
    int narrowest;         /* the least reach of any */
    const text_line *full; /* the first as wide as the typical one */
} row_pattern;

/* Finds the header, and sets the width and the first row to suit it. */
void vscl_table_find_header(table_layout *layout, const row_pattern *rows);

/* Whether two neighbouring cells of the line could be one that its separator has cut in two. */
bool vscl_table_may_be_cut(span line, char separator);

#endif
