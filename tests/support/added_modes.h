/* Default fits of the admittance on seeded ducts, and how many warn of a mode that they add. */
#ifndef LNSE_TESTS_ADDED_MODES_H
#define LNSE_TESTS_ADDED_MODES_H

#include "support/cases.h"

typedef struct {
    size_t warned, inaccurate, poles; /* the last on the outer walls */
} added_tally;

/* The ducts from `first` on take each geometry, and `hf`, `od` and `lnse`, in turn. */
added_tally fit_seeded_ducts(uint64_t first, uint64_t count);

#endif
