"""What an engineer meets with default options."""
from program import AIR, ProgramTest, number, reference

TUBE = "--radius 0.0145 --frequency 500 --m 0 --mach 0 --temperature 293 --pressure 101325"
INTAKE = f"--radius 0.3 --frequency 800 --m 1 --mach 0.3 --impedance 2-1i {AIR} --delta 0.01"


class Everyday(ProgramTest):
    def test_a_duct_with_no_growing_mode_is_quiet(self):
        for row in [reference("everyday.csv")[index] for index in (1, 20, 29)]:
            options = " ".join(f"--{name} {value}" for name, value in row.items()
                               if value and name != "duct")
            found = self.document(f"modes {options} {AIR}")
            self.assertGreater(min(mode["attenuation_db"] for mode in found["rows"]), 0)
            self.assertEqual(found["warnings"], [])

    def test_the_surface_modes_of_two_like_walls_meet_the_tolerance(self):
        liner = "--profile wall-law --frequency 5110 --m 1 --mach 0.22 --delta 0.0102 "
        line = (f"modes --geometry annulus --radius 0.806 --hub 0.566 {liner} {AIR} "
                "--kinds surface --inner-impedance 1.35-2.77i --impedance")
        both = self.rows(f"{line} 1.35-2.77i")[:2]
        # So short a wave does not reach the other wall.
        inner = self.rows(f"{line} hard")[0]
        self.assertLess(min(abs(number(row, "k") / number(inner, "k") - 1) for row in both), 2e-8)

    def test_a_count_passes_close_to_the_critical_layer_of_a_thick_profile(self):
        found = self.rows("modes --radius 1.12 --frequency 4770 --m 16 --mach 0.53 --delta 0.0415 "
                          f"--thickness-measure 99 --impedance 0.727+1.19i {AIR} --budget 3000")
        self.assertGreater(len(found), 60)

    def test_still_air_needs_no_profile(self):
        plane = self.rows(f"modes {TUBE} --impedance hard")[0]
        self.assert_close(number(plane, "k"), 9.20098 - 0.04590j, 1e-6)
        for line in ("modes --impedance 2 --model od", "impedance --k 3",
                     "zeff --model hf --k 3 --impedance 2", "compare --impedance hard --guess 9"):
            self.assertEqual(self.rows(f"{line} {TUBE}"),
                             self.rows(f"{line} {TUBE} --profile uniform"), line)

    def test_a_flow_that_is_to_come_needs_one(self):
        self.refuses(f"track {TUBE} --impedance 2 --vary mach --to 0.3", "--delta")
        self.refuses(f"modes {TUBE} --impedance 2 --tau 0.1", "--delta")

    def test_a_power_law_gets_a_sublayer_and_a_note(self):
        line = f"modes {INTAKE} --profile power:7 --guess 11.3-0.5i"
        viscous = self.call(line).stderr
        self.assertRegex(viscous, "note: .*sublayer")
        self.assertNotIn("warning", viscous)
        self.assertNotIn("sublayer", self.call(f"{line} --model lee").stderr)
        self.assert_close(number(self.row(line), "k"),
                          number(self.row(line.replace("power:7", "wall-law")), "k"), 1e-2)
        line = f"transmission {INTAKE} --length 0.3 --order 0"
        for power, law in zip(self.rows(f"{line} --profile power:7"),
                              self.rows(f"{line} --profile wall-law")):
            self.assert_close(float(power["transmission_loss_db"]),
                              float(law["transmission_loss_db"]), 0.05)
