#include "base/simd.h"

#include "base/check.h"

lnse_simd lnse_simd_best(void)
{
#ifdef SIMD_X86
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        const bool wide = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                          __builtin_cpu_supports("avx512vl");
        return wide ? LNSE_SIMD_AVX512 : LNSE_SIMD_AVX2;
    }
#endif
    return LNSE_SIMD_PORTABLE;
}

lnse_status vscl_simd_choose(lnse_simd wanted, lnse_simd *chosen, lnse_report *report)
{
    TRY(vscl_check_range("simd", wanted, LNSE_SIMD_BEST, LNSE_SIMD_AVX512, report));
    const lnse_simd best = lnse_simd_best();
    if (wanted > best) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED, "simd is %s, which this processor lacks",
                    wanted == LNSE_SIMD_AVX2 ? "AVX2" : "AVX-512");
    }
    *chosen = wanted == LNSE_SIMD_BEST ? best : wanted;
    return LNSE_OK;
}
