/* Choosing vector instructions at run time. */
#ifndef VSCL_BASE_SIMD_H
#define VSCL_BASE_SIMD_H

#include "base/report.h"

/* A kernel is compiled under each of these. On Windows GCC cannot align the stack for them. */
#if defined(__x86_64__) && defined(__GNUC__) && (!defined(_WIN32) || defined(__clang__))
#define SIMD_X86 1
#define TARGET_AVX2 __attribute__((target("avx2,fma")))
#define TARGET_AVX512 __attribute__((target("avx512f,avx512dq,avx512vl,avx2,fma")))
#define SIMD_CHOICE(simd, name)                                                                    \
    ((simd) == LNSE_SIMD_AVX512 ? name##_avx512                                                    \
     : (simd) == LNSE_SIMD_AVX2 ? name##_avx2                                                      \
                                : name##_portable)
#else
#define SIMD_CHOICE(simd, name) ((void)(simd), name##_portable)
#endif

/* An inlined function takes on the instruction set of its caller. */
#define ALWAYS_INLINE inline __attribute__((always_inline))

/* Before a loop whose steps are independent, so that it is vectorised before it is unrolled. */
#ifdef __clang__
#define VECTOR_LOOP
#else
#define VECTOR_LOOP _Pragma("GCC ivdep") _Pragma("GCC unroll 1")
#endif

/* Before a short loop whose index should become a constant. */
#define UNROLLED _Pragma("GCC unroll 16")

/* Turns LNSE_SIMD_BEST into a definite choice, and refuses one that the processor lacks. */
lnse_status vscl_simd_choose(lnse_simd wanted, lnse_simd *chosen, lnse_report *report);

#endif
