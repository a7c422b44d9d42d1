"""A plan and one liner under `myers`, against FreeFEM with Eversman's weak form, for an intake.

FreeFEM gets the coarsest of a family of graded meshes that gives every entry of the scattering
matrix to 1e-3. Both are timed by processor time. The exit status is 1 if we miss the target.
"""

import itertools
import resource
import sys
import time
import warnings
from collections.abc import Callable

import numpy as np

import visclined as vl
from host import (CASES, DIRECTIONS, Complexes, Mesh, admittance_wall, graded, library_matrix,
                  scattering_matrix)

ACCURACY, TARGET, ROUNDS = 1e-3, 30, 3
CASE = CASES["intake"]
# The ports hold cut-off modes, so they can be near the liner.
GAP, CUT_OFF_ORDERS = 0.1, 16
AXIAL = (0.008, 0.0065, 0.0055)
RADIAL = (0.02, 0.016, 0.013)
SMALLEST = (1e-3, 3e-4)


def elements(mesh: Mesh) -> int:
    along = sum(len(graded(length, mesh.axial, mesh.smallest)) - 1
                for length in (mesh.gap, CASE.length / 2))
    return 4 * along * (len(graded(1.0, mesh.radial, mesh.smallest)) - 1)


def children_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def best_time(clock: Callable[[], float], work: Callable[[], object]) -> float:
    def once() -> float:
        start = clock()
        work()
        return clock() - start

    return min(once() for _ in range(ROUNDS))


def main() -> int:
    warnings.filterwarnings("ignore", ".* is reliable only")
    solver = CASE.solver("myers")
    expected = library_matrix(CASE, vl.Plan(solver, CASE.omega, CASE.m, 1e-6))
    plan = vl.Plan(solver, CASE.omega, CASE.m, cut_off_count=CUT_OFF_ORDERS)
    wall = admittance_wall(CASE, "myers")
    # Eversman's unknown is the potential, and a mode's pressure is that times omega - M k.
    doppler = np.array([CASE.omega - CASE.mach * plan.mode(way, order).k for way in DIRECTIONS
                        for order in range(plan.cut_on_count())])

    def freefem(mesh: Mesh) -> Complexes:
        return np.asarray(doppler[:, None] * scattering_matrix(CASE, wall, plan, mesh) / doppler)

    def ours() -> Complexes:
        return library_matrix(CASE, vl.Plan(CASE.solver("myers"), CASE.omega, CASE.m))

    meshes = (Mesh(*sizes, GAP) for sizes in itertools.product(AXIAL, RADIAL, SMALLEST))
    for mesh in sorted(meshes, key=elements):
        error = np.abs(freefem(mesh) - expected).max()
        if error <= ACCURACY:
            break
    else:
        sys.exit(f"No mesh gives {ACCURACY:g}; the last gave {error:.1e}.")
    theirs = best_time(children_time, lambda: freefem(mesh))
    own = best_time(time.process_time, ours)
    print("The scattering matrix of an intake under myers")
    print(f"FreeFEM, {elements(mesh)} quadratic triangles, {mesh.axial} by {mesh.radial} down to "
          f"{mesh.smallest}: {1e3 * theirs:.0f} ms, error {error:.1e}")
    print(f"Plan and one liner: {1e3 * own:.1f} ms, error {np.abs(ours() - expected).max():.1e}")
    print(f"{theirs / own:.0f} times faster; the target is {TARGET}")
    return 0 if theirs >= TARGET * own else 1


if __name__ == "__main__":
    sys.exit(main())
