#include "labels.h"

#include <stdio.h>
#include <string.h>

typedef struct quantity {
    const char *columns;
    const char *words;
    const char *unit, *si_unit;
} quantity;

static const char of_impedance[] = "ρc";

static const quantity quantities[] = {
    {"k|guess", "k", "1/l", "1/m"},
    {"omega", "ω", "c/l", "rad/s"},
    {"frequency", "frequency", "", "Hz"},
    {"z|impedance|z_fit|inner_impedance", "Z", of_impedance, "Pa s/m"},
    {"zeff", "Z_eff", of_impedance, "Pa s/m"},
    {"resistance", "resistance", of_impedance, "Pa s/m"},
    {"reactance", "reactance", of_impedance, "Pa s/m"},
    {"absorption", "absorption at normal incidence", "", ""},
    {"spl", "sound level", "dB", "dB"},
    {"ratio", "Z_eff/Z", "", ""},
    {"attenuation_db", "attenuation", "dB per l", "dB/m"},
    {"attenuation_error_db", "attenuation error", "dB per l", "dB/m"},
    {"growth_rate|max_growth_rate", "growth rate", "c/l", "1/s"},
    {"viscous_error", "viscous impedance error", "", ""},
    {"shear_error", "shear impedance error", "", ""},
    {"r", "position across the duct", "l", "m"},
    {"x", "position along the duct", "l", "m"},
    {"length", "length of the liner", "l", "m"},
    {"transmission_loss_db", "transmission loss", "dB", "dB"},
    {"spl_db", "level", "dB", "dB re 20 µPa"},
    {"delta", "layer thickness δ", "l", "m"},
    {"hub", "hub radius", "l", "m"},
    {"radius|height", "size of the duct", "", "m"},
    {"mach", "Mach number", "", ""},
    {"reynolds|reynolds_neutral", "Reynolds number", "", ""},
    {"p", "pressure", "ρc²", "Pa"},
    {"u|velocity", "axial velocity", "c", "m/s"},
    {"v", "radial velocity", "c", "m/s"},
    {"w", "azimuthal velocity", "c", "m/s"},
    {"t|temperature", "temperature", "c²/c_p", "K"},
    {"pressure", "static pressure", "", "Pa"},
    {"rho", "density", "ρ", "kg/m³"}};

void cli_axis_label(const cli_job *job, const char *column, bool with_part, char label[WORD_SIZE])
{
    static const char *const parts[][2] = {
        {"_re", "Re "}, {"_im", "Im "}, {"_abs", "modulus of "}, {"_arg", "argument of "}};
    char name[WORD_SIZE];
    snprintf(name, sizeof name, "%s", column);
    const char *part = "";
    for (size_t i = 0; i < COUNT_OF(parts) && *part == '\0'; i++) {
        if (cli_ends_with(name, parts[i][0])) {
            name[strlen(name) - strlen(parts[i][0])] = '\0';
            part = parts[i][1];
        }
    }
    const quantity *found = NULL;
    for (size_t i = 0; i < COUNT_OF(quantities); i++) {
        found = cli_choice_index(quantities[i].columns, name) >= 0 ? &quantities[i] : found;
    }
    if (found == NULL) {
        snprintf(label, WORD_SIZE, "%s", column);
        return;
    }
    const bool is_si = found->unit == of_impedance
                           ? cli_choice(job, OPT_IMPEDANCE_UNIT) == LNSE_IMPEDANCE_RAYL
                           : cli_is_si(job);
    const char *unit = cli_ends_with(column, "_arg") ? "rad" : is_si ? found->si_unit : found->unit;
    const char *length =
        cli_choice(job, OPT_GEOMETRY) == LNSE_GEOMETRY_CHANNEL ? "height" : "radius";
    const bool ends_in_length = cli_ends_with(unit, "l");
    snprintf(label, WORD_SIZE, "%s%s%s%.*s%s%s", with_part ? part : "", found->words,
             *unit != '\0' ? " (" : "", (int)strlen(unit) - (ends_in_length ? 1 : 0), unit,
             ends_in_length ? length : "", *unit != '\0' ? ")" : "");
}
