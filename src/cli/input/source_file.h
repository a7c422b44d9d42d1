/* The file of --source: the amplitude or the power of each mode. */
#ifndef CLI_SOURCE_FILE_H
#define CLI_SOURCE_FILE_H

#include "source.h"

/* With --width, the file's spanwise orders n become m = n pi/width. */
bool cli_read_source_file(cli_job *job, cli_source *source);

#endif
