"""The command `boundary`."""
import math

from program import AIR, FLOW, RHO_C, SOUND_SPEED, ProgramTest, number

LINE = f"boundary --model hf {FLOW}"


def coefficients(rows, k):
    """(a, b, c, d), as a host would sum them."""
    return [sum(number(row, "value") / (k - number(row, "pole") if row["end"] else 1)
                for row in rows if row["coefficient"] == name) for name in "abcd"]


class Boundary(ProgramTest):
    def test_a_liner_behind_it_has_the_effective_impedance(self):
        a, b, c, d = coefficients(self.rows(f"{LINE} --omega 10"), -12)
        row = self.row(f"zeff --model hf {FLOW} --omega 10 --k -12 --impedance 2-1i")
        self.assert_close(a + b * c / (2 - 1j - d), 1 / number(row, "zeff"), 5e-3)

    def test_si_units_in_the_other_convention(self):
        flow = (f"--model hf --m 2 --mach 0.5 --delta 2e-3 --radius 0.5 {AIR} --convention minus "
                f"--impedance-unit rayl --frequency {10 * SOUND_SPEED / math.pi}")
        rows = self.rows(f"boundary {flow}")
        a, b, c, d = coefficients(rows, -24)
        row = self.row(f"zeff {flow} --k -24 --impedance {2 * RHO_C}")
        self.assert_close(a + b * c / (2 * RHO_C - d), 1 / number(row, "zeff"), 5e-3)
        for row in rows:
            if row["end"]:
                self.assertEqual(row["end"] == "upstream", float(row["pole_im"]) > 0)

    def test_lists_walls_and_formats(self):
        line = f"boundary {FLOW} --omega 9,10 --geometry annulus --hub 0.5"
        done = self.call(line)
        self.assertEqual(done.stderr, "")
        rows = self.rows(line)
        self.assertEqual([(row["omega"], row["wall"], row["coefficient"]) for row in rows
                          if row["term"] == "constant"],
                         [(omega, wall, name) for omega in ("9", "10")
                          for wall in ("outer", "inner") for name in "abcd"])
        self.assertEqual([number(row, "value") for row in self.document(line)["rows"]],
                         [number(row, "value") for row in rows])
        self.assertEqual([number(row, "value") for row in self.rows(f"sweep --of {line}")],
                         [number(row, "value") for row in rows])

    def test_a_rig_is_warned_of_only_if_both_walls_may_be_lined(self):
        rig = (f"boundary --geometry channel --height 0.0763 {AIR} --frequency 493 --mach 0.46 "
               "--profile wall-law")
        self.assertIn("if both walls are lined", self.call(rig).stderr)
        self.assertNotIn("warning", self.call(f"{rig} --impedance 1-3i").stderr)

    def test_bad_input(self):
        self.refuses(LINE, "--omega")
        self.refuses(f"{LINE} --omega 10,-1", "positive")
        self.refuses(f"{LINE} --omega 10-1i", "real")
        self.refuses(f"{LINE} --omega 9,10 --tolerance 1e-8", "tolerance")
        self.refuses(f"boundary {FLOW} --omega 10 --model hf,od", "one --model")
        self.refuses(f"{LINE} --omega 10".replace("--m 2", "--m all"), "--m")
