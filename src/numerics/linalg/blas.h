/* Whether the BLAS and LAPACK of this process can be called. They need not be those that we were
 * built with: a host's own come first, and may take 64-bit integers under the same names. */
#ifndef VSCL_NUMERICS_LINALG_BLAS_H
#define VSCL_NUMERICS_LINALG_BLAS_H

#include "base/report.h"

#include <stdint.h>

/* Fortran takes integers by address, so where the low half comes first, one of 64 bits serves both
 * widths. An array of them does not, nor does a negative output. */
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
typedef int64_t lapack_int;
#else
typedef int32_t lapack_int;
#endif

/* OpenBLAS maps a buffer of about this size for each call in progress and keeps it. If there is no
 * room, it waits for ever. */
enum { BLAS_BUFFER_BYTES = 140 << 20 };

/* Before any call of LAPACK with lapack_int. */
lnse_status vscl_lapack_ready(lnse_report *report);

/* Before any call of code that gives BLAS integers of 32 bits. */
lnse_status vscl_narrow_blas_ready(const char *caller, lnse_report *report);

#endif
