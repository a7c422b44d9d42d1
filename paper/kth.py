"""Educes KTH's liner under three models, and prints the table of docs/validation.md.

    python3 paper/kth.py FOLDER [--step HERTZ] [--program PATH]

FOLDER holds kth_liner_M025.csv and kth_liner_M025_scattering.csv (see that page).
"""

import argparse
import csv
import io
import math
import statistics
import subprocess
import tempfile
from pathlib import Path

Row = dict[str, str]

MODELS = ["myers", "lee", "lnse"]
# In metres: from microphone us3 to the liner, the liner, and on to ds1.
BEFORE, LENGTH, AFTER = 0.149, 0.520, 0.182
OVER = {f"liner{i + 1}": 0.150 - BEFORE + 0.055 * i for i in range(10)}
HARD = {"us1": -BEFORE - 0.249, "us2": -BEFORE - 0.059, "us3": -BEFORE,
        "ds1": LENGTH + AFTER, "ds2": LENGTH + AFTER + 0.055, "ds3": LENGTH + AFTER + 0.248}
RIG = ("--geometry channel --height 0.025 --temperature 295.15 --pressure 101325 --bulk-mach 0.25 "
       f"--length {LENGTH} --tolerance 1e-3 --format csv --quiet").split()
LOWEST_HERTZ = 400
WORST_CONDITION = 20


def read(text: str) -> list[Row]:
    return list(csv.DictReader(io.StringIO(text)))


def number(row: Row, name: str) -> complex:
    return complex(float(row[name + "_re"]), float(row[name + "_im"]))


def goes_downstream(row: Row) -> bool:
    """Whether an excitation is louder before the liner than after it."""
    return sum(abs(number(row, name)) ** 2 * math.copysign(1, x) for name, x in HARD.items()) < 0


def run(program: str, model: str, *words: str) -> list[Row]:
    profile = [] if model == "myers" else ["--profile", "wall-law"]
    done = subprocess.run([program, *words, *RIG, "--model", model, *profile], text=True,
                          stdout=subprocess.PIPE, check=False)
    if not done.stdout:
        raise SystemExit(f"{words[0]} failed under {model}")
    return read(done.stdout)


def educe(program: str, model: str, rows: list[Row], places: dict[str, float]) -> list[Row]:
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        file.write("case,f [Hz],x [m],p_re,p_im\n")
        file.writelines(f"{row['case']},{row['f_Hz']},{x},{row[name + '_re']},{row[name + '_im']}\n"
                        for row in rows for name, x in places.items())
        file.flush()
        return run(program, model, "educe", "--pressures", file.name, "--microphone-wall", "inner")


def losses(program: str, model: str, fits: list[Row]) -> dict[tuple[float, str], float]:
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        file.write("f [Hz],z_re,z_im\n")
        file.writelines(f"{fit['frequency']},{fit['z_re']},{fit['z_im']}\n" for fit in fits)
        file.flush()
        rows = run(program, model, "transmission", "--liner", file.name,
                   "--frequency", ",".join(fit["frequency"] for fit in fits))
    return {(float(row["frequency"]), row["direction"]): float(row["transmission_loss_db"])
            for row in rows}


def median_residual(fits: list[Row]) -> str:
    return f"{statistics.median(float(fit['residual']) for fit in fits):.1%}"


def report(program: str, model: str, rows: list[Row], matrices: dict[float, Row]) -> None:
    down, up = (educe(program, model, [row for row in rows if goes_downstream(row) == way],
                      HARD | OVER) for way in (True, False))
    against = {fit["frequency"]: number(fit, "z") for fit in up}
    pairs = [(number(fit, "z"), against[fit["frequency"]])
             for fit in down if fit["frequency"] in against]
    gap = statistics.median(2 * abs(a - b) / (abs(a) + abs(b)) for a, b in pairs)
    over = educe(program, model, rows, OVER)
    print(f"{model}: residual {median_residual(down)} downstream, {median_residual(up)} upstream, "
          f"{median_residual(over)} over the liner; gap {gap:.0%} in {len(pairs)} pairs")
    predicted = losses(program, model, over)
    for way, entry in (("downstream", "Tplus"), ("upstream", "Tminus")):
        both = [(f, predicted[f, way], -20 * math.log10(abs(number(matrix, entry))))
                for f, matrix in matrices.items() if (f, way) in predicted]
        miss = statistics.median(abs(ours - theirs) for _, ours, theirs in both)
        print(f"  {way} loss, median miss {miss:.1f} dB; Hz predicted/measured:",
              ", ".join(f"{f:g} {ours:.1f}/{theirs:.1f}" for f, ours, theirs in both), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--step", type=int, default=100, help="between frequencies, in Hz")
    parser.add_argument("--program", default="build/visclined")
    options = parser.parse_args()
    rows = [row for row in read((options.folder / "kth_liner_M025.csv").read_text())
            if float(row["f_Hz"]) >= LOWEST_HERTZ and float(row["f_Hz"]) % options.step == 0]
    matrices = read((options.folder / "kth_liner_M025_scattering.csv").read_text())
    trusted = {float(row["f_Hz"]): row for row in matrices
               if float(row["condition"]) < WORST_CONDITION}
    for model in MODELS:
        report(options.program, model, rows, trusted)


if __name__ == "__main__":
    main()
