#include "base/units.h"

#include "base/check.h"
#include "base/memory.h"

/* Sutherland's law with the constants of the U.S. Standard Atmosphere, in Pa s. */
static double air_viscosity(double temperature)
{
    return 1.458e-6 * temperature * sqrt(temperature) / (temperature + 110.4);
}

static void derive_scales(lnse_units *units)
{
    if (!units->si) {
        return;
    }
    const double c = sqrt(units->gamma * units->gas_constant * units->temperature);
    const double rho = units->pressure / (units->gas_constant * units->temperature);
    const double mu = units->viscosity > 0.0 ? units->viscosity : air_viscosity(units->temperature);
    const double cycle = units->frequency_unit == LNSE_FREQUENCY_HERTZ ? 2.0 * PI : 1.0;
    units->reynolds = rho * c * units->length / mu;
    units->scale[LNSE_QUANTITY_LENGTH] = units->length;
    units->scale[LNSE_QUANTITY_WAVENUMBER] = 1.0 / units->length;
    units->scale[LNSE_QUANTITY_FREQUENCY] = c / (cycle * units->length);
    units->scale[LNSE_QUANTITY_IMPEDANCE] =
        units->impedance_unit == LNSE_IMPEDANCE_RAYL ? rho * c : 1.0;
    units->scale[LNSE_QUANTITY_VELOCITY] = c;
    units->scale[LNSE_QUANTITY_PRESSURE] = rho * c * c;
    units->scale[LNSE_QUANTITY_DENSITY] = rho;
    units->scale[LNSE_QUANTITY_TEMPERATURE] = (units->gamma - 1.0) * units->temperature;
}

lnse_units vscl_units_or_default(const lnse_units *units)
{
    if (units != NULL) {
        return *units;
    }
    lnse_units plain = {.gamma = 1.4, .gas_constant = 287.05};
    for (int i = 0; i < QUANTITY_COUNT; i++) {
        plain.scale[i] = 1.0;
    }
    return plain;
}

lnse_status lnse_units_create(lnse_units **units, lnse_report *report)
{
    REQUIRE(units);
    lnse_units *created = vscl_allocate(1, sizeof *created, report);
    REQUIRE_MEMORY(created);
    *created = vscl_units_or_default(NULL);
    *units = created;
    return LNSE_OK;
}

void lnse_units_destroy(lnse_units *units)
{
    free(units);
}

lnse_status lnse_units_set_si(lnse_units *units, double length, double temperature, double pressure,
                              lnse_report *report)
{
    REQUIRE(units);
    TRY(vscl_check_range("length (m)", length, 1e-9, 1e6, report));
    TRY(vscl_check_range("temperature (K)", temperature, 1.0, 1e5, report));
    TRY(vscl_check_range("pressure (Pa)", pressure, 1e-3, 1e12, report));
    units->si = true;
    units->length = length;
    units->temperature = temperature;
    units->pressure = pressure;
    derive_scales(units);
    return LNSE_OK;
}

lnse_status lnse_units_set_gas(lnse_units *units, double gamma, double gas_constant,
                               double viscosity, lnse_report *report)
{
    REQUIRE(units);
    TRY(vscl_check_range("gamma", gamma, 1.001, 3.0, report));
    TRY(vscl_check_range("gas_constant (J/(kg K))", gas_constant, 1.0, 1e5, report));
    if (viscosity != 0.0) {
        TRY(vscl_check_range("viscosity (Pa s)", viscosity, 1e-12, 1e3, report));
    }
    units->gamma = gamma;
    units->gas_constant = gas_constant;
    units->viscosity = viscosity;
    derive_scales(units);
    return LNSE_OK;
}

lnse_status lnse_units_set_convention(lnse_units *units, lnse_convention convention,
                                      lnse_report *report)
{
    REQUIRE(units);
    TRY(vscl_check_range("convention", convention, LNSE_CONVENTION_PLUS, LNSE_CONVENTION_MINUS,
                         report));
    units->convention = convention;
    return LNSE_OK;
}

lnse_status lnse_units_set_frequency_unit(lnse_units *units, lnse_frequency_unit unit,
                                          lnse_report *report)
{
    REQUIRE(units);
    TRY(vscl_check_range("unit", unit, LNSE_FREQUENCY_RADIANS, LNSE_FREQUENCY_HERTZ, report));
    units->frequency_unit = unit;
    derive_scales(units);
    return LNSE_OK;
}

lnse_status lnse_units_set_impedance_unit(lnse_units *units, lnse_impedance_unit unit,
                                          lnse_report *report)
{
    REQUIRE(units);
    TRY(vscl_check_range("unit", unit, LNSE_IMPEDANCE_RHO_C, LNSE_IMPEDANCE_RAYL, report));
    units->impedance_unit = unit;
    derive_scales(units);
    return LNSE_OK;
}

lnse_status lnse_units_scale(const lnse_units *units, lnse_quantity quantity, double *scale,
                             lnse_report *report)
{
    REQUIRE(units);
    REQUIRE(scale);
    TRY(vscl_check_range("quantity", quantity, 0, QUANTITY_COUNT - 1, report));
    *scale = units->scale[quantity];
    return LNSE_OK;
}
