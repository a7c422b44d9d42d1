/* What the tests of liners share. */
#ifndef LNSE_TESTS_LINERS_H
#define LNSE_TESTS_LINERS_H

#include "liner/liner.h"
#include "support/testing.h"

static inline lnse_liner *new_liner(const lnse_units *units)
{
    lnse_liner *liner = NULL;
    lnse_report_clear(test_report());
    assert_ok(lnse_liner_create(units, &liner, test_report()));
    return liner;
}

/* Air at 20 C, in a duct of 0.3 m, with frequencies in Hz. */
static inline lnse_liner *new_si_liner(lnse_impedance_unit unit, lnse_convention convention)
{
    lnse_units units = vscl_units_or_default(NULL);
    assert_ok(lnse_units_set_si(&units, 0.3, 293.15, 101325.0, test_report()));
    assert_ok(lnse_units_set_frequency_unit(&units, LNSE_FREQUENCY_HERTZ, test_report()));
    assert_ok(lnse_units_set_impedance_unit(&units, unit, test_report()));
    assert_ok(lnse_units_set_convention(&units, convention, test_report()));
    return new_liner(&units);
}

static inline lnse_status try_impedance(const lnse_liner *liner, lnse_complex omega)
{
    lnse_complex z = 0.0;
    return lnse_liner_impedance(liner, omega, 0.0, 0.0, &z, test_report());
}

static inline lnse_complex impedance_at(const lnse_liner *liner, lnse_complex omega)
{
    lnse_complex z = NAN;
    assert_ok(lnse_liner_impedance(liner, omega, 0.0, 0.0, &z, test_report()));
    return z;
}

static inline lnse_status set_gfit_perforate(lnse_liner *liner, double mach, double displacement)
{
    return lnse_liner_set_perforate(liner, 38.1e-3, 1.21e-3, 0.61e-3, 0.063, mach, displacement,
                                    test_report());
}

static inline lnse_stack *new_stack(void)
{
    lnse_stack *stack = NULL;
    assert_ok(lnse_stack_create(&stack, test_report()));
    return stack;
}

/* In the units of new_si_liner, over rho c. It frees the stack. */
static inline lnse_liner *liner_of(lnse_stack *stack, double mach, double displacement)
{
    lnse_liner *liner = new_si_liner(LNSE_IMPEDANCE_RHO_C, LNSE_CONVENTION_PLUS);
    assert_ok(lnse_liner_set_stack(liner, stack, mach, displacement, test_report()));
    lnse_stack_destroy(stack);
    return liner;
}

static inline bool warned(lnse_warning kind)
{
    return lnse_report_has_warning(test_report(), kind) == 1;
}

#endif
