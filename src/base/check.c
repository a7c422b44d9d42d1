#include "base/check.h"

#include "base/scalar.h"

enum { MAX_THREADS = 1024, MAX_COUNT = 100000000 };

lnse_status vscl_check_finite(const char *name, double value, lnse_report *report)
{
    return isfinite(value)
               ? LNSE_OK
               : FAIL(report, LNSE_ERROR_ARGUMENT, "%s is %g; it must be finite", name, value);
}

lnse_status vscl_check_complex(const char *name, lnse_complex value, lnse_report *report)
{
    if (is_finite(value)) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_ARGUMENT, "%s is %g%+gi; it must be finite", name, creal(value),
                cimag(value));
}

lnse_status vscl_check_positive(const char *name, double value, lnse_report *report)
{
    if (isfinite(value) && value > 0.0) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_ARGUMENT, "%s is %g; it must be positive and finite", name,
                value);
}

lnse_status vscl_check_range(const char *name, double value, double low, double high,
                             lnse_report *report)
{
    if (value >= low && value <= high) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_ARGUMENT, "%s is %.10g; it must be from %g to %g", name, value,
                low, high);
}

lnse_status vscl_check_tolerance(double tolerance, lnse_report *report)
{
    return vscl_check_range("tolerance", tolerance, 1e-13, 1e-2, report);
}

lnse_status vscl_check_threads(int threads, lnse_report *report)
{
    return vscl_check_range("threads", threads, 1, MAX_THREADS, report);
}

lnse_status vscl_check_count(size_t count, lnse_report *report)
{
    if (count <= MAX_COUNT) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_LIMIT, "count is %zu; the limit is %d", count, MAX_COUNT);
}

lnse_status vscl_check_accuracy(const char *name, double error, double tolerance,
                                lnse_report *report)
{
    if (error <= tolerance) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_INACCURATE,
                "the estimated error of %s is %.2g, above the tolerance %.2g", name, error,
                tolerance);
}

lnse_status vscl_check_index(const char *name, size_t index, size_t count, lnse_report *report)
{
    REFUSE_IF(index >= count, "%s is %zu; it must be below %zu", name, index, count);
    return LNSE_OK;
}
