/* The reference files of tests/data, row by row. */
#ifndef LNSE_TESTS_REFERENCE_H
#define LNSE_TESTS_REFERENCE_H

#include "support/testing.h"

#include <stdio.h>

enum { REFERENCE_COLUMNS = 16, REFERENCE_LINE = 512 };

typedef struct {
    FILE *file;
    char header[REFERENCE_LINE], line[REFERENCE_LINE];
    const char *names[REFERENCE_COLUMNS], *cells[REFERENCE_COLUMNS];
} reference;

/* A file of tests/data, or one with an absolute path. */
void reference_open(reference *table, const char *name);

/* Moves to the next row; closes the file and gives false after the last. */
bool reference_next(reference *table);

const char *reference_text(const reference *table, const char *column);
double reference_real(const reference *table, const char *column);

/* From the columns STEM_re and STEM_im. */
lnse_complex reference_complex(const reference *table, const char *stem);

lnse_geometry reference_geometry(const reference *table);
lnse_model reference_model(const reference *table);

#endif
