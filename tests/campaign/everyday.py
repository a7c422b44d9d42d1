"""Searches seeded random ducts like those of tests/data/everyday.csv, with default options:

    everyday.py [--seconds SECONDS] PROGRAM FIRST COUNT [OPTION...]

prints each that does not exit with 0 in 40 s, and fails if those are over 1%. With - for PROGRAM it
writes the ducts as a table, for `visclined sweep --cases` or `bench/everyday.py --cases`.
"""
import csv
import math
import os
import random
import subprocess
import sys

COLUMNS = ["geometry", "radius", "height", "hub", "frequency", "m", "mach", "profile", "delta",
           "thickness-measure", "eddy-viscosity", "impedance", "inner-impedance"]
SOUND_SPEED = 340.0
PATIENCE = 40


def random_duct(number):
    """Intakes, bypass ducts and rigs in turn, and for each the three kinds of flow in turn."""
    draw = random.Random(number)

    def spread(low, high):
        return float(f"{low * (high / low) ** draw.random():.3g}")

    geometry = ["cylinder", "annulus", "channel"][number % 3]
    flow = number // 3 % 3
    duct = {"geometry": geometry, "profile": "wall-law" if flow > 0 else "hyperbolic",
            "impedance": f"{spread(0.3, 4)}{draw.uniform(-4, 2):+.2f}i"}
    if geometry == "channel":
        height = spread(0.03, 0.1)
        duct.update(height=height, frequency=spread(300, 2000), m=0,
                    mach=round(draw.uniform(0.1, 0.5), 2))
        if flow == 0:
            duct["delta"] = spread(0.02 * height, 0.1 * height)
    else:
        radius, frequency = spread(0.3, 1.4), spread(300, 6000)
        helmholtz = 2 * math.pi * frequency * radius / SOUND_SPEED
        duct.update(radius=radius, frequency=frequency, m=draw.randint(0, min(30, int(helmholtz))),
                    mach=round(draw.uniform(0.1, 0.7), 2),
                    delta=spread(0.005 * radius, 0.05 * radius))
        if flow == 0:
            duct["thickness-measure"] = 99
    if geometry == "annulus":
        duct["hub"] = round(draw.uniform(0.4, 0.72) * duct["radius"], 3)
        duct["inner-impedance"] = duct["impedance"]
    if flow == 2:
        duct["eddy-viscosity"] = 1
    return duct


def fault_of(command):
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
    except subprocess.TimeoutExpired:
        return f"still running after {PATIENCE} s\n"
    return f"{done.stderr}status {done.returncode}\n" if done.returncode != 0 else ""


def main(program, first, count, *options, seconds=math.inf):
    numbers = range(int(first), int(first) + int(count))
    if program == "-":
        writer = csv.DictWriter(sys.stdout, COLUMNS, lineterminator="\n")
        writer.writeheader()
        writer.writerows(map(random_duct, numbers))
        return 0
    failed = 0
    for done_count, number in enumerate(numbers, 1):
        line = [f"--{name}={value}" for name, value in random_duct(number).items()]
        fault = fault_of([program, "modes", "--quiet", *line, *options])
        if fault:
            failed += 1
            print(f"{number}: {' '.join(line)}\n{fault}", end="")
        spent = os.times().children_user >= seconds
        if done_count % 20 == 0 or done_count == len(numbers) or spent:
            print(f"{done_count} ducts, {failed} failed", flush=True)
        if spent:
            return int(failed > 0.01 * done_count)
    return int(failed > 0.01 * len(numbers))


if __name__ == "__main__":
    if len(sys.argv) > 5 and sys.argv[1] == "--seconds":
        sys.exit(main(*sys.argv[3:], seconds=float(sys.argv[2])))
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 3 else __doc__)
