/* The long campaign of which tests/boundary/test_boundary.c runs a sample:
 *
 *     campaign_added_modes FIRST COUNT
 *
 * fails unless under 5% of default fits warn of an added mode. */
#include "support/added_modes.h"

int main(int argc, char **argv)
{
    if (argc != 3) {
        fprintf(stderr, "usage: campaign_added_modes FIRST COUNT\n");
        return 2;
    }
    const size_t count = strtoul(argv[2], NULL, 10);
    const added_tally tally = fit_seeded_ducts(strtoull(argv[1], NULL, 10), count);
    printf("%zu ducts, %.1f poles each: %zu warn of an added mode, %zu are inaccurate or "
           "incomplete\n",
           count, (double)tally.poles / (double)count, tally.warned, tally.inaccurate);
    return 20 * tally.warned >= count;
}
