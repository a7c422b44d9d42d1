#include "numerics/linalg/blas.h"

#include "base/memory.h"

#include <stdatomic.h>

int idamax_(const int64_t *, const double *, const lapack_int *);
void ilaver_(int64_t *, int64_t *, int64_t *);
void dgesv_(const lapack_int *, const lapack_int *, double *, const lapack_int *, lapack_int *,
            double *, const lapack_int *, lapack_int *);

/* The count is negative, but its low half is 1. */
static int blas_bits(void)
{
    const int64_t count = 1 - ((int64_t)1 << 32);
    const lapack_int stride = 1;
    const double values[8] = {0.0};
    return sizeof(lapack_int) == sizeof count && idamax_(&count, values, &stride) == 0 ? 64 : 32;
}

/* A narrow LAPACK writes only half of its version. */
static int lapack_bits(void)
{
    int64_t version[] = {-1, -1, -1};
    ilaver_(&version[0], &version[1], &version[2]);
    return version[0] >= 0 && version[0] <= INT32_MAX ? 64 : 32;
}

/* Makes OpenBLAS take its first buffer now, when we know that there is room. */
static void solve_once(void)
{
    const lapack_int one = 1;
    lapack_int pivot = 0;
    lapack_int info = 0;
    double a[8] = {1.0};
    double b[8] = {1.0};
    dgesv_(&one, &one, a, &one, &pivot, b, &one, &info);
}

lnse_status vscl_lapack_ready(lnse_report *report)
{
    static atomic_bool is_ready;
    if (atomic_load(&is_ready)) {
        return LNSE_OK;
    }
    if (blas_bits() != lapack_bits()) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "this program has a BLAS with %d-bit integers and a LAPACK with %d-bit "
                    "integers; link both of one width",
                    blas_bits(), lapack_bits());
    }
    if (!vscl_memory_fits(BLAS_BUFFER_BYTES)) {
        return FAIL(report, LNSE_ERROR_MEMORY, "out of memory: BLAS needs %d MiB of address space",
                    BLAS_BUFFER_BYTES >> 20);
    }
    solve_once();
    atomic_store(&is_ready, true);
    return LNSE_OK;
}

lnse_status vscl_narrow_blas_ready(const char *caller, lnse_report *report)
{
    if (blas_bits() != 32) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "%s needs a BLAS with 32-bit integers, but this program has one with 64-bit "
                    "integers under the same names",
                    caller);
    }
    return vscl_lapack_ready(report);
}
