"""Reference values of modes, impedances, shapes, maps and tracks, through the command line."""
import cmath
import math

from program import CASE, FLOW, ProgramTest, case_of, number, reference, typed


class Impedances(ProgramTest):
    def test_wall_impedance(self):
        for row in reference("wall_impedance.csv"):
            found = self.row(f"impedance --model {row['model']} {case_of(row)} "
                             f"--k {typed(number(row, 'k'))}")
            self.assert_close(number(found, "z"), number(row, "z"), 1e-8)
            self.assert_close(number(found, "admittance"), 1 / number(row, "z"), 1e-8)
            self.assertLessEqual(float(found["error"]), 1e-8)

    def test_finite_differences_agree(self):
        found = self.row("impedance --method fd --tolerance 1e-6 --omega 31 --k 15+5i --m 12 "
                         "--mach 0.5 --delta 7e-3 --reynolds 1e6")
        self.assert_close(number(found, "z"), -1.02590157503 - 0.254804786789j, 1e-7)

    def test_a_result_short_of_its_tolerance_is_printed_and_says_so(self):
        done = self.call("impedance --method fd --fd-points 100 --omega 31 --k 15+5i --m 12 "
                         "--mach 0.5 --delta 7e-3 --reynolds 1e6", 1)
        self.assertIn("z_re", done.stdout)
        self.assertIn("tolerance", done.stderr)

    def test_effective_impedance(self):
        for row in reference("zeff.csv"):
            found = self.row(f"zeff --model {row['model']} {case_of(row)} "
                             f"--k={typed(number(row, 'k'))} --impedance {typed(number(row, 'z'))}")
            self.assert_close(number(found, "zeff"), number(row, "zeff"), 1e-8)

    def test_a_hard_wall_stays_hard_under_myers(self):
        line = "zeff --model myers --omega 10 --k 1 --m 0 --mach 0.5 --impedance hard"
        self.assertEqual(float(self.row(line)["zeff_re"]), math.inf)
        self.assertEqual(self.document(line)["rows"][0]["zeff_re"], "inf")

    def test_an_inviscid_gas_gives_the_euler_equations(self):
        line = "impedance --omega 31 --k 15+5i --m 12 --mach 0.5 --delta 7e-3"
        for option in ("--viscosity none", "--reynolds inf"):
            self.assert_close(number(self.row(f"{line} {option}"), "z"),
                              -1.01951031505 - 0.261986337993j, 1e-8)


class Modes(ProgramTest):
    def test_spectra(self):
        spectra = reference("spectra.csv")
        for case in reference("spectra_cases.csv"):
            if case["case"] not in ("table1", "hard-wall", "sutherland", "annulus", "channel"):
                continue
            line = (f"modes {case_of(case)} --geometry {case['geometry']} --hub {case['hub']} "
                    f"--viscosity {case['viscosity']} --impedance {case['impedance']} "
                    f"--inner-impedance {case['inner_impedance'] or 'hard'} --box {case['box']}")
            listed = [row for row in spectra if row["case"] == case["case"]]
            for model in sorted({row["model"] for row in listed}):
                with self.subTest(case=case["case"], model=model):
                    expected = [number(row, "k") for row in listed if row["model"] == model]
                    found = [number(row, "k") for row in self.rows(f"{line} --model {model}")]
                    self.assertEqual(len(found), len(expected))
                    for k in expected:
                        self.assert_close(min(found, key=lambda other: abs(other - k)), k, 1e-7)

    def test_the_least_attenuated_modes_need_no_box(self):
        down, up = self.rows(f"modes {CASE} --first 1")
        self.assertEqual((down["direction"], up["direction"]), ("downstream", "upstream"))
        self.assertEqual(down["kind"], "cut-on")
        self.assert_close(number(up, "k"), -18.6182236494 + 0.156535381903j, 1e-7)
        for row in (down, up):
            self.assert_close(float(row["attenuation_db"]),
                              20 / math.log(10) * abs(float(row["k_im"])), 1e-12)

    def test_kinds(self):
        row = self.row(f"modes {CASE} --kinds surface --box -20:60:-8:3")
        self.assert_close(number(row, "k"), 45.4 - 5.7j, 1e-3)
        self.refuses(f"modes {CASE} --kinds cuton", "did you mean cut-on")

    def test_derivatives_match_differences(self):
        line = f"modes --model hf {FLOW} --guess 5.9-0.5i --tolerance 1e-12"
        mode = self.row(f"{line} --omega 10 --impedance 1.6+0.2i")
        by_z = self.row(f"{line} --omega 10 --impedance 1.600001+0.2i")
        by_omega = self.row(f"{line} --omega 10.000001 --impedance 1.6+0.2i")
        k = number(mode, "k")
        self.assert_close(number(mode, "dk_dz"), (number(by_z, "k") - k) / 1e-6, 1e-4)
        self.assert_close(number(mode, "group_velocity"), 1e-6 / (number(by_omega, "k") - k), 1e-4)

    def test_a_search_reports_its_count_and_what_it_left_out(self):
        document = self.document(f"modes {CASE} --box -10:40:-20:5")
        self.assertEqual(document["summary"]["counted"], len(document["rows"]))
        self.assertEqual(document["summary"]["region"], "-10:40:-20:5")
        self.assertIn("not searched", self.call(f"modes {CASE} --box -10:40:-20:5").stderr)

    def test_what_is_left_out_is_said_once_with_corners_on_request(self):
        remarks = self.call(f"modes {CASE} --first 1").stderr.splitlines()
        self.assertEqual(len(remarks), 1, remarks)
        self.assertRegex(remarks[0], r"note: .* \d+ pieces .*convected waves.*further cut-off")
        pieces = self.document(f"modes {CASE}")["left_out"]
        self.assertIn(f" {len(pieces)} pieces", remarks[0])
        wide = self.call(f"modes {CASE} --wide")
        self.assertEqual(wide.stderr.count("with corners"), len(pieces))

    def test_only_printed_modes_are_warned_of(self):
        line = ("--model hf --radius 1 --temperature 288 --pressure 101325 --frequency 1100 --m 8 "
                "--delta 0.005 --first 1")
        case = f"{line} --mach 0.25 --impedance 1.8-1.5i"
        found = self.document(f"modes {case}")
        self.assertEqual([row["outside_validity"] for row in found["rows"]], [None, "k_delta"])
        self.assertIn(f"spurious: k = {found['rows'][1]['k_re']:g}", " ".join(found["warnings"]))
        self.assertEqual(self.document(f"modes {case} --kinds cut-on,cut-off")["warnings"], [])
        sweep = f"sweep {line} --mach 0.25,0.3 --impedance 1.8-1.5i"
        for row in self.rows(sweep):
            self.assertEqual(row["message"].startswith("this mode is outside"),
                             row["kind"] == "surface")
        self.assertEqual(self.call(sweep).stdout.count("this mode is outside"), 2)
        self.write("z.csv", "f [Hz],re,im\n1000,1.8,-1.5\n1200,1.8,-1.5\n")
        warnings = self.call(f"modes {line} --mach 0.25 --liner z.csv").stderr
        self.assertIn("held constant", warnings)
        self.assertNotIn("not causal", warnings)

    def test_a_value_just_past_its_limit_is_told_from_it(self):
        done = self.call("zeff --model resolved --omega 10 --m 0 --k -50.02 --mach 0.5 "
                         "--delta 5e-3 --reynolds 1e5 --impedance 2")
        self.assertIn("k delta is 0.2501 at k = -50.02", done.stderr)

    def test_a_spent_budget_is_incomplete(self):
        done = self.call(f"modes {CASE} --box -40:15:-30:30 --budget 20", 1)
        self.assertIn("budget", done.stderr)

    def test_compare_gives_the_papers_tables(self):
        table = reference("paper_tables.csv")
        for lnse in (row for row in table if row["model"] == "lnse"):
            rows = self.rows(f"compare {case_of(lnse)} --liner msd:1.6,0.08,6 --models myers,hf,od "
                             f"--guess {typed(number(lnse, 'printed'))}")
            self.assertEqual([row["model"] for row in rows], ["lnse", "myers", "hf", "od"])
            for row, expected in zip(rows, table[table.index(lnse):]):
                self.assert_close(number(row, "k"), number(expected, "k"), 1e-7)

    def test_compare_gives_both_measures_of_error(self):
        rows = self.rows(f"compare {CASE} --box -20:7:-1:1 --model myers")
        myers = next(row for row in rows if row["model"] == "myers"
                     and abs(number(row, "k") + 18.63) < 0.2)
        self.assertAlmostEqual(float(myers["decibel_ratio"]), -1.8948, 3)
        self.assertAlmostEqual(float(myers["attenuation_error_db"]), 8.6859 * -0.030678, 4)
        # Both figures follow from the converged wavenumbers of the paper's first table.
        exact = {row["model"]: float(row["k_im"]) for row in reference("paper_tables.csv")
                 if abs(number(row, "k") + 18.63) < 0.2}
        self.assertAlmostEqual(float(myers["decibel_ratio"]),
                               20 * math.log10(exact["myers"] / exact["lnse"]), 4)
        self.assertAlmostEqual(float(myers["attenuation_error_db"]),
                               20 / math.log(10) * (exact["myers"] - exact["lnse"]), 5)

    def test_track_arrives_at_the_reference_modes(self):
        rows = self.rows(f"track --vary omega --to 5 --steps 5 --omega 10 {FLOW} "
                         "--liner msd:1.6,0.08,6 --guess -18.6+0.15i")
        self.assertEqual([float(row["omega_re"]) for row in rows], [10, 9, 8, 7, 6, 5])
        self.assert_close(number(rows[-1], "k"), -6.40552799645 + 2.19984315319j, 1e-7)
        last = self.rows("track --vary reynolds --to inf --omega 5 --m 0 --mach 0.5 --delta 2e-3 "
                         "--reynolds 1.35e6 --liner msd:3,0.15,1.15 --guess 38")[-1]
        self.assertEqual((last["reynolds"], last["fate"]), ("inf", "arrived"))
        self.assert_close(number(last, "k"), 70.56128377 + 31.74730127j, 1e-7)

    def test_track_reaches_a_hard_wall(self):
        last = self.rows("track --vary impedance --to hard --model myers --omega 1 --m 0 "
                         "--mach 0.25 --impedance 20 --guess 0.8")[-1]
        self.assert_close(number(last, "k"), 0.8, 1e-8)


class Shapes(ProgramTest):
    def test_the_wall_values_give_the_impedance(self):
        rows = self.rows(f"shape {CASE} --guess 5.9-0.5i --points 11")
        self.assertEqual([float(rows[i]["r"]) for i in (0, 10)], [0, 1])
        self.assert_close(number(rows[-1], "p") / number(rows[-1], "v"), 1.6 + 0.2j, 1e-6)
        self.assertLess(abs(number(rows[-1], "u")), 1e-9)

    def test_a_uniform_channel_has_cosines(self):
        rows = self.rows("shape --model uniform --geometry channel --omega 5 --k 3 --mach 0 "
                         "--fields p --radii 0:1:5")
        self.assertEqual(list(rows[0]), ["r", "p_re", "p_im"])
        for row in rows:
            self.assert_close(number(row, "p"), math.cos(4 * float(row["r"])) / math.cos(4), 1e-10)


class Maps(ProgramTest):
    def test_the_papers_medians(self):
        thin = "--m 12 --mach 0.5 --delta 2e-3 --reynolds 1e5"
        slow = "--omega 5+0.05i --m 7 --delta 2e-3 --reynolds 5e6"
        for case, viscous, shear in ((f"--omega 7+0.07i {thin}", 0.50, 1.25),
                                     (f"--omega 56+0.56i {thin}", 0.055, 0.267),
                                     (f"{slow} --mach 0.1", 0.023, None),
                                     (f"{slow} --mach 0.5", 0.132, None)):
            found = self.row(f"map --quantity {'errors' if shear else 'viscous-error'} {case} "
                             "--box -100:100:-100:100 --grid 24x24 --summary --threads 2")
            self.assert_close(float(found["median_viscous_error"]), viscous, 0.15)
            if shear:
                self.assert_close(float(found["median_shear_error"]), shear, 0.15)

    def test_the_grid_includes_its_edges(self):
        rows = self.rows("map --omega 31 --m 12 --mach 0.5 --delta 7e-3 --reynolds 1e6 "
                         "--box 5:15:-5:5 --grid 3x2")
        self.assertEqual([number(row, "k") for row in rows],
                         [5 - 5j, 10 - 5j, 15 - 5j, 5 + 5j, 10 + 5j, 15 + 5j])
        self.assert_close(number(rows[-1], "z"), -1.02590157503 - 0.254804786789j, 1e-8)

    def test_the_ratio_under_myers(self):
        for row in self.rows("map --quantity zeff-ratio --model myers --omega 10 --m 0 --mach 0.5 "
                             "--impedance 2-1i --box -10:10:-10:10 --grid 4x4"):
            self.assert_close(cmath.rect(float(row["ratio_abs"]), float(row["ratio_arg"])),
                              10 / (10 - 0.5 * number(row, "k")), 1e-12)
