#include "dispersion/box_units.h"

lnse_status vscl_box_check(const double box[4], lnse_report *report)
{
    if (box[0] < box[1] && box[2] < box[3] && isfinite(box[1] - box[0] + box[3] - box[2])) {
        return LNSE_OK;
    }
    return FAIL(report, LNSE_ERROR_ARGUMENT,
                "box is (%g, %g, %g, %g); it must be finite, with each minimum below its maximum",
                box[0], box[1], box[2], box[3]);
}

static complex_box spanned(lnse_complex a, lnse_complex b)
{
    return (complex_box){creal(a), creal(b), fmin(cimag(a), cimag(b)), fmax(cimag(a), cimag(b))};
}

complex_box vscl_box_in(const lnse_units *units, lnse_quantity quantity, const double box[4])
{
    return spanned(units_in(units, quantity, CMPLX(box[0], box[2])),
                   units_in(units, quantity, CMPLX(box[1], box[3])));
}

void vscl_box_out(const lnse_units *units, lnse_quantity quantity, complex_box inner, double box[4])
{
    const complex_box outer =
        spanned(units_out(units, quantity, CMPLX(inner.re_min, inner.im_min)),
                units_out(units, quantity, CMPLX(inner.re_max, inner.im_max)));
    box[0] = outer.re_min;
    box[1] = outer.re_max;
    box[2] = outer.im_min;
    box[3] = outer.im_max;
}
