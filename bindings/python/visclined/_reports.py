"""What the library has to say about a call."""

import ctypes

from ._enumerations import WarningKind
from ._library import library
from ._values import decoded

library.lnse_report_message.restype = ctypes.c_char_p
library.lnse_report_warning.restype = ctypes.c_char_p
library.lnse_report_warning_count.restype = ctypes.c_size_t


class Error(Exception):
    """A call failed. Its objects are as they were."""

    status = 0


class ResultWarning(UserWarning):
    """There is a result, and a reason to doubt it. `kinds` has the call's broad kinds."""

    status = 0
    kinds: frozenset[WarningKind] = frozenset()


class Report:
    """One for each call, since a callback may itself call the library."""

    def __init__(self) -> None:
        self._as_parameter_ = ctypes.c_void_p()
        if library.lnse_report_create(ctypes.byref(self._as_parameter_)) < 0:
            raise MemoryError("no memory for a report")

    def close(self) -> None:
        library.lnse_report_destroy(self)

    def message(self) -> str:
        return decoded(library.lnse_report_message(self))

    def warnings(self) -> list[ResultWarning]:
        found = [ResultWarning(decoded(library.lnse_report_warning(self, ctypes.c_size_t(index))))
                 for index in range(library.lnse_report_warning_count(self))]
        # The first that fits is the broad kind, as those that narrow it come later.
        kinds = frozenset(
            next((kind for kind in WarningKind
                  if library.lnse_report_warning_is(self, ctypes.c_size_t(index), kind)), None)
            for index in range(len(found)))
        for warning in found:
            warning.kinds = frozenset(kind for kind in kinds if kind is not None)
        return found
