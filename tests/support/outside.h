/* Other people's data, which stay outside the repository, in OUTSIDE_DATA_DIR. The cases that read
 * them go in a program of their own, test_NAME_outside.c, so that ctest can show it as skipped. */
#ifndef LNSE_TESTS_OUTSIDE_H
#define LNSE_TESTS_OUTSIDE_H

#include "support/testing.h"

/* The first line of main: without the folder, exits with the code that ctest shows as skipped. */
void skip_without_outside_data(void);

/* The path of a file of that folder, valid until the next call. */
const char *outside_path(const char *name);

#endif
