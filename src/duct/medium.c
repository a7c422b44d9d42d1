#include "duct/medium.h"

lnse_status vscl_check_wall_flow(const duct_section *section, lnse_wall wall, lnse_report *report)
{
    const wall_profile *profile = section->profiles[wall];
    const bool viscous = section->viscosity != 0.0;
    REFUSE_IF(isnan(section->viscosity),
              "a viscous model needs a Reynolds number, and the flow has none");
    if (viscous && profile->infinite_shear) {
        return FAIL(report, LNSE_ERROR_UNSUPPORTED,
                    "the viscous equations need a finite wall shear, and this profile's is "
                    "infinite; use the wall law, or an inviscid model");
    }
    if (profile->slips) {
        vscl_warn(
            report, LNSE_WARNING_PROFILE, "the steady flow slips at the wall, so %s",
            viscous ? "the viscous equations see no shear there and hold the sound's velocity at 0"
                    : "the Ingard-Myers condition is applied there");
    }
    return LNSE_OK;
}
