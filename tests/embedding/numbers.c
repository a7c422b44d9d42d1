/* Prints numbers that every language must agree on. This is compiled as C and as C++. */
#include <lnse/lnse.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __cplusplus
#define COMPLEX(re, im) std::complex<double>(re, im)
#else
#include <complex.h>
#define COMPLEX(re, im) ((re) + I * (im))
#endif

static lnse_report *report;

static void check(lnse_status status)
{
    if (status != LNSE_OK) {
        fprintf(stderr, "%s\n", lnse_report_message(report));
        abort();
    }
}

static void print(lnse_complex z)
{
    double parts[2];
    memcpy(parts, &z, sizeof parts);
    printf("%.17g %.17g\n", parts[0], parts[1]);
}

/* The products are exact, so that no language rounds differently. */
static int impedance(lnse_complex omega, lnse_complex k, double m, lnse_complex *z, void *context)
{
    *z = (*(double *)context + m / 16 + COMPLEX(0, 0.03125) * omega) + 0.0078125 * k;
    return 0;
}

static void print_effective_impedances(const lnse_duct *duct)
{
    const lnse_complex ks[3] = {COMPLEX(5, -1), COMPLEX(-18, 0.5), COMPLEX(0, 2)};
    lnse_complex effectives[3];
    lnse_layer *layer = NULL;
    check(lnse_layer_create(duct, LNSE_WALL_OUTER, LNSE_MODEL_HF, &layer, report));
    check(lnse_layer_effective_impedances(layer, COMPLEX(10, -0.5), 3, ks, 2, COMPLEX(1.5, 0.25),
                                          effectives, NULL, report));
    for (size_t i = 0; i < 3; i++) {
        print(effectives[i]);
    }
    lnse_layer_destroy(layer);
}

static void print_modes(const lnse_duct *duct)
{
    const double box[4] = {-25, 10, -5, 5};
    lnse_solver *solver = NULL;
    lnse_finder *finder = NULL;
    lnse_modes *modes = NULL;
    check(lnse_solver_create(duct, LNSE_MODEL_LNSE, &solver, report));
    check(lnse_finder_create(&finder, report));
    check(lnse_finder_set_box(finder, box, report));
    check(lnse_finder_set_kind(finder, LNSE_KIND_CUT_OFF, 0, report));
    check(lnse_find_wavenumbers(solver, finder, 10, 2, &modes, report));
    for (size_t i = 0; i < lnse_modes_count(modes); i++) {
        lnse_complex k = 0;
        check(lnse_modes_value(modes, i, NULL, &k, NULL, report));
        print(k);
    }
    lnse_modes_destroy(modes);
    lnse_finder_destroy(finder);
    lnse_solver_destroy(solver);
}

static void print_scattering(const lnse_duct *duct, lnse_liner *liner)
{
    lnse_solver *solver = NULL;
    lnse_plan *plan = NULL;
    lnse_segments *segments = NULL;
    lnse_scattering *scattering = NULL;
    lnse_complex entry = 0;
    check(lnse_solver_create(duct, LNSE_MODEL_MYERS, &solver, report));
    check(lnse_plan_create(solver, 10, 2, 0, 0, &plan, report));
    check(lnse_liner_set_constant(liner, COMPLEX(1.5, 0.25), report));
    check(lnse_segments_create(&segments, report));
    check(lnse_segments_add(segments, 1, liner, NULL, report));
    check(lnse_scattering_create(plan, segments, LNSE_INSTABILITY_DAMP, &scattering, report));
    check(lnse_scattering_entry(scattering, LNSE_DIRECTION_UPSTREAM, 0, LNSE_DIRECTION_DOWNSTREAM,
                                2, LNSE_NORMALISATION_POWER, &entry, NULL, report));
    print(entry);
    check(lnse_solver_cremer(solver, LNSE_WALL_OUTER, 10, 2, LNSE_DIRECTION_UPSTREAM, 1, &entry,
                             NULL, NULL, report));
    print(entry);
    lnse_source *source = NULL;
    check(lnse_source_create(LNSE_DIRECTION_UPSTREAM, &source, report));
    check(lnse_scattering_gradient(scattering, source, 1, &entry, NULL, report));
    print(entry);
    lnse_source_destroy(source);
    lnse_two_port *port = NULL;
    check(lnse_two_port_create(solver, 10, 2, 0, &port, report));
    check(lnse_two_port_pole(port, LNSE_WALL_OUTER, LNSE_COEFFICIENT_D, 1, NULL, &entry, NULL,
                             report));
    print(entry);
    lnse_two_port_destroy(port);
    lnse_scattering_destroy(scattering);
    lnse_segments_destroy(segments);
    lnse_plan_destroy(plan);
    lnse_solver_destroy(solver);
}

static void print_stack(void)
{
    lnse_units *units = NULL;
    lnse_stack *stack = NULL;
    lnse_liner *liner = NULL;
    lnse_complex z = 0;
    check(lnse_units_create(&units, report));
    check(lnse_units_set_si(units, 1, 288, 101325, report));
    check(lnse_stack_create(&stack, report));
    check(lnse_stack_add_goodrich(stack, 1e-3, 5e-4, 0.1, report));
    check(lnse_stack_add_miki(stack, 0.02, 1e4, 0.9, report));
    check(lnse_liner_create(units, &liner, report));
    check(lnse_liner_set_stack(liner, stack, 0.3, 2e-3, report));
    check(lnse_liner_set_level(liner, 150, report));
    check(lnse_liner_impedance(liner, 1e4, 0, 0, &z, report));
    print(z);
    lnse_liner_destroy(liner);
    lnse_stack_destroy(stack);
    lnse_units_destroy(units);
}

int main(void)
{
    double resistance = 1.5;
    lnse_flow *flow = NULL;
    lnse_liner *liner = NULL;
    lnse_duct *duct = NULL;
    check(lnse_report_create(&report));
    check(lnse_flow_create(NULL, &flow, report));
    check(lnse_flow_set_mach(flow, 0.5, report));
    check(lnse_flow_set_reynolds(flow, 1e5, report));
    check(lnse_flow_set_hyperbolic(flow, LNSE_WALL_BOTH, 4e-3, 0.104, report));
    check(lnse_liner_create(NULL, &liner, report));
    check(lnse_liner_set_callback(liner, impedance, &resistance, 1, report));
    check(lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0, flow, &duct, report));
    check(lnse_duct_set_liner(duct, LNSE_WALL_OUTER, liner, report));

    print_effective_impedances(duct);
    print_modes(duct);
    print_scattering(duct, liner);
    print_stack();

    lnse_duct_destroy(duct);
    lnse_liner_destroy(liner);
    lnse_flow_destroy(flow);
    lnse_report_destroy(report);
    return 0;
}
