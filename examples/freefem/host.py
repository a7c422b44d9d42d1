"""Runs transmission.edp: a liner in a hard cylinder with uniform flow, under one wall condition."""

import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

import visclined as vl

SCRIPT = Path(__file__).resolve().with_name("transmission.edp")
DIRECTIONS = (vl.Direction.DOWNSTREAM, vl.Direction.UPSTREAM)
# The ports are so far from the liner that whatever they leave out has decayed by exp(-this).
DECAY = 6.0
# Of one element to the next, where they shrink towards an end of the liner.
GRADING = 2.0
Complexes = NDArray[np.complex128]
Reals = NDArray[np.float64]


class Case(NamedTuple):
    omega: float
    m: int
    mach: float
    delta: float
    reynolds: float
    impedance: complex
    length: float

    def solver(self, model: str) -> vl.Solver:
        flow = vl.Flow(mach=self.mach, reynolds=self.reynolds, hyperbolic=self.delta)
        return vl.Solver(vl.Duct(flow, liner=vl.Liner(constant=self.impedance)), model)


CASES = {"intake": Case(29.5, 12, 0.5, 5e-3, 2.3e7, 2 - 1j, 0.8),
         "three-modes": Case(10, 2, 0.5, 4e-3, 1e5, 1.6 + 0.2j, 1.0),
         "plane-wave": Case(2, 0, 0.3, 0.02, 1e5, 2 - 1j, 2.0)}


class Wall(NamedTuple):
    """A condition as transmission.edp reads it. Each pole has the name of its coefficient."""
    poles: list[tuple[str, complex, complex, vl.End]]
    admittance: tuple[complex, complex] = (0, 0)
    c: complex = 1
    d: complex = 0

    def pole_sum(self, coefficient: str, k: Complexes) -> Complexes:
        return sum((residue / (k - pole) for name, pole, residue, _ in self.poles
                    if name == coefficient), 0 * k)


def two_port_wall(case: Case) -> Wall:
    port = vl.TwoPort(case.solver("lnse"), case.omega, case.m)
    return Wall([(name, *port.pole(name, j)) for name in "abcd"
                 for j in range(port.pole_count(name))],
                c=port.constant("c"), d=port.constant("d"))


def admittance_wall(case: Case, model: str) -> Wall:
    """Under `myers`, with P taken as the potential, this is Eversman's weak form."""
    boundary = vl.Boundary(case.solver(model))
    boundary.fit(case.omega, case.m)
    y0, y1, _ = boundary.polynomial()
    return Wall([("y", *boundary.pole(j)) for j in range(boundary.pole_count())], (y0, y1))


class Mesh(NamedTuple):
    axial: float  # the largest elements
    radial: float
    smallest: float  # those at the ends of the liner
    gap: float  # from the liner to each port


def graded(length: float, largest: float, smallest: float) -> Reals:
    """Points from 0 to exactly `length`, closest at 0."""
    points = [0.0]
    while points[-1] < length:
        points.append(points[-1] + min(largest, smallest + (GRADING - 1) * points[-1]))
    return np.array(points) / points[-1] * length


def bessel(m: int, z: Complexes) -> Complexes:
    """J_m by Bessel's integral, on which the trapezium rule converges geometrically."""
    angles = np.linspace(0, 2 * np.pi, 2 * int(np.abs(z).max()) + 2 * m + 32, endpoint=False)
    return np.asarray(np.exp(1j * (z[..., None] * np.sin(angles) - m * angles)).mean(axis=-1))


def port_modes(case: Case, wall: Wall, k: Complexes, radii: Reals) -> tuple[Complexes, Complexes]:
    """The hard duct's modes as the host has them, with V = a P, by Newton's method from k."""
    def alpha(k: Complexes) -> Complexes:
        return np.sqrt((case.omega - case.mach * k) ** 2 - k**2)

    def relation(k: Complexes) -> Complexes:
        z = alpha(k)
        return (case.m - z * bessel(case.m + 1, z) / bessel(case.m, z)
                + 1j * (case.omega - case.mach * k) * wall.pole_sum("a", k))

    step = 1e-6
    for _ in range(8):
        k = k - 2 * step * relation(k) / (relation(k + step) - relation(k - step))
    shapes = bessel(case.m, alpha(k)[:, None] * radii)
    return k, shapes / shapes[:, -1:]


def text(*values: object) -> str:
    return " ".join(f"({value.real:.17g},{value.imag:.17g})" if isinstance(value, complex)
                    else str(value) for value in values) + "\n"


def scattering_matrix(case: Case, wall: Wall, plan: vl.Plan, mesh: Mesh) -> Complexes:
    """Of P on the wall, by direction and then order. The plan only gives guesses at the modes."""
    outside, half = (graded(length, mesh.axial, mesh.smallest)
                     for length in (mesh.gap, case.length / 2))
    xs = np.concatenate([-outside[:0:-1], half, case.length - half[-2::-1],
                         case.length + outside[1:]])
    ys = 1 - graded(1.0, mesh.radial, mesh.smallest)[::-1]
    orders = sum(abs(plan.mode(DIRECTIONS[0], order).k.imag) * mesh.gap < DECAY
                 for order in range(plan.order_count()))
    guesses = np.array([plan.mode(way, order).k for way in DIRECTIONS for order in range(orders)])
    nodes = np.interp(np.arange(2 * len(ys) - 1) / 2, np.arange(len(ys)), ys)
    k, shapes = port_modes(case, wall, guesses, nodes)

    lines = [text(case.omega, case.m, case.mach, case.length, len(xs) - 1, len(ys) - 1, orders,
                  plan.cut_on_count(), len(wall.poles)), text(*xs), text(*ys),
             text(*map(complex, (*wall.admittance, wall.c, wall.d, case.impedance)))]
    lines += [text(wavenumber, *shape) for wavenumber, shape in zip(k, shapes)]
    lines += [text(name, pole, residue, int(end)) for name, pole, residue, end in wall.poles]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "problem.txt").write_text("".join(lines))
        subprocess.run(["FreeFem++", "-nw", "-ns", "-v", "0", SCRIPT], cwd=folder, check=True)
        at_ports = np.loadtxt(Path(folder, "amplitudes.txt")).view(np.complex128).T

    # From the ports to the ends of the liner.
    travel = np.exp(1j * mesh.gap * k.reshape(2, -1)[:, :plan.cut_on_count()] * [[1], [-1]]).ravel()
    return np.asarray(travel[:, None] * at_ports * travel)


def library_matrix(case: Case, plan: vl.Plan) -> Complexes:
    """Likewise, of the true pressure on the wall."""
    segments = vl.Segments()
    segments.add(case.length, vl.Liner(constant=case.impedance), None)
    scattering = vl.Scattering(plan, segments)
    modes = [(way, order) for way in DIRECTIONS for order in range(plan.cut_on_count())]
    return np.array([[scattering.entry(*source, *mode).value for source in modes]
                     for mode in modes])
