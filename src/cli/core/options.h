/* The one table of options, which the parser, the help and the man page all read. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "values.h"

/* The defaults that the help states. The gas and the wall's temperature are the paper's. */
#define DEFAULT_GAMMA 1.4
#define DEFAULT_PRANDTL 0.7
#define DEFAULT_BULK_RATIO 0.6
#define DEFAULT_TAU 0.104
#define DEFAULT_TOLERANCE 1e-8
#define DEFAULT_FIT_TOLERANCE 1e-2
enum { DEFAULT_FD_POINTS = 8000, DEFAULT_SHAPE_POINTS = 201, DEFAULT_STEPS = 20 };

typedef enum cli_option_id {
    OPT_NONE,
    /* The case */
    OPT_MODEL,
    OPT_OMEGA,
    OPT_FREQUENCY,
    OPT_M,
    OPT_CONVENTION,
    /* The duct and its flow */
    OPT_GEOMETRY,
    OPT_HUB,
    OPT_MACH,
    OPT_BULK_MACH,
    OPT_REYNOLDS,
    OPT_PROFILE,
    OPT_DELTA,
    OPT_INNER_PROFILE,
    OPT_INNER_DELTA,
    OPT_THICKNESS_MEASURE,
    OPT_TAU,
    OPT_VISCOSITY,
    OPT_SUTHERLAND,
    OPT_EDDY_VISCOSITY,
    OPT_GAMMA,
    OPT_PRANDTL,
    OPT_BULK_RATIO,
    /* Liners */
    OPT_IMPEDANCE,
    OPT_RESISTANCE,
    OPT_REACTANCE,
    OPT_LINER,
    OPT_INNER_IMPEDANCE,
    OPT_INNER_LINER,
    OPT_CELL_FRACTION,
    OPT_SPL,
    OPT_FIT,
    OPT_FIT_TOLERANCE,
    /* SI units */
    OPT_RADIUS,
    OPT_HEIGHT,
    OPT_TEMPERATURE,
    OPT_PRESSURE,
    OPT_IMPEDANCE_UNIT,
    OPT_GAS_CONSTANT,
    OPT_DYNAMIC_VISCOSITY,
    /* Files */
    OPT_PROFILE_COLUMNS,
    OPT_INNER_PROFILE_COLUMNS,
    OPT_PROFILE_COORDINATE,
    OPT_PROFILE_UNIT,
    OPT_PROFILE_SCALE,
    OPT_PROFILE_TEMPERATURE_UNIT,
    OPT_PROFILE_ROWS,
    OPT_INNER_PROFILE_ROWS,
    OPT_LINER_COLUMNS,
    OPT_INNER_LINER_COLUMNS,
    OPT_LINER_ROWS,
    OPT_INNER_LINER_ROWS,
    OPT_LINER_QUANTITY,
    OPT_LINER_FORM,
    OPT_LINER_UNIT,
    OPT_LINER_CONVENTION,
    OPT_FREQUENCY_UNIT,
    OPT_PHASE_UNIT,
    OPT_DECIMAL,
    /* Numerics */
    OPT_TOLERANCE,
    OPT_METHOD,
    OPT_FD_POINTS,
    OPT_FD_STRETCHING,
    OPT_BUDGET,
    OPT_THREADS,
    OPT_SIMD,
    /* Output */
    OPT_FORMAT,
    OPT_OUTPUT,
    OPT_WIDE,
    OPT_SUMMARY,
    OPT_QUIET,
    /* Those of single commands */
    OPT_K,
    OPT_BOX,
    OPT_GUESS,
    OPT_CUT_OFF,
    OPT_FIRST,
    OPT_KINDS,
    OPT_WALL,
    OPT_FIELDS,
    OPT_POINTS,
    OPT_RADII,
    OPT_MODELS,
    OPT_GRID,
    OPT_QUANTITY,
    OPT_VARY,
    OPT_TO,
    OPT_STEPS,
    OPT_VALUES,
    OPT_BETWEEN,
    OPT_ALL,
    OPT_PRESSURES,
    OPT_MICROPHONES,
    OPT_PRESSURE_COLUMNS,
    OPT_PRESSURE_ROWS,
    OPT_PRESSURE_FORM,
    OPT_SPACING,
    OPT_POSITIONS,
    OPT_POSITION_UNIT,
    OPT_WAVES,
    OPT_MICROPHONE_WALL,
    OPT_SCATTERING,
    OPT_SCATTERING_ROWS,
    OPT_PLANES,
    OPT_MACH_ERROR,
    OPT_TEMPERATURE_ERROR,
    OPT_ABSOLUTE,
    OPT_K_ERROR,
    OPT_LENGTH,
    OPT_SEGMENTS,
    OPT_INSTABILITY,
    OPT_LEVEL,
    OPT_LEVEL_TOLERANCE,
    OPT_SOURCE,
    OPT_ORDER,
    OPT_DIRECTION,
    OPT_WIDTH,
    OPT_NORMALISE,
    OPT_X,
    OPT_AVERAGE,
    OPT_TARGET,
    OPT_OF,
    OPT_CASES,
    OPT_RESUME,
    OPT_PLOT,
    OPT_PLOT_COLUMN,
    OPT_COUNT
} cli_option_id;

typedef enum cli_option_type {
    TYPE_FLAG,
    TYPE_TEXT,
    TYPE_CHOICE, /* Its number is its place among the argument's "a|b|c". */
    TYPE_WHOLE,
    TYPE_REAL,
    TYPE_COMPLEX,
    TYPE_REAL_OR_INF,
    TYPE_IMPEDANCE /* Complex, or "hard", which is infinite. */
} cli_option_type;

/* A heading of the help. Every command takes all but the last group. */
typedef enum cli_option_group {
    GROUP_CASE,
    GROUP_FLOW,
    GROUP_LINER,
    GROUP_SI,
    GROUP_FILES,
    GROUP_NUMERICS,
    GROUP_OUTPUT,
    GROUP_OWN
} cli_option_group;

typedef struct cli_option {
    const char *name;
    cli_option_group group;
    cli_option_type type;
    const char *argument;
    const char *help;
    double least, most; /* Of a whole number. */
} cli_option;

extern const cli_option cli_options[OPT_COUNT];
extern const char *const cli_group_titles[GROUP_OWN];

/* Pairs that cannot be given together, up to one of OPT_NONE. */
extern const cli_option_id cli_conflicts[][2];

/* Pairs of which the first means nothing without the second. */
extern const cli_option_id cli_dependencies[][2];

/* Whether the option may name a file to read. */
bool cli_is_input_file(cli_option_id id);

/* OPT_NONE for no option. */
cli_option_id cli_find_option(const char *name);

#endif
