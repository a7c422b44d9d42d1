#include "numerics/roots/polygon.h"
#include "support/testing.h"

static polygon random_polygon(uint64_t *seed, size_t corners)
{
    const lnse_complex centre = random_complex(seed, 1.0);
    polygon shape = {.count = corners};
    for (size_t i = 0; i < corners; i++) {
        const double turn = ((double)i + random_uniform(seed, 0.0, 0.9)) / (double)corners;
        shape.corners[i] = centre + cexp(CMPLX(0.0, 2.0 * PI * turn));
    }
    return shape;
}

TEST(subtraction_leaves_exactly_the_rest)
{
    uint64_t seed = 1;
    for (size_t trial = 0; trial < 200; trial++) {
        const polygon whole = random_polygon(&seed, 3 + trial % 6);
        const polygon hole = random_polygon(&seed, 3 + trial / 6 % 6);
        const polygon common = vscl_polygon_overlap(&whole, &hole);
        polygon_list rest = {0};
        assert_ok(vscl_polygons_add(&rest, &whole, 4, test_report()));
        assert_ok(vscl_polygons_subtract(&rest, &hole, test_report()));
        double area = vscl_polygon_area(&common);
        for (size_t i = 0; i < rest.count; i++) {
            assert_in_range(rest.items[i].count, 3, POLYGON_MAX_CORNERS / 2);
            area += vscl_polygon_area(&rest.items[i]);
        }
        assert_close(area, vscl_polygon_area(&whole), 1e-12);
        for (int i = 0; i < 50; i++) {
            const lnse_complex z = random_complex(&seed, 2.0);
            assert_int_equal(vscl_polygons_hold(&rest, z),
                             vscl_polygon_holds(&whole, z) && !vscl_polygon_holds(&hole, z));
        }
        free(rest.items);
    }
}

TEST(a_line_along_an_edge_cuts_off_no_sliver)
{
    uint64_t seed = 2;
    for (int trial = 0; trial < 100; trial++) {
        const polygon shape = random_polygon(&seed, 5);
        const lnse_complex edge = shape.corners[1] - shape.corners[0];
        const lnse_complex point = shape.corners[0] + 0.3 * edge;
        assert_int_equal(vscl_polygon_clip(&shape, point, edge).count, 5);
        assert_int_equal(vscl_polygon_clip(&shape, point, -edge).count, 0);
    }
}

static double perimeter_of(const polygon *shape)
{
    double length = 0.0;
    for (size_t i = 0; i < shape->count; i++) {
        length += cabs(shape->corners[(i + 1) % shape->count] - shape->corners[i]);
    }
    return length;
}

TEST(the_outline_of_the_pieces_round_a_hole_has_no_inner_edges)
{
    uint64_t seed = 2;
    const polygon whole = vscl_polygon_of_box(box_around(0.0, 3.0));
    for (size_t trial = 0; trial < 100; trial++) {
        const polygon hole = random_polygon(&seed, 3 + trial % 6);
        polygon_list rest = {0};
        segment outline[POLYGON_MAX_CORNERS * POLYGON_MAX_CORNERS];
        assert_ok(vscl_polygons_add(&rest, &whole, 4, test_report()));
        assert_ok(vscl_polygons_subtract(&rest, &hole, test_report()));
        const size_t count = vscl_polygons_outline(rest.count, rest.items, outline);
        double length = 0.0;
        double area = 0.0;
        for (size_t i = 0; i < count; i++) {
            length += cabs(outline[i].to - outline[i].from);
            area += 0.5 * cimag(conj(outline[i].from) * outline[i].to);
        }
        assert_close(length, perimeter_of(&whole) + perimeter_of(&hole), 1e-11);
        assert_close(area, vscl_polygon_area(&whole) - vscl_polygon_area(&hole), 1e-11);
        free(rest.items);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(subtraction_leaves_exactly_the_rest),
        cmocka_unit_test(the_outline_of_the_pieces_round_a_hole_has_no_inner_edges),
        cmocka_unit_test(a_line_along_an_edge_cuts_off_no_sliver),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
