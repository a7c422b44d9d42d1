/* What the long random checks in tests/campaign share: their command line, and random ducts.
 *
 *     campaign_NAME [--seconds SECONDS] FIRST COUNT [MODEL...]
 *
 * runs COUNT cases from number FIRST on, or as many as fit in that processor time. A case's number
 * is its seed. */
#ifndef LNSE_TESTS_CAMPAIGN_H
#define LNSE_TESTS_CAMPAIGN_H

#include "support/cases.h"

enum { MOST_NAMED_MODELS = 32 };

typedef struct {
    uint64_t first, count, seconds, done;
    size_t model_count;
    lnse_model models[MOST_NAMED_MODELS];
} campaign;

/* Exits with 2 on a bad command line. */
campaign campaign_from(int argc, char **argv);

/* False once the cases or the time are spent. */
bool campaign_next(campaign *c, uint64_t *number);

/* The named models in turn; if none is named, all of them, and the closed forms most often. */
lnse_model campaign_model(const campaign *c, uint64_t number);

double processor_seconds(void);

bool happens(uint64_t *seed, double chance);

/* Over M 0 to 0.8, delta 1e-4 to 5e-2, Re 1e4 to 1e9 and the right half-plane of Z. Most are
 * cylinders. */
test_case random_duct(uint64_t *seed);

void print_duct(const test_case *duct);

#endif
