/* Seeded random searches, each checked against the searches of its four quarters. */
#ifndef LNSE_TESTS_QUARTERS_H
#define LNSE_TESTS_QUARTERS_H

#include "support/campaign.h"
#include "support/mode_lists.h"

typedef struct {
    test_case duct;
    lnse_model model;
    bool temporal;      /* the box is one of frequencies */
    lnse_complex given; /* the frequency, or else the wavenumber */
    double m;
    double box[4];
    lnse_complex split; /* where the quarters meet */
} quartered_case;

typedef struct {
    size_t modes, evaluations;     /* of the whole box */
    size_t incomplete, inaccurate; /* searches, of the five */
    size_t mismatched;             /* modes that are not in the whole and in a quarter alike */
    size_t undirected;
} quartered_outcome;

/* Over omega 0.5 to 150, m 0 to 120, M 0 to 0.8, delta 1e-4 to 5e-2, Re 1e4 to 1e9 and the right
 * half-plane of Z. Most are wavenumbers at a real frequency in a cylinder. */
quartered_case random_quartered_case(uint64_t number, lnse_model model);

quartered_outcome compare_quarters(const quartered_case *c);

#endif
