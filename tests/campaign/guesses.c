/* The long campaign of which tests/modes/test_refine.c runs a sample. Each case is a far guess and
 * then a near one. It prints each mode that its count does not confirm, and fails if there is any.
 */
#include "support/guesses.h"

typedef struct {
    size_t confirmed, inaccurate, refused, unconfirmed;
} guess_tally;

static guess_outcome try_guess(uint64_t number, const guess_case *c, guess_tally *tally)
{
    const guess_outcome outcome = refine_and_count(c);
    tally->refused += outcome.status < 0;
    tally->confirmed += outcome.confirmed;
    tally->inaccurate += outcome.confirmed && outcome.status == LNSE_INACCURATE;
    if (outcome.status >= 0 && !outcome.confirmed) {
        tally->unconfirmed++;
        printf("%llu: status %d, %.17g%+.17gi is not a mode to within %.2g\n    %s, %s, ",
               (unsigned long long)number, (int)outcome.status, creal(outcome.root),
               cimag(outcome.root), outcome.error, lnse_model_name(c->model),
               c->temporal ? "frequency" : "wavenumber");
        print_duct(&c->duct);
        printf(", m %g, given %.17g, guess %.17g%+.17gi, tolerance %.17g\n", c->m, creal(c->given),
               creal(c->guess), cimag(c->guess), c->tolerance);
    }
    return outcome;
}

int main(int argc, char **argv)
{
    campaign run = campaign_from(argc, argv);
    guess_tally tally = {0};
    for (uint64_t number = 0; campaign_next(&run, &number);) {
        const guess_case far = random_guess_case(number, campaign_model(&run, number));
        const guess_case near = nearer_case(&far, try_guess(number, &far, &tally));
        try_guess(number, &near, &tally);
    }
    printf("%llu guesses: %zu confirmed (%zu flagged as inaccurate), %zu refused, %zu not "
           "confirmed\n",
           2 * (unsigned long long)run.done, tally.confirmed, tally.inaccurate, tally.refused,
           tally.unconfirmed);
    return tally.unconfirmed > 0;
}
