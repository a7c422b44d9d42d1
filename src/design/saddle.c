#include "design/saddle.h"

/* A singularity six radii away leaves 2e-12 in the last terms. */
enum { TERMS = 16 };

/* Two saddles that all but coincide halve the distance at each step, down to rounding. */
enum { MOST_STEPS = 80 };

/* In radii: where the iteration starts, its longest step, and a step that ends it. */
static const double START = 0.3, LONGEST_STEP = 0.3, LAST_STEP = 1e-13;

/* The damped shear waves of a viscous layer are poles, which a smaller disc keeps clear of. */
enum { MOST_HALVINGS = 4 };
static const double TAIL_OVER_TOLERANCE = 10.0;

typedef struct {
    lnse_complex terms[TERMS];
    double error; /* of each */
} taylor_series;

static lnse_complex unit_root(int index)
{
    return cexp(CMPLX(0.0, 2.0 * PI * index / TERMS));
}

static lnse_status sample_edge(const saddle_disc *disc, wall_response responses[TERMS],
                               lnse_report *report)
{
    const double omega = creal(disc->w.omega);
    const double reach = cabs(disc->centre) + cabs(disc->radius);
    dispersion d = vscl_dispersion(disc->solver, omega,
                                   disc->in_alpha_squared ? sqrt(omega * omega + reach) : reach);
    d.tolerance = disc->tolerance;
    for (int i = 0; i < TERMS; i++) {
        const lnse_complex at = disc->centre + disc->radius * unit_root(i);
        const wave w = {omega, disc->in_alpha_squared ? csqrt(omega * omega - at) : at, disc->w.m};
        TRY(vscl_dispersion_response(&d, disc->wall, w, &responses[i], report));
    }
    return LNSE_OK;
}

/* At high m, p and v share a steep exponential. It moves no saddle, so it is taken out. */
static void expand(const wall_response responses[TERMS], taylor_series *p, taylor_series *v)
{
    lnse_complex roots[TERMS];
    lnse_complex slope = 0.0;
    for (int i = 0; i < TERMS; i++) {
        const wall_state state = responses[i].state;
        roots[i] = unit_root(i);
        slope += (responses[i].log_scale + log(hypot(cabs(state.p), cabs(state.v)))) *
                 conj(roots[i]) * (2.0 / TERMS);
    }
    *p = *v = (taylor_series){{0.0}, 0.0};
    for (int i = 0; i < TERMS; i++) {
        const wall_response *r = &responses[i];
        const lnse_complex weight =
            cexp(r->log_scale - responses[0].log_scale - slope * (roots[i] - 1.0)) / TERMS;
        for (int j = 0; j < TERMS; j++) {
            p->terms[j] += weight * r->state.p * conj(roots[i * j % TERMS]);
            v->terms[j] += weight * r->state.v * conj(roots[i * j % TERMS]);
        }
        p->error += cabs(weight) * (r->p_error + r->scale_error * cabs(r->state.p));
        v->error += cabs(weight) * (r->v_error + r->scale_error * cabs(r->state.v));
    }
    p->error += cabs(p->terms[TERMS - 1]);
    v->error += cabs(v->terms[TERMS - 1]);
}

/* The value and two derivatives. */
static void evaluate(const taylor_series *series, lnse_complex x, lnse_complex f[3])
{
    f[0] = f[1] = f[2] = 0.0;
    for (int j = TERMS - 1; j >= 0; j--) {
        f[2] = f[2] * x + 2.0 * f[1];
        f[1] = f[1] * x + f[0];
        f[0] = f[0] * x + series->terms[j];
    }
}

/* The last terms stand out above the error of the samples only if a pole is near. */
static bool has_converged(const taylor_series series[2], double tolerance)
{
    double tail = 0.0;
    double size = 0.0;
    for (int i = 0; i < 2; i++) {
        tail += cabs(series[i].terms[TERMS - 1]);
        size += cabs(series[i].terms[0]) + cabs(series[i].terms[1]);
    }
    return tail <= TAIL_OVER_TOLERANCE * tolerance * size;
}

lnse_status vscl_find_saddle(saddle_disc disc, wall_saddle *saddle, lnse_report *report)
{
    wall_response responses[TERMS];
    taylor_series series[2];
    for (int halvings = 0;; halvings++) {
        TRY(sample_edge(&disc, responses, report));
        expand(responses, &series[0], &series[1]);
        if (halvings == MOST_HALVINGS || has_converged(series, disc.tolerance)) {
            break;
        }
        disc.radius *= 0.5;
    }
    lnse_complex p[3];
    lnse_complex v[3];
    lnse_complex x = START;
    lnse_complex slope = 0.0;
    double step = INFINITY;
    for (int i = 0; i < MOST_STEPS && step > LAST_STEP && cabs(x) < 1.0; i++) {
        evaluate(&series[0], x, p);
        evaluate(&series[1], x, v);
        slope = p[2] * v[0] - p[0] * v[2];
        const lnse_complex move = (p[0] * v[1] - p[1] * v[0]) / slope;
        step = cabs(move);
        x += is_finite(move) ? move * fmin(1.0, LONGEST_STEP / step) : 0.0;
    }
    const double noise =
        series[0].error * (cabs(v[0]) + cabs(v[1])) + series[1].error * (cabs(p[0]) + cabs(p[1]));
    *saddle = (wall_saddle){.at = disc.centre + disc.radius * x,
                            .impedance = p[0] / v[0],
                            .miss = fmin(cabs(x) + step, 1.0),
                            .error = cabs(disc.radius) * (noise / cabs(slope) + step),
                            .impedance_error =
                                series[0].error / cabs(p[0]) + series[1].error / cabs(v[0])};
    return LNSE_OK;
}
