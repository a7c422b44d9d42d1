"""Tables as rigs and flow solvers write them: each is read rightly, or refused with the cause."""
import cmath
import math
import random

from program import ROOT, ProgramTest, number, typed

FILES = ROOT / "tests" / "data" / "files"
GAS = "--temperature 293 --pressure 101325"
SI = f"--radius 0.05 {GAS}"
RIG = f"educe --geometry channel --height 0.05 {GAS} --mach 0.25 --m 0 --model myers"
RHO_C = 101325 * math.sqrt(1.4 / (287.05 * 293))


def degrees(value):
    return math.degrees(cmath.phase(value))


def level(value, reference=1.0):
    return 20 * math.log10(abs(value) / reference)


class FileTest(ProgramTest):
    def table(self, header, rows):
        lines = [",".join(typed(cell) if isinstance(cell, complex) else str(cell) for cell in row)
                 for row in rows]
        self.write("t.csv", "\n".join(([header] if header else []) + lines) + "\n")

    def quiet_rows(self, line):
        found = self.document(line)
        self.assertEqual(found["warnings"], [], line)
        return found["rows"]

    def warns(self, line, words):
        found = self.document(line)
        self.assertIn(words, " ".join(found["warnings"]), line)
        return found["rows"]


class Liners(FileTest):
    LINE = f"liner {SI} --liner t.csv"
    TABLE = ((500, 0.6 - 2.5j), (1000, 0.62 - 0.8j), (1500, 0.65 - 0.05j), (2000, 0.7 + 0.5j))

    def form(self, header, cells):
        self.table(header, [cells(f, z, 1 / z, (z - 1) / (z + 1)) for f, z in self.TABLE])

    def test_the_samples(self):
        for name in ("polar", "admittance", "0hz-inf"):
            first = self.rows(f"liner {SI} --liner {FILES}/liner-{name}.csv")[0]
            self.assertEqual(first["frequency"], "500")
            self.assert_close(number(first, "z"), 0.6 - 2.5j, 1e-3)
        self.warns(f"liner {SI} --liner {FILES}/liner-0hz-inf.csv", "skipped 1 of 4 rows")
        self.refuses(f"liner {SI} --liner {FILES}/liner-h12.csv", "transfer function")

    def test_each_form_gives_the_same_impedance(self):
        def polar(f, z, y, r):
            return f, abs(z), degrees(z)

        def admittance(f, z, y, r):
            return f, y.real, y.imag

        def parts(f, z, y, r):
            return f, z.real, z.imag

        forms = [(header, polar, "") for header in (
            "f_Hz,Z_mag,Z_phase_deg", "Freq (Hz),abs(Z),arg(Z) (°)", "f,Z,phase [degrees]",
            "FreqHz,Zabs,Zdeg", "f,Magnitude,Angle (deg)", "f,|Z|/ρc,φ [°]", "f,|ζ|,theta [deg]")]
        forms += [(header, admittance, "") for header in (
            "f,conductance,susceptance", "f,G,B", "f,Re(Y),Im(Y)", "f,Re(1/Z),Im(1/Z)",
            "f,Re(Z0/Z),Im(Z0/Z)", "f,Re(rho*c/z),Im(rho*c/z)",
            "f,beta_re,beta_im", "f,normalised admittance real,normalised admittance imag")]
        forms += [(header, parts, "") for header in (
            "f,R_130dB,X_130dB", "f,Z_130dB_re,Z_130dB_im", "f,Re Z [M=0.3],Im Z [M=0.3]",
            "f,θ,χ", "f,R (real),X (imag)", "f,ReZ,ImZ", "f,zreal,zimag", "f,R/Z0,X/Z0",
            "f,imp_re,imp_im", "f,Re(p/v),Im(p/v)", "f,R 94dB,X 94dB", "f,Z_minus_re,Z_minus_im",
            "f,Resistance SPL 130,Reactance SPL 130", "f,Re Z (inverse method),Im Z [adim]",
            "1/3 octave band (Hz),re,im", "Frequency [c/s],re,im", "f,Re Z 5% POA,Im Z 5% POA",
            "f,Re Z (N=1e5),Im Z (N=1e5)", "f,Z_5pct_re,Z_5pct_im", "f,Re Z PA12,Im Z PA12",
            "f,Re Z 10 percent open,Im Z 10 percent open", "f,Re Z (%POA=5),Im Z (%POA=5)",
            "f,Re Z POA[%]=5,Im Z POA[%]=5", "f,Re Z radiation corrected,Im Z radiation corrected",
            "f,Re Z over characteristic impedance,Im Z over characteristic impedance",
            "f,Re[Z] [-],Im[Z] [-]", "f,Real part,Imaginary part", "f,Re Z liner A,Im Z liner A")]
        forms += [
            ("phase [rad],f [kHz],|Z| [Pa s/m]",
             lambda f, z, y, r: (cmath.phase(z), f / 1e3, abs(z) * RHO_C), ""),
            ("f,Z [dB re 1 Pa s/m],phase [deg]",
             lambda f, z, y, r: (f, level(z * RHO_C), degrees(z)), ""),
            ("f,G [1/rayl],B [1/rayl]",
             lambda f, z, y, r: (f, y.real / RHO_C, y.imag / RHO_C), ""),
            ("f,|Y| (m Pa^-1 s^-1),phase (deg)",
             lambda f, z, y, r: (f, abs(y) / RHO_C, degrees(y)), ""),
            ("f,Y_re,Y_im", lambda f, z, y, r: (f, y.real / RHO_C, y.imag / RHO_C),
             "--liner-unit rayl"),
            ("f,Re(R),Im(R)", lambda f, z, y, r: (f, r.real, r.imag), ""),
            ("f,alpha,|R|,phase [deg]",
             lambda f, z, y, r: (f, 1 - abs(r) ** 2, abs(r), degrees(r)), ""),
            ("f,|R| [%],phase [deg]", lambda f, z, y, r: (f, 100 * abs(r), degrees(r)), ""),
            ("f,Re(R) (%),Im(R) (%)", lambda f, z, y, r: (f, 100 * r.real, 100 * r.imag), ""),
            ("f,R_re_pct,R_im_pct", lambda f, z, y, r: (f, 100 * r.real, 100 * r.imag), ""),
            ("f,Re(R) [%] M=0.3,Im(R) [%] M=0.3",
             lambda f, z, y, r: (f, 100 * r.real, 100 * r.imag), ""),
            ("f,Z (Pa)", lambda f, z, y, r: (f, z * RHO_C), ""),
            ("f,Z,unit", lambda f, z, y, r: (f, z * RHO_C / 10, "cgs rayl"), ""),
            ("f,Transfer impedance", lambda f, z, y, r: (f, z), "--liner-quantity impedance"),
            ("f,Z*", lambda f, z, y, r: (f, z.conjugate()), "--liner-convention minus"),
            ("f,Reflection coefficient", lambda f, z, y, r: (f, r), ""),
            ("f,R [dB],R [rad]", lambda f, z, y, r: (f, level(r), cmath.phase(r)), ""),
            ("f,Re(R),Im(R),Re(Z),Im(Z),std Re(Z)",
             lambda f, z, y, r: (f, r.real, r.imag, z.real, z.imag, 0.1), ""),
            ("f,|Z|,phase", polar, "--phase-unit deg"),
            ("f,|Z|,phase [deg]", polar, "--liner-columns 1,2,3"),
            ("", polar, "--liner-form abs-phase --phase-unit deg"),
            ("f,A_re,A_im", admittance, "--liner-quantity admittance"),
            ("x,y,z", parts, "--liner-columns x,y,z --frequency-unit hz")]
        for header, cells, options in forms:
            with self.subTest(header):
                self.form(header, cells)
                rows = self.quiet_rows(f"{self.LINE} {options}")
                self.assertEqual(len(rows), len(self.TABLE))
                for row, (f, z) in zip(rows, self.TABLE):
                    self.assert_close(row["frequency"], f, 1e-12)
                    self.assert_close(number(row, "z"), z, 1e-9)

    def test_what_is_not_certain_is_refused_by_its_cause(self):
        for header, words in (("f,|Z|,phase", "--phase-unit"), ("f,A_re,A_im", "--liner-quantity"),
                              ("f,Absorption coefficient,std", "absorption coefficient"),
                              ("f,|H12|,phase [deg]", "transfer function"),
                              ("f,S11_re,S11_im", "scattering matrix"),
                              ("f,Re(k),Im(k)", "wavenumber"), ("f,Re Z,Im k", "wavenumber"),
                              ("f,p_re [Pa],p_im [Pa]", "a pressure"),
                              ("f,|Z|,coherence", "--liner-columns"),
                              ("f,|R|^2,phase [deg]", "a function of"),
                              ("f,Re Z,-Im Z", "a function of"),
                              ("f,Re Z,Im(-Z)", "a function of"),
                              ("f,Re(Z**-1),Im(Z**-1)", "a function of"),
                              ("f/f0,re,im", "--frequency-unit"),
                              ("f,R,coherence", "no phase"),
                              ("f,Re Z [m/(Pa s)],Im Z [m/(Pa s)]", "--liner-unit"),
                              ("f,Re Z,minus Im Z", "a function of"),
                              ("f,Re Z,−Im Z", "a function of"),
                              ("f,Re(T),Im(T)", "--liner-quantity"),
                              ("f,Y_r,Y_im", "--liner-quantity"), ("f,k_r,k_im", "wavenumber"),
                              ("f,Re characteristic impedance,Im", "whole liner"),
                              ("f,Transfer impedance re,Transfer impedance im", "whole liner"),
                              ("f,Re Z,Im Z e^{-i\\omega t}", "--liner-convention minus"),
                              ("f,Re Z,Im Z EXP(- I*W*T)", "--liner-convention minus"),
                              ("f,Re Z,Im Z exp(-iwt)", "--liner-convention minus")):
            with self.subTest(header):
                self.form(header, lambda f, z, y, r: (f, z.real, abs(z)))
                self.refuses(self.LINE, words)
        self.form("f,Y_re,Y_im", lambda f, z, y, r: (f, y.real / RHO_C, y.imag / RHO_C))
        self.refuses(self.LINE, "--liner-unit rayl")
        self.refuses(f"liner {SI} --liner {FILES}/liner-h12.csv --liner-columns 1,2,3", "transfer")

    def test_a_power_of_ten_in_a_name_is_questioned(self):
        for name in ("f [10^3 Hz]", "f (x1000 Hz)"):
            self.form(f"{name},Z", lambda f, z, y, r: (f / 1e3, z))
            self.warns(self.LINE, "power of ten")
        for name in ("Z x1000", "Z/100", "1000*Z", "Z (1e-3)", "Z [1000 rayl]", "reflection x 10"):
            self.form(f"f,{name}", lambda f, z, y, r: (f, z))
            self.warns(self.LINE, "power of ten")

    def test_an_impedance_under_a_doubtful_name_is_read_with_a_warning(self):
        for header, words in (("f,Re(Zc),Im(Zc),n", "taken for the surface impedance"),
                              ("f,xi_re,xi_im,n", "taken for the surface impedance"),
                              ("f,Re Z [liner A],Im Z [liner A],n", "--liner-unit"),
                              ("f,Re(Z*),Im(Z*),n", "--liner-convention"),
                              ("f,Re(Z^*),Im(Z^*),n", "--liner-convention"),
                              ("f,Re(Z_c),Im(Z_c),n", "taken for the surface impedance"),
                              ("f,Z_r,Z_x,n", "--liner-columns"),
                              ("f,Re Z sigma=0.1,Im Z sigma=0.1,n", "--liner-columns"),
                              ("f,R,X,theta", "--liner-columns"),
                              ("f,re,im,theta", "--liner-columns"),
                              ("f,re,im,G", "--liner-columns")):
            with self.subTest(header):
                self.form(header, lambda f, z, y, r: (f, z.real, z.imag, 0.3))
                self.assert_close(number(self.warns(self.LINE, words)[0], "z"), 0.6 - 2.5j, 1e-12)
        self.form("f,re,im,x", lambda f, z, y, r: (f, z.real, z.imag, 0.3))
        self.refuses(self.LINE, "--liner-columns")

    def test_a_convention_in_a_comment(self):
        for header in ("# exp(-iwt)\nf,Z", "% convention: e^{-i omega t}\nf,Z", "f,Z # e^(−jωt)",
                       "# p ~ exp(i(kx - wt))\n# f,Z", "# exp[-i(ωt - kx)]\nf,Z",
                       "# exp(-1i*2*pi*f*t)\nf,Z", "# $e^{-\\mathrm{i}\\omega t}$ used\nf,Z",
                       "# Time convention = minus\nf,Z", "# FFT of 4096\n# exp(-2 pi i f t)\nf,Z"):
            with self.subTest(header):
                self.form(header, lambda f, z, y, r: (f, z.conjugate()))
                self.refuses(self.LINE, "--liner-convention minus")
                first = self.quiet_rows(f"{self.LINE} --liner-convention minus")[0]
                self.assert_close(number(first, "z"), 0.6 - 2.5j, 1e-12)
                self.warns(f"{self.LINE} --liner-convention plus", "overrides the time convention")
        for comment in ("exp(+iwt)", "exp(i(wt - kx))", "exp(-i(kx-wt))"):
            self.form(f"# {comment}, delayed by exp(-i omega tau)\nf,Z", lambda f, z, y, r: (f, z))
            self.quiet_rows(self.LINE)
            self.refuses(f"{self.LINE} --convention minus", "--liner-convention plus")
        self.form("# From exp(-iwt) to exp(iwt)\nf,Z", lambda f, z, y, r: (f, z))
        self.warns(self.LINE, "both time conventions")
        self.quiet_rows(f"{self.LINE} --liner-convention plus")

    def test_a_comment_that_only_mentions_the_other_convention(self):
        for comment in ("Converted from exp(-iwt)", "FFT with exp(-2πift)",
                        "Sign convention: minus is upstream", "P = sum of p exp(-iwt) dt"):
            with self.subTest(comment):
                self.form(f"# {comment}\nf,Z", lambda f, z, y, r: (f, z))
                first = self.warns(self.LINE, "mentions the other time convention")[0]
                self.assert_close(number(first, "z"), 0.6 - 2.5j, 1e-12)
                self.quiet_rows(f"{self.LINE} --liner-convention plus")
        self.form("# Converted to exp(+iwt)\nf,Z", lambda f, z, y, r: (f, z))
        self.quiet_rows(self.LINE)

    def test_values_that_belie_their_names(self):
        self.form("f,Magnitude,phase [deg]", lambda f, z, y, r: (f, level(z), degrees(z)))
        self.refuses(self.LINE, "negative", "--liner-form db-phase")
        self.form("f,|Z|,phase [rad]", lambda f, z, y, r: (f, abs(z), degrees(z)))
        self.warns(self.LINE, "as degrees would")
        self.form("f,|Z|,phase [deg]", lambda f, z, y, r: (f, abs(z), cmath.phase(z)))
        self.warns(self.LINE, "as radians would")

    def test_rows_of_other_conditions_are_not_mixed(self):
        self.table("mach,f,R,X", [(mach, f, z.real + mach, z.imag)
                                  for mach in (0, 0.3) for f, z in self.TABLE])
        self.refuses(self.LINE, "--liner-rows 'mach=VALUE'", "'0', '0.3'")
        first = self.quiet_rows(f"{self.LINE} --liner-rows mach=0.30")[0]
        self.assert_close(number(first, "z"), 0.9 - 2.5j, 1e-12)
        self.warns(f"{self.LINE} --liner-rows mach=0 --mach 0.3 --delta 1e-3", "--mach is 0.3")


class Microphones(FileTest):
    LINE = f"{RIG} --pressures t.csv"
    Z = 0.9 - 1.4j
    EVEN = [0.025 * i for i in range(10)]
    UNEVEN = [0, 0.02, 0.047, 0.06, 0.095, 0.13, 0.148, 0.19, 0.23]

    def setUp(self):
        super().setUp()
        line = RIG.replace("educe", "modes") + f" --impedance {typed(self.Z)}"
        self.ks = {f: number(self.row(f"{line} --frequency {f} --guess {f / 62}-2i"), "k")
                   for f in (1000, 1500)}

    def p(self, x, f=1500, reflection=0.2):
        return cmath.exp(-1j * self.ks[f] * x) + reflection * cmath.exp((f / 45 * 1j + 3) * x)

    def check(self, rows, count=1):
        self.assertEqual(len(rows), count)
        for row in rows:
            self.assert_close(number(row, "z"), self.Z, 1e-6)

    def test_the_samples(self):
        line = f"{RIG} --frequency 1500 --pressures {FILES}"
        for name in ("good", "polar", "falling-x"):
            for options in ("", "--spacing 0.025"):
                row, = self.quiet_rows(f"{line}/mics-{name}.csv {options}")
                self.assert_close(number(row, "z"), self.Z, 1e-3)
        self.refuses(f"{line}/mics-good.csv --spacing 0.02", "steps by 0.025")

    def test_a_row_for_each_microphone(self):
        shuffled = random.Random(1).sample(self.UNEVEN, len(self.UNEVEN))
        for header, cells, options in (
                ("x [mm],SPL [dB re 20 µPa],phase [deg]",
                 lambda x, p: (1e3 * x, level(p, 2e-5), degrees(p)), ""),
                ("x,mag [dBV],phase [deg]", lambda x, p: (x, level(p, 0.01), degrees(p)), ""),
                ("x,mag [dBSPL],phase [deg]", lambda x, p: (x, level(p, 2e-5), degrees(p)), ""),
                ("phase_rad,amplitude_Pa,position_cm",
                 lambda x, p: (cmath.phase(p), abs(p), 100 * x), ""),
                ("Mic,Axial position (in),p", lambda x, p: (7, x / 0.0254, p), ""),
                ("x/H,Im(p),Re(p),coherence", lambda x, p: (x / 0.05, p.imag, p.real, 1), ""),
                ("x,H_re,H_im", lambda x, p: (1e3 * x - 70, p.real, p.imag), "--position-unit mm"),
                ("", lambda x, p: (x, level(p), degrees(p)),
                 "--pressure-columns x=1 --pressure-form db-phase --phase-unit deg")):
            with self.subTest(header):
                self.table(header, [cells(x, self.p(x)) for x in shuffled])
                self.check(self.quiet_rows(f"{self.LINE} --frequency 1500 {options}"))

    def test_a_header_that_states_the_other_convention(self):
        line = f"{self.LINE} --frequency 1500"
        self.table("x,p exp(-iwt)", [(x, self.p(x).conjugate()) for x in self.EVEN])
        self.refuses(line, "--convention minus")
        row, = self.quiet_rows(f"{line} --convention minus")
        self.assert_close(number(row, "z"), self.Z.conjugate(), 1e-6)

    def test_a_comment_that_states_the_other_convention(self):
        self.table("# exp(-iwt)\nx,p", [(x, self.p(x).conjugate()) for x in self.EVEN])
        self.refuses(f"{self.LINE} --frequency 1500", "--convention minus")

    def test_values_that_belie_their_names(self):
        line = f"{self.LINE} --frequency 1500"
        rows = [(x, level(self.p(x), 2e-5), degrees(self.p(x))) for x in self.EVEN]
        self.table("x,Amplitude,phase [deg]", rows)
        self.warns(line, "could be in dB")
        self.check(self.rows(f"{line} --pressure-form db-phase"))
        self.table("x,SPL,phase [rad]", rows)
        self.warns(line, "as degrees would")
        self.table("x,|p|,phase [rad]", [(x, abs(self.p(x)), cmath.phase(self.p(x)) - 4 * math.pi)
                                         for x in self.EVEN])
        self.check(self.quiet_rows(line))

    def test_only_the_name_of_another_quantity_is_refused(self):
        line = f"{self.LINE} --frequency 1500 --spacing 0.025"
        rows = [(x, self.p(x).real, self.p(x).imag) for x in self.EVEN]
        for name in ("u", "v", "particle velocity", "Z", "ch1 [m/s]"):
            self.table(f"x,Re({name}),Im({name})", rows)
            self.refuses(line, "not a pressure", "--microphones")
        for header in ("x,Re p(z),Im p(z)", "x,Re U [V],Im U [V]", "x,p_minus_re,p_minus_im",
                       "y,re,im", "x,real at 30 m/s,imag at 30 m/s"):
            self.table(header, rows)
            self.check(self.quiet_rows(line))
        for name in ("mic", "p(f)"):
            self.table(name, [(self.p(x),) for x in self.EVEN])
            self.check(self.quiet_rows(line))

    def test_a_squared_pressure_is_questioned(self):
        for name in ("magnitude [Pa^2]", "p [Pa²]", "autopower amplitude"):
            self.table(f"x,{name},phase [deg]",
                       [(x, abs(self.p(x)) ** 2, degrees(self.p(x))) for x in self.EVEN])
            self.warns(f"{self.LINE} --frequency 1500", "square of a pressure")

    def test_positions_and_spacing_must_agree(self):
        line = f"{self.LINE} --frequency 1500"
        for scale in (1, 40, 1000):
            self.table("x,p", [(round(scale * x, 6), self.p(x)) for x in self.EVEN if x != 0.05])
            self.check(self.quiet_rows(f"{line} --spacing 0.025"))
        self.refuses(line, "--position-unit")
        self.refuses(f"{line} --spacing 0.0125", "steps by 25")
        self.table("p", [(self.p(x),) for x in self.UNEVEN])
        self.refuses(line, "--spacing", "--positions")
        self.refuses(f"{line} --positions 0,1,2", "3 values", "9 microphones")
        self.check(self.quiet_rows(f"{line} --positions {','.join(map(str, self.UNEVEN))}"))

    def test_missing_microphones_keep_their_places(self):
        line = f"{self.LINE} --frequency 1500 --spacing 0.025"
        rows = [(i + 1, self.p(x).real, self.p(x).imag) for i, x in enumerate(self.EVEN)]
        for gap in ("", "NaN", "#N/A"):
            self.table("n,re,im", [(n, gap, gap) if n in (3, 7) else (n, a, b) for n, a, b in rows])
            self.check(self.quiet_rows(line))
        self.table("mic,re,im", rows[:2] + rows[3:])
        self.check(self.warns(line, "skip some"))
        self.table("mic,re,im", rows[::-1])
        self.refuses(line, "either way")
        self.table("re,im", [("", "") if n == 3 else (a, b) for n, a, b in rows])
        self.warns(line, "not counted as a microphone")

    def test_a_row_for_each_measurement(self):
        order = sorted(range(10), key=lambda i: str(i + 1))
        for names, cells, options in (
                ("p{n}_re,p{n}_im", lambda p: (p.real, p.imag), "--spacing 0.025"),
                ("Im(p{n}),Re(p{n})", lambda p: (p.imag, p.real),
                 "--spacing 0.025 --microphones p"),
                ("Mic {n} SPL [dB re 20 uPa],Mic {n} phase [deg]",
                 lambda p: (level(p, 2e-5), degrees(p)), "--positions 0:0.225:10"),
                ("ch{n}", lambda p: (p,), "--spacing 0.025"),
                ("|p| x={x}mm,phase x={x}mm [rad]", lambda p: (abs(p), cmath.phase(p)), "")):
            with self.subTest(names):
                header = ",".join(names.format(n=i + 1, x=25 * i - 50) for i in order)
                self.table(f"case,f [kHz],{header}", [
                    [case, f / 1e3] + [
                        "nan" if i == case else cell for i in order
                        for cell in cells(self.p(self.EVEN[i], f, 0.1 * case))]
                    for case in (2, 3) for f in self.ks])
                rows = self.quiet_rows(f"{self.LINE} {options}")
                self.check(rows, 4)
                self.assertEqual([(row["excitation"], row["frequency"]) for row in rows],
                                 [(2, 1000), (2, 1500), (3, 1000), (3, 1500)])

    def test_many_frequencies_give_a_table_for_a_liner(self):
        self.table("x [m],p 1000 Hz,p 1.5 kHz",
                   [(x, self.p(x, 1000), self.p(x)) for x in self.UNEVEN])
        self.check(self.quiet_rows(self.LINE), 2)
        self.table("source,x [m],f [Hz],p", [
            (source, x, f, self.p(x, f, reflection)) for x in self.UNEVEN for f in self.ks
            for source, reflection in (("up", 0.1), ("down", 0.3))])
        self.check(self.quiet_rows(self.LINE), 4)
        for name in ("z.csv", "z.txt"):
            self.call(f"{self.LINE} --pressure-rows source=up --output {name}")
            self.check(self.rows(f"liner {SI} --liner {name}"), 2)
            self.call(f"{self.LINE} --pressure-rows source=up --impedance-unit rayl "
                      f"--output {name}")
            self.check(self.rows(f"liner {SI} --liner {name}"), 2)
        self.call(f"{self.LINE} --output z.csv")
        self.check(self.quiet_rows(f"liner {SI} --liner z.csv --liner-rows excitation=2"), 2)

    def test_what_would_mix_measurements_is_refused(self):
        line = f"{self.LINE} --frequency 1500"
        rows = [(side, x, self.p(x)) for side in ("top", "bottom") for x in self.EVEN]
        self.table("wall,x [m],p", rows)
        self.refuses(line, "one wall", "--pressure-rows")
        self.check(self.quiet_rows(f"{line} --pressure-rows wall=top"))
        self.table("tag,x [m],p", rows)
        self.refuses(line, "repeats the position", "excitation=COLUMN")
        self.check(self.quiet_rows(f"{line} --pressure-columns excitation=tag"), 2)
        self.table("T [°C],x [m],p", [(60, x, self.p(x)) for x in self.EVEN])
        self.warns(line, "--temperature is 293")


class Profiles(FileTest):
    FLOW = f"flow {SI} --mach 0.3"
    LINE = f"{FLOW} --profile t.csv"
    RADII = [0.05 * math.sin(math.pi / 40 * i) for i in range(21)]

    @staticmethod
    def u(r):
        return round(100 * (1 - (r / 0.05) ** 4), 12)

    def ratio(self, line, r=0.04, centre=0.0):
        rows = self.rows(f"{line} --radii {centre},{r}")
        return float(rows[1]["velocity"]) / float(rows[0]["velocity"])

    def test_the_samples(self):
        line = f"{self.FLOW} --profile {FILES}/profile"
        for rest in ("-paraview.csv --profile-columns arc_length,U:0", "-paraview.csv",
                     "-fluent-unsorted.xy", "-diameter.csv"):
            self.assert_close(self.ratio(line + rest), 0.89, 5e-3)
        self.refuses(f"{line}-fluent-two-curves.xy", "--profile-rows 'curve=VALUE'", "'a', 'b'")
        self.assert_close(self.ratio(f"{line}-fluent-two-curves.xy --profile-rows curve=b"),
                          88 / 101, 1e-3)
        self.refuses(f"{line}-celsius.csv", "--profile-temperature-unit")
        wall = self.row(f"{line}-celsius.csv --profile-temperature-unit c --radii 0.05")
        self.assert_close(float(wall["temperature"]), 298, 1e-4)

    def test_exports_in_any_order_with_repeated_points(self):
        radii = random.Random(2).sample(self.RADII * 2, 2 * len(self.RADII))
        for header, cells in (
                ("Velocity:0,Velocity:1,Velocity:2,Points:0,Points:1,Points:2",
                 lambda r, u: (0.1, -0.2, u, r, 0, 1.5)),
                ("nodenumber,x-coordinate,y-coordinate,pressure,x-velocity,y-velocity",
                 lambda r, u: (int(r * 1e4), 2, r, 7, u, 0.01)),
                ("distance,U_0,U_1,U_2", lambda r, u: (0.05 - r, 0, u, 0)),
                ("z,U_x,U_y,U_z", lambda r, u: (r, u, 0, 1e-9 * u))):
            with self.subTest(header):
                self.table(header, [cells(r, self.u(r)) for r in radii])
                self.assert_close(self.ratio(self.LINE), 0.5904, 1e-4)

    def test_a_second_column_may_be_no_mean_velocity(self):
        for name in ("u_rms", "Cp", "swirl velocity"):
            self.table(f"r,{name}", [(r, self.u(r)) for r in self.RADII])
            self.refuses(self.LINE, "--profile-columns")

    def test_a_velocity_may_have_a_label(self):
        for name in ("U k-omega", "u_p", "U at T=293K"):
            self.table(f"r,{name}", [(r, self.u(r)) for r in self.RADII])
            self.assert_close(self.ratio(self.LINE), 0.5904, 1e-4)

    def test_samples_outside_the_mesh_are_skipped(self):
        rows = [(r, self.u(r), 1) for r in self.RADII]
        for outside in ((0.051, "nan", 0), (0.051, 0, 0)):
            self.table("arc_length,U:0,vtkValidPointMask", rows + [outside])
            self.warns(self.LINE, "skipped 1 of 22 rows")

    def test_several_curves_are_not_shuffled_into_one(self):
        rows = [(x, r, self.u(r) + x) for x in (0, 9) for r in self.RADII]
        self.table("x,r,u", rows)
        self.refuses(self.LINE, "several curves", "'x=VALUE'")
        self.assert_close(self.ratio(f"{self.LINE} --profile-rows x=0"), 0.5904, 1e-4)
        self.table("r,u", [row[1:] for row in rows])
        self.refuses(self.LINE, "more than one curve")

    def test_a_diameter_is_folded(self):
        def write(shift, skew):
            across = [-0.05 * math.sin(math.pi / 34 * i) for i in range(17, 0, -1)] + self.RADII
            self.table("y [m],u", [(r + shift, self.u(r) * (1 + skew * r / 0.05)) for r in across])

        for shift, skew in ((0, 0), (0, 0.02), (0.05, 0.02), (2e-4, 0), (1, 0)):
            write(shift, skew)
            self.assert_close(self.ratio(self.LINE), 0.5904, 1e-3)
        write(0, 0.08)
        self.warns(self.LINE, "halves of the diameter differ")
        write(0, 0.6)
        self.refuses(self.LINE, "not axisymmetric")
        write(0, 0)
        channel = f"flow --geometry channel --height 0.1 {GAS} --mach 0.3 --profile t.csv"
        self.assert_close(self.ratio(channel, 0.09, 0.05), 0.5904, 1e-3)
        self.refuses(channel.replace("0.1 ", "0.2 "), "--profile-scale")

    def test_temperatures_that_cannot_be_true_are_questioned(self):
        def write(name, core):
            self.table(f"r,u,{name}", [(r, self.u(r), core * (1 + r)) for r in self.RADII])

        for core in (20, 68, -10):
            write("T", core)
            self.refuses(self.LINE, "--profile-temperature-unit")
        for name, core, words in (("T [K]", 20, "not the --temperature"),
                                  ("T", 600, "not the --temperature"),
                                  ("Total temperature", 293, "is not used")):
            write(name, core)
            self.warns(self.LINE, words)
        for core in (1, 2.5, 293):
            write("T", core)
            wall = self.row(f"{self.LINE} --radii 0.05")
            self.assert_close(float(wall["temperature"]), 293 * 1.05, 1e-4)
        self.table("r,pressure", [(r, self.u(r)) for r in self.RADII])
        self.refuses(self.LINE, "--profile-columns")


class Cases(FileTest):
    def test_an_empty_cell_leaves_its_option_out(self):
        line = "--model myers --radius 1 --first 1"
        rows = [row for row in self.rows(f"sweep --cases {FILES}/cases-empty-m.csv {line}")
                if row["point"] == "a"]
        alone = self.rows(f"modes {line} --frequency 1100 --mach 0.25 --impedance 1.8-1.5i")
        self.assertEqual([number(row, "k") for row in rows], [number(row, "k") for row in alone])
        self.assertEqual(rows[0]["status"], "ok")
        self.assertIn("the cell of m is empty", rows[0]["message"])
