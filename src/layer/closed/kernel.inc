/* The power series of the closed forms for vectors of WIDTH doubles, included once an instruction
 * set. */

typedef double KERNEL(vector) __attribute__((vector_size(8 * WIDTH), aligned(8), may_alias));
#define VECTOR KERNEL(vector)

TARGET static bool KERNEL(single)(const closed_plan *plan, wave w, double tolerance,
                                  closed_sums *sums)
{
    enum { PARTS = LANE_COUNT / WIDTH };
    const disc_point at = to_disc(plan, w.omega, w.k);
    if (!(abs_squared(at.q) <= SERIES_REACH * SERIES_REACH)) {
        return false;
    }
    double remainder = 0.0;
    const int terms = terms_needed(plan, abs_squared(at.q), tolerance, &remainder);
    if (remainder > fmax(tolerance, LEAST_REMAINDER)) {
        return false;
    }
    /* Horner's rule in q^2, which halves the chain of dependent steps. */
    const lnse_complex square = at.q * at.q;
    VECTOR re[PARTS] = {0};
    VECTOR im[PARTS] = {0};
    for (int n = terms - 2; n >= 0; n -= 2) {
        const VECTOR *even = (const VECTOR *)plan->terms[n];
        const VECTOR *odd = (const VECTOR *)plan->terms[n + 1];
        for (int i = 0; i < PARTS; i++) {
            const VECTOR next =
                even[i] + creal(at.q) * odd[i] - cimag(square) * im[i] + creal(square) * re[i];
            im[i] = cimag(at.q) * odd[i] + creal(square) * im[i] + cimag(square) * re[i];
            re[i] = next;
        }
    }
    *sums = scale_sums(plan, at, remainder, (const double *)re, (const double *)im, 1);
    return true;
}

/* The series at WIDTH values of q, written to rows of BATCH_SIZE. Gives the remainder. */
TARGET static ALWAYS_INLINE double KERNEL(horner)(const closed_plan *plan, const double q_re[],
                                                  const double q_im[], double tolerance,
                                                  double re_out[], double im_out[])
{
    double largest = 0.0;
    for (int i = 0; i < WIDTH; i++) {
        largest = larger(q_re[i] * q_re[i] + q_im[i] * q_im[i], largest);
    }
    double remainder = 0.0;
    const int terms = terms_needed(plan, largest, tolerance, &remainder);
    const VECTOR x = *(const VECTOR *)q_re;
    const VECTOR y = *(const VECTOR *)q_im;
    VECTOR re[SUM_COUNT] = {0};
    VECTOR im[SUM_COUNT] = {0};
    for (int n = terms - 1; n >= 0; n--) {
#pragma GCC unroll 8
        for (int i = 0; i < SUM_COUNT; i++) {
            const VECTOR next = plan->terms[n][i] - y * im[i] + x * re[i];
            im[i] = x * im[i] + y * re[i];
            re[i] = next;
        }
    }
    for (size_t i = 0; i < SUM_COUNT; i++) {
        *(VECTOR *)(re_out + i * BATCH_SIZE) = re[i];
        *(VECTOR *)(im_out + i * BATCH_SIZE) = im[i];
    }
    return remainder;
}

TARGET static void KERNEL(many)(const closed_plan *restrict plan,
                                const closed_frequency *restrict f, wall_state state,
                                double tolerance, wave_batch *restrict batch)
{
    _Alignas(64) double q[2][BATCH_SIZE] = {{0}};
    _Alignas(64) double gain[2][BATCH_SIZE];
    _Alignas(64) double series[2][SUM_COUNT * BATCH_SIZE];
    _Alignas(64) double remainders[BATCH_SIZE] = {0};
    const size_t count = (batch->count + WIDTH - 1) / WIDTH * WIDTH;
    for (size_t i = 0; i < count; i++) {
        const disc_point at = to_disc(plan, f->omega, CMPLX(batch->k[0][i], batch->k[1][i]));
        q[0][i] = creal(at.q);
        q[1][i] = cimag(at.q);
        gain[0][i] = creal(at.gain);
        gain[1][i] = cimag(at.gain);
    }
    for (size_t i = 0; i < count; i++) {
        const bool near_cut =
            !(q[0][i] * q[0][i] + q[1][i] * q[1][i] <= SERIES_REACH * SERIES_REACH);
        q[0][i] = near_cut ? 0.0 : q[0][i];
        q[1][i] = near_cut ? 0.0 : q[1][i];
        remainders[i] = near_cut ? NAN : 0.0;
    }
    for (size_t i = 0; i < count; i += WIDTH) {
        *(VECTOR *)(remainders + i) +=
            KERNEL(horner)(plan, q[0] + i, q[1] + i, tolerance, series[0] + i, series[1] + i);
    }
    for (size_t i = 0; i < count; i++) {
        const disc_point at = {CMPLX(q[0][i], q[1][i]), CMPLX(gain[0][i], gain[1][i])};
        const closed_sums sums =
            scale_sums(plan, at, remainders[i], series[0] + i, series[1] + i, BATCH_SIZE);
        const layer_matrix t =
            closed_matrix(f, plan->moments, &sums, CMPLX(batch->k[0][i], batch->k[1][i]));
        const wall_response r = layer_apply(&t, state);
        const lnse_complex effective = r.state.p * reciprocal(r.state.v);
        batch->effective[0][i] = creal(effective);
        batch->effective[1][i] = cimag(effective);
        const double error = r.p_error / abs_sum(r.state.p) + r.v_error / abs_sum(r.state.v);
        batch->error[i] = unless_infinite(error, effective);
    }
}

#undef VECTOR
#undef KERNEL
#undef TARGET
#undef WIDTH
