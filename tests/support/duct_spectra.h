/* The wavenumbers of a duct with any flow, to compare with those of another. */
#ifndef LNSE_TESTS_DUCT_SPECTRA_H
#define LNSE_TESTS_DUCT_SPECTRA_H

#include "support/flows.h"
#include "support/mode_lists.h"

enum { MAX_MODES = 40, MAX_ROWS = 400 };

typedef struct {
    size_t count;
    lnse_complex k[MAX_MODES];
} spectrum;

/* The outer wall has the impedance, or is hard for 0. */
lnse_solver *solver_for(const lnse_flow *flow, const lnse_units *units, lnse_geometry geometry,
                        double hub, lnse_complex impedance, lnse_model model);

/* Destroys the solver. */
spectrum modes_in(lnse_solver *solver, lnse_complex omega, double m, const double box[4]);

double distance_to(const spectrum *found, lnse_complex k);

/* The largest relative difference, once the first spectrum is multiplied by `scale`. */
double difference(const spectrum *a, double scale, const spectrum *b);

spectrum lined_modes(const lnse_flow *flow, lnse_geometry geometry, lnse_model model);

#endif
