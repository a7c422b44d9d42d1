"""The search with no box over tests/data/everyday.csv, against the first release.

Both programs run on one thread, duct by duct in turn, and are timed by processor time with their
start-up. The exit status is 1 if a search fails or the two disagree on a mode.
"""
import argparse
import csv
import json
import os
import resource
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "531fc27"
SOUND = ("cut-on", "cut-off")
COMPARED = (*SOUND, "surface")
# Far more than any error, and far less than the distance between two modes.
SAME_MODE = 1e-5

Row = dict[str, Any]


@dataclass
class Run:
    seconds: float
    status: int
    rows: list[Row]


def build_release(folder: Path) -> Path | None:
    """The released program; None in a tree that does not have that commit."""
    program = folder / "build" / "visclined"
    if program.exists():
        return program
    try:
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE],
                                          stderr=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError):
        return None
    folder.mkdir(parents=True, exist_ok=True)
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    for step in (["-B", "build", "-DVISCLINED_MPI=OFF", "-DVISCLINED_TESTS=OFF"],
                 ["--build", "build", "--target", "visclined_cli"]):
        subprocess.run(["cmake", *step], cwd=folder, stdout=subprocess.DEVNULL, check=True)
    return program


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run_modes(program: Path, options: list[str]) -> Run:
    start = processor_seconds()
    done = subprocess.run([str(program), "modes", "--format", "json", *options],
                          capture_output=True, env={**os.environ, "OPENBLAS_NUM_THREADS": "1"})
    seconds = processor_seconds() - start
    return Run(seconds, done.returncode, json.loads(done.stdout)["rows"] if done.stdout else [])


def wavenumber(row: Row) -> complex:
    return complex(row["k_re"], row["k_im"])


def distance(a: Row, b: Row) -> float:
    return abs(wavenumber(a) / wavenumber(b) - 1)


def within_errors(a: Row, b: Row) -> bool:
    return bool(distance(a, b) <= a["error"] + b["error"])


def compare(release: Path, options: list[str], old: Run, new: Run,
            kinds: tuple[str, ...]) -> tuple[int, list[str]]:
    """How many modes the release had to solve again before it agreed, and the disagreements."""
    solved_again = 0
    faults = []
    unpaired = [row for row in new.rows if row["kind"] in kinds]
    for row in (row for row in old.rows if row["kind"] in kinds):
        partner = min(unpaired, key=lambda other: distance(other, row), default=None)
        if partner is None or distance(partner, row) > SAME_MODE:
            faults.append(f"k = {wavenumber(row):.9g} is missing")
            continue
        unpaired.remove(partner)
        if any(partner[name] != row[name] for name in ("kind", "direction", "multiplicity")):
            faults.append(f"k = {wavenumber(row):.9g} is classed differently")
        if not within_errors(partner, row):
            solved_again += 1
            guess = f"{row['k_re']!r}{row['k_im']:+}i"
            finer = run_modes(release, [*options, "--guess", guess, "--tolerance", "1e-12"])
            if not any(within_errors(partner, other) for other in finer.rows):
                faults.append(f"k = {wavenumber(row):.9g} moved by {distance(partner, row):.1e}")
    # A search that fell short may have missed some.
    if old.status == 0:
        faults += [f"k = {wavenumber(row):.9g} is new" for row in unpaired]
    return solved_again, faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--release", type=Path, help="a build of the release, if there is one")
    parser.add_argument("--cases", type=Path, default=ROOT / "tests" / "data" / "everyday.csv")
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    release = arguments.release or build_release(program.parent / "release")
    if release is None:
        print(f"Everyday ducts: not measured, as this tree has no history with commit {RELEASE}")
        return 0

    print(f"Everyday ducts with no box, against commit {RELEASE}:\n"
          "  duct  release, s  default, s   ratio  sound only, s   ratio")
    ratios: dict[str, list[float]] = {"default": [], "sound only": []}
    modes = solved_again = failures = 0
    with open(arguments.cases, newline="") as file:
        ducts = list(csv.DictReader(file))
    for number, duct in enumerate(ducts, 1):
        options = [f"--{name}={value}" for name, value in duct.items() if value and name != "duct"]
        old = run_modes(release, options)
        new = run_modes(program, options)
        sound = run_modes(program, [*options, "--kinds", ",".join(SOUND)])
        print(f"  {number:4} {old.seconds:11.3f} {new.seconds:11.3f} "
              f"{old.seconds / new.seconds:7.1f} {sound.seconds:14.3f} "
              f"{old.seconds / sound.seconds:7.1f}", flush=True)
        modes += sum(row["kind"] in COMPARED for row in old.rows)
        for name, run, kinds in (("default", new, COMPARED), ("sound only", sound, SOUND)):
            ratios[name].append(old.seconds / run.seconds)
            again, faults = compare(release, options, old, run, kinds)
            solved_again += again if run is new else 0
            faults += [f"exit status {run.status}"] if run.status != 0 else []
            failures += len(faults)
            for fault in faults:
                print(f"       {name}: {fault}")
    for name, target in (("default", 5), ("sound only", 15)):
        print(f"  {name}: {geometric_mean(ratios[name]):.1f} times as fast in the geometric mean "
              f"(target {target}), and at least {min(ratios[name]):.1f}")
    print(f"  {modes} modes compared, of which the release had to solve {solved_again} again at "
          f"1e-12; {failures} faults")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
