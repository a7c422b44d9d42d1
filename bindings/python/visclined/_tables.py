"""The methods that gather many calls into a table or an array, and have no function in C.

The generator makes `scattering_matrix` the method `Scattering.matrix`, and so on, from its list
HAND_WRITTEN.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _api
from ._columns import Columns, column, from_rows
from ._enumerations import Coefficient, Direction, Normalisation, Wall
from ._statuses import SingularError


def gathered(count: int, item: Callable[[int], Any], kind: DTypeLike) -> NDArray[Any]:
    """One column of a list, with NaN for what does not exist, like a double mode's velocity."""
    def value(index: int) -> Any:
        try:
            return item(index)
        except SingularError:
            return math.nan

    return column(map(value, range(count)), kind)


def each_way(count: int) -> list[tuple[Direction, int]]:
    return [(direction, order) for direction in (Direction.DOWNSTREAM, Direction.UPSTREAM)
            for order in range(count)]


def plan_to_dict(self: _api.Plan) -> Columns:
    """A row for each mode of the hard duct, in the order of `Scattering.matrix`."""
    return from_rows({"direction": str, "order": int, "k": complex, "power": float},
                     [(*mode, *self.mode(*mode)) for mode in each_way(self.order_count())])


def scattering_matrix(
    self: _api.Scattering, normalisation: Normalisation | str = Normalisation.PRESSURE
) -> NDArray[np.complex128]:
    """S, which takes the amplitudes that enter to those that leave. Its rows and columns are the
    downstream orders and then the upstream ones, so its diagonal blocks are the transmission.
    `entry` gives the errors."""
    modes = each_way(self._plan.order_count())
    return np.array([[self.entry(*enters, *leaves, normalisation).value for enters in modes]
                     for leaves in modes], np.complex128)


def scattering_to_dict(self: _api.Scattering) -> Columns:
    """A row for each cut-on mode as the only source: its loss and that loss's error in dB, and the
    shares of its power."""
    rows = []
    for direction, order in each_way(self._plan.cut_on_count()):
        source = _api.Source(direction, mode=order)
        power = self.power(source)
        rows.append((direction, order, *self.loss(source), power.transmitted, power.reflected,
                     power.absorbed))
    return from_rows({"direction": str, "order": int, "transmission_loss_db": float, "error": float,
                      "transmitted": float, "reflected": float, "absorbed": float}, rows)


def tracks_to_dict(self: _api.Tracks) -> Columns:
    """A row for each point that each mode reached."""
    fates = [self.fate(mode) for mode in range(len(self))]
    return from_rows({"mode": int, "value": complex, "omega": complex, "k": complex, "error": float,
                      "fate": str},
                     [(mode, *self.point(mode, point), fate)
                      for mode, (fate, points) in enumerate(fates) for point in range(points)])


def two_port_to_dict(self: _api.TwoPort, wall: Wall | str = Wall.OUTER) -> Columns:
    """A row for the constant of each coefficient, and one for each residue with its pole."""
    rows: list[tuple[Any, ...]] = []
    for name in Coefficient:
        rows.append((name, "constant", self.constant(name, wall=wall), math.nan, ""))
        for index in range(self.pole_count(name, wall=wall)):
            pole, residue, end = self.pole(name, index, wall=wall)
            rows.append((name, "residue", residue, pole, end))
    return from_rows({"coefficient": str, "term": str, "value": complex, "pole": complex,
                      "end": str}, rows)
