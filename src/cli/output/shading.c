#include "shading.h"

#include <math.h>
#include <string.h>

/* A share of each axis, which keeps the outermost marks clear of the frame. */
static const double axis_margin = 0.06;

enum { MAX_CORNERS = 8 };

/* Keeps the part of a convex polygon where Re(z/normal) <= limit; it may gain one corner. */
static size_t clip(size_t count, lnse_complex corners[MAX_CORNERS], lnse_complex normal,
                   double limit)
{
    lnse_complex kept[2 * MAX_CORNERS];
    size_t length = 0;
    for (size_t i = 0; i < count; i++) {
        const lnse_complex from = corners[i];
        const lnse_complex to = corners[(i + 1) % count];
        const double beyond[2] = {creal(from / normal) - limit, creal(to / normal) - limit};
        if (beyond[0] <= 0.0) {
            kept[length++] = from;
        }
        if (beyond[0] * beyond[1] < 0.0) {
            kept[length++] = from + (to - from) * beyond[0] / (beyond[0] - beyond[1]);
        }
    }
    length = length < MAX_CORNERS ? length : MAX_CORNERS;
    memcpy(corners, kept, length * sizeof *kept);
    return length;
}

/* gnuplot misdraws a polygon with corners far outside the graph, so the ranges are fixed here. */
void cli_write_left_out(FILE *script, const cli_sheet *sheet)
{
    const lnse_complex normals[4] = {-1.0, 1.0, -I, I};
    double limits[4] = {-INFINITY, -INFINITY, -INFINITY, -INFINITY};
    for (size_t row = 0; row < cli_row_count(sheet); row++) {
        const cli_cell *parts = cli_row(sheet, row) + cli_column_index(sheet, "k_re");
        const lnse_complex k = cli_complex(parts[0].number, parts[1].number);
        for (size_t side = 0; side < 4; side++) {
            limits[side] = fmax(limits[side], creal(k / normals[side]));
        }
    }
    const double spans[2] = {limits[0] + limits[1], limits[2] + limits[3]};
    for (size_t side = 0; side < 4; side++) {
        limits[side] += spans[side / 2] > 0.0 ? axis_margin * spans[side / 2] : 1.0;
    }
    fprintf(script, "set xrange [%.17g:%.17g]\nset yrange [%.17g:%.17g]\n", -limits[0], limits[1],
            -limits[2], limits[3]);
    for (size_t i = 0; i < sheet->left_out_count; i++) {
        lnse_complex corners[MAX_CORNERS];
        size_t count = 4;
        memcpy(corners, sheet->left_out[i], sizeof sheet->left_out[i]);
        for (size_t side = 0; side < 4; side++) {
            count = clip(count, corners, normals[side], limits[side]);
        }
        if (count < 3) {
            continue;
        }
        fprintf(script, "set object %zu polygon", i + 1);
        for (size_t corner = 0; corner <= count; corner++) {
            const lnse_complex at = corners[corner % count];
            fprintf(script, " %s %.9g,%.9g", corner == 0 ? "from" : "to", creal(at), cimag(at));
        }
        fputs(" behind noclip fc rgb '#ebebeb' fs solid border lc rgb '#ebebeb'\n", script);
    }
}
