/* The long campaign of which tests/search/test_quarters.c runs a sample:
 *
 *     campaign_quarters FIRST COUNT MODEL...
 *
 * takes the models in turn, prints each case that is not perfect, and fails if any is wrong. */
#include "support/quarters.h"

static lnse_model model_named(const char *name)
{
    int model = 0;
    while (model < LNSE_MODEL_RESOLVED && strcmp(lnse_model_name((lnse_model)model), name) != 0) {
        model++;
    }
    assert_string_equal(lnse_model_name((lnse_model)model), name);
    return (lnse_model)model;
}

static void print_case(uint64_t number, const quartered_case *c, quartered_outcome outcome)
{
    const test_case *d = &c->duct;
    printf("%llu: %zu mismatched, %zu incomplete, %zu inaccurate, %zu undirected, %zu evaluations\n"
           "    %s, %s, geometry %d, hub %.17g, M %.17g, delta %.17g, Re %.17g, m %g, given "
           "%.17g%+.17gi, Z %.17g%+.17gi, inner %.17g%+.17gi, box %.17g:%.17g:%.17g:%.17g, split "
           "%.17g%+.17gi\n",
           (unsigned long long)number, outcome.mismatched, outcome.incomplete, outcome.inaccurate,
           outcome.undirected, outcome.evaluations, lnse_model_name(c->model),
           c->temporal ? "frequencies" : "wavenumbers", (int)d->geometry, d->hub, d->mach, d->delta,
           d->reynolds, c->m, creal(c->given), cimag(c->given), creal(d->impedance),
           cimag(d->impedance), creal(d->inner_impedance), cimag(d->inner_impedance), c->box[0],
           c->box[1], c->box[2], c->box[3], creal(c->split), cimag(c->split));
    (void)fflush(stdout);
}

int main(int argc, char **argv)
{
    if (argc < 4) {
        fprintf(stderr, "usage: campaign_quarters FIRST COUNT MODEL...\n");
        return 2;
    }
    const uint64_t first = strtoull(argv[1], NULL, 10);
    const uint64_t count = strtoull(argv[2], NULL, 10);
    quartered_outcome total = {0};
    for (uint64_t number = first; number < first + count; number++) {
        const quartered_case c =
            random_quartered_case(number, model_named(argv[3 + number % (uint64_t)(argc - 3)]));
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
    }
    printf("%llu cases, %zu modes (%zu undirected), %zu evaluations; cases mismatched %zu, "
           "incomplete %zu, inaccurate %zu\n",
           (unsigned long long)count, total.modes, total.undirected, total.evaluations,
           total.mismatched, total.incomplete, total.inaccurate);
    return total.mismatched + total.incomplete > 0;
}
