/* Seeded random guesses, each refined and then checked by a count in a small box. */
#ifndef LNSE_TESTS_GUESSES_H
#define LNSE_TESTS_GUESSES_H

#include "support/campaign.h"
#include "support/mode_lists.h"

typedef struct {
    test_case duct;
    lnse_model model;
    double tolerance;
    bool temporal;      /* the guess is a frequency */
    lnse_complex given; /* the frequency, or else the wavenumber */
    double m;
    lnse_complex guess;
    lnse_complex miss; /* of a near guess, relative to the mode */
} guess_case;

typedef struct {
    lnse_status status;
    lnse_complex root;
    double error;   /* absolute */
    bool confirmed; /* a box that reaches as far as the error holds the mode's multiplicity */
} guess_outcome;

/* Over abs(M) 1e-3 to 0.8, tolerances 1e-11 to 1e-3 and a given omega or k of 1e-3 to 100. The
 * guess lies anywhere among the sound, or among the waves that go with the flow. */
guess_case random_guess_case(uint64_t number, lnse_model model);

guess_outcome refine_and_count(const guess_case *c);

/* The case with a guess that is near to the mode that it gave, or else to its own guess. */
guess_case nearer_case(const guess_case *c, guess_outcome outcome);

#endif
