#include "boundary/two_port_response.h"

#include "boundary/uniform.h"
#include "duct/sampler.h"

/* Points at which the responses are compared in the range of sound. */
enum { COMPARED = 200 };

/* The end of a liner sends out short waves with amplitudes that fall as this over k. */
static const double EDGE_WAVENUMBER = 2.0;

/* A liner of length L weighs the responses 1/L from the real axis. That is for L = 1, but keeps
 * within this share of the range of sound, which at low frequency is where the fits hold. */
static const double HIGHEST_PATH = 0.05;

/* Short waves are evenly spaced within this share of the range from it, and then geometrically. */
static const double EVEN_STRETCH = 0.25;

lnse_complex vscl_pole_sum(const pole_sum *f, lnse_complex k)
{
    lnse_complex sum = f->constant;
    for (size_t j = 0; j < f->count; j++) {
        sum += f->residues[j] / (k - f->poles[j]);
    }
    return sum;
}

wall_matrix vscl_true_response(const lnse_plan *plan, lnse_complex k)
{
    const wall_fit *fit = &plan->model.fits[FIT_FINE];
    wall_matrix g;
    for (int n = 0; n < 4; n++) {
        const lnse_complex *residues = fit->residues[n / 2][n % 2];
        lnse_complex sum = residues[fit->aaa.pole_count];
        for (size_t j = 0; j < fit->aaa.pole_count; j++) {
            sum += residues[j] / (k - fit->aaa.poles[j]);
        }
        for (size_t i = 0; i < 2 * plan->modes.orders; i++) {
            const hard_mode *mode = &plan->modes.of[i];
            sum += mode->input[n / 2] * mode->output[n % 2] / (k - mode->k);
        }
        g.of[n / 2][n % 2] = sum;
    }
    return g;
}

wall_matrix vscl_host_response(const hard_duct *duct, const two_ports *ports, lnse_complex k)
{
    const duct_section *section = &duct->solver->duct.section;
    const wave w = {duct->w.omega, k, duct->w.m};
    lnse_complex at[2][COEFFICIENT_COUNT];
    for (int n = 0; n < 2 * COEFFICIENT_COUNT; n++) {
        at[n % 2][n / 2] = vscl_pole_sum(&ports->of[n % 2][n / 2], k);
    }
    wall_matrix g = {{{0.0}}};
    for (int wall = 0; wall < duct->walls; wall++) {
        const lnse_complex *own = at[wall];
        const lnse_complex *other = at[other_wall(wall)];
        const wall_response core =
            vscl_boundary_core(section, wall, w, (wall_state){1.0, other[LNSE_COEFFICIENT_A]});
        const lnse_complex doppler = times_i(w.omega - section->mach * k);
        /* That of the core's solution for a unit of v, from V - a P = b v. */
        const lnse_complex amplitude =
            doppler * own[LNSE_COEFFICIENT_B] /
            (core.state.v - doppler * own[LNSE_COEFFICIENT_A] * core.state.p);
        g.of[wall][wall] =
            own[LNSE_COEFFICIENT_C] * core.state.p * amplitude + own[LNSE_COEFFICIENT_D];
        if (duct->walls == 2) {
            g.of[wall][other_wall(wall)] =
                other[LNSE_COEFFICIENT_C] * exp(-core.log_scale) * amplitude;
        }
    }
    return g;
}

lnse_complex vscl_short_wave(const lnse_plan *plan, const two_ports *ports, int index, double shift)
{
    const double even = EVEN_STRETCH * (ports->high - ports->low);
    const double reach = cabs(plan->model.samples[0].k);
    const double share = (floor(0.5 * index) + shift) / (0.5 * SHORT_WAVES);
    const double distance = even * expm1(share * log1p(reach / even));
    return index % 2 == 0 ? CMPLX(ports->low - distance, -1.0 / LONGEST_ROW)
                          : CMPLX(ports->high + distance, 1.0 / LONGEST_ROW);
}

double vscl_response_leeway(const two_ports *ports, lnse_complex k, double size)
{
    const double beyond = fmax(0.0, fmax(ports->low - creal(k), creal(k) - ports->high));
    return (1.0 + beyond / EDGE_WAVENUMBER) * fmax(1.0, size);
}

static void compare_at(const lnse_plan *plan, const two_ports *ports, lnse_complex k,
                       double errors[3])
{
    const wall_matrix truth = vscl_true_response(plan, k);
    const wall_matrix host = vscl_host_response(&plan->duct, ports, k);
    for (int n = 0; n < 4; n++) {
        const lnse_complex g = truth.of[n / 2][n % 2];
        const double error =
            cabs(host.of[n / 2][n % 2] - g) / vscl_response_leeway(ports, k, cabs(g));
        double *own = &errors[n % 3 == 0 ? n / 2 : LNSE_WALL_BOTH];
        *own = fmax(*own, isnan(error) ? INFINITY : error);
        errors[LNSE_WALL_BOTH] = fmax(errors[LNSE_WALL_BOTH], *own);
    }
}

void vscl_host_errors(const lnse_plan *plan, const two_ports *ports, double errors[3])
{
    const double width = ports->high - ports->low;
    const double height = fmin(1.0, HIGHEST_PATH * width);
    errors[0] = errors[1] = errors[2] = 0.0;
    for (int i = 0; i <= COMPARED; i++) {
        const double t = ports->low + width * i / COMPARED;
        compare_at(plan, ports, CMPLX(t, height * tanh((t - plan->modes.centre) / height)), errors);
    }
    for (int i = 0; i < SHORT_WAVES; i++) {
        compare_at(plan, ports, vscl_short_wave(plan, ports, i, 0.5), errors);
    }
    for (size_t i = 0; i < plan->model.sample_count; i++) {
        const lnse_complex k = plan->model.samples[i].k;
        if (creal(k) < ports->low || creal(k) > ports->high) {
            compare_at(plan, ports, k, errors);
        }
    }
}
