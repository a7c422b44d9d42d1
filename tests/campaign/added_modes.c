/* The long campaign of which tests/boundary/test_boundary.c runs a sample. It fails unless under 5%
 * of default fits warn of an added mode. */
#include "support/added_modes.h"
#include "support/campaign.h"

int main(int argc, char **argv)
{
    campaign run = campaign_from(argc, argv);
    added_tally tally = {0};
    for (uint64_t number = 0; campaign_next(&run, &number);) {
        const added_tally one = fit_seeded_ducts(number, 1);
        tally.warned += one.warned;
        tally.inaccurate += one.inaccurate;
        tally.poles += one.poles;
    }
    const double count = (double)run.done;
    printf("%.0f ducts, %.1f poles each: %zu warn of an added mode, %zu are inaccurate or "
           "incomplete\n",
           count, (double)tally.poles / count, tally.warned, tally.inaccurate);
    /* A run that the clock cut short may be small, and is allowed three standard deviations. */
    const double allowed = 0.05 * count;
    return (double)tally.warned >= allowed + (run.done < run.count ? 3.0 * sqrt(allowed) : 0.0);
}
