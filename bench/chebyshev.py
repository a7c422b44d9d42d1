"""The cut-on and first cut-off modes of everyday ducts, against the usual script: a dense Chebyshev
eigenvalue solve of the linearised Euler equations.

The script gets Pridmore-Brown's equation, which has fewer unknowns than the primitive equations,
and the fewest points, over several stretchings, that give each of our `lee` modes to ACCURACY.
Its time does not include telling those modes from its spurious eigenvalues.
"""

import csv
import math
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

import visclined as vl

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]

ACCURACY, ROUNDS = 1e-4, 3
# Each geometry, with the hyperbolic profile and with the wall law.
DUCTS = 6
SIZES = (12, 16, 20, 24, 28, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192)
STRETCHINGS = (0.01, 1.0, 2.0, 3.0, 4.0)
# Of air at 288.15 K and 101325 Pa, in m/s and m^2/s.
SOUND_SPEED, KINEMATIC_VISCOSITY = 340.29, 1.4607e-5
# The nondimensional temperature of the uniform flow, 1/(gamma - 1).
T0 = 2.5


class Case(NamedTuple):
    """A row of the table, made nondimensional. An admittance of 0 is a hard wall."""

    name: str
    duct: vl.Duct
    geometry: str
    hub: float
    omega: float
    m: float
    outer_admittance: complex
    inner_admittance: complex


def case_of(row: dict[str, str]) -> Case:
    size = float(row["radius"] or row["height"])
    delta, hub = float(row["delta"] or 0) / size, float(row["hub"] or 0) / size
    flow = vl.Flow(mach=float(row["mach"]), reynolds=SOUND_SPEED * size / KINEMATIC_VISCOSITY)
    if row["profile"] == "hyperbolic":
        flow.set_hyperbolic(delta)
    else:
        flow.set_wall_law(thickness=delta)
    if row["thickness-measure"] == "99":
        flow.set_thickness(vl.Thickness.PERCENT_99, delta)
    duct = vl.Duct(flow, geometry=row["geometry"], hub=hub)
    admittances = [0j, 0j]
    for wall, column in enumerate(("impedance", "inner-impedance")):
        if row[column]:
            impedance = complex(row[column].replace("i", "j"))
            duct.set_liner(vl.Liner(constant=impedance), wall=vl.Wall(wall))
            admittances[wall] = 1 / impedance
    omega = 2 * math.pi * float(row["frequency"]) * size / SOUND_SPEED
    return Case(f"{row['duct']}, {row['profile']}", duct, row["geometry"], hub, omega,
                float(row["m"]), admittances[0], admittances[1])


def grid(case: Case, size: int, stretching: float) -> tuple[Reals, Reals]:
    """Radii from the outer wall inwards, drawn towards each wall, and the matrix of d/dr."""
    x = np.cos(np.pi * np.arange(size) / (size - 1))
    weights = (-1.0) ** np.arange(size)
    weights[[0, -1]] *= 2
    d = np.outer(weights, 1 / weights) / (x[:, None] - x + np.eye(size))
    d -= np.diag(d.sum(axis=1))
    if case.geometry == "cylinder":
        r = np.tanh(stretching * (x + 1) / 2) / np.tanh(stretching)
    else:
        r = case.hub + (1 - case.hub) * (1 + np.tanh(stretching * x) / np.tanh(stretching)) / 2
    return np.clip(r, case.hub, 1), d / (d @ r)[:, None]


def eigenvalues(case: Case, size: int, stretching: float) -> Complexes:
    """With W = omega - U k, W (p'' + (1/r + T'/T) p' + (W^2/T - k^2 - m^2/r^2) p) + 2 k U' p' = 0
    is a cubic in k. Its leading matrix is singular on a wall, so the companion is that of 1/k."""
    r, d = grid(case, size, stretching)
    u, t, _ = case.duct.base_flow(r)
    t, omega = t / T0, case.omega
    flat = case.geometry == "channel"
    inverse = np.ones(size) if flat else 1 / np.where(r > 0, r, 1)
    curvature = np.zeros(size) if flat else inverse
    across = (d @ d + (curvature + d @ t / t)[:, None] * d
              - np.diag((case.m * inverse) ** 2))
    a = np.array([omega * across + np.diag(omega ** 3 / t),
                  2 * (d @ u)[:, None] * d - u[:, None] * across - np.diag(3 * omega ** 2 * u / t),
                  np.diag(omega * (3 * u ** 2 / t - 1)),
                  np.diag(u * (1 - u ** 2 / t))], dtype=complex)
    a[:, [0, -1]] = 0
    a[0, 0] = d[0]
    a[0, 0, 0] += 1j * omega * case.outer_admittance / t[0]
    if case.geometry == "cylinder" and case.m != 0:
        a[0, -1, -1] = 1
    else:
        a[0, -1] = d[-1]
        a[0, -1, -1] -= 1j * omega * case.inner_admittance / t[-1]
    companion = np.eye(3 * size, k=-size, dtype=complex)
    companion[:size] = -np.linalg.solve(a[0], np.hstack(list(a[1:])))
    reciprocals = np.linalg.eigvals(companion)
    return np.asarray(1 / reciprocals[reciprocals != 0], dtype=complex)


def search(case: Case, model: str, tolerance: float) -> Complexes:
    finder = vl.Finder()
    for kind in (vl.Kind.SURFACE, vl.Kind.CONVECTED):
        finder.set_kind(kind, False)
    solver = vl.Solver(case.duct, model, tolerance=tolerance)
    modes = solver.find_wavenumbers(case.omega, case.m, finder=finder)
    return np.array([modes.value(index).k for index in range(len(modes))])


def error_of(found: Complexes, exact: Complexes) -> float:
    return float(np.abs(found[:, None] / exact - 1).min(axis=0).max())


def cheapest(case: Case, exact: Complexes) -> tuple[int, float, float]:
    """The size, stretching and error; those of the largest size if none is accurate."""
    for size in SIZES:
        error, stretching = min((error_of(eigenvalues(case, size, each), exact), each)
                                for each in STRETCHINGS)
        if error <= ACCURACY:
            break
    return size, stretching, error


def seconds_of(work: Callable[[], object]) -> float:
    best = math.inf
    for _ in range(ROUNDS):
        start = time.process_time()
        work()
        best = min(best, time.process_time() - start)
    return best


def compare(case: Case) -> None:
    exact = {model: search(case, model, 1e-8) for model in ("lee", "lnse")}
    size, stretching, error = cheapest(case, exact["lee"])
    baseline = seconds_of(partial(eigenvalues, case, size, stretching))
    print(f"{case.name}, {len(exact['lee'])} modes: Chebyshev at N = {size}, stretching "
          f"{stretching:.0f}: {1e3 * baseline:.3g} ms, error {error:.1e}"
          + (", short of the accuracy" if error > ACCURACY else ""))
    for model, modes in exact.items():
        work = partial(search, case, model, ACCURACY)
        seconds = seconds_of(work)
        print(f"    our {model} search: {1e3 * seconds:.3g} ms, error "
              f"{error_of(work(), modes):.1e}, ratio {baseline / seconds:.3g}", flush=True)


def main() -> None:
    with open(Path(__file__).resolve().parents[1] / "tests" / "data" / "everyday.csv") as file:
        for row in list(csv.DictReader(file))[:DUCTS]:
            compare(case_of(row))


if __name__ == "__main__":
    main()
