"""The syntax, the formats, the help, bad input and failed output."""
import os
import re
import resource
import shutil
import subprocess
import unittest
from pathlib import Path

from program import CASE, PROGRAM, ROOT, TRAPPING_PROGRAM, ProgramTest, number

MYERS = "zeff --model myers --omega 10 --m 0 --mach 0.5 --impedance 2"


class Syntax(ProgramTest):
    def test_forms_of_a_complex_number(self):
        for text, k in (("-3+2i", -3 + 2j), ("-3+2j", -3 + 2j), ("'(-3 + 2J)'", -3 + 2j),
                        ("−3−2i", -3 - 2j), ("2i-3", -3 + 2j), ("-i", -1j),
                        ("1e-1+1e+1i", .1 + 10j),
                        ("+.5", 0.5), ("3+i", 3 + 1j)):
            for option in (f"--k {text}", f"--k={text}"):
                self.assert_close(number(self.row(f"{MYERS} {option}"), "zeff"),
                                  20 / (10 - 0.5 * k), 1e-14)

    def test_csv_is_one_header_and_17_digits(self):
        lines = self.call(f"{MYERS} --k 2 --format csv").stdout.splitlines()
        self.assertEqual(len(lines), 2)
        self.assertRegex(lines[0], r"^zeff_re,zeff_im,[a-z_,]+$")
        self.assertRegex(lines[1], r"^2\.222222222222222\d,0,")

    def test_the_formats_agree(self):
        line = f"modes {CASE} --model hf --first 2"
        rows = self.rows(line)
        self.assertEqual([number(row, "k") for row in self.document(line)["rows"]],
                         [number(row, "k") for row in rows])
        table = self.call(line).stdout.splitlines()
        self.assertEqual(table[0].split(),
                         ["k_re", "k_im", "direction", "kind", "attenuation_db", "error",
                          "outside_validity"])
        self.assert_close(float(table[1].split()[0]), float(rows[0]["k_re"]), 1e-8)
        self.assertEqual(self.call(line + " --wide").stdout.split("\n")[0].split(), list(rows[0]))
        self.assertEqual(self.call(line + " --output m.csv").stdout, "")
        self.assertEqual(self.read("m.csv"), self.call(line + " --format csv").stdout)


class Help(ProgramTest):
    def commands(self):
        listing = self.call("--help").stdout.split("Commands:")[1].split("Examples:")[0]
        return re.findall(r"^  ([a-z-]+) ", listing, re.MULTILINE)

    def test_no_option_is_listed_twice(self):
        for command in self.commands():
            text = self.call(f"{command} --help").stdout
            options = re.findall(r"^  (--[a-z-]+)", text, re.MULTILINE)
            self.assertEqual(len(options), len(set(options)), command)

    def test_the_examples_run_with_floating_point_traps_on(self):
        self.assertEqual(len(self.commands()), 23)
        for command in self.commands():
            text = self.call(f"{command} --help").stdout
            self.assertEqual(text, self.call(f"help {command}").stdout)
            examples = re.findall(r"^  visclined (.*)", text.replace("\\\n", ""), re.MULTILINE)
            self.assertTrue(examples, command)
            for example in examples:
                if "--plot" not in example or shutil.which("gnuplot"):
                    with self.subTest(example):
                        self.call(example, program=TRAPPING_PROGRAM)

    def test_the_man_page_has_every_option_and_the_docs_no_other(self):
        manual = self.call("--man").stdout.replace("\\-", "-")
        known = set(re.findall(r"\\fB(--[a-z-]+)", manual)) | {"--help", "--version", "--man"}
        page = (ROOT / "docs" / "command-line.md").read_text()
        self.assertLessEqual(set(re.findall(r"(?<![-\w])--[a-z][a-z-]*", page)), known)
        for command in self.commands():
            text = self.call(f"{command} -h").stdout
            self.assertLessEqual(set(re.findall(r"--[a-z][a-z-]*", text)), known)
            self.assertIn(f".SS {command}\n", manual)
            self.assertIn(f"`{command}`", page)

    @unittest.skipUnless(shutil.which("groff"), "there is no groff")
    def test_the_man_page_is_clean(self):
        done = subprocess.run(["groff", "-man", "-ww", "-z", "-Tutf8"], text=True,
                              input=self.call("--man").stdout, capture_output=True)
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_version(self):
        self.assertRegex(self.call("--version").stdout, r"^visclined \d+\.\d+\.\d+\n$")


class BadInput(ProgramTest):
    def test_typos_get_a_suggestion(self):
        self.refuses("mdoes", "did you mean 'modes'")
        self.refuses("modes --reynods 1e5", "did you mean --reynolds")
        self.refuses("modes -mach 0.5", "did you mean --mach")
        self.refuses(f"modes {CASE} --model meyers", "did you mean myers")
        self.refuses(f"modes {CASE} --profile parabolc", "Did you mean parabolic")
        self.refuses(f"modes {CASE} --grid 2x2", "is for map")

    def test_the_shape_of_the_line(self):
        for line, words in (("", "no command"), ("--omega 1 modes", "comes first"),
                            ("modes 10", "unexpected '10'"), ("modes --omega", "needs a value"),
                            ("modes --omega --m 2", "needs a value"),
                            ("modes --wide=1", "no value"),
                            ("modes --m 1 --m 2", "twice")):
            self.refuses(line, words)

    def test_nothing_that_a_model_needs_has_a_default(self):
        for option in ("--omega 10", "--mach 0.5", "--delta 4e-3", "--reynolds 1e5"):
            self.refuses("modes " + CASE.replace(option, ""), option.split()[0])
        self.refuses(f"impedance {CASE}", "--k")
        self.refuses(f"zeff {CASE} --k 1", "--model")
        self.refuses("zeff --model myers --omega 1 --k 1 --mach 0", "--impedance")
        self.refuses(f"modes {CASE} --geometry annulus", "--hub")
        self.refuses(f"shape {CASE}", "--k", "--guess")
        self.refuses(f"track {CASE} --vary mach", "--to")

    def test_conflicts(self):
        for extra in ("--liner msd:1,1,1", "--bulk-mach 0.4", "--frequency 100", "--hub 0.5",
                      "--inner-impedance 1", "--temperature 300", "--radius 1", "--sutherland 0.3",
                      "--guess 1 --box 0:1:0:1"):
            self.refuses(f"modes {CASE} {extra}", extra.split()[0])

    def test_values(self):
        good = dict(zip(*[iter(f"{CASE} --k 1".split())] * 2))
        for option, values in (("--mach", "1 -1.5 nan inf 0,5 0.5i fast"), ("--delta", "0 -1"),
                               ("--omega", "0 nan inf 1e999 1+ 1++2i 1+2 2ii (1 1:2:3"),
                               ("--reynolds", "0 -1 -inf"), ("--m", "0.5 1e30"),
                               ("--impedance", "nan infi soft"), ("--tolerance", "0 1e-20 1"),
                               ("--threads", "0 1.5 1e6"), ("--fd-points", "10 1e9"),
                               ("--format", "xml"), ("--profile", "power power:x power:1,2 .")):
            for value in values.split():
                line = " ".join(f"{name} '{text}'"
                                for name, text in {**good, option: value}.items())
                self.refuses(f"impedance {line}", option[2:].replace("fd-", ""))
        for liner in ("msd:1,2", "msd:1,2,nan", "msd:", "absent.csv"):
            self.refuses(f"liner --omega 1 --liner {liner}", liner)
        for box in ("1:2:3", "2:1:0:1", "0:0:0:1", "0:inf:0:1", "a:b:c:d"):
            self.refuses(f"modes {CASE} --box {box}", "--box")

    def test_limits_are_refused_at_once(self):
        for grid in ("100000x100000", "1e30x2", "0x5", "5", "2.5x3"):
            self.refuses(f"map {CASE} --box 0:1:0:1 --grid {grid}", "--grid")
        self.refuses(f"shape {CASE} --k 1 --points 1e12", "1000000")
        self.refuses(f"shape {CASE} --k 1 --radii 0:1:1e12", "1000000")
        self.refuses(f"modes {CASE} --box -1e9:1e9:-1e9:1e9")
        self.refuses("sweep --model myers --omega 1:2:1e6 --mach 0:0.5:1e6", "limited")

    @unittest.skipIf(b"__asan_init" in Path(PROGRAM).read_bytes(), "ASan reserves terabytes")
    def test_a_memory_cap_gives_a_message_and_no_hang(self):
        def cap():
            resource.setrlimit(resource.RLIMIT_AS, (130 << 20, 130 << 20))

        environment = {name: text for name, text in os.environ.items() if "BLAS" not in name}
        line = f"map {CASE} --model uniform --box 0:1:0:1 --output map.csv"
        for grid, code, words in (("9999x9999", 2, "limit"), ("1000x1000", 1, "out of memory")):
            done = self.call(f"{line} --grid {grid}", code, preexec_fn=cap, env=environment)
            self.assertIn(words, done.stderr)

    def test_an_output_never_replaces_an_input(self):
        self.write("z.csv", "omega,re,im\n1,2,3\n2,2,4\n3,2,5\n")
        self.refuses("liner --liner z.csv --output ./z.csv", "overwrite")
        self.refuses("liner --liner z.csv --output absent/out.csv", "cannot write")


class FailedOutput(ProgramTest):
    LINES = (f"{MYERS} --k 1", "--help", f"sweep --of {MYERS} --k 0:1:1000000 --m 0")

    @unittest.skipUnless(os.path.exists("/dev/full"), "there is no /dev/full")
    def test_a_full_disk(self):
        with open("/dev/full", "w") as full:
            for line in self.LINES:
                self.assertIn("No space", self.call(line, 1, stdout=full).stderr)

    def test_a_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for line in self.LINES:
            self.assertIn("Broken pipe", self.call(line, 1, stdout=writer).stderr)
