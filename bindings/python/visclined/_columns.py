"""Results as named arrays, which pandas takes and which print as a table."""

from __future__ import annotations

import enum
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

DIGITS = 6
ERROR_DIGITS = 2
# A longer table prints its two ends, as pandas and NumPy do.
MOST_PRINTED_ROWS = 200


def cell(name: str, value: Any) -> str:
    digits = ERROR_DIGITS if name in ("error", "errors") else DIGITS
    if not isinstance(value, np.inexact):
        return str(value)
    if np.isnan(value):
        return "-"
    # Adding 0 takes the sign off -0.
    real = f"{value.real + 0.0:.{digits}g}"
    return f"{real}{value.imag + 0.0:+.{digits}g}j" if np.iscomplexobj(value) else real


def cells(name: str, values: NDArray[Any]) -> list[str]:
    half = MOST_PRINTED_ROWS // 2
    if len(values) > MOST_PRINTED_ROWS:
        return [*cells(name, values[:half]), "...", *cells(name, values[-half:])]
    return [cell(name, value) for value in values]


class Columns(dict[str, NDArray[Any]]):
    """A dict of arrays of one length, by name. `pandas.DataFrame` takes it as it is."""

    def __repr__(self) -> str:
        columns = []
        for name, values in self.items():
            array = np.asarray(values)
            texts = [name, *cells(name, array)]
            align = str.ljust if array.dtype.kind == "U" else str.rjust
            width = max(map(len, texts))
            columns.append([align(text, width) for text in texts])
        return "\n".join("  ".join(row).rstrip() for row in zip(*columns))


def column(values: Iterable[Any], kind: DTypeLike) -> NDArray[Any]:
    """An enumerator becomes its name, spelt as the program does and as any call accepts."""
    return np.array([value.name.lower().replace("_", "-") if isinstance(value, enum.Enum) else value
                     for value in values], kind)


def from_rows(kinds: dict[str, DTypeLike], rows: Sequence[tuple[Any, ...]]) -> Columns:
    return Columns({name: column((row[place] for row in rows), kind)
                    for place, (name, kind) in enumerate(kinds.items())})


def flattened(**arrays: ArrayLike) -> Columns:
    """A row for each element of the arrays. A single value stands in every row."""
    return Columns(zip(arrays, (each.flatten() for each in np.broadcast_arrays(*arrays.values()))))
