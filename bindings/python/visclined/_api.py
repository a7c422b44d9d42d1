# Written from the headers by `./dev generate`. Do not edit.

from __future__ import annotations

import os
from collections.abc import Callable
from ctypes import byref
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _tables, _values as v
from ._calls import call, query
from ._callbacks import Callback, Signature
from ._columns import Columns, flattened
from ._handles import Birth, Handle, checked
from ._enumerations import (
    Coefficient, Convention, Coordinate, Decimal, Direction, End, Fate, Field, FrequencyUnit,
    Geometry, Group, ImpedanceUnit, Instability, Kind, Method, Model, Normalisation, Parameter,
    Quantity, Saddle, Simd, Status, Thickness, Validity, Verdict, Viscosity, Wall
)

ProfileCallback = Callable[[float], float | tuple[float, float]]
_LNSE_PROFILE_CALLBACK = Signature([v.c_double], [v.c_double, v.c_double])

ViscosityCallback = Callable[[float, float], float | tuple[float, float]]
_LNSE_VISCOSITY_CALLBACK = Signature([v.c_double, v.c_double], [v.c_double, v.c_double])

ImpedanceCallback = Callable[[complex, complex, float], complex]
_LNSE_IMPEDANCE_CALLBACK = Signature([v.Complex, v.Complex, v.c_double], [v.Complex])

ProgressCallback = Callable[[float], object]
_LNSE_PROGRESS_CALLBACK = Signature([v.c_double], [])


class ModesValueResult(NamedTuple):
    omega: complex
    k: complex
    error: float


class ModesClassResult(NamedTuple):
    direction: Direction
    kind: Kind
    multiplicity: int


class ModesTallyResult(NamedTuple):
    counted: int
    found: int
    evaluations: int


class LinerFitResult(NamedTuple):
    error: float
    causal: int
    passive: int


class DuctBaseFlowResult(NamedTuple):
    velocities: NDArray[np.float64]
    temperatures: NDArray[np.float64]
    viscosities: NDArray[np.float64]

    def to_dict(self) -> Columns:
        """A row for each element."""
        return flattened(**self._asdict())

    def __str__(self) -> str:
        return str(self.to_dict())


class LayerEffectiveImpedanceResult(NamedTuple):
    effective: complex
    error: float


class LayerEffectiveAdmittanceResult(NamedTuple):
    effective: complex
    error: float


class LayerWallImpedanceResult(NamedTuple):
    impedance: complex
    error: float


class LayerEffectiveImpedancesResult(NamedTuple):
    effectives: NDArray[np.complex128]
    errors: NDArray[np.float64]

    def to_dict(self) -> Columns:
        """A row for each element."""
        return flattened(**self._asdict())

    def __str__(self) -> str:
        return str(self.to_dict())


class LayerDerivativesResult(NamedTuple):
    by_omega: complex
    by_k: complex
    by_impedance: complex


class LayerMatrixResult(NamedTuple):
    matrix: NDArray[np.complex128]
    error: float


class LayerMatrixDerivativesResult(NamedTuple):
    by_omega: NDArray[np.complex128]
    by_k: NDArray[np.complex128]


class LayerValidityResult(NamedTuple):
    value: float
    limit: float


class SolverImpedanceResult(NamedTuple):
    impedance: complex
    error: float


class SolverImpedancesResult(NamedTuple):
    impedances: NDArray[np.complex128]
    errors: NDArray[np.float64]

    def to_dict(self) -> Columns:
        """A row for each element."""
        return flattened(**self._asdict())

    def __str__(self) -> str:
        return str(self.to_dict())


class SolverShapeResult(NamedTuple):
    values: NDArray[np.complex128]
    error: float

    def to_dict(self) -> Columns:
        """A row for each element."""
        return flattened(**self._asdict())

    def __str__(self) -> str:
        return str(self.to_dict())


class BoundaryPoleResult(NamedTuple):
    pole: complex
    residue: complex
    end: End


class BoundaryAddedModeResult(NamedTuple):
    k: complex
    strength: float


class SolverLocalImpedanceResult(NamedTuple):
    effective: complex
    k: complex


class WavesGetResult(NamedTuple):
    k: complex
    amplitude: complex
    error: float


class EduceWavenumberResult(NamedTuple):
    impedance: complex
    error: float


class EduceWavesResult(NamedTuple):
    impedance: complex
    index_: int
    error: float


class PlanModeResult(NamedTuple):
    k: complex
    power: float


class TracksFateResult(NamedTuple):
    fate: Fate
    points: int


class TracksPointResult(NamedTuple):
    value: complex
    omega: complex
    k: complex
    error: float


class TracksVerdictResult(NamedTuple):
    direction: Direction
    verdict: Verdict


class TwoPortPoleResult(NamedTuple):
    pole: complex
    residue: complex
    end: End


class ScatteringEntryResult(NamedTuple):
    value: complex
    error: float


class ScatteringLossResult(NamedTuple):
    decibels: float
    error: float


class ScatteringPowerResult(NamedTuple):
    incident: float
    transmitted: float
    reflected: float
    absorbed: float
    error: float


class ScatteringFieldResult(NamedTuple):
    pressures: NDArray[np.complex128]
    errors: NDArray[np.float64]

    def to_dict(self) -> Columns:
        """A row for each element."""
        return flattened(**self._asdict())

    def __str__(self) -> str:
        return str(self.to_dict())


class ScatteringGrowingWaveResult(NamedTuple):
    segment: int
    k: complex
    error: float
    decibels: float


class GrowthVerdictResult(NamedTuple):
    verdict: Verdict
    range: NDArray[np.float64]


class GrowthPointResult(NamedTuple):
    k: float
    omega: complex
    rate: float
    error: float


class GrowthMaximumResult(NamedTuple):
    k: float
    omega: complex
    rate: float
    error: float


class PinchesVerdictResult(NamedTuple):
    verdict: Verdict
    box: NDArray[np.float64]


class PinchesPointResult(NamedTuple):
    saddle: Saddle
    omega: complex
    k: complex
    rate: float
    error: float


class ThresholdsPointResult(NamedTuple):
    value: float
    omega: complex
    k: complex
    error: float


class ThresholdsIntervalResult(NamedTuple):
    interval: NDArray[np.float64]
    verdict: Verdict


class SolverCremerResult(NamedTuple):
    impedance: complex
    k: complex
    error: float


class ScatteringGradientResult(NamedTuple):
    outer: NDArray[np.complex128]
    inner: NDArray[np.complex128]

    def to_dict(self) -> Columns:
        """A row for each element."""
        return flattened(**self._asdict())

    def __str__(self) -> str:
        return str(self.to_dict())


class EductionGetResult(NamedTuple):
    impedance: complex
    error: float
    residual: float


class Modes(Handle):
    """Modes, indexed from 0. Wavenumbers come downstream first, then upstream, then those of
    unknown direction, each least attenuated first; frequencies come least stable first."""

    _destroy = "lnse_modes_destroy"

    def __len__(self) -> int:
        """The number of distinct modes."""
        return int(query(v.c_size_t, "lnse_modes_count", self))

    def value(self, index: int) -> ModesValueResult:
        """A mode's frequency and wavenumber, and the error of the one solved for. Each is optional.
        The error of a value near 0 is relative to a hundredth of the other, nondimensionally."""
        omega_ = v.Complex()
        k_ = v.Complex()
        error_ = v.c_double()
        call("lnse_modes_value", self, v.size(index), byref(omega_), byref(k_), byref(error_))
        return ModesValueResult(omega_.value, k_.value, error_.value)

    def classify(self, index: int) -> ModesClassResult:
        """A mode's direction, kind and multiplicity. Each is optional."""
        direction_ = v.c_int()
        kind_ = v.c_int()
        multiplicity_ = v.c_int()
        call(
            "lnse_modes_class", self, v.size(index), byref(direction_), byref(kind_),
            byref(multiplicity_)
        )
        return ModesClassResult(Direction(direction_.value), Kind(kind_.value), multiplicity_.value)

    def attenuation(self, index: int) -> float:
        """A mode's decay in its own direction, in dB per unit length; negative if it grows."""
        decibels_ = v.c_double()
        call("lnse_modes_attenuation", self, v.size(index), byref(decibels_))
        return decibels_.value

    def group_velocity(self, index: int) -> complex:
        """A mode's complex group velocity, d omega/dk with omega in radians; LNSE_ERROR_SINGULAR
        where modes meet."""
        velocity_ = v.Complex()
        call("lnse_modes_group_velocity", self, v.size(index), byref(velocity_))
        return velocity_.value

    def sensitivity(self, index: int, wall: Wall | str = Wall.OUTER) -> complex:
        """dk/dZ at fixed frequency for the liner on one wall, which is 0 for a hard one;
        LNSE_ERROR_SINGULAR at a multiple mode."""
        dk_dz_ = v.Complex()
        call("lnse_modes_sensitivity", self, v.size(index), v.member(Wall, wall), byref(dk_dz_))
        return dk_dz_.value

    def tally(self) -> ModesTallyResult:
        """How many modes the contour counted and how many were found, both with multiplicity, and
        the evaluations of the dispersion relation that it took, but for following modes to find
        their direction. Each is optional."""
        counted_ = v.c_size_t()
        found_ = v.c_size_t()
        evaluations_ = v.c_size_t()
        call("lnse_modes_tally", self, byref(counted_), byref(found_), byref(evaluations_))
        return ModesTallyResult(counted_.value, found_.value, evaluations_.value)

    def region(self) -> NDArray[np.float64]:
        """The region searched, as (re_min, re_max, im_min, im_max); after a refinement, the mode's
        error box."""
        box_ = np.zeros(4, np.float64)
        call("lnse_modes_region", self, box_)
        return box_

    def left_out_count(self) -> int:
        """The number of pieces left out of that region: around cuts and convected modes; with no
        box, along the further cut-off modes; and, if the search was incomplete, wherever it could
        not count."""
        return int(query(v.c_size_t, "lnse_modes_left_out_count", self))

    def left_out(self, index: int) -> NDArray[np.complex128]:
        """One piece that was left out: a convex quadrilateral, by its corners in order round it. A
        triangle repeats its last corner."""
        corners_ = np.zeros(4, np.complex128)
        call("lnse_modes_left_out", self, v.size(index), corners_)
        return corners_

    @property
    def omega(self) -> NDArray[np.complex128]:
        """The `omega` of `value`, for every index."""
        return np.array([self.value(i).omega for i in range(len(self))], np.complex128)

    @property
    def k(self) -> NDArray[np.complex128]:
        """The `k` of `value`, for every index."""
        return np.array([self.value(i).k for i in range(len(self))], np.complex128)

    @property
    def error(self) -> NDArray[np.float64]:
        """The `error` of `value`, for every index."""
        return np.array([self.value(i).error for i in range(len(self))], np.float64)

    @property
    def direction(self) -> NDArray[np.intc]:
        """The `direction` of `classify`, for every index."""
        return np.array([self.classify(i).direction for i in range(len(self))], np.intc)

    @property
    def kind(self) -> NDArray[np.intc]:
        """The `kind` of `classify`, for every index."""
        return np.array([self.classify(i).kind for i in range(len(self))], np.intc)

    @property
    def multiplicity(self) -> NDArray[np.intc]:
        """The `multiplicity` of `classify`, for every index."""
        return np.array([self.classify(i).multiplicity for i in range(len(self))], np.intc)

    @property
    def decibels(self) -> NDArray[np.float64]:
        """The `decibels` of `attenuation`, for every index."""
        return np.array([self.attenuation(i) for i in range(len(self))], np.float64)

    @property
    def velocity(self) -> NDArray[np.complex128]:
        """The `velocity` of `group_velocity`, for every index."""
        return np.array([self.group_velocity(i) for i in range(len(self))], np.complex128)

    def to_dict(self) -> Columns:
        """A row for each index."""
        return Columns(
            omega=_tables.gathered(len(self), lambda i: self.value(i).omega, complex),
            k=_tables.gathered(len(self), lambda i: self.value(i).k, complex),
            error=_tables.gathered(len(self), lambda i: self.value(i).error, float),
            direction=_tables.gathered(len(self), lambda i: self.classify(i).direction, str),
            kind=_tables.gathered(len(self), lambda i: self.classify(i).kind, str),
            multiplicity=_tables.gathered(len(self), lambda i: self.classify(i).multiplicity, int),
            decibels=_tables.gathered(len(self), lambda i: self.attenuation(i), float),
            velocity=_tables.gathered(len(self), lambda i: self.group_velocity(i), complex),
        )

    def __str__(self) -> str:
        return str(self.to_dict())


class Table(Handle):
    """Rows and columns of cells, with optional column names."""

    _destroy = "lnse_table_destroy"

    @staticmethod
    def read(path: str | os.PathLike[str], decimal: Decimal | str = Decimal.DETECT) -> Table:
        """Reads a file. The separator, encoding and header are detected; the locale plays no part.
        Titles, footers and stray cells are skipped with LNSE_WARNING_DATA. A file that is ambiguous
        or has no rows gives LNSE_ERROR_FORMAT, and the message names the line. Thousands may be set
        off only when `decimal` names the mark. Limits: 64 MiB, 10^6 lines, 1000 columns and 10^7
        cells."""
        table_ = Birth(Table)
        call("lnse_table_read", v.text(path), v.member(Decimal, decimal), table_)
        return table_.handle

    @staticmethod
    def parse(bytes: bytes, decimal: Decimal | str = Decimal.DETECT) -> Table:
        """Reads the `count` bytes of a file that is already in memory."""
        bytes_ = v.octets(bytes)
        table_ = Birth(Table)
        call("lnse_table_parse", v.count(bytes_), bytes_, v.member(Decimal, decimal), table_)
        return table_.handle

    def row_count(self) -> int:
        """The number of data rows."""
        return int(query(v.c_size_t, "lnse_table_row_count", self))

    def column_count(self) -> int:
        """The number of columns."""
        return int(query(v.c_size_t, "lnse_table_column_count", self))

    def column_name(self, column: int) -> str | None:
        """The UTF-8 name of a column, from 0: "" without a header, None past the last."""
        return v.decoded_or_none(query(v.c_char_p, "lnse_table_column_name", self, v.size(column)))

    def cell(self, row: int, column: int) -> str | None:
        """The UTF-8 text of a cell: "" if it is empty, None outside the table. Owned by the
        table."""
        return v.decoded_or_none(query(
            v.c_char_p, "lnse_table_cell", self, v.size(row), v.size(column)
        ))

    def line(self, row: int) -> int:
        """The line of the file, from 1, that a row is on; 0 outside the table."""
        return int(query(v.c_size_t, "lnse_table_line", self, v.size(row)))

    def comments(self) -> str:
        """The comments, and the text above and below the rows, in UTF-8 with a line feed after
        each. Owned by the table."""
        return v.decoded(query(v.c_char_p, "lnse_table_comments", self))

    def find_column(self, name: str) -> int:
        """The index, from 0, of the column that `name` chooses: its header, or its number from 1.
        Failing an exact match, case, spaces, underscores and then a unit in brackets are
        ignored."""
        column_ = v.c_size_t()
        call("lnse_table_find_column", self, v.text(name), byref(column_))
        return column_.value

    def number(self, row: int, column: int) -> complex:
        """One cell as a real or complex number, for a column that mixes numbers with words."""
        value_ = v.Complex()
        call("lnse_table_number", self, v.size(row), v.size(column), byref(value_))
        return value_.value

    def reals(self, column: int) -> NDArray[np.float64]:
        """A column of real numbers; `count` is the row count. Any other cell is an error."""
        values_ = np.zeros(self.row_count(), np.float64)
        call("lnse_table_reals", self, v.size(column), v.count(values_), values_)
        return values_

    def complexes(self, column: int) -> NDArray[np.complex128]:
        """A column of complex numbers, written like 2, 0.6i or 2+0.6j; `count` is the row count."""
        values_ = np.zeros(self.row_count(), np.complex128)
        call("lnse_table_complexes", self, v.size(column), v.count(values_), values_)
        return values_


class Units(Handle):
    """The units and time convention in which a flow, a liner and all that is made of them speak."""

    _destroy = "lnse_units_destroy"

    def __init__(
        self, *, convention: Convention | str | None = None,
        frequency_unit: FrequencyUnit | str | None = None,
        impedance_unit: ImpedanceUnit | str | None = None
    ) -> None:
        """Creates nondimensional units in the exp(+i omega t) convention. A keyword NAME=value
        calls set_NAME(value)."""
        units_ = Birth(self)
        call("lnse_units_create", units_)
        if convention is not None:
            self.set_convention(convention)
        if frequency_unit is not None:
            self.set_frequency_unit(frequency_unit)
        if impedance_unit is not None:
            self.set_impedance_unit(impedance_unit)

    def set_si(self, length: float, temperature: float, pressure: float) -> None:
        """Switches to SI: the outer radius or channel height in m, and the static temperature in K
        and pressure in Pa on the centreline."""
        call(
            "lnse_units_set_si", self, v.real(length), v.real(temperature), v.real(pressure),
            changes=self
        )

    def set_gas(
        self, gamma: float = 1.4, gas_constant: float = 287.05, viscosity: float = 0.0
    ) -> None:
        """Sets the gas of SI units: `gas_constant` in J/(kg K) and the centreline `viscosity` in Pa
        s, or 0 for that of air by Sutherland's law. Default: 1.4, 287.05, 0."""
        call(
            "lnse_units_set_gas", self, v.real(gamma), v.real(gas_constant), v.real(viscosity),
            changes=self
        )

    def set_convention(self, convention: Convention | str) -> None:
        """Sets the time convention."""
        call("lnse_units_set_convention", self, v.member(Convention, convention), changes=self)

    def set_frequency_unit(self, unit: FrequencyUnit | str) -> None:
        """Sets the unit of frequency; it has no effect on nondimensional units."""
        call("lnse_units_set_frequency_unit", self, v.member(FrequencyUnit, unit), changes=self)

    def set_impedance_unit(self, unit: ImpedanceUnit | str) -> None:
        """Sets the unit of impedance; it has no effect on nondimensional units."""
        call("lnse_units_set_impedance_unit", self, v.member(ImpedanceUnit, unit), changes=self)

    def scale(self, quantity: Quantity | str) -> float:
        """The value, in these units, of a quantity whose nondimensional value is 1."""
        scale_ = v.c_double()
        call("lnse_units_scale", self, v.member(Quantity, quantity), byref(scale_))
        return scale_.value


class Flow(Handle):
    """A description of the steady flow. Its callbacks run only while a duct is created from it, or
    a parameter of that duct is varied."""

    _destroy = "lnse_flow_destroy"

    def __init__(
        self, units: Units | None = None, *, mach: float | None = None,
        bulk_mach: float | None = None, reynolds: float | None = None,
        viscosity: Viscosity | str | None = None, sutherland: float | None = None,
        viscosity_callback: ViscosityCallback | None = None, eddy_viscosity: float | None = None,
        hyperbolic: float | None = None, power_law: float | None = None,
        profile_callback: ProfileCallback | None = None
    ) -> None:
        """Creates still air with a uniform profile. `units` may be None. SI units set gamma and the
        Reynolds number; otherwise a viscous model needs lnse_flow_set_reynolds. A keyword
        NAME=value calls set_NAME(value)."""
        flow_ = Birth(self)
        call("lnse_flow_create", None if units is None else checked("units", units, Units), flow_)
        if mach is not None:
            self.set_mach(mach)
        if bulk_mach is not None:
            self.set_bulk_mach(bulk_mach)
        if reynolds is not None:
            self.set_reynolds(reynolds)
        if viscosity is not None:
            self.set_viscosity(viscosity)
        if sutherland is not None:
            self.set_sutherland(sutherland)
        if viscosity_callback is not None:
            self.set_viscosity_callback(viscosity_callback)
        if eddy_viscosity is not None:
            self.set_eddy_viscosity(eddy_viscosity)
        if hyperbolic is not None:
            self.set_hyperbolic(hyperbolic)
        if power_law is not None:
            self.set_power_law(power_law)
        if profile_callback is not None:
            self.set_profile_callback(profile_callback)

    def set_mach(self, mach: float) -> None:
        """Sets the centreline Mach number, -1 < mach < 1; negative is flow towards -x. Default
        0."""
        call("lnse_flow_set_mach", self, v.real(mach), changes=self)

    def set_bulk_mach(self, mach: float) -> None:
        """Sets the speed by its mean over the cross-section, over the centreline speed of sound."""
        call("lnse_flow_set_bulk_mach", self, v.real(mach), changes=self)

    def set_reynolds(self, reynolds: float) -> None:
        """Sets rho c l/mu on the centreline. It uses the speed of sound, not that of the flow."""
        call("lnse_flow_set_reynolds", self, v.real(reynolds), changes=self)

    def set_gas(self, gamma: float = 1.4, prandtl: float = 0.7, bulk_ratio: float = 0.6) -> None:
        """Sets the ratio of specific heats, the Prandtl number and the ratio of bulk to shear
        viscosity. Default: 1.4, 0.7, 0.6. With SI units, `gamma` must be theirs."""
        call(
            "lnse_flow_set_gas", self, v.real(gamma), v.real(prandtl), v.real(bulk_ratio),
            changes=self
        )

    def set_viscosity(self, law: Viscosity | str) -> None:
        """Sets the viscosity law."""
        call("lnse_flow_set_viscosity", self, v.member(Viscosity, law), changes=self)

    def set_sutherland(self, ratio: float) -> None:
        """Chooses Sutherland's law with S = `ratio`, its constant over the centreline temperature.
        Default: 110.4 K over the SI temperature, or over 288.15 K."""
        call("lnse_flow_set_sutherland", self, v.real(ratio), changes=self)

    def set_viscosity_callback(self, callback: ViscosityCallback) -> None:
        """Sets a viscosity law H(r, T) of the caller's."""
        call(
            "lnse_flow_set_viscosity_callback", self,
            Callback(callback, _LNSE_VISCOSITY_CALLBACK), None, changes=self
        )

    def set_eddy_viscosity(self, factor: float) -> None:
        """Adds `factor` times a mixing-length eddy viscosity to H: 1 for the usual model. Default
        0."""
        call("lnse_flow_set_eddy_viscosity", self, v.real(factor), changes=self)

    def set_hyperbolic(
        self, delta: float, *, wall: Wall | str = Wall.BOTH, tau: float = 0.104
    ) -> None:
        """Sets the profile of Khamis and Brambley: U = M tanh(y/delta), T = T0 + tau sech(y/delta),
        where y is the distance from the wall and T0 = 1/(gamma - 1). Their tau is 0.104."""
        call(
            "lnse_flow_set_hyperbolic", self, v.member(Wall, wall), v.real(delta), v.real(tau),
            changes=self
        )

    def set_uniform(self, wall: Wall | str = Wall.BOTH) -> None:
        """Sets an isothermal plug flow, which slips at the wall."""
        call("lnse_flow_set_uniform", self, v.member(Wall, wall), changes=self)

    def set_parabolic(self, wall: Wall | str = Wall.BOTH, thickness: float = 0.0) -> None:
        """Sets an isothermal parabola that reaches M at `thickness` from the wall; 0 for the
        centreline."""
        call("lnse_flow_set_parabolic", self, v.member(Wall, wall), v.real(thickness), changes=self)

    def set_power_law(
        self, exponent: float, *, wall: Wall | str = Wall.BOTH, thickness: float = 0.0
    ) -> None:
        """Sets the isothermal U = M (y/thickness)^(1/exponent); `thickness` 0 for the centreline.
        Its wall shear is infinite, so the viscous models join it to a viscous sublayer with the
        wall shear of the wall law. The inviscid models, and the duct's own queries, take it as it
        is."""
        call(
            "lnse_flow_set_power_law", self, v.member(Wall, wall), v.real(exponent),
            v.real(thickness), changes=self
        )

    def set_wall_law(
        self, wall: Wall | str = Wall.BOTH, friction_reynolds: float = 0.0,
        thickness: float = 0.0
    ) -> None:
        """Sets van Driest's isothermal turbulent profile; `thickness` 0 for the centreline. A
        `friction_reynolds` (thickness in wall units) of 0 follows from the Mach and Reynolds
        numbers."""
        call(
            "lnse_flow_set_wall_law", self, v.member(Wall, wall), v.real(friction_reynolds),
            v.real(thickness), changes=self
        )

    def set_table(
        self, coordinate: Coordinate | str, positions: ArrayLike, velocities: ArrayLike, *,
        wall: Wall | str = Wall.BOTH, temperatures: ArrayLike | None = None
    ) -> None:
        """Sets a tabulated profile, in rising or falling order of position. Velocities and
        temperatures (optional; absolute) may be in any unit: each is scaled by its centreline
        value."""
        positions_ = v.array("positions", positions, np.float64, None)
        velocities_ = v.array("velocities", velocities, np.float64, positions_.size)
        temperatures_ = v.optional_array("temperatures", temperatures, np.float64, positions_.size)
        call(
            "lnse_flow_set_table", self, v.member(Wall, wall), v.member(Coordinate, coordinate),
            v.count(positions_), positions_, velocities_, temperatures_, changes=self
        )

    def set_profile_callback(self, callback: ProfileCallback) -> None:
        """Sets a profile of the caller's, across the whole duct."""
        call(
            "lnse_flow_set_profile_callback", self, Callback(callback, _LNSE_PROFILE_CALLBACK),
            None, changes=self
        )

    def set_thickness(
        self, measure: Thickness | str, thickness: float, *, wall: Wall | str = Wall.BOTH
    ) -> None:
        """Stretches the profile already set on a wall until the chosen measure equals
        `thickness`."""
        call(
            "lnse_flow_set_thickness", self, v.member(Wall, wall), v.member(Thickness, measure),
            v.real(thickness), changes=self
        )


class Liner(Handle):
    """A model of a wall's impedance."""

    _destroy = "lnse_liner_destroy"

    def __init__(
        self, units: Units | None = None, *, constant: complex | None = None,
        callback: ImpedanceCallback | None = None
    ) -> None:
        """Creates a hard wall. `units` may be None, and need not be those of the flow. The formulas
        below are written for exp(+i omega t); under exp(-i omega t) the same real parameters give
        the same wall. A negative resistance gives LNSE_WARNING_ACTIVE. A keyword NAME=value calls
        set_NAME(value)."""
        liner_ = Birth(self)
        call("lnse_liner_create", None if units is None else checked("units", units, Units), liner_)
        if constant is not None:
            self.set_constant(constant)
        if callback is not None:
            self.set_callback(callback)

    def set_hard(self) -> None:
        """Makes the wall hard."""
        call("lnse_liner_set_hard", self, changes=self)

    def set_constant(self, impedance: complex) -> None:
        """Sets one impedance for all frequencies; 0 is a pressure-release wall. One that is not
        real gives LNSE_WARNING_ACAUSAL at complex frequency."""
        call("lnse_liner_set_constant", self, v.Complex.of(impedance), changes=self)

    def set_mass_spring_damper(self, resistance: float, mass: float, stiffness: float) -> None:
        """Sets Z = resistance + i omega mass - i stiffness/omega, with omega in radians whatever
        the unit of frequency. `mass` and `stiffness` are not negative."""
        call(
            "lnse_liner_set_mass_spring_damper", self, v.real(resistance), v.real(mass),
            v.real(stiffness), changes=self
        )

    def set_helmholtz(
        self, resistance: float, mass: float, beta: float, depth: float, damping: float
    ) -> None:
        """Sets the extended Helmholtz resonator, Z = resistance + i omega mass - i beta cot(omega
        depth/c - i damping/2), with omega in radians. `depth` is a positive length and `beta` an
        impedance; `mass`, `beta` and `damping` are not negative."""
        call(
            "lnse_liner_set_helmholtz", self, v.real(resistance), v.real(mass), v.real(beta),
            v.real(depth), v.real(damping), changes=self
        )

    def set_cotangent(self, a: float, b: float, c: float) -> None:
        """Sets Z = -i a cot(b omega + (1 - i) c sqrt(omega)), with omega in radians, a > 0, b > 0
        and c >= 0. The root is continued from positive omega through the growing waves."""
        call("lnse_liner_set_cotangent", self, v.real(a), v.real(b), v.real(c), changes=self)

    def set_perforate(
        self, cavity_depth: float, hole_diameter: float, sheet_thickness: float,
        open_area: float, mach: float, displacement: float
    ) -> None:
        """Sets a perforated sheet over a cavity, under a grazing flow of Mach number `mach` and
        displacement thickness `displacement`. Lengths are in m, so it needs SI units; `open_area`
        is a fraction, up to 0.9. It is a stack of two parts, and linear unless lnse_liner_set_level
        follows."""
        call(
            "lnse_liner_set_perforate", self, v.real(cavity_depth), v.real(hole_diameter),
            v.real(sheet_thickness), v.real(open_area), v.real(mach), v.real(displacement),
            changes=self
        )

    def set_table(self, omegas: ArrayLike, impedances: ArrayLike) -> None:
        """Sets a table of 1 to 10^6 rows, in any order, at frequencies from 0 up. It is
        interpolated at real frequencies inside its range, by cubics that do not overshoot; other
        frequencies are refused. Data that seem to be in the other time convention give
        LNSE_WARNING_CONVENTION."""
        omegas_ = v.array("omegas", omegas, np.float64, None)
        impedances_ = v.array("impedances", impedances, np.complex128, omegas_.size)
        call("lnse_liner_set_table", self, v.count(omegas_), omegas_, impedances_, changes=self)

    def fit(self, max_poles: int, tolerance: float) -> LinerFitResult:
        """Replaces a table, or an earlier fit of it, by a real rational function of i omega, which
        holds at complex frequency too. It takes the fewest poles, up to `max_poles` (at most 32),
        that give a passive fit within `tolerance` (1e-13 to 0.5). If no fit is within it, the best
        is kept, with LNSE_INACCURATE. `error` is the largest relative error at the rows. `causal`
        is 1 if neither Z nor 1/Z has a pole among the growing waves, and `passive` is 1 if the wall
        gives out energy at no frequency. Each is optional. Use outside the table's range gives
        LNSE_WARNING_FIT."""
        error_ = v.c_double()
        causal_ = v.c_int()
        passive_ = v.c_int()
        call(
            "lnse_liner_fit", self, v.size(max_poles), v.real(tolerance), byref(error_),
            byref(causal_), byref(passive_), changes=self
        )
        return LinerFitResult(error_.value, causal_.value, passive_.value)

    def set_callback(self, callback: ImpedanceCallback, analytic: int = False) -> None:
        """Sets an impedance of the caller's. It is given a complex frequency only if `analytic` is
        1; if that is 0, such a request gives LNSE_ERROR_UNSUPPORTED. `context` may be None."""
        call(
            "lnse_liner_set_callback", self, Callback(callback, _LNSE_IMPEDANCE_CALLBACK), None,
            v.integer(analytic), changes=self
        )

    def impedance(self, omega: complex, k: complex, m: float) -> complex:
        """The liner's impedance. That of a hard wall, or at a pole, has an infinite real part."""
        impedance_ = v.Complex()
        call(
            "lnse_liner_impedance", self, v.Complex.of(omega), v.Complex.of(k), v.real(m),
            byref(impedance_)
        )
        return impedance_.value

    def absorption(self, omega: float) -> float:
        """The share of a plane wave's power that the liner absorbs at normal incidence."""
        absorption_ = v.c_double()
        call("lnse_liner_absorption", self, v.real(omega), byref(absorption_))
        return absorption_.value

    def set_stack(self, stack: Stack, mach: float, displacement: float) -> None:
        """Sets a liner to a stack whose last part is not a sheet. Only a perforated sheet on the
        face feels the grazing flow, of Mach number `mach` and displacement thickness
        `displacement`. The liner is linear until it is given a level."""
        call(
            "lnse_liner_set_stack", self, checked("stack", stack, Stack), v.real(mach),
            v.real(displacement), changes=self
        )

    def set_level(self, decibels: float) -> None:
        """Puts a stack or perforate in SI units under a tone whose pressure on its face is
        `decibels` re 20 uPa, from 0 to 200, at whichever frequency it is used. Each sheet then has
        the impedance that goes with its own velocity. Unless all are linear, a complex frequency is
        refused from then on, with LNSE_ERROR_UNSUPPORTED."""
        call("lnse_liner_set_level", self, v.real(decibels), changes=self)


class Duct(Handle):
    """A duct. It, and each solver and layer made of it, speaks in the units of its flow."""

    _destroy = "lnse_duct_destroy"

    def __init__(
        self, flow: Flow, *, geometry: Geometry | str = Geometry.CYLINDER, hub: float = 0.0,
        liner: Liner | None = None
    ) -> None:
        """Creates a duct with hard walls. `hub` is the inner radius of an annulus, and otherwise 0.
        A keyword NAME=value calls set_NAME(value)."""
        duct_ = Birth(self)
        call(
            "lnse_duct_create", v.member(Geometry, geometry), v.real(hub),
            checked("flow", flow, Flow), duct_
        )
        if liner is not None:
            self.set_liner(liner)

    def set_liner(self, liner: Liner, *, wall: Wall | str = Wall.OUTER) -> None:
        """Lines a wall. A liner in SI units must have the duct's length and gas."""
        call(
            "lnse_duct_set_liner", self, v.member(Wall, wall), checked("liner", liner, Liner),
            changes=self
        )

    def group(self, group: Group | str) -> float:
        """A nondimensional group."""
        value_ = v.c_double()
        call("lnse_duct_group", self, v.member(Group, group), byref(value_))
        return value_.value

    def thickness(self, measure: Thickness | str, *, wall: Wall | str = Wall.OUTER) -> float:
        """The thickness of the layer on a wall."""
        thickness_ = v.c_double()
        call(
            "lnse_duct_thickness", self, v.member(Wall, wall), v.member(Thickness, measure),
            byref(thickness_)
        )
        return thickness_.value

    def base_flow(self, radii: ArrayLike) -> DuctBaseFlowResult:
        """The steady velocity, temperature and viscosity H at some radii. Each output is
        optional."""
        radii_ = v.array("radii", radii, np.float64, None)
        velocities_ = np.zeros(radii_.shape, np.float64)
        temperatures_ = np.zeros(radii_.shape, np.float64)
        viscosities_ = np.zeros(radii_.shape, np.float64)
        call(
            "lnse_duct_base_flow", self, v.count(radii_), radii_, velocities_, temperatures_,
            viscosities_
        )
        return DuctBaseFlowResult(velocities_, temperatures_, viscosities_)


class Stack(Handle):
    """Up to 16 parts, of which up to 8 are sheets, from the face to the back. Their values are in
    the units of the liner that is set to them; all but a mesh and a cavity need SI units."""

    _destroy = "lnse_stack_destroy"

    def __init__(self) -> None:
        """Creates an empty stack."""
        stack_ = Birth(self)
        call("lnse_stack_create", stack_)

    def add_perforate(self, hole_diameter: float, sheet_thickness: float, open_area: float) -> None:
        """Adds the sheet of lnse_liner_set_perforate. Lengths are in m; `open_area` is a fraction
        of the whole face, up to 0.9."""
        call(
            "lnse_stack_add_perforate", self, v.real(hole_diameter), v.real(sheet_thickness),
            v.real(open_area), changes=self
        )

    def add_goodrich(self, hole_diameter: float, sheet_thickness: float, open_area: float) -> None:
        """Adds a perforated sheet under the Goodrich model, with the same arguments."""
        call(
            "lnse_stack_add_goodrich", self, v.real(hole_diameter), v.real(sheet_thickness),
            v.real(open_area), changes=self
        )

    def add_mesh(self, resistance: float, mass: float = 0.0, slope: float = 0.0) -> None:
        """Adds a mesh or septum of impedance `resistance` + `slope` v + i omega `mass`, with omega
        in radians and v the rms velocity in front of it at the liner's level. None is negative."""
        call(
            "lnse_stack_add_mesh", self, v.real(resistance), v.real(mass), v.real(slope),
            changes=self
        )

    def add_cavity(self, depth: float, cell_fraction: float = 1.0) -> None:
        """Adds a cavity. `cell_fraction`, up to 1, is the share of its area that the walls of its
        cells leave open."""
        call("lnse_stack_add_cavity", self, v.real(depth), v.real(cell_fraction), changes=self)

    def add_miki(self, depth: float, resistivity: float, cell_fraction: float = 1.0) -> None:
        """Adds a fibrous layer under Miki's model, with its flow `resistivity` in Pa s/m^2. Where
        the frequency in Hz is not 0.01 to 1 times that, its use gives LNSE_WARNING_FIT."""
        call(
            "lnse_stack_add_miki", self, v.real(depth), v.real(resistivity),
            v.real(cell_fraction), changes=self
        )

    def add_jca(
        self, depth: float, resistivity: float, porosity: float, tortuosity: float,
        viscous_length: float, thermal_length: float, cell_fraction: float = 1.0
    ) -> None:
        """Adds a porous layer with a rigid frame, under the Johnson-Champoux-Allard model.
        `porosity` is up to 1, `tortuosity` is from 1, and the two characteristic lengths are in
        m."""
        call(
            "lnse_stack_add_jca", self, v.real(depth), v.real(resistivity), v.real(porosity),
            v.real(tortuosity), v.real(viscous_length), v.real(thermal_length),
            v.real(cell_fraction), changes=self
        )


class Layer(Handle):
    """One wall's boundary layer under one model. Evaluating the closed forms (`uniform`, `myers`,
    `modified-myers` and `hf`) allocates nothing. Each evaluation warns when it is outside the
    model's range. An infinite real part in an impedance, given or returned, is a hard wall."""

    _destroy = "lnse_layer_destroy"

    def __init__(
        self, duct: Duct, model: Model | str, *, wall: Wall | str = Wall.OUTER,
        tolerance: float | None = None, threads: int | None = None,
        simd: Simd | str | None = None
    ) -> None:
        """Plans the layer on one wall, under any model but `lnse` and `lee`. Liners play no part.
        LNSE_ERROR_UNSUPPORTED names an assumption that the flow breaks: `hf` needs no slip and a
        finite wall shear, and `resolved` a uniform core. A keyword NAME=value calls
        set_NAME(value)."""
        layer_ = Birth(self)
        call(
            "lnse_layer_create", checked("duct", duct, Duct), v.member(Wall, wall),
            v.member(Model, model), layer_
        )
        if tolerance is not None:
            self.set_tolerance(tolerance)
        if threads is not None:
            self.set_threads(threads)
        if simd is not None:
            self.set_simd(simd)

    def set_tolerance(self, tolerance: float) -> None:
        """Sets the relative tolerance, from 1e-13 to 1e-2. Default 1e-8."""
        call("lnse_layer_set_tolerance", self, v.real(tolerance), changes=self)

    def set_threads(self, threads: int) -> None:
        """Sets how many threads an array call may start. Default 1; the results do not depend on
        it."""
        call("lnse_layer_set_threads", self, v.integer(threads), changes=self)

    def set_simd(self, simd: Simd | str) -> None:
        """Chooses the vector instructions. Default LNSE_SIMD_BEST."""
        call("lnse_layer_set_simd", self, v.member(Simd, simd), changes=self)

    def effective_impedance(
        self, omega: complex, k: complex, m: float, impedance: complex
    ) -> LayerEffectiveImpedanceResult:
        """Z_eff for a wall of impedance Z. `error` (optional) is numerical, not that of the model.
        On the cut of `modified-myers` and `hf` the value is the causal one. At omega = M k `myers`
        gives a hard wall, and the models with a cut give LNSE_ERROR_SINGULAR."""
        effective_ = v.Complex()
        error_ = v.c_double()
        call(
            "lnse_layer_effective_impedance", self, v.Complex.of(omega), v.Complex.of(k),
            v.real(m), v.Complex.of(impedance), byref(effective_), byref(error_)
        )
        return LayerEffectiveImpedanceResult(effective_.value, error_.value)

    def effective_admittance(
        self, omega: complex, k: complex, m: float, admittance: complex
    ) -> LayerEffectiveAdmittanceResult:
        """1/Z_eff for a wall of admittance 1/Z. `error` is optional."""
        effective_ = v.Complex()
        error_ = v.c_double()
        call(
            "lnse_layer_effective_admittance", self, v.Complex.of(omega), v.Complex.of(k),
            v.real(m), v.Complex.of(admittance), byref(effective_), byref(error_)
        )
        return LayerEffectiveAdmittanceResult(effective_.value, error_.value)

    def wall_impedance(
        self, omega: complex, k: complex, m: float, effective: complex
    ) -> LayerWallImpedanceResult:
        """The wall's Z that gives this Z_eff. `error` is optional."""
        impedance_ = v.Complex()
        error_ = v.c_double()
        call(
            "lnse_layer_wall_impedance", self, v.Complex.of(omega), v.Complex.of(k), v.real(m),
            v.Complex.of(effective), byref(impedance_), byref(error_)
        )
        return LayerWallImpedanceResult(impedance_.value, error_.value)

    def effective_impedances(
        self, omega: complex, ks: ArrayLike, m: float, impedance: complex
    ) -> LayerEffectiveImpedancesResult:
        """Z_eff at many k. `errors` is optional. Where the model is singular the value is 0 with an
        infinite error, and the call returns LNSE_INCOMPLETE."""
        ks_ = v.array("ks", ks, np.complex128, None)
        effectives_ = np.zeros(ks_.shape, np.complex128)
        errors_ = np.zeros(ks_.shape, np.float64)
        call(
            "lnse_layer_effective_impedances", self, v.Complex.of(omega), v.count(ks_), ks_,
            v.real(m), v.Complex.of(impedance), effectives_, errors_
        )
        return LayerEffectiveImpedancesResult(effectives_, errors_)

    def derivatives(
        self, omega: complex, k: complex, m: float, impedance: complex
    ) -> LayerDerivativesResult:
        """The derivatives of Z_eff in omega, k and Z, each with the other two fixed. Each is
        optional. Those in omega and k cost a dozen evaluations or more each; beside a cut they keep
        to its side."""
        by_omega_ = v.Complex()
        by_k_ = v.Complex()
        by_impedance_ = v.Complex()
        call(
            "lnse_layer_derivatives", self, v.Complex.of(omega), v.Complex.of(k), v.real(m),
            v.Complex.of(impedance), byref(by_omega_), byref(by_k_), byref(by_impedance_)
        )
        return LayerDerivativesResult(by_omega_.value, by_k_.value, by_impedance_.value)

    def matrix(self, omega: complex, k: complex, m: float) -> LayerMatrixResult:
        """The matrix (a, b; c, d), row by row, from (p, v) at the wall to the (p, v) that the
        uniform flow sees there, so that Z_eff = (a Z + b)/(c Z + d). `error` is optional."""
        matrix_ = np.zeros(4, np.complex128)
        error_ = v.c_double()
        call(
            "lnse_layer_matrix", self, v.Complex.of(omega), v.Complex.of(k), v.real(m), matrix_,
            byref(error_)
        )
        return LayerMatrixResult(matrix_, error_.value)

    def matrix_derivatives(
        self, omega: complex, k: complex, m: float
    ) -> LayerMatrixDerivativesResult:
        """The derivatives of that matrix in omega and in k. Each is optional."""
        by_omega_ = np.zeros(4, np.complex128)
        by_k_ = np.zeros(4, np.complex128)
        call(
            "lnse_layer_matrix_derivatives", self, v.Complex.of(omega), v.Complex.of(k),
            v.real(m), by_omega_, by_k_
        )
        return LayerMatrixDerivativesResult(by_omega_, by_k_)

    def validity(
        self, omega: complex, k: complex, m: float, measure: Validity | str
    ) -> LayerValidityResult:
        """One measure of validity, and the `limit` (optional) past which the model warns: an upper
        limit, but a lower one for the distance to the cut. A measure that does not matter has no
        finite limit."""
        value_ = v.c_double()
        limit_ = v.c_double()
        call(
            "lnse_layer_validity", self, v.Complex.of(omega), v.Complex.of(k), v.real(m),
            v.member(Validity, measure), byref(value_), byref(limit_)
        )
        return LayerValidityResult(value_.value, limit_.value)


class Solver(Handle):
    """A duct, a model and numerical settings. Finders, trackers and stability tools work on it."""

    _destroy = "lnse_solver_destroy"

    def __init__(
        self, duct: Duct, model: Model | str = Model.LNSE, *, liner: Liner | None = None,
        tolerance: float | None = None, method: Method | str | None = None,
        grid: int | None = None, threads: int | None = None, simd: Simd | str | None = None,
        progress: ProgressCallback | None = None
    ) -> None:
        """Creates a solver, or says which assumption of the model the duct's flow breaks. A keyword
        NAME=value calls set_NAME(value)."""
        solver_ = Birth(self)
        call("lnse_solver_create", checked("duct", duct, Duct), v.member(Model, model), solver_)
        if liner is not None:
            self.set_liner(liner)
        if tolerance is not None:
            self.set_tolerance(tolerance)
        if method is not None:
            self.set_method(method)
        if grid is not None:
            self.set_grid(grid)
        if threads is not None:
            self.set_threads(threads)
        if simd is not None:
            self.set_simd(simd)
        if progress is not None:
            self.set_progress(progress)

    def set_liner(self, liner: Liner, *, wall: Wall | str = Wall.OUTER) -> None:
        """Replaces a liner, and keeps all that was planned for the flow."""
        call(
            "lnse_solver_set_liner", self, v.member(Wall, wall), checked("liner", liner, Liner),
            changes=self
        )

    def set_tolerance(self, tolerance: float) -> None:
        """Sets the relative tolerance, from 1e-13 to 1e-2. Default 1e-8."""
        call("lnse_solver_set_tolerance", self, v.real(tolerance), changes=self)

    def set_method(self, method: Method | str) -> None:
        """Chooses the method of the `lnse` model. Other models ignore it, and so does an inviscid
        gas."""
        call("lnse_solver_set_method", self, v.member(Method, method), changes=self)

    def set_grid(self, points: int, stretching: float = 0.0) -> None:
        """Sets the finite-difference grid: 64 to 100000 points, default 8000, and the stretching S
        of r = tanh(S psi)/tanh(S), default 0 to choose it from the thinnest layer."""
        call("lnse_solver_set_grid", self, v.size(points), v.real(stretching), changes=self)

    def set_threads(self, threads: int) -> None:
        """Sets how many threads a call may start. Default 1; the results do not depend on it."""
        call("lnse_solver_set_threads", self, v.integer(threads), changes=self)

    def set_simd(self, simd: Simd | str) -> None:
        """Chooses the vector instructions. Default LNSE_SIMD_BEST."""
        call("lnse_solver_set_simd", self, v.member(Simd, simd), changes=self)

    def set_progress(self, callback: ProgressCallback | None = None) -> None:
        """Sets the callback that follows and can cancel long calls; None for none."""
        call(
            "lnse_solver_set_progress", self,
            None if callback is None else Callback(callback, _LNSE_PROGRESS_CALLBACK), None,
            changes=self
        )

    def impedance(
        self, omega: complex, k: complex, m: float, *, wall: Wall | str = Wall.OUTER
    ) -> SolverImpedanceResult:
        """The impedance of `wall` at which (omega, k, m) is a mode, the other wall keeping its
        liner. A hard wall's has an infinite real part. `error` is optional."""
        impedance_ = v.Complex()
        error_ = v.c_double()
        call(
            "lnse_solver_impedance", self, v.member(Wall, wall), v.Complex.of(omega),
            v.Complex.of(k), v.real(m), byref(impedance_), byref(error_)
        )
        return SolverImpedanceResult(impedance_.value, error_.value)

    def impedances(
        self, omega: complex, ks: ArrayLike, m: float, *, wall: Wall | str = Wall.OUTER
    ) -> SolverImpedancesResult:
        """The same at many k. `errors` is optional. Where the model is singular the value is 0 with
        an infinite error, and the call returns LNSE_INCOMPLETE."""
        ks_ = v.array("ks", ks, np.complex128, None)
        impedances_ = np.zeros(ks_.shape, np.complex128)
        errors_ = np.zeros(ks_.shape, np.float64)
        call(
            "lnse_solver_impedances", self, v.member(Wall, wall), v.Complex.of(omega),
            v.count(ks_), ks_, v.real(m), impedances_, errors_
        )
        return SolverImpedancesResult(impedances_, errors_)

    def shape(
        self, omega: complex, k: complex, m: float, field: Field | str, radii: ArrayLike
    ) -> SolverShapeResult:
        """One field of the solution at some radii, scaled to unit pressure on the outer wall, or to
        unit velocity where that wall is pressure-release. It is a mode shape when (omega, k, m) is
        a mode. `error` (optional) is relative to the field's largest value."""
        radii_ = v.array("radii", radii, np.float64, None)
        values_ = np.zeros(radii_.shape, np.complex128)
        error_ = v.c_double()
        call(
            "lnse_solver_shape", self, v.Complex.of(omega), v.Complex.of(k), v.real(m),
            v.member(Field, field), v.count(radii_), radii_, values_, byref(error_)
        )
        return SolverShapeResult(values_, error_.value)

    def local_impedance(
        self, omega: complex, k_guess: complex, m: float, *, wall: Wall | str = Wall.OUTER
    ) -> SolverLocalImpedanceResult:
        """The one Z_eff of a wall with which uniform flow has exactly the mode to which `k_guess`
        converges, under any model, `lnse` included. `k` (optional) receives that mode."""
        effective_ = v.Complex()
        k_ = v.Complex()
        call(
            "lnse_solver_local_impedance", self, v.member(Wall, wall), v.Complex.of(omega),
            v.Complex.of(k_guess), v.real(m), byref(effective_), byref(k_)
        )
        return SolverLocalImpedanceResult(effective_.value, k_.value)

    def educe_wavenumber(
        self, omega: complex, k: complex, m: float, *, wall: Wall | str = Wall.OUTER,
        k_error: float = 0.0
    ) -> EduceWavenumberResult:
        """The impedance of `wall` that makes a measured k a mode, the other wall keeping its liner.
        `k_error` is the relative uncertainty of k, or 0. `error` (optional) holds its effect on the
        impedance as well as the numerical error. Warns of a negative resistance."""
        impedance_ = v.Complex()
        error_ = v.c_double()
        call(
            "lnse_educe_wavenumber", self, v.member(Wall, wall), v.Complex.of(omega),
            v.Complex.of(k), v.real(m), v.real(k_error), byref(impedance_), byref(error_)
        )
        return EduceWavenumberResult(impedance_.value, error_.value)

    def educe_waves(
        self, omega: complex, waves: Waves, m: float, *, wall: Wall | str = Wall.OUTER
    ) -> EduceWavesResult:
        """The same from the dominant one of some waves, passing over any that travels with the flow
        too slowly to be sound. Warns if the microphones are too far apart for the frequency, or if
        the fit is poor. `index` (optional) is that of the wave used; `error` (optional) is as
        above."""
        impedance_ = v.Complex()
        index_ = v.c_size_t()
        error_ = v.c_double()
        call(
            "lnse_educe_waves", self, v.member(Wall, wall), v.Complex.of(omega),
            checked("waves", waves, Waves), v.real(m), byref(impedance_), byref(index_),
            byref(error_)
        )
        return EduceWavesResult(impedance_.value, index_.value, error_.value)

    def find_wavenumbers(self, omega: complex, m: float, *, finder: Finder | None = None) -> Modes:
        """Every wavenumber at one frequency, except in the pieces that the list says were left out.
        LNSE_INCOMPLETE if fewer were found than counted, or if part of the region could not be
        counted; LNSE_INACCURATE if a mode, such as a multiple one, is short of the tolerance."""
        modes_ = Birth(Modes)
        call(
            "lnse_find_wavenumbers", self,
            None if finder is None else checked("finder", finder, Finder), v.Complex.of(omega),
            v.real(m), modes_
        )
        return modes_.handle

    def find_frequencies(self, k: complex, m: float, *, finder: Finder | None = None) -> Modes:
        """Every frequency at one wavenumber, likewise. The liners must hold at complex
        frequency."""
        modes_ = Birth(Modes)
        call(
            "lnse_find_frequencies", self,
            None if finder is None else checked("finder", finder, Finder), v.Complex.of(k),
            v.real(m), modes_
        )
        return modes_.handle

    def refine_wavenumber(self, omega: complex, k_guess: complex, m: float) -> Modes:
        """The mode at this frequency that is nearest to a guess of k, as a list of one. It may lie
        where a search does not go. LNSE_ERROR_CONVERGENCE if there is none nearby."""
        modes_ = Birth(Modes)
        call(
            "lnse_refine_wavenumber", self, v.Complex.of(omega), v.Complex.of(k_guess),
            v.real(m), modes_
        )
        return modes_.handle

    def refine_frequency(self, omega_guess: complex, k: complex, m: float) -> Modes:
        """The mode at this wavenumber that is nearest to a guess of omega, likewise."""
        modes_ = Birth(Modes)
        call(
            "lnse_refine_frequency", self, v.Complex.of(omega_guess), v.Complex.of(k), v.real(m),
            modes_
        )
        return modes_.handle

    def cut_on_frequency(self, m: float) -> float:
        """The frequency at which the first mode of the hard duct cuts on for this m; 0 for m =
        0."""
        omega_ = v.c_double()
        call("lnse_solver_cut_on_frequency", self, v.real(m), byref(omega_))
        return omega_.value

    def track(
        self, modes: Modes, parameter: Parameter | str, values: ArrayLike, *,
        wall: Wall | str = Wall.OUTER
    ) -> Tracks:
        """Follows modes that were found with this solver, from where they are through each of
        `values` in turn, in steps of its own choice that keep their identity. A list of wavenumbers
        is followed in k, and one of frequencies in omega. The path is straight between values: in
        the logarithm of a thickness or Reynolds number, and in 1/Z to or from a hard wall. `wall`
        matters for the last three parameters, and may be LNSE_WALL_BOTH. LNSE_INCOMPLETE if a mode
        is lost."""
        values_ = v.array("values", values, np.complex128, None)
        tracks_ = Birth(Tracks)
        call(
            "lnse_track", self, checked("modes", modes, Modes), v.member(Parameter, parameter),
            v.member(Wall, wall), v.count(values_), values_, tracks_
        )
        return tracks_.handle

    def track_briggs_bers(self, modes: Modes) -> Tracks:
        """Follows wavenumbers found at a real frequency while that frequency is made to grow faster
        than any wave of real k, and gives each its verdict. Every step is a point of the track. The
        liners must hold at complex frequency. An ill-posed model has no such frequency, and gets a
        warning. LNSE_INCOMPLETE if a verdict is unknown."""
        tracks_ = Birth(Tracks)
        call("lnse_track_briggs_bers", self, checked("modes", modes, Modes), tracks_)
        return tracks_.handle

    def find_growth(
        self, m: float, *, finder: Finder | None = None, ks: ArrayLike | None = None
    ) -> Growth:
        """Searches the real wavenumbers for growing waves: the real range of the finder's box, or
        else all that the layer can feed, but for |k| below 0.25 along the flow and below 1 against
        it, over the duct's size. The curve is given at `ks` (optional), or else where the call
        chooses. `finder` may be None."""
        ks_ = v.optional_array("ks", ks, np.float64, None)
        growth_ = Birth(Growth)
        call(
            "lnse_find_growth", self,
            None if finder is None else checked("finder", finder, Finder), v.count(ks_), ks_,
            v.real(m), growth_
        )
        return growth_.handle

    def find_pinches(self, m: float, *, finder: Finder | None = None) -> Pinches:
        """Searches the growing frequencies for the pinch that grows fastest, and finds the saddle
        below each peak of the growth curve even if it decays. A finder's box, of frequencies, adds
        the saddles of any modes inside it, such as those of sound at cut-off. `finder` may be
        None."""
        pinches_ = Birth(Pinches)
        call(
            "lnse_find_pinches", self,
            None if finder is None else checked("finder", finder, Finder), v.real(m), pinches_
        )
        return pinches_.handle

    def find_neutral(
        self, parameter: Parameter | str, m: float, *, finder: Finder | None = None,
        wall: Wall | str = Wall.OUTER, range: ArrayLike | None = None
    ) -> Thresholds:
        """Where the flow turns from stable to unstable, for all real k or the real range of the
        finder's box. `finder` may be None. `range` may be None."""
        range_ = v.optional_array("range", range, np.float64, 2)
        thresholds_ = Birth(Thresholds)
        call(
            "lnse_find_neutral", self,
            None if finder is None else checked("finder", finder, Finder),
            v.member(Parameter, parameter), v.member(Wall, wall), range_, v.real(m), thresholds_
        )
        return thresholds_.handle

    def find_neutral_at(
        self, parameter: Parameter | str, omega: float, m: float, *,
        finder: Finder | None = None, wall: Wall | str = Wall.OUTER,
        range: ArrayLike | None = None
    ) -> Thresholds:
        """Where a wave of one real frequency turns from stable to unstable, as its wavenumber
        crosses the real axis: anywhere, or in the real range of the finder's box. `finder` may be
        None. `range` may be None."""
        range_ = v.optional_array("range", range, np.float64, 2)
        thresholds_ = Birth(Thresholds)
        call(
            "lnse_find_neutral_at", self,
            None if finder is None else checked("finder", finder, Finder),
            v.member(Parameter, parameter), v.member(Wall, wall), range_, v.real(omega),
            v.real(m), thresholds_
        )
        return thresholds_.handle

    def find_absolute_boundary(
        self, parameter: Parameter | str, m: float, *, finder: Finder | None = None,
        wall: Wall | str = Wall.OUTER, range: ArrayLike | None = None
    ) -> Thresholds:
        """Where the flow turns absolutely unstable. The finder's box plays no part. `finder` may be
        None. `range` may be None."""
        range_ = v.optional_array("range", range, np.float64, 2)
        thresholds_ = Birth(Thresholds)
        call(
            "lnse_find_absolute_boundary", self,
            None if finder is None else checked("finder", finder, Finder),
            v.member(Parameter, parameter), v.member(Wall, wall), range_, v.real(m), thresholds_
        )
        return thresholds_.handle

    def cremer(
        self, omega: float, m: float, *, wall: Wall | str = Wall.OUTER,
        direction: Direction | str = Direction.DOWNSTREAM, order: int = 0
    ) -> SolverCremerResult:
        """Cremer's impedance: that of one wall at which the modes `order` and `order` + 1 of a
        direction merge, and their wavenumber `k` (optional). The other wall keeps its liner.
        `omega` is positive, and `order` is up to 100; 0 gives the most attenuation along an endless
        liner. The pair is the one that has this order in still air, followed as the flow rises.
        `error` (optional) is the larger of those of the two results. A negative resistance gives
        LNSE_WARNING_ACTIVE."""
        impedance_ = v.Complex()
        k_ = v.Complex()
        error_ = v.c_double()
        call(
            "lnse_solver_cremer", self, v.member(Wall, wall), v.real(omega), v.real(m),
            v.member(Direction, direction), v.size(order), byref(impedance_), byref(k_),
            byref(error_)
        )
        return SolverCremerResult(impedance_.value, k_.value, error_.value)


class Boundary(Handle):
    """The effective admittance 1/Z_eff of each wall at one omega and m, as Y(k) = c0 + c1 k + c2
    k^2 + the sum of residue/(k - pole). With k standing for i d/dx, or for -i d/dx under exp(-i
    omega t), each pole is one first-order equation along the wall. It gives the decay along a
    liner, but not the scattering at its ends; for that see lnse_two_port."""

    _destroy = "lnse_boundary_destroy"

    def __init__(
        self, solver: Solver, *, box: ArrayLike | None = None, degree: int | None = None,
        max_poles: int | None = None, tolerance: float | None = None
    ) -> None:
        """Creates a boundary condition, not yet fitted, for the liners and the model of a solver.
        The models `lnse` and `lee` lend it their wall layer: `resolved`, with or without viscosity.
        A keyword NAME=value calls set_NAME(value)."""
        boundary_ = Birth(self)
        call("lnse_boundary_create", checked("solver", solver, Solver), boundary_)
        if box is not None:
            self.set_box(box)
        if degree is not None:
            self.set_degree(degree)
        if max_poles is not None:
            self.set_max_poles(max_poles)
        if tolerance is not None:
            self.set_tolerance(tolerance)

    def set_box(self, box: ArrayLike | None = None) -> None:
        """Sets the region of k for later fits, as (re_min, re_max, im_min, im_max). It must be
        clear of the model's branch cut, and within |k| = 5000 over the duct's size. `box` may be
        None for the default, which surrounds the cut-on modes, or the least damped ones if none is
        cut on."""
        box_ = v.optional_array("box", box, np.float64, 4)
        call("lnse_boundary_set_box", self, box_, changes=self)

    def set_degree(self, degree: int) -> None:
        """Sets the degree of the polynomial, from 0 to 2. Default 1, which is that of Ingard-Myers
        and the most that continuous finite elements can take."""
        call("lnse_boundary_set_degree", self, v.size(degree), changes=self)

    def set_max_poles(self, max_poles: int) -> None:
        """Sets the most poles that a wall may have, from 0 to 24. Default 12."""
        call("lnse_boundary_set_max_poles", self, v.size(max_poles), changes=self)

    def set_tolerance(self, tolerance: float) -> None:
        """Sets the error at which a fit stops adding poles, from 1e-11 to 1e-1. Default 1e-4."""
        call("lnse_boundary_set_tolerance", self, v.real(tolerance), changes=self)

    def fit(self, omega: complex, m: float) -> None:
        """Fits every wall with the fewest poles that meet the tolerance, all of them outside the
        region. If none does, it keeps the best fit and returns LNSE_INACCURATE. If the fit adds a
        mode that would hide the least damped true one within 60 dB, it fits again with the poles
        held off the real axis, and gives LNSE_WARNING_FIT if that fails. LNSE_INCOMPLETE if it
        could not finish the search for such modes."""
        call("lnse_boundary_fit", self, v.Complex.of(omega), v.real(m), changes=self)

    def region(self) -> NDArray[np.float64]:
        """The region of the last fit, as (re_min, re_max, im_min, im_max)."""
        box_ = np.zeros(4, np.float64)
        call("lnse_boundary_region", self, box_)
        return box_

    def error(self, wall: Wall | str = Wall.OUTER) -> float:
        """The largest error of a wall's fit, over the largest admittance in the region. It is
        measured on the edge and inside, at points that the fit did not use."""
        error_ = v.c_double()
        call("lnse_boundary_error", self, v.member(Wall, wall), byref(error_))
        return error_.value

    def polynomial(self, wall: Wall | str = Wall.OUTER) -> NDArray[np.complex128]:
        """A wall's (c0, c1, c2); those past the degree are 0."""
        coefficients_ = np.zeros(3, np.complex128)
        call("lnse_boundary_polynomial", self, v.member(Wall, wall), coefficients_)
        return coefficients_

    def pole_count(self, wall: Wall | str = Wall.OUTER) -> int:
        """The number of a wall's poles; 0 before a fit."""
        return int(query(v.c_size_t, "lnse_boundary_pole_count", self, v.member(Wall, wall)))

    def pole(self, index: int, *, wall: Wall | str = Wall.OUTER) -> BoundaryPoleResult:
        """A pole, from 0, with its residue. Its equation, (k - pole) phi = p, takes phi = 0 at
        `end`, from which its free solution decays. Each is optional."""
        pole_ = v.Complex()
        residue_ = v.Complex()
        end_ = v.c_int()
        call(
            "lnse_boundary_pole", self, v.member(Wall, wall), v.size(index), byref(pole_),
            byref(residue_), byref(end_)
        )
        return BoundaryPoleResult(pole_.value, residue_.value, End(end_.value))

    def admittance(self, k: complex, *, wall: Wall | str = Wall.OUTER) -> complex:
        """A wall's fitted Y(k). Outside the region it gives LNSE_WARNING_FIT."""
        admittance_ = v.Complex()
        call(
            "lnse_boundary_admittance", self, v.member(Wall, wall), v.Complex.of(k),
            byref(admittance_)
        )
        return admittance_.value

    def added_count(self) -> int:
        """The number of modes that uniform flow has with the fitted walls and the model has not.
        The fit looks for them outside its region, to ten times its largest |k| along the real axis
        and twice its largest |Im k| across it."""
        return int(query(v.c_size_t, "lnse_boundary_added_count", self))

    def added_mode(self, index: int) -> BoundaryAddedModeResult:
        """One of those modes, from 0, least damped first. `strength` is its amplitude from a source
        on a wall, over that of the region's least damped mode which decays the same way; 0 if there
        is none. Each is optional."""
        k_ = v.Complex()
        strength_ = v.c_double()
        call("lnse_boundary_added_mode", self, v.size(index), byref(k_), byref(strength_))
        return BoundaryAddedModeResult(k_.value, strength_.value)


class Waves(Handle):
    """The waves that make up the pressures along a row of microphones, the dominant one first: that
    whose wavenumber the pressures fix most firmly."""

    _destroy = "lnse_waves_destroy"

    def __init__(
        self, spacing: float, pressures: ArrayLike, *, units: Units | None = None,
        order: int = 0
    ) -> None:
        """Fits a sum of waves to the pressures at 3 to 512 microphones, `spacing` apart towards +x,
        by the matrix pencil and then least squares. `order` is the number of waves, at most count/2
        and 32, or 0 for as many as stand clear of the noise. The real part of each wavenumber is
        taken to be within pi/spacing of 0. `units` may be None."""
        pressures_ = v.array("pressures", pressures, np.complex128, None)
        waves_ = Birth(self)
        call(
            "lnse_waves_create", None if units is None else checked("units", units, Units),
            v.real(spacing), v.count(pressures_), pressures_, v.size(order), waves_
        )

    @staticmethod
    def create_at(
        positions: ArrayLike, pressures: ArrayLike, *, units: Units | None = None,
        order: int = 0
    ) -> Waves:
        """The same for microphones at any `positions` along x that differ, in any order, as when
        some of a row are missing. The first microphone is that of least x. The spacing that bounds
        the real part of each wavenumber is the lower quartile of the distances between neighbours.
        `units` may be None."""
        positions_ = v.array("positions", positions, np.float64, None)
        pressures_ = v.array("pressures", pressures, np.complex128, positions_.size)
        waves_ = Birth(Waves)
        call(
            "lnse_waves_create_at", None if units is None else checked("units", units, Units),
            v.count(positions_), positions_, pressures_, v.size(order), waves_
        )
        return waves_.handle

    def __len__(self) -> int:
        """The number of waves."""
        return int(query(v.c_size_t, "lnse_waves_count", self))

    def residual(self) -> float:
        """The norm of what the waves leave unexplained, over that of the pressures."""
        return float(query(v.c_double, "lnse_waves_residual", self))

    def get(self, index: int) -> WavesGetResult:
        """Wave `index`, from 0: its wavenumber, its pressure at the first microphone, and the
        standard error of the wavenumber that the residual implies, which is infinite if the order
        is count/2. Each output is optional."""
        k_ = v.Complex()
        amplitude_ = v.Complex()
        error_ = v.c_double()
        call("lnse_waves_get", self, v.size(index), byref(k_), byref(amplitude_), byref(error_))
        return WavesGetResult(k_.value, amplitude_.value, error_.value)

    @property
    def k(self) -> NDArray[np.complex128]:
        """The `k` of `get`, for every index."""
        return np.array([self.get(i).k for i in range(len(self))], np.complex128)

    @property
    def amplitude(self) -> NDArray[np.complex128]:
        """The `amplitude` of `get`, for every index."""
        return np.array([self.get(i).amplitude for i in range(len(self))], np.complex128)

    @property
    def error(self) -> NDArray[np.float64]:
        """The `error` of `get`, for every index."""
        return np.array([self.get(i).error for i in range(len(self))], np.float64)

    def to_dict(self) -> Columns:
        """A row for each index."""
        return Columns(
            k=_tables.gathered(len(self), lambda i: self.get(i).k, complex),
            amplitude=_tables.gathered(len(self), lambda i: self.get(i).amplitude, complex),
            error=_tables.gathered(len(self), lambda i: self.get(i).error, float),
        )

    def __str__(self) -> str:
        return str(self.to_dict())


class Finder(Handle):
    """The settings of a search. Every call that takes one accepts None for the defaults."""

    _destroy = "lnse_finder_destroy"

    def __init__(
        self, *, box: ArrayLike | None = None, cut_off_count: int | None = None,
        budget: int | None = None
    ) -> None:
        """Creates the default settings: no box, so the search chooses its region and reports it. A
        keyword NAME=value calls set_NAME(value)."""
        finder_ = Birth(self)
        call("lnse_finder_create", finder_)
        if box is not None:
            self.set_box(box)
        if cut_off_count is not None:
            self.set_cut_off_count(cut_off_count)
        if budget is not None:
            self.set_budget(budget)

    def set_box(self, box: ArrayLike | None = None) -> None:
        """Searches (re_min, re_max, im_min, im_max), edges included, in the solver's units; None
        for no box. A search refuses a box that reaches past 10^6 nondimensionally or holds over
        20000 modes."""
        box_ = v.optional_array("box", box, np.float64, 4)
        call("lnse_finder_set_box", self, box_, changes=self)

    def set_cut_off_count(self, modes: int) -> None:
        """Sets how many cut-off modes in each direction a search without a box returns, up to 1000.
        Default 5. For frequencies it is the number of transverse orders after the first."""
        call("lnse_finder_set_cut_off_count", self, v.size(modes), changes=self)

    def set_kind(self, kind: Kind | str, wanted: int) -> None:
        """Sets whether lnse_find_wavenumbers and lnse_find_frequencies return modes of one kind. By
        default they return all. The status and the tally concern only the kinds that are wanted. A
        search for wavenumbers with no box is far faster if it wants neither surface nor convected
        modes."""
        call("lnse_finder_set_kind", self, v.member(Kind, kind), v.integer(wanted), changes=self)

    def set_budget(self, evaluations: int) -> None:
        """Sets the evaluations after which a search returns LNSE_INCOMPLETE, from 1 to 10^7.
        Default 10^6. It may take a few dozen more, and a few for each mode that it returns."""
        call("lnse_finder_set_budget", self, v.size(evaluations), changes=self)


class Plan(Handle):
    """The modes of a hard duct, and its response to the motion of its walls, at one omega and m.
    The modes of each direction have an `order` from 0, the most cut-on first."""

    _destroy = "lnse_plan_destroy"

    def __init__(
        self, solver: Solver, omega: float, m: float, tolerance: float = 1e-5,
        cut_off_count: int = 0
    ) -> None:
        """Plans for the duct, model, threads and progress callback of a solver, whose liners and
        tolerance are ignored. `omega` is positive. `tolerance` is that of the scattering matrix, as
        a share of the incident amplitude: 1e-7 to 1e-2, or 0 for 1e-5. The matrix will hold the
        cut-on modes, at most 400 each way, and the first `cut_off_count` of the others, at most
        100. If that is no mode at all, it gives LNSE_ERROR_CUT_OFF and says at what frequency the
        first cuts on."""
        plan_ = Birth(self)
        call(
            "lnse_plan_create", checked("solver", solver, Solver), v.real(omega), v.real(m),
            v.real(tolerance), v.size(cut_off_count), plan_
        )

    def order_count(self) -> int:
        """The number of orders in each direction, those that are cut off included."""
        return int(query(v.c_size_t, "lnse_plan_order_count", self))

    def cut_on_count(self) -> int:
        """The number of orders that are cut on in each direction."""
        return int(query(v.c_size_t, "lnse_plan_cut_on_count", self))

    def mode(self, direction: Direction | str, order: int) -> PlanModeResult:
        """A mode of the hard duct: its wavenumber, and the power that it carries when its pressure
        on the outer wall has the amplitude 1. That is Morfey's flux, for a unit of span in a
        channel, and 0 if the mode is cut off. Each is optional."""
        k_ = v.Complex()
        power_ = v.c_double()
        call(
            "lnse_plan_mode", self, v.member(Direction, direction), v.size(order), byref(k_),
            byref(power_)
        )
        return PlanModeResult(k_.value, power_.value)

    to_dict = _tables.plan_to_dict

    def __str__(self) -> str:
        return str(self.to_dict())


class Tracks(Handle):
    """One track for each mode of a list, in the list's order."""

    _destroy = "lnse_tracks_destroy"

    def __len__(self) -> int:
        """The number of tracks."""
        return int(query(v.c_size_t, "lnse_tracks_count", self))

    def fate(self, index: int) -> TracksFateResult:
        """How a track ends, and its number of points. Each is optional. Point 0 is the start and
        point i is at values[i - 1], but the last point of a track that did not arrive is where it
        stopped."""
        fate_ = v.c_int()
        points_ = v.c_size_t()
        call("lnse_tracks_fate", self, v.size(index), byref(fate_), byref(points_))
        return TracksFateResult(Fate(fate_.value), points_.value)

    def point(self, index: int, point: int) -> TracksPointResult:
        """One point of a track: the parameter's value, the mode, and the error of whichever of
        omega and k is followed. Each is optional."""
        value_ = v.Complex()
        omega_ = v.Complex()
        k_ = v.Complex()
        error_ = v.c_double()
        call(
            "lnse_tracks_point", self, v.size(index), v.size(point), byref(value_),
            byref(omega_), byref(k_), byref(error_)
        )
        return TracksPointResult(value_.value, omega_.value, k_.value, error_.value)

    def verdict(self, index: int) -> TracksVerdictResult:
        """The direction of a Briggs-Bers trajectory's mode, and whether it decays that way (stable)
        or grows (convective). Each is optional; both are unknown for other tracks."""
        direction_ = v.c_int()
        verdict_ = v.c_int()
        call("lnse_tracks_verdict", self, v.size(index), byref(direction_), byref(verdict_))
        return TracksVerdictResult(Direction(direction_.value), Verdict(verdict_.value))

    @property
    def points(self) -> NDArray[np.uintp]:
        """The `points` of `fate`, for every index."""
        return np.array([self.fate(i).points for i in range(len(self))], np.uintp)

    @property
    def direction(self) -> NDArray[np.intc]:
        """The `direction` of `verdict`, for every index."""
        return np.array([self.verdict(i).direction for i in range(len(self))], np.intc)

    to_dict = _tables.tracks_to_dict

    def __str__(self) -> str:
        return str(self.to_dict())


class TwoPort(Handle):
    """The boundary layer on each wall at one omega and m, as a two-port that lies between the host
    and the whole wall, hard parts too. The host closes it with p = Z(x) v, or v = 0, so one serves
    every liner. Each coefficient is a constant plus the sum of residue/(k - pole). With k standing
    for i d/dx, or for -i d/dx under exp(-i omega t), each pole is one equation along the wall."""

    _destroy = "lnse_two_port_destroy"

    def __init__(self, solver: Solver, omega: float, m: float, tolerance: float = 1e-3) -> None:
        """Fits the two-ports for the duct, model, threads and progress callback of a solver.
        `omega` is positive. `tolerance` is that of the fit in the range of sound: 1e-4 to 1e-2, or
        0 for 1e-3. LNSE_INACCURATE if a fit falls well short of it. LNSE_WARNING_FIT if
        lnse_two_port_error is above 0.035, which is 0.3 dB, for the one wall that has a liner or
        else for both; liners play no other part."""
        two_port_ = Birth(self)
        call(
            "lnse_two_port_create", checked("solver", solver, Solver), v.real(omega), v.real(m),
            v.real(tolerance), two_port_
        )

    def error(self, wall: Wall | str = Wall.OUTER) -> float:
        """The error to expect in a host's scattering matrix for a liner one radius or height long
        on this wall, as a share of the incident amplitude. `wall` may be LNSE_WALL_BOTH, for liners
        that face each other. It includes what a uniform inviscid core leaves out, which no
        tolerance lowers."""
        error_ = v.c_double()
        call("lnse_two_port_error", self, v.member(Wall, wall), byref(error_))
        return error_.value

    def constant(self, coefficient: Coefficient | str, *, wall: Wall | str = Wall.OUTER) -> complex:
        """A coefficient's constant, which is 0 for a and b."""
        constant_ = v.Complex()
        call(
            "lnse_two_port_constant", self, v.member(Wall, wall),
            v.member(Coefficient, coefficient), byref(constant_)
        )
        return constant_.value

    def pole_count(self, coefficient: Coefficient | str, *, wall: Wall | str = Wall.OUTER) -> int:
        """The number of a coefficient's poles."""
        return int(query(
            v.c_size_t, "lnse_two_port_pole_count", self, v.member(Wall, wall),
            v.member(Coefficient, coefficient)
        ))

    def pole(
        self, coefficient: Coefficient | str, index: int, *, wall: Wall | str = Wall.OUTER
    ) -> TwoPortPoleResult:
        """A pole, from 0, with its residue. Its equation is (k - pole) phi = P for a and c, and (k
        - pole) phi = v for b and d, and takes its one condition at `end`. Each is optional."""
        pole_ = v.Complex()
        residue_ = v.Complex()
        end_ = v.c_int()
        call(
            "lnse_two_port_pole", self, v.member(Wall, wall), v.member(Coefficient, coefficient),
            v.size(index), byref(pole_), byref(residue_), byref(end_)
        )
        return TwoPortPoleResult(pole_.value, residue_.value, End(end_.value))

    to_dict = _tables.two_port_to_dict

    def __str__(self) -> str:
        return str(self.to_dict())


class Segments(Handle):
    """A row of segments from x = 0 towards +x, each with one liner on each wall."""

    _destroy = "lnse_segments_destroy"

    def __init__(self) -> None:
        """Creates an empty row."""
        segments_ = Birth(self)
        call("lnse_segments_create", segments_)

    def add(self, length: float, outer: Liner | None = None, inner: Liner | None = None) -> None:
        """Adds a segment, up to 1000 of them. `length` is positive, and in the units of the plan on
        which the row is solved. `outer` and `inner` may be None for a hard wall."""
        call(
            "lnse_segments_add", self, v.real(length),
            None if outer is None else checked("outer", outer, Liner),
            None if inner is None else checked("inner", inner, Liner), changes=self
        )

    def __len__(self) -> int:
        """The number of segments."""
        return int(query(v.c_size_t, "lnse_segments_count", self))


class Source(Handle):
    """The sound that meets a liner, in the cut-on modes of one direction."""

    _destroy = "lnse_source_destroy"

    def __init__(
        self, direction: Direction | str = Direction.DOWNSTREAM, *, mode: int | None = None,
        amplitudes: ArrayLike | None = None, powers: ArrayLike | None = None
    ) -> None:
        """Creates a source of equal energy: a unit of power in each cut-on mode, with random
        phases. `direction` is that in which the sound travels. A keyword NAME=value calls
        set_NAME(value)."""
        source_ = Birth(self)
        call("lnse_source_create", v.member(Direction, direction), source_)
        if mode is not None:
            self.set_mode(mode)
        if amplitudes is not None:
            self.set_amplitudes(amplitudes)
        if powers is not None:
            self.set_powers(powers)

    def set_mode(self, order: int) -> None:
        """Makes the source one mode, whose pressure on the outer wall is 1 where it meets the
        liner."""
        call("lnse_source_set_mode", self, v.size(order), changes=self)

    def set_amplitudes(self, amplitudes: ArrayLike) -> None:
        """Makes it a tone: for each order from 0, its pressure on the outer wall where it meets the
        liner, in the plan's units and convention. Further orders are silent."""
        amplitudes_ = v.array("amplitudes", amplitudes, np.complex128, None)
        call("lnse_source_set_amplitudes", self, v.count(amplitudes_), amplitudes_, changes=self)

    def set_powers(self, powers: ArrayLike) -> None:
        """Makes it noise: the power of each order from 0, with random phases. Further orders are
        silent."""
        powers_ = v.array("powers", powers, np.float64, None)
        call("lnse_source_set_powers", self, v.count(powers_), powers_, changes=self)


class Scattering(Handle):
    """A row of segments, solved on a plan."""

    _destroy = "lnse_scattering_destroy"
    _plan: Plan

    def __init__(
        self, plan: Plan, segments: Segments, instability: Instability | str = Instability.DAMP
    ) -> None:
        """Solves a row that is up to 1000 times as long as the duct's outer radius or height. It
        refuses a callback whose impedance depends on k, which a liner with ends cannot have.
        LNSE_INACCURATE if the error is above the plan's tolerance, and LNSE_WARNING_WHISTLE if the
        loop gain reaches 1. LNSE_ERROR_LIMIT if so many segments and orders would need more than 4
        GB."""
        scattering_ = Birth(self)
        call(
            "lnse_scattering_create", checked("plan", plan, Plan),
            checked("segments", segments, Segments), v.member(Instability, instability),
            scattering_
        )
        scattering_.handle._plan = plan

    @staticmethod
    def create_loud(
        plan: Plan, segments: Segments, source: Source, decibels: float, tolerance: float = 0.05,
        instability: Instability | str = Instability.DAMP
    ) -> Scattering:
        """Solves a row in SI units whose stacks and perforates feel, at each place, the level that
        one source gives there, in place of their own. `decibels`, re 20 uPa, is the level of the
        incident modes on the outer wall, added as powers; the source gives only their proportions.
        The solution is that of the liner as this sound leaves it, and its errors include those of
        the iteration. LNSE_INACCURATE if that of this source's loss is above `tolerance`: 0.001 to
        1 dB, or 0 for 0.05. Growing waves are reported as if each segment were throughout as it is
        where they are fastest."""
        scattering_ = Birth(Scattering)
        call(
            "lnse_scattering_create_loud", checked("plan", plan, Plan),
            checked("segments", segments, Segments), checked("source", source, Source),
            v.real(decibels), v.real(tolerance), v.member(Instability, instability), scattering_
        )
        scattering_.handle._plan = plan
        return scattering_.handle

    def segment_count(self) -> int:
        """The number of segments in the row."""
        return int(query(v.c_size_t, "lnse_scattering_segment_count", self))

    def entry(
        self, in_direction: Direction | str, in_order: int, out_direction: Direction | str,
        out_order: int, normalisation: Normalisation | str = Normalisation.PRESSURE
    ) -> ScatteringEntryResult:
        """An entry of the scattering matrix: the amplitude of one mode where it leaves the row,
        over that of another where it enters. `error` (optional) is absolute."""
        value_ = v.Complex()
        error_ = v.c_double()
        call(
            "lnse_scattering_entry", self, v.member(Direction, in_direction), v.size(in_order),
            v.member(Direction, out_direction), v.size(out_order),
            v.member(Normalisation, normalisation), byref(value_), byref(error_)
        )
        return ScatteringEntryResult(value_.value, error_.value)

    def loss(self, source: Source) -> ScatteringLossResult:
        """The transmission loss: the incident power over that of all transmitted modes, in dB.
        `error` (optional) is in dB too. It is infinite if the loss is too great to resolve, and
        `decibels` is then the least that the loss can be."""
        decibels_ = v.c_double()
        error_ = v.c_double()
        call(
            "lnse_scattering_loss", self, checked("source", source, Source), byref(decibels_),
            byref(error_)
        )
        return ScatteringLossResult(decibels_.value, error_.value)

    def power(self, source: Source) -> ScatteringPowerResult:
        """The power of a source, and the shares of it that are transmitted, reflected and absorbed.
        The last is what the others leave, and is negative if the flow feeds the sound. `error` is
        that of each share, and is absolute. Each output is optional."""
        incident_ = v.c_double()
        transmitted_ = v.c_double()
        reflected_ = v.c_double()
        absorbed_ = v.c_double()
        error_ = v.c_double()
        call(
            "lnse_scattering_power", self, checked("source", source, Source), byref(incident_),
            byref(transmitted_), byref(reflected_), byref(absorbed_), byref(error_)
        )
        return ScatteringPowerResult(
            incident_.value, transmitted_.value, reflected_.value, absorbed_.value, error_.value
        )

    def field(self, source: Source, xs: ArrayLike, radii: ArrayLike) -> ScatteringFieldResult:
        """The pressure at the points (xs, radii), up to 1000 radii or heights before or after the
        row. For a source with random phases it is the root of the mean squared amplitude, and real.
        `errors` (optional) are absolute; they rise beside the end of a segment, where the field is
        singular, and do not affect the status. Points on a wall cost little. Others cost about one
        plan, however many share up to 1000 radii, so ask for them in one call."""
        xs_ = v.array("xs", xs, np.float64, None)
        radii_ = v.array("radii", radii, np.float64, xs_.size)
        pressures_ = np.zeros(xs_.shape, np.complex128)
        errors_ = np.zeros(xs_.shape, np.float64)
        call(
            "lnse_scattering_field", self, checked("source", source, Source), v.count(xs_), xs_,
            radii_, pressures_, errors_
        )
        return ScatteringFieldResult(pressures_, errors_)

    def growing_count(self) -> int:
        """The number of waves that the flow amplifies, over all segments."""
        return int(query(v.c_size_t, "lnse_scattering_growing_count", self))

    def growing_wave(self, index: int) -> ScatteringGrowingWaveResult:
        """One of those waves, from 0: its segment, its wavenumber with its error, and how much
        linear theory has it grow along the segment, in dB. Each is optional."""
        segment_ = v.c_size_t()
        k_ = v.Complex()
        error_ = v.c_double()
        decibels_ = v.c_double()
        call(
            "lnse_scattering_growing_wave", self, v.size(index), byref(segment_), byref(k_),
            byref(error_), byref(decibels_)
        )
        return ScatteringGrowingWaveResult(segment_.value, k_.value, error_.value, decibels_.value)

    def loop_gain(self) -> float:
        """The gain of the loop in which the ends of the segments turn those waves into sound and
        back; 0 if none grows. From 1 up the liner may whistle, and linear theory then means
        nothing."""
        return float(query(v.c_double, "lnse_scattering_loop_gain", self))

    def gradient(self, source: Source) -> ScatteringGradientResult:
        """The gradient of lnse_scattering_loss in the impedance of each segment's `outer` and
        `inner` wall. Its real part is the slope in the resistance and its imaginary part that in
        the reactance, in dB for each unit of impedance. It is 0 for a hard wall, and holds where a
        growing wave is damped too. `count` is the segment count. Each output is optional."""
        outer_ = np.zeros(self.segment_count(), np.complex128)
        inner_ = np.zeros(self.segment_count(), np.complex128)
        call(
            "lnse_scattering_gradient", self, checked("source", source, Source), v.count(outer_),
            outer_, inner_
        )
        return ScatteringGradientResult(outer_, inner_)

    matrix = _tables.scattering_matrix
    to_dict = _tables.scattering_to_dict

    def __str__(self) -> str:
        return str(self.to_dict())


class Growth(Handle):
    """The temporal growth rate over real k."""

    _destroy = "lnse_growth_destroy"

    def verdict(self) -> GrowthVerdictResult:
        """Stable, unstable, ill-posed or unknown, and the range of k searched. Each is optional."""
        verdict_ = v.c_int()
        range_ = np.zeros(2, np.float64)
        call("lnse_growth_verdict", self, byref(verdict_), range_)
        return GrowthVerdictResult(Verdict(verdict_.value), range_)

    def __len__(self) -> int:
        """The number of points of the curve. It follows the least stable of the waves that grow or
        nearly do, leaves out a k that has none, and may be empty for a stable flow."""
        return int(query(v.c_size_t, "lnse_growth_count", self))

    def point(self, index: int) -> GrowthPointResult:
        """One point, in rising order of k. `rate` is that of the amplitude, per unit time (per
        second in SI units), and positive for growth; `error` is that of omega. Each is optional."""
        k_ = v.c_double()
        omega_ = v.Complex()
        rate_ = v.c_double()
        error_ = v.c_double()
        call(
            "lnse_growth_point", self, v.size(index), byref(k_), byref(omega_), byref(rate_),
            byref(error_)
        )
        return GrowthPointResult(k_.value, omega_.value, rate_.value, error_.value)

    def maximum(self) -> GrowthMaximumResult:
        """The same at the largest growth rate, which is negative for a stable flow.
        LNSE_ERROR_SINGULAR if there is none: the problem is ill-posed, or the curve has no peak."""
        k_ = v.c_double()
        omega_ = v.Complex()
        rate_ = v.c_double()
        error_ = v.c_double()
        call("lnse_growth_maximum", self, byref(k_), byref(omega_), byref(rate_), byref(error_))
        return GrowthMaximumResult(k_.value, omega_.value, rate_.value, error_.value)

    def band_count(self) -> int:
        """The number of separate bands of k in which a wave grows."""
        return int(query(v.c_size_t, "lnse_growth_band_count", self))

    def band(self, index: int) -> NDArray[np.float64]:
        """One band, in rising order. An edge beyond the range searched is 0 or infinite."""
        band_ = np.zeros(2, np.float64)
        call("lnse_growth_band", self, v.size(index), band_)
        return band_

    @property
    def k(self) -> NDArray[np.float64]:
        """The `k` of `point`, for every index."""
        return np.array([self.point(i).k for i in range(len(self))], np.float64)

    @property
    def omega(self) -> NDArray[np.complex128]:
        """The `omega` of `point`, for every index."""
        return np.array([self.point(i).omega for i in range(len(self))], np.complex128)

    @property
    def rate(self) -> NDArray[np.float64]:
        """The `rate` of `point`, for every index."""
        return np.array([self.point(i).rate for i in range(len(self))], np.float64)

    @property
    def error(self) -> NDArray[np.float64]:
        """The `error` of `point`, for every index."""
        return np.array([self.point(i).error for i in range(len(self))], np.float64)

    def to_dict(self) -> Columns:
        """A row for each index."""
        return Columns(
            k=_tables.gathered(len(self), lambda i: self.point(i).k, float),
            omega=_tables.gathered(len(self), lambda i: self.point(i).omega, complex),
            rate=_tables.gathered(len(self), lambda i: self.point(i).rate, float),
            error=_tables.gathered(len(self), lambda i: self.point(i).error, float),
        )

    def __str__(self) -> str:
        return str(self.to_dict())


class Pinches(Handle):
    """Saddle points: the pinches, then the others, each least stable first."""

    _destroy = "lnse_pinches_destroy"

    def verdict(self) -> PinchesVerdictResult:
        """Stable, convective, absolute, ill-posed or unknown, and the frequencies searched, as
        (re_min, re_max, im_min, im_max). Each is optional."""
        verdict_ = v.c_int()
        box_ = np.zeros(4, np.float64)
        call("lnse_pinches_verdict", self, byref(verdict_), box_)
        return PinchesVerdictResult(Verdict(verdict_.value), box_)

    def __len__(self) -> int:
        """The number of saddle points, pinches or not."""
        return int(query(v.c_size_t, "lnse_pinches_count", self))

    def point(self, index: int) -> PinchesPointResult:
        """One saddle point; `rate` is as in lnse_growth_point, and `error` is the larger of those
        of omega and k. Only that of omega is held to the tolerance. Each is optional."""
        saddle_ = v.c_int()
        omega_ = v.Complex()
        k_ = v.Complex()
        rate_ = v.c_double()
        error_ = v.c_double()
        call(
            "lnse_pinches_point", self, v.size(index), byref(saddle_), byref(omega_), byref(k_),
            byref(rate_), byref(error_)
        )
        return PinchesPointResult(
            Saddle(saddle_.value), omega_.value, k_.value, rate_.value, error_.value
        )

    @property
    def saddle(self) -> NDArray[np.intc]:
        """The `saddle` of `point`, for every index."""
        return np.array([self.point(i).saddle for i in range(len(self))], np.intc)

    @property
    def omega(self) -> NDArray[np.complex128]:
        """The `omega` of `point`, for every index."""
        return np.array([self.point(i).omega for i in range(len(self))], np.complex128)

    @property
    def k(self) -> NDArray[np.complex128]:
        """The `k` of `point`, for every index."""
        return np.array([self.point(i).k for i in range(len(self))], np.complex128)

    @property
    def rate(self) -> NDArray[np.float64]:
        """The `rate` of `point`, for every index."""
        return np.array([self.point(i).rate for i in range(len(self))], np.float64)

    @property
    def error(self) -> NDArray[np.float64]:
        """The `error` of `point`, for every index."""
        return np.array([self.point(i).error for i in range(len(self))], np.float64)

    def to_dict(self) -> Columns:
        """A row for each index."""
        return Columns(
            saddle=_tables.gathered(len(self), lambda i: self.point(i).saddle, str),
            omega=_tables.gathered(len(self), lambda i: self.point(i).omega, complex),
            k=_tables.gathered(len(self), lambda i: self.point(i).k, complex),
            rate=_tables.gathered(len(self), lambda i: self.point(i).rate, float),
            error=_tables.gathered(len(self), lambda i: self.point(i).error, float),
        )

    def __str__(self) -> str:
        return str(self.to_dict())


class Thresholds(Handle):
    """The values of a parameter at which a verdict changes, in rising order. There may be none. The
    parameter is the Mach or Reynolds number, a thickness or a resistance, with `wall` as in
    lnse_track. The default ranges are 0.02 to 0.9 in the flow's direction; 1e4 to 1e10; 1e-5 to
    0.05 of the duct's size; 0.02 to 20 rho c."""

    _destroy = "lnse_thresholds_destroy"

    def __len__(self) -> int:
        """The number of thresholds."""
        return int(query(v.c_size_t, "lnse_thresholds_count", self))

    def point(self, index: int) -> ThresholdsPointResult:
        """One threshold, the wave that is neutral there, and the error of `value`. Each is
        optional."""
        value_ = v.c_double()
        omega_ = v.Complex()
        k_ = v.Complex()
        error_ = v.c_double()
        call(
            "lnse_thresholds_point", self, v.size(index), byref(value_), byref(omega_),
            byref(k_), byref(error_)
        )
        return ThresholdsPointResult(value_.value, omega_.value, k_.value, error_.value)

    def interval(self, index: int) -> ThresholdsIntervalResult:
        """The part of the range just below threshold `index`, or above the last if `index` is their
        number, and its verdict. Beside an absolute boundary, a part is called convective if some of
        it is unstable. Each is optional."""
        interval_ = np.zeros(2, np.float64)
        verdict_ = v.c_int()
        call("lnse_thresholds_interval", self, v.size(index), interval_, byref(verdict_))
        return ThresholdsIntervalResult(interval_, Verdict(verdict_.value))

    @property
    def value(self) -> NDArray[np.float64]:
        """The `value` of `point`, for every index."""
        return np.array([self.point(i).value for i in range(len(self))], np.float64)

    @property
    def omega(self) -> NDArray[np.complex128]:
        """The `omega` of `point`, for every index."""
        return np.array([self.point(i).omega for i in range(len(self))], np.complex128)

    @property
    def k(self) -> NDArray[np.complex128]:
        """The `k` of `point`, for every index."""
        return np.array([self.point(i).k for i in range(len(self))], np.complex128)

    @property
    def error(self) -> NDArray[np.float64]:
        """The `error` of `point`, for every index."""
        return np.array([self.point(i).error for i in range(len(self))], np.float64)

    def to_dict(self) -> Columns:
        """A row for each index."""
        return Columns(
            value=_tables.gathered(len(self), lambda i: self.point(i).value, float),
            omega=_tables.gathered(len(self), lambda i: self.point(i).omega, complex),
            k=_tables.gathered(len(self), lambda i: self.point(i).k, complex),
            error=_tables.gathered(len(self), lambda i: self.point(i).error, float),
        )

    def __str__(self) -> str:
        return str(self.to_dict())


class Measurement(Handle):
    """A sample of liner in a hard duct, and up to 2048 values that were measured there at one
    frequency. All is in the units and convention of the plan on which it is fitted."""

    _destroy = "lnse_measurement_destroy"

    def __init__(
        self, length: float, wall: Wall | str = Wall.OUTER, other: Liner | None = None
    ) -> None:
        """Creates a measurement with no values. The sample covers 0 < x < `length` on `wall`, which
        may be LNSE_WALL_BOTH for two that are alike. A known liner may face it over the same
        length; `other` may be None for a hard wall."""
        measurement_ = Birth(self)
        call(
            "lnse_measurement_create", v.real(length), v.member(Wall, wall),
            None if other is None else checked("other", other, Liner), measurement_
        )

    def add_pressures(self, xs: ArrayLike, radii: ArrayLike, pressures: ArrayLike) -> None:
        """Adds one excitation: the pressures, on any one scale, at the points (xs, radii) before,
        over or after the sample. Every cut-on mode may come in at either end with an unknown
        amplitude, so there must be more points than twice the cut-on orders."""
        xs_ = v.array("xs", xs, np.float64, None)
        radii_ = v.array("radii", radii, np.float64, xs_.size)
        pressures_ = v.array("pressures", pressures, np.complex128, xs_.size)
        call(
            "lnse_measurement_add_pressures", self, v.count(xs_), xs_, radii_, pressures_,
            changes=self
        )

    def add_entry(
        self, in_direction: Direction | str, in_order: int, out_direction: Direction | str,
        out_order: int, value: complex, *,
        normalisation: Normalisation | str = Normalisation.PRESSURE
    ) -> None:
        """Adds an entry of the scattering matrix, as lnse_scattering_entry defines it, of cut-on
        modes."""
        call(
            "lnse_measurement_add_entry", self, v.member(Direction, in_direction),
            v.size(in_order), v.member(Direction, out_direction), v.size(out_order),
            v.member(Normalisation, normalisation), v.Complex.of(value), changes=self
        )

    def set_planes(self, before: float, after: float) -> None:
        """Sets the x of the two planes at which the entries take their amplitudes; by default 0 and
        the sample's length."""
        call("lnse_measurement_set_planes", self, v.real(before), v.real(after), changes=self)

    def set_errors(self, mach_error: float = 0.0, temperature_error: float = 0.0) -> None:
        """Sets the standard uncertainties, by default 0, of the Mach number that the flow was
        given, up to 0.1, and of the temperature, up to a tenth of it: in kelvin in SI units, and
        otherwise as a share. Each costs one more plan."""
        call(
            "lnse_measurement_set_errors", self, v.real(mach_error), v.real(temperature_error),
            changes=self
        )


class Eduction(Handle):
    """The impedances that fit a measurement, the best first."""

    _destroy = "lnse_eduction_destroy"

    def __init__(
        self, plan: Plan, measurement: Measurement,
        instability: Instability | str = Instability.DAMP
    ) -> None:
        """Searches the impedances of positive resistance for the least-squares fit. Warns if others
        fit about as well (LNSE_WARNING_AMBIGUOUS), if the fit is poor, or if it leads to a negative
        resistance. Gives LNSE_ERROR_ARGUMENT if the measurement cannot determine the impedance."""
        eduction_ = Birth(self)
        call(
            "lnse_eduction_create", checked("plan", plan, Plan),
            checked("measurement", measurement, Measurement), v.member(Instability, instability),
            eduction_
        )

    def __len__(self) -> int:
        """The number of impedances: the best, and any that fit about as well."""
        return int(query(v.c_size_t, "lnse_eduction_count", self))

    def get(self, index: int = 0) -> EductionGetResult:
        """Impedance `index`, from 0. With a confidence of 68% the truth is within `error` times its
        modulus, if the model is right, the values have independent errors and this is the right one
        of the impedances. That includes the stated uncertainties, and is infinite if no value is to
        spare. `residual` is the root-mean-square misfit over that of the values. Each output is
        optional."""
        impedance_ = v.Complex()
        error_ = v.c_double()
        residual_ = v.c_double()
        call(
            "lnse_eduction_get", self, v.size(index), byref(impedance_), byref(error_),
            byref(residual_)
        )
        return EductionGetResult(impedance_.value, error_.value, residual_.value)

    def pressures(self, excitation: int, xs: ArrayLike, radii: ArrayLike) -> NDArray[np.complex128]:
        """The pressures of the best fit at any points (xs, radii), for an `excitation` from 0."""
        xs_ = v.array("xs", xs, np.float64, None)
        radii_ = v.array("radii", radii, np.float64, xs_.size)
        pressures_ = np.zeros(xs_.shape, np.complex128)
        call(
            "lnse_eduction_pressures", self, v.size(excitation), v.count(xs_), xs_, radii_,
            pressures_
        )
        return pressures_

    @property
    def impedance(self) -> NDArray[np.complex128]:
        """The `impedance` of `get`, for every index."""
        return np.array([self.get(i).impedance for i in range(len(self))], np.complex128)

    @property
    def error(self) -> NDArray[np.float64]:
        """The `error` of `get`, for every index."""
        return np.array([self.get(i).error for i in range(len(self))], np.float64)

    @property
    def residual(self) -> NDArray[np.float64]:
        """The `residual` of `get`, for every index."""
        return np.array([self.get(i).residual for i in range(len(self))], np.float64)

    def to_dict(self) -> Columns:
        """A row for each index."""
        return Columns(
            impedance=_tables.gathered(len(self), lambda i: self.get(i).impedance, complex),
            error=_tables.gathered(len(self), lambda i: self.get(i).error, float),
            residual=_tables.gathered(len(self), lambda i: self.get(i).residual, float),
        )

    def __str__(self) -> str:
        return str(self.to_dict())


def version() -> str:
    """The version of the library that is linked, such as "1.0.0"."""
    return v.decoded(query(v.c_char_p, "lnse_version"))


def simd_best() -> Simd:
    """The widest vector instructions that this processor and this build have in common."""
    return Simd(query(v.c_int, "lnse_simd_best"))


def model_name(model: Model | str) -> str | None:
    """The name that the command line gives a model, such as "modified-myers"; None for no model."""
    return v.decoded_or_none(query(v.c_char_p, "lnse_model_name", v.member(Model, model)))


def status_text(status: Status | str) -> str:
    """A few words for a status, such as "invalid argument". Never None."""
    return v.decoded(query(v.c_char_p, "lnse_status_text", v.member(Status, status)))


def fate_name(fate: Fate | str) -> str | None:
    """The name that the command line gives a fate, such as "arrived"; None for no fate."""
    return v.decoded_or_none(query(v.c_char_p, "lnse_fate_name", v.member(Fate, fate)))


def verdict_name(verdict: Verdict | str) -> str | None:
    """The name that the command line gives a verdict, such as "ill-posed"; None for no verdict."""
    return v.decoded_or_none(query(v.c_char_p, "lnse_verdict_name", v.member(Verdict, verdict)))
