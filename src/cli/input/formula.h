/* The value of --profile: NAME, NAME:A,B,..., or else a file. */
#ifndef CLI_FORMULA_H
#define CLI_FORMULA_H

#include "cli/core/job.h"

enum { MAX_PARAMETERS = 6, IS_FILE = -1 };

typedef struct cli_form {
    const char *name;
    const char *usage;
    size_t counts[2]; /* The numbers of parameters that it takes. */
} cli_form;

typedef struct cli_formula {
    int form; /* Its place among the forms, or IS_FILE. */
    size_t count;
    double parameters[MAX_PARAMETERS];
} cli_formula;

bool cli_read_formula(cli_job *job, cli_option_id id, size_t form_count, const cli_form forms[],
                      cli_formula *formula);

#endif
