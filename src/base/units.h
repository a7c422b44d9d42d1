/* The one place where the caller's units and time convention meet the library's. */
#ifndef VSCL_BASE_UNITS_H
#define VSCL_BASE_UNITS_H

#include "base/report.h"
#include "base/scalar.h"

#include <lnse/units.h>

enum { QUANTITY_COUNT = LNSE_QUANTITY_TEMPERATURE + 1 };

struct lnse_units {
    bool si;
    lnse_convention convention;
    lnse_frequency_unit frequency_unit;
    lnse_impedance_unit impedance_unit;
    double length, temperature, pressure, gamma, gas_constant;
    double viscosity; /* 0 for that of air */
    double reynolds;  /* derived; 0 unless SI */
    double scale[QUANTITY_COUNT];
};

/* A copy of the units, or the nondimensional ones for NULL. */
lnse_units vscl_units_or_default(const lnse_units *units);

static inline lnse_complex units_conjugate(const lnse_units *units, lnse_complex value)
{
    return units->convention == LNSE_CONVENTION_MINUS ? conj(value) : value;
}

static inline lnse_complex units_in(const lnse_units *units, lnse_quantity quantity,
                                    lnse_complex value)
{
    return units_conjugate(units, value) / units->scale[quantity];
}

static inline lnse_complex units_out(const lnse_units *units, lnse_quantity quantity,
                                     lnse_complex value)
{
    return units_conjugate(units, value) * units->scale[quantity];
}

/* A derivative of one quantity with respect to another. */
static inline lnse_complex units_slope_out(const lnse_units *units, lnse_quantity of,
                                           lnse_quantity by, lnse_complex value)
{
    return units_out(units, of, value) / units->scale[by];
}

#endif
