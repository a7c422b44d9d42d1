/* What a command asks to have drawn. */
#ifndef CLI_FIGURE_H
#define CLI_FIGURE_H

#include <stdbool.h>
#include <stddef.h>

enum { MAX_PANELS = 6, MAX_CURVES = 3, MAX_KEYS = 4 };

typedef enum cli_style {
    STYLE_POINTS,
    STYLE_LINES,
    STYLE_MARKED_LINES,
    STYLE_TRACKS,          /* Lines with a point at the start of each. */
    STYLE_LINE_AND_POINTS, /* ys[0] as a line, and ys[1] as points of its colour. */
    STYLE_IMAGE,           /* `z` over a regular grid. */
    STYLE_REGIONS          /* Stable below ys[0], convective up to ys[1], absolute above. */
} cli_style;

/* Everything is named by a column of the sheet. */
typedef struct cli_panel {
    cli_style style;
    const char *x, *ys[MAX_CURVES], *z;
    const char *marks;          /* Optional: points in the colour of each first curve. */
    const char *keys[MAX_KEYS]; /* Rows that agree in these have one entry in the legend. */
    const char *breaks;         /* A line ends where this changes. */
    const char *only[2];        /* Optional: a column, and the text of the rows to draw. */
    bool log_x, log_y, log_z;
    bool is_signed;    /* An image's colours are centred on 0. */
    double z_span;     /* If positive, they span at most this much below the top. */
    double y_range[2]; /* Of STYLE_REGIONS. */
    /* Optional, for an image: columns that are positive in the cells to hatch and to mark. Their
     * names go in the legend. */
    const char *hatched, *marked;
} cli_panel;

typedef struct cli_figure {
    size_t count;
    cli_panel panels[MAX_PANELS];
} cli_figure;

#endif
