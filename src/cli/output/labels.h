/* The words and units on a picture's axes. */
#ifndef CLI_LABELS_H
#define CLI_LABELS_H

#include "cli/core/job.h"

/* What a column is, with its unit. Unless `with_part`, without "Re" or "Im" and the like. */
void cli_axis_label(const cli_job *job, const char *column, bool with_part, char label[WORD_SIZE]);

#endif
