/* The solver handle. */
#ifndef VSCL_DISPERSION_SOLVER_H
#define VSCL_DISPERSION_SOLVER_H

#include "base/parallel.h"
#include "base/progress.h"
#include "duct/duct.h"
#include "duct/model.h"

#include <lnse/layer.h>
#include <lnse/solver.h>

typedef struct {
    double tolerance;
    lnse_method method;
    size_t grid_points;
    double grid_stretching;
    bool unconfirmed; /* see `dispersion`; only private copies have it */
    int threads;
    lnse_simd simd;
    lnse_progress_callback progress;
    void *progress_context;
} solver_settings;

struct lnse_solver {
    lnse_duct duct;
    lnse_model model; /* the one that is solved: `lnse` in an inviscid gas is `lee` */
    solver_settings settings;
    lnse_layer *layers[2]; /* for the models that have a layer matrix */
    struct element_rules *rules;
};

/* A solver for another duct or model, with the settings of `like`. */
lnse_status vscl_solver_create_like(const lnse_solver *like, const lnse_duct *duct,
                                    lnse_model model, lnse_solver **solver, lnse_report *report);

/* Tells the caller's callback; LNSE_ERROR_CANCELLED if it asks to stop. */
lnse_status vscl_solver_progress(const lnse_solver *solver, double fraction, lnse_report *report);

/* vscl_parallel_for on the solver's threads, for items that each take some evaluations of D. */
lnse_status vscl_solver_for(const lnse_solver *solver, size_t count, parallel_task task,
                            void *context, progress_share progress, lnse_report *report);

/* Warns if a wave that is about to be returned is outside the model's range. */
void vscl_solver_check_validity(const lnse_solver *solver, wave w, lnse_report *report);

/* Refuses liners that have no value at complex frequency, and warns of doubtful ones and models. */
lnse_status vscl_stability_check(const lnse_solver *solver, lnse_report *report);

#endif
