/* Adaptive piecewise Chebyshev interpolation: each piece is the widest whose tail is small. */
#include "numerics/approx/series.h"

/* Far more pieces than a function with tens of kinks needs; probes see features of 1% in width. */
enum { MAX_PIECES = 1200, PROBES = 128 };

/* The last terms of a series must be within the tolerance; of three, one has each parity. */
enum { TAIL_TERMS = 3 };

/* The tail understates the error; a miss this many times the tolerance is a feature not seen. */
static const double PROBE_SLACK = 100.0;

/* A noisy function is tried again this much more loosely, until it would be of no use. */
static const double LOOSENING = 30.0, LOOSEST_TOLERANCE = 1e-5;

/* A step over the shortest piece that is larger than a square-root cusp makes is a jump. */
static const double LARGEST_STEP = 1e-4;

/* A kink is located nearly to rounding; the end of a smooth piece need only be near the best. */
static const double KINK_PRECISION = 1e-13, WIDTH_PRECISION = 0.1;

/* Pieces this short beside their distance from the start are the mark of noise, unless few. */
static const double SLIVER = 1e-6, MAX_SLIVERS = 100;

/* Rounding in x may show in the terms a few times over, and no piece is short enough for it to
 * move the nodes. */
static const double JITTER_GAIN = 4.0, SHORTEST_IN_JITTERS = 1e4;

/* Below this share of the interval, a piece is a line. */
static const double SHORTEST_PIECE = 1e-11;

typedef struct {
    series_source *source;
    double from, to;
    series_pair probes[PROBES]; /* evenly spaced, to catch what falls between a piece's nodes */
} series_fitter;

static double probe_position(const series_fitter *fitter, int index)
{
    return fitter->from + (fitter->to - fitter->from) * (index + 0.5) / PROBES;
}

static bool meets_probes(const series_fitter *fitter, const series_piece *piece, double tolerance)
{
    for (int i = 0; i < PROBES; i++) {
        const double x = probe_position(fitter, i);
        if (x > piece->from && x < piece->to) {
            double values[4];
            vscl_series_at(piece, x, values);
            const series_pair probe = fitter->probes[i];
            if (fabs(values[0] - probe.of[0]) + fabs(values[1] - probe.of[1]) >
                PROBE_SLACK * tolerance) {
                return false;
            }
        }
    }
    return true;
}

static lnse_status try_piece(const series_fitter *fitter, double from, double to,
                             series_piece *piece, bool *fits, lnse_report *report)
{
    const series_source *source = fitter->source;
    double nodes[SERIES_NODES];
    series_pair values[SERIES_NODES];
    vscl_series_nodes(from, to, nodes);
    double least = INFINITY;
    double most = 0.0;
    double slope = 0.0;
    for (int j = 0; j < SERIES_NODES; j++) {
        TRY(source->at(source->context, nodes[j], &values[j], report));
        const double size = fmax(1.0, fmax(fabs(values[j].of[0]), fabs(values[j].of[1])));
        least = fmin(least, size);
        most = fmax(most, size);
        for (int f = 0; f < 2; f++) {
            slope = fmax(slope, fabs(values[j].of[f] - values[0].of[f]) / (to - from));
        }
    }
    const double tolerance = fmax(source->tolerance * least, SERIES_ROUNDING * most) +
                             JITTER_GAIN * source->jitter * slope;
    vscl_series_interpolate(from, to, values, 0.1 * tolerance, piece);
    *fits = vscl_series_tail(piece, 0, SERIES_DEGREE - TAIL_TERMS) <= tolerance &&
            vscl_series_tail(piece, 1, SERIES_DEGREE - TAIL_TERMS) <= tolerance &&
            meets_probes(fitter, piece, tolerance);
    return LNSE_OK;
}

/* Bridges a cusp, or the infinite slope at the start, but not a jump. */
static lnse_status bridge(const series_fitter *fitter, double from, double to, series_piece *piece,
                          lnse_report *report)
{
    series_source *source = fitter->source;
    series_pair first;
    series_pair last;
    TRY(source->at(source->context, from, &first, report));
    TRY(source->at(source->context, to, &last, report));
    vscl_series_line(from, to, first, last, piece);
    if (from == 0.0) {
        source->steep_start = true;
        return LNSE_OK;
    }
    const double step = fabs(last.of[0] - first.of[0]) + fabs(last.of[1] - first.of[1]);
    return step <= LARGEST_STEP * fmax(1.0, fabs(first.of[0])) ? LNSE_OK : LNSE_ERROR_CONVERGENCE;
}

static lnse_status widest_piece(const series_fitter *fitter, double from, series_piece *piece,
                                lnse_report *report)
{
    const double shortest = fmax(SHORTEST_PIECE * (fitter->to - fitter->from),
                                 SHORTEST_IN_JITTERS * fitter->source->jitter);
    double good = fitter->to - from;
    double bad = good;
    bool fits = false;
    while (good >= shortest) {
        TRY(try_piece(fitter, from, good == bad ? fitter->to : from + good, piece, &fits, report));
        if (fits) {
            break;
        }
        bad = good;
        good *= 0.5;
    }
    if (!fits) {
        return bridge(fitter, from, fmin(fitter->to, from + 2.0 * shortest), piece, report);
    }
    /* A piece with terms to spare was stopped by a kink, which is then located. */
    while (bad - good > (piece->degree <= SERIES_DEGREE - TAIL_TERMS
                             ? KINK_PRECISION * (from + good)
                             : WIDTH_PRECISION * good)) {
        const double width = 0.5 * (good + bad);
        series_piece trial;
        TRY(try_piece(fitter, from, from + width, &trial, &fits, report));
        if (fits) {
            good = width;
            *piece = trial;
        } else {
            bad = width;
        }
    }
    return LNSE_OK;
}

static lnse_status fit_pieces(series *s, const series_fitter *fitter, lnse_report *report)
{
    int slivers = 0;
    for (double from = fitter->from; from < fitter->to;) {
        fitter->source->trouble = from;
        series_piece piece;
        TRY(widest_piece(fitter, from, &piece, report));
        slivers += piece.to - from < SLIVER * from;
        if (s->count >= MAX_PIECES || slivers > MAX_SLIVERS) {
            return LNSE_ERROR_CONVERGENCE;
        }
        TRY(vscl_series_append(s, &piece, report));
        from = piece.to;
    }
    return LNSE_OK;
}

lnse_status vscl_series_fit(series *s, series_source *source, double from, double to,
                            lnse_report *report)
{
    series_fitter fitter = {.source = source, .from = from, .to = to};
    for (int i = 0; i < PROBES; i++) {
        TRY(source->at(source->context, probe_position(&fitter, i), &fitter.probes[i], report));
    }
    const size_t count = s->count;
    const bool steep_start = source->steep_start;
    lnse_status status = fit_pieces(s, &fitter, report);
    while (status == LNSE_ERROR_CONVERGENCE && source->tolerance * LOOSENING < LOOSEST_TOLERANCE) {
        s->count = count;
        source->steep_start = steep_start;
        source->tolerance *= LOOSENING;
        status = fit_pieces(s, &fitter, report);
    }
    return status;
}
