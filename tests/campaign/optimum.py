"""Compares `visclined optimise` with the best of a 40 by 40 grid of impedances, on seeded ducts.

    python3 tests/campaign/optimum.py [--seconds SECONDS] FIRST COUNT

It runs the program of VISCLINED, by default build/visclined, and fails if the grid wins.
"""
import csv
import math
import os
import random
import subprocess
import sys
from pathlib import Path

PROGRAM = os.environ.get("VISCLINED", str(Path(__file__).resolve().parents[2] / "build/visclined"))
GRID = "--resistance 0.1:5:40 --reactance -5:2.8:40"


def seeded_case(seed):
    draw = random.Random(seed)

    def between(low, high):
        return math.exp(draw.uniform(math.log(low), math.log(high)))

    geometry = ["cylinder", "annulus --hub 0.5", "channel"][seed % 3]
    omega = between(1, 30)
    return (f"--geometry {geometry} --omega {omega:.3g} --m {int(draw.uniform(0, 0.6) * omega)} "
            f"--model {draw.choice(['lnse', 'lnse', 'hf', 'myers'])} "
            f"--mach {draw.uniform(0, 0.6):.2f} --delta {between(2e-3, 3e-2):.2g} "
            f"--reynolds {between(1e5, 2e7):.2g} --length {between(0.2, 3):.2g} "
            f"{draw.choice(['--order 0', '--source equal-energy'])} "
            f"--direction {draw.choice(['downstream', 'upstream'])}")


def best_loss(line):
    done = subprocess.run([PROGRAM, *line.split(), "--format", "csv"], capture_output=True,
                          encoding="utf-8")
    cells = [row["transmission_loss_db"] for row in csv.DictReader(done.stdout.splitlines())]
    return max((float(cell) for cell in cells if cell), default=math.nan)


def main(arguments):
    seconds = math.inf
    if arguments[:1] == ["--seconds"]:
        seconds, arguments = float(arguments[1]), arguments[2:]
    first, count = map(int, arguments)
    wrong = 0
    print("case  optimum dB     grid dB")
    for seed in range(first, first + count):
        if os.times().children_user >= seconds:
            break
        case = seeded_case(seed)
        optimum = best_loss(f"optimise {case}")
        grid = best_loss(f"sweep --of transmission {case} {GRID}")
        is_wrong = not optimum >= grid
        print(f"{seed:4}{optimum:12.4f}{grid:12.4f}  {case if is_wrong else ''}", flush=True)
        wrong += is_wrong
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
