#include "traverse.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Of the largest speed: what a repeated measurement or a slightly skewed flow may differ by, and
 * what no single axisymmetric profile can stand for. */
static const double scatter = 0.02, most_asymmetry = 0.1;

/* Of the radius. A position this near the axis is on it, but for rounding to seven digits. */
static const double on_axis = 1e-6;

/* A half that reaches less than this share of the other only overshoots the axis. */
static const double least_half = 0.8;

enum { CUBIC_POINTS = 4 };

bool cli_is_in_order(const cli_traverse *traverse)
{
    const cli_point *points = traverse->points;
    const double sense = points[traverse->count - 1].position - points[0].position;
    size_t i = 1;
    while (i < traverse->count && sense * (points[i].position - points[i - 1].position) > 0.0) {
        i++;
    }
    return i == traverse->count;
}

static int by_position(const void *a, const void *b)
{
    const cli_point *one = a;
    const cli_point *other = b;
    if (one->position != other->position) {
        return one->position < other->position ? -1 : 1;
    }
    return (one->line > other->line) - (one->line < other->line);
}

bool cli_sort_traverse(cli_job *job, cli_traverse *traverse)
{
    cli_point *points = traverse->points;
    size_t count = 0;
    qsort(points, traverse->count, sizeof *points, by_position);
    for (size_t i = 0, next = 0; i < traverse->count; i = next) {
        cli_point mean = points[i];
        for (next = i + 1; next < traverse->count && points[next].position == mean.position;
             next++) {
            const cli_point *point = &points[next];
            NEED(fabs(point->velocity - points[i].velocity) <= scatter * traverse->fastest ||
                 FAIL(OUTCOME_INVALID,
                      "%.300s: lines %zu and %zu give the velocities %g and %g at one position, so "
                      "the file holds more than one curve; keep one, or choose it with "
                      "--profile-rows",
                      traverse->file->path, mean.line, point->line, points[i].velocity,
                      point->velocity));
            mean.velocity += (point->velocity - mean.velocity) / (double)(next - i + 1);
            mean.temperature += (point->temperature - mean.temperature) / (double)(next - i + 1);
        }
        points[count++] = mean;
    }
    if (count < traverse->count) {
        cli_note(job, "%.300s: merged repeated points, which leaves %zu of %zu",
                 traverse->file->path, count, traverse->count);
    }
    traverse->count = count;
    return true;
}

static double between(double value, double one, double other)
{
    return fmin(fmax(value, fmin(one, other)), fmax(one, other));
}

/* By the cubic through the nearest points, held between the two neighbours. `next` is the first
 * point beyond the position, and is not the first of all. */
static cli_point interpolate(const cli_traverse *traverse, size_t next, double position)
{
    const cli_point *points = traverse->points;
    const size_t used = traverse->count < CUBIC_POINTS ? traverse->count : CUBIC_POINTS;
    size_t first = next > used / 2 ? next - used / 2 : 0;
    first = first + used > traverse->count ? traverse->count - used : first;
    cli_point sum = {position, 0.0, 0.0, 0};
    for (size_t i = first; i < first + used; i++) {
        double weight = 1.0;
        for (size_t j = first; j < first + used; j++) {
            weight *= j == i ? 1.0
                             : (position - points[j].position) /
                                   (points[i].position - points[j].position);
        }
        sum.velocity += weight * points[i].velocity;
        sum.temperature += weight * points[i].temperature;
    }
    sum.velocity = between(sum.velocity, points[next - 1].velocity, points[next].velocity);
    sum.temperature =
        between(sum.temperature, points[next - 1].temperature, points[next].temperature);
    return sum;
}

/* Averages the points from `first`, which are the half at positive positions, with the other half,
 * as far as that reaches. Gives their mean difference in velocity over the radius. */
static double average_halves(const cli_traverse *traverse, size_t first, cli_point folded[])
{
    const cli_point *points = traverse->points;
    double integral = 0.0;
    double last = 0.0;
    size_t next = first;
    for (size_t i = first; i < traverse->count && -points[i].position >= points[0].position; i++) {
        const double radius = points[i].position;
        while (next > 1 && points[next - 1].position > -radius) {
            next--;
        }
        const cli_point image = interpolate(traverse, next, -radius);
        integral += fabs(image.velocity - points[i].velocity) * (radius - last);
        last = radius;
        folded[i - first].velocity = 0.5 * (points[i].velocity + image.velocity);
        folded[i - first].temperature = 0.5 * (points[i].temperature + image.temperature);
    }
    return last > 0.0 ? integral / last : 0.0;
}

bool cli_fold_traverse(cli_job *job, cli_traverse *traverse, double axis)
{
    cli_point *points = traverse->points;
    const size_t count = traverse->count;
    const double below = axis - points[0].position;
    const double above = points[count - 1].position - axis;
    const double radius = fmax(below, above);
    /* The half that reaches further is made the positive one, and gives the positions. */
    for (size_t i = 0; i < count; i++) {
        const double offset = (points[i].position - axis) * (below > above ? -1.0 : 1.0);
        points[i].position = fabs(offset) < on_axis * radius ? 0.0 : offset;
    }
    NEED(cli_sort_traverse(job, traverse));
    size_t first = 0;
    while (points[first].position < 0.0) {
        first++;
    }
    const size_t kept = traverse->count - first;
    cli_point *folded = cli_allocate(job, kept, sizeof *folded);
    NEED(folded != NULL);
    memcpy(folded, points + first, kept * sizeof *folded);
    const bool has_halves = first > 0 && fmin(below, above) >= least_half * radius;
    const double asymmetry =
        has_halves ? average_halves(traverse, first, folded) / traverse->fastest : 0.0;
    memcpy(points, folded, kept * sizeof *folded);
    free(folded);
    traverse->count = kept;
    const char *path = traverse->file->path;
    NEED(
        !(asymmetry > most_asymmetry) ||
        FAIL(OUTCOME_INVALID,
             "%.300s: the two halves of the diameter differ by %.2g%% of the largest speed, so the "
             "flow is not axisymmetric about position %g; keep one half",
             path, 100.0 * asymmetry, axis));
    if (asymmetry > scatter) {
        cli_warn(job, OUTCOME_OK,
                 "%.300s: the two halves of the diameter differ by %.2g%% of the largest speed",
                 path, 100.0 * asymmetry);
    }
    cli_note(job, "%.300s: folded at the axis, position %g, and taking %s", path, axis,
             has_halves ? "the mean of the two halves" : "the half that reaches the wall");
    return true;
}
