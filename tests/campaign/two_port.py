"""Solves a liner exactly in x with the two-ports, as a converged host would, against Scattering.

    python3 tests/campaign/two_port.py everyday
    python3 tests/campaign/two_port.py [--seconds SECONDS] FIRST COUNT

takes the ducts of tests/data/everyday.csv, or seeded ones. It fails if no wave grows and a matrix
is off by more than three times the estimate.
"""
import csv
import sys
import time
import warnings
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

import visclined as vl

DIRECTIONS = (vl.Direction.DOWNSTREAM, vl.Direction.UPSTREAM)


class Case(NamedTuple):
    """Nondimensional but for `frequency` and the solver, whose unit of length is `size`."""
    solver: vl.Solver
    frequency: float
    omega: float
    m: float
    mach: float
    geometry: str
    hub: float
    impedances: tuple  # outer and inner; None for a hard wall
    length: float
    size: float = 1.0


def section(case):
    """The stiffness across the duct in orthonormal polynomials, and their values on the walls."""
    count = int(0.6 * case.omega * (1 - case.hub) / (1 - case.mach**2) ** 0.5) + 14
    t, weights = legendre.leggauss(2 * count + 20)
    r = case.hub + (1 - case.hub) * (t + 1) / 2
    flat = case.geometry == "channel"
    weights = weights * (1 - case.hub) / 2 * (1 if flat else r)
    series = np.eye(count)
    if case.geometry == "cylinder" and case.m != 0:  # Each vanishes on the axis.
        series = (series + np.eye(count, k=-1))[:, :-1]
    values = legendre.legval(t, series)
    series = series @ np.linalg.inv(np.linalg.cholesky(values * weights @ values.T)).T
    values = legendre.legval(t, series)
    slopes = legendre.legval(t, legendre.legder(series)) * 2 / (1 - case.hub)
    stiffness = (slopes * weights @ slopes.T
                 + values * weights * case.m**2 / (1 if flat else r**2) @ values.T)
    walls = [(legendre.legval(1.0, series), 1.0),
             (legendre.legval(-1.0, series), 1.0 if flat else case.hub)]
    return stiffness, walls[:1 if case.geometry == "cylinder" else 2]


def system(case, two_port, impedances):
    """The matrix of k on the states (P, k P, each phi), and the row that gives the outer p."""
    stiffness, walls = section(case)
    n = len(stiffness)
    terms = [(wall, name, two_port.pole(name, j, wall=wall)) for wall in range(len(walls))
             for name in "abcd" for j in range(two_port.pole_count(name, wall=wall))]
    unit = np.eye(2 * n + len(terms), dtype=complex)
    matrix = np.zeros_like(unit)
    matrix[:n] = unit[n:2 * n]
    load = ((case.omega**2 * np.eye(n) - stiffness) @ unit[:n]
            - 2 * case.omega * case.mach * unit[n:2 * n])
    pressures = []
    for wall, (trace, radius) in enumerate(walls):
        own = [(2 * n + i, name, term) for i, (on, name, term) in enumerate(terms) if on == wall]

        def total(names):
            return sum((term.residue * case.size * unit[i] for i, name, term in own
                        if name in names), 0 * unit[0])

        outside = trace @ unit[:n]
        pressures.append(two_port.constant("c", wall=wall) * outside + total("cd"))
        z = impedances[wall]
        velocity = pressures[-1] * (0 if z is None else 1 / (z - two_port.constant("d", wall=wall)))
        for i, name, term in own:
            matrix[i] = term.pole * case.size * unit[i] + (outside if name in "ac" else velocity)
        flux = total("ab")
        load -= 1j * radius * np.outer(trace, case.omega * flux - case.mach * flux @ matrix)
    matrix[n:2 * n] = load / (1 - case.mach**2)
    return matrix, pressures[0]


def host_matrix(case, two_port, plan):
    """Rows and columns by direction and then order, for the pressure on the outer wall."""
    hard, pressure = system(case, two_port, (None, None))
    ks, waves = np.linalg.eig(hard)
    wanted = np.array([plan.mode(way, order).k * case.size for way in DIRECTIONS
                       for order in range(plan.cut_on_count())])
    sound = np.abs(ks - wanted[:, None]).argmin(axis=1)
    forward = ks.imag < 0
    for wall in range(1 if case.geometry == "cylinder" else 2):
        for j in range(two_port.pole_count("d", wall=wall)):
            pole, _, end = two_port.pole("d", j, wall=wall)
            forward[np.abs(ks - pole * case.size).argmin()] = end == vl.End.UPSTREAM
    forward[sound] = np.arange(len(sound)) < len(sound) // 2
    waves[:, sound] /= pressure @ waves[:, sound]
    lined_ks, lined = np.linalg.eig(system(case, two_port, case.impedances)[0])
    lined = np.linalg.solve(waves, lined)
    origin = np.where(lined_ks.imag < 0, 0.0, case.length)
    start, end = (lined * np.exp(-1j * lined_ks * (x - origin)) for x in (0.0, case.length))
    entering = np.where(forward[:, None], start, end)
    leaving = np.where(forward[:, None], end, start)
    return leaving[sound] @ np.linalg.solve(entering, np.eye(len(ks))[:, sound])


def library_matrix(case, plan, instability):
    segments = vl.Segments()
    segments.add(case.length * case.size,
                 *(None if z is None else vl.Liner(constant=z) for z in case.impedances))
    scattering = vl.Scattering(plan, segments, instability)
    modes = [(way, order) for way in DIRECTIONS for order in range(plan.cut_on_count())]
    return scattering, np.array([[scattering.entry(*source, *mode).value for source in modes]
                                 for mode in modes])


class Outcome(NamedTuple):
    equations: int  # on the outer wall
    estimate: float
    error: float  # the largest in the matrix scaled by power, under `keep`
    decibels: float  # the larger error in the first mode's loss into itself
    loss: float  # the loss that has it
    growth: float  # of the most amplified wave along the liner, in dB
    warned: bool


def compare(case):
    for wall, z in zip(("outer", "inner"), case.impedances):
        if z is not None:
            case.solver.set_liner(vl.Liner(constant=z), wall=wall)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        two_port = vl.TwoPort(case.solver, case.frequency, case.m)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        plan = vl.Plan(case.solver, case.frequency, case.m, 1e-4)
        scattering, expected = library_matrix(case, plan, "keep")
    found = host_matrix(case, two_port, plan)
    scale = np.sqrt([plan.mode(way, order).power for way in DIRECTIONS
                     for order in range(plan.cut_on_count())])
    losses = [-20 * np.log10(abs(matrix.diagonal()[::plan.cut_on_count()]))
              for matrix in (found, expected)]
    worse = abs(losses[0] - losses[1]).argmax()
    return Outcome(
        sum(two_port.pole_count(name) for name in "abcd"),
        two_port.error(wall="outer" if case.impedances[1] is None else "both"),
        abs((found - expected) * scale[:, None] / scale).max(),
        abs(losses[0] - losses[1])[worse], losses[1][worse],
        max((scattering.growing_wave(j).decibels for j in range(scattering.growing_count())),
            default=0.0),
        any("two-port" in str(warning.message) for warning in caught))


def everyday_cases():
    """With a liner one radius or eight heights long."""
    with open(Path(__file__).resolve().parents[1] / "data" / "everyday.csv") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        size = float(row["radius"] or row["height"])
        units = vl.Units(frequency_unit="hertz")
        units.set_si(size, 288.15, 101325)
        flow = vl.Flow(units, mach=float(row["mach"]))
        delta, hub = float(row["delta"] or 0), float(row["hub"] or 0)
        if row["profile"] == "hyperbolic":
            flow.set_hyperbolic(delta / (3 if row["thickness-measure"] else 1))
            if row["thickness-measure"]:
                flow.set_thickness("percent_99", delta)
        else:
            flow.set_wall_law(thickness=delta)
        if row["eddy-viscosity"]:
            flow.set_eddy_viscosity(1.0)
        frequency = float(row["frequency"])
        yield Case(vl.Solver(vl.Duct(flow, geometry=row["geometry"], hub=hub)), frequency,
                   frequency / units.scale("frequency"), float(row["m"]), float(row["mach"]),
                   row["geometry"], hub / size,
                   tuple(complex(row[name].replace("i", "j")) if row[name] else None
                         for name in ("impedance", "inner-impedance")),
                   8.0 if row["height"] else 1.0, size)


def seeded_case(seed):
    """Every geometry, flow either way or none, laminar and turbulent layers, one liner or two."""
    random = np.random.default_rng(seed)
    geometry = ("cylinder", "annulus", "channel")[seed % 3]
    mach = 0.0 if seed % 7 == 6 else random.choice([-1, 1]) * random.uniform(0.1, 0.65)
    omega = np.exp(random.uniform(np.log(1.5), np.log(40)))
    flow = vl.Flow(mach=mach, reynolds=10 ** random.uniform(5.5, 7.3))
    if seed % 2 == 0 or mach == 0:
        flow.set_hyperbolic(10 ** random.uniform(-2.7, -2))
    else:
        flow.set_wall_law(thickness=10 ** random.uniform(-2, -1.2))
        flow.set_eddy_viscosity(float(seed % 4 == 1))
    hub = random.uniform(0.3, 0.6) if geometry == "annulus" else 0.0
    outer, inner = random.uniform(0.8, 4, 2) + 1j * random.uniform(-3, 1.5, 2)
    return Case(vl.Solver(vl.Duct(flow, geometry=geometry, hub=hub)), omega, omega,
                0.0 if geometry == "channel" else float(int(random.uniform(0, 0.5) * omega)), mach,
                geometry, hub, (outer, None if geometry == "cylinder" else inner), 1.0)


def main(arguments):
    warnings.simplefilter("ignore")
    seconds = np.inf
    if arguments[:1] == ["--seconds"]:
        seconds, arguments = float(arguments[1]), arguments[2:]
    if arguments == ["everyday"]:
        cases = enumerate(everyday_cases())
    else:
        first, count = map(int, arguments)
        cases = ((seed, seeded_case(seed)) for seed in range(first, first + count))
    wrong = 0
    print("case  geometry    mach   omega  equations  estimate    error  off by dB    of dB  "
          "growth dB  warned")
    for number, case in cases:
        if time.process_time() >= seconds:
            break
        try:
            o = compare(case)
        except vl.CutOffError as error:
            print(f"{number:4}  {case.geometry:9} {error}")
            continue
        print(f"{number:4}  {case.geometry:9}{case.mach:7.2f}{case.omega:8.1f}{o.equations:11}"
              f"{o.estimate:10.1e}{o.error:9.1e}{o.decibels:11.3f}{o.loss:9.1f}{o.growth:11.0f}"
              f"  {'yes' if o.warned else ''}", flush=True)
        wrong += o.growth == 0 and not o.error <= 3 * o.estimate
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
