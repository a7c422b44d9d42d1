#include "support/reference.h"

static bool read_cells(FILE *file, char line[REFERENCE_LINE], const char *cells[REFERENCE_COLUMNS])
{
    if (fgets(line, REFERENCE_LINE, file) == NULL) {
        return false;
    }
    line[strcspn(line, "\r\n")] = '\0';
    for (int i = 0; i < REFERENCE_COLUMNS; i++) {
        cells[i] = line;
        line += strcspn(line, ",");
        if (*line == ',') {
            *line++ = '\0';
        }
    }
    return true;
}

void reference_open(reference *table, const char *name)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", name[0] == '/' ? "" : TEST_DATA_DIR, name);
    table->file = fopen(path, "r");
    assert_true(table->file != NULL && read_cells(table->file, table->header, table->names));
}

bool reference_next(reference *table)
{
    if (read_cells(table->file, table->line, table->cells)) {
        return true;
    }
    assert_int_equal(fclose(table->file), 0);
    return false;
}

const char *reference_text(const reference *table, const char *column)
{
    for (int i = 0; i < REFERENCE_COLUMNS; i++) {
        if (strcmp(table->names[i], column) == 0) {
            return table->cells[i];
        }
    }
    fail_msg("no column %s", column);
    return "";
}

double reference_real(const reference *table, const char *column)
{
    return strtod(reference_text(table, column), NULL);
}

lnse_complex reference_complex(const reference *table, const char *stem)
{
    char re[64];
    char im[64];
    snprintf(re, sizeof re, "%s_re", stem);
    snprintf(im, sizeof im, "%s_im", stem);
    return CMPLX(reference_real(table, re), reference_real(table, im));
}

lnse_model reference_model(const reference *table)
{
    lnse_model model = LNSE_MODEL_LNSE;
    while (lnse_model_name(model) != NULL &&
           strcmp(lnse_model_name(model), reference_text(table, "model")) != 0) {
        model++;
    }
    assert_non_null(lnse_model_name(model));
    return model;
}

lnse_geometry reference_geometry(const reference *table)
{
    const char *name = reference_text(table, "geometry");
    return strcmp(name, "annulus") == 0   ? LNSE_GEOMETRY_ANNULUS
           : strcmp(name, "channel") == 0 ? LNSE_GEOMETRY_CHANNEL
                                          : LNSE_GEOMETRY_CYLINDER;
}
