"""Files as other people wrote them."""
from program import AIR, RHO_C, ProgramTest, number, outside_data

OUTSIDE = outside_data()


class OutsideFiles(ProgramTest):
    def test_each_profile_gives_modes(self):
        for options in ("PIPE_Re550_MEAN.dat", "stanton1911_pipe_series3.csv --profile-scale 2.465",
                        "trettel_M0.7R400_profiles.csv --geometry channel --profile-scale 2"):
            row = self.row("modes --omega 1 --m 0 --bulk-mach 0.2 --reynolds 1e5 --impedance hard "
                           f"--guess 0.8 --profile {OUTSIDE}/{options}")
            self.assert_close(number(row, "k"), 1 / 1.2, 0.03)

    def test_each_liner_gives_its_own_values(self):
        line = f"zeff --model myers --radius 0.1 {AIR} --mach 0 --m 0 --k 1 --liner {OUTSIDE}"
        row = self.row(f"{line}/nasa_gfit_noflow_130db_kt.csv --frequency 1000")
        self.assert_close(number(row, "zeff"), 0.170 - 1.534j, 1e-12)
        row = self.row(f"{line}/openpulse_specific_impedance_table.dat --frequency 101 "
                       "--liner-unit rayl")
        self.assert_close(number(row, "zeff"), 413.25 / RHO_C, 1e-12)

    def test_the_microphones_give_an_impedance_for_each_case(self):
        rows = self.rows("educe --model myers --geometry channel --height 0.02 --bulk-mach 0.25 "
                         "--temperature 295.15 --pressure 101325 --frequency 1000 --spacing 0.055 "
                         f"--pressures {OUTSIDE}/kth_liner_M025.csv --microphones liner")
        self.assertEqual(len(rows), 4)
        self.assert_close(number(rows[0], "z"), number(rows[1], "z"), 0.05)
