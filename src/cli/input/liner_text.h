/* A liner's model as text, in --liner or in a file NAME.stack:
 *
 *     model     = part {"+" part}               from the face to the back; in a file, a line each
 *     part      = NAME [":" parameter {"," parameter}]
 *     parameter = [NAME "="] value              those without a name first, in their order
 *     value     = NUMBER | LOW ":" HIGH         a range is for a command that chooses the value */
#ifndef CLI_LINER_TEXT_H
#define CLI_LINER_TEXT_H

#include "cli/core/job.h"

enum { MAX_PARTS = 16, MAX_PART_VALUES = 7, MAX_LINER_RANGES = 24 };

/* From PART_PERFORATE on they can be stacked. */
typedef enum cli_part_kind {
    PART_HARD,
    PART_MSD,
    PART_HELMHOLTZ,
    PART_COTANGENT,
    PART_PERFORATE,
    PART_GOODRICH,
    PART_SHEET,
    PART_GOODRICH_SHEET,
    PART_MESH,
    PART_CAVITY,
    PART_MIKI,
    PART_JCA,
    PART_KINDS
} cli_part_kind;

typedef struct cli_part_form {
    const char *name;
    const char *parameters; /* Their names, between commas. */
    size_t required;        /* So many of the first. */
} cli_part_form;

extern const cli_part_form cli_part_forms[PART_KINDS];

typedef struct cli_liner_part {
    cli_part_kind kind;
    double values[MAX_PART_VALUES]; /* In the order of its form; NaN if left out. */
} cli_liner_part;

/* A parameter that is given as a range. Its value is `low` until the caller replaces it. */
typedef struct cli_liner_range {
    size_t part, parameter;
    double low, high;
} cli_liner_range;

typedef struct cli_liner_model {
    cli_option_id option; /* For messages. */
    size_t count, range_count;
    cli_liner_part parts[MAX_PARTS];
    cli_liner_range ranges[MAX_LINER_RANGES];
} cli_liner_model;

/* Whether a value of --liner is a formula, and so no file. */
bool cli_is_liner_formula(const char *text);

/* Reads an option. The model has no parts if that names a file other than a stack's. */
bool cli_read_liner_model(cli_job *job, cli_option_id option, cli_liner_model *model);

/* The value of a part's parameter by its name; NaN if it is left out, or the part has none such. */
double cli_part_value(const cli_liner_part *part, const char *name);

#endif
