"""The check of the manual's output tells a wrong number from a harmless difference."""

import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / ".ci"))
from shown_output import first_difference  # noqa: E402

REAL = """direction  order        loss                k  end     error
upstream       0  2.52413377  5.9042-0.48024j        3.1e-06
upstream       1        12.5         1e-14+2j  far     2e-07

counted: 6, error: 1e-08
"""


class ShownOutput(unittest.TestCase):
    def test_harmless_differences(self):
        for old, new in [("2.52413377", "2.52"), ("2.52413377", "2.52413911"), ("3.1e-06", "9e-07"),
                         ("1e-14", "-3e-15"), ("1e-08", "4e-08"), ("  ", " "),
                         (REAL.splitlines()[2], "..."), ("1e-08", "...")]:
            self.assertIsNone(first_difference(REAL.replace(old, new), REAL), new)

    def test_faults(self):
        for old, new in [("2.52413377", "2.54"), ("2.52413377", "2.52443377"), ("-0.48", "+0.48"),
                         ("3.1e-06", "0.01"), ("  1  ", "  2  "), ("6,", "7,"),
                         ("upstream", "downstream"), ("counted: 6, error: 1e-08", ""),
                         (REAL.splitlines()[2], ""), ("12.5  ", ""),
                         ("1e-08", "1e-08\nmore")]:
            self.assertIsNotNone(first_difference(REAL.replace(old, new), REAL), new)


if __name__ == "__main__":
    unittest.main()
