"""Liners as they are made: stacks, the cell fraction and the sound level."""
import math

from program import AIR, RHO_C, SOUND_SPEED, ProgramTest, number

STILL = f"liner --radius 0.3 {AIR} --mach 0 --frequency 1500"
DUCT = f"--radius 0.1 {AIR} --mach 0.3 --delta 0.002 --m 0 --frequency 1500"
PERFORATE = "perforate:0.04,0.001,0.001,0.06"
TWO_LAYERS = "goodrich:0.02,0.001,0.001,0.1+mesh:1.5+cavity:0.015"


class Stacks(ProgramTest):
    def z(self, liner, case=STILL):
        return number(self.row(f"{case} --liner {liner}"), "z")

    def test_one_liner_in_each_spelling(self):
        self.write("one.stack", "\ufeff# The face\r\nsheet: 0.001, 0.001, open_area = 0.06\r\n\r\n"
                                "cavity:0.04  # m")
        case = f"liner {DUCT}"
        for text in ("sheet:0.001,0.001,0.06+cavity:0.04", "one.stack",
                     "'sheet:0.001,0.001,0.006e+1 + cavity:depth=+0.04'",
                     "perforate:0.04,open_area=0.06,sheet=0.001,hole=0.001",
                     f"{PERFORATE} --cell-fraction 1"):
            self.assertEqual(self.z(text, case), self.z(PERFORATE, case), text)
        self.assertEqual(self.z("goodrich-sheet:0.001,0.001,0.1+cavity:0.02", case),
                         self.z("goodrich:0.02,0.001,0.001,0.1", case))

    def test_the_cell_fraction_divides_the_cavity(self):
        cavity = -1j / math.tan(2 * math.pi * 1500 / SOUND_SPEED * 0.04)
        self.assert_close(self.z(f"{PERFORATE} --cell-fraction 0.5") - self.z(PERFORATE), cavity,
                          1e-12)
        row = self.row(f"{STILL} --liner mesh:2+cavity:0.04,0.25 --cell-fraction 0.5")
        z = 2 + 4 * cavity
        self.assert_close(number(row, "z"), z, 1e-12)
        self.assert_close(float(row["absorption"]), 1 - abs((z - 1) / (z + 1)) ** 2, 1e-12)

    def test_units_and_conventions(self):
        rest = "+jca:0.02,2e4,0.9,1.1,5e-5,1e-4+miki:0.01,2e4 --spl 150"
        other = self.z(f"mesh:{RHO_C},{1e-5 * RHO_C},{0.5 * RHO_C}{rest} --impedance-unit rayl "
                       "--convention minus")
        self.assert_close(other.conjugate() / RHO_C, self.z(f"mesh:1,1e-5,0.5{rest}"), 1e-12)

    def test_resistance_grows_with_level(self):
        rows = self.rows(f"sweep --of zeff {DUCT} --model myers --liner {PERFORATE} "
                         "--k 10 --spl 0:160:3")
        quiet, middle, loud = (float(row["z_re"]) for row in rows)
        self.assert_close(quiet, self.z(PERFORATE, f"liner {DUCT}").real, 1e-5)
        self.assertTrue(quiet < middle < loud)

    def test_modes_in_loud_sound_are_those_of_its_impedance(self):
        loud = f"--liner {TWO_LAYERS} --spl 150"
        done = self.call(f"modes {DUCT} {loud} --model modified-myers")
        self.assertNotIn("complex frequency", done.stderr)
        z = self.z(f"{TWO_LAYERS} --spl 150", f"liner {DUCT}")
        found, expected = (self.rows(f"modes {DUCT} {liner} --first 1")
                           for liner in (loud, f"--impedance {z.real!r}{z.imag:+.17g}i"))
        self.assertEqual(len(found), 2)
        for a, b in zip(found, expected):
            self.assert_close(number(a, "k"), number(b, "k"), 1e-7)
        self.refuses(f"modes {DUCT}-10i {loud}", "sound level")

    def test_the_level_may_follow_the_sound(self):
        line = (f"transmission --radius 0.05 {AIR} --mach 0 --m 0 --frequency 1400 --model myers "
                f"--liner {PERFORATE} --length 0.1 --direction downstream")
        quiet, following, uniform = (self.row(f"{line} {level}") for level in (
            "", "--spl 150 --level follow --level-tolerance 0.2", "--spl 150"))
        self.assertLess(float(following["error"]), 0.2)
        self.assertTrue(float(quiet["reflected"]) > float(following["reflected"]) >
                        float(uniform["reflected"]))
        self.refuses(f"{line} --level follow", "--spl")
        self.refuses(line.replace("--m 0", "--m all") + " --spl 150 --level follow", "one m")

    def test_faults_are_named(self):
        self.write("bad.stack", "mesh:1\nfoam:0.02\n")
        self.write("empty.stack", "# nothing\n")
        for text, *words in (("mesh:1+cavty:0.02", "'cavty'", "Did you mean cavity?"),
                             ("foam:0.02+cavity:0.02", "'foam'"),
                             ("msd:1,1,1+cavity:0.02", "'msd'", "part 1"),
                             ("bad.stack", "'foam'", "line 2"),
                             ("empty.stack", "no parts"),
                             ("mesh:1+cavity:0.02+", "part 3 of the stack is missing"),
                             ("msd:1,-1,1", "d, the mass, of msd:R,d,b"),
                             ("msd:1,1,-1", "b, the stiffness, of msd:R,d,b"),
                             ("mesh:1+cavity:-0.02", "depth", "-0.02", "part 2"),
                             ("goodrich:0.02,0.001,0.001,6", "open_area"),
                             ("cavity:0.02+mesh:1", "ends with a mesh"),
                             ("cavity:dept=0.02", "'dept'"),
                             ("cavity:0.02,depth=0.03", "'depth' is given twice"),
                             ("miki:0.02", "'resistivity' is missing"),
                             ("miki:resistivity=1e4,0.02", "needs its name"),
                             ("cavity:20mm", "'depth' is not a finite number"),
                             ("cavity:0.03:0.02", "'depth'", "lower bound"),
                             ("cavity:0.02:0.03", "range"),
                             (f"mesh:1+{PERFORATE},0.3,0.001", "'mach'", "face"),
                             (f"{PERFORATE} --cell-fraction 63", "cell_fraction"),
                             (f"{PERFORATE} --spl 300", "sound level")):
            self.refuses(f"{STILL} --liner {text}", *words)
        self.refuses("liner --omega 1 --liner mesh:1+cavity:0.1 --spl 140", "--spl", "SI units")

    def test_doubts(self):
        self.assertEqual(self.call(f"{STILL} --liner {TWO_LAYERS} --spl 150").stderr, "")
        for options, words in (("--liner msd:1,0,0 --spl 140", "--spl does not change"),
                               ("--impedance 2 --cell-fraction 0.5", "does not change"),
                               ("--liner miki:0.05,1e6", "fitted to frequencies from 10000"),
                               ("--liner miki:0.05,20", "Pa s/m^2"),
                               ("--liner mesh:1+cavity:20", "in metres"),
                               ("--liner goodrich:0.02,0.001,0.004,0.1 --spl 140", "discharge")):
            self.assertIn(words, self.call(f"{STILL} {options}").stderr)
