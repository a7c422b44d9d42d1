/* From a line to its cells. */
#ifndef VSCL_TABLE_CELLS_H
#define VSCL_TABLE_CELLS_H

#include "table/text.h"

/* Besides ',', ';' and '\t': any run of blanks, or a run of two or more. */
enum { SEPARATOR_BLANKS = ' ', SEPARATOR_GAP = '_' };

typedef struct {
    span rest;
    char separator;
    bool finished;
} cell_cursor;

typedef struct {
    span text;  /* without its quotes, or blanks at its ends */
    char quote; /* which, inside the text, is doubled; NUL if there is none */
} table_cell;

/* What a line holds, up to its last cell that is not empty. */
typedef struct {
    int width;
    int indent; /* the empty cells at its start */
    int reach;  /* the width up to its last value */
    int names;  /* its width if it has no value, else that of any words a gap before the first */
    int values, words;
    bool starts_with_value;
    bool missplit; /* a cell has a comma or semicolon at one end, so this is not the separator */
} line_shape;

static inline cell_cursor cells_of(span line, char separator)
{
    return (cell_cursor){line, separator, false};
}

bool vscl_next_cell(cell_cursor *cursor, table_cell *cell);

/* Stops once the width passes TABLE_MAX_COLUMNS. */
line_shape vscl_line_shape(span line, char separator);

#endif
