/* The table handle. */
#ifndef VSCL_TABLE_TABLE_H
#define VSCL_TABLE_TABLE_H

#include "table/layout.h"
#include "table/number.h"

#include <stdint.h>

enum { TABLE_SOURCE_SIZE = 128 };

struct lnse_table {
    size_t rows, columns;
    char *characters;  /* every cell with its NUL, after one empty text */
    uint32_t *offsets; /* into those: the names, then row after row */
    uint32_t *lines;   /* the line of the file that each row is on */
    char *comments;
    number_style style;
    char source[TABLE_SOURCE_SIZE]; /* "path: " or "", which opens every message */
};

/* Fills a table that has only its source. The caller frees its arrays, whatever the status. */
lnse_status vscl_table_fill(lnse_table *table, const table_text *text, lnse_decimal decimal,
                            lnse_report *report);

#endif
