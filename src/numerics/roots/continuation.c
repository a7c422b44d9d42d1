#include "numerics/roots/continuation.h"

enum { MAX_TRIALS = 24, MAX_START_TRIALS = 10 };

/* The largest miss of the prediction, and change of g'/g, in units of the root separation: both
 * well short of what a jump to the neighbour would give, which is 1 and 2. */
static const double MISS_LIMIT = 0.15;
static const double LOG_SLOPE_LIMIT = 0.6;

typedef struct {
    const root_family *family;
    lnse_complex t;
} family_member;

static lnse_status evaluate_member(void *context, lnse_complex z, scaled_value *sample,
                                   lnse_report *report)
{
    const family_member *member = context;
    return member->family->evaluate(member->family->context, member->t, z, sample, report);
}

static double scale_at(const continuation *path, lnse_complex z)
{
    return fmax(cabs(z), path->floor);
}

/* In separations: the accuracy that a root is given at least, and the error at which it is not
 * told from its neighbours. A stencil sees only so far, so the separation may grow only by
 * steps, and never reaches as far as 0. */
static const double LOOSEST = 1e-3, MOST_GROWTH = 5.0, MOST_ERROR = 0.02;

static lnse_status measure(const continuation *path, const root_family *family, lnse_complex t,
                           const root_cluster *guess, root_cluster *found, lnse_report *report)
{
    family_member member = {family, t};
    const double scale = scale_at(path, guess->centre);
    const double tolerance = fmin(path->tolerance * scale, LOOSEST * guess->separation);
    const lnse_status status = vscl_cluster_measure((cluster_function){evaluate_member, &member},
                                                    guess, tolerance, found, report);
    if (status < 0) {
        return is_setback(status) ? LNSE_ERROR_CONVERGENCE : status;
    }
    found->separation = fmin(fmin(found->separation, path->most_separation),
                             fmin(0.5 * scale, MOST_GROWTH * guess->separation));
    /* Beside the stencil too: differences that are all noise show a root, but no neighbours. */
    return found->error < MOST_ERROR * fmin(found->separation, guess->separation)
               ? LNSE_OK
               : LNSE_ERROR_CONVERGENCE;
}

static root_cluster single_of(root_cluster pair)
{
    const double gap = 2.0 * cabs(pair.offset);
    return (root_cluster){.size = 1,
                          .centre = pair.centre + pair.offset,
                          .log_slope = pair.log_slope + 0.5 / pair.offset,
                          .separation = fmin(gap, pair.separation),
                          .error = pair.error};
}

static void part(continuation *path)
{
    for (int i = 0; i < path->known; i++) {
        path->history[i] = single_of(path->history[i]);
    }
}

/* A pair forms when its offset is a small share of the separation and parts at twice that, so
 * that it does not flicker. It is tried only if one neighbour explains the derivatives to within
 * LONE_MISFIT, is close beside |z|, and with a stencil that is wide beside the gap. */
static const double PARTING = 0.25, LONE_MISFIT = 0.3, CLOSE = 0.03, PAIR_STENCIL = 10.0,
                    PAIRING = 0.12;

/* Follows a pair only while it is much closer than any other root. */
static lnse_status regroup(continuation *path, const root_family *family, lnse_report *report)
{
    const root_cluster now = path->history[0];
    if (now.size == 2) {
        if (cabs(now.offset) > PARTING * now.separation) {
            part(path);
        }
        return LNSE_OK;
    }
    /* One neighbour at a distance d gives g'/g = -1/d and (log g)'' = -1/d^2. */
    if (cabs(now.log_slope * now.log_slope + now.log_curvature) >
            LONE_MISFIT * abs_squared(now.log_slope) ||
        now.separation > CLOSE * scale_at(path, now.centre)) {
        return LNSE_OK;
    }
    const lnse_complex offset = 0.5 / now.log_slope;
    const root_cluster guess = {.size = 2,
                                .centre = now.centre - offset,
                                .offset = offset,
                                .separation = PAIR_STENCIL * cabs(offset)};
    root_cluster pair;
    const lnse_status status = measure(path, family, path->t[0], &guess, &pair, report);
    if (status == LNSE_OK && cabs(pair.offset) < PAIRING * pair.separation) {
        /* The earlier points still give the pair's course, without which no long step lands. */
        for (int i = 0; i < path->known; i++) {
            const lnse_complex shift = path->history[i].centre - now.centre;
            path->history[i] = pair;
            path->history[i].centre += shift;
        }
    }
    return status == LNSE_ERROR_CONVERGENCE ? LNSE_OK : status;
}

/* A stencil suits a separation that is within these factors of the one that it was made for. */
static const double LEAST_RATIO = 0.4, MOST_RATIO = 3.0;

/* Measures with a stencil that suits the separation that it finds. */
static lnse_status settle(const continuation *path, const root_family *family, lnse_complex t,
                          root_cluster *cluster, lnse_report *report)
{
    const lnse_complex z = cluster->centre;
    lnse_status outcome = LNSE_ERROR_CONVERGENCE;
    for (int trial = 0; trial < MAX_START_TRIALS; trial++) {
        root_cluster found;
        const lnse_status status = measure(path, family, t, cluster, &found, report);
        if (status < 0) {
            return status == LNSE_ERROR_CONVERGENCE ? outcome : status;
        }
        const double ratio = found.separation / cluster->separation;
        if (creal((z - found.centre) * conj(found.offset)) < 0.0) {
            found.offset = -found.offset;
        }
        *cluster = found;
        outcome = ratio > LEAST_RATIO ? LNSE_OK : LNSE_ERROR_CONVERGENCE;
        if (ratio > LEAST_RATIO && ratio < MOST_RATIO) {
            break;
        }
    }
    return outcome;
}

/* The separations that are tried, over |z|: that of a dense spectrum, of a close cluster, and of
 * a noisy function. The first step has no predictor, so it moves z by a small share of one. */
static const double USUAL = 2e-3, CROWDED = 2e-5, SPARSE = 0.05, FIRST_STEP = 0.02;

lnse_status vscl_continuation_start(continuation *path, const root_family *family, lnse_complex t,
                                    lnse_complex z, lnse_report *report)
{
    const double scale = scale_at(path, z);
    /* From small to large, since a stencil that spans several roots can look smooth. */
    const double separations[] = {fmin(USUAL * scale, 1.0), CROWDED * scale, SPARSE * scale};
    path->most_separation = INFINITY;
    for (int trial = 0; trial < 6; trial++) {
        root_cluster cluster = {
            .size = 1 + trial % 2, .centre = z, .separation = separations[trial / 2]};
        const lnse_status status = settle(path, family, t, &cluster, report);
        if (status == LNSE_OK) {
            path->t[0] = t;
            path->history[0] = cluster;
            path->known = 1;
            path->at_cut = false;
            path->step = FIRST_STEP * path->stride * cluster.separation / scale;
            return regroup(path, family, report);
        }
        if (status != LNSE_ERROR_CONVERGENCE) {
            return status;
        }
    }
    return LNSE_ERROR_CONVERGENCE;
}

static root_cluster predict(const continuation *path, lnse_complex t)
{
    root_cluster guess = path->history[0];
    guess.centre = guess.offset = 0.0;
    for (int i = 0; i < path->known; i++) {
        lnse_complex weight = 1.0;
        for (int j = 0; j < path->known; j++) {
            weight *= i == j ? 1.0 : (t - path->t[j]) / (path->t[i] - path->t[j]);
        }
        guess.centre += weight * path->history[i].centre;
        guess.offset += weight * path->history[i].offset;
    }
    /* After a collision the two offsets are at right angles to the old one: this breaks the tie. */
    guess.offset += 0.1 * path->turn * times_i(path->history[0].offset);
    return guess;
}

/* A step that outgrows its stencil is repeated a little shorter. The offset of a pair may change
 * by half of itself, so that its sign is kept, or by what its errors hide. */
static const double JUST_SHORT = 0.9, LEAST_OFFSET = 1e-4, OFFSET_ERRORS = 10.0;

/* By how much the step could have been longer; it is too long if that is below 1. */
static double step_factor(const continuation *path, const root_cluster *guess,
                          const root_cluster *found)
{
    const root_cluster *before = &path->history[0];
    const double separation = fmin(before->separation, found->separation);
    const double miss = cabs(found->centre - guess->centre) / separation;
    double factor = pow(MISS_LIMIT / miss, 1.0 / path->known);
    factor =
        fmin(factor, LOG_SLOPE_LIMIT / (cabs(found->log_slope - before->log_slope) * separation));
    if (found->separation < LEAST_RATIO * before->separation) {
        factor = fmin(factor, JUST_SHORT);
    }
    if (found->size == 2) {
        const double noise =
            fmax(LEAST_OFFSET * separation, OFFSET_ERRORS * fmax(found->error, before->error));
        factor = fmin(factor, (0.5 * fmin(cabs(before->offset), cabs(found->offset)) + noise) /
                                  cabs(found->offset - before->offset));
    }
    return factor;
}

/* Points are kept this share of a step apart, or extrapolation would magnify their errors. */
static const double LEAST_SPACING = 0.02;

static void remember(continuation *path, lnse_complex t, const root_cluster *found)
{
    const continuation old = *path;
    path->t[0] = t;
    path->history[0] = *found;
    path->known = 1;
    for (int i = 0; i < old.known && path->known < CONTINUATION_MEMORY; i++) {
        if (cabs(old.t[i] - t) > LEAST_SPACING * fmin(old.step, old.stride)) {
            path->t[path->known] = old.t[i];
            path->history[path->known++] = old.history[i];
        }
    }
}

static bool crosses_cut(const continuation *path, const root_family *family, lnse_complex t,
                        lnse_complex z)
{
    return family->crosses != NULL &&
           family->crosses(family->context, path->t[0], continuation_root(path), t, z);
}

/* A pair is parted if its members are distinct, by the separation and by their errors. The
 * stencil shrinks by the step that it may grow by, but stays clear of the noise. */
static const double DISTINCT = 0.003, DISTINCT_ERRORS = 100.0, STENCIL_ERRORS = 300.0;

/* A row of roots can come into play faster than a wide stencil shows. */
static lnse_status look_closer(continuation *path, const root_family *family, lnse_report *report)
{
    const root_cluster now = path->history[0];
    if (now.size == 2 &&
        cabs(now.offset) > fmax(DISTINCT * now.separation, DISTINCT_ERRORS * now.error)) {
        /* It may be the twin that cannot go on. */
        part(path);
    }
    root_cluster *present = &path->history[0];
    present->separation = fmax(present->separation / MOST_GROWTH,
                               fmin(present->separation, STENCIL_ERRORS * present->error));
    path->most_separation = present->separation;
    root_cluster found;
    const lnse_status status = measure(path, family, path->t[0], present, &found, report);
    if (status == LNSE_OK) {
        *present = found;
    }
    return status == LNSE_ERROR_CONVERGENCE ? LNSE_OK : status;
}

/* The usual control of a step: a factor of safety, and limits on its change, which are wider
 * while the predictor is still gaining order. A cut is approached by shorter steps until it is
 * located to CUT_STEP strides; SHORTEST strides are lost in the rounding of t. */
static const double SHORTEST = 1e-11, CUT_STEP = 1e-4, CUT_SHRINK = 0.4, MOST_SHRINK = 0.25,
                    SAFETY = 0.7, EARLY_STRETCH = 8.0, STRETCH = 2.5;

lnse_status vscl_continuation_step(continuation *path, const root_family *family,
                                   lnse_complex target, lnse_report *report)
{
    const double distance = cabs(target - path->t[0]);
    path->at_cut = false;
    for (int trial = 0; trial < MAX_TRIALS && path->step > SHORTEST * path->stride; trial++) {
        const double wanted = fmin(path->step, path->stride);
        const double length = distance <= wanted ? distance : fmin(wanted, 0.5 * distance);
        const lnse_complex t =
            distance <= wanted ? target : path->t[0] + (target - path->t[0]) * (length / distance);
        const root_cluster guess = predict(path, t);
        root_cluster found;
        const lnse_status status = measure(path, family, t, &guess, &found, report);
        if (status < 0 && status != LNSE_ERROR_CONVERGENCE) {
            return status;
        }
        const double factor = status < 0 ? 0.0 : step_factor(path, &guess, &found);
        const root_cluster *landed = factor < 1.0 ? &guess : &found;
        if (crosses_cut(path, family, t, landed->centre + landed->offset)) {
            path->at_cut = true;
            if (length < CUT_STEP * path->stride) {
                break;
            }
            path->step = CUT_SHRINK * length;
        } else if (factor < 1.0) {
            path->step = length * fmax(MOST_SHRINK, SAFETY * factor);
            if (trial % 2 == 1) {
                TRY(look_closer(path, family, report));
            }
        } else {
            const double grown =
                length * fmin(SAFETY * factor, path->known < 3 ? EARLY_STRETCH : STRETCH);
            remember(path, t, &found);
            /* A step that was cut short by the target says nothing against the longer one. */
            path->step = length < wanted && factor > 1.5 ? fmax(grown, wanted) : grown;
            path->at_cut = false;
            path->most_separation *= 2.0;
            return regroup(path, family, report);
        }
    }
    return LNSE_ERROR_CONVERGENCE;
}

lnse_status vscl_continuation_polish(continuation *path, const root_family *family,
                                     lnse_report *report)
{
    root_cluster found;
    TRY(measure(path, family, path->t[0], &path->history[0], &found, report));
    path->history[0] = found;
    return LNSE_OK;
}
