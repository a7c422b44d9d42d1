#include "support/campaign.h"

#include <stdio.h>
#include <time.h>

static bool read_model(const char *name, lnse_model *model)
{
    for (int i = 0; i <= LNSE_MODEL_RESOLVED; i++) {
        if (strcmp(lnse_model_name((lnse_model)i), name) == 0) {
            *model = (lnse_model)i;
            return true;
        }
    }
    return false;
}

static bool read_number(const char *text, uint64_t *number)
{
    char *end = NULL;
    *number = strtoull(text, &end, 10);
    return text[0] >= '0' && text[0] <= '9' && *end == '\0';
}

campaign campaign_from(int argc, char **argv)
{
    campaign c = {.seconds = UINT64_MAX};
    const int at = argc > 2 && strcmp(argv[1], "--seconds") == 0 ? 3 : 1;
    bool valid = argc >= at + 2 && argc <= at + 2 + MOST_NAMED_MODELS &&
                 (at == 1 || read_number(argv[2], &c.seconds)) && read_number(argv[at], &c.first) &&
                 read_number(argv[at + 1], &c.count);
    for (int i = at + 2; i < argc && valid; i++) {
        valid = read_model(argv[i], &c.models[c.model_count++]);
    }
    if (!valid) {
        fprintf(stderr, "usage: %s [--seconds SECONDS] FIRST COUNT [MODEL...]\n", argv[0]);
        exit(2);
    }
    (void)setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    return c;
}

double processor_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

bool campaign_next(campaign *c, uint64_t *number)
{
    if (c->done == c->count || processor_seconds() >= (double)c->seconds) {
        return false;
    }
    *number = c->first + c->done++;
    return true;
}

/* Each of the solved models, which cost a hundred times more, has one case in this many. */
enum { ROUND = 53 };

lnse_model campaign_model(const campaign *c, uint64_t number)
{
    static const lnse_model closed[] = {LNSE_MODEL_UNIFORM, LNSE_MODEL_MYERS,
                                        LNSE_MODEL_MODIFIED_MYERS, LNSE_MODEL_HF};
    static const lnse_model solved[] = {LNSE_MODEL_LNSE, LNSE_MODEL_LEE, LNSE_MODEL_VISCOUS_MYERS,
                                        LNSE_MODEL_OD, LNSE_MODEL_RESOLVED};
    if (c->model_count > 0) {
        return c->models[number % c->model_count];
    }
    return number % ROUND < COUNT_OF(solved) ? solved[number % ROUND]
                                             : closed[number % COUNT_OF(closed)];
}

bool happens(uint64_t *seed, double chance)
{
    return random_uniform(seed, 0.0, 1.0) < chance;
}

static lnse_complex random_impedance(uint64_t *seed)
{
    const double size = random_logarithmic(seed, 0.05, 20.0);
    const double angle = random_uniform(seed, -0.5 * PI, 0.5 * PI);
    if (happens(seed, 0.1)) {
        return happens(seed, 0.5) ? 0.0 : CMPLX(0.0, copysign(size, angle));
    }
    return size * cexp(CMPLX(0.0, angle));
}

test_case random_duct(uint64_t *seed)
{
    test_case duct = {0};
    duct.mach = happens(seed, 0.05) ? 0.0 : random_uniform(seed, 0.0, 0.8);
    duct.mach *= happens(seed, 0.1) ? -1.0 : 1.0;
    duct.delta = random_logarithmic(seed, 1e-4, 5e-2);
    duct.reynolds = random_logarithmic(seed, 1e4, 1e9);
    duct.impedance = random_impedance(seed);
    if (happens(seed, 0.25)) {
        duct.geometry = happens(seed, 0.5) ? LNSE_GEOMETRY_ANNULUS : LNSE_GEOMETRY_CHANNEL;
        duct.hub = duct.geometry == LNSE_GEOMETRY_ANNULUS ? random_uniform(seed, 0.1, 0.7) : 0.0;
        duct.inner_impedance = happens(seed, 0.3) ? duct.impedance : random_impedance(seed);
        duct.delta = fmin(duct.delta, 0.05 * (1.0 - duct.hub));
    }
    return duct;
}

void print_duct(const test_case *d)
{
    printf("geometry %d, hub %.17g, M %.17g, delta %.17g, Re %.17g, Z %.17g%+.17gi, inner "
           "%.17g%+.17gi",
           (int)d->geometry, d->hub, d->mach, d->delta, d->reynolds, creal(d->impedance),
           cimag(d->impedance), creal(d->inner_impedance), cimag(d->inner_impedance));
}
