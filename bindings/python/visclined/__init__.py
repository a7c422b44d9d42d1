# Written from the headers by `./dev generate`. Do not edit.
"""Sound in lined ducts with viscous, sheared flow."""

from ._api import (
    Boundary, BoundaryAddedModeResult, BoundaryPoleResult, Duct, DuctBaseFlowResult,
    EduceWavenumberResult, EduceWavesResult, Eduction, EductionGetResult, Finder, Flow, Growth,
    GrowthMaximumResult, GrowthPointResult, GrowthVerdictResult, ImpedanceCallback, Layer,
    LayerDerivativesResult, LayerEffectiveAdmittanceResult, LayerEffectiveImpedanceResult,
    LayerEffectiveImpedancesResult, LayerMatrixDerivativesResult, LayerMatrixResult,
    LayerValidityResult, LayerWallImpedanceResult, Liner, LinerFitResult, Measurement, Modes,
    ModesClassResult, ModesTallyResult, ModesValueResult, Pinches, PinchesPointResult,
    PinchesVerdictResult, Plan, PlanModeResult, ProfileCallback, ProgressCallback, Scattering,
    ScatteringEntryResult, ScatteringFieldResult, ScatteringGradientResult,
    ScatteringGrowingWaveResult, ScatteringLossResult, ScatteringPowerResult, Segments, Solver,
    SolverCremerResult, SolverImpedanceResult, SolverImpedancesResult,
    SolverLocalImpedanceResult, SolverShapeResult, Source, Stack, Table, Thresholds,
    ThresholdsIntervalResult, ThresholdsPointResult, Tracks, TracksFateResult, TracksPointResult,
    TracksVerdictResult, TwoPort, TwoPortPoleResult, Units, ViscosityCallback, Waves,
    WavesGetResult, fate_name, model_name, simd_best, status_text, verdict_name, version
)
from ._columns import (Columns)
from ._enumerations import (
    Coefficient, Convention, Coordinate, Decimal, Direction, End, Fate, Field, FrequencyUnit,
    Geometry, Group, ImpedanceUnit, Instability, Kind, Method, Model, Normalisation, Parameter,
    Quantity, Saddle, Simd, Status, Thickness, Validity, Verdict, Viscosity, Wall, WarningKind
)
from ._reports import (Error, ResultWarning)
from ._statuses import (
    ArgumentError, CallbackError, CancelledError, ConvergenceError, CutOffError, FileError,
    FormatError, InaccurateWarning, IncompleteWarning, LimitError, OutOfMemoryError,
    SingularError, UnsupportedError
)

__all__ = [
    "ArgumentError", "Boundary", "BoundaryAddedModeResult", "BoundaryPoleResult",
    "CallbackError", "CancelledError", "Coefficient", "Columns", "Convention",
    "ConvergenceError", "Coordinate", "CutOffError", "Decimal", "Direction", "Duct",
    "DuctBaseFlowResult", "EduceWavenumberResult", "EduceWavesResult", "Eduction",
    "EductionGetResult", "End", "Error", "Fate", "Field", "FileError", "Finder", "Flow",
    "FormatError", "FrequencyUnit", "Geometry", "Group", "Growth", "GrowthMaximumResult",
    "GrowthPointResult", "GrowthVerdictResult", "ImpedanceCallback", "ImpedanceUnit",
    "InaccurateWarning", "IncompleteWarning", "Instability", "Kind", "Layer",
    "LayerDerivativesResult", "LayerEffectiveAdmittanceResult", "LayerEffectiveImpedanceResult",
    "LayerEffectiveImpedancesResult", "LayerMatrixDerivativesResult", "LayerMatrixResult",
    "LayerValidityResult", "LayerWallImpedanceResult", "LimitError", "Liner", "LinerFitResult",
    "Measurement", "Method", "Model", "Modes", "ModesClassResult", "ModesTallyResult",
    "ModesValueResult", "Normalisation", "OutOfMemoryError", "Parameter", "Pinches",
    "PinchesPointResult", "PinchesVerdictResult", "Plan", "PlanModeResult", "ProfileCallback",
    "ProgressCallback", "Quantity", "ResultWarning", "Saddle", "Scattering",
    "ScatteringEntryResult", "ScatteringFieldResult", "ScatteringGradientResult",
    "ScatteringGrowingWaveResult", "ScatteringLossResult", "ScatteringPowerResult", "Segments",
    "Simd", "SingularError", "Solver", "SolverCremerResult", "SolverImpedanceResult",
    "SolverImpedancesResult", "SolverLocalImpedanceResult", "SolverShapeResult", "Source",
    "Stack", "Status", "Table", "Thickness", "Thresholds", "ThresholdsIntervalResult",
    "ThresholdsPointResult", "Tracks", "TracksFateResult", "TracksPointResult",
    "TracksVerdictResult", "TwoPort", "TwoPortPoleResult", "Units", "UnsupportedError",
    "Validity", "Verdict", "Viscosity", "ViscosityCallback", "Wall", "WarningKind", "Waves",
    "WavesGetResult", "fate_name", "model_name", "simd_best", "status_text", "verdict_name",
    "version"
]
