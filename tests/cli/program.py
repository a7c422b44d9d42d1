"""Runs the visclined program, which the environment variable VISCLINED names."""
import csv
import io
import json
import math
import os
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = os.path.abspath(os.environ["VISCLINED"])
TRAPPING_PROGRAM = os.path.abspath(os.environ.get("VISCLINED_TRAPPING", PROGRAM))
ROOT = Path(__file__).resolve().parents[2]
EXIT_SKIPPED = 77
TIMEOUT = 900

FLOW = "--m 2 --mach 0.5 --delta 4e-3 --reynolds 1e5"
CASE = f"--omega 10 {FLOW} --impedance 1.6+0.2i"
AIR = "--temperature 288.15 --pressure 101325"
SOUND_SPEED = math.sqrt(1.4 * 287.05 * 288.15)
RHO_C = 101325 / (287.05 * 288.15) * SOUND_SPEED


def outside_data():
    """The folder of other people's data. Without it, exits with what ctest shows as skipped."""
    folder = ROOT.parent / "shared" / "outside"
    if not folder.is_dir():
        print(f"Skipped: there is no {folder}")
        sys.exit(EXIT_SKIPPED)
    return folder


def read_csv(text):
    return list(csv.DictReader(io.StringIO(text)))


def reference(name):
    return read_csv((ROOT / "tests" / "data" / name).read_text())


def number(row, name):
    return complex(float(row[name + "_re"]), float(row[name + "_im"]))


def typed(value):
    return f"{value.real!r}{value.imag:+.17g}i"


def case_of(row):
    """The options of a row of the reference data."""
    return (f"--omega {typed(number(row, 'omega'))} --m {row['m']} --mach {row['mach']} "
            f"--delta {row['delta']} --reynolds {row['reynolds']}")


class ProgramTest(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def call(self, line, code=0, launcher=(), program=PROGRAM, **options):
        options.setdefault("stdout", subprocess.PIPE)
        options.setdefault("stderr", subprocess.PIPE)
        done = subprocess.run([*launcher, program, *shlex.split(line)], cwd=self.folder,
                              encoding="utf-8", timeout=TIMEOUT, **options)
        self.assertEqual(done.returncode, code, f"{line}\n{done.stderr}")
        return done

    def rows(self, line, code=0):
        return read_csv(self.call(line + " --format csv", code).stdout)

    def row(self, line):
        rows = self.rows(line)
        self.assertEqual(len(rows), 1, line)
        return rows[0]

    def document(self, line, code=0):
        return json.loads(self.call(line + " --format json", code).stdout,
                          parse_constant=lambda word: self.fail(f"{word} is not JSON"))

    def refuses(self, line, *words):
        """Bad input: exit 2, no results, and a message with these words."""
        done = self.call(line, 2)
        self.assertEqual(done.stdout, "", line)
        for word in words:
            self.assertIn(word, done.stderr.partition("error:")[2], line)

    def assert_close(self, value, expected, tolerance):
        self.assertLessEqual(abs(value - expected), tolerance * abs(expected),
                             f"{value} is not {expected}")
