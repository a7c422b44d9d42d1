#include "support/outside.h"

#include <stdio.h>
#include <unistd.h>

enum { EXIT_SKIPPED = 77 }; /* SKIP_RETURN_CODE in tests/CMakeLists.txt */

void skip_without_outside_data(void)
{
    if (access(OUTSIDE_DATA_DIR, R_OK) != 0) {
        print_message("Skipped: there is no %s\n", OUTSIDE_DATA_DIR);
        exit(EXIT_SKIPPED);
    }
}

const char *outside_path(const char *name)
{
    static char path[4096];
    snprintf(path, sizeof path, "%s/%s", OUTSIDE_DATA_DIR, name);
    return path;
}
