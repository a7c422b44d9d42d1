#include "options.h"

#include <string.h>

const cli_option cli_options[OPT_COUNT] = {
    [OPT_MODEL] =
        {"model", GROUP_CASE, TYPE_CHOICE,
         "lnse|lee|uniform|myers|modified-myers|viscous-myers|hf|od|resolved",
         .help =
             "The equations; default lnse. lee and the models up to modified-myers are inviscid."},
    [OPT_OMEGA] = {"omega", GROUP_CASE, TYPE_COMPLEX, "C",
                   .help = "The nondimensional frequency: the Helmholtz number."},
    [OPT_FREQUENCY] = {"frequency", GROUP_CASE, TYPE_COMPLEX, "HZ",
                       .help = "The frequency in SI units."},
    [OPT_M] = {"m", GROUP_CASE, TYPE_REAL, "N",
               .help = "The azimuthal order, or in a channel the spanwise wavenumber. Without it, "
                       "0 and a note."},
    [OPT_CONVENTION] =
        {"convention", GROUP_CASE, TYPE_CHOICE, "plus|minus",
         .help = "The sign in exp(+i omega t), for inputs and outputs alike; default plus."},
    [OPT_GEOMETRY] = {"geometry", GROUP_FLOW, TYPE_CHOICE, "cylinder|annulus|channel",
                      .help = "The cross-section; default cylinder."},
    [OPT_HUB] = {"hub", GROUP_FLOW, TYPE_REAL, "R", .help = "The inner radius of an annulus."},
    [OPT_MACH] = {"mach", GROUP_FLOW, TYPE_REAL, "M",
                  .help = "The centreline Mach number; negative for flow towards -x."},
    [OPT_BULK_MACH] =
        {"bulk-mach", GROUP_FLOW, TYPE_REAL, "M",
         .help = "The mean speed over the centreline speed of sound, in place of --mach."},
    [OPT_REYNOLDS] =
        {"reynolds", GROUP_FLOW, TYPE_REAL_OR_INF, "RE",
         .help =
             "rho c l/mu, with the speed of sound; inf for an inviscid gas. SI units work it out."},
    [OPT_PROFILE] = {"profile", GROUP_FLOW, TYPE_TEXT, "PROFILE",
                     .help = "hyperbolic (the default), uniform, parabolic, power:N, wall-law, "
                             "wall-law:RE_TAU, or a file."},
    [OPT_DELTA] = {"delta", GROUP_FLOW, TYPE_REAL, "D",
                   .help =
                       "The layer's thickness. hyperbolic needs it; without it the other "
                       "formulas reach the centreline, and a file stays as it is. The hyperbolic "
                       "layer reaches 99% of the speed at 2.65 D, and its wall is warm (--tau)."},
    [OPT_INNER_PROFILE] =
        {"inner-profile", GROUP_FLOW, TYPE_TEXT, "PROFILE",
         .help = "The profile on the hub or lower wall; default that of the outer wall."},
    [OPT_INNER_DELTA] =
        {"inner-delta", GROUP_FLOW, TYPE_REAL, "D",
         .help = "Its thickness; default that of --delta, if the wall has no profile of its own."},
    [OPT_THICKNESS_MEASURE] = {"thickness-measure", GROUP_FLOW, TYPE_CHOICE,
                               "nominal|displacement|momentum|99",
                               .help = "What --delta and --inner-delta measure; default nominal, "
                                       "the profile's own parameter."},
    [OPT_TAU] = {"tau", GROUP_FLOW, TYPE_REAL, "TAU",
                 .help = "The wall's excess temperature in the hyperbolic profile, over c^2/c_p; "
                         "default 0.104."},
    [OPT_VISCOSITY] =
        {"viscosity", GROUP_FLOW, TYPE_CHOICE, "linear|constant|sutherland|none",
         .help = "How viscosity depends on temperature; default linear. none is an inviscid gas."},
    [OPT_SUTHERLAND] =
        {"sutherland", GROUP_FLOW, TYPE_REAL, "S",
         .help = "Sutherland's constant over the centreline temperature; default that of air."},
    [OPT_EDDY_VISCOSITY] = {"eddy-viscosity", GROUP_FLOW, TYPE_REAL, "FACTOR",
                            .help =
                                "Adds this multiple of a mixing-length eddy viscosity; default 0."},
    [OPT_GAMMA] = {"gamma", GROUP_FLOW, TYPE_REAL, "G",
                   .help = "The ratio of specific heats; default 1.4."},
    [OPT_PRANDTL] = {"prandtl", GROUP_FLOW, TYPE_REAL, "PR",
                     .help = "The Prandtl number; default 0.7."},
    [OPT_BULK_RATIO] = {"bulk-ratio", GROUP_FLOW, TYPE_REAL, "B",
                        .help = "Bulk over shear viscosity; default 0.6."},
    [OPT_IMPEDANCE] =
        {"impedance", GROUP_LINER, TYPE_IMPEDANCE, "C|hard",
         .help =
             "The impedance of the outer or upper wall. With no liner at all, hard and a note."},
    [OPT_RESISTANCE] = {"resistance", GROUP_LINER, TYPE_REAL, "R",
                        .help =
                            "With --reactance, the same as --impedance; a sweep can vary each."},
    [OPT_REACTANCE] = {"reactance", GROUP_LINER, TYPE_REAL, "X",
                       .help = "The imaginary part that goes with --resistance."},
    [OPT_LINER] =
        {"liner", GROUP_LINER, TYPE_TEXT, "LINER",
         .help = "msd:R,d,b for R + i omega d - i b/omega; helmholtz:R,mass,beta,depth,damping; "
                 "cotangent:a,b,c; perforate:depth,hole,sheet,open_area[,mach,displacement] in SI "
                 "units, or goodrich: with the same; a stack; or a file of impedance against "
                 "frequency. R, beta and a are impedances. "
                 "In SI units, with omega in rad/s, lengths are in m, d and mass are an impedance "
                 "times s (so in s, over rho c), and msd's b an impedance per s; cotangent's b is "
                 "in s and c in s^0.5. damping and open_area are pure numbers. Example: "
                 "helmholtz:1.5,0,1,0.03,0 is a sheet of 1.5 rho c over 30 mm. A stack joins parts "
                 "with +, "
                 "from the face to the back, or has one on each line of a file NAME.stack: "
                 "perforate and goodrich; their sheets alone, sheet:hole,sheet,open_area and "
                 "goodrich-sheet; mesh:R[,mass,slope]; cavity:depth; miki:depth,resistivity; "
                 "jca:depth,resistivity,porosity,tortuosity, viscous_length,thermal_length. Any "
                 "parameter may be named. Example: "
                 "perforate:0.02,0.001,0.001,0.1+mesh:R=1.5+cavity:depth=0.015 has two layers."},
    [OPT_INNER_IMPEDANCE] = {"inner-impedance", GROUP_LINER, TYPE_IMPEDANCE, "C|hard",
                             .help = "The impedance of the hub or lower wall; default hard."},
    [OPT_INNER_LINER] = {"inner-liner", GROUP_LINER, TYPE_TEXT, "LINER", .help = "Its liner."},
    [OPT_CELL_FRACTION] =
        {"cell-fraction", GROUP_LINER, TYPE_REAL, "F",
         .help = "The share of the area behind a perforate, or in a stack's layers, that the walls "
                 "of the cells leave open; default 1."},
    [OPT_SPL] = {"spl", GROUP_LINER, TYPE_REAL, "DB",
                 .help = "The level of the tone on a perforate or stack, re 20 uPa, whose "
                         "resistance then grows with it; default quiet sound. It needs SI units "
                         "and a real frequency."},
    [OPT_FIT] = {"fit", GROUP_LINER, TYPE_WHOLE, "POLES",
                 .help = "Replaces a liner's table by a rational function with at most this many "
                         "poles, such as 16. Complex frequencies, and so stability, need it.",
                 1, 32},
    [OPT_FIT_TOLERANCE] =
        {"fit-tolerance", GROUP_LINER, TYPE_REAL, "T",
         .help = "The relative error at which the fit stops adding poles; default 0.01."},
    [OPT_RADIUS] = {"radius", GROUP_SI, TYPE_REAL, "METRES",
                    .help = "The outer radius. It switches to SI units: lengths in m, k in 1/m, "
                            "frequencies in Hz."},
    [OPT_HEIGHT] = {"height", GROUP_SI, TYPE_REAL, "METRES", .help = "The same for a channel."},
    [OPT_TEMPERATURE] =
        {"temperature", GROUP_SI, TYPE_REAL, "KELVIN",
         .help = "The static temperature on the centreline. Without it, 288.15 and a note."},
    [OPT_PRESSURE] = {"pressure", GROUP_SI, TYPE_REAL, "PASCALS",
                      .help = "The static pressure. Without it, 101325 and a note."},
    [OPT_IMPEDANCE_UNIT] = {"impedance-unit", GROUP_SI, TYPE_CHOICE, "rho-c|rayl",
                            .help = "The unit of impedances, given and printed; default rho-c. "
                                    "rayl is Pa s/m, a tenth of a cgs rayl."},
    [OPT_GAS_CONSTANT] = {"gas-constant", GROUP_SI, TYPE_REAL, "R",
                          .help = "In J/(kg K); default 287.05."},
    [OPT_DYNAMIC_VISCOSITY] = {"dynamic-viscosity", GROUP_SI, TYPE_REAL, "MU",
                               .help = "On the centreline, in Pa s; default that of air."},
    [OPT_PROFILE_COLUMNS] = {"profile-columns", GROUP_FILES, TYPE_TEXT, "POSITION,U[,T]",
                             .help = "A profile's columns, by name or by number from 1; default "
                                     "what its header makes certain."},
    [OPT_INNER_PROFILE_COLUMNS] = {"inner-profile-columns", GROUP_FILES, TYPE_TEXT,
                                   "POSITION,U[,T]", .help = "The same for --inner-profile."},
    [OPT_PROFILE_COORDINATE] =
        {"profile-coordinate", GROUP_FILES, TYPE_CHOICE, "distance|radius",
         .help = "Whether positions are distances from the wall, or radii (heights in a channel)."},
    [OPT_PROFILE_UNIT] = {"profile-unit", GROUP_FILES, TYPE_CHOICE, "m|cm|mm|in",
                          .help = "The unit of the positions, with SI units."},
    [OPT_PROFILE_SCALE] =
        {"profile-scale", GROUP_FILES, TYPE_REAL, "L",
         .help =
             "The duct's outer radius or height in the unit of the positions, whatever that is."},
    [OPT_PROFILE_TEMPERATURE_UNIT] = {"profile-temperature-unit", GROUP_FILES, TYPE_CHOICE, "k|c|f",
                                      .help = "The unit of a profile's temperatures; k stands for "
                                              "any absolute scale. Default what its header says."},
    [OPT_PROFILE_ROWS] =
        {"profile-rows", GROUP_FILES, TYPE_TEXT, "COLUMN=VALUE[,...]",
         .help =
             "Reads only the rows with these values, such as curve=outlet in a file of Fluent's."},
    [OPT_INNER_PROFILE_ROWS] = {"inner-profile-rows", GROUP_FILES, TYPE_TEXT, "COLUMN=VALUE[,...]",
                                .help = "The same for --inner-profile."},
    [OPT_LINER_COLUMNS] = {"liner-columns", GROUP_FILES, TYPE_TEXT, "F,RE,IM|F,Z",
                           .help = "A liner's columns, by name or by number from 1; default what "
                                   "its header makes certain."},
    [OPT_INNER_LINER_COLUMNS] = {"inner-liner-columns", GROUP_FILES, TYPE_TEXT, "F,RE,IM|F,Z",
                                 .help = "The same for --inner-liner."},
    [OPT_LINER_ROWS] = {"liner-rows", GROUP_FILES, TYPE_TEXT, "COLUMN=VALUE[,...]",
                        .help = "Reads only the rows with these values, such as mach=0.3."},
    [OPT_INNER_LINER_ROWS] = {"inner-liner-rows", GROUP_FILES, TYPE_TEXT, "COLUMN=VALUE[,...]",
                              .help = "The same for --inner-liner."},
    [OPT_LINER_QUANTITY] =
        {"liner-quantity", GROUP_FILES, TYPE_CHOICE, "impedance|admittance|reflection",
         .help = "What a liner file holds; default what its header says, then impedance. "
                 "reflection is the coefficient of pressure at normal incidence."},
    [OPT_LINER_FORM] =
        {"liner-form", GROUP_FILES, TYPE_CHOICE, "re-im|abs-phase|db-phase",
         .help = "What its two columns of values are; default what its header says, then re-im."},
    [OPT_LINER_UNIT] =
        {"liner-unit", GROUP_FILES, TYPE_CHOICE, "rho-c|rayl|cgs-rayl",
         .help = "The unit of a liner file's impedances; default what its header "
                 "says, then --impedance-unit. rayl is Pa s/m, and cgs-rayl is 10 Pa s/m. "
                 "Admittances are in the reciprocal."},
    [OPT_LINER_CONVENTION] = {"liner-convention", GROUP_FILES, TYPE_CHOICE, "plus|minus",
                              .help = "The time convention of a liner file; default --convention."},
    [OPT_FREQUENCY_UNIT] = {"frequency-unit", GROUP_FILES, TYPE_CHOICE, "hz|khz|rad/s|omega",
                            .help = "The unit of a file's frequencies; omega is nondimensional. "
                                    "Default what its header says."},
    [OPT_PHASE_UNIT] = {"phase-unit", GROUP_FILES, TYPE_CHOICE, "deg|rad",
                        .help = "The unit of a file's phases; default what its header says."},
    [OPT_DECIMAL] = {"decimal", GROUP_FILES, TYPE_CHOICE, "detect|point|comma",
                     .help = "The decimal mark of files; default detect."},
    [OPT_TOLERANCE] = {"tolerance", GROUP_NUMERICS, TYPE_REAL, "T",
                       .help = "Relative, from 1e-13 to 1e-2; default 1e-8."},
    [OPT_METHOD] = {"method", GROUP_NUMERICS, TYPE_CHOICE, "spectral|fd",
                    .help = "How lnse is discretised; default spectral. fd is the paper's scheme."},
    [OPT_FD_POINTS] = {"fd-points", GROUP_NUMERICS, TYPE_WHOLE, "N",
                       .help = "The points of --method fd; default 8000.", 64, 100000},
    [OPT_FD_STRETCHING] =
        {"fd-stretching", GROUP_NUMERICS, TYPE_REAL, "S",
         .help = "The stretching of its grid; default chosen from the thinnest layer."},
    [OPT_BUDGET] = {"budget", GROUP_NUMERICS, TYPE_WHOLE, "N",
                    .help =
                        "The evaluations after which a search stops, incomplete; default 1000000.",
                    1, 1e9},
    [OPT_THREADS] = {"threads", GROUP_NUMERICS, TYPE_WHOLE, "N",
                     .help = "Default 1. The results do not depend on it.", 1, 256},
    [OPT_SIMD] = {"simd", GROUP_NUMERICS, TYPE_CHOICE, "best|portable|avx2|avx512",
                  .help = "The vector instructions; default best."},
    [OPT_FORMAT] = {"format", GROUP_OUTPUT, TYPE_CHOICE, "table|csv|json",
                    .help = "Default table, or what the name of --output implies."},
    [OPT_OUTPUT] = {"output", GROUP_OUTPUT, TYPE_TEXT, "FILE",
                    .help = "Writes the results here, not to standard output."},
    [OPT_WIDE] = {"wide", GROUP_OUTPUT, TYPE_FLAG, "",
                  .help = "Shows every column in a table, as CSV and JSON always do, and the "
                          "corners of what a search left out."},
    [OPT_SUMMARY] =
        {"summary", GROUP_OUTPUT, TYPE_FLAG, "",
         .help =
             "Prints the summary and the nondimensional groups as one row, in place of the rows."},
    [OPT_QUIET] = {"quiet", GROUP_OUTPUT, TYPE_FLAG, "",
                   .help = "Leaves out notes and the progress bar; warnings stay."},
    [OPT_K] = {"k", GROUP_OWN, TYPE_COMPLEX, "C", .help = "The axial wavenumber."},
    [OPT_BOX] = {"box", GROUP_OWN, TYPE_TEXT, "A:B:C:D",
                 .help = "The region re_min:re_max:im_min:im_max."},
    [OPT_GUESS] = {"guess", GROUP_OWN, TYPE_COMPLEX, "C",
                   .help = "Takes only the mode to which this guess converges."},
    [OPT_CUT_OFF] = {"cut-off", GROUP_OWN, TYPE_WHOLE, "N",
                     .help =
                         "How many cut-off modes each way a search without a box finds; default 5.",
                     0, 10000},
    [OPT_FIRST] = {"first", GROUP_OWN, TYPE_WHOLE, "N",
                   .help =
                       "Prints only the N least attenuated modes each way, or the N least stable.",
                   1, 1e9},
    [OPT_KINDS] = {"kinds", GROUP_OWN, TYPE_TEXT, "LIST",
                   .help = "Takes only these of cut-on,cut-off,surface,convected; --first then "
                           "counts among them. With no box, the first two alone are far faster."},
    [OPT_WALL] = {"wall", GROUP_OWN, TYPE_CHOICE, "outer|inner|both",
                  .help =
                      "The wall concerned; default outer, but both for a thickness that varies."},
    [OPT_FIELDS] = {"fields", GROUP_OWN, TYPE_TEXT, "LIST",
                    .help = "Some of p,u,v,w,t,rho; default all."},
    [OPT_POINTS] = {"points", GROUP_OWN, TYPE_WHOLE, "N",
                    .help = "The number of radii, which crowd towards the walls; default 201.", 2,
                    1000000},
    [OPT_RADII] = {"radii", GROUP_OWN, TYPE_TEXT, "RANGE",
                   .help = "The radii themselves, or heights in a channel."},
    [OPT_MODELS] = {"models", GROUP_OWN, TYPE_TEXT, "LIST",
                    .help = "The models to set beside lnse; default all but uniform."},
    [OPT_GRID] = {"grid", GROUP_OWN, TYPE_TEXT, "NxM",
                  .help =
                      "The points along Re k and Im k, edges included; at most 1000000 in all."},
    [OPT_QUANTITY] = {"quantity", GROUP_OWN, TYPE_CHOICE,
                      "impedance|viscous-error|shear-error|errors|zeff|zeff-ratio",
                      .help = "Default impedance. errors is both errors; zeff-ratio is Z_eff/Z in "
                              "modulus and argument."},
    [OPT_VARY] = {"vary", GROUP_OWN, TYPE_CHOICE,
                  "omega|k|mach|reynolds|delta|impedance|resistance|frequency",
                  .help = "The parameter that changes."},
    [OPT_TO] = {"to", GROUP_OWN, TYPE_IMPEDANCE, "VALUE",
                .help = "Its last value: also inf for reynolds, and hard for impedance."},
    [OPT_STEPS] = {"steps", GROUP_OWN, TYPE_WHOLE, "N",
                   .help = "The values printed on the way to --to; default 20.", 1, 100000},
    [OPT_VALUES] = {"values", GROUP_OWN, TYPE_TEXT, "RANGE",
                    .help = "The values to pass through, in place of --to."},
    [OPT_BETWEEN] =
        {"between", GROUP_OWN, TYPE_TEXT, "A:B",
         .help =
             "The range of the parameter to search; default a wide one, which the summary gives."},
    [OPT_ALL] = {"all", GROUP_OWN, TYPE_FLAG, "", .help = "Also prints what is usually left out."},
    [OPT_K_ERROR] = {"k-error", GROUP_OWN, TYPE_REAL, "E",
                     .help = "Its relative uncertainty, which the error then includes; default 0."},
    [OPT_PRESSURES] = {"pressures", GROUP_OWN, TYPE_TEXT, "FILE",
                       .help = "Complex pressures at microphones along the duct."},
    [OPT_MICROPHONES] = {"microphones", GROUP_OWN, TYPE_TEXT, "COLUMNS",
                         .help = "Their columns: a list, or the start that their names share, or "
                                 "several such starts. Default what the header makes certain."},
    [OPT_PRESSURE_COLUMNS] = {"pressure-columns", GROUP_OWN, TYPE_TEXT, "ROLE=COLUMN[,...]",
                              .help = "The file's other columns, as in x=1,frequency=2. The roles "
                                      "are frequency, x, r, wall, excitation and microphone."},
    [OPT_PRESSURE_ROWS] = {"pressure-rows", GROUP_OWN, TYPE_TEXT, "COLUMN=VALUE[,...]",
                           .help = "Reads only the rows with these values, such as case=1."},
    [OPT_PRESSURE_FORM] =
        {"pressure-form", GROUP_OWN, TYPE_CHOICE, "re-im|abs-phase|db-phase",
         .help =
             "What the two columns of a pressure are; default what the header says, then re-im."},
    [OPT_POSITIONS] = {"positions", GROUP_OWN, TYPE_TEXT, "RANGE",
                       .help = "The microphones' x, if the file has none, in the order of their "
                               "numbers or else of the file."},
    [OPT_POSITION_UNIT] = {"position-unit", GROUP_OWN, TYPE_CHOICE, "m|cm|mm|in",
                           .help =
                               "The unit of the file's positions; default what its header says."},
    [OPT_SPACING] = {"spacing", GROUP_OWN, TYPE_REAL, "DX",
                     .help = "The distance between microphones, if the file has no positions."},
    [OPT_MICROPHONE_WALL] = {"microphone-wall", GROUP_OWN, TYPE_CHOICE, "outer|inner",
                             .help = "Where they are, if the file has no r or wall; default across "
                                     "from the liner."},
    [OPT_SCATTERING] = {"scattering", GROUP_OWN, TYPE_TEXT, "FILE",
                        .help = "A measured scattering matrix, as 'scattering' prints it, or in "
                                "columns Rplus, Tplus (sound from upstream), Rminus and Tminus."},
    [OPT_SCATTERING_ROWS] = {"scattering-rows", GROUP_OWN, TYPE_TEXT, "COLUMN=VALUE[,...]",
                             .help = "Reads only its rows with these values."},
    [OPT_PLANES] = {"planes", GROUP_OWN, TYPE_TEXT, "BEFORE,AFTER",
                    .help = "The x of its reference planes; default the liner's ends, 0 and L."},
    [OPT_MACH_ERROR] = {"mach-error", GROUP_OWN, TYPE_REAL, "E",
                        .help = "The standard uncertainty of --mach or --bulk-mach, which the "
                                "error then includes; default 0."},
    [OPT_TEMPERATURE_ERROR] = {"temperature-error", GROUP_OWN, TYPE_REAL, "E",
                               .help = "That of the temperature: in kelvin in SI units, and "
                                       "otherwise as a share of it."},
    [OPT_WAVES] = {"waves", GROUP_OWN, TYPE_WHOLE, "N",
                   .help =
                       "The number of waves to fit; default as many as stand out from the noise.",
                   1, 256},
    [OPT_ABSOLUTE] = {"absolute", GROUP_OWN, TYPE_FLAG, "",
                      .help = "Finds where the instability turns absolute."},
    [OPT_LENGTH] = {"length", GROUP_OWN, TYPE_REAL, "L",
                    .help = "The liner covers 0 < x < L, up to 1000 radii or heights. The rest of "
                            "the duct is hard."},
    [OPT_SEGMENTS] = {"segments", GROUP_OWN, TYPE_TEXT, "FILE",
                      .help = "In place of --length, a row for each segment from x = 0: length, "
                              "impedance or liner, and optionally inner_impedance or inner_liner. "
                              "A cell is what that option would take."},
    [OPT_INSTABILITY] = {"instability", GROUP_OWN, TYPE_CHOICE, "damp|keep",
                         .help = "A wave that the flow amplifies is damped by default, as real "
                                 "flows saturate it. keep gives linear theory."},
    [OPT_LEVEL] =
        {"level", GROUP_OWN, TYPE_CHOICE, "uniform|follow",
         .help =
             "By default all of the liner is at --spl. With follow, that is the level of the "
             "incident sound on the outer wall, and each place feels the sound that reaches it."},
    [OPT_LEVEL_TOLERANCE] =
        {"level-tolerance", GROUP_OWN, TYPE_REAL, "DB",
         .help = "That of the loss under --level follow, from 0.001 to 1; default 0.05."},
    [OPT_SOURCE] = {"source", GROUP_OWN, TYPE_TEXT, "modes|equal-energy|FILE",
                    .help = "Each cut-on mode alone (the default); all with equal power and random "
                            "phases; or a table of order, optionally m, and amplitude or power."},
    [OPT_ORDER] = {"order", GROUP_OWN, TYPE_WHOLE, "N",
                   .help = "In place of --source, this one mode; 0 is the most cut-on.", 0, 399},
    [OPT_DIRECTION] = {"direction", GROUP_OWN, TYPE_CHOICE, "both|downstream|upstream",
                       .help = "In which the incident sound travels; default both."},
    [OPT_WIDTH] = {"width", GROUP_OWN, TYPE_REAL, "W",
                   .help = "Gives a channel hard side walls this far apart, and takes all its "
                           "spanwise orders m = n pi/W, as --m all does."},
    [OPT_NORMALISE] = {"normalise", GROUP_OWN, TYPE_CHOICE, "pressure|power",
                       .help = "A mode's amplitude is its pressure on the outer wall (the "
                               "default), or the root of its power."},
    [OPT_X] = {"x", GROUP_OWN, TYPE_TEXT, "RANGE",
               .help = "The axial positions, from the liner's start; default from a quarter of its "
                       "length before it to as far after."},
    [OPT_AVERAGE] = {"average", GROUP_OWN, TYPE_CHOICE, "power|decibels",
                     .help = "What the weights average over several cases: the transmitted power "
                             "(the default), or the loss in dB."},
    [OPT_TARGET] = {"target", GROUP_OWN, TYPE_TEXT, "LINER",
                    .help = "In place of the most loss, seeks this impedance over the frequencies. "
                            "It is a file or a formula, as for --liner."},
    [OPT_OF] = {"of", GROUP_OWN, TYPE_TEXT, "COMMAND",
                .help = "The command that each case runs; default modes."},
    [OPT_CASES] = {"cases", GROUP_OWN, TYPE_TEXT, "FILE",
                   .help = "A table with a case in each row, and options' names as its header."},
    [OPT_RESUME] = {"resume", GROUP_OWN, TYPE_FLAG, "",
                    .help = "Goes on with the CSV file of --output, if this same sweep began it."},
    [OPT_PLOT] = {"plot", GROUP_OWN, TYPE_TEXT, "FILE",
                  .help = "Also draws FILE.png or FILE.svg, with gnuplot."},
    [OPT_PLOT_COLUMN] = {"plot-column", GROUP_OWN, TYPE_TEXT, "NAME",
                         .help = "The column to draw; default the command's main result."},
};

const char *const cli_group_titles[GROUP_OWN] = {
    "The case", "The duct and its flow", "Liners", "SI units", "Input files", "Numerics", "Output"};

const cli_option_id cli_conflicts[][2] = {{OPT_OMEGA, OPT_FREQUENCY},
                                          {OPT_MACH, OPT_BULK_MACH},
                                          {OPT_RADIUS, OPT_HEIGHT},
                                          {OPT_IMPEDANCE, OPT_LINER},
                                          {OPT_IMPEDANCE, OPT_RESISTANCE},
                                          {OPT_LINER, OPT_RESISTANCE},
                                          {OPT_INNER_IMPEDANCE, OPT_INNER_LINER},
                                          {OPT_PROFILE_UNIT, OPT_PROFILE_SCALE},
                                          {OPT_BOX, OPT_GUESS},
                                          {OPT_BOX, OPT_CUT_OFF},
                                          {OPT_GUESS, OPT_CUT_OFF},
                                          {OPT_POINTS, OPT_RADII},
                                          {OPT_TO, OPT_VALUES},
                                          {OPT_STEPS, OPT_VALUES},
                                          {OPT_K, OPT_PRESSURES},
                                          {OPT_SEGMENTS, OPT_LENGTH},
                                          {OPT_SEGMENTS, OPT_IMPEDANCE},
                                          {OPT_SEGMENTS, OPT_RESISTANCE},
                                          {OPT_SEGMENTS, OPT_LINER},
                                          {OPT_SEGMENTS, OPT_INNER_IMPEDANCE},
                                          {OPT_SEGMENTS, OPT_INNER_LINER},
                                          {OPT_SOURCE, OPT_ORDER},
                                          {OPT_TARGET, OPT_SEGMENTS},
                                          {OPT_TARGET, OPT_AVERAGE},
                                          {OPT_SPACING, OPT_POSITIONS},
                                          {OPT_NONE, OPT_NONE}};

const cli_option_id cli_dependencies[][2] = {{OPT_RESISTANCE, OPT_REACTANCE},
                                             {OPT_REACTANCE, OPT_RESISTANCE},
                                             {OPT_FIT_TOLERANCE, OPT_FIT},
                                             {OPT_LEVEL, OPT_SPL},
                                             {OPT_LEVEL_TOLERANCE, OPT_LEVEL},
                                             {OPT_PRESSURE_COLUMNS, OPT_PRESSURES},
                                             {OPT_PRESSURE_ROWS, OPT_PRESSURES},
                                             {OPT_PRESSURE_FORM, OPT_PRESSURES},
                                             {OPT_POSITIONS, OPT_PRESSURES},
                                             {OPT_POSITION_UNIT, OPT_PRESSURES},
                                             {OPT_PROFILE_ROWS, OPT_PROFILE},
                                             {OPT_INNER_PROFILE_ROWS, OPT_INNER_PROFILE},
                                             {OPT_LINER_ROWS, OPT_LINER},
                                             {OPT_INNER_LINER_ROWS, OPT_INNER_LINER},
                                             {OPT_MICROPHONES, OPT_PRESSURES},
                                             {OPT_K_ERROR, OPT_K},
                                             {OPT_MICROPHONE_WALL, OPT_PRESSURES},
                                             {OPT_SCATTERING_ROWS, OPT_SCATTERING},
                                             {OPT_PLANES, OPT_SCATTERING},
                                             {OPT_RESUME, OPT_OUTPUT},
                                             {OPT_PLOT_COLUMN, OPT_PLOT},
                                             {OPT_INNER_PROFILE_COLUMNS, OPT_INNER_PROFILE},
                                             {OPT_INNER_LINER_COLUMNS, OPT_INNER_LINER},
                                             {OPT_NONE, OPT_NONE}};

bool cli_is_input_file(cli_option_id id)
{
    return id == OPT_PROFILE || id == OPT_INNER_PROFILE || id == OPT_LINER ||
           id == OPT_INNER_LINER || id == OPT_PRESSURES || id == OPT_SCATTERING ||
           id == OPT_CASES || id == OPT_SEGMENTS || id == OPT_SOURCE || id == OPT_TARGET;
}

cli_option_id cli_find_option(const char *name)
{
    for (cli_option_id id = OPT_NONE + 1; id < OPT_COUNT; id++) {
        if (strcmp(cli_options[id].name, name) == 0) {
            return id;
        }
    }
    return strcmp(name, "normalize") == 0 ? OPT_NORMALISE : OPT_NONE;
}
