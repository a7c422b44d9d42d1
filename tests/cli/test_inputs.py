"""Units, conventions, profiles, liners and the files that hold them."""
import cmath
import math

from program import AIR, FLOW, RHO_C, SOUND_SPEED, ProgramTest, number, typed

MODE = 5.90423189069 - 0.480237754153j


class Units(ProgramTest):
    def test_si_gives_the_nondimensional_mode(self):
        line = (f"modes --radius 0.5 {AIR} --frequency {10 * SOUND_SPEED / math.pi} --m 2 "
                "--mach 0.5 --delta 2e-3 --reynolds 1e5 --guess 12-1i")
        for liner in ("1.6+0.2i", f"{typed((1.6 + 0.2j) * RHO_C)} --impedance-unit rayl"):
            found = self.document(f"{line} --impedance {liner}")
            self.assert_close(number(found["rows"][0], "k"), 2 * MODE, 1e-7)
            self.assert_close(found["rows"][0]["attenuation_db"], 17.3718 * -MODE.imag, 1e-5)
            self.assert_close(found["nondimensional"]["omega"], 10, 1e-12)
            self.assert_close(found["nondimensional"]["delta"], 4e-3, 1e-12)
        self.assertIn("omega = 10,", self.call(f"{line} --impedance 1.6+0.2i").stdout)

    def test_si_works_out_the_reynolds_and_mach_numbers(self):
        row = self.row(f"flow --radius 2 {AIR} --bulk-mach 0.2 --profile parabolic --summary")
        self.assert_close(float(row["reynolds"]), 2 * RHO_C / 1.7894e-5, 1e-4)
        self.assert_close(float(row["mach"]), 0.4, 1e-10)

    def test_the_other_convention_is_the_conjugate(self):
        row = self.row(f"modes --omega 10 {FLOW} --impedance 1.6-0.2i --convention minus "
                       "--guess 5.9+0.5i")
        self.assert_close(number(row, "k"), MODE.conjugate(), 1e-7)

    def test_defaults_of_the_physics_are_noted(self):
        line = "modes --model myers --radius 1 --frequency 100 --mach 0"
        notes = self.call(line).stderr
        for option in ("--temperature", "--pressure", "--m", "--impedance"):
            self.assertIn(f"note: no {option}", notes)
        self.assertNotIn("note", self.call(line + " --quiet").stderr)
        self.assertIn("kelvin", self.call(line + " --temperature 20").stderr)


class Profiles(ProgramTest):
    def velocities(self, options):
        return [float(row["velocity"]) for row in self.rows(f"flow --mach 0.5 {options}")]

    def test_formulas(self):
        for profile, expected in (("uniform", 1), ("parabolic", 0.36), ("power:7", 0.2 ** (1 / 7)),
                                  ("hyperbolic --delta 0.1", math.tanh(2)),
                                  ("parabolic --delta 0.4", 0.75)):
            velocity, = self.velocities(f"--profile {profile} --radii 0.8")
            self.assert_close(velocity, 0.5 * expected, 1e-6)

    def test_each_wall_has_its_own(self):
        inner, outer = self.velocities("--geometry annulus --hub 0.5 --delta 0.01 "
                                       "--inner-delta 0.005 --radii 0.51,0.99")
        self.assert_close(inner, 0.5 * math.tanh(2), 1e-9)
        self.assert_close(outer, 0.5 * math.tanh(1), 1e-9)

    def test_measures_of_thickness(self):
        row = self.row("flow --mach 0.5 --delta 0.01 --thickness-measure displacement --summary")
        self.assert_close(float(row["delta"]), 0.01 / math.log(2), 1e-8)

    def test_files_in_any_form_give_the_analytic_mode(self):
        ys = [0.004 * 30 * (i / 399) ** 2 for i in range(400)]
        table = [(y, math.tanh(y / 0.004), 2.5 + 0.104 / math.cosh(y / 0.004)) for y in ys]
        forms = (("y,u,T", lambda y, u, t: (y, u, t), ""),
                 ("Temperature (K),Radius [mm],U (m/s)",
                  lambda y, u, t: (t * 115, 250 * (1 - y), 170 * u), "--profile-scale 250"),
                 ("wall distance,velocity,T [°C]", lambda y, u, t: (y, u, 115 * t - 273.15), ""),
                 ("a,b,c", lambda y, u, t: (t, u, y), "--profile-columns 3,b,a"))
        for header, form, options in forms:
            self.write("p.csv", header + "\n" + "".join(
                ",".join(map(repr, form(*row))) + "\n" for row in table))
            row = self.row("modes --omega 10 --m 2 --mach 0.5 --reynolds 1e5 --impedance 1.6+0.2i "
                           f"--guess 5.9-0.5i --profile p.csv {options}")
            self.assert_close(number(row, "k"), MODE, 1e-5)

    def test_what_a_file_leaves_open_is_asked_for(self):
        body = "".join(f"{i},{1 - (i / 10) ** 2}\n" for i in range(11))
        self.write("p.csv", "r [mm],u\n" + body)
        self.refuses("flow --mach 0.5 --profile p.csv", "in mm", "--profile-scale")
        self.refuses(f"flow --mach 0.5 --profile p.csv --radius 0.02 {AIR}", "end at 10")
        self.refuses("flow --mach 0.5 --profile p.csv --profile-scale 10 --delta 0.1",
                     "--thickness-measure")
        velocity, = self.velocities(f"--profile p.csv --radius 0.01 {AIR} --radii 0.005")
        self.assert_close(velocity, 0.5 * 0.75 * SOUND_SPEED, 1e-3)
        self.write("p.csv", "a,b,c\n" + body.replace("\n", ",1\n"))
        self.refuses("flow --mach 0.5 --profile p.csv", "--profile-columns", "'a', 'b', 'c'")
        self.refuses("flow --mach 0.5 --profile p.csv --profile-columns a,z", 'no column "z"')


class Liners(ProgramTest):
    def test_formulas(self):
        for liner, expected in (("msd:3,0.15,1.15", 3 + 0.52j),
                                ("helmholtz:1,0.1,2,0.2,0.4", 1 + 0.5j - 2j / cmath.tan(1 - 0.2j)),
                                ("cotangent:2,0.1,0.2",
                                 -2j / cmath.tan(0.5 + (0.2 - 0.2j) * math.sqrt(5)))):
            self.assert_close(number(self.row(f"liner --liner {liner} --omega 5"), "z"),
                              expected, 1e-12)

    def test_a_perforate_takes_the_ducts_flow(self):
        line = f"liner --radius 0.1 {AIR} --frequency 1500 --liner perforate:0.04,0.001,0.001,0.06"
        self.refuses(line, "grazing flow")
        self.assert_close(number(self.row(f"{line} --mach 0.3 --delta 0.002"), "z"),
                          number(self.row(f"{line},0.3,{0.002 * math.log(2)}"), "z"), 1e-9)

    def test_files_in_any_form_give_the_same_impedance(self):
        table = [(f, complex(2, f / 1000 - 2)) for f in range(500, 2001, 250)]
        forms = (("Frequency [Hz];Re Z;Im Z", lambda f, z: f"{f};{z.real};{z.imag}", ""),
                 ("X,R,f (kHz)", lambda f, z: f"{z.imag},{z.real},{f / 1000}", ""),
                 ("f,Z [Pa s/m]", lambda f, z: f"{f},{typed(z * RHO_C)}", ""),
                 ("omega (rad/s),re,im", lambda f, z: f"{2 * math.pi * f},{z.real},{-z.imag}",
                  "--liner-convention minus"),
                 ("# no header", lambda f, z: f"{f} {z.real * RHO_C} {z.imag * RHO_C}",
                  "--liner-unit rayl"),
                 ("a,b,c", lambda f, z: f"{z.imag},{f},{z.real}", "--liner-columns b,3,a"))
        for header, form, options in forms:
            self.write("z.csv", "\n".join([header] + [form(*row) for row in table]))
            row = self.row(f"liner --radius 1 {AIR} --frequency 1100 --liner z.csv {options}")
            self.assert_close(number(row, "z"), 2 - 0.9j, 1e-9)

    def test_what_a_file_leaves_open_is_asked_for(self):
        si = f"liner --radius 1 {AIR} --liner z.csv"
        for header, line, words in (("f_hz,re,im", "liner --liner z.csv", "SI units"),
                                    ("omega,re,im", si, "--frequency-unit"),
                                    ("f,abs_z,phase", si, "--phase-unit"),
                                    ("f,a,b", si, "--liner-columns"),
                                    ("f,re,im", si, "--liner-unit rayl"),
                                    ("f,re,im", f"{si} --liner-unit rayl --frequency 900", "900")):
            self.write("z.csv", f"{header}\n100,400,-90\n200,410,-20\n300,420,30\n400,430,60\n")
            self.refuses(line, words)

    def test_a_headers_unit_is_converted_or_refused(self):
        line = f"liner --radius 1 {AIR} --frequency 150 --liner z.csv"

        def write(unit, rayls=1.0, frequency="f [Hz]"):
            cells = f"{2 * RHO_C / rayls},{-RHO_C / rayls}"
            self.write("z.csv", f"{frequency},R {unit},X {unit}\n100,{cells}\n200,{cells}\n")

        for unit, rayls in (("(cgs rayl)", 10), ("[CGS-Rayls]", 10), ("[dyn s/cm³]", 10),
                            ("[g/(cm^2 s)]", 10), ("[kPa*s/m]", 1e3), ("[MRayl]", 1e6),
                            ("(Rayl)", 1), ("[N s/m^3]", 1), ("[kg m-2 s-1]", 1), ("[Pa-s/m]", 1)):
            write(unit, rayls)
            self.assert_close(number(self.row(line), "z"), 2 - 1j, 1e-9)
        write("(rayl)", 10)
        self.assert_close(number(self.row(f"{line} --liner-unit cgs-rayl"), "z"), 2 - 1j, 1e-9)
        write("(cgs rayl)", 10)
        self.assertIn("header has", self.call(f"{line} --liner-unit rayl").stderr)
        for unit in ("[Pa s/m^3]", "[Pa s/m³]", "[lbf s/ft3]", "normalised [rayl]"):
            write(unit)
            self.refuses(line, "--liner-unit")
        for frequency in ("f [MHz]", "f [rpm]", "angular frequency [1/s]"):
            write("[Pa s/m]", 1, frequency)
            self.refuses(line, "--frequency-unit")

    def test_a_profiles_units_are_converted_or_refused(self):
        line = f"flow --radius 1 {AIR} --mach 0.3 --profile u.csv --radii 1"
        cells = "\n0,0,140\n0.1,0.8,50\n0.3,1,32\n0.5,1,32\n"
        for unit, ratio in (("°F", 333.15 / 273.15), ("℃", 413.15 / 305.15)):
            self.write("u.csv", f"y [m],u,T [{unit}]{cells}")
            self.assert_close(float(self.row(line)["temperature"]), 288.15 * ratio, 1e-6)
        for unit in ("[µm]", "in ft"):
            self.write("u.csv", f"y {unit},u,T{cells}")
            self.refuses(f"{line} --profile-columns 1,2", "--profile-scale")

    def test_values_that_look_to_be_in_another_unit_are_doubted(self):
        line = f"zeff --model uniform --radius 1 {AIR} --frequency 1600 --m 0 --mach 0.4 --k 1"
        rayl = "--impedance-unit rayl"
        for options, words in (("--impedance 2 --delta 5", "--delta is in metres"),
                               ("--impedance 625-217i", "over rho c"),
                               ("--resistance 625 --reactance 0", "over rho c"),
                               ("--liner msd:625,0,0", "over rho c"),
                               (f"--impedance 1.5-0.5i {rayl}", "in Pa s/m"),
                               (f"--liner helmholtz:625,0,1,0.03,0 {rayl}", "in Pa s/m"),
                               ("--liner helmholtz:1.5,0,1,30,0", "depth is in metres"),
                               ("--liner perforate:0.04,1.2,0.001,0.06,0,0", "in metres")):
            self.assertIn(words, " ".join(self.document(f"{line} {options}")["warnings"]), options)
        for options in ("--impedance 1.5-0.5i --delta 0.005", f"--impedance 625-217i {rayl}",
                        f"--impedance hard {rayl}", "--impedance 1e9", "--impedance 1-80i",
                        "--liner helmholtz:1.5,0,1,0.03,0"):
            self.assertEqual(self.document(f"{line} {options}")["warnings"], [], options)
        self.refuses("modes --radius 1000 --frequency 1600 --mach 0.45 --delta 0.005", "in metres")
        self.refuses("modes --omega 10 --mach 0.5 --reynolds 1e5", "--delta", "wall-law")

    def test_a_fit_is_reported(self):
        self.write("z.csv", "omega,re,im\n" + "".join(
            f"{w},3,{0.15 * w - 1.15 / w}\n" for w in range(1, 20)))
        found = self.document("liner --liner z.csv --fit 8 --fit-tolerance 1e-9 --omega 5.5")
        self.assertLess(found["summary"]["fit_error"], 1e-9)
        self.assertEqual((found["summary"]["causal"], found["summary"]["passive"]), ("yes", "yes"))
        self.assert_close(number(found["rows"][0], "z_fit"), 3 + 0.825j - 1.15j / 5.5, 1e-8)


class Eduction(ProgramTest):
    PRESSURES = [cmath.exp(-0.1j * MODE * x) + 0.1 * cmath.exp((1.86j + 0.02) * x)
                 for x in range(12)]
    LINE = f"educe --omega 10 {FLOW}"

    def test_from_a_wavenumber(self):
        row = self.row(f"{self.LINE} --k {typed(MODE)}")
        self.assert_close(number(row, "z"), 1.6 + 0.2j, 1e-7)

    def test_from_a_row_for_each_microphone(self):
        for text in ("re,im\n" + "".join(f"{p.real},{p.imag}\n" for p in self.PRESSURES),
                     "p\n" + "".join(f"{typed(p)}\n" for p in self.PRESSURES)):
            self.write("p.csv", text)
            row = self.row(f"{self.LINE} --pressures p.csv --spacing 0.1")
            self.assert_close(number(row, "z"), 1.6 + 0.2j, 1e-6)
            self.assertEqual(row["waves"], "2")

    def test_from_a_row_for_each_measurement_of_which_one_is_dead(self):
        header = "omega," + ",".join(f"p{i}_re,p{i}_im" for i in range(12))
        cells = ",".join(f"{p.real},{p.imag}" for p in self.PRESSURES)
        self.write("p.csv", f"{header}\n9{',0' * 24}\n10,{cells}\n")
        line = f"educe {FLOW} --pressures p.csv --spacing 0.1"
        dead, live = self.rows(f"{line} --microphones p", 1)
        self.assertEqual(self.rows(line, 1), [dead, live])
        self.assertEqual((dead["z_re"], dead["line"]), ("", "2"))
        self.assert_close(number(live, "z"), 1.6 + 0.2j, 1e-6)
