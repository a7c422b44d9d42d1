/* The data of a tabulated liner. */
#ifndef VSCL_LINER_MODELS_TABULATED_H
#define VSCL_LINER_MODELS_TABULATED_H

#include "liner/liner.h"
#include "numerics/approx/rational.h"

typedef struct {
    double omega;
    lnse_complex impedance;
} impedance_row;

/* The shared block of a table, and of a fit, which keeps its table. */
typedef struct {
    rational fit; /* Z as a function of i omega */
    bool causal, passive;
    size_t count;
    impedance_row rows[]; /* by rising frequency */
} impedance_table;

/* A frequency this near the end of a table, relatively, is on it: units are rounded. */
#define TABLE_END_SLACK 1e-12

/* Makes the table the liner's data, under a model that has_table. */
void vscl_liner_adopt_table(lnse_liner *liner, const liner_model *model,
                            const impedance_table *table);

#endif
