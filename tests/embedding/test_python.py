"""What the Python package adds to the library."""

import copy
import gc
import multiprocessing
import pathlib
import tempfile
import threading
import unittest
import warnings
import weakref

import numpy as np

import visclined as vl

TABLE_1 = 5.90423189069 - 0.480237754153j
MYERS = 5.94558305233 - 0.470630674126j


def paper_duct(liner=None):
    flow = vl.Flow(mach=0.5, reynolds=1e5, hyperbolic=4e-3)
    return vl.Duct(flow, liner=liner or vl.Liner(constant=1.6 + 0.2j))


class Trouble(Exception):
    pass


class Values(unittest.TestCase):
    def test_a_finite_liner_is_educed_from_its_field(self):
        plan = vl.Plan(vl.Solver(vl.Duct(vl.Flow(mach=0.3)), "myers"), 1, 0)
        row = vl.Segments()
        row.add(3, vl.Liner(constant=2 - 1j))
        xs, radii = np.linspace(-2, 5, 7), np.ones(7)
        measurement = vl.Measurement(3)
        measurement.add_pressures(
            xs, radii, vl.Scattering(plan, row).field(vl.Source(mode=0), xs, radii).pressures)
        self.assertAlmostEqual(vl.Eduction(plan, measurement).get().impedance, 2 - 1j, 6)

    def test_defaults_give_the_papers_mode(self):
        modes = vl.Solver(paper_duct()).refine_wavenumber(10, 6 - 0.5j, 2)
        np.testing.assert_allclose(modes.k, [TABLE_1], rtol=1e-7)
        self.assertIs(modes.classify(0).direction, vl.Direction.DOWNSTREAM)

    def test_arrays_keep_their_shape_whatever_their_layout(self):
        layer = vl.Layer(paper_duct(), "myers")
        ks = np.arange(-12, 12).reshape(4, 6).T[::2]
        result = layer.effective_impedances(30, ks, 2, 2 + 1j)
        np.testing.assert_allclose(result.effectives, 30 * (2 + 1j) / (30 - 0.5 * ks), rtol=1e-14)
        self.assertEqual(result.errors.shape, ks.shape)
        self.assertEqual(layer.effective_impedances(30, [], 2, 1).effectives.size, 0)

    def test_a_level_that_follows_the_sound_lies_between_quiet_and_loud(self):
        units = vl.Units(frequency_unit="hertz")
        units.set_si(0.05, 288, 101325)
        liner = vl.Liner(units)
        liner.set_perforate(0.04, 1e-3, 1e-3, 0.06, 0, 0)
        quiet, loud = vl.Segments(), vl.Segments()
        quiet.add(0.2, liner)
        liner.set_level(155)
        loud.add(0.2, liner)
        plan = vl.Plan(vl.Solver(vl.Duct(vl.Flow(units)), "myers"), 1400, 0)
        source = vl.Source()
        losses = [solution.loss(source).decibels for solution in (
            vl.Scattering(plan, loud), vl.Scattering.create_loud(plan, quiet, source, 155),
            vl.Scattering(plan, quiet))]
        self.assertGreater(min(np.diff(losses)), 5)

    def test_an_enumerator_may_be_a_name(self):
        duct = paper_duct()
        by_name = vl.Solver(duct, "modified-myers").impedance(10, 3, 2)
        self.assertEqual(by_name, vl.Solver(duct, vl.Model.MODIFIED_MYERS).impedance(10, 3, 2))
        self.assertRaisesRegex(ValueError, "choose from lnse", vl.Solver, duct, "mayers")
        self.assertRaises(TypeError, vl.Solver, duct, vl.Wall.INNER)

    def test_tables_come_from_paths_and_bytes(self):
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, "liner.csv")
            path.write_text("f,z\n1,2+3i\n4,5-6i\n")
            for table in vl.Table.read(path), vl.Table.parse(path.read_bytes()):
                self.assertEqual(list(table.complexes(table.find_column("z"))), [2 + 3j, 5 - 6j])
                self.assertEqual([table.column_name(0), table.column_name(2)], ["f", None])
        self.assertRaises(OSError, vl.Table.read, path)

    def test_a_wrong_value_never_reaches_c(self):
        flow, liner = vl.Flow(), vl.Liner()
        self.assertRaisesRegex(TypeError, "flow must be a Flow", vl.Duct, liner)
        self.assertRaises(TypeError, vl.Duct, None)
        self.assertRaises(TypeError, flow.set_mach, np.complex128(0.5 + 1j))
        self.assertRaises(TypeError, liner.set_constant, "2")
        self.assertRaises(TypeError, liner.set_callback, 2)
        self.assertRaises(TypeError, liner.set_table, [1j, 2j], [1, 2])
        self.assertRaisesRegex(ValueError, "needs 3", liner.set_table, [1, 2, 3], [1, 2])
        self.assertRaisesRegex(ValueError, "needs 4", vl.Finder, box=[0, 1])
        self.assertRaises(ValueError, vl.Finder, budget=-1)
        self.assertRaises(OverflowError, vl.Solver, paper_duct(), threads=2**32 + 1)
        self.assertRaises(ValueError, vl.Table.read, "a\0b")
        self.assertRaises(TypeError, copy.copy, flow)
        self.assertRaises(TypeError, vl.Modes)


class Statuses(unittest.TestCase):
    def test_an_error_is_an_exception_with_the_message(self):
        with self.assertRaisesRegex(vl.ArgumentError, "mach") as caught:
            vl.Flow(mach=1.5)
        self.assertIsInstance(caught.exception, ValueError)
        self.assertEqual(caught.exception.status, vl.Status.ERROR_ARGUMENT)

    def test_a_caveat_is_a_warning_at_the_callers_line(self):
        with self.assertWarns(vl.IncompleteWarning) as caught:
            result = vl.Layer(paper_duct(), "hf").effective_impedances(10, [1, 20], 2, 1)
        self.assertEqual(caught.filename, __file__)
        self.assertEqual(list(np.isinf(result.errors)), [False, True])

    def test_a_warning_has_its_kind(self):
        with self.assertWarns(vl.ResultWarning) as caught:
            vl.Liner().set_constant(-1)
        self.assertIn(vl.WarningKind.ACTIVE, caught.warning.kinds)


class Callbacks(unittest.TestCase):
    def test_an_exception_stops_the_call_and_is_raised_again(self):
        calls = []

        def impedance(omega, k, m):
            calls.append(k)
            if len(calls) == 20:
                raise Trouble
            return 1.6 + 0.2j

        solver = vl.Solver(paper_duct(vl.Liner(callback=impedance)), "myers")
        self.assertRaises(Trouble, solver.find_wavenumbers, 10, 2)
        self.assertEqual(len(calls), 20)
        np.testing.assert_allclose(solver.refine_wavenumber(10, 6, 2).k, [MYERS], rtol=1e-8)

    def test_an_exception_comes_back_from_the_librarys_threads(self):
        def impedance(omega, k, m):
            if k.real > 0:
                raise Trouble
            return 2

        duct = vl.Duct(vl.Flow(), geometry="channel")
        duct.set_liner(vl.Liner(callback=impedance), wall="inner")
        solver = vl.Solver(duct, "uniform", threads=4)
        for _ in range(20):
            self.assertRaises(Trouble, solver.impedances, 10, np.linspace(-5, 5, 400), 0)

    def test_an_exception_goes_to_the_thread_that_caused_it(self):
        def impedance(omega, k, m):
            raise Trouble(m)

        def work(m):
            for _ in range(200):
                try:
                    liner.impedance(1, 0, m)
                except Trouble as trouble:
                    seen.append(trouble.args == (m,))

        liner, seen = vl.Liner(callback=impedance), []
        threads = [threading.Thread(target=work, args=(m,)) for m in range(4)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        self.assertEqual(seen, [True] * 800)

    def test_progress_can_be_interrupted(self):
        def interrupt(fraction):
            raise KeyboardInterrupt

        solver = vl.Solver(paper_duct(), "myers", progress=interrupt)
        self.assertRaises(KeyboardInterrupt, solver.find_wavenumbers, 10, 2)
        solver.set_progress(None)
        self.assertGreater(len(solver.find_wavenumbers(10, 2)), 5)

    def test_a_wrong_result_is_an_exception(self):
        for result in None, (1, 2), "1":
            liner = vl.Liner(callback=lambda omega, k, m: result)
            self.assertRaises(TypeError, liner.impedance, 1, 0, 0)

    def test_a_callback_may_call_the_library(self):
        inner = vl.Liner(constant=2 + 1j)
        outer = vl.Liner(callback=lambda *wave: 2 * inner.impedance(*wave))
        self.assertEqual(outer.impedance(1, 0, 0), 4 + 2j)

    def test_later_outputs_are_optional(self):
        for profile, ratio in (lambda r: 1 - r * r, 1), (lambda r: (1 - r * r, 1 + r * r), 1.25):
            base = vl.Duct(vl.Flow(mach=0.4, profile_callback=profile)).base_flow([0, 0.5])
            np.testing.assert_allclose(base.velocities, [0.4, 0.3], rtol=1e-10)
            self.assertAlmostEqual(base.temperatures[1] / base.temperatures[0], ratio)

    def test_a_callback_lives_as_long_as_the_handles_that_copied_it(self):
        def impedance(omega, k, m):
            return 1.6 + 0.2j

        alive = weakref.ref(impedance)
        solver = vl.Solver(paper_duct(), "myers")
        solver.set_liner(vl.Liner(callback=impedance))
        boundary = vl.Boundary(solver)
        del impedance
        solver.set_liner(vl.Liner())
        gc.collect()
        boundary.fit(10, 2)
        self.assertAlmostEqual(boundary.admittance(0), 1 / (1.6 + 0.2j))
        del boundary
        gc.collect()
        self.assertIsNone(alive())


class Kinds(unittest.TestCase):
    def test_a_finder_leaves_out_a_kind(self):
        solver = vl.Solver(paper_duct(), "lnse")
        finder = vl.Finder(box=[-25, 10, -12, 12])
        whole = len(solver.find_wavenumbers(omega=10, m=2, finder=finder))
        finder.set_kind("cut-off", False)
        rest = len(solver.find_wavenumbers(omega=10, m=2, finder=finder))
        self.assertTrue(0 < rest < whole)


def count_on_two_threads():
    solver = vl.Solver(paper_duct(), "lnse", threads=2)
    return len(solver.find_wavenumbers(omega=10, m=2, finder=vl.Finder(box=[-25, 10, -5, 5])))


class Processes(unittest.TestCase):
    def test_a_forked_pool_works_after_a_threaded_search(self):
        self.assertEqual(count_on_two_threads(), 6)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            self.assertEqual(pool.apply_async(count_on_two_threads).get(timeout=60), 6)


if __name__ == "__main__":
    warnings.simplefilter("ignore", vl.ResultWarning)
    unittest.main(warnings=False)
