/* The file of --segments: a length and the liners of each segment. */
#ifndef CLI_SEGMENTS_FILE_H
#define CLI_SEGMENTS_FILE_H

#include "cli/core/job.h"

typedef bool cli_segment_visitor(cli_job *job, double length, void *context);

/* Visits each segment of the file, while its cells stand in for the options of the walls. */
bool cli_visit_segments(cli_job *job, cli_segment_visitor *visit, void *context);

typedef bool cli_file_visitor(cli_job *job, cli_option_id id, const char *path, void *context);

/* Visits the path of each liner that a file of segments may name, and refuses one that the job's
 * output would overwrite. A file that cannot be read names none. */
bool cli_visit_liner_files(cli_job *job, const char *path, cli_file_visitor *visit, void *context);

#endif
