"""`educe --length`: the fit of a finite liner."""
import shutil

from program import AIR, RHO_C, TRAPPING_PROGRAM, ProgramTest, number, read_csv

RIG = f"--geometry channel --height 0.05 {AIR} --mach 0.25 --model myers --length 0.4"
Z = 1.2 - 0.9j


class FiniteLiner(ProgramTest):
    def listen(self, options="--impedance 1.2-0.9i --frequency 1500,800 --radii 0"):
        self.call(f"field {RIG} {options} --x=-0.2:0.6:9 --output p.csv")

    def test_each_frequency_gives_a_row_that_is_a_liner(self):
        self.listen()
        plot = "--plot fit.svg" if shutil.which("gnuplot") else ""
        self.call(f"educe {RIG} --pressures p.csv --threads 2 --output z.csv {plot}",
                  program=TRAPPING_PROGRAM)
        rows = read_csv(self.read("z.csv"))
        self.assertEqual([row["frequency"] for row in rows], ["800", "1500"])
        for row in rows:
            self.assert_close(number(row, "z"), Z, 1e-6)
            self.assertEqual(row["rival_re"], "")
        losses = [float(self.row(f"transmission {RIG} {liner} --frequency 800 --direction upstream")
                        ["transmission_loss_db"])
                  for liner in ("--liner z.csv", "--impedance 1.2-0.9i")]
        self.assert_close(*losses, 1e-5)

    def test_units_convention_and_a_known_liner(self):
        case = "--convention minus --impedance-unit rayl --frequency 900 --impedance 800+100i"
        self.listen(f"{case} --inner-impedance 500+300i --radii 0,0.05")
        row = self.row(f"educe {RIG} {case} --wall inner --pressures p.csv")
        self.assert_close(number(row, "z") / RHO_C, (500 + 300j) / RHO_C, 1e-6)
        self.assertEqual(row["z_unit_rayl"], "1")

    def test_the_wall_of_the_microphones(self):
        self.listen("--impedance 1.2-0.9i --frequency 800 --radii 0.05 --direction upstream")
        lines = [f"{row['x']},{row['p_re']},{row['p_im']}" for row in read_csv(self.read("p.csv"))]
        self.write("bare.csv", "\n".join(["x,p_re,p_im"] + lines))
        self.write("named.csv", "\n".join(["wall,x,p_re,p_im"] + ["lined," + x for x in lines]))
        self.write("few.csv", "\n".join(["x,p_re,p_im"] + lines[:4]))
        educe = f"educe {RIG} --frequency 800 --pressures"
        for rest in ("bare.csv --microphone-wall outer", "named.csv"):
            self.assert_close(number(self.row(f"{educe} {rest}"), "z"), Z, 1e-6)
        self.assertIn("across from the liner", self.call(f"{educe} bare.csv").stderr)
        self.refuses(f"educe {RIG} --frequency 4000 --pressures few.csv", "at least 5")
        self.refuses(f"{educe} bare.csv --impedance 2", "is to be educed")

    def test_a_matrix_in_either_layout(self):
        self.call(f"scattering {RIG} --impedance 1.2-0.9i --frequency 800 --output s.csv")
        self.assert_close(number(self.row(f"educe {RIG} --scattering s.csv"), "z"), Z, 1e-6)
        self.write("row.csv", "length,impedance\n0.1,hard\n0.4,1.2-0.9i\n0.25,hard\n")
        rows = self.rows(f"scattering {RIG.partition('--length')[0]} --segments row.csv "
                         "--frequency 800")
        cells = ",".join(str(number(row, "s")) for row in rows)
        self.write("wide.csv", f"f [kHz],Tplus,Rplus,Rminus,Tminus\n0.8,{cells}\n")
        row = self.row(f"educe {RIG} --scattering wide.csv --planes=-0.1,0.65")
        self.assert_close(number(row, "z"), Z, 1e-6)
        self.write("ports.csv", f"f,S11,S12,S21,S22\n800,{cells}\n")
        self.refuses(f"educe {RIG} --scattering ports.csv", "Rplus")
        self.write("half.csv", "f,Tplus_re,Tplus_im,Rplus_re\n800,0.1,0.2,0.3\n")
        self.refuses(f"educe {RIG} --scattering half.csv", "both parts")
