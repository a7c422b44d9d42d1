#include "support/quarters.h"

quartered_case random_quartered_case(uint64_t number, lnse_model model)
{
    uint64_t seed = 1000003 * number + 17;
    quartered_case c = {.duct = random_duct(&seed), .model = model};
    const double given = random_logarithmic(&seed, 0.5, 150.0);
    c.m = floor(random_logarithmic(&seed, 1.0, 122.0)) - 1.0;
    c.temporal = happens(&seed, 0.15);
    c.given = happens(&seed, 0.1) ? CMPLX(given, -random_uniform(&seed, 0.0, 0.5) * given) : given;
    /* Wide enough to span the cuts, and high enough to hold some cut-off modes. */
    const double mach = fabs(c.duct.mach);
    const double wide = c.temporal ? 1.5 * given + c.m + 10.0
                                   : given * fmax(1.0 / (1.0 - mach), 1.0 / fmax(mach, 0.2)) + 5.0;
    const double high = c.temporal ? 0.3 * given + 3.0 : 0.5 * given + c.m + 15.0;
    for (int i = 0; i < 4; i++) {
        c.box[i] =
            (i < 2 ? wide : high) * (i % 2 == 0 ? -1.0 : 1.0) * random_uniform(&seed, 0.3, 2.0);
    }
    const double across = random_uniform(&seed, c.box[0], c.box[1]);
    const double up = random_uniform(&seed, c.box[2], c.box[3]);
    c.split = CMPLX(across, happens(&seed, 0.2) ? 0.0 : up);
    return c;
}

static lnse_modes *search(const quartered_case *c, const lnse_solver *solver, const double box[4],
                          quartered_outcome *outcome)
{
    lnse_finder *finder = finder_of(box);
    lnse_modes *modes = NULL;
    const lnse_status status = (c->temporal ? lnse_find_frequencies : lnse_find_wavenumbers)(
        solver, finder, c->given, c->m, &modes, test_report());
    if (status < 0) {
        assert_ok(status);
    }
    outcome->incomplete += status == LNSE_INCOMPLETE;
    outcome->inaccurate += status == LNSE_INACCURATE;
    lnse_finder_destroy(finder);
    return modes;
}

/* The nearest mode of a list that is this one within the errors of both, and is not used up. */
static size_t partner_of(mode_facts mode, const lnse_modes *others, const int used[], bool temporal)
{
    const double size =
        fmax(cabs(temporal ? mode.omega : mode.k), 0.01 * cabs(temporal ? mode.k : mode.omega));
    size_t partner = SIZE_MAX;
    double nearest = INFINITY;
    for (size_t i = 0; i < lnse_modes_count(others); i++) {
        const mode_facts other = mode_at(others, i);
        const double distance = cabs(other.k - mode.k) + cabs(other.omega - mode.omega);
        if (used[i] < other.multiplicity && distance < nearest &&
            distance <= size * (2e-8 + 2.0 * (mode.error + other.error))) {
            partner = i;
            nearest = distance;
        }
    }
    return partner;
}

static int *zero_for_each(const lnse_modes *modes)
{
    int *counts = calloc(lnse_modes_count(modes) + 1, sizeof *counts);
    assert_non_null(counts);
    return counts;
}

/* Pairs the modes of a quarter one to one with those of the whole, and adds those to `found`.
 * Returns how many have no partner. */
static size_t pair_modes(const lnse_modes *part, const lnse_modes *whole, bool temporal,
                         int found[])
{
    int *used = zero_for_each(whole);
    size_t unpaired = 0;
    for (size_t i = 0; i < lnse_modes_count(part); i++) {
        const mode_facts mode = mode_at(part, i);
        for (int j = 0; j < mode.multiplicity; j++) {
            const size_t partner = partner_of(mode, whole, used, temporal);
            if (partner == SIZE_MAX) {
                unpaired++;
            } else {
                used[partner]++;
                found[partner]++;
            }
        }
    }
    free(used);
    return unpaired;
}

quartered_outcome compare_quarters(const quartered_case *c)
{
    quartered_outcome outcome = {0};
    lnse_solver *solver = case_solver(c->duct, c->model);
    lnse_modes *whole = search(c, solver, c->box, &outcome);
    assert_ok(lnse_modes_tally(whole, NULL, &outcome.modes, &outcome.evaluations, test_report()));
    for (size_t i = 0; i < lnse_modes_count(whole); i++) {
        outcome.undirected += mode_at(whole, i).direction == LNSE_DIRECTION_UNKNOWN && !c->temporal;
    }
    int *found = zero_for_each(whole);
    for (int quarter = 0; quarter < 4; quarter++) {
        double box[4] = {c->box[0], c->box[1], c->box[2], c->box[3]};
        box[quarter % 2] = creal(c->split);
        box[2 + quarter / 2] = cimag(c->split);
        lnse_modes *part = search(c, solver, box, &outcome);
        outcome.mismatched += pair_modes(part, whole, c->temporal, found);
        lnse_modes_destroy(part);
    }
    /* A mode within its error of an edge may be in the quarter on either side, or in both. */
    for (size_t i = 0; i < lnse_modes_count(whole); i++) {
        outcome.mismatched += found[i] < mode_at(whole, i).multiplicity;
    }
    free(found);
    lnse_modes_destroy(whole);
    lnse_solver_destroy(solver);
    return outcome;
}
