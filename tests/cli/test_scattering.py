"""Finite liners: transmission, scattering and field."""
import cmath
import math
import shutil
import unittest

from program import AIR, RHO_C, ROOT, SOUND_SPEED, ProgramTest, number, read_csv, reference

FLOW = "--mach 0.3 --delta 0.02 --reynolds 1e5"
PLANE = f"--omega 2 --m 0 {FLOW}"
LINER = "--impedance 2-1i --length 1"
# Two orders are cut on at m = 0, and one at each of m = 1, 2 and 3.
ROUND = f"--omega 4.5 {FLOW} {LINER}"
STILL = f"--model uniform --mach 0 {LINER}"
PAIR = ("in_direction", "in_order", "out_direction", "out_order")
LOSS = "transmission_loss_db"


def matrix(rows):
    return {tuple(row[name] for name in PAIR): number(row, "s") for row in rows}


def column(rows, name):
    return [float(row[name]) for row in rows]


class FiniteTest(ProgramTest):
    def assert_same(self, values, expected, tolerance=1e-9):
        self.assertEqual(len(values), len(expected))
        self.assertTrue(values)
        for value, other in zip(values, expected):
            self.assertLessEqual(abs(value - other), tolerance)

    def assert_matrix(self, line, expected, tolerance=3e-4):
        found = matrix(self.rows(f"scattering {line}"))
        self.assertEqual(set(found), set(expected))
        self.assert_same([found[pair] for pair in expected], list(expected.values()), tolerance)

    def losses(self, line):
        return column(self.rows(f"transmission {line}"), LOSS)


class References(FiniteTest):
    def expected(self, case, instability=""):
        return matrix(row for row in reference("scattering.csv")
                      if (row["case"], row["instability"]) == (case, instability))

    def test_the_lnse_with_segments(self):
        cases = {row["case"]: row for row in reference("scattering_cases.csv")}
        for name, instability in (("two-liners", "damp"), ("annulus", ""), ("amplified", "damp"),
                                  ("amplified", "keep")):
            case = cases[name]
            cells = [(piece.split(":") + [""])[:3] for piece in case["segments"].split()]
            self.write("s.csv", "length,impedance,inner_impedance\n"
                       + "".join(",".join(row) + "\n" for row in cells))
            options = " ".join(f"--{key} {case[key]}"
                               for key in ("geometry", "hub", "mach", "delta", "reynolds", "m"))
            with self.subTest(name):
                self.assert_matrix(f"{options} --omega {case['omega_re']} --segments s.csv "
                                   f"--instability {instability or 'damp'}",
                                   self.expected(name, instability))

    def test_myers(self):
        for name in ("myers-2", "myers-10"):
            rows = [row for row in reference("scattering_myers.csv") if row["case"] == name]
            options = " ".join(f"--{key} {rows[0][key]}" for key in
                               ("geometry", "mach", "m", "omega", "impedance", "length"))
            self.assert_matrix(f"--model myers {options}", matrix(rows))

    def test_si_units_and_the_other_convention(self):
        expected = self.expected("plane-wave")
        self.assert_matrix(f"{PLANE} --impedance 2+1i --length 2 --convention minus",
                           {pair: s.conjugate() for pair, s in expected.items()})
        self.assert_matrix(f"--radius 0.1 --frequency {10 * SOUND_SPEED / math.pi} {AIR} --m 0 "
                           "--mach 0.3 --delta 0.002 --reynolds 1e5 --length 0.2 "
                           f"--impedance-unit rayl --impedance {2 * RHO_C}-{RHO_C}i", expected)

    def test_the_intake_under_two_models(self):
        rows = self.rows("transmission --model lnse,myers --omega 29.5 --m 12 --mach 0.5 --delta "
                         "5e-3 --reynolds 2.3e7 --impedance 2-1i --length 0.8 --order 0")
        self.assertEqual([row["model"] for row in rows], ["lnse", "lnse", "myers", "myers"])
        self.assert_same(column(rows, "same_mode_loss_db"), [7.735, 2.524, 6.87, 7.81], 0.01)

    def test_everyday_ducts(self):
        lines = (ROOT / "tests" / "data" / "everyday.csv").read_text().splitlines()[:5]
        self.write("cases.csv", "\n".join(lines))
        rows = self.rows(f"sweep --of transmission --cases cases.csv {AIR} --length 0.6 --order 0")
        self.assertEqual([row["status"] for row in rows], ["ok"] * 8)
        self.assertLess(max(column(rows, "error")), 0.01)


class Transmission(FiniteTest):
    def test_the_shares_follow_from_the_matrix(self):
        powers = {pair: abs(s) ** 2 for pair, s in
                  matrix(self.rows(f"scattering {ROUND} --m 0 --normalize power")).items()}
        rows = self.rows(f"transmission {ROUND} --m 0")
        self.assertEqual(len(rows), 4)
        for row in rows:
            way, order = row["direction"], row["order"]
            back = "upstream" if way == "downstream" else "downstream"
            on, off = (sum(powers[way, order, out, n] for n in "01") for out in (way, back))
            self.assert_same([float(row[name]) for name in
                              ("transmitted", "reflected", "absorbed", LOSS, "same_mode_loss_db")],
                             [on, off, 1 - on - off, -10 * math.log10(on),
                              -10 * math.log10(powers[way, order, way, order])])

    def test_all_orders_against_a_sum_by_hand(self):
        line = f"transmission {ROUND} --direction upstream"
        modes = self.rows(f"{line} --m -5:5:11")
        self.assertEqual(len(modes), 8)
        total = self.row(f"{line} --m all")
        self.assertEqual((total["m"], total["order"], total["direction"]), ("all", "", "upstream"))
        self.assertEqual(total, self.row(f"{line} --m all --threads 3"))
        self.assertAlmostEqual(float(total["incident_power"]), 8)
        for name in ("transmitted", "reflected"):
            self.assertAlmostEqual(float(total[name]), sum(column(modes, name)) / 8, 5)
        self.assertEqual(self.rows(f"{line} --m all --source modes"), modes[3:])

    def test_a_rectangular_duct(self):
        line = f"transmission {STILL} --geometry channel --omega 4 --direction downstream"
        modes = self.rows(f"{line} --m 0,{math.pi / 2},{math.pi},{1.5 * math.pi}")
        self.assertEqual(len(modes), 5)
        self.assertAlmostEqual(float(self.row(f"{line} --width 2")["transmitted"]),
                               sum(column(modes, "transmitted")) / 5)
        self.write("p.csv", "n,order,amplitude\n0,0,1\n1,0,1\n")
        # A mode's power is the integral of |p|^2 k/(2 omega) over the section.
        power = float(self.row(f"{line} --width 2 --source p.csv")["incident_power"])
        self.assertAlmostEqual(power, 1 + 0.5 * math.sqrt(1 - (math.pi / 8) ** 2), 5)

    def test_sources_from_files(self):
        line = f"transmission {ROUND} --direction downstream"
        modes = column(self.rows(f"{line} --m 0,2"), "transmitted")
        self.write("w.csv", "m,order,power\n0,1,3\n-2,0,2\n0,0,1\n")
        self.assertAlmostEqual(float(self.row(f"{line} --m all --source w.csv")["transmitted"]),
                               (modes[0] + 3 * modes[1] + 2 * modes[2]) / 6, 5)
        self.assertAlmostEqual(float(self.row(f"{line} --m 0 --source w.csv")["transmitted"]),
                               (modes[0] + 3 * modes[1]) / 4)
        equal = self.row(f"{line} --m 0 --source equal-energy")
        self.assertAlmostEqual(float(equal["transmitted"]), (modes[0] + modes[1]) / 2)
        self.write("p.csv", "order,amplitude\n0,1\n1,0.5-2i\n")
        field = f"field {ROUND} --m 0 --direction downstream --x 0.5"
        first, second = (number(row, "p") for row in self.rows(f"{field} --source modes"))
        self.assert_close(number(self.row(f"{field} --source p.csv"), "p"),
                          first + (0.5 - 2j) * second, 1e-9)

    def test_a_source_in_modes_that_are_cut_off(self):
        self.write("w.csv", "m,order,power\n0,0,1\n0,5,1\n9,0,1\n")
        done = self.call(f"transmission {STILL} --omega 2 --m all --source w.csv --format csv")
        self.assertIn("left out", done.stderr)
        self.assert_same(column(read_csv(done.stdout), LOSS), self.losses(f"{STILL} --omega 2"))

    def test_cases_that_are_cut_off(self):
        done = self.call(f"transmission {STILL} --omega 1 --m 1 --format csv --quiet")
        self.assertEqual(read_csv(done.stdout), [])
        self.assertIn("the first cuts on at 1.84118", done.stderr)
        done = self.call(f"transmission {STILL} --omega 1,3,1.5 --m 1 --format csv")
        self.assertEqual(column(read_csv(done.stdout), "omega"), [3, 3])
        self.assertIn("2 cases are cut off", done.stderr)
        self.assertIn("cut off", self.call(f"transmission {STILL} --omega 1 --order 1").stderr)
        rows = self.rows(f"scattering {STILL} --omega 1 --m 1 --cut-off 2")
        self.assertEqual([row["in_kind"] for row in rows], ["cut-off"] * 16)

    def test_a_case_that_fails_leaves_the_others(self):
        self.write("z.csv", "omega,re,im\n1,2,-1\n2,2,0\n3,2,1\n")
        line = "transmission --model uniform --mach 0 --m 0 --liner z.csv --length 1"
        self.assertEqual(column(self.rows(f"{line} --omega 0.1,2", 1), "omega"), [2, 2])
        self.refuses(f"{line} --omega 0.1")
        self.refuses(f"{line} --omega 0.1,0.2", "no case")

    def test_still_air_needs_no_profile(self):
        done = self.call(f"transmission --radius 0.1 --frequency 500 {AIR} --m 0 --mach 0 {LINER}")
        self.assertEqual(done.stderr, "")

    def test_a_loss_too_great_to_resolve_is_a_bound(self):
        done = self.call("transmission --model uniform --mach 0 --omega 1,2 --m 0 --impedance 2 "
                         "--length 1000 --format csv")
        self.assertEqual(done.stderr.count("too great"), 1)
        row = self.rows("transmission --model uniform --mach 0 --omega 2 --m 0 --impedance 2 "
                        "--length 1000")[0]
        self.assert_same([float(row[LOSS])], [2000])
        self.assertEqual(float(row["error"]), math.inf)

    def test_growing_waves_are_reported(self):
        line = ("transmission --omega 2.5 --m 0 --mach 0.5 --delta 0.01 --reynolds 1e6 "
                "--impedance 0.3-0.2i --length 0.8 --direction downstream")
        for option, fate in (("damp", "damped"), ("keep", "kept")):
            result = self.document(f"{line} --instability {option}")
            row = result["rows"][0]
            self.assertEqual(row["growing"], fate)
            self.assertGreater(row["growth_db"], 0)
            self.assertEqual(row["loop_gain"] >= 1, "whistle" in " ".join(result["warnings"]))


class Segments(FiniteTest):
    def test_cells_are_what_the_options_take(self):
        (self.folder / "parts").mkdir()
        self.write("parts/z.csv", "omega,re,im\n1,2,-1\n2,2,-1\n3,2,-1\n")
        self.write("parts/s.csv", 'length,impedance,liner\n0.25,2-1i,\n0.5,,z.csv\n'
                                  '0.25,,"msd:2,0,2"\n1,hard,\n1,,hard\n')
        line = "--model uniform --mach 0 --omega 2 --m 0"
        self.assert_same(self.losses(f"{line} --segments parts/s.csv"),
                         self.losses(f"{line} {LINER}"), 1e-4)
        for command in ("transmission", "sweep --of transmission --gamma 1.3,1.4"):
            self.refuses(f"{command} {line} --segments parts/s.csv --output parts/z.csv",
                         "overwrite")

    def test_units_and_parts_in_headers(self):
        line = f"--model uniform --mach 0 --radius 0.1 --frequency 500 {AIR} --m 0"
        expected = self.losses(f"{line} --impedance 2-1i --length 0.15")
        for text in (f"Length [mm];Impedance [Pa s/m]\n150;{2 * RHO_C}-{RHO_C}i\n",
                     "name,length (cm),resistance,reactance\nfront,15,2,-1\ngap,5,inf,0\n",
                     f"length,|Z|,phase [rad]\n0.15,{abs(2 - 1j)},{cmath.phase(2 - 1j)}\n"):
            self.write("s.csv", text)
            self.assert_same(self.losses(f"{line} --segments s.csv"), expected, 1e-4)
        field = (f"field {line} --impedance hard --length 1 --x 0 --direction downstream "
                 "--source p.csv")
        for text in ("order,SPL [dB],phase [deg]\n0,100,90\n", f"order,p_re,p_im\n0,0,{8 ** .5}\n"):
            self.write("p.csv", text)
            self.assert_close(number(self.row(field), "p"), 8 ** 0.5 * 1j, 1e-4)


class Field(FiniteTest):
    def test_far_from_the_liner_it_is_the_matrix(self):
        line = f"{STILL} --omega 2 --m 0 --direction downstream"
        s = matrix(self.rows(f"scattering {line}"))
        on, back = (s["downstream", "0", way, "0"] for way in ("downstream", "upstream"))
        rows = self.rows(f"field {line} --x -6,7 --points 3")
        self.assertEqual(column(rows, "r"), [0, 0, 0.5, 0.5, 1, 1])
        self.assert_same([number(row, "p") for row in rows],
                         [cmath.exp(12j) + back * cmath.exp(-12j), on * cmath.exp(-12j)] * 3, 1e-4)

    def test_the_default_is_the_wall_and_levels_are_re_20_micropascals(self):
        line = (f"field --radius 0.1 --frequency 500 {AIR} --m 0 --model uniform --mach 0 "
                "--impedance hard --length 0.2 --direction upstream")
        rows = self.rows(line)
        self.assertEqual(set(column(rows, "r")), {0.1})
        self.assertTrue(-0.05 < float(rows[0]["x"]) < 0 and 0.2 < float(rows[-1]["x"]) < 0.25)
        self.assert_same(column(rows, "spl_db"), [90.969] * len(rows), 1e-3)
        self.assert_close(abs(number(self.row(f"{line} --x 0.1 --normalise power"), "p")),
                          math.sqrt(2 * RHO_C / (math.pi * 0.01)), 1e-4)

    def test_no_default_point_lies_between_equal_segments(self):
        self.write("eight.csv", "length,impedance\n" + "1,1\n1,2\n" * 4)
        rows = self.rows("field --model myers --mach 0.3 --omega 4.5 --m 0 --segments eight.csv")
        self.assertGreater(min(abs(x - round(x)) for x in column(rows, "x")), 0.01)

    def test_a_silent_mode_cannot_overflow(self):
        rows = self.rows("field --omega 4 --m 0 --mach 0.01 --delta 0.1 --reynolds 100 "
                         f"{LINER} --x -1000 --direction downstream")
        self.assertTrue(math.isfinite(float(rows[0]["spl_db"])))

    @unittest.skipUnless(shutil.which("gnuplot"), "there is no gnuplot")
    def test_plots(self):
        for line, words in (("transmission --omega 1:3:3", "transmission loss"),
                            ("field --omega 2", "along the duct"),
                            ("field --omega 2 --points 5", "across the duct")):
            self.call(f"{line} {STILL} --plot p.svg")
            self.assertIn(words, self.read("p.svg"))


class Sweep(FiniteTest):
    def test_it_agrees_with_single_runs_on_any_threads(self):
        line = f"sweep --of transmission {FLOW} --m all --impedance 2-1i,1 --omega 2,3"
        rows = self.rows(f"{line} --length 1,2")
        self.assertEqual(rows, self.rows(f"{line} --length 1,2 --threads 2"))
        self.assertNotIn("omega_in", rows[0])
        self.assertEqual(column(rows[-2:], LOSS),
                         self.losses(f"{FLOW} --m all --impedance 1 --omega 3 --length 2"))

    def test_a_kept_plan_warns_like_a_new_one(self):
        rows = self.rows("sweep --of scattering --model myers --omega 2 --m 0,9 --mach 0.3 "
                         "--delta 0.1 --impedance 2-1i --length 1,2 --tolerance 1e-3")
        self.assertEqual([row["status"] for row in rows], ["ok"] * 10)
        self.assertEqual(len({row["message"] for row in rows[:8]}), 1)
        self.assertIn("myers", rows[0]["message"])
        self.assertIn("cuts on", rows[-1]["message"])

    def test_resume_with_segments(self):
        self.write("z.csv", "omega,re,im\n1,2,-1\n2,2,0\n3,2,1\n")
        self.write("a.csv", "length,liner\n1,z.csv\n0.5,hard\n")
        self.write("b.csv", "length,impedance\n1,2\n")
        self.write("cases.csv", "omega,segments\n2,a.csv\n2,b.csv\n2.5,a.csv\n")
        line = ("sweep --of transmission --model uniform --mach 0 --m 0 --cases cases.csv "
                "--output out.csv --resume")
        self.call(line)
        whole = self.read("out.csv")
        losses = column(read_csv(whole), LOSS)
        self.assert_same(losses[:2], losses[2:4], 1e-4)
        self.write("out.csv", whole[:-300])
        self.assertIn("resuming", self.call(line).stderr)
        self.assertEqual(self.read("out.csv"), whole)
        self.write("z.csv", "omega,re,im\n1,3,-1\n2,3,0\n3,3,1\n")
        self.refuses(line, "not of this sweep")


class BadInput(FiniteTest):
    def test_options(self):
        for command in ("transmission", "scattering", "field"):
            self.refuses(f"{command} {PLANE}", "--length", "--segments")
            for length in ("0", "-1", "inf", "nan", "1001"):
                self.refuses(f"{command} {PLANE} --length {length}", "--length")
        for options, word in (("--omega 2,-1", "positive"), ("--omega 2+1i", "real"),
                              ("--omega 2,1e5", "400"), ("--omega 2 --m 0,0.5", "whole"),
                              ("--omega 1e4 --m all", "limit"), ("--omega 2 --width 1", "channel"),
                              ("--omega 2,3 --tolerance 1e-9", "tolerance"),
                              ("--omega 2 --geometry channel --m all", "--width"),
                              ("--omega 2 --geometry channel --width 0", "positive"),
                              ("--omega 2 --geometry channel --width 1 --m 1", "--m"),
                              ("--omega 2 --segments s.csv", "together"),
                              ("--omega 2 --source equal", "equal")):
            self.refuses(f"transmission {STILL} {options}", word)
        self.refuses(f"transmission {PLANE} {LINER} --model lnse,meyers", "did you mean myers")
        self.refuses(f"scattering {PLANE} {LINER} --cut-off 101", "100")
        for options in ("--points 1001", "--radii 1.1", "--x 2000", "--x 0:1:1e6 --points 2"):
            self.refuses(f"field {PLANE} {LINER} {options}")

    def test_files_of_segments(self):
        for text, word in (("", "s.csv"), ("length,impedance\n", "s.csv"),
                           ("length,impedance\n1,2\n0,2\n", "line 3"),
                           ("length,impedance\n1,2\n-1,2\n", "line 3"),
                           ("length,impedance\n1,2\ninf,2\n1,2\n", "line 3"),
                           ("length,impedance\n1,2\n1,\n", "hard"),
                           ("length,impedance\n1,2\n1,soft\n", "soft"),
                           ("length,liner\n1,absent.csv\n", "absent.csv"),
                           ("length,impedance,liner\n1,2,hard\n", "both"),
                           ("length,impedance,inner_impedance\n1,2,2\n", "inner wall"),
                           ("length,impedance,iner_impedance\n1,2,2\n", "column"),
                           ("length,impedance\n600,2\n600,2\n", "limit"),
                           ("length,impedance\n" + "0.1,2\n" * 1001, "1000")):
            self.write("s.csv", text)
            self.refuses(f"transmission {PLANE} --segments s.csv", word)

    def test_files_of_sources(self):
        for text, word in (("", "p.csv"), ("order,power\n0,0\n", "silent"),
                           ("order,power\n0,1\n0,2\n", "same mode"),
                           ("order,power\n0.5,1\n", "whole"), ("order,power\n0,-1\n", "power"),
                           ("order,power,frequency\n0,1,2\n", "column"),
                           ("m,order,power\n3,0,1\n", "m = 0")):
            self.write("p.csv", text)
            self.refuses(f"transmission {PLANE} {LINER} --source p.csv", word)
