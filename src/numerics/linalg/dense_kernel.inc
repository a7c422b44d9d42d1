/* The body of vscl_dense_solve for vectors of WIDTH doubles, included once an instruction set.
 *
 * It is Gauss-Jordan elimination, a panel of columns at a time, which needs neither row swaps nor
 * triangular solves. Leading rows that have all served as pivots drop out, and are brought up to
 * date at the end, which recovers most of the economy of LU. */

typedef double KERNEL(vector) __attribute__((vector_size(8 * WIDTH), aligned(8), may_alias));
typedef int64_t KERNEL(mask) __attribute__((vector_size(8 * WIDTH), aligned(8), may_alias));
#define AT(pointer) (*(KERNEL(vector) *)(pointer))
#define MASK_AT(pointer) (*(KERNEL(mask) *)(pointer))

/* column += panel * factors, on the rows from `from` to `to`. */
TARGET static ALWAYS_INLINE void KERNEL(add_columns)(double *column, double *panel, size_t count,
                                                     const double re[], const double im[],
                                                     size_t stride, size_t from, size_t to)
{
    for (size_t i = from; i < to; i += WIDTH) {
        KERNEL(vector) sum_re = AT(column + i);
        KERNEL(vector) sum_im = AT(column + stride + i);
        for (size_t j = 0; j < count; j++) {
            const KERNEL(vector) a_re = AT(panel + 2 * j * stride + i);
            const KERNEL(vector) a_im = AT(panel + (2 * j + 1) * stride + i);
            sum_re += a_re * re[j];
            sum_im += a_re * im[j];
            sum_re -= a_im * im[j];
            sum_im += a_im * re[j];
        }
        AT(column + i) = sum_re;
        AT(column + stride + i) = sum_im;
    }
}

/* The bits of a positive double order as an integer's do, so the row rides in the lowest ones. */
TARGET static ALWAYS_INLINE size_t KERNEL(pivot_row)(double *column, elimination *e, size_t stride,
                                                     size_t from)
{
    KERNEL(mask) best = {0};
    for (size_t i = from; i < stride; i += WIDTH) {
        const KERNEL(vector) re = AT(column + i);
        const KERNEL(vector) im = AT(column + stride + i);
        const KERNEL(mask) key =
            ((KERNEL(mask))(re * re + im * im) | ROW_BITS) & MASK_AT(e->keys + i);
        const KERNEL(mask) larger = (KERNEL(vector))key > (KERNEL(vector))best;
        best = (key & larger) | (best & ~larger);
    }
    int64_t key = 0;
    for (size_t lane = 0; lane < WIDTH; lane++) {
        key = best[lane] > key ? best[lane] : key;
    }
    return (size_t)(key & ROW_BITS);
}

/* Turns a panel into the multipliers that eliminate it from any other column. */
TARGET static ALWAYS_INLINE bool KERNEL(factor_panel)(double *panel, size_t first, elimination *e,
                                                      size_t stride, size_t from)
{
    for (size_t j = 0; j < DENSE_PANEL; j++) {
        double *column = panel + 2 * j * stride;
        const size_t row = KERNEL(pivot_row)(column, e, stride, from);
        const double norm = column[row] * column[row] + column[stride + row] * column[stride + row];
        if (row >= stride || e->keys[row] == 0 || !(norm >= DBL_MIN && norm <= DBL_MAX)) {
            return false;
        }
        const double inverse_re = column[row] / norm;
        const double inverse_im = -column[stride + row] / norm;
        const int64_t key = e->keys[row];
        e->pivots[first + j] = row;
        e->inverses[first + j] = CMPLX(inverse_re, inverse_im);
        for (size_t i = from; i < stride; i += WIDTH) {
            const KERNEL(vector) re = AT(column + i);
            const KERNEL(vector) im = AT(column + stride + i);
            const KERNEL(mask) others = MASK_AT(e->keys + i) != key;
            AT(column + i) =
                (KERNEL(vector))((KERNEL(mask))(im * inverse_im - re * inverse_re) & others);
            AT(column + stride + i) =
                (KERNEL(vector))((KERNEL(mask))(-re * inverse_im - im * inverse_re) & others);
            MASK_AT(e->keys + i) &= others;
        }
        for (size_t step = 1; step < DENSE_PANEL; step++) {
            double *other = panel + 2 * ((j + step) % DENSE_PANEL) * stride;
            const double re = other[row];
            const double im = other[stride + row];
            KERNEL(add_columns)(other, column, 1, &re, &im, stride, from, stride);
        }
    }
    return true;
}

TARGET static ALWAYS_INLINE void KERNEL(substitute)(dense_system system, const elimination *e,
                                                    size_t stride, lnse_complex solution[])
{
    for (size_t first = system.size; first > 0;) {
        first -= DENSE_PANEL;
        for (size_t side = 0; side < system.right_sides; side++) {
            double *column = system.entries + 2 * (system.size + side) * stride;
            double re[DENSE_PANEL];
            double im[DENSE_PANEL];
            for (size_t j = 0; j < DENSE_PANEL; j++) {
                const size_t row = e->pivots[first + j];
                const lnse_complex x =
                    CMPLX(column[row], column[stride + row]) * e->inverses[first + j];
                solution[(first + j) * system.right_sides + side] = x;
                re[j] = -creal(x);
                im[j] = -cimag(x);
            }
            KERNEL(add_columns)
            (column, system.entries + 2 * first * stride, DENSE_PANEL, re, im, stride, 0,
             e->dropped[first / DENSE_PANEL]);
        }
    }
}

TARGET static ALWAYS_INLINE bool KERNEL(solve_strided)(dense_system system, size_t stride,
                                                       lnse_complex solution[])
{
    elimination e;
    for (size_t i = 0; i < stride; i++) {
        e.keys[i] = i < system.size ? (INT64_MAX & ~(int64_t)ROW_BITS) | (int64_t)i : 0;
    }
    size_t unused = 0;
    for (size_t first = 0; first < system.size; first += DENSE_PANEL) {
        while (unused < first && e.keys[unused] == 0) {
            unused++;
        }
        const size_t from = unused / WIDTH * WIDTH;
        double *panel = system.entries + 2 * first * stride;
        e.dropped[first / DENSE_PANEL] = from;
        if (!KERNEL(factor_panel)(panel, first, &e, stride, from)) {
            return false;
        }
        for (size_t c = first + DENSE_PANEL; c < system.size + system.right_sides; c++) {
            double *column = system.entries + 2 * c * stride;
            double re[DENSE_PANEL];
            double im[DENSE_PANEL];
            for (size_t j = 0; j < DENSE_PANEL; j++) {
                re[j] = column[e.pivots[first + j]];
                im[j] = column[stride + e.pivots[first + j]];
            }
            KERNEL(add_columns)(column, panel, DENSE_PANEL, re, im, stride, from, stride);
        }
    }
    KERNEL(substitute)(system, &e, stride, solution);
    return true;
}

TARGET static bool KERNEL(solve)(dense_system system, lnse_complex solution[])
{
    /* The commonest stride, as a constant, frees the registers that its multiples would take. */
    const size_t stride = dense_stride(system.size);
    return stride == COMMON_STRIDE ? KERNEL(solve_strided)(system, COMMON_STRIDE, solution)
                                   : KERNEL(solve_strided)(system, stride, solution);
}

#undef AT
#undef MASK_AT
#undef KERNEL
#undef TARGET
#undef WIDTH
