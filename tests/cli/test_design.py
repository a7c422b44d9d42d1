"""The commands cremer and optimise."""
import math
import shutil
import unittest

from program import AIR, RHO_C, SOUND_SPEED, ProgramTest, case_of, number, reference, typed

DUCT = "--model myers --m 1 --mach 0.3 --direction upstream --tolerance 1e-3"
CASE = f"{DUCT} --omega 7 --length 0.6"
RIG = (f"--model myers --radius 0.2 {AIR} --m 0 --delta 0.002 --length 0.2 --tolerance 1e-3 "
       "--direction downstream")
PERFORATE = "--liner perforate:0.01:0.1,0.001,0.001,0.03:0.3"


def loss(row):
    return float(row["transmission_loss_db"])


class Cremer(ProgramTest):
    def test_it_matches_the_reference(self):
        for expected in reference("cremer.csv"):
            row = self.row(f"cremer {case_of(expected)} --model {expected['model']} "
                           f"--direction {expected['direction']}")
            self.assert_close(number(row, "z"), number(expected, "z"), 1e-5)
            self.assert_close(number(row, "k"), number(expected, "k"), 1e-5)

    def test_units_and_conventions_agree(self):
        duct = "cremer --model myers --m 2 --mach 0.4 --first 2"
        plain = self.rows(f"{duct} --omega 9")
        other = self.rows(f"{duct} --radius 0.5 {AIR} --impedance-unit rayl --convention minus "
                          f"--frequency {9 * SOUND_SPEED / math.pi}")
        self.assertEqual([row["order"] for row in plain], ["0", "1", "0", "1"])
        for a, b in zip(plain, other):
            self.assert_close(number(b, "z").conjugate() / RHO_C, number(a, "z"), 1e-7)
            self.assert_close(float(b["attenuation_db"]) * 0.5, float(a["attenuation_db"]), 1e-7)
            self.assertGreater(float(a["attenuation_db"]), 0)

    def test_a_pair_is_followed_among_the_shear_waves_of_a_turbulent_rig(self):
        done = self.call(f"cremer --geometry channel --height 0.0312 --frequency 439 {AIR} "
                         "--mach 0.41 --profile wall-law --eddy-viscosity 1 --direction downstream")
        self.assertIn("negative resistance", done.stderr)


class Optimise(ProgramTest):
    def loss_of(self, line):
        return loss(self.row(f"transmission --source equal-energy {line}"))

    def test_a_constant_is_a_peak_with_its_costs_and_is_repeatable(self):
        best = self.row(f"optimise {CASE}")
        z = number(best, "z")
        self.assert_close(self.loss_of(f"{CASE} --impedance {typed(z)}"), loss(best), 1e-9)
        for part, step in ("resistance", 0.1 * z.real), ("reactance", 0.1j * z.imag):
            near = [self.loss_of(f"{CASE} --impedance {typed(z + s)}") for s in (step, -step)]
            self.assertLess(max(near), loss(best))
            self.assert_close(float(best[part + "_cost_db"]), loss(best) - min(near), 1e-6)
        self.assertEqual(best["bound"], "none")
        self.assertEqual(self.row(f"optimize {CASE}"), best)
        other = self.row(f"optimise {DUCT} --radius 0.5 --length 0.3 {AIR} --impedance-unit rayl "
                         f"--convention minus --frequency {7 * SOUND_SPEED / math.pi}")
        self.assert_close(number(other, "z").conjugate() / RHO_C, z, 1e-4)

    def test_it_tells_of_a_bound_and_of_a_growing_wave(self):
        done = self.call("optimise --omega 3 --m 0 --mach 0.5 --delta 0.01 --reynolds 1e6 "
                         "--length 0.2 --box 0.2:0.3:-0.3:0.3 --direction upstream "
                         "--tolerance 1e-2 --format csv")
        self.assertIn("bound", done.stderr)
        self.assertIn("amplifies", done.stderr)
        self.assertIn("damped", done.stdout)

    def test_segments_do_no_worse_than_one_impedance(self):
        self.write("row.csv", "length,impedance\n0.3,1\n0.1,hard\n0.15,1\n")
        rows = self.rows(f"optimise {DUCT} --omega 7 --segments row.csv --box 0.5:10:-5:5")
        self.assertEqual([row["segment"] for row in rows], ["0", "2"])
        first, last = (typed(number(row, "z")) for row in rows)
        losses = []
        for a, b in (first, last), (first, first), (last, last):
            self.write("row.csv", f"length,impedance\n0.3,{a}\n0.1,hard\n0.15,{b}\n")
            losses.append(self.loss_of(f"{DUCT} --omega 7 --segments row.csv"))
        self.assert_close(losses[0], loss(rows[0]), 1e-9)
        self.assertGreater(losses[0], max(losses[1:]))

    def test_a_liner_serves_weighted_operating_points(self):
        points = [(0.2, 1200, 1), (0.4, 1900, 3)]
        self.write("points.csv", "mach,frequency,weight\n0.2,1200,1\n0.4,1900,3\n")
        for average in "power", "decibels":
            best = self.rows(f"optimise {RIG} --cases points.csv {PERFORATE} --average {average}")
            self.assertEqual([row["parameter"] for row in best], ["depth", "open_area"])
            losses = [(weight / 4, self.loss_of(f"{RIG} --mach {mach} --frequency {frequency} "
                                                f"--liner {best[0]['liner']}"))
                      for mach, frequency, weight in points]
            expected = (sum(w * each for w, each in losses) if average == "decibels" else
                        -10 * math.log10(sum(w * 10 ** (-each / 10) for w, each in losses)))
            self.assert_close(loss(best[0]), expected, 1e-5)

    def test_a_liner_that_can_reach_the_best_constant_does(self):
        free = self.row(f"optimise {CASE}")
        built = self.rows(f"optimise {CASE} --liner msd:0.1:10,0.1,1:100")
        self.assert_close(loss(built[0]), loss(free), 1e-7)

    def test_a_sum_over_all_orders_is_that_of_transmission(self):
        case = "--model myers --mach 0.2 --omega 3 --m all --length 0.5 --direction upstream"
        best = self.row(f"optimise {case}")
        self.assert_close(self.loss_of(f"{case} --impedance {typed(number(best, 'z'))}"),
                          loss(best), 1e-9)

    def test_a_target_made_from_a_known_liner_gives_it_back(self):
        flow = f"--radius 1 {AIR} --mach 0.3 --delta 0.004 --frequency 500:4000:15"
        known = "sheet:0.001,0.001,0.1+cavity:0.012+mesh:1.5+cavity:0.025"
        self.call(f"liner {flow} --liner {known} --output target.csv")
        rows = self.rows(f"optimise {flow} --target target.csv --liner sheet:0.001,0.001,0.04:0.3"
                         "+cavity:0.005:0.04+mesh:0.2:5+cavity:0.005:0.04")
        self.assertEqual(len(rows), 4)
        for row, expected in zip(rows, [0.1, 0.012, 1.5, 0.025]):
            self.assert_close(float(row["value"]), expected, 1e-6)

    def test_a_formula_as_target_has_the_flow_of_the_wall_that_is_chosen(self):
        rows = self.rows(f"optimise --geometry annulus --radius 1 --hub 0.5 {AIR} --mach 0.3"
                         " --delta 0.002 --inner-delta 0.008 --frequency 500:3000:8"
                         " --target perforate:0.03,0.001,0.001,0.1"
                         " --inner-liner perforate:0.01:0.05,0.001,0.001,0.04:0.3")
        self.assertEqual(len(rows), 2)
        for row, expected in zip(rows, [0.03, 0.1]):
            self.assert_close(float(row["value"]), expected, 1e-6)

    def test_a_sweep_designs_for_each_case(self):
        self.write("cases.csv", "omega\n6\n7\n")
        rows = self.rows(f"sweep --of optimise {DUCT} --cases cases.csv --length 0.6,0.7")
        self.assertEqual(len(rows), 4)
        self.assertEqual(loss(rows[2]), loss(self.row(f"optimise {CASE}")))

    @unittest.skipUnless(shutil.which("gnuplot"), "needs gnuplot")
    def test_pictures(self):
        self.call(f"optimise {CASE} --plot plane.svg")
        self.assertIn("optimum", self.read("plane.svg"))
        self.call(f"optimise {RIG} --mach 0.2 --frequency 1200,1900 {PERFORATE} --plot liner.svg")
        self.assertIn("best X", self.read("liner.svg"))

    def test_bad_input_is_named(self):
        rig = f"optimise {RIG} --mach 0.2 --frequency 1200"
        self.refuses(f"{rig} --liner perforate:0.1:0.01,0.001,0.001,0.1", "depth", "lower bound")
        self.refuses(f"{rig} --liner perforate:0.02,0.001,0.001,0.1:1.5", "open_area", "1.5")
        self.refuses(f"{rig} --liner mesh:1+cavity:-0.01:0.05", "depth", "-0.01")
        self.refuses(f"{rig} --liner mesh:1:2+foam:0.05", "foam")
        self.refuses(f"{rig} --box 3:1:-1:1", "--box")
        self.refuses(f"{rig} --source modes", "--order")
        self.refuses(f"{rig} --wall inner", "annulus")
        self.refuses(f"{rig} --target msd:1,0,0", "ranges")
        for text, word in (("mach,weight\n0.2,-1\n", "negative"), ("mach,weight\n0.2,0\n", "is 0"),
                           ("mach,weight (dB)\n0.2,3\n", "weight"), ("mach\n0.2\n1.5\n", "case 2"),
                           ("mach,impedance\n0.2,1\n", "impedance"),
                           ("mach,tau (K)\n0.2,1\n", "tau (K)")):
            self.write("points.csv", text)
            self.refuses(f"optimise {RIG} --frequency 1200 --cases points.csv", word)
