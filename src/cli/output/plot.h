/* Pictures of a sheet, drawn by gnuplot. */
#ifndef CLI_PLOT_H
#define CLI_PLOT_H

#include "cli/core/job.h"

#include <stdio.h>

enum { MAX_PANELS = 6, MAX_CURVES = 3, MAX_KEYS = 4 };

typedef enum cli_style {
    STYLE_POINTS,
    STYLE_LINES,
    STYLE_MARKED_LINES,
    STYLE_TRACKS, /* Lines with a point at the start of each. */
    STYLE_IMAGE,  /* `z` over a regular grid. */
    STYLE_REGIONS /* Stable below ys[0], convective up to ys[1], absolute above. */
} cli_style;

/* Everything is named by a column of the sheet. */
typedef struct cli_panel {
    cli_style style;
    const char *x, *ys[MAX_CURVES], *z;
    const char *keys[MAX_KEYS]; /* Rows that agree in these have one entry in the legend. */
    const char *breaks;         /* A line ends where this changes. */
    bool log_x, log_y, log_z;
    double y_range[2]; /* Of STYLE_REGIONS. */
} cli_panel;

typedef struct cli_figure {
    size_t count;
    cli_panel panels[MAX_PANELS];
} cli_figure;

/* Refuses a file name that is neither .png nor .svg. */
bool cli_check_plot(cli_job *job);

/* Draws the file of --plot. A failure only makes the outcome incomplete, with a warning. The
 * settings of `units_from` decide the units on the axes. */
void cli_draw(cli_job *job, const cli_job *units_from, const cli_sheet *sheet,
              const cli_figure *figure);

/* Writes gnuplot's commands and data. They name no file, and hold no text unfiltered. */
void cli_write_script(FILE *script, const cli_job *job, const cli_sheet *sheet,
                      const cli_figure *figure, bool is_svg);

/* Fixes the ranges around the wavenumbers of the sheet, and shades what was not searched. */
void cli_write_left_out(FILE *script, const cli_sheet *sheet);

/* What a column is, with its unit. Unless `with_part`, without "Re" or "Im" and the like. */
void cli_axis_label(const cli_job *job, const char *column, bool with_part, char label[WORD_SIZE]);

#endif
