/* The long campaign of which tests/search/test_quarters.c runs a sample. It prints each case that
 * is not perfect, and fails if any is mismatched without being flagged as incomplete. */
#include "support/quarters.h"

static void print_case(uint64_t number, const quartered_case *c, quartered_outcome outcome)
{
    printf("%llu: %zu mismatched, %zu incomplete, %zu inaccurate, %zu undirected, %zu evaluations\n"
           "    %s, %s, ",
           (unsigned long long)number, outcome.mismatched, outcome.incomplete, outcome.inaccurate,
           outcome.undirected, outcome.evaluations, lnse_model_name(c->model),
           c->temporal ? "frequencies" : "wavenumbers");
    print_duct(&c->duct);
    printf(", m %g, given %.17g%+.17gi, box %.17g:%.17g:%.17g:%.17g, split %.17g%+.17gi\n", c->m,
           creal(c->given), cimag(c->given), c->box[0], c->box[1], c->box[2], c->box[3],
           creal(c->split), cimag(c->split));
}

int main(int argc, char **argv)
{
    campaign run = campaign_from(argc, argv);
    quartered_outcome total = {0};
    size_t unflagged = 0;
    for (uint64_t number = 0; campaign_next(&run, &number);) {
        const quartered_case c = random_quartered_case(number, campaign_model(&run, number));
        const quartered_outcome outcome = compare_quarters(&c);
        if (outcome.mismatched + outcome.incomplete + outcome.inaccurate + outcome.undirected > 0) {
            print_case(number, &c, outcome);
        }
        total.modes += outcome.modes;
        total.evaluations += outcome.evaluations;
        total.mismatched += outcome.mismatched > 0;
        total.incomplete += outcome.incomplete > 0;
        total.inaccurate += outcome.inaccurate > 0;
        total.undirected += outcome.undirected;
        unflagged += outcome.mismatched > 0 && outcome.incomplete == 0;
    }
    printf("%llu cases, %zu modes (%zu undirected), %zu evaluations; cases mismatched %zu (%zu not "
           "flagged), incomplete %zu, inaccurate %zu\n",
           (unsigned long long)run.done, total.modes, total.undirected, total.evaluations,
           total.mismatched, unflagged, total.incomplete, total.inaccurate);
    return unflagged > 0;
}
