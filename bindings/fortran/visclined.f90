! Written from the headers by `./dev generate`. Do not edit.
!
! libvisclined for Fortran 2008. Names and arguments are those of C, and indices are
! from 0. What may be NULL in C is optional here.
module visclined
    use, intrinsic :: iso_c_binding
    implicit none
    private

    public :: lnse_report
    public :: lnse_modes
    public :: lnse_table
    public :: lnse_units
    public :: lnse_flow
    public :: lnse_liner
    public :: lnse_duct
    public :: lnse_stack
    public :: lnse_layer
    public :: lnse_solver
    public :: lnse_boundary
    public :: lnse_waves
    public :: lnse_finder
    public :: lnse_plan
    public :: lnse_tracks
    public :: lnse_two_port
    public :: lnse_segments
    public :: lnse_source
    public :: lnse_scattering
    public :: lnse_growth
    public :: lnse_pinches
    public :: lnse_thresholds
    public :: lnse_measurement
    public :: lnse_eduction
    public :: lnse_profile_callback
    public :: lnse_viscosity_callback
    public :: lnse_impedance_callback
    public :: lnse_progress_callback
    public :: lnse_version
    public :: lnse_get_simd_best
    public :: lnse_model_name
    public :: lnse_report_create
    public :: lnse_report_destroy
    public :: lnse_report_clear
    public :: lnse_report_message
    public :: lnse_report_warning_count
    public :: lnse_report_warning
    public :: lnse_report_has_warning
    public :: lnse_report_warning_is
    public :: lnse_status_text
    public :: lnse_modes_destroy
    public :: lnse_modes_count
    public :: lnse_modes_value
    public :: lnse_modes_class
    public :: lnse_modes_attenuation
    public :: lnse_modes_group_velocity
    public :: lnse_modes_sensitivity
    public :: lnse_modes_tally
    public :: lnse_modes_region
    public :: lnse_modes_left_out_count
    public :: lnse_modes_left_out
    public :: lnse_table_read
    public :: lnse_table_parse
    public :: lnse_table_destroy
    public :: lnse_table_row_count
    public :: lnse_table_column_count
    public :: lnse_table_column_name
    public :: lnse_table_cell
    public :: lnse_table_line
    public :: lnse_table_comments
    public :: lnse_table_find_column
    public :: lnse_table_number
    public :: lnse_table_reals
    public :: lnse_table_complexes
    public :: lnse_units_create
    public :: lnse_units_destroy
    public :: lnse_units_set_si
    public :: lnse_units_set_gas
    public :: lnse_units_set_convention
    public :: lnse_units_set_frequency_unit
    public :: lnse_units_set_impedance_unit
    public :: lnse_units_scale
    public :: lnse_flow_create
    public :: lnse_flow_destroy
    public :: lnse_flow_set_mach
    public :: lnse_flow_set_bulk_mach
    public :: lnse_flow_set_reynolds
    public :: lnse_flow_set_gas
    public :: lnse_flow_set_viscosity
    public :: lnse_flow_set_sutherland
    public :: lnse_flow_set_viscosity_callback
    public :: lnse_flow_set_eddy_viscosity
    public :: lnse_flow_set_hyperbolic
    public :: lnse_flow_set_uniform
    public :: lnse_flow_set_parabolic
    public :: lnse_flow_set_power_law
    public :: lnse_flow_set_wall_law
    public :: lnse_flow_set_table
    public :: lnse_flow_set_profile_callback
    public :: lnse_flow_set_thickness
    public :: lnse_liner_create
    public :: lnse_liner_destroy
    public :: lnse_liner_set_hard
    public :: lnse_liner_set_constant
    public :: lnse_liner_set_mass_spring_damper
    public :: lnse_liner_set_helmholtz
    public :: lnse_liner_set_cotangent
    public :: lnse_liner_set_perforate
    public :: lnse_liner_set_table
    public :: lnse_liner_fit
    public :: lnse_liner_set_callback
    public :: lnse_liner_impedance
    public :: lnse_liner_absorption
    public :: lnse_duct_create
    public :: lnse_duct_destroy
    public :: lnse_duct_set_liner
    public :: lnse_duct_group
    public :: lnse_duct_thickness
    public :: lnse_duct_base_flow
    public :: lnse_stack_create
    public :: lnse_stack_destroy
    public :: lnse_stack_add_perforate
    public :: lnse_stack_add_goodrich
    public :: lnse_stack_add_mesh
    public :: lnse_stack_add_cavity
    public :: lnse_stack_add_miki
    public :: lnse_stack_add_jca
    public :: lnse_liner_set_stack
    public :: lnse_liner_set_level
    public :: lnse_layer_create
    public :: lnse_layer_destroy
    public :: lnse_layer_set_tolerance
    public :: lnse_layer_set_threads
    public :: lnse_layer_set_simd
    public :: lnse_layer_effective_impedance
    public :: lnse_layer_effective_admittance
    public :: lnse_layer_wall_impedance
    public :: lnse_layer_effective_impedances
    public :: lnse_layer_derivatives
    public :: lnse_layer_matrix
    public :: lnse_layer_matrix_derivatives
    public :: lnse_layer_validity
    public :: lnse_solver_create
    public :: lnse_solver_destroy
    public :: lnse_solver_set_liner
    public :: lnse_solver_set_tolerance
    public :: lnse_solver_set_method
    public :: lnse_solver_set_grid
    public :: lnse_solver_set_threads
    public :: lnse_solver_set_simd
    public :: lnse_solver_set_progress
    public :: lnse_solver_impedance
    public :: lnse_solver_impedances
    public :: lnse_solver_shape
    public :: lnse_boundary_create
    public :: lnse_boundary_destroy
    public :: lnse_boundary_set_box
    public :: lnse_boundary_set_degree
    public :: lnse_boundary_set_max_poles
    public :: lnse_boundary_set_tolerance
    public :: lnse_boundary_fit
    public :: lnse_boundary_region
    public :: lnse_boundary_error
    public :: lnse_boundary_polynomial
    public :: lnse_boundary_pole_count
    public :: lnse_boundary_pole
    public :: lnse_boundary_admittance
    public :: lnse_boundary_added_count
    public :: lnse_boundary_added_mode
    public :: lnse_solver_local_impedance
    public :: lnse_waves_create
    public :: lnse_waves_create_at
    public :: lnse_waves_destroy
    public :: lnse_waves_count
    public :: lnse_waves_residual
    public :: lnse_waves_get
    public :: lnse_educe_wavenumber
    public :: lnse_educe_waves
    public :: lnse_finder_create
    public :: lnse_finder_destroy
    public :: lnse_finder_set_box
    public :: lnse_finder_set_cut_off_count
    public :: lnse_finder_set_kind
    public :: lnse_finder_set_budget
    public :: lnse_find_wavenumbers
    public :: lnse_find_frequencies
    public :: lnse_refine_wavenumber
    public :: lnse_refine_frequency
    public :: lnse_plan_create
    public :: lnse_plan_destroy
    public :: lnse_plan_order_count
    public :: lnse_plan_cut_on_count
    public :: lnse_plan_mode
    public :: lnse_solver_cut_on_frequency
    public :: lnse_track
    public :: lnse_track_briggs_bers
    public :: lnse_tracks_destroy
    public :: lnse_tracks_count
    public :: lnse_tracks_fate
    public :: lnse_tracks_point
    public :: lnse_tracks_verdict
    public :: lnse_fate_name
    public :: lnse_verdict_name
    public :: lnse_two_port_create
    public :: lnse_two_port_destroy
    public :: lnse_two_port_error
    public :: lnse_two_port_constant
    public :: lnse_two_port_pole_count
    public :: lnse_two_port_pole
    public :: lnse_segments_create
    public :: lnse_segments_destroy
    public :: lnse_segments_add
    public :: lnse_segments_count
    public :: lnse_source_create
    public :: lnse_source_destroy
    public :: lnse_source_set_mode
    public :: lnse_source_set_amplitudes
    public :: lnse_source_set_powers
    public :: lnse_scattering_create
    public :: lnse_scattering_create_loud
    public :: lnse_scattering_destroy
    public :: lnse_scattering_segment_count
    public :: lnse_scattering_entry
    public :: lnse_scattering_loss
    public :: lnse_scattering_power
    public :: lnse_scattering_field
    public :: lnse_scattering_growing_count
    public :: lnse_scattering_growing_wave
    public :: lnse_scattering_loop_gain
    public :: lnse_find_growth
    public :: lnse_growth_destroy
    public :: lnse_growth_verdict
    public :: lnse_growth_count
    public :: lnse_growth_point
    public :: lnse_growth_maximum
    public :: lnse_growth_band_count
    public :: lnse_growth_band
    public :: lnse_find_pinches
    public :: lnse_pinches_destroy
    public :: lnse_pinches_verdict
    public :: lnse_pinches_count
    public :: lnse_pinches_point
    public :: lnse_find_neutral
    public :: lnse_find_neutral_at
    public :: lnse_find_absolute_boundary
    public :: lnse_thresholds_destroy
    public :: lnse_thresholds_count
    public :: lnse_thresholds_point
    public :: lnse_thresholds_interval
    public :: lnse_solver_cremer
    public :: lnse_scattering_gradient
    public :: lnse_measurement_create
    public :: lnse_measurement_destroy
    public :: lnse_measurement_add_pressures
    public :: lnse_measurement_add_entry
    public :: lnse_measurement_set_planes
    public :: lnse_measurement_set_errors
    public :: lnse_eduction_create
    public :: lnse_eduction_destroy
    public :: lnse_eduction_count
    public :: lnse_eduction_get
    public :: lnse_eduction_pressures

    ! A wall of the duct. A cylinder has only the outer one.
    integer(c_int), parameter, public :: LNSE_WALL_OUTER = 0
    integer(c_int), parameter, public :: LNSE_WALL_INNER = 1
    integer(c_int), parameter, public :: LNSE_WALL_BOTH = 2

    ! The equations that describe the sound.
    integer(c_int), parameter, public :: LNSE_MODEL_LNSE = 0
    integer(c_int), parameter, public :: LNSE_MODEL_LEE = 1
    integer(c_int), parameter, public :: LNSE_MODEL_UNIFORM = 2
    integer(c_int), parameter, public :: LNSE_MODEL_MYERS = 3
    integer(c_int), parameter, public :: LNSE_MODEL_MODIFIED_MYERS = 4
    integer(c_int), parameter, public :: LNSE_MODEL_VISCOUS_MYERS = 5
    integer(c_int), parameter, public :: LNSE_MODEL_HF = 6
    integer(c_int), parameter, public :: LNSE_MODEL_OD = 7
    integer(c_int), parameter, public :: LNSE_MODEL_RESOLVED = 8

    ! A component of a mode shape.
    integer(c_int), parameter, public :: LNSE_FIELD_PRESSURE = 0
    integer(c_int), parameter, public :: LNSE_FIELD_AXIAL_VELOCITY = 1
    integer(c_int), parameter, public :: LNSE_FIELD_RADIAL_VELOCITY = 2
    integer(c_int), parameter, public :: LNSE_FIELD_AZIMUTHAL_VELOCITY = 3
    integer(c_int), parameter, public :: LNSE_FIELD_TEMPERATURE = 4
    integer(c_int), parameter, public :: LNSE_FIELD_DENSITY = 5

    ! The vector instructions that the kernels may use. All give the same answers within tolerance.
    integer(c_int), parameter, public :: LNSE_SIMD_BEST = 0
    integer(c_int), parameter, public :: LNSE_SIMD_PORTABLE = 1
    integer(c_int), parameter, public :: LNSE_SIMD_AVX2 = 2
    integer(c_int), parameter, public :: LNSE_SIMD_AVX512 = 3

    ! The outcome of a call. Negative: it failed. Positive: there is a result, with a caveat.
    integer(c_int), parameter, public :: LNSE_OK = 0
    integer(c_int), parameter, public :: LNSE_INACCURATE = 1
    integer(c_int), parameter, public :: LNSE_INCOMPLETE = 2
    integer(c_int), parameter, public :: LNSE_ERROR_ARGUMENT = -1
    integer(c_int), parameter, public :: LNSE_ERROR_MEMORY = -2
    integer(c_int), parameter, public :: LNSE_ERROR_CALLBACK = -3
    integer(c_int), parameter, public :: LNSE_ERROR_CANCELLED = -4
    integer(c_int), parameter, public :: LNSE_ERROR_SINGULAR = -5
    integer(c_int), parameter, public :: LNSE_ERROR_CONVERGENCE = -6
    integer(c_int), parameter, public :: LNSE_ERROR_UNSUPPORTED = -7
    integer(c_int), parameter, public :: LNSE_ERROR_LIMIT = -8
    integer(c_int), parameter, public :: LNSE_ERROR_FILE = -9
    integer(c_int), parameter, public :: LNSE_ERROR_FORMAT = -10
    integer(c_int), parameter, public :: LNSE_ERROR_CUT_OFF = -11

    ! A reason to doubt a result that was computed as asked, or a remedy for an error. A warning of
    ! a kind that narrows another is of that other kind too.
    integer(c_int), parameter, public :: LNSE_WARNING_VALIDITY = 0
    integer(c_int), parameter, public :: LNSE_WARNING_NEAR_CUT = 1
    integer(c_int), parameter, public :: LNSE_WARNING_PROFILE = 2
    integer(c_int), parameter, public :: LNSE_WARNING_ACTIVE = 3
    integer(c_int), parameter, public :: LNSE_WARNING_CONVENTION = 4
    integer(c_int), parameter, public :: LNSE_WARNING_ACAUSAL = 5
    integer(c_int), parameter, public :: LNSE_WARNING_STABILITY = 6
    integer(c_int), parameter, public :: LNSE_WARNING_LEFT_OUT = 7
    integer(c_int), parameter, public :: LNSE_WARNING_POLES = 8
    integer(c_int), parameter, public :: LNSE_WARNING_DATA = 9
    integer(c_int), parameter, public :: LNSE_WARNING_FIT = 10
    integer(c_int), parameter, public :: LNSE_WARNING_DIRECTION = 11
    integer(c_int), parameter, public :: LNSE_WARNING_CONVECTED_WAVES = 12
    integer(c_int), parameter, public :: LNSE_WARNING_BRANCH_CUT = 13
    integer(c_int), parameter, public :: LNSE_WARNING_ILL_POSED = 14
    integer(c_int), parameter, public :: LNSE_WARNING_UNFITTED = 15
    integer(c_int), parameter, public :: LNSE_WARNING_DECIMAL_MARK = 16
    integer(c_int), parameter, public :: LNSE_WARNING_WHISTLE = 17
    integer(c_int), parameter, public :: LNSE_WARNING_AMBIGUOUS = 18

    ! The way in which a mode travels from its source, by the Briggs-Bers criterion. In a list of
    ! frequencies it is that of the group velocity.
    integer(c_int), parameter, public :: LNSE_DIRECTION_UNKNOWN = 0
    integer(c_int), parameter, public :: LNSE_DIRECTION_DOWNSTREAM = 1
    integer(c_int), parameter, public :: LNSE_DIRECTION_UPSTREAM = -1

    ! The nature of a mode.
    integer(c_int), parameter, public :: LNSE_KIND_CUT_ON = 0
    integer(c_int), parameter, public :: LNSE_KIND_CUT_OFF = 1
    integer(c_int), parameter, public :: LNSE_KIND_SURFACE = 2
    integer(c_int), parameter, public :: LNSE_KIND_CONVECTED = 3

    ! The character between the whole and the fractional part of a number.
    integer(c_int), parameter, public :: LNSE_DECIMAL_DETECT = 0
    integer(c_int), parameter, public :: LNSE_DECIMAL_POINT = 1
    integer(c_int), parameter, public :: LNSE_DECIMAL_COMMA = 2

    ! The sign of time in a complex amplitude. Every complex value of one is the conjugate of the
    ! other's: inputs, outputs, and the arguments and results of callbacks.
    integer(c_int), parameter, public :: LNSE_CONVENTION_PLUS = 0
    integer(c_int), parameter, public :: LNSE_CONVENTION_MINUS = 1

    ! What `omega` stands for in SI units.
    integer(c_int), parameter, public :: LNSE_FREQUENCY_RADIANS = 0
    integer(c_int), parameter, public :: LNSE_FREQUENCY_HERTZ = 1

    ! What an impedance stands for in SI units.
    integer(c_int), parameter, public :: LNSE_IMPEDANCE_RHO_C = 0
    integer(c_int), parameter, public :: LNSE_IMPEDANCE_RAYL = 1

    ! A kind of value, with the scale that makes it nondimensional.
    integer(c_int), parameter, public :: LNSE_QUANTITY_LENGTH = 0
    integer(c_int), parameter, public :: LNSE_QUANTITY_WAVENUMBER = 1
    integer(c_int), parameter, public :: LNSE_QUANTITY_FREQUENCY = 2
    integer(c_int), parameter, public :: LNSE_QUANTITY_IMPEDANCE = 3
    integer(c_int), parameter, public :: LNSE_QUANTITY_VELOCITY = 4
    integer(c_int), parameter, public :: LNSE_QUANTITY_PRESSURE = 5
    integer(c_int), parameter, public :: LNSE_QUANTITY_DENSITY = 6
    integer(c_int), parameter, public :: LNSE_QUANTITY_TEMPERATURE = 7

    ! How viscosity and conductivity, over their centreline values, depend on temperature.
    integer(c_int), parameter, public :: LNSE_VISCOSITY_LINEAR = 0
    integer(c_int), parameter, public :: LNSE_VISCOSITY_CONSTANT = 1
    integer(c_int), parameter, public :: LNSE_VISCOSITY_SUTHERLAND = 2
    integer(c_int), parameter, public :: LNSE_VISCOSITY_NONE = 3

    ! A measure of the thickness of a wall layer, from the velocity profile alone.
    integer(c_int), parameter, public :: LNSE_THICKNESS_NOMINAL = 0
    integer(c_int), parameter, public :: LNSE_THICKNESS_DISPLACEMENT = 1
    integer(c_int), parameter, public :: LNSE_THICKNESS_MOMENTUM = 2
    integer(c_int), parameter, public :: LNSE_THICKNESS_99 = 3

    ! What the first column of a tabulated profile holds.
    integer(c_int), parameter, public :: LNSE_COORDINATE_WALL_DISTANCE = 0
    integer(c_int), parameter, public :: LNSE_COORDINATE_RADIUS = 1

    ! The cross-section. Its outer radius, or its height, is the unit of length.
    integer(c_int), parameter, public :: LNSE_GEOMETRY_CYLINDER = 0
    integer(c_int), parameter, public :: LNSE_GEOMETRY_ANNULUS = 1
    integer(c_int), parameter, public :: LNSE_GEOMETRY_CHANNEL = 2

    ! A nondimensional group of the flow in a duct.
    integer(c_int), parameter, public :: LNSE_GROUP_MACH = 0
    integer(c_int), parameter, public :: LNSE_GROUP_BULK_MACH = 1
    integer(c_int), parameter, public :: LNSE_GROUP_REYNOLDS = 2
    integer(c_int), parameter, public :: LNSE_GROUP_PRANDTL = 3
    integer(c_int), parameter, public :: LNSE_GROUP_GAMMA = 4

    ! A number that says how far a wall-layer model is from its limits.
    integer(c_int), parameter, public :: LNSE_VALIDITY_OMEGA_DELTA = 0
    integer(c_int), parameter, public :: LNSE_VALIDITY_K_DELTA = 1
    integer(c_int), parameter, public :: LNSE_VALIDITY_K_OVER_OMEGA = 2
    integer(c_int), parameter, public :: LNSE_VALIDITY_STOKES_RATIO = 3
    integer(c_int), parameter, public :: LNSE_VALIDITY_CUT_DISTANCE = 4

    ! How the LNSE are discretised.
    integer(c_int), parameter, public :: LNSE_METHOD_SPECTRAL = 0
    integer(c_int), parameter, public :: LNSE_METHOD_FINITE_DIFFERENCE = 1

    ! An end of a liner.
    integer(c_int), parameter, public :: LNSE_END_UPSTREAM = 0
    integer(c_int), parameter, public :: LNSE_END_DOWNSTREAM = 1

    ! What changes along a path. Its values are in the solver's units.
    integer(c_int), parameter, public :: LNSE_PARAMETER_OMEGA = 0
    integer(c_int), parameter, public :: LNSE_PARAMETER_K = 1
    integer(c_int), parameter, public :: LNSE_PARAMETER_MACH = 2
    integer(c_int), parameter, public :: LNSE_PARAMETER_REYNOLDS = 3
    integer(c_int), parameter, public :: LNSE_PARAMETER_THICKNESS = 4
    integer(c_int), parameter, public :: LNSE_PARAMETER_IMPEDANCE = 5
    integer(c_int), parameter, public :: LNSE_PARAMETER_RESISTANCE = 6

    ! How a mode's track ends.
    integer(c_int), parameter, public :: LNSE_FATE_ARRIVED = 0
    integer(c_int), parameter, public :: LNSE_FATE_INFINITY = 1
    integer(c_int), parameter, public :: LNSE_FATE_CUT = 2
    integer(c_int), parameter, public :: LNSE_FATE_LOST = 3

    ! The stability of a flow, or of one mode.
    integer(c_int), parameter, public :: LNSE_VERDICT_UNKNOWN = 0
    integer(c_int), parameter, public :: LNSE_VERDICT_STABLE = 1
    integer(c_int), parameter, public :: LNSE_VERDICT_UNSTABLE = 2
    integer(c_int), parameter, public :: LNSE_VERDICT_CONVECTIVE = 3
    integer(c_int), parameter, public :: LNSE_VERDICT_ABSOLUTE = 4
    integer(c_int), parameter, public :: LNSE_VERDICT_ILL_POSED = 5

    ! A coefficient of V = a P + b v and p = c P + d v. The host's uniform flow has the pressure P
    ! on a wall and the velocity V into it; the wall itself has p and v.
    integer(c_int), parameter, public :: LNSE_COEFFICIENT_A = 0
    integer(c_int), parameter, public :: LNSE_COEFFICIENT_B = 1
    integer(c_int), parameter, public :: LNSE_COEFFICIENT_C = 2
    integer(c_int), parameter, public :: LNSE_COEFFICIENT_D = 3

    ! What becomes of a wave that the flow amplifies along a liner.
    integer(c_int), parameter, public :: LNSE_INSTABILITY_DAMP = 0
    integer(c_int), parameter, public :: LNSE_INSTABILITY_KEEP = 1

    ! What the amplitude of a mode measures. Its phase is that of the pressure on the outer wall.
    integer(c_int), parameter, public :: LNSE_NORMALISATION_PRESSURE = 0
    integer(c_int), parameter, public :: LNSE_NORMALISATION_POWER = 1

    ! What the two wavenumbers that meet at a saddle of omega(k) turn out to be.
    integer(c_int), parameter, public :: LNSE_SADDLE_UNKNOWN = 0
    integer(c_int), parameter, public :: LNSE_SADDLE_PINCH = 1
    integer(c_int), parameter, public :: LNSE_SADDLE_DOWNSTREAM = 2
    integer(c_int), parameter, public :: LNSE_SADDLE_UPSTREAM = 3

    ! Receives the message of a status other than LNSE_OK, and warnings. Use one for each thread.
    type :: lnse_report
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! Modes, indexed from 0. Wavenumbers come downstream first, then upstream, then those of unknown
    ! direction, each least attenuated first; frequencies come least stable first.
    type :: lnse_modes
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! Rows and columns of cells, with optional column names.
    type :: lnse_table
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The units and time convention in which a flow, a liner and all that is made of them speak.
    type :: lnse_units
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! A description of the steady flow. Its callbacks run only while a duct is created from it, or a
    ! parameter of that duct is varied.
    type :: lnse_flow
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! A model of a wall's impedance.
    type :: lnse_liner
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! A duct. It, and each solver and layer made of it, speaks in the units of its flow.
    type :: lnse_duct
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! Up to 16 parts, of which up to 8 are sheets, from the face to the back. Their values are in
    ! the units of the liner that is set to them; all but a mesh and a cavity need SI units.
    type :: lnse_stack
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! One wall's boundary layer under one model. Evaluating the closed forms (`uniform`, `myers`,
    ! `modified-myers` and `hf`) allocates nothing. Each evaluation warns when it is outside the
    ! model's range. An infinite real part in an impedance, given or returned, is a hard wall.
    type :: lnse_layer
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! A duct, a model and numerical settings. Finders, trackers and stability tools work on it.
    type :: lnse_solver
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The effective admittance 1/Z_eff of each wall at one omega and m, as Y(k) = c0 + c1 k + c2 k^2
    ! + the sum of residue/(k - pole). With k standing for i d/dx, or for -i d/dx under exp(-i omega
    ! t), each pole is one first-order equation along the wall. It gives the decay along a liner,
    ! but not the scattering at its ends; for that see lnse_two_port.
    type :: lnse_boundary
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The waves that make up the pressures along a row of microphones, the dominant one first: that
    ! whose wavenumber the pressures fix most firmly.
    type :: lnse_waves
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The settings of a search. Every call that takes one accepts NULL for the defaults.
    type :: lnse_finder
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The modes of a hard duct, and its response to the motion of its walls, at one omega and m. The
    ! modes of each direction have an `order` from 0, the most cut-on first.
    type :: lnse_plan
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! One track for each mode of a list, in the list's order.
    type :: lnse_tracks
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The boundary layer on each wall at one omega and m, as a two-port that lies between the host
    ! and the whole wall, hard parts too. The host closes it with p = Z(x) v, or v = 0, so one
    ! serves every liner. Each coefficient is a constant plus the sum of residue/(k - pole). With k
    ! standing for i d/dx, or for -i d/dx under exp(-i omega t), each pole is one equation along the
    ! wall.
    type :: lnse_two_port
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! A row of segments from x = 0 towards +x, each with one liner on each wall.
    type :: lnse_segments
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The sound that meets a liner, in the cut-on modes of one direction.
    type :: lnse_source
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! A row of segments, solved on a plan.
    type :: lnse_scattering
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The temporal growth rate over real k.
    type :: lnse_growth
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! Saddle points: the pinches, then the others, each least stable first.
    type :: lnse_pinches
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The values of a parameter at which a verdict changes, in rising order. There may be none. The
    ! parameter is the Mach or Reynolds number, a thickness or a resistance, with `wall` as in
    ! lnse_track. The default ranges are 0.02 to 0.9 in the flow's direction; 1e4 to 1e10; 1e-5 to
    ! 0.05 of the duct's size; 0.02 to 20 rho c.
    type :: lnse_thresholds
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! A sample of liner in a hard duct, and up to 2048 values that were measured there at one
    ! frequency. All is in the units and convention of the plan on which it is fitted.
    type :: lnse_measurement
        type(c_ptr) :: ptr = c_null_ptr
    end type

    ! The impedances that fit a measurement, the best first.
    type :: lnse_eduction
        type(c_ptr) :: ptr = c_null_ptr
    end type

    abstract interface
        ! Gives the velocity over its centreline value, and the temperature over its centreline
        ! value (preset to 1), at a radius. The library works out the derivatives.
        function lnse_profile_callback(radius, velocity, temperature, context) bind(c)
            import
            real(c_double), value :: radius
            real(c_double), intent(inout) :: velocity
            real(c_double), intent(inout) :: temperature
            type(c_ptr), value :: context
            integer(c_int) :: lnse_profile_callback
        end function
        ! Gives H, the viscosity over its centreline value, at a radius and a temperature T/T0.
        ! Setting `slope` to dH/d(T/T0) is optional; left as NaN, it is found by differences.
        function lnse_viscosity_callback(radius, temperature, viscosity, slope, context) bind(c)
            import
            real(c_double), value :: radius
            real(c_double), value :: temperature
            real(c_double), intent(inout) :: viscosity
            real(c_double), intent(inout) :: slope
            type(c_ptr), value :: context
            integer(c_int) :: lnse_viscosity_callback
        end function
        ! Gives the impedance of a wall, which must be finite, in the liner's units and convention.
        ! It must be safe to call from every thread that a solver uses.
        function lnse_impedance_callback(omega, k, m, impedance, context) bind(c)
            import
            complex(c_double_complex), value :: omega
            complex(c_double_complex), value :: k
            real(c_double), value :: m
            complex(c_double_complex), intent(inout) :: impedance
            type(c_ptr), value :: context
            integer(c_int) :: lnse_impedance_callback
        end function
        ! Hears how much of a long call is done, from 0 to 1, on the thread that made the call.
        function lnse_progress_callback(fraction, context) bind(c)
            import
            real(c_double), value :: fraction
            type(c_ptr), value :: context
            integer(c_int) :: lnse_progress_callback
        end function
    end interface

contains

    recursive function string_from_c(address) result(string)
        type(c_ptr), intent(in) :: address
        character(len=:), allocatable :: string
        character(kind=c_char), pointer :: characters(:)
        integer :: i
        interface
            function strlen(text) bind(c, name="strlen")
                import
                type(c_ptr), value :: text
                integer(c_size_t) :: strlen
            end function
        end interface
        string = ""
        if (.not. c_associated(address)) return
        call c_f_pointer(address, characters, [strlen(address)])
        string = repeat(" ", size(characters))
        do i = 1, size(characters)
            string(i:i) = characters(i)
        end do
    end function

    ! The version of the library that is linked, such as "1.0.0".
    recursive function lnse_version() result(outcome)
        character(len=:), allocatable :: outcome
        interface
            function in_c() bind(c, name="lnse_version")
                import
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c())
    end function

    ! The widest vector instructions that this processor and this build have in common.
    recursive function lnse_get_simd_best() result(outcome)
        integer(c_int) :: outcome
        interface
            function in_c() bind(c, name="lnse_simd_best")
                import
                integer(c_int) :: in_c
            end function
        end interface
        outcome = in_c()
    end function

    ! The name that the command line gives a model, such as "modified-myers"; NULL for no model.
    recursive function lnse_model_name(model) result(outcome)
        integer(c_int), intent(in) :: model
        character(len=:), allocatable :: outcome
        interface
            function in_c(model) bind(c, name="lnse_model_name")
                import
                integer(c_int), value :: model
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c(model))
    end function

    ! Creates an empty report. Writing to it later allocates nothing.
    recursive function lnse_report_create(report) result(outcome)
        type(lnse_report), intent(inout) :: report
        integer(c_int) :: outcome
        interface
            function in_c(report) bind(c, name="lnse_report_create")
                import
                type(c_ptr) :: report
                integer(c_int) :: in_c
            end function
        end interface
        outcome = in_c(report%ptr)
    end function

    ! Frees a report.
    recursive subroutine lnse_report_destroy(report)
        type(lnse_report), intent(inout) :: report
        interface
            subroutine in_c(report) bind(c, name="lnse_report_destroy")
                import
                type(c_ptr), value :: report
            end subroutine
        end interface
        call in_c(report%ptr)
        report%ptr = c_null_ptr
    end subroutine

    ! Forgets the message and the warnings, which otherwise stay from call to call.
    recursive subroutine lnse_report_clear(report)
        type(lnse_report), intent(in) :: report
        interface
            subroutine in_c(report) bind(c, name="lnse_report_clear")
                import
                type(c_ptr), value :: report
            end subroutine
        end interface
        call in_c(report%ptr)
    end subroutine

    ! Why the last call gave a status other than LNSE_OK. Never NULL; owned by the report.
    recursive function lnse_report_message(report) result(outcome)
        type(lnse_report), intent(in) :: report
        character(len=:), allocatable :: outcome
        interface
            function in_c(report) bind(c, name="lnse_report_message")
                import
                type(c_ptr), value :: report
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c(report%ptr))
    end function

    ! How many warnings the report holds: the first of each kind since it was cleared, where a kind
    ! and those that narrow it count as one.
    recursive function lnse_report_warning_count(report) result(outcome)
        type(lnse_report), intent(in) :: report
        integer(c_int) :: outcome
        interface
            function in_c(report) bind(c, name="lnse_report_warning_count")
                import
                type(c_ptr), value :: report
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(report%ptr), c_int)
    end function

    ! The text of warning `index`, from 0; NULL past the last. Owned by the report.
    recursive function lnse_report_warning(report, index) result(outcome)
        type(lnse_report), intent(in) :: report
        integer(c_int), intent(in) :: index
        character(len=:), allocatable :: outcome
        interface
            function in_c(report, index) bind(c, name="lnse_report_warning")
                import
                type(c_ptr), value :: report
                integer(c_size_t), value :: index
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c(report%ptr, int(index, c_size_t)))
    end function

    ! 1 if the report holds a warning of this kind, otherwise 0.
    recursive function lnse_report_has_warning(report, kind) result(outcome)
        type(lnse_report), intent(in) :: report
        integer(c_int), intent(in) :: kind
        integer(c_int) :: outcome
        interface
            function in_c(report, kind) bind(c, name="lnse_report_has_warning")
                import
                type(c_ptr), value :: report
                integer(c_int), value :: kind
                integer(c_int) :: in_c
            end function
        end interface
        outcome = in_c(report%ptr, kind)
    end function

    ! 1 if there is a warning `index` and it is of this kind, otherwise 0.
    recursive function lnse_report_warning_is(report, index, kind) result(outcome)
        type(lnse_report), intent(in) :: report
        integer(c_int), intent(in) :: index
        integer(c_int), intent(in) :: kind
        integer(c_int) :: outcome
        interface
            function in_c(report, index, kind) bind(c, name="lnse_report_warning_is")
                import
                type(c_ptr), value :: report
                integer(c_size_t), value :: index
                integer(c_int), value :: kind
                integer(c_int) :: in_c
            end function
        end interface
        outcome = in_c(report%ptr, int(index, c_size_t), kind)
    end function

    ! A few words for a status, such as "invalid argument". Never NULL.
    recursive function lnse_status_text(status) result(outcome)
        integer(c_int), intent(in) :: status
        character(len=:), allocatable :: outcome
        interface
            function in_c(status) bind(c, name="lnse_status_text")
                import
                integer(c_int), value :: status
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c(status))
    end function

    ! Frees a list.
    recursive subroutine lnse_modes_destroy(modes)
        type(lnse_modes), intent(inout) :: modes
        interface
            subroutine in_c(modes) bind(c, name="lnse_modes_destroy")
                import
                type(c_ptr), value :: modes
            end subroutine
        end interface
        call in_c(modes%ptr)
        modes%ptr = c_null_ptr
    end subroutine

    ! The number of distinct modes.
    recursive function lnse_modes_count(modes) result(outcome)
        type(lnse_modes), intent(in) :: modes
        integer(c_int) :: outcome
        interface
            function in_c(modes) bind(c, name="lnse_modes_count")
                import
                type(c_ptr), value :: modes
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(modes%ptr), c_int)
    end function

    ! A mode's frequency and wavenumber, and the error of the one solved for. Each is optional. The
    ! error of a value near 0 is relative to a hundredth of the other, nondimensionally.
    recursive function lnse_modes_value(modes, index, omega, k, error, report) result(outcome)
        type(lnse_modes), intent(in) :: modes
        integer(c_int), intent(in) :: index
        complex(c_double_complex), intent(inout), target, optional :: omega
        complex(c_double_complex), intent(inout), target, optional :: k
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: omega_at
        type(c_ptr) :: k_at
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c(modes, index, omega, k, error, report) bind(c, name="lnse_modes_value")
                import
                type(c_ptr), value :: modes
                integer(c_size_t), value :: index
                type(c_ptr), value :: omega
                type(c_ptr), value :: k
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        omega_at = c_null_ptr
        if (present(omega)) omega_at = c_loc(omega)
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(modes%ptr, int(index, c_size_t), omega_at, k_at, error_at, report_at)
    end function

    ! A mode's direction, kind and multiplicity. Each is optional.
    recursive function lnse_modes_class( &
            modes, index, direction, kind, multiplicity, report) result(outcome)
        type(lnse_modes), intent(in) :: modes
        integer(c_int), intent(in) :: index
        integer(c_int), intent(inout), target, optional :: direction
        integer(c_int), intent(inout), target, optional :: kind
        integer(c_int), intent(inout), target, optional :: multiplicity
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: direction_at
        type(c_ptr) :: kind_at
        type(c_ptr) :: multiplicity_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    modes, index, direction, kind, multiplicity, report) &
                    bind(c, name="lnse_modes_class")
                import
                type(c_ptr), value :: modes
                integer(c_size_t), value :: index
                type(c_ptr), value :: direction
                type(c_ptr), value :: kind
                type(c_ptr), value :: multiplicity
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        direction_at = c_null_ptr
        if (present(direction)) direction_at = c_loc(direction)
        kind_at = c_null_ptr
        if (present(kind)) kind_at = c_loc(kind)
        multiplicity_at = c_null_ptr
        if (present(multiplicity)) multiplicity_at = c_loc(multiplicity)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                modes%ptr, int(index, c_size_t), direction_at, kind_at, multiplicity_at, &
                report_at)
    end function

    ! A mode's decay in its own direction, in dB per unit length; negative if it grows.
    recursive function lnse_modes_attenuation(modes, index, decibels, report) result(outcome)
        type(lnse_modes), intent(in) :: modes
        integer(c_int), intent(in) :: index
        real(c_double), intent(inout) :: decibels
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(modes, index, decibels, report) bind(c, name="lnse_modes_attenuation")
                import
                type(c_ptr), value :: modes
                integer(c_size_t), value :: index
                real(c_double), intent(inout) :: decibels
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(modes%ptr, int(index, c_size_t), decibels, report_at)
    end function

    ! A mode's complex group velocity, d omega/dk with omega in radians; LNSE_ERROR_SINGULAR where
    ! modes meet.
    recursive function lnse_modes_group_velocity(modes, index, velocity, report) result(outcome)
        type(lnse_modes), intent(in) :: modes
        integer(c_int), intent(in) :: index
        complex(c_double_complex), intent(inout) :: velocity
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(modes, index, velocity, report) bind(c, name="lnse_modes_group_velocity")
                import
                type(c_ptr), value :: modes
                integer(c_size_t), value :: index
                complex(c_double_complex), intent(inout) :: velocity
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(modes%ptr, int(index, c_size_t), velocity, report_at)
    end function

    ! dk/dZ at fixed frequency for the liner on one wall, which is 0 for a hard one;
    ! LNSE_ERROR_SINGULAR at a multiple mode.
    recursive function lnse_modes_sensitivity(modes, index, wall, dk_dz, report) result(outcome)
        type(lnse_modes), intent(in) :: modes
        integer(c_int), intent(in) :: index
        integer(c_int), intent(in) :: wall
        complex(c_double_complex), intent(inout) :: dk_dz
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(modes, index, wall, dk_dz, report) bind(c, name="lnse_modes_sensitivity")
                import
                type(c_ptr), value :: modes
                integer(c_size_t), value :: index
                integer(c_int), value :: wall
                complex(c_double_complex), intent(inout) :: dk_dz
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(modes%ptr, int(index, c_size_t), wall, dk_dz, report_at)
    end function

    ! How many modes the contour counted and how many were found, both with multiplicity, and the
    ! evaluations of the dispersion relation that it took, but for following modes to find their
    ! direction. Each is optional.
    recursive function lnse_modes_tally(modes, counted, found, evaluations, report) result(outcome)
        type(lnse_modes), intent(in) :: modes
        integer(c_int), intent(inout), optional :: counted
        integer(c_int), intent(inout), optional :: found
        integer(c_int), intent(inout), optional :: evaluations
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        integer(c_size_t) :: counted_c
        integer(c_size_t) :: found_c
        integer(c_size_t) :: evaluations_c
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    modes, counted, found, evaluations, report) bind(c, name="lnse_modes_tally")
                import
                type(c_ptr), value :: modes
                integer(c_size_t) :: counted
                integer(c_size_t) :: found
                integer(c_size_t) :: evaluations
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(modes%ptr, counted_c, found_c, evaluations_c, report_at)
        if (outcome >= 0 .and. present(counted)) counted = int(counted_c, c_int)
        if (outcome >= 0 .and. present(found)) found = int(found_c, c_int)
        if (outcome >= 0 .and. present(evaluations)) evaluations = int(evaluations_c, c_int)
    end function

    ! The region searched, as (re_min, re_max, im_min, im_max); after a refinement, the mode's error
    ! box.
    recursive function lnse_modes_region(modes, box, report) result(outcome)
        type(lnse_modes), intent(in) :: modes
        real(c_double), intent(inout) :: box(4)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(modes, box, report) bind(c, name="lnse_modes_region")
                import
                type(c_ptr), value :: modes
                real(c_double), intent(inout) :: box(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(modes%ptr, box, report_at)
    end function

    ! The number of pieces left out of that region: around cuts and convected modes; with no box,
    ! along the further cut-off modes; and, if the search was incomplete, wherever it could not
    ! count.
    recursive function lnse_modes_left_out_count(modes) result(outcome)
        type(lnse_modes), intent(in) :: modes
        integer(c_int) :: outcome
        interface
            function in_c(modes) bind(c, name="lnse_modes_left_out_count")
                import
                type(c_ptr), value :: modes
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(modes%ptr), c_int)
    end function

    ! One piece that was left out: a convex quadrilateral, by its corners in order round it. A
    ! triangle repeats its last corner.
    recursive function lnse_modes_left_out(modes, index, corners, report) result(outcome)
        type(lnse_modes), intent(in) :: modes
        integer(c_int), intent(in) :: index
        complex(c_double_complex), intent(inout) :: corners(4)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(modes, index, corners, report) bind(c, name="lnse_modes_left_out")
                import
                type(c_ptr), value :: modes
                integer(c_size_t), value :: index
                complex(c_double_complex), intent(inout) :: corners(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(modes%ptr, int(index, c_size_t), corners, report_at)
    end function

    ! Reads a file. The separator, encoding and header are detected; the locale plays no part.
    ! Titles, footers and stray cells are skipped with LNSE_WARNING_DATA. A file that is ambiguous
    ! or has no rows gives LNSE_ERROR_FORMAT, and the message names the line. Thousands may be set
    ! off only when `decimal` names the mark. Limits: 64 MiB, 10^6 lines, 1000 columns and 10^7
    ! cells.
    recursive function lnse_table_read(path, decimal, table, report) result(outcome)
        character(len=*), intent(in) :: path
        integer(c_int), intent(in) :: decimal
        type(lnse_table), intent(inout) :: table
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(path, decimal, table, report) bind(c, name="lnse_table_read")
                import
                character(kind=c_char), intent(in) :: path(*)
                integer(c_int), value :: decimal
                type(c_ptr) :: table
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(trim(path) // c_null_char, decimal, table%ptr, report_at)
    end function

    ! Reads the `count` bytes of a file that is already in memory.
    recursive function lnse_table_parse(count, bytes, decimal, table, report) result(outcome)
        integer(c_int), intent(in) :: count
        character(kind=c_char), intent(in) :: bytes(count)
        integer(c_int), intent(in) :: decimal
        type(lnse_table), intent(inout) :: table
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(count, bytes, decimal, table, report) bind(c, name="lnse_table_parse")
                import
                integer(c_size_t), value :: count
                character(kind=c_char), intent(in) :: bytes(*)
                integer(c_int), value :: decimal
                type(c_ptr) :: table
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(int(count, c_size_t), bytes, decimal, table%ptr, report_at)
    end function

    ! Frees a table.
    recursive subroutine lnse_table_destroy(table)
        type(lnse_table), intent(inout) :: table
        interface
            subroutine in_c(table) bind(c, name="lnse_table_destroy")
                import
                type(c_ptr), value :: table
            end subroutine
        end interface
        call in_c(table%ptr)
        table%ptr = c_null_ptr
    end subroutine

    ! The number of data rows.
    recursive function lnse_table_row_count(table) result(outcome)
        type(lnse_table), intent(in) :: table
        integer(c_int) :: outcome
        interface
            function in_c(table) bind(c, name="lnse_table_row_count")
                import
                type(c_ptr), value :: table
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(table%ptr), c_int)
    end function

    ! The number of columns.
    recursive function lnse_table_column_count(table) result(outcome)
        type(lnse_table), intent(in) :: table
        integer(c_int) :: outcome
        interface
            function in_c(table) bind(c, name="lnse_table_column_count")
                import
                type(c_ptr), value :: table
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(table%ptr), c_int)
    end function

    ! The UTF-8 name of a column, from 0: "" without a header, NULL past the last.
    recursive function lnse_table_column_name(table, column) result(outcome)
        type(lnse_table), intent(in) :: table
        integer(c_int), intent(in) :: column
        character(len=:), allocatable :: outcome
        interface
            function in_c(table, column) bind(c, name="lnse_table_column_name")
                import
                type(c_ptr), value :: table
                integer(c_size_t), value :: column
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c(table%ptr, int(column, c_size_t)))
    end function

    ! The UTF-8 text of a cell: "" if it is empty, NULL outside the table. Owned by the table.
    recursive function lnse_table_cell(table, row, column) result(outcome)
        type(lnse_table), intent(in) :: table
        integer(c_int), intent(in) :: row
        integer(c_int), intent(in) :: column
        character(len=:), allocatable :: outcome
        interface
            function in_c(table, row, column) bind(c, name="lnse_table_cell")
                import
                type(c_ptr), value :: table
                integer(c_size_t), value :: row
                integer(c_size_t), value :: column
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c(table%ptr, int(row, c_size_t), int(column, c_size_t)))
    end function

    ! The line of the file, from 1, that a row is on; 0 outside the table.
    recursive function lnse_table_line(table, row) result(outcome)
        type(lnse_table), intent(in) :: table
        integer(c_int), intent(in) :: row
        integer(c_int) :: outcome
        interface
            function in_c(table, row) bind(c, name="lnse_table_line")
                import
                type(c_ptr), value :: table
                integer(c_size_t), value :: row
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(table%ptr, int(row, c_size_t)), c_int)
    end function

    ! The comments, and the text above and below the rows, in UTF-8 with a line feed after each.
    ! Owned by the table.
    recursive function lnse_table_comments(table) result(outcome)
        type(lnse_table), intent(in) :: table
        character(len=:), allocatable :: outcome
        interface
            function in_c(table) bind(c, name="lnse_table_comments")
                import
                type(c_ptr), value :: table
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c(table%ptr))
    end function

    ! The index, from 0, of the column that `name` chooses: its header, or its number from 1.
    ! Failing an exact match, case, spaces, underscores and then a unit in brackets are ignored.
    recursive function lnse_table_find_column(table, name, column, report) result(outcome)
        type(lnse_table), intent(in) :: table
        character(len=*), intent(in) :: name
        integer(c_int), intent(inout) :: column
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        integer(c_size_t) :: column_c
        type(c_ptr) :: report_at
        interface
            function in_c(table, name, column, report) bind(c, name="lnse_table_find_column")
                import
                type(c_ptr), value :: table
                character(kind=c_char), intent(in) :: name(*)
                integer(c_size_t) :: column
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(table%ptr, trim(name) // c_null_char, column_c, report_at)
        if (outcome >= 0) column = int(column_c, c_int)
    end function

    ! One cell as a real or complex number, for a column that mixes numbers with words.
    recursive function lnse_table_number(table, row, column, value, report) result(outcome)
        type(lnse_table), intent(in) :: table
        integer(c_int), intent(in) :: row
        integer(c_int), intent(in) :: column
        complex(c_double_complex), intent(inout) :: value
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(table, row, column, value, report) bind(c, name="lnse_table_number")
                import
                type(c_ptr), value :: table
                integer(c_size_t), value :: row
                integer(c_size_t), value :: column
                complex(c_double_complex), intent(inout) :: value
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(table%ptr, int(row, c_size_t), int(column, c_size_t), value, report_at)
    end function

    ! A column of real numbers; `count` is the row count. Any other cell is an error.
    recursive function lnse_table_reals(table, column, count, values, report) result(outcome)
        type(lnse_table), intent(in) :: table
        integer(c_int), intent(in) :: column
        integer(c_int), intent(in) :: count
        real(c_double), intent(inout) :: values(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(table, column, count, values, report) bind(c, name="lnse_table_reals")
                import
                type(c_ptr), value :: table
                integer(c_size_t), value :: column
                integer(c_size_t), value :: count
                real(c_double), intent(inout) :: values(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(table%ptr, int(column, c_size_t), int(count, c_size_t), values, report_at)
    end function

    ! A column of complex numbers, written like 2, 0.6i or 2+0.6j; `count` is the row count.
    recursive function lnse_table_complexes(table, column, count, values, report) result(outcome)
        type(lnse_table), intent(in) :: table
        integer(c_int), intent(in) :: column
        integer(c_int), intent(in) :: count
        complex(c_double_complex), intent(inout) :: values(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(table, column, count, values, report) bind(c, name="lnse_table_complexes")
                import
                type(c_ptr), value :: table
                integer(c_size_t), value :: column
                integer(c_size_t), value :: count
                complex(c_double_complex), intent(inout) :: values(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(table%ptr, int(column, c_size_t), int(count, c_size_t), values, report_at)
    end function

    ! Creates nondimensional units in the exp(+i omega t) convention.
    recursive function lnse_units_create(units, report) result(outcome)
        type(lnse_units), intent(inout) :: units
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(units, report) bind(c, name="lnse_units_create")
                import
                type(c_ptr) :: units
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(units%ptr, report_at)
    end function

    ! Frees units.
    recursive subroutine lnse_units_destroy(units)
        type(lnse_units), intent(inout) :: units
        interface
            subroutine in_c(units) bind(c, name="lnse_units_destroy")
                import
                type(c_ptr), value :: units
            end subroutine
        end interface
        call in_c(units%ptr)
        units%ptr = c_null_ptr
    end subroutine

    ! Switches to SI: the outer radius or channel height in m, and the static temperature in K and
    ! pressure in Pa on the centreline.
    recursive function lnse_units_set_si( &
            units, length, temperature, pressure, report) result(outcome)
        type(lnse_units), intent(in) :: units
        real(c_double), intent(in) :: length
        real(c_double), intent(in) :: temperature
        real(c_double), intent(in) :: pressure
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    units, length, temperature, pressure, report) bind(c, name="lnse_units_set_si")
                import
                type(c_ptr), value :: units
                real(c_double), value :: length
                real(c_double), value :: temperature
                real(c_double), value :: pressure
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(units%ptr, length, temperature, pressure, report_at)
    end function

    ! Sets the gas of SI units: `gas_constant` in J/(kg K) and the centreline `viscosity` in Pa s,
    ! or 0 for that of air by Sutherland's law. Default: 1.4, 287.05, 0.
    recursive function lnse_units_set_gas( &
            units, gamma, gas_constant, viscosity, report) result(outcome)
        type(lnse_units), intent(in) :: units
        real(c_double), intent(in) :: gamma
        real(c_double), intent(in) :: gas_constant
        real(c_double), intent(in) :: viscosity
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    units, gamma, gas_constant, viscosity, report) &
                    bind(c, name="lnse_units_set_gas")
                import
                type(c_ptr), value :: units
                real(c_double), value :: gamma
                real(c_double), value :: gas_constant
                real(c_double), value :: viscosity
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(units%ptr, gamma, gas_constant, viscosity, report_at)
    end function

    ! Sets the time convention.
    recursive function lnse_units_set_convention(units, convention, report) result(outcome)
        type(lnse_units), intent(in) :: units
        integer(c_int), intent(in) :: convention
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(units, convention, report) bind(c, name="lnse_units_set_convention")
                import
                type(c_ptr), value :: units
                integer(c_int), value :: convention
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(units%ptr, convention, report_at)
    end function

    ! Sets the unit of frequency; it has no effect on nondimensional units.
    recursive function lnse_units_set_frequency_unit(units, unit, report) result(outcome)
        type(lnse_units), intent(in) :: units
        integer(c_int), intent(in) :: unit
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(units, unit, report) bind(c, name="lnse_units_set_frequency_unit")
                import
                type(c_ptr), value :: units
                integer(c_int), value :: unit
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(units%ptr, unit, report_at)
    end function

    ! Sets the unit of impedance; it has no effect on nondimensional units.
    recursive function lnse_units_set_impedance_unit(units, unit, report) result(outcome)
        type(lnse_units), intent(in) :: units
        integer(c_int), intent(in) :: unit
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(units, unit, report) bind(c, name="lnse_units_set_impedance_unit")
                import
                type(c_ptr), value :: units
                integer(c_int), value :: unit
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(units%ptr, unit, report_at)
    end function

    ! The value, in these units, of a quantity whose nondimensional value is 1.
    recursive function lnse_units_scale(units, quantity, scale, report) result(outcome)
        type(lnse_units), intent(in) :: units
        integer(c_int), intent(in) :: quantity
        real(c_double), intent(inout) :: scale
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(units, quantity, scale, report) bind(c, name="lnse_units_scale")
                import
                type(c_ptr), value :: units
                integer(c_int), value :: quantity
                real(c_double), intent(inout) :: scale
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(units%ptr, quantity, scale, report_at)
    end function

    ! Creates still air with a uniform profile. `units` may be NULL. SI units set gamma and the
    ! Reynolds number; otherwise a viscous model needs lnse_flow_set_reynolds.
    recursive function lnse_flow_create(units, flow, report) result(outcome)
        type(lnse_units), intent(in), optional :: units
        type(lnse_flow), intent(inout) :: flow
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: units_at
        type(c_ptr) :: report_at
        interface
            function in_c(units, flow, report) bind(c, name="lnse_flow_create")
                import
                type(c_ptr), value :: units
                type(c_ptr) :: flow
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        units_at = c_null_ptr
        if (present(units)) units_at = units%ptr
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(units_at, flow%ptr, report_at)
    end function

    ! Frees a flow.
    recursive subroutine lnse_flow_destroy(flow)
        type(lnse_flow), intent(inout) :: flow
        interface
            subroutine in_c(flow) bind(c, name="lnse_flow_destroy")
                import
                type(c_ptr), value :: flow
            end subroutine
        end interface
        call in_c(flow%ptr)
        flow%ptr = c_null_ptr
    end subroutine

    ! Sets the centreline Mach number, -1 < mach < 1; negative is flow towards -x. Default 0.
    recursive function lnse_flow_set_mach(flow, mach, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        real(c_double), intent(in) :: mach
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(flow, mach, report) bind(c, name="lnse_flow_set_mach")
                import
                type(c_ptr), value :: flow
                real(c_double), value :: mach
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, mach, report_at)
    end function

    ! Sets the speed by its mean over the cross-section, over the centreline speed of sound.
    recursive function lnse_flow_set_bulk_mach(flow, mach, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        real(c_double), intent(in) :: mach
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(flow, mach, report) bind(c, name="lnse_flow_set_bulk_mach")
                import
                type(c_ptr), value :: flow
                real(c_double), value :: mach
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, mach, report_at)
    end function

    ! Sets rho c l/mu on the centreline. It uses the speed of sound, not that of the flow.
    recursive function lnse_flow_set_reynolds(flow, reynolds, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        real(c_double), intent(in) :: reynolds
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(flow, reynolds, report) bind(c, name="lnse_flow_set_reynolds")
                import
                type(c_ptr), value :: flow
                real(c_double), value :: reynolds
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, reynolds, report_at)
    end function

    ! Sets the ratio of specific heats, the Prandtl number and the ratio of bulk to shear viscosity.
    ! Default: 1.4, 0.7, 0.6. With SI units, `gamma` must be theirs.
    recursive function lnse_flow_set_gas(flow, gamma, prandtl, bulk_ratio, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        real(c_double), intent(in) :: gamma
        real(c_double), intent(in) :: prandtl
        real(c_double), intent(in) :: bulk_ratio
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    flow, gamma, prandtl, bulk_ratio, report) bind(c, name="lnse_flow_set_gas")
                import
                type(c_ptr), value :: flow
                real(c_double), value :: gamma
                real(c_double), value :: prandtl
                real(c_double), value :: bulk_ratio
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, gamma, prandtl, bulk_ratio, report_at)
    end function

    ! Sets the viscosity law.
    recursive function lnse_flow_set_viscosity(flow, law, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        integer(c_int), intent(in) :: law
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(flow, law, report) bind(c, name="lnse_flow_set_viscosity")
                import
                type(c_ptr), value :: flow
                integer(c_int), value :: law
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, law, report_at)
    end function

    ! Chooses Sutherland's law with S = `ratio`, its constant over the centreline temperature.
    ! Default: 110.4 K over the SI temperature, or over 288.15 K.
    recursive function lnse_flow_set_sutherland(flow, ratio, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        real(c_double), intent(in) :: ratio
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(flow, ratio, report) bind(c, name="lnse_flow_set_sutherland")
                import
                type(c_ptr), value :: flow
                real(c_double), value :: ratio
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, ratio, report_at)
    end function

    ! Sets a viscosity law H(r, T) of the caller's.
    recursive function lnse_flow_set_viscosity_callback( &
            flow, callback, context, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        procedure(lnse_viscosity_callback) :: callback
        type(c_ptr), intent(in), optional :: context
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: context_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    flow, callback, context, report) &
                    bind(c, name="lnse_flow_set_viscosity_callback")
                import
                type(c_ptr), value :: flow
                type(c_funptr), value :: callback
                type(c_ptr), value :: context
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        context_at = c_null_ptr
        if (present(context)) context_at = context
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, c_funloc(callback), context_at, report_at)
    end function

    ! Adds `factor` times a mixing-length eddy viscosity to H: 1 for the usual model. Default 0.
    recursive function lnse_flow_set_eddy_viscosity(flow, factor, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        real(c_double), intent(in) :: factor
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(flow, factor, report) bind(c, name="lnse_flow_set_eddy_viscosity")
                import
                type(c_ptr), value :: flow
                real(c_double), value :: factor
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, factor, report_at)
    end function

    ! Sets the profile of Khamis and Brambley: U = M tanh(y/delta), T = T0 + tau sech(y/delta),
    ! where y is the distance from the wall and T0 = 1/(gamma - 1). Their tau is 0.104.
    recursive function lnse_flow_set_hyperbolic(flow, wall, delta, tau, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        integer(c_int), intent(in) :: wall
        real(c_double), intent(in) :: delta
        real(c_double), intent(in) :: tau
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(flow, wall, delta, tau, report) bind(c, name="lnse_flow_set_hyperbolic")
                import
                type(c_ptr), value :: flow
                integer(c_int), value :: wall
                real(c_double), value :: delta
                real(c_double), value :: tau
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, wall, delta, tau, report_at)
    end function

    ! Sets an isothermal plug flow, which slips at the wall.
    recursive function lnse_flow_set_uniform(flow, wall, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        integer(c_int), intent(in) :: wall
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(flow, wall, report) bind(c, name="lnse_flow_set_uniform")
                import
                type(c_ptr), value :: flow
                integer(c_int), value :: wall
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, wall, report_at)
    end function

    ! Sets an isothermal parabola that reaches M at `thickness` from the wall; 0 for the centreline.
    recursive function lnse_flow_set_parabolic(flow, wall, thickness, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        integer(c_int), intent(in) :: wall
        real(c_double), intent(in) :: thickness
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(flow, wall, thickness, report) bind(c, name="lnse_flow_set_parabolic")
                import
                type(c_ptr), value :: flow
                integer(c_int), value :: wall
                real(c_double), value :: thickness
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, wall, thickness, report_at)
    end function

    ! Sets the isothermal U = M (y/thickness)^(1/exponent); `thickness` 0 for the centreline. Its
    ! wall shear is infinite, so the viscous models join it to a viscous sublayer with the wall
    ! shear of the wall law. The inviscid models, and the duct's own queries, take it as it is.
    recursive function lnse_flow_set_power_law( &
            flow, wall, exponent, thickness, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        integer(c_int), intent(in) :: wall
        real(c_double), intent(in) :: exponent
        real(c_double), intent(in) :: thickness
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    flow, wall, exponent, thickness, report) bind(c, name="lnse_flow_set_power_law")
                import
                type(c_ptr), value :: flow
                integer(c_int), value :: wall
                real(c_double), value :: exponent
                real(c_double), value :: thickness
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, wall, exponent, thickness, report_at)
    end function

    ! Sets van Driest's isothermal turbulent profile; `thickness` 0 for the centreline. A
    ! `friction_reynolds` (thickness in wall units) of 0 follows from the Mach and Reynolds numbers.
    recursive function lnse_flow_set_wall_law( &
            flow, wall, friction_reynolds, thickness, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        integer(c_int), intent(in) :: wall
        real(c_double), intent(in) :: friction_reynolds
        real(c_double), intent(in) :: thickness
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    flow, wall, friction_reynolds, thickness, report) &
                    bind(c, name="lnse_flow_set_wall_law")
                import
                type(c_ptr), value :: flow
                integer(c_int), value :: wall
                real(c_double), value :: friction_reynolds
                real(c_double), value :: thickness
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, wall, friction_reynolds, thickness, report_at)
    end function

    ! Sets a tabulated profile, in rising or falling order of position. Velocities and temperatures
    ! (optional; absolute) may be in any unit: each is scaled by its centreline value.
    recursive function lnse_flow_set_table( &
            flow, wall, coordinate, count, positions, velocities, temperatures, report) &
            result(outcome)
        type(lnse_flow), intent(in) :: flow
        integer(c_int), intent(in) :: wall
        integer(c_int), intent(in) :: coordinate
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: positions(count)
        real(c_double), intent(in) :: velocities(count)
        real(c_double), intent(in), target, optional :: temperatures(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: temperatures_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    flow, wall, coordinate, count, positions, velocities, temperatures, report) &
                    bind(c, name="lnse_flow_set_table")
                import
                type(c_ptr), value :: flow
                integer(c_int), value :: wall
                integer(c_int), value :: coordinate
                integer(c_size_t), value :: count
                real(c_double), intent(in) :: positions(*)
                real(c_double), intent(in) :: velocities(*)
                type(c_ptr), value :: temperatures
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        temperatures_at = c_null_ptr
        if (present(temperatures)) temperatures_at = c_loc(temperatures)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                flow%ptr, wall, coordinate, int(count, c_size_t), positions, velocities, &
                temperatures_at, report_at)
    end function

    ! Sets a profile of the caller's, across the whole duct.
    recursive function lnse_flow_set_profile_callback( &
            flow, callback, context, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        procedure(lnse_profile_callback) :: callback
        type(c_ptr), intent(in), optional :: context
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: context_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    flow, callback, context, report) bind(c, name="lnse_flow_set_profile_callback")
                import
                type(c_ptr), value :: flow
                type(c_funptr), value :: callback
                type(c_ptr), value :: context
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        context_at = c_null_ptr
        if (present(context)) context_at = context
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, c_funloc(callback), context_at, report_at)
    end function

    ! Stretches the profile already set on a wall until the chosen measure equals `thickness`.
    recursive function lnse_flow_set_thickness( &
            flow, wall, measure, thickness, report) result(outcome)
        type(lnse_flow), intent(in) :: flow
        integer(c_int), intent(in) :: wall
        integer(c_int), intent(in) :: measure
        real(c_double), intent(in) :: thickness
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    flow, wall, measure, thickness, report) bind(c, name="lnse_flow_set_thickness")
                import
                type(c_ptr), value :: flow
                integer(c_int), value :: wall
                integer(c_int), value :: measure
                real(c_double), value :: thickness
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(flow%ptr, wall, measure, thickness, report_at)
    end function

    ! Creates a hard wall. `units` may be NULL, and need not be those of the flow. The formulas
    ! below are written for exp(+i omega t); under exp(-i omega t) the same real parameters give the
    ! same wall. A negative resistance gives LNSE_WARNING_ACTIVE.
    recursive function lnse_liner_create(units, liner, report) result(outcome)
        type(lnse_units), intent(in), optional :: units
        type(lnse_liner), intent(inout) :: liner
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: units_at
        type(c_ptr) :: report_at
        interface
            function in_c(units, liner, report) bind(c, name="lnse_liner_create")
                import
                type(c_ptr), value :: units
                type(c_ptr) :: liner
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        units_at = c_null_ptr
        if (present(units)) units_at = units%ptr
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(units_at, liner%ptr, report_at)
    end function

    ! Frees a liner.
    recursive subroutine lnse_liner_destroy(liner)
        type(lnse_liner), intent(inout) :: liner
        interface
            subroutine in_c(liner) bind(c, name="lnse_liner_destroy")
                import
                type(c_ptr), value :: liner
            end subroutine
        end interface
        call in_c(liner%ptr)
        liner%ptr = c_null_ptr
    end subroutine

    ! Makes the wall hard.
    recursive function lnse_liner_set_hard(liner, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(liner, report) bind(c, name="lnse_liner_set_hard")
                import
                type(c_ptr), value :: liner
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, report_at)
    end function

    ! Sets one impedance for all frequencies; 0 is a pressure-release wall. One that is not real
    ! gives LNSE_WARNING_ACAUSAL at complex frequency.
    recursive function lnse_liner_set_constant(liner, impedance, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        complex(c_double_complex), intent(in) :: impedance
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(liner, impedance, report) bind(c, name="lnse_liner_set_constant")
                import
                type(c_ptr), value :: liner
                complex(c_double_complex), value :: impedance
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, impedance, report_at)
    end function

    ! Sets Z = resistance + i omega mass - i stiffness/omega, with omega in radians whatever the
    ! unit of frequency. `mass` and `stiffness` are not negative.
    recursive function lnse_liner_set_mass_spring_damper( &
            liner, resistance, mass, stiffness, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        real(c_double), intent(in) :: resistance
        real(c_double), intent(in) :: mass
        real(c_double), intent(in) :: stiffness
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    liner, resistance, mass, stiffness, report) &
                    bind(c, name="lnse_liner_set_mass_spring_damper")
                import
                type(c_ptr), value :: liner
                real(c_double), value :: resistance
                real(c_double), value :: mass
                real(c_double), value :: stiffness
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, resistance, mass, stiffness, report_at)
    end function

    ! Sets the extended Helmholtz resonator, Z = resistance + i omega mass - i beta cot(omega
    ! depth/c - i damping/2), with omega in radians. `depth` is a positive length and `beta` an
    ! impedance; `mass`, `beta` and `damping` are not negative.
    recursive function lnse_liner_set_helmholtz( &
            liner, resistance, mass, beta, depth, damping, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        real(c_double), intent(in) :: resistance
        real(c_double), intent(in) :: mass
        real(c_double), intent(in) :: beta
        real(c_double), intent(in) :: depth
        real(c_double), intent(in) :: damping
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    liner, resistance, mass, beta, depth, damping, report) &
                    bind(c, name="lnse_liner_set_helmholtz")
                import
                type(c_ptr), value :: liner
                real(c_double), value :: resistance
                real(c_double), value :: mass
                real(c_double), value :: beta
                real(c_double), value :: depth
                real(c_double), value :: damping
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, resistance, mass, beta, depth, damping, report_at)
    end function

    ! Sets Z = -i a cot(b omega + (1 - i) c sqrt(omega)), with omega in radians, a > 0, b > 0 and c
    ! >= 0. The root is continued from positive omega through the growing waves.
    recursive function lnse_liner_set_cotangent(liner, a, b, c, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        real(c_double), intent(in) :: a
        real(c_double), intent(in) :: b
        real(c_double), intent(in) :: c
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(liner, a, b, c, report) bind(c, name="lnse_liner_set_cotangent")
                import
                type(c_ptr), value :: liner
                real(c_double), value :: a
                real(c_double), value :: b
                real(c_double), value :: c
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, a, b, c, report_at)
    end function

    ! Sets a perforated sheet over a cavity, under a grazing flow of Mach number `mach` and
    ! displacement thickness `displacement`. Lengths are in m, so it needs SI units; `open_area` is
    ! a fraction, up to 0.9. It is a stack of two parts, and linear unless lnse_liner_set_level
    ! follows.
    recursive function lnse_liner_set_perforate( &
            liner, cavity_depth, hole_diameter, sheet_thickness, open_area, mach, displacement, &
            report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        real(c_double), intent(in) :: cavity_depth
        real(c_double), intent(in) :: hole_diameter
        real(c_double), intent(in) :: sheet_thickness
        real(c_double), intent(in) :: open_area
        real(c_double), intent(in) :: mach
        real(c_double), intent(in) :: displacement
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    liner, cavity_depth, hole_diameter, sheet_thickness, open_area, mach, &
                    displacement, report) bind(c, name="lnse_liner_set_perforate")
                import
                type(c_ptr), value :: liner
                real(c_double), value :: cavity_depth
                real(c_double), value :: hole_diameter
                real(c_double), value :: sheet_thickness
                real(c_double), value :: open_area
                real(c_double), value :: mach
                real(c_double), value :: displacement
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                liner%ptr, cavity_depth, hole_diameter, sheet_thickness, open_area, mach, &
                displacement, report_at)
    end function

    ! Sets a table of 1 to 10^6 rows, in any order, at frequencies from 0 up. It is interpolated at
    ! real frequencies inside its range, by cubics that do not overshoot; other frequencies are
    ! refused. Data that seem to be in the other time convention give LNSE_WARNING_CONVENTION.
    recursive function lnse_liner_set_table( &
            liner, count, omegas, impedances, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: omegas(count)
        complex(c_double_complex), intent(in) :: impedances(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    liner, count, omegas, impedances, report) bind(c, name="lnse_liner_set_table")
                import
                type(c_ptr), value :: liner
                integer(c_size_t), value :: count
                real(c_double), intent(in) :: omegas(*)
                complex(c_double_complex), intent(in) :: impedances(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, int(count, c_size_t), omegas, impedances, report_at)
    end function

    ! Replaces a table, or an earlier fit of it, by a real rational function of i omega, which holds
    ! at complex frequency too. It takes the fewest poles, up to `max_poles` (at most 32), that give
    ! a passive fit within `tolerance` (1e-13 to 0.5). If no fit is within it, the best is kept,
    ! with LNSE_INACCURATE. `error` is the largest relative error at the rows. `causal` is 1 if
    ! neither Z nor 1/Z has a pole among the growing waves, and `passive` is 1 if the wall gives out
    ! energy at no frequency. Each is optional. Use outside the table's range gives
    ! LNSE_WARNING_FIT.
    recursive function lnse_liner_fit( &
            liner, max_poles, tolerance, error, causal, passive, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        integer(c_int), intent(in) :: max_poles
        real(c_double), intent(in) :: tolerance
        real(c_double), intent(inout), target, optional :: error
        integer(c_int), intent(inout), target, optional :: causal
        integer(c_int), intent(inout), target, optional :: passive
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: causal_at
        type(c_ptr) :: passive_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    liner, max_poles, tolerance, error, causal, passive, report) &
                    bind(c, name="lnse_liner_fit")
                import
                type(c_ptr), value :: liner
                integer(c_size_t), value :: max_poles
                real(c_double), value :: tolerance
                type(c_ptr), value :: error
                type(c_ptr), value :: causal
                type(c_ptr), value :: passive
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        causal_at = c_null_ptr
        if (present(causal)) causal_at = c_loc(causal)
        passive_at = c_null_ptr
        if (present(passive)) passive_at = c_loc(passive)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                liner%ptr, int(max_poles, c_size_t), tolerance, error_at, causal_at, passive_at, &
                report_at)
    end function

    ! Sets an impedance of the caller's. It is given a complex frequency only if `analytic` is 1; if
    ! that is 0, such a request gives LNSE_ERROR_UNSUPPORTED. `context` may be NULL.
    recursive function lnse_liner_set_callback( &
            liner, callback, context, analytic, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        procedure(lnse_impedance_callback) :: callback
        type(c_ptr), intent(in), optional :: context
        integer(c_int), intent(in) :: analytic
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: context_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    liner, callback, context, analytic, report) &
                    bind(c, name="lnse_liner_set_callback")
                import
                type(c_ptr), value :: liner
                type(c_funptr), value :: callback
                type(c_ptr), value :: context
                integer(c_int), value :: analytic
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        context_at = c_null_ptr
        if (present(context)) context_at = context
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, c_funloc(callback), context_at, analytic, report_at)
    end function

    ! The liner's impedance. That of a hard wall, or at a pole, has an infinite real part.
    recursive function lnse_liner_impedance(liner, omega, k, m, impedance, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(inout) :: impedance
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    liner, omega, k, m, impedance, report) bind(c, name="lnse_liner_impedance")
                import
                type(c_ptr), value :: liner
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                complex(c_double_complex), intent(inout) :: impedance
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, omega, k, m, impedance, report_at)
    end function

    ! The share of a plane wave's power that the liner absorbs at normal incidence.
    recursive function lnse_liner_absorption(liner, omega, absorption, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        real(c_double), intent(in) :: omega
        real(c_double), intent(inout) :: absorption
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(liner, omega, absorption, report) bind(c, name="lnse_liner_absorption")
                import
                type(c_ptr), value :: liner
                real(c_double), value :: omega
                real(c_double), intent(inout) :: absorption
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, omega, absorption, report_at)
    end function

    ! Creates a duct with hard walls. `hub` is the inner radius of an annulus, and otherwise 0.
    recursive function lnse_duct_create(geometry, hub, flow, duct, report) result(outcome)
        integer(c_int), intent(in) :: geometry
        real(c_double), intent(in) :: hub
        type(lnse_flow), intent(in) :: flow
        type(lnse_duct), intent(inout) :: duct
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(geometry, hub, flow, duct, report) bind(c, name="lnse_duct_create")
                import
                integer(c_int), value :: geometry
                real(c_double), value :: hub
                type(c_ptr), value :: flow
                type(c_ptr) :: duct
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(geometry, hub, flow%ptr, duct%ptr, report_at)
    end function

    ! Frees a duct.
    recursive subroutine lnse_duct_destroy(duct)
        type(lnse_duct), intent(inout) :: duct
        interface
            subroutine in_c(duct) bind(c, name="lnse_duct_destroy")
                import
                type(c_ptr), value :: duct
            end subroutine
        end interface
        call in_c(duct%ptr)
        duct%ptr = c_null_ptr
    end subroutine

    ! Lines a wall. A liner in SI units must have the duct's length and gas.
    recursive function lnse_duct_set_liner(duct, wall, liner, report) result(outcome)
        type(lnse_duct), intent(in) :: duct
        integer(c_int), intent(in) :: wall
        type(lnse_liner), intent(in) :: liner
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(duct, wall, liner, report) bind(c, name="lnse_duct_set_liner")
                import
                type(c_ptr), value :: duct
                integer(c_int), value :: wall
                type(c_ptr), value :: liner
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(duct%ptr, wall, liner%ptr, report_at)
    end function

    ! A nondimensional group.
    recursive function lnse_duct_group(duct, group, value, report) result(outcome)
        type(lnse_duct), intent(in) :: duct
        integer(c_int), intent(in) :: group
        real(c_double), intent(inout) :: value
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(duct, group, value, report) bind(c, name="lnse_duct_group")
                import
                type(c_ptr), value :: duct
                integer(c_int), value :: group
                real(c_double), intent(inout) :: value
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(duct%ptr, group, value, report_at)
    end function

    ! The thickness of the layer on a wall.
    recursive function lnse_duct_thickness(duct, wall, measure, thickness, report) result(outcome)
        type(lnse_duct), intent(in) :: duct
        integer(c_int), intent(in) :: wall
        integer(c_int), intent(in) :: measure
        real(c_double), intent(inout) :: thickness
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    duct, wall, measure, thickness, report) bind(c, name="lnse_duct_thickness")
                import
                type(c_ptr), value :: duct
                integer(c_int), value :: wall
                integer(c_int), value :: measure
                real(c_double), intent(inout) :: thickness
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(duct%ptr, wall, measure, thickness, report_at)
    end function

    ! The steady velocity, temperature and viscosity H at some radii. Each output is optional.
    recursive function lnse_duct_base_flow( &
            duct, count, radii, velocities, temperatures, viscosities, report) result(outcome)
        type(lnse_duct), intent(in) :: duct
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: radii(count)
        real(c_double), intent(inout), target, optional :: velocities(count)
        real(c_double), intent(inout), target, optional :: temperatures(count)
        real(c_double), intent(inout), target, optional :: viscosities(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: velocities_at
        type(c_ptr) :: temperatures_at
        type(c_ptr) :: viscosities_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    duct, count, radii, velocities, temperatures, viscosities, report) &
                    bind(c, name="lnse_duct_base_flow")
                import
                type(c_ptr), value :: duct
                integer(c_size_t), value :: count
                real(c_double), intent(in) :: radii(*)
                type(c_ptr), value :: velocities
                type(c_ptr), value :: temperatures
                type(c_ptr), value :: viscosities
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        velocities_at = c_null_ptr
        if (present(velocities)) velocities_at = c_loc(velocities)
        temperatures_at = c_null_ptr
        if (present(temperatures)) temperatures_at = c_loc(temperatures)
        viscosities_at = c_null_ptr
        if (present(viscosities)) viscosities_at = c_loc(viscosities)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                duct%ptr, int(count, c_size_t), radii, velocities_at, temperatures_at, &
                viscosities_at, report_at)
    end function

    ! Creates an empty stack.
    recursive function lnse_stack_create(stack, report) result(outcome)
        type(lnse_stack), intent(inout) :: stack
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(stack, report) bind(c, name="lnse_stack_create")
                import
                type(c_ptr) :: stack
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(stack%ptr, report_at)
    end function

    ! Frees a stack.
    recursive subroutine lnse_stack_destroy(stack)
        type(lnse_stack), intent(inout) :: stack
        interface
            subroutine in_c(stack) bind(c, name="lnse_stack_destroy")
                import
                type(c_ptr), value :: stack
            end subroutine
        end interface
        call in_c(stack%ptr)
        stack%ptr = c_null_ptr
    end subroutine

    ! Adds the sheet of lnse_liner_set_perforate. Lengths are in m; `open_area` is a fraction of the
    ! whole face, up to 0.9.
    recursive function lnse_stack_add_perforate( &
            stack, hole_diameter, sheet_thickness, open_area, report) result(outcome)
        type(lnse_stack), intent(in) :: stack
        real(c_double), intent(in) :: hole_diameter
        real(c_double), intent(in) :: sheet_thickness
        real(c_double), intent(in) :: open_area
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    stack, hole_diameter, sheet_thickness, open_area, report) &
                    bind(c, name="lnse_stack_add_perforate")
                import
                type(c_ptr), value :: stack
                real(c_double), value :: hole_diameter
                real(c_double), value :: sheet_thickness
                real(c_double), value :: open_area
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(stack%ptr, hole_diameter, sheet_thickness, open_area, report_at)
    end function

    ! Adds a perforated sheet under the Goodrich model, with the same arguments.
    recursive function lnse_stack_add_goodrich( &
            stack, hole_diameter, sheet_thickness, open_area, report) result(outcome)
        type(lnse_stack), intent(in) :: stack
        real(c_double), intent(in) :: hole_diameter
        real(c_double), intent(in) :: sheet_thickness
        real(c_double), intent(in) :: open_area
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    stack, hole_diameter, sheet_thickness, open_area, report) &
                    bind(c, name="lnse_stack_add_goodrich")
                import
                type(c_ptr), value :: stack
                real(c_double), value :: hole_diameter
                real(c_double), value :: sheet_thickness
                real(c_double), value :: open_area
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(stack%ptr, hole_diameter, sheet_thickness, open_area, report_at)
    end function

    ! Adds a mesh or septum of impedance `resistance` + `slope` v + i omega `mass`, with omega in
    ! radians and v the rms velocity in front of it at the liner's level. None is negative.
    recursive function lnse_stack_add_mesh(stack, resistance, mass, slope, report) result(outcome)
        type(lnse_stack), intent(in) :: stack
        real(c_double), intent(in) :: resistance
        real(c_double), intent(in) :: mass
        real(c_double), intent(in) :: slope
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    stack, resistance, mass, slope, report) bind(c, name="lnse_stack_add_mesh")
                import
                type(c_ptr), value :: stack
                real(c_double), value :: resistance
                real(c_double), value :: mass
                real(c_double), value :: slope
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(stack%ptr, resistance, mass, slope, report_at)
    end function

    ! Adds a cavity. `cell_fraction`, up to 1, is the share of its area that the walls of its cells
    ! leave open.
    recursive function lnse_stack_add_cavity(stack, depth, cell_fraction, report) result(outcome)
        type(lnse_stack), intent(in) :: stack
        real(c_double), intent(in) :: depth
        real(c_double), intent(in) :: cell_fraction
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(stack, depth, cell_fraction, report) bind(c, name="lnse_stack_add_cavity")
                import
                type(c_ptr), value :: stack
                real(c_double), value :: depth
                real(c_double), value :: cell_fraction
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(stack%ptr, depth, cell_fraction, report_at)
    end function

    ! Adds a fibrous layer under Miki's model, with its flow `resistivity` in Pa s/m^2. Where the
    ! frequency in Hz is not 0.01 to 1 times that, its use gives LNSE_WARNING_FIT.
    recursive function lnse_stack_add_miki( &
            stack, depth, resistivity, cell_fraction, report) result(outcome)
        type(lnse_stack), intent(in) :: stack
        real(c_double), intent(in) :: depth
        real(c_double), intent(in) :: resistivity
        real(c_double), intent(in) :: cell_fraction
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    stack, depth, resistivity, cell_fraction, report) &
                    bind(c, name="lnse_stack_add_miki")
                import
                type(c_ptr), value :: stack
                real(c_double), value :: depth
                real(c_double), value :: resistivity
                real(c_double), value :: cell_fraction
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(stack%ptr, depth, resistivity, cell_fraction, report_at)
    end function

    ! Adds a porous layer with a rigid frame, under the Johnson-Champoux-Allard model. `porosity` is
    ! up to 1, `tortuosity` is from 1, and the two characteristic lengths are in m.
    recursive function lnse_stack_add_jca( &
            stack, depth, resistivity, porosity, tortuosity, viscous_length, thermal_length, &
            cell_fraction, report) result(outcome)
        type(lnse_stack), intent(in) :: stack
        real(c_double), intent(in) :: depth
        real(c_double), intent(in) :: resistivity
        real(c_double), intent(in) :: porosity
        real(c_double), intent(in) :: tortuosity
        real(c_double), intent(in) :: viscous_length
        real(c_double), intent(in) :: thermal_length
        real(c_double), intent(in) :: cell_fraction
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    stack, depth, resistivity, porosity, tortuosity, viscous_length, &
                    thermal_length, cell_fraction, report) bind(c, name="lnse_stack_add_jca")
                import
                type(c_ptr), value :: stack
                real(c_double), value :: depth
                real(c_double), value :: resistivity
                real(c_double), value :: porosity
                real(c_double), value :: tortuosity
                real(c_double), value :: viscous_length
                real(c_double), value :: thermal_length
                real(c_double), value :: cell_fraction
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                stack%ptr, depth, resistivity, porosity, tortuosity, viscous_length, &
                thermal_length, cell_fraction, report_at)
    end function

    ! Sets a liner to a stack whose last part is not a sheet. Only a perforated sheet on the face
    ! feels the grazing flow, of Mach number `mach` and displacement thickness `displacement`. The
    ! liner is linear until it is given a level.
    recursive function lnse_liner_set_stack( &
            liner, stack, mach, displacement, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        type(lnse_stack), intent(in) :: stack
        real(c_double), intent(in) :: mach
        real(c_double), intent(in) :: displacement
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    liner, stack, mach, displacement, report) bind(c, name="lnse_liner_set_stack")
                import
                type(c_ptr), value :: liner
                type(c_ptr), value :: stack
                real(c_double), value :: mach
                real(c_double), value :: displacement
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, stack%ptr, mach, displacement, report_at)
    end function

    ! Puts a stack or perforate in SI units under a tone whose pressure on its face is `decibels` re
    ! 20 uPa, from 0 to 200, at whichever frequency it is used. Each sheet then has the impedance
    ! that goes with its own velocity. Unless all are linear, a complex frequency is refused from
    ! then on, with LNSE_ERROR_UNSUPPORTED.
    recursive function lnse_liner_set_level(liner, decibels, report) result(outcome)
        type(lnse_liner), intent(in) :: liner
        real(c_double), intent(in) :: decibels
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(liner, decibels, report) bind(c, name="lnse_liner_set_level")
                import
                type(c_ptr), value :: liner
                real(c_double), value :: decibels
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(liner%ptr, decibels, report_at)
    end function

    ! Plans the layer on one wall, under any model but `lnse` and `lee`. Liners play no part.
    ! LNSE_ERROR_UNSUPPORTED names an assumption that the flow breaks: `hf` needs no slip and a
    ! finite wall shear, and `resolved` a uniform core.
    recursive function lnse_layer_create(duct, wall, model, layer, report) result(outcome)
        type(lnse_duct), intent(in) :: duct
        integer(c_int), intent(in) :: wall
        integer(c_int), intent(in) :: model
        type(lnse_layer), intent(inout) :: layer
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(duct, wall, model, layer, report) bind(c, name="lnse_layer_create")
                import
                type(c_ptr), value :: duct
                integer(c_int), value :: wall
                integer(c_int), value :: model
                type(c_ptr) :: layer
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(duct%ptr, wall, model, layer%ptr, report_at)
    end function

    ! Frees a layer.
    recursive subroutine lnse_layer_destroy(layer)
        type(lnse_layer), intent(inout) :: layer
        interface
            subroutine in_c(layer) bind(c, name="lnse_layer_destroy")
                import
                type(c_ptr), value :: layer
            end subroutine
        end interface
        call in_c(layer%ptr)
        layer%ptr = c_null_ptr
    end subroutine

    ! Sets the relative tolerance, from 1e-13 to 1e-2. Default 1e-8.
    recursive function lnse_layer_set_tolerance(layer, tolerance, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        real(c_double), intent(in) :: tolerance
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(layer, tolerance, report) bind(c, name="lnse_layer_set_tolerance")
                import
                type(c_ptr), value :: layer
                real(c_double), value :: tolerance
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(layer%ptr, tolerance, report_at)
    end function

    ! Sets how many threads an array call may start. Default 1; the results do not depend on it.
    recursive function lnse_layer_set_threads(layer, threads, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        integer(c_int), intent(in) :: threads
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(layer, threads, report) bind(c, name="lnse_layer_set_threads")
                import
                type(c_ptr), value :: layer
                integer(c_int), value :: threads
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(layer%ptr, threads, report_at)
    end function

    ! Chooses the vector instructions. Default LNSE_SIMD_BEST.
    recursive function lnse_layer_set_simd(layer, simd, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        integer(c_int), intent(in) :: simd
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(layer, simd, report) bind(c, name="lnse_layer_set_simd")
                import
                type(c_ptr), value :: layer
                integer(c_int), value :: simd
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(layer%ptr, simd, report_at)
    end function

    ! Z_eff for a wall of impedance Z. `error` (optional) is numerical, not that of the model. On
    ! the cut of `modified-myers` and `hf` the value is the causal one. At omega = M k `myers` gives
    ! a hard wall, and the models with a cut give LNSE_ERROR_SINGULAR.
    recursive function lnse_layer_effective_impedance( &
            layer, omega, k, m, impedance, effective, error, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(in) :: impedance
        complex(c_double_complex), intent(inout) :: effective
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    layer, omega, k, m, impedance, effective, error, report) &
                    bind(c, name="lnse_layer_effective_impedance")
                import
                type(c_ptr), value :: layer
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                complex(c_double_complex), value :: impedance
                complex(c_double_complex), intent(inout) :: effective
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(layer%ptr, omega, k, m, impedance, effective, error_at, report_at)
    end function

    ! 1/Z_eff for a wall of admittance 1/Z. `error` is optional.
    recursive function lnse_layer_effective_admittance( &
            layer, omega, k, m, admittance, effective, error, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(in) :: admittance
        complex(c_double_complex), intent(inout) :: effective
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    layer, omega, k, m, admittance, effective, error, report) &
                    bind(c, name="lnse_layer_effective_admittance")
                import
                type(c_ptr), value :: layer
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                complex(c_double_complex), value :: admittance
                complex(c_double_complex), intent(inout) :: effective
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(layer%ptr, omega, k, m, admittance, effective, error_at, report_at)
    end function

    ! The wall's Z that gives this Z_eff. `error` is optional.
    recursive function lnse_layer_wall_impedance( &
            layer, omega, k, m, effective, impedance, error, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(in) :: effective
        complex(c_double_complex), intent(inout) :: impedance
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    layer, omega, k, m, effective, impedance, error, report) &
                    bind(c, name="lnse_layer_wall_impedance")
                import
                type(c_ptr), value :: layer
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                complex(c_double_complex), value :: effective
                complex(c_double_complex), intent(inout) :: impedance
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(layer%ptr, omega, k, m, effective, impedance, error_at, report_at)
    end function

    ! Z_eff at many k. `errors` is optional. Where the model is singular the value is 0 with an
    ! infinite error, and the call returns LNSE_INCOMPLETE.
    recursive function lnse_layer_effective_impedances( &
            layer, omega, count, ks, m, impedance, effectives, errors, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        complex(c_double_complex), intent(in) :: omega
        integer(c_int), intent(in) :: count
        complex(c_double_complex), intent(in) :: ks(count)
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(in) :: impedance
        complex(c_double_complex), intent(inout) :: effectives(count)
        real(c_double), intent(inout), target, optional :: errors(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: errors_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    layer, omega, count, ks, m, impedance, effectives, errors, report) &
                    bind(c, name="lnse_layer_effective_impedances")
                import
                type(c_ptr), value :: layer
                complex(c_double_complex), value :: omega
                integer(c_size_t), value :: count
                complex(c_double_complex), intent(in) :: ks(*)
                real(c_double), value :: m
                complex(c_double_complex), value :: impedance
                complex(c_double_complex), intent(inout) :: effectives(*)
                type(c_ptr), value :: errors
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        errors_at = c_null_ptr
        if (present(errors)) errors_at = c_loc(errors)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                layer%ptr, omega, int(count, c_size_t), ks, m, impedance, effectives, errors_at, &
                report_at)
    end function

    ! The derivatives of Z_eff in omega, k and Z, each with the other two fixed. Each is optional.
    ! Those in omega and k cost a dozen evaluations or more each; beside a cut they keep to its
    ! side.
    recursive function lnse_layer_derivatives( &
            layer, omega, k, m, impedance, by_omega, by_k, by_impedance, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(in) :: impedance
        complex(c_double_complex), intent(inout), target, optional :: by_omega
        complex(c_double_complex), intent(inout), target, optional :: by_k
        complex(c_double_complex), intent(inout), target, optional :: by_impedance
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: by_omega_at
        type(c_ptr) :: by_k_at
        type(c_ptr) :: by_impedance_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    layer, omega, k, m, impedance, by_omega, by_k, by_impedance, report) &
                    bind(c, name="lnse_layer_derivatives")
                import
                type(c_ptr), value :: layer
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                complex(c_double_complex), value :: impedance
                type(c_ptr), value :: by_omega
                type(c_ptr), value :: by_k
                type(c_ptr), value :: by_impedance
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        by_omega_at = c_null_ptr
        if (present(by_omega)) by_omega_at = c_loc(by_omega)
        by_k_at = c_null_ptr
        if (present(by_k)) by_k_at = c_loc(by_k)
        by_impedance_at = c_null_ptr
        if (present(by_impedance)) by_impedance_at = c_loc(by_impedance)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                layer%ptr, omega, k, m, impedance, by_omega_at, by_k_at, by_impedance_at, &
                report_at)
    end function

    ! The matrix (a, b; c, d), row by row, from (p, v) at the wall to the (p, v) that the uniform
    ! flow sees there, so that Z_eff = (a Z + b)/(c Z + d). `error` is optional.
    recursive function lnse_layer_matrix(layer, omega, k, m, matrix, error, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(inout) :: matrix(4)
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    layer, omega, k, m, matrix, error, report) bind(c, name="lnse_layer_matrix")
                import
                type(c_ptr), value :: layer
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                complex(c_double_complex), intent(inout) :: matrix(*)
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(layer%ptr, omega, k, m, matrix, error_at, report_at)
    end function

    ! The derivatives of that matrix in omega and in k. Each is optional.
    recursive function lnse_layer_matrix_derivatives( &
            layer, omega, k, m, by_omega, by_k, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(inout), target, optional :: by_omega(4)
        complex(c_double_complex), intent(inout), target, optional :: by_k(4)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: by_omega_at
        type(c_ptr) :: by_k_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    layer, omega, k, m, by_omega, by_k, report) &
                    bind(c, name="lnse_layer_matrix_derivatives")
                import
                type(c_ptr), value :: layer
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                type(c_ptr), value :: by_omega
                type(c_ptr), value :: by_k
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        by_omega_at = c_null_ptr
        if (present(by_omega)) by_omega_at = c_loc(by_omega)
        by_k_at = c_null_ptr
        if (present(by_k)) by_k_at = c_loc(by_k)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(layer%ptr, omega, k, m, by_omega_at, by_k_at, report_at)
    end function

    ! One measure of validity, and the `limit` (optional) past which the model warns: an upper
    ! limit, but a lower one for the distance to the cut. A measure that does not matter has no
    ! finite limit.
    recursive function lnse_layer_validity( &
            layer, omega, k, m, measure, value, limit, report) result(outcome)
        type(lnse_layer), intent(in) :: layer
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        integer(c_int), intent(in) :: measure
        real(c_double), intent(inout) :: value
        real(c_double), intent(inout), target, optional :: limit
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: limit_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    layer, omega, k, m, measure, value, limit, report) &
                    bind(c, name="lnse_layer_validity")
                import
                type(c_ptr), value :: layer
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                integer(c_int), value :: measure
                real(c_double), intent(inout) :: value
                type(c_ptr), value :: limit
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        limit_at = c_null_ptr
        if (present(limit)) limit_at = c_loc(limit)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(layer%ptr, omega, k, m, measure, value, limit_at, report_at)
    end function

    ! Creates a solver, or says which assumption of the model the duct's flow breaks.
    recursive function lnse_solver_create(duct, model, solver, report) result(outcome)
        type(lnse_duct), intent(in) :: duct
        integer(c_int), intent(in) :: model
        type(lnse_solver), intent(inout) :: solver
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(duct, model, solver, report) bind(c, name="lnse_solver_create")
                import
                type(c_ptr), value :: duct
                integer(c_int), value :: model
                type(c_ptr) :: solver
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(duct%ptr, model, solver%ptr, report_at)
    end function

    ! Frees a solver.
    recursive subroutine lnse_solver_destroy(solver)
        type(lnse_solver), intent(inout) :: solver
        interface
            subroutine in_c(solver) bind(c, name="lnse_solver_destroy")
                import
                type(c_ptr), value :: solver
            end subroutine
        end interface
        call in_c(solver%ptr)
        solver%ptr = c_null_ptr
    end subroutine

    ! Replaces a liner, and keeps all that was planned for the flow.
    recursive function lnse_solver_set_liner(solver, wall, liner, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: wall
        type(lnse_liner), intent(in) :: liner
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(solver, wall, liner, report) bind(c, name="lnse_solver_set_liner")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: wall
                type(c_ptr), value :: liner
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, wall, liner%ptr, report_at)
    end function

    ! Sets the relative tolerance, from 1e-13 to 1e-2. Default 1e-8.
    recursive function lnse_solver_set_tolerance(solver, tolerance, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        real(c_double), intent(in) :: tolerance
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(solver, tolerance, report) bind(c, name="lnse_solver_set_tolerance")
                import
                type(c_ptr), value :: solver
                real(c_double), value :: tolerance
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, tolerance, report_at)
    end function

    ! Chooses the method of the `lnse` model. Other models ignore it, and so does an inviscid gas.
    recursive function lnse_solver_set_method(solver, method, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: method
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(solver, method, report) bind(c, name="lnse_solver_set_method")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: method
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, method, report_at)
    end function

    ! Sets the finite-difference grid: 64 to 100000 points, default 8000, and the stretching S of r
    ! = tanh(S psi)/tanh(S), default 0 to choose it from the thinnest layer.
    recursive function lnse_solver_set_grid(solver, points, stretching, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: points
        real(c_double), intent(in) :: stretching
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(solver, points, stretching, report) bind(c, name="lnse_solver_set_grid")
                import
                type(c_ptr), value :: solver
                integer(c_size_t), value :: points
                real(c_double), value :: stretching
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, int(points, c_size_t), stretching, report_at)
    end function

    ! Sets how many threads a call may start. Default 1; the results do not depend on it.
    recursive function lnse_solver_set_threads(solver, threads, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: threads
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(solver, threads, report) bind(c, name="lnse_solver_set_threads")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: threads
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, threads, report_at)
    end function

    ! Chooses the vector instructions. Default LNSE_SIMD_BEST.
    recursive function lnse_solver_set_simd(solver, simd, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: simd
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(solver, simd, report) bind(c, name="lnse_solver_set_simd")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: simd
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, simd, report_at)
    end function

    ! Sets the callback that follows and can cancel long calls; NULL for none.
    recursive function lnse_solver_set_progress(solver, callback, context, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        procedure(lnse_progress_callback), optional :: callback
        type(c_ptr), intent(in), optional :: context
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_funptr) :: callback_at
        type(c_ptr) :: context_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, callback, context, report) bind(c, name="lnse_solver_set_progress")
                import
                type(c_ptr), value :: solver
                type(c_funptr), value :: callback
                type(c_ptr), value :: context
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        callback_at = c_null_funptr
        if (present(callback)) callback_at = c_funloc(callback)
        context_at = c_null_ptr
        if (present(context)) context_at = context
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, callback_at, context_at, report_at)
    end function

    ! The impedance of `wall` at which (omega, k, m) is a mode, the other wall keeping its liner. A
    ! hard wall's has an infinite real part. `error` is optional.
    recursive function lnse_solver_impedance( &
            solver, wall, omega, k, m, impedance, error, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: wall
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(inout) :: impedance
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, wall, omega, k, m, impedance, error, report) &
                    bind(c, name="lnse_solver_impedance")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: wall
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                complex(c_double_complex), intent(inout) :: impedance
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, wall, omega, k, m, impedance, error_at, report_at)
    end function

    ! The same at many k. `errors` is optional. Where the model is singular the value is 0 with an
    ! infinite error, and the call returns LNSE_INCOMPLETE.
    recursive function lnse_solver_impedances( &
            solver, wall, omega, count, ks, m, impedances, errors, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: wall
        complex(c_double_complex), intent(in) :: omega
        integer(c_int), intent(in) :: count
        complex(c_double_complex), intent(in) :: ks(count)
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(inout) :: impedances(count)
        real(c_double), intent(inout), target, optional :: errors(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: errors_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, wall, omega, count, ks, m, impedances, errors, report) &
                    bind(c, name="lnse_solver_impedances")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: wall
                complex(c_double_complex), value :: omega
                integer(c_size_t), value :: count
                complex(c_double_complex), intent(in) :: ks(*)
                real(c_double), value :: m
                complex(c_double_complex), intent(inout) :: impedances(*)
                type(c_ptr), value :: errors
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        errors_at = c_null_ptr
        if (present(errors)) errors_at = c_loc(errors)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                solver%ptr, wall, omega, int(count, c_size_t), ks, m, impedances, errors_at, &
                report_at)
    end function

    ! One field of the solution at some radii, scaled to unit pressure on the outer wall, or to unit
    ! velocity where that wall is pressure-release. It is a mode shape when (omega, k, m) is a mode.
    ! `error` (optional) is relative to the field's largest value.
    recursive function lnse_solver_shape( &
            solver, omega, k, m, field, count, radii, values, error, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        integer(c_int), intent(in) :: field
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: radii(count)
        complex(c_double_complex), intent(inout) :: values(count)
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, omega, k, m, field, count, radii, values, error, report) &
                    bind(c, name="lnse_solver_shape")
                import
                type(c_ptr), value :: solver
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                integer(c_int), value :: field
                integer(c_size_t), value :: count
                real(c_double), intent(in) :: radii(*)
                complex(c_double_complex), intent(inout) :: values(*)
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                solver%ptr, omega, k, m, field, int(count, c_size_t), radii, values, error_at, &
                report_at)
    end function

    ! Creates a boundary condition, not yet fitted, for the liners and the model of a solver. The
    ! models `lnse` and `lee` lend it their wall layer: `resolved`, with or without viscosity.
    recursive function lnse_boundary_create(solver, boundary, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_boundary), intent(inout) :: boundary
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(solver, boundary, report) bind(c, name="lnse_boundary_create")
                import
                type(c_ptr), value :: solver
                type(c_ptr) :: boundary
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, boundary%ptr, report_at)
    end function

    ! Frees a boundary condition.
    recursive subroutine lnse_boundary_destroy(boundary)
        type(lnse_boundary), intent(inout) :: boundary
        interface
            subroutine in_c(boundary) bind(c, name="lnse_boundary_destroy")
                import
                type(c_ptr), value :: boundary
            end subroutine
        end interface
        call in_c(boundary%ptr)
        boundary%ptr = c_null_ptr
    end subroutine

    ! Sets the region of k for later fits, as (re_min, re_max, im_min, im_max). It must be clear of
    ! the model's branch cut, and within |k| = 5000 over the duct's size. `box` may be NULL for the
    ! default, which surrounds the cut-on modes, or the least damped ones if none is cut on.
    recursive function lnse_boundary_set_box(boundary, box, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        real(c_double), intent(in), target, optional :: box(4)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: box_at
        type(c_ptr) :: report_at
        interface
            function in_c(boundary, box, report) bind(c, name="lnse_boundary_set_box")
                import
                type(c_ptr), value :: boundary
                type(c_ptr), value :: box
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        box_at = c_null_ptr
        if (present(box)) box_at = c_loc(box)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, box_at, report_at)
    end function

    ! Sets the degree of the polynomial, from 0 to 2. Default 1, which is that of Ingard-Myers and
    ! the most that continuous finite elements can take.
    recursive function lnse_boundary_set_degree(boundary, degree, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        integer(c_int), intent(in) :: degree
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(boundary, degree, report) bind(c, name="lnse_boundary_set_degree")
                import
                type(c_ptr), value :: boundary
                integer(c_size_t), value :: degree
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, int(degree, c_size_t), report_at)
    end function

    ! Sets the most poles that a wall may have, from 0 to 24. Default 12.
    recursive function lnse_boundary_set_max_poles(boundary, max_poles, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        integer(c_int), intent(in) :: max_poles
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(boundary, max_poles, report) bind(c, name="lnse_boundary_set_max_poles")
                import
                type(c_ptr), value :: boundary
                integer(c_size_t), value :: max_poles
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, int(max_poles, c_size_t), report_at)
    end function

    ! Sets the error at which a fit stops adding poles, from 1e-11 to 1e-1. Default 1e-4.
    recursive function lnse_boundary_set_tolerance(boundary, tolerance, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        real(c_double), intent(in) :: tolerance
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(boundary, tolerance, report) bind(c, name="lnse_boundary_set_tolerance")
                import
                type(c_ptr), value :: boundary
                real(c_double), value :: tolerance
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, tolerance, report_at)
    end function

    ! Fits every wall with the fewest poles that meet the tolerance, all of them outside the region.
    ! If none does, it keeps the best fit and returns LNSE_INACCURATE. If the fit adds a mode that
    ! would hide the least damped true one within 60 dB, it fits again with the poles held off the
    ! real axis, and gives LNSE_WARNING_FIT if that fails. LNSE_INCOMPLETE if it could not finish
    ! the search for such modes.
    recursive function lnse_boundary_fit(boundary, omega, m, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        complex(c_double_complex), intent(in) :: omega
        real(c_double), intent(in) :: m
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(boundary, omega, m, report) bind(c, name="lnse_boundary_fit")
                import
                type(c_ptr), value :: boundary
                complex(c_double_complex), value :: omega
                real(c_double), value :: m
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, omega, m, report_at)
    end function

    ! The region of the last fit, as (re_min, re_max, im_min, im_max).
    recursive function lnse_boundary_region(boundary, box, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        real(c_double), intent(inout) :: box(4)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(boundary, box, report) bind(c, name="lnse_boundary_region")
                import
                type(c_ptr), value :: boundary
                real(c_double), intent(inout) :: box(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, box, report_at)
    end function

    ! The largest error of a wall's fit, over the largest admittance in the region. It is measured
    ! on the edge and inside, at points that the fit did not use.
    recursive function lnse_boundary_error(boundary, wall, error, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        integer(c_int), intent(in) :: wall
        real(c_double), intent(inout) :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(boundary, wall, error, report) bind(c, name="lnse_boundary_error")
                import
                type(c_ptr), value :: boundary
                integer(c_int), value :: wall
                real(c_double), intent(inout) :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, wall, error, report_at)
    end function

    ! A wall's (c0, c1, c2); those past the degree are 0.
    recursive function lnse_boundary_polynomial( &
            boundary, wall, coefficients, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        integer(c_int), intent(in) :: wall
        complex(c_double_complex), intent(inout) :: coefficients(3)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    boundary, wall, coefficients, report) bind(c, name="lnse_boundary_polynomial")
                import
                type(c_ptr), value :: boundary
                integer(c_int), value :: wall
                complex(c_double_complex), intent(inout) :: coefficients(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, wall, coefficients, report_at)
    end function

    ! The number of a wall's poles; 0 before a fit.
    recursive function lnse_boundary_pole_count(boundary, wall) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        integer(c_int), intent(in) :: wall
        integer(c_int) :: outcome
        interface
            function in_c(boundary, wall) bind(c, name="lnse_boundary_pole_count")
                import
                type(c_ptr), value :: boundary
                integer(c_int), value :: wall
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(boundary%ptr, wall), c_int)
    end function

    ! A pole, from 0, with its residue. Its equation, (k - pole) phi = p, takes phi = 0 at `end`,
    ! from which its free solution decays. Each is optional.
    recursive function lnse_boundary_pole( &
            boundary, wall, index, pole, residue, end, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        integer(c_int), intent(in) :: wall
        integer(c_int), intent(in) :: index
        complex(c_double_complex), intent(inout), target, optional :: pole
        complex(c_double_complex), intent(inout), target, optional :: residue
        integer(c_int), intent(inout), target, optional :: end
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: pole_at
        type(c_ptr) :: residue_at
        type(c_ptr) :: end_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    boundary, wall, index, pole, residue, end, report) &
                    bind(c, name="lnse_boundary_pole")
                import
                type(c_ptr), value :: boundary
                integer(c_int), value :: wall
                integer(c_size_t), value :: index
                type(c_ptr), value :: pole
                type(c_ptr), value :: residue
                type(c_ptr), value :: end
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        pole_at = c_null_ptr
        if (present(pole)) pole_at = c_loc(pole)
        residue_at = c_null_ptr
        if (present(residue)) residue_at = c_loc(residue)
        end_at = c_null_ptr
        if (present(end)) end_at = c_loc(end)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                boundary%ptr, wall, int(index, c_size_t), pole_at, residue_at, end_at, report_at)
    end function

    ! A wall's fitted Y(k). Outside the region it gives LNSE_WARNING_FIT.
    recursive function lnse_boundary_admittance( &
            boundary, wall, k, admittance, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        integer(c_int), intent(in) :: wall
        complex(c_double_complex), intent(in) :: k
        complex(c_double_complex), intent(inout) :: admittance
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    boundary, wall, k, admittance, report) bind(c, name="lnse_boundary_admittance")
                import
                type(c_ptr), value :: boundary
                integer(c_int), value :: wall
                complex(c_double_complex), value :: k
                complex(c_double_complex), intent(inout) :: admittance
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, wall, k, admittance, report_at)
    end function

    ! The number of modes that uniform flow has with the fitted walls and the model has not. The fit
    ! looks for them outside its region, to ten times its largest |k| along the real axis and twice
    ! its largest |Im k| across it.
    recursive function lnse_boundary_added_count(boundary) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        integer(c_int) :: outcome
        interface
            function in_c(boundary) bind(c, name="lnse_boundary_added_count")
                import
                type(c_ptr), value :: boundary
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(boundary%ptr), c_int)
    end function

    ! One of those modes, from 0, least damped first. `strength` is its amplitude from a source on a
    ! wall, over that of the region's least damped mode which decays the same way; 0 if there is
    ! none. Each is optional.
    recursive function lnse_boundary_added_mode( &
            boundary, index, k, strength, report) result(outcome)
        type(lnse_boundary), intent(in) :: boundary
        integer(c_int), intent(in) :: index
        complex(c_double_complex), intent(inout), target, optional :: k
        real(c_double), intent(inout), target, optional :: strength
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: k_at
        type(c_ptr) :: strength_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    boundary, index, k, strength, report) bind(c, name="lnse_boundary_added_mode")
                import
                type(c_ptr), value :: boundary
                integer(c_size_t), value :: index
                type(c_ptr), value :: k
                type(c_ptr), value :: strength
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        strength_at = c_null_ptr
        if (present(strength)) strength_at = c_loc(strength)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(boundary%ptr, int(index, c_size_t), k_at, strength_at, report_at)
    end function

    ! The one Z_eff of a wall with which uniform flow has exactly the mode to which `k_guess`
    ! converges, under any model, `lnse` included. `k` (optional) receives that mode.
    recursive function lnse_solver_local_impedance( &
            solver, wall, omega, k_guess, m, effective, k, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: wall
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k_guess
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(inout) :: effective
        complex(c_double_complex), intent(inout), target, optional :: k
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: k_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, wall, omega, k_guess, m, effective, k, report) &
                    bind(c, name="lnse_solver_local_impedance")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: wall
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k_guess
                real(c_double), value :: m
                complex(c_double_complex), intent(inout) :: effective
                type(c_ptr), value :: k
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, wall, omega, k_guess, m, effective, k_at, report_at)
    end function

    ! Fits a sum of waves to the pressures at 3 to 512 microphones, `spacing` apart towards +x, by
    ! the matrix pencil and then least squares. `order` is the number of waves, at most count/2 and
    ! 32, or 0 for as many as stand clear of the noise. The real part of each wavenumber is taken to
    ! be within pi/spacing of 0. `units` may be NULL.
    recursive function lnse_waves_create( &
            units, spacing, count, pressures, order, waves, report) result(outcome)
        type(lnse_units), intent(in), optional :: units
        real(c_double), intent(in) :: spacing
        integer(c_int), intent(in) :: count
        complex(c_double_complex), intent(in) :: pressures(count)
        integer(c_int), intent(in) :: order
        type(lnse_waves), intent(inout) :: waves
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: units_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    units, spacing, count, pressures, order, waves, report) &
                    bind(c, name="lnse_waves_create")
                import
                type(c_ptr), value :: units
                real(c_double), value :: spacing
                integer(c_size_t), value :: count
                complex(c_double_complex), intent(in) :: pressures(*)
                integer(c_size_t), value :: order
                type(c_ptr) :: waves
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        units_at = c_null_ptr
        if (present(units)) units_at = units%ptr
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                units_at, spacing, int(count, c_size_t), pressures, int(order, c_size_t), &
                waves%ptr, report_at)
    end function

    ! The same for microphones at any `positions` along x that differ, in any order, as when some of
    ! a row are missing. The first microphone is that of least x. The spacing that bounds the real
    ! part of each wavenumber is the lower quartile of the distances between neighbours. `units` may
    ! be NULL.
    recursive function lnse_waves_create_at( &
            units, count, positions, pressures, order, waves, report) result(outcome)
        type(lnse_units), intent(in), optional :: units
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: positions(count)
        complex(c_double_complex), intent(in) :: pressures(count)
        integer(c_int), intent(in) :: order
        type(lnse_waves), intent(inout) :: waves
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: units_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    units, count, positions, pressures, order, waves, report) &
                    bind(c, name="lnse_waves_create_at")
                import
                type(c_ptr), value :: units
                integer(c_size_t), value :: count
                real(c_double), intent(in) :: positions(*)
                complex(c_double_complex), intent(in) :: pressures(*)
                integer(c_size_t), value :: order
                type(c_ptr) :: waves
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        units_at = c_null_ptr
        if (present(units)) units_at = units%ptr
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                units_at, int(count, c_size_t), positions, pressures, int(order, c_size_t), &
                waves%ptr, report_at)
    end function

    ! Frees waves.
    recursive subroutine lnse_waves_destroy(waves)
        type(lnse_waves), intent(inout) :: waves
        interface
            subroutine in_c(waves) bind(c, name="lnse_waves_destroy")
                import
                type(c_ptr), value :: waves
            end subroutine
        end interface
        call in_c(waves%ptr)
        waves%ptr = c_null_ptr
    end subroutine

    ! The number of waves.
    recursive function lnse_waves_count(waves) result(outcome)
        type(lnse_waves), intent(in) :: waves
        integer(c_int) :: outcome
        interface
            function in_c(waves) bind(c, name="lnse_waves_count")
                import
                type(c_ptr), value :: waves
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(waves%ptr), c_int)
    end function

    ! The norm of what the waves leave unexplained, over that of the pressures.
    recursive function lnse_waves_residual(waves) result(outcome)
        type(lnse_waves), intent(in) :: waves
        real(c_double) :: outcome
        interface
            function in_c(waves) bind(c, name="lnse_waves_residual")
                import
                type(c_ptr), value :: waves
                real(c_double) :: in_c
            end function
        end interface
        outcome = in_c(waves%ptr)
    end function

    ! Wave `index`, from 0: its wavenumber, its pressure at the first microphone, and the standard
    ! error of the wavenumber that the residual implies, which is infinite if the order is count/2.
    ! Each output is optional.
    recursive function lnse_waves_get(waves, index, k, amplitude, error, report) result(outcome)
        type(lnse_waves), intent(in) :: waves
        integer(c_int), intent(in) :: index
        complex(c_double_complex), intent(inout), target, optional :: k
        complex(c_double_complex), intent(inout), target, optional :: amplitude
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: k_at
        type(c_ptr) :: amplitude_at
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c(waves, index, k, amplitude, error, report) bind(c, name="lnse_waves_get")
                import
                type(c_ptr), value :: waves
                integer(c_size_t), value :: index
                type(c_ptr), value :: k
                type(c_ptr), value :: amplitude
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        amplitude_at = c_null_ptr
        if (present(amplitude)) amplitude_at = c_loc(amplitude)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(waves%ptr, int(index, c_size_t), k_at, amplitude_at, error_at, report_at)
    end function

    ! The impedance of `wall` that makes a measured k a mode, the other wall keeping its liner.
    ! `k_error` is the relative uncertainty of k, or 0. `error` (optional) holds its effect on the
    ! impedance as well as the numerical error. Warns of a negative resistance.
    recursive function lnse_educe_wavenumber( &
            solver, wall, omega, k, m, k_error, impedance, error, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: wall
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        real(c_double), intent(in) :: k_error
        complex(c_double_complex), intent(inout) :: impedance
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, wall, omega, k, m, k_error, impedance, error, report) &
                    bind(c, name="lnse_educe_wavenumber")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: wall
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                real(c_double), value :: k_error
                complex(c_double_complex), intent(inout) :: impedance
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, wall, omega, k, m, k_error, impedance, error_at, report_at)
    end function

    ! The same from the dominant one of some waves, passing over any that travels with the flow too
    ! slowly to be sound. Warns if the microphones are too far apart for the frequency, or if the
    ! fit is poor. `index` (optional) is that of the wave used; `error` (optional) is as above.
    recursive function lnse_educe_waves( &
            solver, wall, omega, waves, m, impedance, index, error, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: wall
        complex(c_double_complex), intent(in) :: omega
        type(lnse_waves), intent(in) :: waves
        real(c_double), intent(in) :: m
        complex(c_double_complex), intent(inout) :: impedance
        integer(c_int), intent(inout), optional :: index
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        integer(c_size_t) :: index_c
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, wall, omega, waves, m, impedance, index, error, report) &
                    bind(c, name="lnse_educe_waves")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: wall
                complex(c_double_complex), value :: omega
                type(c_ptr), value :: waves
                real(c_double), value :: m
                complex(c_double_complex), intent(inout) :: impedance
                integer(c_size_t) :: index
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                solver%ptr, wall, omega, waves%ptr, m, impedance, index_c, error_at, report_at)
        if (outcome >= 0 .and. present(index)) index = int(index_c, c_int)
    end function

    ! Creates the default settings: no box, so the search chooses its region and reports it.
    recursive function lnse_finder_create(finder, report) result(outcome)
        type(lnse_finder), intent(inout) :: finder
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(finder, report) bind(c, name="lnse_finder_create")
                import
                type(c_ptr) :: finder
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(finder%ptr, report_at)
    end function

    ! Frees a finder.
    recursive subroutine lnse_finder_destroy(finder)
        type(lnse_finder), intent(inout) :: finder
        interface
            subroutine in_c(finder) bind(c, name="lnse_finder_destroy")
                import
                type(c_ptr), value :: finder
            end subroutine
        end interface
        call in_c(finder%ptr)
        finder%ptr = c_null_ptr
    end subroutine

    ! Searches (re_min, re_max, im_min, im_max), edges included, in the solver's units; NULL for no
    ! box. A search refuses a box that reaches past 10^6 nondimensionally or holds over 20000 modes.
    recursive function lnse_finder_set_box(finder, box, report) result(outcome)
        type(lnse_finder), intent(in) :: finder
        real(c_double), intent(in), target, optional :: box(4)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: box_at
        type(c_ptr) :: report_at
        interface
            function in_c(finder, box, report) bind(c, name="lnse_finder_set_box")
                import
                type(c_ptr), value :: finder
                type(c_ptr), value :: box
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        box_at = c_null_ptr
        if (present(box)) box_at = c_loc(box)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(finder%ptr, box_at, report_at)
    end function

    ! Sets how many cut-off modes in each direction a search without a box returns, up to 1000.
    ! Default 5. For frequencies it is the number of transverse orders after the first.
    recursive function lnse_finder_set_cut_off_count(finder, modes, report) result(outcome)
        type(lnse_finder), intent(in) :: finder
        integer(c_int), intent(in) :: modes
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(finder, modes, report) bind(c, name="lnse_finder_set_cut_off_count")
                import
                type(c_ptr), value :: finder
                integer(c_size_t), value :: modes
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(finder%ptr, int(modes, c_size_t), report_at)
    end function

    ! Sets whether lnse_find_wavenumbers and lnse_find_frequencies return modes of one kind. By
    ! default they return all. The status and the tally concern only the kinds that are wanted. A
    ! search for wavenumbers with no box is far faster if it wants neither surface nor convected
    ! modes.
    recursive function lnse_finder_set_kind(finder, kind, wanted, report) result(outcome)
        type(lnse_finder), intent(in) :: finder
        integer(c_int), intent(in) :: kind
        integer(c_int), intent(in) :: wanted
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(finder, kind, wanted, report) bind(c, name="lnse_finder_set_kind")
                import
                type(c_ptr), value :: finder
                integer(c_int), value :: kind
                integer(c_int), value :: wanted
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(finder%ptr, kind, wanted, report_at)
    end function

    ! Sets the evaluations after which a search returns LNSE_INCOMPLETE, from 1 to 10^7. Default
    ! 10^6. It may take a few dozen more, and a few for each mode that it returns.
    recursive function lnse_finder_set_budget(finder, evaluations, report) result(outcome)
        type(lnse_finder), intent(in) :: finder
        integer(c_int), intent(in) :: evaluations
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(finder, evaluations, report) bind(c, name="lnse_finder_set_budget")
                import
                type(c_ptr), value :: finder
                integer(c_size_t), value :: evaluations
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(finder%ptr, int(evaluations, c_size_t), report_at)
    end function

    ! Every wavenumber at one frequency, except in the pieces that the list says were left out.
    ! LNSE_INCOMPLETE if fewer were found than counted, or if part of the region could not be
    ! counted; LNSE_INACCURATE if a mode, such as a multiple one, is short of the tolerance.
    recursive function lnse_find_wavenumbers( &
            solver, finder, omega, m, modes, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_finder), intent(in), optional :: finder
        complex(c_double_complex), intent(in) :: omega
        real(c_double), intent(in) :: m
        type(lnse_modes), intent(inout) :: modes
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: finder_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, finder, omega, m, modes, report) bind(c, name="lnse_find_wavenumbers")
                import
                type(c_ptr), value :: solver
                type(c_ptr), value :: finder
                complex(c_double_complex), value :: omega
                real(c_double), value :: m
                type(c_ptr) :: modes
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        finder_at = c_null_ptr
        if (present(finder)) finder_at = finder%ptr
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, finder_at, omega, m, modes%ptr, report_at)
    end function

    ! Every frequency at one wavenumber, likewise. The liners must hold at complex frequency.
    recursive function lnse_find_frequencies(solver, finder, k, m, modes, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_finder), intent(in), optional :: finder
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        type(lnse_modes), intent(inout) :: modes
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: finder_at
        type(c_ptr) :: report_at
        interface
            function in_c(solver, finder, k, m, modes, report) bind(c, name="lnse_find_frequencies")
                import
                type(c_ptr), value :: solver
                type(c_ptr), value :: finder
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                type(c_ptr) :: modes
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        finder_at = c_null_ptr
        if (present(finder)) finder_at = finder%ptr
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, finder_at, k, m, modes%ptr, report_at)
    end function

    ! The mode at this frequency that is nearest to a guess of k, as a list of one. It may lie where
    ! a search does not go. LNSE_ERROR_CONVERGENCE if there is none nearby.
    recursive function lnse_refine_wavenumber( &
            solver, omega, k_guess, m, modes, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        complex(c_double_complex), intent(in) :: omega
        complex(c_double_complex), intent(in) :: k_guess
        real(c_double), intent(in) :: m
        type(lnse_modes), intent(inout) :: modes
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, omega, k_guess, m, modes, report) bind(c, name="lnse_refine_wavenumber")
                import
                type(c_ptr), value :: solver
                complex(c_double_complex), value :: omega
                complex(c_double_complex), value :: k_guess
                real(c_double), value :: m
                type(c_ptr) :: modes
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, omega, k_guess, m, modes%ptr, report_at)
    end function

    ! The mode at this wavenumber that is nearest to a guess of omega, likewise.
    recursive function lnse_refine_frequency( &
            solver, omega_guess, k, m, modes, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        complex(c_double_complex), intent(in) :: omega_guess
        complex(c_double_complex), intent(in) :: k
        real(c_double), intent(in) :: m
        type(lnse_modes), intent(inout) :: modes
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, omega_guess, k, m, modes, report) bind(c, name="lnse_refine_frequency")
                import
                type(c_ptr), value :: solver
                complex(c_double_complex), value :: omega_guess
                complex(c_double_complex), value :: k
                real(c_double), value :: m
                type(c_ptr) :: modes
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, omega_guess, k, m, modes%ptr, report_at)
    end function

    ! Plans for the duct, model, threads and progress callback of a solver, whose liners and
    ! tolerance are ignored. `omega` is positive. `tolerance` is that of the scattering matrix, as a
    ! share of the incident amplitude: 1e-7 to 1e-2, or 0 for 1e-5. The matrix will hold the cut-on
    ! modes, at most 400 each way, and the first `cut_off_count` of the others, at most 100. If that
    ! is no mode at all, it gives LNSE_ERROR_CUT_OFF and says at what frequency the first cuts on.
    recursive function lnse_plan_create( &
            solver, omega, m, tolerance, cut_off_count, plan, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        real(c_double), intent(in) :: omega
        real(c_double), intent(in) :: m
        real(c_double), intent(in) :: tolerance
        integer(c_int), intent(in) :: cut_off_count
        type(lnse_plan), intent(inout) :: plan
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, omega, m, tolerance, cut_off_count, plan, report) &
                    bind(c, name="lnse_plan_create")
                import
                type(c_ptr), value :: solver
                real(c_double), value :: omega
                real(c_double), value :: m
                real(c_double), value :: tolerance
                integer(c_size_t), value :: cut_off_count
                type(c_ptr) :: plan
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                solver%ptr, omega, m, tolerance, int(cut_off_count, c_size_t), plan%ptr, &
                report_at)
    end function

    ! Frees a plan.
    recursive subroutine lnse_plan_destroy(plan)
        type(lnse_plan), intent(inout) :: plan
        interface
            subroutine in_c(plan) bind(c, name="lnse_plan_destroy")
                import
                type(c_ptr), value :: plan
            end subroutine
        end interface
        call in_c(plan%ptr)
        plan%ptr = c_null_ptr
    end subroutine

    ! The number of orders in each direction, those that are cut off included.
    recursive function lnse_plan_order_count(plan) result(outcome)
        type(lnse_plan), intent(in) :: plan
        integer(c_int) :: outcome
        interface
            function in_c(plan) bind(c, name="lnse_plan_order_count")
                import
                type(c_ptr), value :: plan
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(plan%ptr), c_int)
    end function

    ! The number of orders that are cut on in each direction.
    recursive function lnse_plan_cut_on_count(plan) result(outcome)
        type(lnse_plan), intent(in) :: plan
        integer(c_int) :: outcome
        interface
            function in_c(plan) bind(c, name="lnse_plan_cut_on_count")
                import
                type(c_ptr), value :: plan
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(plan%ptr), c_int)
    end function

    ! A mode of the hard duct: its wavenumber, and the power that it carries when its pressure on
    ! the outer wall has the amplitude 1. That is Morfey's flux, for a unit of span in a channel,
    ! and 0 if the mode is cut off. Each is optional.
    recursive function lnse_plan_mode(plan, direction, order, k, power, report) result(outcome)
        type(lnse_plan), intent(in) :: plan
        integer(c_int), intent(in) :: direction
        integer(c_int), intent(in) :: order
        complex(c_double_complex), intent(inout), target, optional :: k
        real(c_double), intent(inout), target, optional :: power
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: k_at
        type(c_ptr) :: power_at
        type(c_ptr) :: report_at
        interface
            function in_c(plan, direction, order, k, power, report) bind(c, name="lnse_plan_mode")
                import
                type(c_ptr), value :: plan
                integer(c_int), value :: direction
                integer(c_size_t), value :: order
                type(c_ptr), value :: k
                type(c_ptr), value :: power
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        power_at = c_null_ptr
        if (present(power)) power_at = c_loc(power)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(plan%ptr, direction, int(order, c_size_t), k_at, power_at, report_at)
    end function

    ! The frequency at which the first mode of the hard duct cuts on for this m; 0 for m = 0.
    recursive function lnse_solver_cut_on_frequency(solver, m, omega, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        real(c_double), intent(in) :: m
        real(c_double), intent(inout) :: omega
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(solver, m, omega, report) bind(c, name="lnse_solver_cut_on_frequency")
                import
                type(c_ptr), value :: solver
                real(c_double), value :: m
                real(c_double), intent(inout) :: omega
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, m, omega, report_at)
    end function

    ! Follows modes that were found with this solver, from where they are through each of `values`
    ! in turn, in steps of its own choice that keep their identity. A list of wavenumbers is
    ! followed in k, and one of frequencies in omega. The path is straight between values: in the
    ! logarithm of a thickness or Reynolds number, and in 1/Z to or from a hard wall. `wall` matters
    ! for the last three parameters, and may be LNSE_WALL_BOTH. LNSE_INCOMPLETE if a mode is lost.
    recursive function lnse_track( &
            solver, modes, parameter, wall, count, values, tracks, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_modes), intent(in) :: modes
        integer(c_int), intent(in) :: parameter
        integer(c_int), intent(in) :: wall
        integer(c_int), intent(in) :: count
        complex(c_double_complex), intent(in) :: values(count)
        type(lnse_tracks), intent(inout) :: tracks
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, modes, parameter, wall, count, values, tracks, report) &
                    bind(c, name="lnse_track")
                import
                type(c_ptr), value :: solver
                type(c_ptr), value :: modes
                integer(c_int), value :: parameter
                integer(c_int), value :: wall
                integer(c_size_t), value :: count
                complex(c_double_complex), intent(in) :: values(*)
                type(c_ptr) :: tracks
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                solver%ptr, modes%ptr, parameter, wall, int(count, c_size_t), values, tracks%ptr, &
                report_at)
    end function

    ! Follows wavenumbers found at a real frequency while that frequency is made to grow faster than
    ! any wave of real k, and gives each its verdict. Every step is a point of the track. The liners
    ! must hold at complex frequency. An ill-posed model has no such frequency, and gets a warning.
    ! LNSE_INCOMPLETE if a verdict is unknown.
    recursive function lnse_track_briggs_bers(solver, modes, tracks, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_modes), intent(in) :: modes
        type(lnse_tracks), intent(inout) :: tracks
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(solver, modes, tracks, report) bind(c, name="lnse_track_briggs_bers")
                import
                type(c_ptr), value :: solver
                type(c_ptr), value :: modes
                type(c_ptr) :: tracks
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, modes%ptr, tracks%ptr, report_at)
    end function

    ! Frees tracks.
    recursive subroutine lnse_tracks_destroy(tracks)
        type(lnse_tracks), intent(inout) :: tracks
        interface
            subroutine in_c(tracks) bind(c, name="lnse_tracks_destroy")
                import
                type(c_ptr), value :: tracks
            end subroutine
        end interface
        call in_c(tracks%ptr)
        tracks%ptr = c_null_ptr
    end subroutine

    ! The number of tracks.
    recursive function lnse_tracks_count(tracks) result(outcome)
        type(lnse_tracks), intent(in) :: tracks
        integer(c_int) :: outcome
        interface
            function in_c(tracks) bind(c, name="lnse_tracks_count")
                import
                type(c_ptr), value :: tracks
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(tracks%ptr), c_int)
    end function

    ! How a track ends, and its number of points. Each is optional. Point 0 is the start and point i
    ! is at values[i - 1], but the last point of a track that did not arrive is where it stopped.
    recursive function lnse_tracks_fate(tracks, index, fate, points, report) result(outcome)
        type(lnse_tracks), intent(in) :: tracks
        integer(c_int), intent(in) :: index
        integer(c_int), intent(inout), target, optional :: fate
        integer(c_int), intent(inout), optional :: points
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: fate_at
        integer(c_size_t) :: points_c
        type(c_ptr) :: report_at
        interface
            function in_c(tracks, index, fate, points, report) bind(c, name="lnse_tracks_fate")
                import
                type(c_ptr), value :: tracks
                integer(c_size_t), value :: index
                type(c_ptr), value :: fate
                integer(c_size_t) :: points
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        fate_at = c_null_ptr
        if (present(fate)) fate_at = c_loc(fate)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(tracks%ptr, int(index, c_size_t), fate_at, points_c, report_at)
        if (outcome >= 0 .and. present(points)) points = int(points_c, c_int)
    end function

    ! One point of a track: the parameter's value, the mode, and the error of whichever of omega and
    ! k is followed. Each is optional.
    recursive function lnse_tracks_point( &
            tracks, index, point, value, omega, k, error, report) result(outcome)
        type(lnse_tracks), intent(in) :: tracks
        integer(c_int), intent(in) :: index
        integer(c_int), intent(in) :: point
        complex(c_double_complex), intent(inout), target, optional :: value
        complex(c_double_complex), intent(inout), target, optional :: omega
        complex(c_double_complex), intent(inout), target, optional :: k
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: value_at
        type(c_ptr) :: omega_at
        type(c_ptr) :: k_at
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    tracks, index, point, value, omega, k, error, report) &
                    bind(c, name="lnse_tracks_point")
                import
                type(c_ptr), value :: tracks
                integer(c_size_t), value :: index
                integer(c_size_t), value :: point
                type(c_ptr), value :: value
                type(c_ptr), value :: omega
                type(c_ptr), value :: k
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        value_at = c_null_ptr
        if (present(value)) value_at = c_loc(value)
        omega_at = c_null_ptr
        if (present(omega)) omega_at = c_loc(omega)
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                tracks%ptr, int(index, c_size_t), int(point, c_size_t), value_at, omega_at, k_at, &
                error_at, report_at)
    end function

    ! The direction of a Briggs-Bers trajectory's mode, and whether it decays that way (stable) or
    ! grows (convective). Each is optional; both are unknown for other tracks.
    recursive function lnse_tracks_verdict( &
            tracks, index, direction, verdict, report) result(outcome)
        type(lnse_tracks), intent(in) :: tracks
        integer(c_int), intent(in) :: index
        integer(c_int), intent(inout), target, optional :: direction
        integer(c_int), intent(inout), target, optional :: verdict
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: direction_at
        type(c_ptr) :: verdict_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    tracks, index, direction, verdict, report) bind(c, name="lnse_tracks_verdict")
                import
                type(c_ptr), value :: tracks
                integer(c_size_t), value :: index
                type(c_ptr), value :: direction
                type(c_ptr), value :: verdict
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        direction_at = c_null_ptr
        if (present(direction)) direction_at = c_loc(direction)
        verdict_at = c_null_ptr
        if (present(verdict)) verdict_at = c_loc(verdict)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(tracks%ptr, int(index, c_size_t), direction_at, verdict_at, report_at)
    end function

    ! The name that the command line gives a fate, such as "arrived"; NULL for no fate.
    recursive function lnse_fate_name(fate) result(outcome)
        integer(c_int), intent(in) :: fate
        character(len=:), allocatable :: outcome
        interface
            function in_c(fate) bind(c, name="lnse_fate_name")
                import
                integer(c_int), value :: fate
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c(fate))
    end function

    ! The name that the command line gives a verdict, such as "ill-posed"; NULL for no verdict.
    recursive function lnse_verdict_name(verdict) result(outcome)
        integer(c_int), intent(in) :: verdict
        character(len=:), allocatable :: outcome
        interface
            function in_c(verdict) bind(c, name="lnse_verdict_name")
                import
                integer(c_int), value :: verdict
                type(c_ptr) :: in_c
            end function
        end interface
        outcome = string_from_c(in_c(verdict))
    end function

    ! Fits the two-ports for the duct, model, threads and progress callback of a solver. `omega` is
    ! positive. `tolerance` is that of the fit in the range of sound: 1e-4 to 1e-2, or 0 for 1e-3.
    ! LNSE_INACCURATE if a fit falls well short of it. LNSE_WARNING_FIT if lnse_two_port_error is
    ! above 0.035, which is 0.3 dB, for the one wall that has a liner or else for both; liners play
    ! no other part.
    recursive function lnse_two_port_create( &
            solver, omega, m, tolerance, two_port, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        real(c_double), intent(in) :: omega
        real(c_double), intent(in) :: m
        real(c_double), intent(in) :: tolerance
        type(lnse_two_port), intent(inout) :: two_port
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, omega, m, tolerance, two_port, report) &
                    bind(c, name="lnse_two_port_create")
                import
                type(c_ptr), value :: solver
                real(c_double), value :: omega
                real(c_double), value :: m
                real(c_double), value :: tolerance
                type(c_ptr) :: two_port
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, omega, m, tolerance, two_port%ptr, report_at)
    end function

    ! Frees a two-port.
    recursive subroutine lnse_two_port_destroy(two_port)
        type(lnse_two_port), intent(inout) :: two_port
        interface
            subroutine in_c(two_port) bind(c, name="lnse_two_port_destroy")
                import
                type(c_ptr), value :: two_port
            end subroutine
        end interface
        call in_c(two_port%ptr)
        two_port%ptr = c_null_ptr
    end subroutine

    ! The error to expect in a host's scattering matrix for a liner one radius or height long on
    ! this wall, as a share of the incident amplitude. `wall` may be LNSE_WALL_BOTH, for liners that
    ! face each other. It includes what a uniform inviscid core leaves out, which no tolerance
    ! lowers.
    recursive function lnse_two_port_error(two_port, wall, error, report) result(outcome)
        type(lnse_two_port), intent(in) :: two_port
        integer(c_int), intent(in) :: wall
        real(c_double), intent(inout) :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(two_port, wall, error, report) bind(c, name="lnse_two_port_error")
                import
                type(c_ptr), value :: two_port
                integer(c_int), value :: wall
                real(c_double), intent(inout) :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(two_port%ptr, wall, error, report_at)
    end function

    ! A coefficient's constant, which is 0 for a and b.
    recursive function lnse_two_port_constant( &
            two_port, wall, coefficient, constant, report) result(outcome)
        type(lnse_two_port), intent(in) :: two_port
        integer(c_int), intent(in) :: wall
        integer(c_int), intent(in) :: coefficient
        complex(c_double_complex), intent(inout) :: constant
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    two_port, wall, coefficient, constant, report) &
                    bind(c, name="lnse_two_port_constant")
                import
                type(c_ptr), value :: two_port
                integer(c_int), value :: wall
                integer(c_int), value :: coefficient
                complex(c_double_complex), intent(inout) :: constant
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(two_port%ptr, wall, coefficient, constant, report_at)
    end function

    ! The number of a coefficient's poles.
    recursive function lnse_two_port_pole_count(two_port, wall, coefficient) result(outcome)
        type(lnse_two_port), intent(in) :: two_port
        integer(c_int), intent(in) :: wall
        integer(c_int), intent(in) :: coefficient
        integer(c_int) :: outcome
        interface
            function in_c(two_port, wall, coefficient) bind(c, name="lnse_two_port_pole_count")
                import
                type(c_ptr), value :: two_port
                integer(c_int), value :: wall
                integer(c_int), value :: coefficient
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(two_port%ptr, wall, coefficient), c_int)
    end function

    ! A pole, from 0, with its residue. Its equation is (k - pole) phi = P for a and c, and (k -
    ! pole) phi = v for b and d, and takes its one condition at `end`. Each is optional.
    recursive function lnse_two_port_pole( &
            two_port, wall, coefficient, index, pole, residue, end, report) result(outcome)
        type(lnse_two_port), intent(in) :: two_port
        integer(c_int), intent(in) :: wall
        integer(c_int), intent(in) :: coefficient
        integer(c_int), intent(in) :: index
        complex(c_double_complex), intent(inout), target, optional :: pole
        complex(c_double_complex), intent(inout), target, optional :: residue
        integer(c_int), intent(inout), target, optional :: end
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: pole_at
        type(c_ptr) :: residue_at
        type(c_ptr) :: end_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    two_port, wall, coefficient, index, pole, residue, end, report) &
                    bind(c, name="lnse_two_port_pole")
                import
                type(c_ptr), value :: two_port
                integer(c_int), value :: wall
                integer(c_int), value :: coefficient
                integer(c_size_t), value :: index
                type(c_ptr), value :: pole
                type(c_ptr), value :: residue
                type(c_ptr), value :: end
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        pole_at = c_null_ptr
        if (present(pole)) pole_at = c_loc(pole)
        residue_at = c_null_ptr
        if (present(residue)) residue_at = c_loc(residue)
        end_at = c_null_ptr
        if (present(end)) end_at = c_loc(end)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                two_port%ptr, wall, coefficient, int(index, c_size_t), pole_at, residue_at, &
                end_at, report_at)
    end function

    ! Creates an empty row.
    recursive function lnse_segments_create(segments, report) result(outcome)
        type(lnse_segments), intent(inout) :: segments
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(segments, report) bind(c, name="lnse_segments_create")
                import
                type(c_ptr) :: segments
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(segments%ptr, report_at)
    end function

    ! Frees a row.
    recursive subroutine lnse_segments_destroy(segments)
        type(lnse_segments), intent(inout) :: segments
        interface
            subroutine in_c(segments) bind(c, name="lnse_segments_destroy")
                import
                type(c_ptr), value :: segments
            end subroutine
        end interface
        call in_c(segments%ptr)
        segments%ptr = c_null_ptr
    end subroutine

    ! Adds a segment, up to 1000 of them. `length` is positive, and in the units of the plan on
    ! which the row is solved. `outer` and `inner` may be NULL for a hard wall.
    recursive function lnse_segments_add(segments, length, outer, inner, report) result(outcome)
        type(lnse_segments), intent(in) :: segments
        real(c_double), intent(in) :: length
        type(lnse_liner), intent(in), optional :: outer
        type(lnse_liner), intent(in), optional :: inner
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: outer_at
        type(c_ptr) :: inner_at
        type(c_ptr) :: report_at
        interface
            function in_c(segments, length, outer, inner, report) bind(c, name="lnse_segments_add")
                import
                type(c_ptr), value :: segments
                real(c_double), value :: length
                type(c_ptr), value :: outer
                type(c_ptr), value :: inner
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        outer_at = c_null_ptr
        if (present(outer)) outer_at = outer%ptr
        inner_at = c_null_ptr
        if (present(inner)) inner_at = inner%ptr
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(segments%ptr, length, outer_at, inner_at, report_at)
    end function

    ! The number of segments.
    recursive function lnse_segments_count(segments) result(outcome)
        type(lnse_segments), intent(in) :: segments
        integer(c_int) :: outcome
        interface
            function in_c(segments) bind(c, name="lnse_segments_count")
                import
                type(c_ptr), value :: segments
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(segments%ptr), c_int)
    end function

    ! Creates a source of equal energy: a unit of power in each cut-on mode, with random phases.
    ! `direction` is that in which the sound travels.
    recursive function lnse_source_create(direction, source, report) result(outcome)
        integer(c_int), intent(in) :: direction
        type(lnse_source), intent(inout) :: source
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(direction, source, report) bind(c, name="lnse_source_create")
                import
                integer(c_int), value :: direction
                type(c_ptr) :: source
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(direction, source%ptr, report_at)
    end function

    ! Frees a source.
    recursive subroutine lnse_source_destroy(source)
        type(lnse_source), intent(inout) :: source
        interface
            subroutine in_c(source) bind(c, name="lnse_source_destroy")
                import
                type(c_ptr), value :: source
            end subroutine
        end interface
        call in_c(source%ptr)
        source%ptr = c_null_ptr
    end subroutine

    ! Makes the source one mode, whose pressure on the outer wall is 1 where it meets the liner.
    recursive function lnse_source_set_mode(source, order, report) result(outcome)
        type(lnse_source), intent(in) :: source
        integer(c_int), intent(in) :: order
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(source, order, report) bind(c, name="lnse_source_set_mode")
                import
                type(c_ptr), value :: source
                integer(c_size_t), value :: order
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(source%ptr, int(order, c_size_t), report_at)
    end function

    ! Makes it a tone: for each order from 0, its pressure on the outer wall where it meets the
    ! liner, in the plan's units and convention. Further orders are silent.
    recursive function lnse_source_set_amplitudes(source, count, amplitudes, report) result(outcome)
        type(lnse_source), intent(in) :: source
        integer(c_int), intent(in) :: count
        complex(c_double_complex), intent(in) :: amplitudes(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    source, count, amplitudes, report) bind(c, name="lnse_source_set_amplitudes")
                import
                type(c_ptr), value :: source
                integer(c_size_t), value :: count
                complex(c_double_complex), intent(in) :: amplitudes(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(source%ptr, int(count, c_size_t), amplitudes, report_at)
    end function

    ! Makes it noise: the power of each order from 0, with random phases. Further orders are silent.
    recursive function lnse_source_set_powers(source, count, powers, report) result(outcome)
        type(lnse_source), intent(in) :: source
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: powers(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(source, count, powers, report) bind(c, name="lnse_source_set_powers")
                import
                type(c_ptr), value :: source
                integer(c_size_t), value :: count
                real(c_double), intent(in) :: powers(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(source%ptr, int(count, c_size_t), powers, report_at)
    end function

    ! Solves a row that is up to 1000 times as long as the duct's outer radius or height. It refuses
    ! a callback whose impedance depends on k, which a liner with ends cannot have. LNSE_INACCURATE
    ! if the error is above the plan's tolerance, and LNSE_WARNING_WHISTLE if the loop gain reaches
    ! 1. LNSE_ERROR_LIMIT if so many segments and orders would need more than 4 GB.
    recursive function lnse_scattering_create( &
            plan, segments, instability, scattering, report) result(outcome)
        type(lnse_plan), intent(in) :: plan
        type(lnse_segments), intent(in) :: segments
        integer(c_int), intent(in) :: instability
        type(lnse_scattering), intent(inout) :: scattering
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    plan, segments, instability, scattering, report) &
                    bind(c, name="lnse_scattering_create")
                import
                type(c_ptr), value :: plan
                type(c_ptr), value :: segments
                integer(c_int), value :: instability
                type(c_ptr) :: scattering
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(plan%ptr, segments%ptr, instability, scattering%ptr, report_at)
    end function

    ! Solves a row in SI units whose stacks and perforates feel, at each place, the level that one
    ! source gives there, in place of their own. `decibels`, re 20 uPa, is the level of the incident
    ! modes on the outer wall, added as powers; the source gives only their proportions. The
    ! solution is that of the liner as this sound leaves it, and its errors include those of the
    ! iteration. LNSE_INACCURATE if that of this source's loss is above `tolerance`: 0.001 to 1 dB,
    ! or 0 for 0.05. Growing waves are reported as if each segment were throughout as it is where
    ! they are fastest.
    recursive function lnse_scattering_create_loud( &
            plan, segments, source, decibels, tolerance, instability, scattering, report) &
            result(outcome)
        type(lnse_plan), intent(in) :: plan
        type(lnse_segments), intent(in) :: segments
        type(lnse_source), intent(in) :: source
        real(c_double), intent(in) :: decibels
        real(c_double), intent(in) :: tolerance
        integer(c_int), intent(in) :: instability
        type(lnse_scattering), intent(inout) :: scattering
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    plan, segments, source, decibels, tolerance, instability, scattering, report) &
                    bind(c, name="lnse_scattering_create_loud")
                import
                type(c_ptr), value :: plan
                type(c_ptr), value :: segments
                type(c_ptr), value :: source
                real(c_double), value :: decibels
                real(c_double), value :: tolerance
                integer(c_int), value :: instability
                type(c_ptr) :: scattering
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                plan%ptr, segments%ptr, source%ptr, decibels, tolerance, instability, &
                scattering%ptr, report_at)
    end function

    ! Frees a solution.
    recursive subroutine lnse_scattering_destroy(scattering)
        type(lnse_scattering), intent(inout) :: scattering
        interface
            subroutine in_c(scattering) bind(c, name="lnse_scattering_destroy")
                import
                type(c_ptr), value :: scattering
            end subroutine
        end interface
        call in_c(scattering%ptr)
        scattering%ptr = c_null_ptr
    end subroutine

    ! The number of segments in the row.
    recursive function lnse_scattering_segment_count(scattering) result(outcome)
        type(lnse_scattering), intent(in) :: scattering
        integer(c_int) :: outcome
        interface
            function in_c(scattering) bind(c, name="lnse_scattering_segment_count")
                import
                type(c_ptr), value :: scattering
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(scattering%ptr), c_int)
    end function

    ! An entry of the scattering matrix: the amplitude of one mode where it leaves the row, over
    ! that of another where it enters. `error` (optional) is absolute.
    recursive function lnse_scattering_entry( &
            scattering, in_direction, in_order, out_direction, out_order, normalisation, value, &
            error, report) result(outcome)
        type(lnse_scattering), intent(in) :: scattering
        integer(c_int), intent(in) :: in_direction
        integer(c_int), intent(in) :: in_order
        integer(c_int), intent(in) :: out_direction
        integer(c_int), intent(in) :: out_order
        integer(c_int), intent(in) :: normalisation
        complex(c_double_complex), intent(inout) :: value
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    scattering, in_direction, in_order, out_direction, out_order, normalisation, &
                    value, error, report) bind(c, name="lnse_scattering_entry")
                import
                type(c_ptr), value :: scattering
                integer(c_int), value :: in_direction
                integer(c_size_t), value :: in_order
                integer(c_int), value :: out_direction
                integer(c_size_t), value :: out_order
                integer(c_int), value :: normalisation
                complex(c_double_complex), intent(inout) :: value
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                scattering%ptr, in_direction, int(in_order, c_size_t), out_direction, &
                int(out_order, c_size_t), normalisation, value, error_at, report_at)
    end function

    ! The transmission loss: the incident power over that of all transmitted modes, in dB. `error`
    ! (optional) is in dB too. It is infinite if the loss is too great to resolve, and `decibels` is
    ! then the least that the loss can be.
    recursive function lnse_scattering_loss( &
            scattering, source, decibels, error, report) result(outcome)
        type(lnse_scattering), intent(in) :: scattering
        type(lnse_source), intent(in) :: source
        real(c_double), intent(inout) :: decibels
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    scattering, source, decibels, error, report) &
                    bind(c, name="lnse_scattering_loss")
                import
                type(c_ptr), value :: scattering
                type(c_ptr), value :: source
                real(c_double), intent(inout) :: decibels
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(scattering%ptr, source%ptr, decibels, error_at, report_at)
    end function

    ! The power of a source, and the shares of it that are transmitted, reflected and absorbed. The
    ! last is what the others leave, and is negative if the flow feeds the sound. `error` is that of
    ! each share, and is absolute. Each output is optional.
    recursive function lnse_scattering_power( &
            scattering, source, incident, transmitted, reflected, absorbed, error, report) &
            result(outcome)
        type(lnse_scattering), intent(in) :: scattering
        type(lnse_source), intent(in) :: source
        real(c_double), intent(inout), target, optional :: incident
        real(c_double), intent(inout), target, optional :: transmitted
        real(c_double), intent(inout), target, optional :: reflected
        real(c_double), intent(inout), target, optional :: absorbed
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: incident_at
        type(c_ptr) :: transmitted_at
        type(c_ptr) :: reflected_at
        type(c_ptr) :: absorbed_at
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    scattering, source, incident, transmitted, reflected, absorbed, error, &
                    report) bind(c, name="lnse_scattering_power")
                import
                type(c_ptr), value :: scattering
                type(c_ptr), value :: source
                type(c_ptr), value :: incident
                type(c_ptr), value :: transmitted
                type(c_ptr), value :: reflected
                type(c_ptr), value :: absorbed
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        incident_at = c_null_ptr
        if (present(incident)) incident_at = c_loc(incident)
        transmitted_at = c_null_ptr
        if (present(transmitted)) transmitted_at = c_loc(transmitted)
        reflected_at = c_null_ptr
        if (present(reflected)) reflected_at = c_loc(reflected)
        absorbed_at = c_null_ptr
        if (present(absorbed)) absorbed_at = c_loc(absorbed)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                scattering%ptr, source%ptr, incident_at, transmitted_at, reflected_at, &
                absorbed_at, error_at, report_at)
    end function

    ! The pressure at the points (xs, radii), up to 1000 radii or heights before or after the row.
    ! For a source with random phases it is the root of the mean squared amplitude, and real.
    ! `errors` (optional) are absolute; they rise beside the end of a segment, where the field is
    ! singular, and do not affect the status. Points on a wall cost little. Others cost about one
    ! plan, however many share up to 1000 radii, so ask for them in one call.
    recursive function lnse_scattering_field( &
            scattering, source, count, xs, radii, pressures, errors, report) result(outcome)
        type(lnse_scattering), intent(in) :: scattering
        type(lnse_source), intent(in) :: source
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: xs(count)
        real(c_double), intent(in) :: radii(count)
        complex(c_double_complex), intent(inout) :: pressures(count)
        real(c_double), intent(inout), target, optional :: errors(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: errors_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    scattering, source, count, xs, radii, pressures, errors, report) &
                    bind(c, name="lnse_scattering_field")
                import
                type(c_ptr), value :: scattering
                type(c_ptr), value :: source
                integer(c_size_t), value :: count
                real(c_double), intent(in) :: xs(*)
                real(c_double), intent(in) :: radii(*)
                complex(c_double_complex), intent(inout) :: pressures(*)
                type(c_ptr), value :: errors
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        errors_at = c_null_ptr
        if (present(errors)) errors_at = c_loc(errors)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                scattering%ptr, source%ptr, int(count, c_size_t), xs, radii, pressures, &
                errors_at, report_at)
    end function

    ! The number of waves that the flow amplifies, over all segments.
    recursive function lnse_scattering_growing_count(scattering) result(outcome)
        type(lnse_scattering), intent(in) :: scattering
        integer(c_int) :: outcome
        interface
            function in_c(scattering) bind(c, name="lnse_scattering_growing_count")
                import
                type(c_ptr), value :: scattering
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(scattering%ptr), c_int)
    end function

    ! One of those waves, from 0: its segment, its wavenumber with its error, and how much linear
    ! theory has it grow along the segment, in dB. Each is optional.
    recursive function lnse_scattering_growing_wave( &
            scattering, index, segment, k, error, decibels, report) result(outcome)
        type(lnse_scattering), intent(in) :: scattering
        integer(c_int), intent(in) :: index
        integer(c_int), intent(inout), optional :: segment
        complex(c_double_complex), intent(inout), target, optional :: k
        real(c_double), intent(inout), target, optional :: error
        real(c_double), intent(inout), target, optional :: decibels
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        integer(c_size_t) :: segment_c
        type(c_ptr) :: k_at
        type(c_ptr) :: error_at
        type(c_ptr) :: decibels_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    scattering, index, segment, k, error, decibels, report) &
                    bind(c, name="lnse_scattering_growing_wave")
                import
                type(c_ptr), value :: scattering
                integer(c_size_t), value :: index
                integer(c_size_t) :: segment
                type(c_ptr), value :: k
                type(c_ptr), value :: error
                type(c_ptr), value :: decibels
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        decibels_at = c_null_ptr
        if (present(decibels)) decibels_at = c_loc(decibels)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                scattering%ptr, int(index, c_size_t), segment_c, k_at, error_at, decibels_at, &
                report_at)
        if (outcome >= 0 .and. present(segment)) segment = int(segment_c, c_int)
    end function

    ! The gain of the loop in which the ends of the segments turn those waves into sound and back; 0
    ! if none grows. From 1 up the liner may whistle, and linear theory then means nothing.
    recursive function lnse_scattering_loop_gain(scattering) result(outcome)
        type(lnse_scattering), intent(in) :: scattering
        real(c_double) :: outcome
        interface
            function in_c(scattering) bind(c, name="lnse_scattering_loop_gain")
                import
                type(c_ptr), value :: scattering
                real(c_double) :: in_c
            end function
        end interface
        outcome = in_c(scattering%ptr)
    end function

    ! Searches the real wavenumbers for growing waves: the real range of the finder's box, or else
    ! all that the layer can feed, but for |k| below 0.25 along the flow and below 1 against it,
    ! over the duct's size. The curve is given at `ks` (optional), or else where the call chooses.
    ! `finder` may be NULL.
    recursive function lnse_find_growth( &
            solver, finder, count, ks, m, growth, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_finder), intent(in), optional :: finder
        integer(c_int), intent(in) :: count
        real(c_double), intent(in), target, optional :: ks(count)
        real(c_double), intent(in) :: m
        type(lnse_growth), intent(inout) :: growth
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: finder_at
        type(c_ptr) :: ks_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, finder, count, ks, m, growth, report) bind(c, name="lnse_find_growth")
                import
                type(c_ptr), value :: solver
                type(c_ptr), value :: finder
                integer(c_size_t), value :: count
                type(c_ptr), value :: ks
                real(c_double), value :: m
                type(c_ptr) :: growth
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        finder_at = c_null_ptr
        if (present(finder)) finder_at = finder%ptr
        ks_at = c_null_ptr
        if (present(ks)) ks_at = c_loc(ks)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, finder_at, int(count, c_size_t), ks_at, m, growth%ptr, report_at)
    end function

    ! Frees a growth curve.
    recursive subroutine lnse_growth_destroy(growth)
        type(lnse_growth), intent(inout) :: growth
        interface
            subroutine in_c(growth) bind(c, name="lnse_growth_destroy")
                import
                type(c_ptr), value :: growth
            end subroutine
        end interface
        call in_c(growth%ptr)
        growth%ptr = c_null_ptr
    end subroutine

    ! Stable, unstable, ill-posed or unknown, and the range of k searched. Each is optional.
    recursive function lnse_growth_verdict(growth, verdict, range, report) result(outcome)
        type(lnse_growth), intent(in) :: growth
        integer(c_int), intent(inout), target, optional :: verdict
        real(c_double), intent(inout), target, optional :: range(2)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: verdict_at
        type(c_ptr) :: range_at
        type(c_ptr) :: report_at
        interface
            function in_c(growth, verdict, range, report) bind(c, name="lnse_growth_verdict")
                import
                type(c_ptr), value :: growth
                type(c_ptr), value :: verdict
                type(c_ptr), value :: range
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        verdict_at = c_null_ptr
        if (present(verdict)) verdict_at = c_loc(verdict)
        range_at = c_null_ptr
        if (present(range)) range_at = c_loc(range)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(growth%ptr, verdict_at, range_at, report_at)
    end function

    ! The number of points of the curve. It follows the least stable of the waves that grow or
    ! nearly do, leaves out a k that has none, and may be empty for a stable flow.
    recursive function lnse_growth_count(growth) result(outcome)
        type(lnse_growth), intent(in) :: growth
        integer(c_int) :: outcome
        interface
            function in_c(growth) bind(c, name="lnse_growth_count")
                import
                type(c_ptr), value :: growth
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(growth%ptr), c_int)
    end function

    ! One point, in rising order of k. `rate` is that of the amplitude, per unit time (per second in
    ! SI units), and positive for growth; `error` is that of omega. Each is optional.
    recursive function lnse_growth_point( &
            growth, index, k, omega, rate, error, report) result(outcome)
        type(lnse_growth), intent(in) :: growth
        integer(c_int), intent(in) :: index
        real(c_double), intent(inout), target, optional :: k
        complex(c_double_complex), intent(inout), target, optional :: omega
        real(c_double), intent(inout), target, optional :: rate
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: k_at
        type(c_ptr) :: omega_at
        type(c_ptr) :: rate_at
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    growth, index, k, omega, rate, error, report) bind(c, name="lnse_growth_point")
                import
                type(c_ptr), value :: growth
                integer(c_size_t), value :: index
                type(c_ptr), value :: k
                type(c_ptr), value :: omega
                type(c_ptr), value :: rate
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        omega_at = c_null_ptr
        if (present(omega)) omega_at = c_loc(omega)
        rate_at = c_null_ptr
        if (present(rate)) rate_at = c_loc(rate)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                growth%ptr, int(index, c_size_t), k_at, omega_at, rate_at, error_at, report_at)
    end function

    ! The same at the largest growth rate, which is negative for a stable flow. LNSE_ERROR_SINGULAR
    ! if there is none: the problem is ill-posed, or the curve has no peak.
    recursive function lnse_growth_maximum(growth, k, omega, rate, error, report) result(outcome)
        type(lnse_growth), intent(in) :: growth
        real(c_double), intent(inout) :: k
        complex(c_double_complex), intent(inout) :: omega
        real(c_double), intent(inout) :: rate
        real(c_double), intent(inout) :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(growth, k, omega, rate, error, report) bind(c, name="lnse_growth_maximum")
                import
                type(c_ptr), value :: growth
                real(c_double), intent(inout) :: k
                complex(c_double_complex), intent(inout) :: omega
                real(c_double), intent(inout) :: rate
                real(c_double), intent(inout) :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(growth%ptr, k, omega, rate, error, report_at)
    end function

    ! The number of separate bands of k in which a wave grows.
    recursive function lnse_growth_band_count(growth) result(outcome)
        type(lnse_growth), intent(in) :: growth
        integer(c_int) :: outcome
        interface
            function in_c(growth) bind(c, name="lnse_growth_band_count")
                import
                type(c_ptr), value :: growth
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(growth%ptr), c_int)
    end function

    ! One band, in rising order. An edge beyond the range searched is 0 or infinite.
    recursive function lnse_growth_band(growth, index, band, report) result(outcome)
        type(lnse_growth), intent(in) :: growth
        integer(c_int), intent(in) :: index
        real(c_double), intent(inout) :: band(2)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c(growth, index, band, report) bind(c, name="lnse_growth_band")
                import
                type(c_ptr), value :: growth
                integer(c_size_t), value :: index
                real(c_double), intent(inout) :: band(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(growth%ptr, int(index, c_size_t), band, report_at)
    end function

    ! Searches the growing frequencies for the pinch that grows fastest, and finds the saddle below
    ! each peak of the growth curve even if it decays. A finder's box, of frequencies, adds the
    ! saddles of any modes inside it, such as those of sound at cut-off. `finder` may be NULL.
    recursive function lnse_find_pinches(solver, finder, m, pinches, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_finder), intent(in), optional :: finder
        real(c_double), intent(in) :: m
        type(lnse_pinches), intent(inout) :: pinches
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: finder_at
        type(c_ptr) :: report_at
        interface
            function in_c(solver, finder, m, pinches, report) bind(c, name="lnse_find_pinches")
                import
                type(c_ptr), value :: solver
                type(c_ptr), value :: finder
                real(c_double), value :: m
                type(c_ptr) :: pinches
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        finder_at = c_null_ptr
        if (present(finder)) finder_at = finder%ptr
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(solver%ptr, finder_at, m, pinches%ptr, report_at)
    end function

    ! Frees saddle points.
    recursive subroutine lnse_pinches_destroy(pinches)
        type(lnse_pinches), intent(inout) :: pinches
        interface
            subroutine in_c(pinches) bind(c, name="lnse_pinches_destroy")
                import
                type(c_ptr), value :: pinches
            end subroutine
        end interface
        call in_c(pinches%ptr)
        pinches%ptr = c_null_ptr
    end subroutine

    ! Stable, convective, absolute, ill-posed or unknown, and the frequencies searched, as (re_min,
    ! re_max, im_min, im_max). Each is optional.
    recursive function lnse_pinches_verdict(pinches, verdict, box, report) result(outcome)
        type(lnse_pinches), intent(in) :: pinches
        integer(c_int), intent(inout), target, optional :: verdict
        real(c_double), intent(inout), target, optional :: box(4)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: verdict_at
        type(c_ptr) :: box_at
        type(c_ptr) :: report_at
        interface
            function in_c(pinches, verdict, box, report) bind(c, name="lnse_pinches_verdict")
                import
                type(c_ptr), value :: pinches
                type(c_ptr), value :: verdict
                type(c_ptr), value :: box
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        verdict_at = c_null_ptr
        if (present(verdict)) verdict_at = c_loc(verdict)
        box_at = c_null_ptr
        if (present(box)) box_at = c_loc(box)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(pinches%ptr, verdict_at, box_at, report_at)
    end function

    ! The number of saddle points, pinches or not.
    recursive function lnse_pinches_count(pinches) result(outcome)
        type(lnse_pinches), intent(in) :: pinches
        integer(c_int) :: outcome
        interface
            function in_c(pinches) bind(c, name="lnse_pinches_count")
                import
                type(c_ptr), value :: pinches
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(pinches%ptr), c_int)
    end function

    ! One saddle point; `rate` is as in lnse_growth_point, and `error` is the larger of those of
    ! omega and k. Only that of omega is held to the tolerance. Each is optional.
    recursive function lnse_pinches_point( &
            pinches, index, saddle, omega, k, rate, error, report) result(outcome)
        type(lnse_pinches), intent(in) :: pinches
        integer(c_int), intent(in) :: index
        integer(c_int), intent(inout), target, optional :: saddle
        complex(c_double_complex), intent(inout), target, optional :: omega
        complex(c_double_complex), intent(inout), target, optional :: k
        real(c_double), intent(inout), target, optional :: rate
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: saddle_at
        type(c_ptr) :: omega_at
        type(c_ptr) :: k_at
        type(c_ptr) :: rate_at
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    pinches, index, saddle, omega, k, rate, error, report) &
                    bind(c, name="lnse_pinches_point")
                import
                type(c_ptr), value :: pinches
                integer(c_size_t), value :: index
                type(c_ptr), value :: saddle
                type(c_ptr), value :: omega
                type(c_ptr), value :: k
                type(c_ptr), value :: rate
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        saddle_at = c_null_ptr
        if (present(saddle)) saddle_at = c_loc(saddle)
        omega_at = c_null_ptr
        if (present(omega)) omega_at = c_loc(omega)
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        rate_at = c_null_ptr
        if (present(rate)) rate_at = c_loc(rate)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                pinches%ptr, int(index, c_size_t), saddle_at, omega_at, k_at, rate_at, error_at, &
                report_at)
    end function

    ! Where the flow turns from stable to unstable, for all real k or the real range of the finder's
    ! box. `finder` may be NULL. `range` may be NULL.
    recursive function lnse_find_neutral( &
            solver, finder, parameter, wall, range, m, thresholds, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_finder), intent(in), optional :: finder
        integer(c_int), intent(in) :: parameter
        integer(c_int), intent(in) :: wall
        real(c_double), intent(in), target, optional :: range(2)
        real(c_double), intent(in) :: m
        type(lnse_thresholds), intent(inout) :: thresholds
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: finder_at
        type(c_ptr) :: range_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, finder, parameter, wall, range, m, thresholds, report) &
                    bind(c, name="lnse_find_neutral")
                import
                type(c_ptr), value :: solver
                type(c_ptr), value :: finder
                integer(c_int), value :: parameter
                integer(c_int), value :: wall
                type(c_ptr), value :: range
                real(c_double), value :: m
                type(c_ptr) :: thresholds
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        finder_at = c_null_ptr
        if (present(finder)) finder_at = finder%ptr
        range_at = c_null_ptr
        if (present(range)) range_at = c_loc(range)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                solver%ptr, finder_at, parameter, wall, range_at, m, thresholds%ptr, report_at)
    end function

    ! Where a wave of one real frequency turns from stable to unstable, as its wavenumber crosses
    ! the real axis: anywhere, or in the real range of the finder's box. `finder` may be NULL.
    ! `range` may be NULL.
    recursive function lnse_find_neutral_at( &
            solver, finder, parameter, wall, range, omega, m, thresholds, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_finder), intent(in), optional :: finder
        integer(c_int), intent(in) :: parameter
        integer(c_int), intent(in) :: wall
        real(c_double), intent(in), target, optional :: range(2)
        real(c_double), intent(in) :: omega
        real(c_double), intent(in) :: m
        type(lnse_thresholds), intent(inout) :: thresholds
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: finder_at
        type(c_ptr) :: range_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, finder, parameter, wall, range, omega, m, thresholds, report) &
                    bind(c, name="lnse_find_neutral_at")
                import
                type(c_ptr), value :: solver
                type(c_ptr), value :: finder
                integer(c_int), value :: parameter
                integer(c_int), value :: wall
                type(c_ptr), value :: range
                real(c_double), value :: omega
                real(c_double), value :: m
                type(c_ptr) :: thresholds
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        finder_at = c_null_ptr
        if (present(finder)) finder_at = finder%ptr
        range_at = c_null_ptr
        if (present(range)) range_at = c_loc(range)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                solver%ptr, finder_at, parameter, wall, range_at, omega, m, thresholds%ptr, &
                report_at)
    end function

    ! Where the flow turns absolutely unstable. The finder's box plays no part. `finder` may be
    ! NULL. `range` may be NULL.
    recursive function lnse_find_absolute_boundary( &
            solver, finder, parameter, wall, range, m, thresholds, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        type(lnse_finder), intent(in), optional :: finder
        integer(c_int), intent(in) :: parameter
        integer(c_int), intent(in) :: wall
        real(c_double), intent(in), target, optional :: range(2)
        real(c_double), intent(in) :: m
        type(lnse_thresholds), intent(inout) :: thresholds
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: finder_at
        type(c_ptr) :: range_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, finder, parameter, wall, range, m, thresholds, report) &
                    bind(c, name="lnse_find_absolute_boundary")
                import
                type(c_ptr), value :: solver
                type(c_ptr), value :: finder
                integer(c_int), value :: parameter
                integer(c_int), value :: wall
                type(c_ptr), value :: range
                real(c_double), value :: m
                type(c_ptr) :: thresholds
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        finder_at = c_null_ptr
        if (present(finder)) finder_at = finder%ptr
        range_at = c_null_ptr
        if (present(range)) range_at = c_loc(range)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                solver%ptr, finder_at, parameter, wall, range_at, m, thresholds%ptr, report_at)
    end function

    ! Frees thresholds.
    recursive subroutine lnse_thresholds_destroy(thresholds)
        type(lnse_thresholds), intent(inout) :: thresholds
        interface
            subroutine in_c(thresholds) bind(c, name="lnse_thresholds_destroy")
                import
                type(c_ptr), value :: thresholds
            end subroutine
        end interface
        call in_c(thresholds%ptr)
        thresholds%ptr = c_null_ptr
    end subroutine

    ! The number of thresholds.
    recursive function lnse_thresholds_count(thresholds) result(outcome)
        type(lnse_thresholds), intent(in) :: thresholds
        integer(c_int) :: outcome
        interface
            function in_c(thresholds) bind(c, name="lnse_thresholds_count")
                import
                type(c_ptr), value :: thresholds
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(thresholds%ptr), c_int)
    end function

    ! One threshold, the wave that is neutral there, and the error of `value`. Each is optional.
    recursive function lnse_thresholds_point( &
            thresholds, index, value, omega, k, error, report) result(outcome)
        type(lnse_thresholds), intent(in) :: thresholds
        integer(c_int), intent(in) :: index
        real(c_double), intent(inout), target, optional :: value
        complex(c_double_complex), intent(inout), target, optional :: omega
        complex(c_double_complex), intent(inout), target, optional :: k
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: value_at
        type(c_ptr) :: omega_at
        type(c_ptr) :: k_at
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    thresholds, index, value, omega, k, error, report) &
                    bind(c, name="lnse_thresholds_point")
                import
                type(c_ptr), value :: thresholds
                integer(c_size_t), value :: index
                type(c_ptr), value :: value
                type(c_ptr), value :: omega
                type(c_ptr), value :: k
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        value_at = c_null_ptr
        if (present(value)) value_at = c_loc(value)
        omega_at = c_null_ptr
        if (present(omega)) omega_at = c_loc(omega)
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                thresholds%ptr, int(index, c_size_t), value_at, omega_at, k_at, error_at, &
                report_at)
    end function

    ! The part of the range just below threshold `index`, or above the last if `index` is their
    ! number, and its verdict. Beside an absolute boundary, a part is called convective if some of
    ! it is unstable. Each is optional.
    recursive function lnse_thresholds_interval( &
            thresholds, index, interval, verdict, report) result(outcome)
        type(lnse_thresholds), intent(in) :: thresholds
        integer(c_int), intent(in) :: index
        real(c_double), intent(inout), target, optional :: interval(2)
        integer(c_int), intent(inout), target, optional :: verdict
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: interval_at
        type(c_ptr) :: verdict_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    thresholds, index, interval, verdict, report) &
                    bind(c, name="lnse_thresholds_interval")
                import
                type(c_ptr), value :: thresholds
                integer(c_size_t), value :: index
                type(c_ptr), value :: interval
                type(c_ptr), value :: verdict
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        interval_at = c_null_ptr
        if (present(interval)) interval_at = c_loc(interval)
        verdict_at = c_null_ptr
        if (present(verdict)) verdict_at = c_loc(verdict)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(thresholds%ptr, int(index, c_size_t), interval_at, verdict_at, report_at)
    end function

    ! Cremer's impedance: that of one wall at which the modes `order` and `order` + 1 of a direction
    ! merge, and their wavenumber `k` (optional). The other wall keeps its liner. `omega` is
    ! positive, and `order` is up to 100; 0 gives the most attenuation along an endless liner. The
    ! pair is the one that has this order in still air, followed as the flow rises. `error`
    ! (optional) is the larger of those of the two results. A negative resistance gives
    ! LNSE_WARNING_ACTIVE.
    recursive function lnse_solver_cremer( &
            solver, wall, omega, m, direction, order, impedance, k, error, report) result(outcome)
        type(lnse_solver), intent(in) :: solver
        integer(c_int), intent(in) :: wall
        real(c_double), intent(in) :: omega
        real(c_double), intent(in) :: m
        integer(c_int), intent(in) :: direction
        integer(c_int), intent(in) :: order
        complex(c_double_complex), intent(inout) :: impedance
        complex(c_double_complex), intent(inout), target, optional :: k
        real(c_double), intent(inout), target, optional :: error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: k_at
        type(c_ptr) :: error_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    solver, wall, omega, m, direction, order, impedance, k, error, report) &
                    bind(c, name="lnse_solver_cremer")
                import
                type(c_ptr), value :: solver
                integer(c_int), value :: wall
                real(c_double), value :: omega
                real(c_double), value :: m
                integer(c_int), value :: direction
                integer(c_size_t), value :: order
                complex(c_double_complex), intent(inout) :: impedance
                type(c_ptr), value :: k
                type(c_ptr), value :: error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        k_at = c_null_ptr
        if (present(k)) k_at = c_loc(k)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                solver%ptr, wall, omega, m, direction, int(order, c_size_t), impedance, k_at, &
                error_at, report_at)
    end function

    ! The gradient of lnse_scattering_loss in the impedance of each segment's `outer` and `inner`
    ! wall. Its real part is the slope in the resistance and its imaginary part that in the
    ! reactance, in dB for each unit of impedance. It is 0 for a hard wall, and holds where a
    ! growing wave is damped too. `count` is the segment count. Each output is optional.
    recursive function lnse_scattering_gradient( &
            scattering, source, count, outer, inner, report) result(outcome)
        type(lnse_scattering), intent(in) :: scattering
        type(lnse_source), intent(in) :: source
        integer(c_int), intent(in) :: count
        complex(c_double_complex), intent(inout), target, optional :: outer(count)
        complex(c_double_complex), intent(inout), target, optional :: inner(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: outer_at
        type(c_ptr) :: inner_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    scattering, source, count, outer, inner, report) &
                    bind(c, name="lnse_scattering_gradient")
                import
                type(c_ptr), value :: scattering
                type(c_ptr), value :: source
                integer(c_size_t), value :: count
                type(c_ptr), value :: outer
                type(c_ptr), value :: inner
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        outer_at = c_null_ptr
        if (present(outer)) outer_at = c_loc(outer)
        inner_at = c_null_ptr
        if (present(inner)) inner_at = c_loc(inner)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                scattering%ptr, source%ptr, int(count, c_size_t), outer_at, inner_at, report_at)
    end function

    ! Creates a measurement with no values. The sample covers 0 < x < `length` on `wall`, which may
    ! be LNSE_WALL_BOTH for two that are alike. A known liner may face it over the same length;
    ! `other` may be NULL for a hard wall.
    recursive function lnse_measurement_create( &
            length, wall, other, measurement, report) result(outcome)
        real(c_double), intent(in) :: length
        integer(c_int), intent(in) :: wall
        type(lnse_liner), intent(in), optional :: other
        type(lnse_measurement), intent(inout) :: measurement
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: other_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    length, wall, other, measurement, report) &
                    bind(c, name="lnse_measurement_create")
                import
                real(c_double), value :: length
                integer(c_int), value :: wall
                type(c_ptr), value :: other
                type(c_ptr) :: measurement
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        other_at = c_null_ptr
        if (present(other)) other_at = other%ptr
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(length, wall, other_at, measurement%ptr, report_at)
    end function

    ! Frees a measurement.
    recursive subroutine lnse_measurement_destroy(measurement)
        type(lnse_measurement), intent(inout) :: measurement
        interface
            subroutine in_c(measurement) bind(c, name="lnse_measurement_destroy")
                import
                type(c_ptr), value :: measurement
            end subroutine
        end interface
        call in_c(measurement%ptr)
        measurement%ptr = c_null_ptr
    end subroutine

    ! Adds one excitation: the pressures, on any one scale, at the points (xs, radii) before, over
    ! or after the sample. Every cut-on mode may come in at either end with an unknown amplitude, so
    ! there must be more points than twice the cut-on orders.
    recursive function lnse_measurement_add_pressures( &
            measurement, count, xs, radii, pressures, report) result(outcome)
        type(lnse_measurement), intent(in) :: measurement
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: xs(count)
        real(c_double), intent(in) :: radii(count)
        complex(c_double_complex), intent(in) :: pressures(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    measurement, count, xs, radii, pressures, report) &
                    bind(c, name="lnse_measurement_add_pressures")
                import
                type(c_ptr), value :: measurement
                integer(c_size_t), value :: count
                real(c_double), intent(in) :: xs(*)
                real(c_double), intent(in) :: radii(*)
                complex(c_double_complex), intent(in) :: pressures(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(measurement%ptr, int(count, c_size_t), xs, radii, pressures, report_at)
    end function

    ! Adds an entry of the scattering matrix, as lnse_scattering_entry defines it, of cut-on modes.
    recursive function lnse_measurement_add_entry( &
            measurement, in_direction, in_order, out_direction, out_order, normalisation, value, &
            report) result(outcome)
        type(lnse_measurement), intent(in) :: measurement
        integer(c_int), intent(in) :: in_direction
        integer(c_int), intent(in) :: in_order
        integer(c_int), intent(in) :: out_direction
        integer(c_int), intent(in) :: out_order
        integer(c_int), intent(in) :: normalisation
        complex(c_double_complex), intent(in) :: value
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    measurement, in_direction, in_order, out_direction, out_order, normalisation, &
                    value, report) bind(c, name="lnse_measurement_add_entry")
                import
                type(c_ptr), value :: measurement
                integer(c_int), value :: in_direction
                integer(c_size_t), value :: in_order
                integer(c_int), value :: out_direction
                integer(c_size_t), value :: out_order
                integer(c_int), value :: normalisation
                complex(c_double_complex), value :: value
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                measurement%ptr, in_direction, int(in_order, c_size_t), out_direction, &
                int(out_order, c_size_t), normalisation, value, report_at)
    end function

    ! Sets the x of the two planes at which the entries take their amplitudes; by default 0 and the
    ! sample's length.
    recursive function lnse_measurement_set_planes( &
            measurement, before, after, report) result(outcome)
        type(lnse_measurement), intent(in) :: measurement
        real(c_double), intent(in) :: before
        real(c_double), intent(in) :: after
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    measurement, before, after, report) bind(c, name="lnse_measurement_set_planes")
                import
                type(c_ptr), value :: measurement
                real(c_double), value :: before
                real(c_double), value :: after
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(measurement%ptr, before, after, report_at)
    end function

    ! Sets the standard uncertainties, by default 0, of the Mach number that the flow was given, up
    ! to 0.1, and of the temperature, up to a tenth of it: in kelvin in SI units, and otherwise as a
    ! share. Each costs one more plan.
    recursive function lnse_measurement_set_errors( &
            measurement, mach_error, temperature_error, report) result(outcome)
        type(lnse_measurement), intent(in) :: measurement
        real(c_double), intent(in) :: mach_error
        real(c_double), intent(in) :: temperature_error
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    measurement, mach_error, temperature_error, report) &
                    bind(c, name="lnse_measurement_set_errors")
                import
                type(c_ptr), value :: measurement
                real(c_double), value :: mach_error
                real(c_double), value :: temperature_error
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(measurement%ptr, mach_error, temperature_error, report_at)
    end function

    ! Searches the impedances of positive resistance for the least-squares fit. Warns if others fit
    ! about as well (LNSE_WARNING_AMBIGUOUS), if the fit is poor, or if it leads to a negative
    ! resistance. Gives LNSE_ERROR_ARGUMENT if the measurement cannot determine the impedance.
    recursive function lnse_eduction_create( &
            plan, measurement, instability, eduction, report) result(outcome)
        type(lnse_plan), intent(in) :: plan
        type(lnse_measurement), intent(in) :: measurement
        integer(c_int), intent(in) :: instability
        type(lnse_eduction), intent(inout) :: eduction
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    plan, measurement, instability, eduction, report) &
                    bind(c, name="lnse_eduction_create")
                import
                type(c_ptr), value :: plan
                type(c_ptr), value :: measurement
                integer(c_int), value :: instability
                type(c_ptr) :: eduction
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c(plan%ptr, measurement%ptr, instability, eduction%ptr, report_at)
    end function

    ! Frees an eduction.
    recursive subroutine lnse_eduction_destroy(eduction)
        type(lnse_eduction), intent(inout) :: eduction
        interface
            subroutine in_c(eduction) bind(c, name="lnse_eduction_destroy")
                import
                type(c_ptr), value :: eduction
            end subroutine
        end interface
        call in_c(eduction%ptr)
        eduction%ptr = c_null_ptr
    end subroutine

    ! The number of impedances: the best, and any that fit about as well.
    recursive function lnse_eduction_count(eduction) result(outcome)
        type(lnse_eduction), intent(in) :: eduction
        integer(c_int) :: outcome
        interface
            function in_c(eduction) bind(c, name="lnse_eduction_count")
                import
                type(c_ptr), value :: eduction
                integer(c_size_t) :: in_c
            end function
        end interface
        outcome = int(in_c(eduction%ptr), c_int)
    end function

    ! Impedance `index`, from 0. With a confidence of 68% the truth is within `error` times its
    ! modulus, if the model is right, the values have independent errors and this is the right one
    ! of the impedances. That includes the stated uncertainties, and is infinite if no value is to
    ! spare. `residual` is the root-mean-square misfit over that of the values. Each output is
    ! optional.
    recursive function lnse_eduction_get( &
            eduction, index, impedance, error, residual, report) result(outcome)
        type(lnse_eduction), intent(in) :: eduction
        integer(c_int), intent(in) :: index
        complex(c_double_complex), intent(inout), target, optional :: impedance
        real(c_double), intent(inout), target, optional :: error
        real(c_double), intent(inout), target, optional :: residual
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: impedance_at
        type(c_ptr) :: error_at
        type(c_ptr) :: residual_at
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    eduction, index, impedance, error, residual, report) &
                    bind(c, name="lnse_eduction_get")
                import
                type(c_ptr), value :: eduction
                integer(c_size_t), value :: index
                type(c_ptr), value :: impedance
                type(c_ptr), value :: error
                type(c_ptr), value :: residual
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        impedance_at = c_null_ptr
        if (present(impedance)) impedance_at = c_loc(impedance)
        error_at = c_null_ptr
        if (present(error)) error_at = c_loc(error)
        residual_at = c_null_ptr
        if (present(residual)) residual_at = c_loc(residual)
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                eduction%ptr, int(index, c_size_t), impedance_at, error_at, residual_at, &
                report_at)
    end function

    ! The pressures of the best fit at any points (xs, radii), for an `excitation` from 0.
    recursive function lnse_eduction_pressures( &
            eduction, excitation, count, xs, radii, pressures, report) result(outcome)
        type(lnse_eduction), intent(in) :: eduction
        integer(c_int), intent(in) :: excitation
        integer(c_int), intent(in) :: count
        real(c_double), intent(in) :: xs(count)
        real(c_double), intent(in) :: radii(count)
        complex(c_double_complex), intent(inout) :: pressures(count)
        type(lnse_report), intent(in), optional :: report
        integer(c_int) :: outcome
        type(c_ptr) :: report_at
        interface
            function in_c( &
                    eduction, excitation, count, xs, radii, pressures, report) &
                    bind(c, name="lnse_eduction_pressures")
                import
                type(c_ptr), value :: eduction
                integer(c_size_t), value :: excitation
                integer(c_size_t), value :: count
                real(c_double), intent(in) :: xs(*)
                real(c_double), intent(in) :: radii(*)
                complex(c_double_complex), intent(inout) :: pressures(*)
                type(c_ptr), value :: report
                integer(c_int) :: in_c
            end function
        end interface
        report_at = c_null_ptr
        if (present(report)) report_at = report%ptr
        outcome = in_c( &
                eduction%ptr, int(excitation, c_size_t), int(count, c_size_t), xs, radii, &
                pressures, report_at)
    end function

end module
