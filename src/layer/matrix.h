/* A wall layer's 2 x 2 matrix, and its product with a state. */
#ifndef VSCL_LAYER_MATRIX_H
#define VSCL_LAYER_MATRIX_H

#include "base/simd.h"
#include "duct/response.h"

enum { PP, PV, VP, VV, ENTRY_COUNT };

/* From (p, v) at the wall to the (p, v) of the uniform flow there, row by row; v is into the wall.
 * The true matrix is `entry` over `scale`, a factor near 1 that would add poles and change no
 * impedance. */
typedef struct {
    lnse_complex entry[ENTRY_COUNT];
    double error[ENTRY_COUNT]; /* absolute */
    lnse_complex scale;
} layer_matrix;

/* Unlike fmax, one instruction. A NaN in `b` is kept. */
static inline double larger(double a, double b)
{
    return a > b ? a : b;
}

/* The product, with the errors that it has from the matrix. */
static ALWAYS_INLINE wall_response layer_apply(const layer_matrix *a, wall_state s)
{
    return (wall_response){
        .state = {a->entry[PP] * s.p + a->entry[PV] * s.v, a->entry[VP] * s.p + a->entry[VV] * s.v},
        .p_error = a->error[PP] * abs_sum(s.p) + a->error[PV] * abs_sum(s.v),
        .v_error = a->error[VP] * abs_sum(s.p) + a->error[VV] * abs_sum(s.v)};
}

/* The way back to the wall. Unlike the inverse it adds no poles. */
static inline layer_matrix layer_adjugate(const layer_matrix *a)
{
    return (layer_matrix){{a->entry[VV], -a->entry[PV], -a->entry[VP], a->entry[PP]},
                          {a->error[VV], a->error[PV], a->error[VP], a->error[PP]},
                          1.0};
}

static inline lnse_complex layer_determinant(const layer_matrix *a)
{
    return a->entry[PP] * a->entry[VV] - a->entry[PV] * a->entry[VP];
}

/* The largest error over the largest entry. */
static inline double layer_error(const layer_matrix *a)
{
    double size = 0.0;
    double error = 0.0;
    for (int i = 0; i < ENTRY_COUNT; i++) {
        size = larger(size, abs_sum(a->entry[i]));
        error = larger(error, a->error[i]);
    }
    return error / size;
}

#endif
