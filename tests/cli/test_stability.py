"""Reference values of stability, through the command line."""
from program import AIR, ProgramTest, number, typed

LINER = "--m 0 --mach 0.5 --liner msd:3,0.15,1.15"
INTAKE = f"--radius 1 {AIR} --mach 0.45 --delta 0.005 --m 0 --liner helmholtz:1.5,0,1,0.03,0"


class Stability(ProgramTest):
    def test_temporal(self):
        line = f"temporal --k 40 {LINER} --delta 5e-3"
        first = self.rows(f"{line} --reynolds 1e6")[0]
        self.assert_close(number(first, "omega"), 5.5144505242 - 0.8123494333j, 1e-6)
        self.assert_close(float(first["growth_rate"]), 0.8123494333, 1e-6)
        mirrored = self.row(f"{line} --model lee --convention minus --guess 3.6+1.1i")
        self.assert_close(number(mirrored, "omega"), 3.6121269146 + 1.1505566268j, 1e-6)
        self.assert_close(float(mirrored["growth_rate"]), 1.1505566268, 1e-6)

    def test_growth(self):
        found = self.document(f"growth {LINER} --delta 5e-3 --reynolds 1e6 --k 40,60")
        summary = found["summary"]
        self.assertEqual(summary["verdict"], "unstable")
        self.assert_close(summary["max_growth_rate"], 0.89434224, 1e-6)
        self.assert_close(summary["k_at_max"], 53.970, 1e-4)
        self.assertTrue(summary["unstable_from"] < 40 < summary["unstable_to"])
        self.assert_close(found["rows"][0]["growth_rate"], 0.8123494333, 1e-6)

    def test_the_band_is_that_of_the_maximum(self):
        found = self.document(f"growth {INTAKE} --thickness-measure 99 --k 100")
        summary = found["summary"]
        self.assertEqual((summary["bands"], found["warnings"]), (2, []))
        self.assert_close(summary["unstable_from"], 41.917, 1e-4)
        self.assert_close(summary["unstable_to"], 186.37, 1e-4)
        # Finite differences, which share neither the mesh nor the scan, change sign there too.
        for edge, inward in ((41.917, 1), (186.37, -1)):
            line = f"temporal {INTAKE} --thickness-measure 99"
            for side in (-1, 1):
                k = edge * (1 + 1e-3 * side)
                guess = typed(number(self.rows(f"{line} --k {k} --kinds surface")[0], "frequency"))
                row = self.row(f"{line} --k {k} --guess {guess} --method fd --tolerance 1e-4")
                self.assertGreater(float(row["growth_rate"]) * side * inward, 0)

    def test_missing_rows_are_explained(self):
        found = self.document(f"growth {INTAKE} --model lee --k 10,15,20")
        self.assertEqual(found["rows"], [])
        self.assertIn("3 of the 3 wavenumbers", " ".join(found["warnings"]))

    def test_a_verdict_that_rests_on_long_waves_says_so(self):
        found = self.document(f"growth {INTAKE} --profile wall-law --summary")
        self.assertEqual(found["rows"][0]["verdict"], "unstable")
        self.assertIn("only long waves against the flow", " ".join(found["warnings"]))

    def test_myers_is_ill_posed(self):
        summary = self.document(f"growth {LINER} --model myers")["summary"]
        self.assertEqual((summary["verdict"], summary["max_growth_rate"]), ("ill-posed", None))

    def test_briggs_bers(self):
        row = self.row(f"briggs-bers --model lee --omega 5 {LINER} --delta 2e-3 --guess 70+32i")
        self.assert_close(number(row, "k"), 70.56128377 + 31.74730127j, 1e-6)
        self.assertEqual((row["direction"], row["verdict"]), ("downstream", "convective"))

    def test_neutral(self):
        row = self.row(f"neutral {LINER} --delta 5e-3 --between 2e5:6e5")
        self.assert_close(float(row["reynolds"]), 3.66142e5, 1e-4)
        self.assertEqual((row["below"], row["above"]), ("stable", "unstable"))
        row = self.row(f"neutral --omega 5 {LINER} --delta 2e-3 --between 1e6:2e6")
        self.assert_close(float(row["reynolds"]), 1.349305e6, 1e-4)

    def test_pinch(self):
        row = self.rows(f"pinch {LINER} --delta 5e-4 --reynolds 1e9")[0]
        self.assert_close(number(row, "omega"), 7.1707604 - 0.4228394j, 1e-6)
        self.assert_close(number(row, "k"), 36.6315 + 147.3641j, 1e-6)
        self.assertEqual(row["verdict"], "absolute")

    def test_the_map_has_both_boundaries(self):
        row = self.row(f"stability-map {LINER} --delta 5e-4 --between 1e8:1e9")
        self.assertEqual(row["reynolds_neutral"], "0")
        self.assertTrue(1e8 < float(row["reynolds_absolute"]) < 1e9)

    def test_a_table_must_be_fitted(self):
        self.write("z.csv", "omega,re,im\n" + "".join(
            f"{w},3,{0.15 * w - 1.15 / w}\n" for w in range(1, 40)))
        line = "temporal --k 40 --m 0 --mach 0.5 --delta 5e-3 --reynolds 1e6 --liner z.csv"
        self.refuses(line, "--fit")
        row = self.row(f"{line} --fit 8 --fit-tolerance 1e-9 --guess 5.5-0.8i")
        self.assert_close(number(row, "omega"), 5.5144505242 - 0.8123494333j, 1e-6)
