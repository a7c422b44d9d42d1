/* Boxes as callers give them: (re_min, re_max, im_min, im_max), in their units and convention. */
#ifndef VSCL_DISPERSION_BOX_UNITS_H
#define VSCL_DISPERSION_BOX_UNITS_H

#include "base/units.h"
#include "numerics/roots/box.h"

lnse_status vscl_box_check(const double box[4], lnse_report *report);
complex_box vscl_box_in(const lnse_units *units, lnse_quantity quantity, const double box[4]);
void vscl_box_out(const lnse_units *units, lnse_quantity quantity, complex_box inner,
                  double box[4]);

#endif
