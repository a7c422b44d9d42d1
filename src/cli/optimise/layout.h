/* What `optimise` chooses: constant impedances, or the parameters that a liner has as ranges. */
#ifndef CLI_LAYOUT_H
#define CLI_LAYOUT_H

#include "cli/input/liner_text.h"
#include "climb.h"

/* Each segment has two places, its outer wall and then its inner one. */
enum { MAX_SEGMENTS = 48, MAX_PLACES = 2 * MAX_SEGMENTS };

/* From 0 to 1 it runs evenly in asinh(value/scale), so by ratios where it is large. */
typedef struct cli_variable {
    size_t place;
    double low, high, scale;
} cli_variable;

typedef struct cli_place {
    size_t first, count;   /* Its variables: none, the two parts of Z, or the model's ranges. */
    lnse_complex given;    /* A constant of the options or the file; else NaN. */
    cli_liner_model model; /* With no parts unless it is a formula or a stack. */
} cli_place;

typedef struct cli_layout {
    bool has_ranges;
    size_t segment_count, count;
    size_t chosen_count; /* Of the places. */
    double lengths[MAX_SEGMENTS];
    cli_place places[MAX_PLACES];
    cli_variable variables[MAX_VARIABLES];
} cli_layout;

/* Whether any liner has a range. Unlike the next it needs no units, and says nothing of faults. */
bool cli_names_ranges(cli_job *job);

/* `layout` starts as zeros. */
bool cli_read_layout(cli_job *job, cli_layout *layout);

/* The liners of the places that are not chosen, in the job's flow; NULL for a hard wall. The caller
 * destroys them, even on failure. */
bool cli_make_fixed_liners(cli_job *job, const cli_layout *layout, lnse_liner *liners[]);

/* The resistance and reactance of a constant impedance, within --box. */
bool cli_impedance_variables(cli_job *job, cli_variable pair[2]);

double cli_value_at(const cli_variable *variable, double x);
double cli_x_of(const cli_variable *variable, double value);

/* A place's model with these values of all the variables. */
void cli_model_with(const cli_place *place, const double values[], cli_liner_model *model);

/* The same as --liner would take it. */
void cli_describe_model(const cli_place *place, const double values[], char text[MESSAGE_SIZE]);

#endif
