"""Pictures."""
import os
import shlex
import shutil
import unittest
from xml.etree import ElementTree

from program import AIR, CASE, ProgramTest

MODES = f"modes {CASE} --model myers --box -40:15:-30:30"


@unittest.skipUnless(shutil.which("gnuplot"), "there is no gnuplot")
class WithGnuplot(ProgramTest):
    def words(self, line):
        """The pieces of text in a command's picture."""
        self.call(f"{line} --plot out.svg")
        picture = ElementTree.fromstring(self.read("out.svg"))
        return {"".join(text.itertext()).strip()
                for text in picture.iter("{http://www.w3.org/2000/svg}text")}

    def test_labels_units_and_legends(self):
        liner = "--m 0 --mach 0.5 --liner msd:3,0.15,1.15"
        for line, words in (
                (MODES, {"Re k (1/radius)", "Im k (1/radius)", "downstream, cut-on"}),
                (f"modes --model myers --radius 1 {AIR} --frequency 300 {liner}", {"Re k (1/m)"}),
                (f"compare {CASE} --models myers,hf --guess 6", {"lnse", "myers", "hf"}),
                (f"shape {CASE} --k 6 --fields p,v", {"pressure (ρc²)", "v_re", "v_im"}),
                (f"map {CASE} --model hf --quantity zeff-ratio --box -9:9:-9:9 --grid 5x5",
                 {"modulus of Z_eff/Z", "argument of Z_eff/Z (rad)"}),
                (f"track {CASE} --model myers --guess 6 --vary mach --to 0.1",
                 {"mode = 1, arrived"}),
                (f"growth {liner} --model myers", {"growth rate (c/radius)", "k (1/radius)"}),
                (f"sweep --model myers,uniform --omega 2:5:4 {liner} --first 1",
                 {"attenuation (dB per radius)", "ω (c/radius)", "upstream, myers"})):
            with self.subTest(line):
                self.assertLessEqual(words, self.words(line))

    def test_a_curve_that_is_alone_has_no_legend(self):
        words = self.words("liner --liner msd:3,0.15,1.15 --omega 1:10:4")
        self.assertIn("Re Z (ρc)", words)
        self.assertNotIn("z_re", words)

    def test_png(self):
        self.assertEqual(self.call(f"{MODES} --plot out.PNG").stdout, self.call(MODES).stdout)
        self.assertEqual((self.folder / "out.PNG").read_bytes()[:4], b"\x89PNG")

    def test_awkward_names_and_labels_are_only_text(self):
        names = ["it's \"mine\".png", "`date` $HOME @x;.png", "|a b.png", "two\nlines.png"]
        for name in names:
            self.call(f"{MODES} --plot {shlex.quote(name)}")
        self.assertEqual(sorted(os.listdir(self.folder)), sorted(names))
        self.write("cases.csv", "mach,name\n0.1,Bob's `echo x` @a\n0.2,a\\\n")
        words = self.words("sweep --of zeff --model myers --omega 9 --m 0 --k 1 --impedance 2 "
                           "--cases cases.csv")
        self.assertIn("Bob s echo x a", {" ".join(text.split()) for text in words})

    def test_a_resumed_sweep_draws_all_its_rows(self):
        line = ("sweep --of zeff --model myers --omega 9 --m 0 --k 1:5:5 --mach 0.5 --impedance 2 "
                "--output out.csv --resume --plot out.svg")
        self.call(line)
        whole = self.read("out.svg")
        self.write("out.csv", self.read("out.csv")[:-200])
        self.call(line)
        self.assertEqual(self.read("out.svg"), whole)


class WithoutGnuplot(ProgramTest):
    def test_the_numbers_still_print(self):
        done = self.call(f"{MODES} --plot out.png", 1, env={**os.environ, "PATH": str(self.folder)})
        self.assertEqual(done.stdout, self.call(MODES).stdout)
        self.assertIn("gnuplot is not installed", done.stderr)
        self.assertEqual(os.listdir(self.folder), [])

    def test_bad_names_are_refused_first(self):
        self.refuses(f"{MODES} --plot out.pdf", ".png or .svg")
        self.refuses(f"{MODES} --plot absent/out.png", "cannot write")
