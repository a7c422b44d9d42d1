"""Sweeps: order, failures, threads and ranks, resuming, and memory."""
import os
import pty
import re
import shlex
import shutil
import subprocess
import time
import unittest
from pathlib import Path

from program import FLOW, PROGRAM, TIMEOUT, ProgramTest, number, reference

MODES = "sweep --model myers --m 0,1,2 --mach 0.2,1.5,0.5 --omega 2:12:6 --impedance 2-1i"
MYERS = "sweep --of zeff --model myers --omega 10 --m 0 --impedance 2"
LONG = "sweep --model myers --m 0,1,2,3 --omega 2:20:150 --mach 0.5 --impedance 2-1i"
MPI_ENVIRONMENT = {**os.environ, "OMPI_ALLOW_RUN_AS_ROOT": "1",
                   "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
                   "OMPI_MCA_rmaps_base_oversubscribe": "1"}


class Cases(ProgramTest):
    def test_the_last_range_changes_fastest(self):
        rows = self.rows(f"{MYERS} --k 1:100:3:log --mach 0:0.3:4")
        self.assertEqual([(row["case"], float(row["k_re"]), float(row["mach"])) for row in rows],
                         [(str(4 * i + j + 1), k, mach) for i, k in enumerate((1, 10, 100))
                          for j, mach in enumerate((0, 0.1, 0.2, 0.3))])

    def test_a_file_of_cases_gives_the_reference_values(self):
        table = reference("paper_tables.csv")
        self.write("cases.csv", "model;Mach;delta;Re;m;omega;guess_re;guess_im\n" + "".join(
            ";".join(row[name].replace(".", ",") for name in (
                "model", "mach", "delta", "reynolds", "m", "omega_re", "k_re", "k_im")) + "\n"
            for row in table))
        rows = self.rows("sweep --cases cases.csv --liner msd:1.6,0.08,6 --threads 3")
        self.assertEqual(len(rows), len(table))
        for row, expected in zip(rows, table):
            self.assert_close(number(row, "k"), number(expected, "k"), 1e-7)

    def test_a_reused_solver_gives_what_a_new_one_does(self):
        line = f"--model od {FLOW} --first 1"
        rows = self.rows(f"sweep {line} --omega 8,10 --resistance 1,2 --reactance -1,0.5")
        for row, alone in zip(rows[-2:], self.rows(f"modes {line} --omega 10 --impedance 2+0.5i")):
            self.assertEqual({name: row[name] for name in alone}, alone)

    def test_a_failed_case_says_why_and_stops_nothing(self):
        self.write("cases.csv", "name,mach,impedance\na,0.1,2\nb,1.5,2\nc,0.2,soft\nd,0.3,\n"
                                "e,0.4,hard\nf,0.5,1+i\n")
        rows = self.rows("sweep --of zeff --model myers --omega 10 --m 0 --k 4 "
                         "--cases cases.csv", 1)
        self.assertEqual([(row["name"], row["status"]) for row in rows],
                         list(zip("abcdef", ["ok", "invalid", "invalid", "invalid", "ok", "ok"])))
        for row, words in zip(rows[1:], ("1.5", "line 4", "empty")):
            self.assertIn(words, row["message"])
            self.assertEqual(row["zeff_re"], "")
        self.assert_close(number(rows[-1], "zeff"), 1.25 + 1.25j, 1e-14)

    def test_text_never_becomes_a_formula(self):
        self.write("cases.csv", 'mach,=head\n0.1,=1+2\n0.2,@SUM(A1)\n0.3,"+a,""b"""\n0.4,-2\n')
        line = f"{MYERS} --k 1 --cases cases.csv"
        self.assertEqual([row["'=head"] for row in self.rows(line)],
                         ["'=1+2", "'@SUM(A1)", "'+a,\"b\"", "-2"])
        self.assertEqual([row["=head"] for row in self.document(line)["rows"]],
                         ["=1+2", "@SUM(A1)", '+a,"b"', "-2"])

    def test_a_capital_m_is_whichever_is_left(self):
        for header in ("M,m", "MACH,M"):
            self.write("cases.csv", f"{header}\n0.1,1\n0.2,2\n")
            rows = self.rows("sweep --of zeff --model myers --omega 9 --k 1 --impedance 2 "
                             "--cases cases.csv")
            self.assertEqual((float(rows[1]["mach"]), rows[1]["m"]), (0.2, "2"))

    def test_summaries(self):
        rows = self.rows("sweep --summary --model myers --omega 31 --m 24 --mach 0.5 "
                         "--impedance 2+0.6i,2+0.6001i --box -80:40:-60:60")
        self.assertEqual([row["found"] for row in rows], ["20", "20"])

    def test_bad_input(self):
        self.refuses(f"{MYERS} --k 1 --mach 0.5", "nothing varies")
        self.refuses(f"{MYERS} --k 1,2", "--mach")
        self.refuses(f"{MYERS} --k 1,x --mach 0.5", "'x'")
        self.refuses(f"{MYERS} --k 0:1:5:log --mach 0.5", "positive")
        self.refuses("sweep --of map --mach 0,0.5", "cannot be swept")
        self.refuses(f"{MODES} --resume", "--output")
        for header, words in (("M,k", "mach or m"), ("mach,omega", "both"), ("k,k", "two columns")):
            self.write("cases.csv", f"{header}\n0.1,1\n0.2,2\n")
            self.refuses(f"{MYERS} --cases cases.csv", words)
        self.write("cases.csv", "mach,delta nominal\n0.1,1\n0.2,2\n")
        self.assertIn("sets nothing", self.call(f"{MYERS} --k 1 --cases cases.csv").stderr)
        for header in ("frequency [kHz]", "delta [mm]", "Temperature (deg C)"):
            self.write("cases.csv", f"mach,{header}\n0.1,1\n0.2,2\n")
            self.refuses(f"{MYERS} --k 1 --cases cases.csv", header, "has a unit")


class Parallel(ProgramTest):
    def test_threads_change_nothing(self):
        for form in ("csv", "table", "json"):
            alone = self.call(f"{MODES} --format {form}", 1)
            shared = self.call(f"{MODES} --format {form} --threads 5", 1)
            self.assertEqual((shared.stdout, shared.stderr), (alone.stdout, alone.stderr))

    @unittest.skipUnless("MPIEXEC" in os.environ, "the program was built without MPI")
    def test_ranks_change_nothing(self):
        launcher = [os.environ["MPIEXEC"], "-n", "3"]
        self.call(f"{MODES} --output alone.csv", 1)
        done = self.call(f"{MODES} --output ranks.csv", 1, launcher, env=MPI_ENVIRONMENT)
        self.assertNotIn("rank 0 does all", done.stderr)
        self.assertEqual(self.read("ranks.csv"), self.read("alone.csv"))
        line = f"{MYERS} --mach 0.5 --k 0:1:5000 --format csv"
        self.assertEqual(self.call(line, 0, launcher, env=MPI_ENVIRONMENT).stdout,
                         self.call(line).stdout)
        done = self.call(f"{MYERS} --k 1,2", 2, launcher, env=MPI_ENVIRONMENT)
        self.assertEqual(done.stderr.count("visclined: error"), 1)

    @unittest.skipUnless("MPIEXEC" in os.environ, "the program was built without MPI")
    def test_ranks_that_only_pmix_names_make_one_sweep(self):
        line = f"{MYERS} --mach 0.5 --k 0:1:50 --format csv"
        for count in ("1", "3"):
            launcher = [os.environ["MPIEXEC"], "-n", count, "env", "-u", "OMPI_COMM_WORLD_RANK",
                        "-u", "OMPI_COMM_WORLD_SIZE"]
            done = self.call(line, 0, launcher, env=MPI_ENVIRONMENT)
            self.assertEqual(done.stdout, self.call(line).stdout)
            self.assertNotIn("rank 0", done.stderr)

    @unittest.skipUnless("MPIEXEC" in os.environ, "the program was built without MPI")
    def test_an_mpi_without_threads(self):
        line = f"{MYERS} --mach 0.5 --k 0:1:50 --threads 2 --format csv"
        launcher = [os.environ["MPIEXEC"], "-n", "2", "env",
                    "LD_PRELOAD=" + os.environ["MPI_WITHOUT_THREADS"]]
        done = self.call(line, 0, launcher, env=MPI_ENVIRONMENT)
        self.assertEqual(done.stdout, self.call(line).stdout)
        self.assertIn("allows no threads", done.stderr)

    def test_without_its_twin_rank_0_works_alone(self):
        copy = shutil.copy(PROGRAM, self.folder)
        line = f"{MYERS} --mach 0.5 --k 1,2"
        for rank, expected in ((0, self.call(line).stdout), (1, "")):
            done = subprocess.run([copy, *line.split()], capture_output=True, text=True, check=True,
                                  env={**os.environ, "PMI_RANK": str(rank), "PMI_SIZE": "2"})
            self.assertEqual(done.stdout, expected)


class Resuming(ProgramTest):
    def start(self, line, size):
        """Runs until the output has grown past `size`."""
        process = subprocess.Popen([PROGRAM, *shlex.split(line)], cwd=self.folder,
                                   stderr=subprocess.DEVNULL)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        output = self.folder / "out.csv"
        while process.poll() is None and not (output.exists() and output.stat().st_size > size):
            time.sleep(0.002)
        return process

    def test_after_kills(self):
        whole = self.call(f"{LONG} --format csv --threads 2").stdout
        for threads, share in ((1, 0.1), (3, 0.3)):
            process = self.start(f"{LONG} --output out.csv --resume --threads {threads}",
                                 share * len(whole))
            process.kill()
            self.assertEqual(process.wait(), -9)
        self.assertIn("resuming after", self.call(f"{LONG} --output out.csv --resume").stderr)
        self.assertEqual(self.read("out.csv"), whole)

    def test_from_a_cut_anywhere(self):
        whole = self.call(f"{MODES} --format csv", 1).stdout
        ends = [at + 1 for at, character in enumerate(whole) if character == "\n"]
        for size in (0, 7, ends[0], ends[0] + 9, ends[1], ends[40] - 1, ends[40], ends[-2],
                     ends[-1]):
            self.write("out.csv", whole[:size])
            done = self.call(f"{MODES} --output out.csv --resume", 1)
            self.assertEqual(self.read("out.csv"), whole, size)
            self.assertIn("18 of 54 cases failed", done.stderr)

    def test_another_sweeps_file_is_left_alone(self):
        self.write("z.csv", "omega,re,im\n1,2,3\n2,2,4\n3,2,5\n")
        line = ("sweep --of zeff --model myers --m 0 --k 1 --omega 1:3:9 --liner z.csv "
                "--output out.csv")
        self.call(f"{line} --mach 0.5")
        whole = self.read("out.csv")
        self.refuses(f"{line} --mach 0.4 --resume", "not of this sweep")
        self.write("out.csv", whole.replace(whole.split("\n")[3] + "\n", ""))
        self.refuses(f"{line} --mach 0.5 --resume", "out of order")
        self.write("out.csv", whole)
        self.write("z.csv", "omega,re,im\n1,2,3\n2,2,4\n3,2,6\n")
        self.refuses(f"{line} --mach 0.5 --resume", "not of this sweep")
        self.assertEqual(self.read("out.csv"), whole)
        self.write("out.csv", "my notes")
        self.refuses(f"{line} --mach 0.5 --resume", "not of this sweep")

    def test_two_sweeps_cannot_share_a_file(self):
        line = f"{LONG} --gamma 1.3:1.4:1000 --output out.csv"
        self.start(line, 0)
        self.refuses(f"{line} --resume", "still writing")


class Resources(ProgramTest):
    @unittest.skipUnless(os.path.exists("/proc/self/status"), "there is no /proc")
    def test_memory_is_flat(self):
        line = f"{MYERS} --mach 0.5 --k 0:1:1000000 --threads 2 --format csv"
        process = subprocess.Popen([PROGRAM, *line.split()], stdout=subprocess.PIPE,
                                   env={**os.environ, "ASAN_OPTIONS": "quarantine_size_mb=1"})
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        peaks = []
        for rows in (10000, 100000):
            for _ in range(rows):
                process.stdout.readline()
            status = Path(f"/proc/{process.pid}/status").read_text()
            peaks.append(int(re.search(r"VmHWM:\s*(\d+) kB", status)[1]))
        self.assertLess(peaks[1] - peaks[0], 1500)

    def test_only_a_terminal_shows_progress(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        line = f"{LONG} --gamma 1.3:1.4:1000 --output out.csv"
        process = subprocess.Popen([PROGRAM, *line.split()], cwd=self.folder, stderr=theirs)
        self.addCleanup(process.wait, TIMEOUT)
        self.addCleanup(process.kill)
        os.close(theirs)
        seen = b""
        while b"%" not in seen:
            seen += os.read(ours, 200)
        self.assertRegex(seen, rb"\r\[[# ]{40}\] +\d+%")
        self.assertNotIn("%", self.call(MODES, 1).stderr)
