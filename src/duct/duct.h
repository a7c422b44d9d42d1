/* The duct handle. */
#ifndef VSCL_DUCT_DUCT_H
#define VSCL_DUCT_DUCT_H

#include "base/units.h"
#include "duct/section.h"
#include "flow/flow.h"
#include "liner/liner.h"

/* A value that is copied by assignment followed by vscl_duct_retain. */
struct lnse_duct {
    lnse_units units;
    lnse_flow flow; /* kept so that a parameter can be varied and the duct planned again */
    duct_section section;
    duct_section sublayered; /* with its power laws joined to viscous sublayers; or no profiles */
    lnse_liner liners[2];
};

void vscl_duct_retain(const lnse_duct *duct);
void vscl_duct_release(const lnse_duct *duct);

/* The duct as a model sees it: a viscous one takes the sublayers. The copy owns nothing. */
lnse_duct vscl_duct_for_model(const lnse_duct *duct, lnse_model model);

/* The liner as the duct would hold it, if their units agree. The copy owns nothing. */
lnse_status vscl_duct_adopt_liner(const lnse_duct *duct, const lnse_liner *liner,
                                  lnse_liner *adopted, lnse_report *report);

/* Refuses LNSE_WALL_BOTH, and the inner wall of a cylinder. */
lnse_status vscl_duct_check_wall(const lnse_duct *duct, lnse_wall wall, lnse_report *report);

typedef enum { DUCT_MACH, DUCT_REYNOLDS, DUCT_THICKNESS } duct_parameter;

/* Plans a copy of the duct, to be released by vscl_duct_release, with another centreline Mach
 * number, Reynolds number (infinite for an inviscid gas) or nondimensional nominal thickness.
 * Only the thickness heeds `wall`; LNSE_WALL_BOTH leaves out a wall that has no layer. */
lnse_status vscl_duct_vary(const lnse_duct *duct, duct_parameter parameter, lnse_wall wall,
                           double value, lnse_duct *varied, lnse_report *report);

/* Checks the caller's radii, with some slack for rounding. */
lnse_status vscl_duct_check_radii(const lnse_duct *duct, size_t count, const double radii[],
                                  lnse_report *report);

/* Checks the caller's omega (finite, not 0), k and m (whole in a round duct), with the limits on
 * their size, and converts them. */
lnse_status vscl_duct_wave(const lnse_duct *duct, lnse_complex omega, lnse_complex k, double m,
                           wave *w, lnse_report *report);

#endif
