! The transmission loss of a lined intake at 1600 Hz, for sound that travels against the flow.
program loss
    use, intrinsic :: iso_c_binding, only: dp => c_double
    use visclined
    implicit none
    type(lnse_report) :: report
    type(lnse_units) :: units
    type(lnse_flow) :: flow
    type(lnse_duct) :: duct
    type(lnse_solver) :: solver
    type(lnse_plan) :: plan
    type(lnse_liner) :: liner
    type(lnse_segments) :: segments
    type(lnse_source) :: source
    type(lnse_scattering) :: scattering
    real(dp) :: decibels, error
    integer :: i

    call check(lnse_report_create(report))
    call check(lnse_units_create(units, report))
    ! The radius in m, the temperature in K and the pressure in Pa.
    call check(lnse_units_set_si(units, 1.0_dp, 288.15_dp, 101325.0_dp, report))
    call check(lnse_units_set_frequency_unit(units, LNSE_FREQUENCY_HERTZ, report))
    call check(lnse_flow_create(units, flow, report))
    call check(lnse_flow_set_mach(flow, 0.5_dp, report))
    ! A tanh layer with delta = 5 mm and the paper's warm wall, the program's default. For a
    ! turbulent one, call lnse_flow_set_wall_law(flow, LNSE_WALL_OUTER, 0.0_dp, thickness, report).
    call check(lnse_flow_set_hyperbolic(flow, LNSE_WALL_OUTER, 0.005_dp, 0.104_dp, report))
    call check(lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0.0_dp, flow, duct, report))
    call check(lnse_solver_create(duct, LNSE_MODEL_LNSE, solver, report))

    ! One plan, for m = 12 with the default tolerance and no cut-off modes, serves any liner.
    call check(lnse_plan_create(solver, 1600.0_dp, 12.0_dp, 0.0_dp, 0, plan, report))
    call check(lnse_liner_create(units, liner, report))
    ! Z over rho c, for exp(+i omega t). lnse_liner_set_stack takes sheets and cavities instead.
    call check(lnse_liner_set_constant(liner, (2.0_dp, -1.0_dp), report))
    call check(lnse_segments_create(segments, report))
    call check(lnse_segments_add(segments, 0.8_dp, outer=liner, report=report))
    call check(lnse_scattering_create(plan, segments, LNSE_INSTABILITY_DAMP, scattering, report))

    call check(lnse_source_create(LNSE_DIRECTION_UPSTREAM, source, report))
    ! Radial order 0 alone. Without this call every cut-on order has the same power.
    call check(lnse_source_set_mode(source, 0, report))
    call check(lnse_scattering_loss(scattering, source, decibels, error, report))
    print '(a, f7.4, a, es8.1)', "loss in dB:", decibels, ", error:", error

    ! The library prints nothing. Its warnings, as of a growing wave, gather in the report.
    do i = 0, lnse_report_warning_count(report) - 1
        print '(2a)', "warning: ", lnse_report_warning(report, i)
    end do

    call lnse_scattering_destroy(scattering)
    call lnse_source_destroy(source)
    call lnse_segments_destroy(segments)
    call lnse_liner_destroy(liner)
    call lnse_plan_destroy(plan)
    call lnse_solver_destroy(solver)
    call lnse_duct_destroy(duct)
    call lnse_flow_destroy(flow)
    call lnse_units_destroy(units)
    call lnse_report_destroy(report)
contains
    subroutine check(status)
        integer, intent(in) :: status
        if (status == LNSE_OK) return
        print '(a)', lnse_report_message(report)
        error stop
    end subroutine
end program
