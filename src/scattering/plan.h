/* The plan handle. */
#ifndef VSCL_SCATTERING_PLAN_H
#define VSCL_SCATTERING_PLAN_H

#include "scattering/wall_fit.h"

#include <lnse/plan.h>

#include <stdatomic.h>

/* It never changes once made, so each solution on it shares it. */
struct lnse_plan {
    atomic_size_t owners;
    hard_duct duct;
    hard_modes modes;
    size_t orders; /* of the scattering matrix; `modes` may hold more */
    wall_model model;
};

/* Adds an owner, who gives it up by lnse_plan_destroy. */
lnse_plan *vscl_plan_retain(const lnse_plan *plan);

static inline const lnse_units *plan_units(const lnse_plan *plan)
{
    return &plan->duct.solver->duct.units;
}

/* The caller's value of a nondimensional power of 1. */
double vscl_power_unit(const lnse_plan *plan);

lnse_status vscl_check_direction(const char *name, lnse_direction direction, lnse_report *report);

#endif
