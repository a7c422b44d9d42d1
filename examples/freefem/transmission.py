"""Solves a hard, lined, hard duct in FreeFEM, and compares it with the library under `lnse`.

It prints the loss from the first cut-on mode into itself, in dB: host_db with the two-port,
myers_db with plain Ingard-Myers and admittance_db with the fitted admittance. The exit status is 1
if host_db is more than 0.3 dB from library_db.
"""

import sys
import warnings

import numpy as np

import visclined as vl
from host import (CASES, DECAY, DIRECTIONS, Case, Mesh, Wall, admittance_wall, library_matrix,
                  scattering_matrix, two_port_wall)

TARGET_DB = 0.3
CUT_OFF_ORDERS = 4


def mesh_for(case: Case, wall: Wall) -> Mesh:
    """Eight elements to the shortest wave of sound, and down to a fifth of delta at the ends."""
    size = min(2 * np.pi * (1 - abs(case.mach)) / case.omega / 8, 0.1)
    slowest = min(abs(pole.imag) for name, pole, _, _ in wall.poles if name != "d")
    return Mesh(size, min(2 * size, 0.1), case.delta / 5, DECAY / slowest)


def main() -> int:
    # The table itself shows how far each condition is from the LNSE.
    warnings.filterwarnings("ignore", ".* is reliable only")
    print("case,direction,host_db,library_db,myers_db,admittance_db")
    misses = 0
    for name, case in CASES.items():
        plan = vl.Plan(case.solver("lnse"), case.omega, case.m, cut_off_count=CUT_OFF_ORDERS)
        walls = [two_port_wall(case), admittance_wall(case, "myers"), admittance_wall(case, "lnse")]
        mesh = mesh_for(case, walls[0])
        matrices = [scattering_matrix(case, wall, plan, mesh) for wall in walls]
        matrices.insert(1, library_matrix(case, plan))
        for first, direction in zip((0, plan.cut_on_count()), DIRECTIONS):
            losses = [-20 * np.log10(abs(matrix[first, first])) for matrix in matrices]
            print(name, direction.name.lower(), *(f"{loss:.3f}" for loss in losses), sep=",")
            misses += not abs(losses[0] - losses[1]) <= TARGET_DB
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
