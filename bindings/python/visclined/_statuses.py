# Written from the headers by `./dev generate`. Do not edit.

from ._reports import Error, ResultWarning


class InaccurateWarning(ResultWarning):
    """The error estimate is above the tolerance."""

    status = 1


class IncompleteWarning(ResultWarning):
    """Part of the result is missing; the rest is returned."""

    status = 2


class ArgumentError(Error, ValueError):
    """An argument is None, not finite or out of range."""

    status = -1


class OutOfMemoryError(Error, MemoryError):
    """An allocation failed."""

    status = -2


class CallbackError(Error):
    """A callback failed or gave a value that cannot be used."""

    status = -3


class CancelledError(Error):
    """The progress callback asked to stop."""

    status = -4


class SingularError(Error, ArithmeticError):
    """The model has no finite value at this point."""

    status = -5


class ConvergenceError(Error):
    """An iteration found no answer."""

    status = -6


class UnsupportedError(Error):
    """The model, flow or liner cannot do what was asked."""

    status = -7


class LimitError(Error, ValueError):
    """The request is larger than a documented limit."""

    status = -8


class FileError(Error, OSError):
    """A file cannot be read."""

    status = -9


class FormatError(Error, ValueError):
    """A table is malformed or ambiguous."""

    status = -10


class CutOffError(Error):
    """The sound that was asked about does not propagate."""

    status = -11


BY_STATUS: dict[int, type[Error] | type[ResultWarning]] = {
    1: InaccurateWarning,
    2: IncompleteWarning,
    -1: ArgumentError,
    -2: OutOfMemoryError,
    -3: CallbackError,
    -4: CancelledError,
    -5: SingularError,
    -6: ConvergenceError,
    -7: UnsupportedError,
    -8: LimitError,
    -9: FileError,
    -10: FormatError,
    -11: CutOffError,
}
