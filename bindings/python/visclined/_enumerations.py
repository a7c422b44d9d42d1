# Written from the headers by `./dev generate`. Do not edit.

import enum


class Wall(enum.IntEnum):
    """A wall of the duct. A cylinder has only the outer one."""

    OUTER = 0
    """The casing, or the upper wall of a channel."""
    INNER = 1
    """The hub, or the lower wall of a channel."""
    BOTH = 2
    """Every wall that the duct has; for setters only."""


class Model(enum.IntEnum):
    """The equations that describe the sound."""

    LNSE = 0
    """Linearised Navier-Stokes equations across the duct."""
    LEE = 1
    """Linearised Euler equations: shear, no viscosity."""
    UNIFORM = 2
    """Uniform flow with no wall layer: Z_eff = Z."""
    MYERS = 3
    """Ingard-Myers: an inviscid layer of no thickness."""
    MODIFIED_MYERS = 4
    """An inviscid layer, to first order in its thickness."""
    VISCOUS_MYERS = 5
    """A viscous layer, to leading order in its thickness."""
    HF = 6
    """The closed form for a viscous layer at high frequency."""
    OD = 7
    """A viscous layer, to first order in its thickness."""
    RESOLVED = 8
    """The LNSE across the layer, with an inviscid core."""


class Field(enum.IntEnum):
    """A component of a mode shape."""

    PRESSURE = 0
    AXIAL_VELOCITY = 1
    RADIAL_VELOCITY = 2
    """Towards the outer wall."""
    AZIMUTHAL_VELOCITY = 3
    """Spanwise in a channel."""
    TEMPERATURE = 4
    DENSITY = 5


class Simd(enum.IntEnum):
    """The vector instructions that the kernels may use. All give the same answers within
    tolerance."""

    BEST = 0
    """The widest that the processor has."""
    PORTABLE = 1
    AVX2 = 2
    AVX512 = 3


class Status(enum.IntEnum):
    """The outcome of a call. Negative: it failed. Positive: there is a result, with a caveat."""

    OK = 0
    INACCURATE = 1
    """The error estimate is above the tolerance."""
    INCOMPLETE = 2
    """Part of the result is missing; the rest is returned."""
    ERROR_ARGUMENT = -1
    """An argument is None, not finite or out of range."""
    ERROR_MEMORY = -2
    """An allocation failed."""
    ERROR_CALLBACK = -3
    """A callback failed or gave a value that cannot be used."""
    ERROR_CANCELLED = -4
    """The progress callback asked to stop."""
    ERROR_SINGULAR = -5
    """The model has no finite value at this point."""
    ERROR_CONVERGENCE = -6
    """An iteration found no answer."""
    ERROR_UNSUPPORTED = -7
    """The model, flow or liner cannot do what was asked."""
    ERROR_LIMIT = -8
    """The request is larger than a documented limit."""
    ERROR_FILE = -9
    """A file cannot be read."""
    ERROR_FORMAT = -10
    """A table is malformed or ambiguous."""
    ERROR_CUT_OFF = -11
    """The sound that was asked about does not propagate."""


class WarningKind(enum.IntEnum):
    """A reason to doubt a result that was computed as asked, or a remedy for an error. A warning of
    a kind that narrows another is of that other kind too."""

    VALIDITY = 0
    """A parameter that the model takes to be small is not."""
    NEAR_CUT = 1
    """The point is on or near a branch cut."""
    PROFILE = 2
    """The base flow breaks an assumption of the model."""
    ACTIVE = 3
    """A liner has negative resistance."""
    CONVENTION = 4
    """Data look as if they use the other time convention."""
    ACAUSAL = 5
    """A liner that is not causal was used at complex frequency."""
    STABILITY = 6
    """The model is not to be trusted for stability."""
    LEFT_OUT = 7
    """Part of a region was not searched."""
    POLES = 8
    """The searched function has poles in the region."""
    DATA = 9
    """Part of a table was skipped, or completed."""
    FIT = 10
    """A fit is poor, or is used outside its data."""
    DIRECTION = 11
    """A mode's direction could not be established."""
    CONVECTED_WAVES = 12
    """Narrows LEFT_OUT: a search avoided these waves."""
    BRANCH_CUT = 13
    """Narrows LEFT_OUT: a search avoided a cut."""
    ILL_POSED = 14
    """Narrows STABILITY: the growth rate has no bound."""
    UNFITTED = 15
    """With an error that fitting a liner's table would cure."""
    DECIMAL_MARK = 16
    """With an error that naming the decimal mark may cure."""
    WHISTLE = 17
    """A finite liner may sustain an oscillation of its own."""
    AMBIGUOUS = 18
    """Another answer fits the data about as well."""


class Direction(enum.IntEnum):
    """The way in which a mode travels from its source, by the Briggs-Bers criterion. In a list of
    frequencies it is that of the group velocity."""

    UNKNOWN = 0
    """It could not be established."""
    DOWNSTREAM = 1
    """Towards +x."""
    UPSTREAM = -1
    """Towards -x."""


class Kind(enum.IntEnum):
    """The nature of a mode."""

    CUT_ON = 0
    """Sound that propagates."""
    CUT_OFF = 1
    """Sound that would decay even between lossless walls."""
    SURFACE = 2
    """Confined to a wall."""
    CONVECTED = 3
    """Vorticity or entropy carried by the flow."""


class Decimal(enum.IntEnum):
    """The character between the whole and the fractional part of a number."""

    DETECT = 0
    """Work it out, and refuse a file that reads both ways."""
    POINT = 1
    COMMA = 2


class Convention(enum.IntEnum):
    """The sign of time in a complex amplitude. Every complex value of one is the conjugate of the
    other's: inputs, outputs, and the arguments and results of callbacks."""

    PLUS = 0
    """exp(i omega t - i k x - i m theta); the default."""
    MINUS = 1
    """exp(-i omega t + i k x + i m theta)."""


class FrequencyUnit(enum.IntEnum):
    """What `omega` stands for in SI units."""

    RADIANS = 0
    """Radians a second; the default."""
    HERTZ = 1


class ImpedanceUnit(enum.IntEnum):
    """What an impedance stands for in SI units."""

    RHO_C = 0
    """Over the centreline rho c; the default."""
    RAYL = 1
    """Pa s/m."""


class Quantity(enum.IntEnum):
    """A kind of value, with the scale that makes it nondimensional."""

    LENGTH = 0
    """The outer radius or the channel height, l."""
    WAVENUMBER = 1
    """1/l."""
    FREQUENCY = 2
    """c/l, over 2 pi for hertz."""
    IMPEDANCE = 3
    """rho c for rayls, otherwise 1."""
    VELOCITY = 4
    """The centreline speed of sound, c."""
    PRESSURE = 5
    """rho c^2."""
    DENSITY = 6
    """The centreline density, rho."""
    TEMPERATURE = 7
    """c^2/c_p."""


class Viscosity(enum.IntEnum):
    """How viscosity and conductivity, over their centreline values, depend on temperature."""

    LINEAR = 0
    """H = T/T0; the default."""
    CONSTANT = 1
    """H = 1."""
    SUTHERLAND = 2
    """H = t^1.5 (1 + S)/(t + S), t = T/T0."""
    NONE = 3
    """An inviscid gas: the limit of infinite Reynolds number."""


class Thickness(enum.IntEnum):
    """A measure of the thickness of a wall layer, from the velocity profile alone."""

    NOMINAL = 0
    """The profile's own parameter, such as delta."""
    DISPLACEMENT = 1
    """The integral of 1 - U/M."""
    MOMENTUM = 2
    """The integral of (U/M)(1 - U/M)."""
    PERCENT_99 = 3
    """The distance at which U = 0.99 M."""


class Coordinate(enum.IntEnum):
    """What the first column of a tabulated profile holds."""

    WALL_DISTANCE = 0
    RADIUS = 1
    """In a channel, the height above the lower wall."""


class Geometry(enum.IntEnum):
    """The cross-section. Its outer radius, or its height, is the unit of length."""

    CYLINDER = 0
    ANNULUS = 1
    CHANNEL = 2
    """Two plane walls; a "radius" is a height above the lower one."""


class Group(enum.IntEnum):
    """A nondimensional group of the flow in a duct."""

    MACH = 0
    """On the centreline."""
    BULK_MACH = 1
    REYNOLDS = 2
    """Infinite for an inviscid gas, 0 if it was never set."""
    PRANDTL = 3
    GAMMA = 4


class Validity(enum.IntEnum):
    """A number that says how far a wall-layer model is from its limits."""

    OMEGA_DELTA = 0
    """|omega| delta."""
    K_DELTA = 1
    """delta times the wavenumber along the wall."""
    K_OVER_OMEGA = 2
    """|k/omega|."""
    STOKES_RATIO = 3
    """sqrt(2 nu/|omega|) on the wall, over delta."""
    CUT_DISTANCE = 4
    """From k to the model's branch cut, over |omega/M|."""


class Method(enum.IntEnum):
    """How the LNSE are discretised."""

    SPECTRAL = 0
    """Adaptive spectral elements; the default."""
    FINITE_DIFFERENCE = 1
    """The paper's scheme, as an independent check."""


class End(enum.IntEnum):
    """An end of a liner."""

    UPSTREAM = 0
    """That of least x, whichever way the flow goes."""
    DOWNSTREAM = 1
    """That of greatest x."""


class Parameter(enum.IntEnum):
    """What changes along a path. Its values are in the solver's units."""

    OMEGA = 0
    """The complex frequency, while wavenumbers are followed."""
    K = 1
    """The complex wavenumber, while frequencies are followed."""
    MACH = 2
    """On the centreline."""
    REYNOLDS = 3
    """Infinity is the inviscid limit."""
    THICKNESS = 4
    """The nominal thickness of a wall's layer, such as delta."""
    IMPEDANCE = 5
    """A constant complex Z; an infinite real part is hard."""
    RESISTANCE = 6
    """The resistance of a liner, the rest of which stays."""


class Fate(enum.IntEnum):
    """How a mode's track ends."""

    ARRIVED = 0
    """At the end of the path."""
    INFINITY = 1
    """It grows without bound."""
    CUT = 2
    """It meets a branch cut, or the convected modes."""
    LOST = 3
    """It could not be followed, or told from another mode."""


class Verdict(enum.IntEnum):
    """The stability of a flow, or of one mode."""

    UNKNOWN = 0
    """The search was incomplete or ill-conditioned."""
    STABLE = 1
    """Nothing grows."""
    UNSTABLE = 2
    """Convectively or absolutely: the call does not ask which."""
    CONVECTIVE = 3
    """A disturbance grows as it travels away from its source."""
    ABSOLUTE = 4
    """A disturbance grows at its source."""
    ILL_POSED = 5
    """Growth has no bound as the wavelength shrinks."""


class Coefficient(enum.IntEnum):
    """A coefficient of V = a P + b v and p = c P + d v. The host's uniform flow has the pressure P
    on a wall and the velocity V into it; the wall itself has p and v."""

    A = 0
    """An admittance."""
    B = 1
    C = 2
    D = 3
    """An impedance."""


class Instability(enum.IntEnum):
    """What becomes of a wave that the flow amplifies along a liner."""

    DAMP = 0
    """It decays as fast as it would grow: real flows saturate it."""
    KEEP = 1
    """It grows, as linear theory has it."""


class Normalisation(enum.IntEnum):
    """What the amplitude of a mode measures. Its phase is that of the pressure on the outer
    wall."""

    PRESSURE = 0
    """The pressure on the outer wall."""
    POWER = 1
    """The root of the power; reactive for a cut-off mode."""


class Saddle(enum.IntEnum):
    """What the two wavenumbers that meet at a saddle of omega(k) turn out to be."""

    UNKNOWN = 0
    """One of them could not be followed."""
    PINCH = 1
    """They come from opposite half-planes."""
    DOWNSTREAM = 2
    """No pinch: both travel towards +x."""
    UPSTREAM = 3
    """No pinch: both travel towards -x."""
