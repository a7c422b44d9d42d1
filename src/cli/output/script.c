#include "script.h"

#include "labels.h"
#include "shading.h"

#include <ctype.h>
#include <float.h>
#include <math.h>
#include <string.h>

/* With more points than this, marks of full size would hide each other. */
enum { MOST_LARGE_MARKS = 400 };

enum { MAX_SERIES = 16, COLOUR_SAMPLES = 1001 };

/* The palette of Okabe and Ito, which colour-blind readers can tell apart, and marks to match. */
static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                      "#e69f00", "#56b4e9", "#000000", "#999999"};
static const int marks[] = {6, 2, 4, 8, 1, 12, 10, 3, 14};

typedef struct drawing {
    FILE *script;
    const cli_job *job;
    const cli_sheet *sheet;
    const cli_panel *panel;
    size_t series_count;
    size_t first_rows[MAX_SERIES]; /* One of each series; the last takes in any further ones. */
    bool has_more_series;
} drawing;

/* Leaves out all that could end the string or be expanded in it: quotes, `, @, \ and line ends. */
static void write_inert(FILE *script, const char *text)
{
    for (; *text != '\0'; text++) {
        const unsigned char c = (unsigned char)*text;
        fputc(isalnum(c) || c >= 0x80 || strchr("+-_.,:/=()", c) != NULL ? c : ' ', script);
    }
}

static void write_label(const drawing *d, const char *what, const char *column, bool with_part)
{
    char label[WORD_SIZE];
    cli_axis_label(d->job, column, with_part, label);
    fprintf(d->script, "set %s '", what);
    write_inert(d->script, label);
    fputs("'\n", d->script);
}

static cli_cell cell_at(const drawing *d, size_t row, const char *column)
{
    const size_t index = cli_column_index(d->sheet, column);
    return index < MAX_COLUMNS ? cli_row(d->sheet, row)[index] : (cli_cell){NAN, NULL};
}

static bool rows_agree(const drawing *d, size_t row, size_t other, const char *column)
{
    const cli_cell a = cell_at(d, row, column);
    const cli_cell b = cell_at(d, other, column);
    if (a.text != NULL || b.text != NULL) {
        return a.text != NULL && b.text != NULL && strcmp(a.text, b.text) == 0;
    }
    return a.number == b.number || (isnan(a.number) && isnan(b.number));
}

/* The series of a row; `series_count` for a new one. */
static size_t series_of(const drawing *d, size_t row)
{
    for (size_t series = 0; series < d->series_count; series++) {
        bool agrees = true;
        for (size_t key = 0; key < MAX_KEYS && agrees; key++) {
            agrees = rows_agree(d, row, d->first_rows[series], d->panel->keys[key]);
        }
        if (agrees) {
            return series;
        }
    }
    return d->series_count;
}

static bool is_chosen(const drawing *d, size_t row)
{
    const char *text = cell_at(d, row, d->panel->only[0]).text;
    return text == NULL || strcmp(text, d->panel->only[1]) == 0;
}

static bool is_drawn(const drawing *d, size_t row, const char *y)
{
    return is_chosen(d, row) && isfinite(cell_at(d, row, d->panel->x).number) &&
           isfinite(cell_at(d, row, y).number);
}

static void find_series(drawing *d)
{
    for (size_t row = 0; row < cli_row_count(d->sheet); row++) {
        if (is_drawn(d, row, d->panel->ys[0]) && series_of(d, row) == d->series_count) {
            d->has_more_series = d->series_count == MAX_SERIES;
            if (!d->has_more_series) {
                d->first_rows[d->series_count++] = row;
            }
        }
    }
}

static void write_title(const drawing *d, size_t series, const char *y)
{
    const cli_panel *panel = d->panel;
    const char *separator = "";
    fputs(" title '", d->script);
    if (series == MAX_SERIES) {
        fputs("others'", d->script);
        return;
    }
    for (size_t key = 0; key < MAX_KEYS && panel->keys[key] != NULL; key++) {
        const cli_cell cell = cell_at(d, d->first_rows[series], panel->keys[key]);
        if (cell.text == NULL && isnan(cell.number)) {
            continue;
        }
        fputs(separator, d->script);
        write_inert(d->script, cell.text != NULL ? cell.text : panel->keys[key]);
        if (cell.text == NULL) {
            fprintf(d->script, " = %g", cell.number);
        }
        separator = ", ";
    }
    /* The axis names a curve that is alone. */
    if (panel->ys[1] != NULL || (*separator == '\0' && d->series_count > 1)) {
        fputs(separator, d->script);
        write_inert(d->script, y);
    }
    fputc('\'', d->script);
}

/* A data block of x, y and, for the first point of each line, y again. */
static void write_block(const drawing *d, size_t number, size_t series, const char *y)
{
    fprintf(d->script, "$curve%zu << END\n", number);
    size_t last = 0;
    bool starts = true;
    for (size_t row = 0; row < cli_row_count(d->sheet); row++) {
        if (series_of(d, row) != series || !is_drawn(d, row, y)) {
            continue;
        }
        if (!starts && (series == MAX_SERIES || !rows_agree(d, row, last, d->panel->breaks))) {
            fputc('\n', d->script);
            starts = true;
        }
        const double value = cell_at(d, row, y).number;
        fprintf(d->script, "%.12g %.12g %.12g\n", cell_at(d, row, d->panel->x).number, value,
                starts ? value : NAN);
        last = row;
        starts = false;
    }
    fputs("END\n", d->script);
}

static void write_curves(drawing *d)
{
    static const char *const styles[] = {"points", "lines", "linespoints", "lines", "lines"};
    const cli_panel *panel = d->panel;
    size_t ys = 0;
    while (ys < MAX_CURVES && panel->ys[ys] != NULL) {
        ys++;
    }
    find_series(d);
    const size_t count = ys * (d->series_count + (d->has_more_series ? 1 : 0));
    for (size_t curve = 0; curve < count; curve++) {
        write_block(d, curve, curve / ys, panel->ys[curve % ys]);
        if (panel->marks != NULL && curve % ys == 0) {
            write_block(d, count + curve, curve / ys, panel->marks);
        }
    }
    write_label(d, "ylabel", panel->ys[0], ys == 1);
    fputs("set grid lc rgb '#d8d8d8' lt 1 lw 0.5\nset xzeroaxis lt 1 lc rgb '#707070'\n",
          d->script);
    const bool is_shaded = strcmp(panel->x, "k_re") == 0 && d->sheet->left_out_count > 0;
    if (is_shaded) {
        cli_write_left_out(d->script, d->sheet);
    } else if (!panel->log_x && !panel->log_y && panel->style != STYLE_LINES) {
        fputs("set offsets graph 0.02, graph 0.02, graph 0.02, graph 0.02\n", d->script);
    }
    fputs(count > 0 ? "plot " : "plot [0:1][0:1] NaN notitle", d->script);
    for (size_t curve = 0; curve < count; curve++) {
        const bool is_paired = panel->style == STYLE_LINE_AND_POINTS;
        const cli_style style = is_paired && curve % ys == 1 ? STYLE_POINTS : panel->style;
        const char *colour = colours[(is_paired ? curve / ys : curve) % COUNT_OF(colours)];
        const int mark = marks[(is_paired ? curve / ys : curve) % COUNT_OF(marks)];
        fprintf(d->script, "%s$curve%zu using 1:2 with %s lw 1.6 lc rgb '%s'",
                curve > 0 ? ", " : "", curve, styles[style], colour);
        if (style == STYLE_POINTS || style == STYLE_MARKED_LINES) {
            fprintf(d->script, " pt %d ps %g", mark,
                    cli_row_count(d->sheet) > MOST_LARGE_MARKS ? 0.6 : 1.2);
        }
        write_title(d, curve / ys, panel->ys[curve % ys]);
        if (panel->marks != NULL && curve % ys == 0) {
            fprintf(d->script, ", $curve%zu using 1:2 with points pt 7 lc rgb '%s' notitle",
                    count + curve, colour);
        }
        if (panel->style == STYLE_TRACKS) {
            fprintf(d->script, ", $curve%zu using 1:3 with points pt 7 lc rgb '%s' notitle", curve,
                    colour);
        }
    }
    fputs(is_shaded ? ", NaN with points pt 5 ps 2 lc rgb '#ebebeb' title 'not searched'\n" : "\n",
          d->script);
}

/* The colours span all but the extremes, which a pole or a zero would otherwise claim. */
static void write_colour_range(const drawing *d)
{
    double samples[COLOUR_SAMPLES];
    size_t count = 0;
    const size_t rows = cli_row_count(d->sheet);
    for (size_t row = 0; row < rows; row += rows / COLOUR_SAMPLES + 1) {
        const double value = cell_at(d, row, d->panel->z).number;
        if (isfinite(value) && (value > 0.0 || !d->panel->log_z)) {
            samples[count++] = value;
        }
    }
    cli_sort(count, samples);
    double low = count > 0 ? samples[count / 100] : 1.0;
    double high = count > 0 ? samples[count - 1 - count / 100] : 1.0;
    if (d->panel->is_signed) {
        high = fmax(high, -low);
        low = -high;
    }
    low = d->panel->z_span > 0.0 ? fmax(low, high - d->panel->z_span) : low;
    const double margin = high > low ? 0.0 : low != 0.0 ? 0.5 * fabs(low) : 1.0;
    fprintf(d->script, "set cbrange [%.17g:%.17g]\n", low - margin, high + margin);
    if (d->panel->log_z && high > 10.0 * low) {
        fputs("set logscale cb\n", d->script);
    }
    if (d->panel->log_z && high > 10.0 * low && high < 1e3 * low) {
        fprintf(d->script, "do for [e = %.0f:%.0f] { set cbtics add (2 * 10.0**e, 5 * 10.0**e) }\n",
                floor(log10(low)), floor(log10(high)));
    }
}

/* A data block of the cells in which a column is positive; false if there are none. */
static bool write_cells(const drawing *d, const char *block, const char *column)
{
    bool has_any = false;
    fprintf(d->script, "$%s << END\n", block);
    for (size_t row = 0; column != NULL && row < cli_row_count(d->sheet); row++) {
        if (is_chosen(d, row) && cell_at(d, row, column).number > 0.0) {
            fprintf(d->script, "%.12g %.12g\n", cell_at(d, row, d->panel->x).number,
                    cell_at(d, row, d->panel->ys[0]).number);
            has_any = true;
        }
    }
    fputs("END\n", d->script);
    return has_any;
}

static void write_image(const drawing *d)
{
    const cli_panel *panel = d->panel;
    if (cli_ends_with(panel->z, "_arg")) {
        fputs(
            "set palette defined (0 '#30123b', 1 '#4686c8', 2 '#f4f4f4', 3 '#cb5a3c', 4 '#30123b')"
            "\nset cbrange [-pi:pi]\n",
            d->script);
    } else if (panel->is_signed) {
        fputs("set palette defined (0 '#2166ac', 1 '#f7f7f7', 2 '#b2182b')\n", d->script);
        write_colour_range(d);
    } else {
        fputs(
            "set palette defined (0 '#440154', 1 '#3b528b', 2 '#21918c', 3 '#5ec962', 4 '#fde725')"
            "\n",
            d->script);
        write_colour_range(d);
    }
    write_label(d, "ylabel", panel->ys[0], true);
    write_label(d, "cblabel", panel->z, true);
    /* A data block, since gnuplot 6 cannot read '-' within a multiplot. */
    fputs("$image << END\n", d->script);
    for (size_t row = 0; row < cli_row_count(d->sheet); row++) {
        double value = cell_at(d, row, panel->z).number;
        if (!is_chosen(d, row)) {
            continue;
        }
        /* The level of silence has the lowest colour, and is no gap. */
        value = panel->z_span > 0.0 && value == -INFINITY ? -FLT_MAX : value;
        fprintf(d->script, "%.12g %.12g %.6g\n", cell_at(d, row, panel->x).number,
                cell_at(d, row, panel->ys[0]).number, isfinite(value) ? value : NAN);
    }
    fputs("END\n", d->script);
    const bool has_hatching = write_cells(d, "hatched", panel->hatched);
    const bool has_mark = write_cells(d, "marked", panel->marked);
    fputs(panel->marked != NULL ? "set key above horizontal\n" : "", d->script);
    fputs("set autoscale fix\nplot $image using 1:2:3 with image notitle", d->script);
    if (has_hatching) {
        fprintf(d->script, ", $hatched with points pt 2 ps 0.7 lc rgb '#a0a0a0' title '%s'",
                panel->hatched);
    }
    if (has_mark) {
        fprintf(d->script, ", $marked with points pt 7 ps 1.4 lc rgb '#d55e00' title '%s'",
                panel->marked);
    }
    fputc('\n', d->script);
}

/* An edge of the regions in one row, held within the picture; NaN if it is not known. */
static double edge_at(const drawing *d, size_t row, size_t edge)
{
    const double value = cell_at(d, row, d->panel->ys[edge]).number;
    return isnan(value) ? value : fmin(fmax(value, d->panel->y_range[0]), d->panel->y_range[1]);
}

static bool has_edges(const drawing *d, size_t row)
{
    return row < cli_row_count(d->sheet) && !isnan(edge_at(d, row, 0)) &&
           !isnan(edge_at(d, row, 1));
}

/* One side of the strip between two rows: x, and the least and the most that each edge can be. An
 * edge that leaves the picture within the strip may run anywhere between its two values. */
static void write_strip_side(const drawing *d, size_t row, size_t other)
{
    const double *range = d->panel->y_range;
    fprintf(d->script, "%.9g", cell_at(d, row, d->panel->x).number);
    for (size_t edge = 0; edge < 2; edge++) {
        const double here = edge_at(d, row, edge);
        const double there = edge_at(d, other, edge);
        const double least = fmin(here, there);
        const double most = fmax(here, there);
        const bool is_inside = least > range[0] && most < range[1];
        fprintf(d->script, " %.9e %.9e", is_inside ? here : least, is_inside ? here : most);
    }
    fprintf(d->script, " %.9e %.9e\n", edge_at(d, row, 0), edge_at(d, row, 1));
}

static void write_regions(const drawing *d)
{
    const cli_panel *panel = d->panel;
    fputs("$edges << END\n", d->script);
    for (size_t row = 0; row < cli_row_count(d->sheet); row++) {
        if (!has_edges(d, row)) {
            fputc('\n', d->script);
            continue;
        }
        const size_t next = has_edges(d, row + 1) ? row + 1 : row;
        write_strip_side(d, row, next);
        write_strip_side(d, next, row);
    }
    fprintf(d->script, "END\nlow = %.9e\nhigh = %.9e\n", panel->y_range[0], panel->y_range[1]);
    write_label(d, "ylabel", panel->ys[0], true);
    fputs("set yrange [low:high]\nset autoscale xfix\nset tics front\n"
          "set style fill solid noborder\ninside(y) = y > low && y < high ? y : NaN\n"
          "plot $edges using 1:5:(high) with filledcurves lc rgb '#eba98a' title 'absolutely "
          "unstable', "
          "$edges using 1:3:($4 > $3 ? $4 : $3) with filledcurves lc rgb '#fbe6a8' title "
          "'convectively unstable', "
          "$edges using 1:(low):2 with filledcurves lc rgb '#b7d9ee' title 'stable', "
          "for [c = 6:7] $edges using 1:(inside(column(c))) with linespoints pt 7 ps 0.7 lw 1.6 "
          "lc rgb 'black' notitle\n",
          d->script);
}

static void write_panel(drawing *d, bool is_alone)
{
    const cli_panel *panel = d->panel;
    fputs("reset\nset border lc rgb '#404040'\nset key samplen 2 Left reverse ", d->script);
    fputs(is_alone ? "outside right top\n" : "above horizontal maxrows 3\n", d->script);
    fputs(panel->log_x ? "set logscale x\n" : "", d->script);
    fputs(panel->log_y ? "set logscale y\n" : "", d->script);
    fputs("set format xy '%g'\nset format cb '%g'\n", d->script);
    write_label(d, "xlabel", panel->x, true);
    if (panel->only[0] != NULL) {
        write_label(d, "title", panel->only[1], true);
    }
    if (panel->style == STYLE_IMAGE) {
        write_image(d);
    } else if (panel->style == STYLE_REGIONS) {
        write_regions(d);
    } else {
        write_curves(d);
    }
}

void cli_write_script(FILE *script, const cli_job *job, const cli_sheet *sheet,
                      const cli_figure *figure, bool is_svg)
{
    const size_t columns = figure->count == 4 ? 2 : figure->count < 3 ? figure->count : 3;
    const size_t rows = (figure->count + columns - 1) / columns;
    fprintf(script,
            "set encoding utf8\nset terminal %s size %zu,%zu noenhanced font 'sans,%d' "
            "background rgb 'white'\n",
            is_svg ? "svg" : "pngcairo", columns == 1 ? 900 : 580 * columns,
            columns == 1 ? 540 : 460 * rows, is_svg ? 14 : 11);
    fprintf(script, "set multiplot layout %zu,%zu\n", rows, columns);
    for (size_t i = 0; i < figure->count; i++) {
        drawing d = {.script = script, .job = job, .sheet = sheet, .panel = &figure->panels[i]};
        write_panel(&d, figure->count == 1);
    }
    fputs("unset multiplot\n", script);
}
