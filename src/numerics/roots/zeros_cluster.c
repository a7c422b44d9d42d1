/* On a circle around n zeros, log f = n log(z - c) - sum of s_p/(p (z - c)^p) + an analytic part,
 * where s_p is the sum of the p-th powers of their offsets from the centre c. */
#include "numerics/roots/zeros_cluster.h"

enum { NODES = 16, MOST_CIRCLES = 16 };

typedef struct {
    int winding;
    double noise;             /* the largest relative error */
    lnse_complex logs[NODES]; /* of f/(z - c)^winding */
} circle;

static lnse_complex turn(int node)
{
    return cexp(CMPLX(0.0, 2.0 * PI * node / NODES));
}

/* With more relative noise the power sums would not show the members. */
static const double MOST_NOISE = 0.02;

static lnse_status sample_circle(const meromorphic *f, lnse_complex centre, double radius,
                                 circle *c, size_t *evaluations, lnse_report *report)
{
    c->noise = 0.0;
    for (int j = 0; j < NODES; j++) {
        scaled_value value;
        ++*evaluations;
        TRY(vscl_zeros_value(f, centre + radius * turn(j), VALUE_FINE, &value, report));
        if (!(value.error < MOST_NOISE * cabs(value.value))) {
            c->noise = INFINITY;
            return LNSE_OK;
        }
        c->noise = fmax(c->noise, value.error / cabs(value.value));
        const lnse_complex logarithm = clog(value.value) + value.log_scale;
        const double before = j > 0 ? cimag(c->logs[j - 1]) : 0.0;
        c->logs[j] =
            CMPLX(creal(logarithm), before + remainder(cimag(logarithm) - before, 2.0 * PI));
    }
    c->winding = (int)lround(cimag(c->logs[NODES - 1] - c->logs[0]) / (2.0 * PI));
    for (int j = 0; j < NODES; j++) {
        c->logs[j] -= CMPLX(0.0, 2.0 * PI * c->winding * j / NODES);
    }
    return LNSE_OK;
}

/* In units of the radius. */
static lnse_complex power_sum(const circle *c, int power)
{
    lnse_complex sum = 0.0;
    for (int j = 0; j < NODES; j++) {
        sum += (c->logs[j] - c->logs[0]) * turn(j * power);
    }
    return -power * sum / NODES;
}

/* The most that noise can leave in the second power sum about the centroid, with room to spare. */
static const double SUM_NOISES = 10.0;

/* How far the members may lie from their centroid, in units of the radius. */
static double spread_of(const circle *c, lnse_complex centroid)
{
    const int members = c->winding < 0 ? -c->winding : c->winding;
    double spread = pow(c->noise, 1.0 / members);
    for (int power = 2; power <= members; power++) {
        lnse_complex central = c->winding;
        double binomial = 1.0;
        for (int i = 1; i <= power; i++) {
            binomial *= (power - i + 1.0) / i;
            central = -centroid * central + binomial * power_sum(c, i);
        }
        spread = fmax(spread, pow(cabs(central), 1.0 / power));
    }
    /* A net order of 1 may be several zeros and poles, whose centroid is none of them. */
    if (members == 1) {
        const lnse_complex central = power_sum(c, 2) - c->winding * centroid * centroid;
        spread = fmax(spread, sqrt(fdim(cabs(central), SUM_NOISES * c->noise)));
    }
    return spread;
}

/* Circles grow by this factor, from one that is well clear of rounding. The highest harmonics
 * are below their limit once every member is within about two thirds of the radius. */
static const double GROWTH = 3.0, LEAST_ROUNDINGS = 1e3, MOST_HARMONICS = 0.1;

lnse_status vscl_zeros_cluster(const meromorphic *f, zero_point *point, double *radius,
                               size_t *evaluations, lnse_report *report)
{
    const double rounding = DBL_EPSILON * fmax(cabs(point->z), f->floor);
    double trial = fmax(GROWTH * point->error, LEAST_ROUNDINGS * rounding);
    *radius = 0.0;
    for (int attempt = 0; attempt < MOST_CIRCLES; attempt++) {
        circle c = {.winding = 0};
        TRY(sample_circle(f, point->z, trial, &c, evaluations, report));
        /* A member near the circle, on either side, shows in the highest harmonics. */
        if (isfinite(c.noise) &&
            cabs(power_sum(&c, NODES / 2)) + cabs(power_sum(&c, NODES / 2 - 1)) < MOST_HARMONICS) {
            point->order = c.winding;
            if (c.winding != 0) {
                const lnse_complex centroid = power_sum(&c, 1) / c.winding;
                point->z += trial * centroid;
                point->error = trial * spread_of(&c, centroid) + 2.0 * rounding;
            }
            *radius = trial;
            return LNSE_OK;
        }
        trial *= GROWTH;
    }
    return LNSE_OK;
}

lnse_status vscl_zeros_polish_confirmed(const meromorphic *f, polish_request request,
                                        zero_point *point, size_t *evaluations, lnse_report *report)
{
    bool is_doubtful = false;
    request.is_doubtful = &is_doubtful;
    TRY(vscl_zeros_polish(f, &request, point, evaluations, report));
    if (!is_doubtful) {
        return LNSE_OK;
    }
    zero_point cluster = *point;
    double radius = 0.0;
    TRY(vscl_zeros_cluster(f, &cluster, &radius, evaluations, report));
    const bool holds = radius > 0.0 && cluster.order * point->order > 0 &&
                       cabs(cluster.z - request.guess) <= request.range;
    *point = holds ? (zero_point){cluster.z, point->order, cluster.error}
                   : (zero_point){request.guess, 0, INFINITY};
    return LNSE_OK;
}
