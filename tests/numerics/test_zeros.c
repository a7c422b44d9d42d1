#include "numerics/roots/zeros.h"
#include "numerics/roots/zeros_cluster.h"
#include "support/testing.h"

enum { MOST = 64 };

/* exp(rate z) times the product of (z - z_j)^order, with noise of a given absolute size. */
typedef struct {
    size_t count;
    zero_point points[MOST];
    lnse_complex rate;
    double noise;
} product;

static lnse_status product_at(lnse_complex z, value_grade grade, const void *context,
                              scaled_value *value, lnse_report *report)
{
    (void)grade;
    (void)report;
    const product *f = context;
    lnse_complex result = cexp(CMPLX(0.0, cimag(f->rate * z)));
    for (size_t j = 0; j < f->count; j++) {
        for (int i = 0; i < abs(f->points[j].order); i++) {
            result *= f->points[j].order > 0 ? z - f->points[j].z : 1.0 / (z - f->points[j].z);
        }
    }
    result += f->noise * cexp(CMPLX(0.0, 1e15 * creal(z) + 3e14 * cimag(z)));
    *value = (scaled_value){result, creal(f->rate * z), f->noise + 1e-14 * cabs(result)};
    return LNSE_OK;
}

static zero_search search_of(const product *f, double resolution)
{
    return (zero_search){.f = {.at = product_at, .context = f, .tolerance = 1e-10, .floor = 0.1},
                         .resolution = resolution,
                         .budget = 200000,
                         .threads = 1};
}

static lnse_status sweep_box(zero_search *search, complex_box box)
{
    const polygon shape = vscl_polygon_of_box(box);
    return vscl_zeros_sweep(search, &shape, 1.0, test_report());
}

static const zero_point *nearest(const zero_search *search, lnse_complex z)
{
    assert_true(search->count > 0);
    const zero_point *best = search->points;
    for (size_t i = 1; i < search->count; i++) {
        best = cabs(search->points[i].z - z) < cabs(best->z - z) ? &search->points[i] : best;
    }
    return best;
}

static void assert_finds(const product *f, complex_box box, double resolution, double tolerance)
{
    zero_search search = search_of(f, resolution);
    assert_ok(sweep_box(&search, box));
    assert_int_equal(search.missing, 0);
    assert_int_equal(search.uncounted.count, 0);
    assert_int_equal(search.count, f->count);
    for (size_t j = 0; j < f->count; j++) {
        const zero_point *found = nearest(&search, f->points[j].z);
        assert_int_equal(found->order, f->points[j].order);
        assert_below(cabs(found->z - f->points[j].z), 3.0 * found->error);
        assert_below(found->error, tolerance);
    }
    vscl_zeros_release(&search);
}

static lnse_status combustor_at(lnse_complex z, value_grade grade, const void *context,
                                scaled_value *value, lnse_report *report)
{
    (void)grade;
    (void)context;
    (void)report;
    const lnse_complex a = z * 0.25 / sqrt(1.4 * 287.0 * 300.0);
    const lnse_complex b = 1.5 * a;
    const lnse_complex flame = 1.0 + 10.0 * cexp(0.005 * times_i(z));
    *value = (scaled_value){2.0 * ccos(a) * ccos(b) - flame * csin(a) * csin(b), 0.0, 1e-13};
    return LNSE_OK;
}

/* From issue 299 of cxroots. */
TEST(finds_the_seven_modes_of_a_combustor)
{
    const lnse_complex zeros[] = {CMPLX(261.045540, -181.036716), CMPLX(904.889245, 343.599454),
                                  CMPLX(1880.005303, 388.327867), CMPLX(2801.720373, 150.680162),
                                  CMPLX(3112.682727, 47.264321),  4362.901997,
                                  CMPLX(4398.645160, 184.305445)};
    const complex_box box = {0.0, 5000.0, -500.0, 500.0};
    zero_search search = search_of(NULL, 0.0);
    search.f.at = combustor_at;
    assert_ok(sweep_box(&search, box));
    size_t inside = 0;
    for (size_t i = 0; i < search.count; i++) {
        inside += box_holds(box, search.points[i].z);
    }
    assert_int_equal(inside, COUNT_OF(zeros));
    for (size_t j = 0; j < COUNT_OF(zeros); j++) {
        assert_below(cabs(nearest(&search, zeros[j])->z - zeros[j]), 1e-6);
    }
    assert_below((double)search.evaluations, 1000.0);
    vscl_zeros_release(&search);
}

TEST(separates_tight_clusters)
{
    const product f = {6,
                       {{3.0, 1, 0},
                        {3.00001, 1, 0},
                        {3.00002, 1, 0},
                        {8.0, 1, 0},
                        {8.00002, 1, 0},
                        {CMPLX(8.0, 0.00001), 1, 0}},
                       0.0,
                       0.0};
    assert_finds(&f, (complex_box){2.0, 9.0, -1.0, 1.0}, 0.0, 1e-9);
    assert_finds(&f, (complex_box){2.0, 9.0, -1.0, 1.0}, 1e-7, 1e-9);
}

TEST(multiple_zeros_have_their_order_and_an_honest_error)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 3000; trial++) {
        product f = {2, {{0.0, 1 + trial % 4, 0}, {0.0, 2, 0}}, 0.0, trial % 3 * 1e-14};
        f.points[0].z = random_complex(&seed, 0.4) - 0.5;
        f.points[1].z = random_complex(&seed, 0.4) + 0.5;
        const double scatter = 20.0 * pow(f.noise, 1.0 / fmax(f.points[0].order, 2.0));
        assert_finds(&f, (complex_box){-1.0, 1.1, -1.0, 1.2}, trial % 2 * 1e-6, 1e-8 + scatter);
    }
}

TEST(finds_random_zeros_among_poles_under_a_fast_exponential)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 300; trial++) {
        product f = {.count = 1 + (size_t)trial % 40, .rate = random_complex(&seed, 30.0)};
        const bool poles = trial % 3 == 0;
        for (size_t j = 0; j < f.count; j++) {
            f.points[j] = (zero_point){random_complex(&seed, 1.0), poles && j % 2 ? -1 : 1, 0.0};
        }
        assert_finds(&f, (complex_box){-1.0, 1.0, -1.0, 1.0}, poles ? 1e-6 : 0.0, 1e-9);
    }
}

TEST(a_pole_does_not_hide_the_zero_next_to_it)
{
    uint64_t seed = 3;
    for (int trial = 0; trial < 200; trial++) {
        product f = {.count = 2 + 2 * ((size_t)trial % 3), .rate = random_complex(&seed, 3.0)};
        for (size_t j = 0; j < f.count; j += 2) {
            const lnse_complex gap = random_logarithmic(&seed, 1e-5, 1e-2) * cexp(CMPLX(0, trial));
            f.points[j] = (zero_point){random_complex(&seed, 0.98), 1, 0.0};
            f.points[j + 1] = (zero_point){f.points[j].z + gap, -1, 0.0};
        }
        assert_finds(&f, (complex_box){-1.0, 1.0, -1.0, 1.0}, 1e-6, 1e-9);
    }
}

TEST(finds_zeros_on_and_next_to_the_edges)
{
    const product f = {4,
                       {{CMPLX(0.3, -1.0), 1, 0},
                        {CMPLX(1.0 - 1e-12, 0.123), 1, 0},
                        {CMPLX(-0.77, 1.0 - 1e-7), 2, 0},
                        {CMPLX(-1.0, 0.4), 1, 0}},
                       2.0,
                       0.0};
    assert_finds(&f, (complex_box){-1.0, 1.0, -1.0, 1.0}, 0.0, 1e-8);
}

static product row_of_zeros(void)
{
    product f = {.count = 30};
    for (size_t j = 0; j < f.count; j++) {
        f.points[j] = (zero_point){CMPLX((double)j, 0.1), 1, 0.0};
    }
    return f;
}

static const complex_box ROW_BOX = {-5.0, 35.0, -8.0, 9.0};

TEST(a_spent_budget_leaves_the_count_and_says_where)
{
    const product f = row_of_zeros();
    zero_search search = search_of(&f, 0.0);
    search.budget = 400;
    assert_ok(sweep_box(&search, ROW_BOX));
    assert_below((double)search.evaluations, 500.0);
    assert_true(search.missing > 0);
    assert_int_equal(search.count + search.missing, f.count);
    for (size_t j = 0; j < f.count; j++) {
        assert_true(vscl_polygons_hold(&search.uncounted, f.points[j].z) ||
                    cabs(nearest(&search, f.points[j].z)->z - f.points[j].z) < 1e-8);
    }
    vscl_zeros_release(&search);
}

static lnse_status branched_at(lnse_complex z, value_grade grade, const void *context,
                               scaled_value *value, lnse_report *report)
{
    TRY(product_at(z, grade, context, value, report));
    value->value *= csqrt(z - CMPLX(-2.0, 5.0));
    return LNSE_OK;
}

TEST(a_branch_cut_is_reported_and_the_rest_is_searched)
{
    const product f = row_of_zeros();
    zero_search search = search_of(&f, 1e-6);
    search.f.at = branched_at;
    assert_ok(sweep_box(&search, ROW_BOX));
    assert_true(vscl_polygons_hold(&search.uncounted, CMPLX(-3.0, 5.0)));
    assert_below((double)search.evaluations, 50000.0);
    for (size_t j = 0; j < f.count; j++) {
        assert_close(nearest(&search, f.points[j].z)->z, f.points[j].z, 1e-9);
    }
    vscl_zeros_release(&search);
}

TEST(a_false_point_is_taken_back)
{
    const product f = {1, {{0.5, 1, 0}}, 1.0, 0.0};
    zero_search search = search_of(&f, 0.0);
    assert_ok(vscl_zeros_add(&search, (zero_point){-0.5, 1, 1e-10}, test_report()));
    assert_ok(sweep_box(&search, (complex_box){-1.0, 1.1, -1.0, 1.1}));
    assert_int_equal(search.count, 1);
    assert_close(search.points[0].z, 0.5, 1e-10);
    vscl_zeros_release(&search);
}

static lnse_status sweep_row(void *context)
{
    zero_search search = search_of(context, 0.0);
    const lnse_status status = sweep_box(&search, ROW_BOX);
    vscl_zeros_release(&search);
    return status;
}

/* It is z - 1 up to Re z = 1/2, and has no zero: beyond that it is the value of the context. */
static lnse_status broken_at(lnse_complex z, value_grade grade, const void *context,
                             scaled_value *value, lnse_report *report)
{
    (void)grade;
    (void)report;
    *value = creal(z) < 0.5 ? (scaled_value){z - 1.0, 0.0, 1e-15} : *(const scaled_value *)context;
    return LNSE_OK;
}

TEST(a_value_that_is_small_or_all_error_is_no_zero)
{
    static const scaled_value beyond[] = {
        {1e-13, 0.0, 1e-28}, {1e-9, 0.0, 1e-8}, {0.01, 0.0, 0.02}, {1.0, 0.0, 10.0}};
    const polish_request request = {.stride = 2.0, .range = 10.0, .most_steps = 60};
    for (size_t i = 0; i < COUNT_OF(beyond); i++) {
        const meromorphic f = {
            .at = broken_at, .context = &beyond[i], .tolerance = 1e-8, .floor = 0.1};
        zero_point point;
        size_t evaluations = 0;
        assert_ok(vscl_zeros_polish_confirmed(&f, request, &point, &evaluations, test_report()));
        assert_int_equal(point.order, 0);
    }
}

TEST(each_allocation_may_fail)
{
    product f = row_of_zeros();
    assert_true(fail_each_allocation(sweep_row, &f) >= 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_the_seven_modes_of_a_combustor),
        cmocka_unit_test(separates_tight_clusters),
        cmocka_unit_test(multiple_zeros_have_their_order_and_an_honest_error),
        cmocka_unit_test(finds_random_zeros_among_poles_under_a_fast_exponential),
        cmocka_unit_test(a_pole_does_not_hide_the_zero_next_to_it),
        cmocka_unit_test(finds_zeros_on_and_next_to_the_edges),
        cmocka_unit_test(a_spent_budget_leaves_the_count_and_says_where),
        cmocka_unit_test(a_branch_cut_is_reported_and_the_rest_is_searched),
        cmocka_unit_test(a_false_point_is_taken_back),
        cmocka_unit_test(a_value_that_is_small_or_all_error_is_no_zero),
        cmocka_unit_test(each_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
