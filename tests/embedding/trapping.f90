! A search from a host that is built with -ffpe-trap=invalid,zero,overflow.
program trapping
    use, intrinsic :: iso_c_binding, only: dp => c_double
    use visclined
    implicit none
    type(lnse_flow) :: flow
    type(lnse_liner) :: liner
    type(lnse_duct) :: duct
    type(lnse_solver) :: solver
    type(lnse_modes) :: modes
    integer :: status

    status = lnse_flow_create(flow=flow)
    status = lnse_flow_set_mach(flow, 0.5_dp)
    status = lnse_flow_set_reynolds(flow, 1e5_dp)
    status = lnse_flow_set_hyperbolic(flow, LNSE_WALL_OUTER, 4e-3_dp, 0.104_dp)
    status = lnse_liner_create(liner=liner)
    status = lnse_liner_set_constant(liner, (1.6_dp, 0.2_dp))
    status = lnse_duct_create(LNSE_GEOMETRY_CYLINDER, 0.0_dp, flow, duct)
    status = lnse_duct_set_liner(duct, LNSE_WALL_OUTER, liner)
    status = lnse_solver_create(duct, LNSE_MODEL_LNSE, solver)
    status = lnse_find_wavenumbers(solver, omega=(10.0_dp, 0.0_dp), m=2.0_dp, modes=modes)
    print "(a, i0, a, i0)", "status ", status, ", modes ", lnse_modes_count(modes)
    stop
end program
