! Prints the numbers of numbers.c, after checking what is particular to the Fortran module.
module numbers_liner
    use, intrinsic :: iso_c_binding
    implicit none
contains
    function impedance(omega, k, m, z, context) bind(c)
        complex(c_double_complex), value :: omega, k
        real(c_double), value :: m
        complex(c_double_complex), intent(inout) :: z
        type(c_ptr), value :: context
        integer(c_int) :: impedance
        real(c_double), pointer :: resistance
        call c_f_pointer(context, resistance)
        z = (resistance + m / 16 + (0, 0.03125_c_double) * omega) + 0.0078125_c_double * k
        impedance = 0
    end function
end module

program numbers
    use, intrinsic :: iso_c_binding, only: dp => c_double, c_loc
    use numbers_liner, only: impedance
    use visclined
    implicit none
    complex(dp), parameter :: ks(3) = [(5.0_dp, -1.0_dp), (-18.0_dp, 0.5_dp), (0.0_dp, 2.0_dp)]
    real(dp), target :: resistance = 1.5_dp
    type(lnse_report) :: report
    type(lnse_flow) :: flow
    type(lnse_liner) :: liner
    type(lnse_duct) :: duct
    type(lnse_layer) :: layer
    type(lnse_solver) :: solver
    type(lnse_finder) :: finder
    type(lnse_modes) :: modes
    complex(dp) :: effectives(3), k
    integer :: i, found

    call check(lnse_report_create(report))
    call check(lnse_flow_create(flow=flow))
    call check_errors_and_text()
    call check(lnse_flow_set_mach(flow, 0.5_dp, report))
    call check(lnse_flow_set_reynolds(flow, 1e5_dp, report))
    call check(lnse_flow_set_hyperbolic(flow, LNSE_WALL_BOTH, 4e-3_dp, 0.104_dp, report))
    call check(lnse_liner_create(liner=liner, report=report))
    call check(lnse_liner_set_callback(liner, impedance, c_loc(resistance), 1, report))
    call check(lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0.0_dp, flow, duct, report))
    call check(lnse_duct_set_liner(duct, LNSE_WALL_OUTER, liner, report))

    call check(lnse_layer_create(duct, LNSE_WALL_OUTER, LNSE_MODEL_HF, layer, report))
    call check(lnse_layer_effective_impedances(layer, (10.0_dp, -0.5_dp), size(ks), ks, 2.0_dp, &
                                               (1.5_dp, 0.25_dp), effectives, report=report))
    print '(2es26.17)', effectives

    call check(lnse_solver_create(duct, LNSE_MODEL_LNSE, solver, report))
    call check(lnse_finder_create(finder, report))
    call check(lnse_finder_set_box(finder, [real(dp) :: -25, 10, -5, 5], report))
    call check(lnse_finder_set_kind(finder, LNSE_KIND_CUT_OFF, 0, report))
    call check(lnse_find_wavenumbers(solver, finder, (10.0_dp, 0.0_dp), 2.0_dp, modes, report))
    call check(lnse_modes_tally(modes, found=found))
    if (found /= lnse_modes_count(modes)) error stop "a count came back wrong"
    do i = 0, found - 1
        call check(lnse_modes_value(modes, i, k=k, report=report))
        print '(2es26.17)', k
    end do

    call print_scattering()
    call print_stack()

    call lnse_modes_destroy(modes)
    call lnse_finder_destroy(finder)
    call lnse_solver_destroy(solver)
    call lnse_layer_destroy(layer)
    call lnse_duct_destroy(duct)
    call lnse_liner_destroy(liner)
    call lnse_flow_destroy(flow)
    call lnse_flow_destroy(flow) ! which is harmless
    call lnse_report_destroy(report)
contains
    subroutine check(status)
        integer, intent(in) :: status
        if (status == LNSE_OK) return
        print '(a)', lnse_report_message(report)
        error stop
    end subroutine

    subroutine print_scattering()
        type(lnse_solver) :: myers
        type(lnse_plan) :: plan
        type(lnse_segments) :: segments
        type(lnse_scattering) :: scattering
        type(lnse_two_port) :: port
        type(lnse_source) :: source
        complex(dp) :: ratio, gradients(1)

        call check(lnse_solver_create(duct, LNSE_MODEL_MYERS, myers, report))
        call check(lnse_plan_create(myers, 10.0_dp, 2.0_dp, 0.0_dp, 0, plan, report))
        call check(lnse_liner_set_constant(liner, (1.5_dp, 0.25_dp), report))
        call check(lnse_segments_create(segments, report))
        call check(lnse_segments_add(segments, 1.0_dp, liner, report=report))
        call check(lnse_scattering_create(plan, segments, LNSE_INSTABILITY_DAMP, scattering, report))
        call check(lnse_scattering_entry(scattering, LNSE_DIRECTION_UPSTREAM, 0, &
                                         LNSE_DIRECTION_DOWNSTREAM, 2, LNSE_NORMALISATION_POWER, &
                                         ratio, report=report))
        print '(2es26.17)', ratio
        call check(lnse_solver_cremer(myers, LNSE_WALL_OUTER, 10.0_dp, 2.0_dp, &
                                      LNSE_DIRECTION_UPSTREAM, 1, ratio, report=report))
        call check(lnse_source_create(LNSE_DIRECTION_UPSTREAM, source, report))
        call check(lnse_scattering_gradient(scattering, source, 1, gradients, report=report))
        print '(2es26.17)', ratio, gradients
        call lnse_source_destroy(source)
        call check(lnse_two_port_create(myers, 10.0_dp, 2.0_dp, 0.0_dp, port, report))
        call check(lnse_two_port_pole(port, LNSE_WALL_OUTER, LNSE_COEFFICIENT_D, 1, &
                                      residue=ratio, report=report))
        print '(2es26.17)', ratio
        call lnse_two_port_destroy(port)
        call lnse_scattering_destroy(scattering)
        call lnse_segments_destroy(segments)
        call lnse_plan_destroy(plan)
        call lnse_solver_destroy(myers)
    end subroutine

    subroutine print_stack()
        type(lnse_units) :: units
        type(lnse_stack) :: stack
        type(lnse_liner) :: built
        complex(dp) :: z

        call check(lnse_units_create(units, report))
        call check(lnse_units_set_si(units, 1.0_dp, 288.0_dp, 101325.0_dp, report))
        call check(lnse_stack_create(stack, report))
        call check(lnse_stack_add_goodrich(stack, 1e-3_dp, 5e-4_dp, 0.1_dp, report))
        call check(lnse_stack_add_miki(stack, 0.02_dp, 1e4_dp, 0.9_dp, report))
        call check(lnse_liner_create(units, built, report))
        call check(lnse_liner_set_stack(built, stack, 0.3_dp, 2e-3_dp, report))
        call check(lnse_liner_set_level(built, 150.0_dp, report))
        call check(lnse_liner_impedance(built, (1e4_dp, 0.0_dp), (0.0_dp, 0.0_dp), 0.0_dp, z, report))
        print '(2es26.17)', z
        call lnse_liner_destroy(built)
        call lnse_stack_destroy(stack)
        call lnse_units_destroy(units)
    end subroutine

    subroutine check_errors_and_text()
        character(len=*), parameter :: text = "f,z" // achar(10) // "1,2" // achar(10) // "3,4"
        character(len=20) :: padded = "z"
        type(lnse_table) :: table
        integer :: column
        real(dp) :: values(2)

        if (lnse_flow_set_mach(flow, 2.0_dp, report) /= LNSE_ERROR_ARGUMENT) error stop "no error"
        if (index(lnse_report_message(report), "mach") == 0) error stop "no message"
        if (lnse_model_name(LNSE_MODEL_HF) /= "hf") error stop "a name came back wrong"
        if (len(lnse_model_name(-1)) /= 0) error stop "NULL is not the empty string"

        call check(lnse_table_parse(len(text), text, LNSE_DECIMAL_POINT, table, report))
        call check(lnse_table_find_column(table, padded, column, report))
        if (lnse_table_find_column(table, "none", column) >= 0) error stop "no error"
        call check(lnse_table_reals(table, column, size(values), values, report))
        if (any(nint(values) /= [2, 4])) error stop "a column came back wrong"
        call lnse_table_destroy(table)
    end subroutine
end program
