"""Results in Python print as tables and convert to dicts of arrays."""

import pickle
import unittest
import warnings

import numpy as np
import visclined as vl

BOX = vl.Finder(box=[-25, 10, -5, 5])


def solver(impedance=1.6 + 0.2j, mach=0.5):
    return vl.Solver(vl.Duct(vl.Flow(mach=mach), liner=vl.Liner(constant=impedance)), "myers")


def scattering(cut_off_count=0):
    row = vl.Segments()
    row.add(0.5, vl.Liner(constant=2 - 1j))
    row.add(0.3, vl.Liner(constant=1 + 1j))
    return vl.Scattering(vl.Plan(solver(mach=0.3), 10, 2, cut_off_count=cut_off_count), row)


class Tables(unittest.TestCase):
    def table(self, result, rows):
        """Checks what pandas needs, and that the printed numbers are those of the arrays."""
        columns = result.to_dict()
        self.assertIsInstance(columns, dict)
        header, *lines = (line.split() for line in str(result).splitlines())
        self.assertEqual(header, list(columns))
        self.assertEqual(len(lines), rows)
        for place, (name, values) in enumerate(columns.items()):
            self.assertEqual(values.shape, (rows,))
            if values.dtype.kind in "fc":
                shown = [complex("nan" if line[place] == "-" else line[place]) for line in lines]
                np.testing.assert_allclose(shown, values, rtol=0.05 if "error" in name else 1e-5)
        return columns

    def test_modes(self):
        modes = solver().find_wavenumbers(10, 2, finder=BOX)
        columns = self.table(modes, len(modes))
        for name in ("omega", "k", "error", "decibels", "velocity", "multiplicity"):
            np.testing.assert_array_equal(columns[name], getattr(modes, name))
        self.assertEqual(list(columns["direction"] == "upstream"),
                         list(modes.direction == vl.Direction.UPSTREAM))
        self.assertEqual(columns["kind"][0], "cut-on")
        self.assertEqual(repr(modes), f"<visclined.Modes of {len(modes)}>")
        np.testing.assert_array_equal(pickle.loads(pickle.dumps(columns))["k"], modes.k)

    def test_an_empty_list_keeps_its_columns(self):
        modes = solver().find_wavenumbers(10, 2, finder=vl.Finder(box=[8, 9, 1, 2]))
        self.assertEqual(self.table(modes, 0)["k"].dtype, np.complex128)

    def test_a_double_mode_has_no_velocity(self):
        hard = vl.Solver(vl.Duct(vl.Flow(mach=0), geometry="channel"), "uniform")
        modes = hard.find_wavenumbers(np.pi, 0, finder=vl.Finder(box=[-1, 1, -1, 1]))
        columns = self.table(modes, 1)
        self.assertEqual(columns["multiplicity"][0], 2)
        self.assertTrue(np.isnan(columns["velocity"][0]))

    def test_tracks_have_a_row_for_each_point(self):
        modes = solver().refine_wavenumber(10, 5.9 - 0.5j, 2)
        tracks = solver().track(modes, "mach", [0.45, 0.4, 0.35])
        columns = self.table(tracks, 4)
        self.assertEqual(list(columns["value"]), [0.5, 0.45, 0.4, 0.35])
        self.assertEqual(columns["k"][2], tracks.point(0, 2).k)
        self.assertEqual(set(columns["fate"]), {"arrived"})

    def test_arrays_are_flattened_and_long_ones_print_their_ends(self):
        xs, radii = np.meshgrid([-1, 0.2, 2], [0.5, 1])
        field = scattering().field(vl.Source(mode=0), xs, radii)
        np.testing.assert_array_equal(self.table(field, 6)["pressures"], field.pressures.ravel())
        lines = str(vl.Columns(x=np.arange(1000))).split()
        self.assertEqual((len(lines), lines[1], lines[101], lines[-1]), (202, "0", "...", "999"))

    def test_the_matrix_gives_the_losses(self):
        solution = scattering(cut_off_count=1)
        matrix = solution.matrix("power")
        orders = len(matrix) // 2
        columns = self.table(solution, 2 * (orders - 1))
        power = abs(matrix) ** 2
        down, up = slice(0, orders - 1), slice(orders, -1)
        for name, blocks in (("transmitted", [power[down, down], power[up, up]]),
                             ("reflected", [power[up, down], power[down, up]])):
            np.testing.assert_allclose(columns[name], np.hstack(blocks).sum(axis=0), rtol=1e-9)
        np.testing.assert_allclose(columns["transmission_loss_db"],
                                   -10 * np.log10(columns["transmitted"]))
        self.assertEqual(solution.matrix()[orders + 1, 0],
                         solution.entry("downstream", 0, "upstream", 1).value)

    def test_a_plan_lists_its_modes(self):
        plan = vl.Plan(solver(), 10, 2)
        columns = self.table(plan, 2 * plan.order_count())
        self.assertEqual(columns["k"][plan.order_count()], plan.mode("upstream", 0).k)

    def test_a_two_port_lists_its_terms(self):
        duct = vl.Duct(vl.Flow(mach=0.3, reynolds=1e5, hyperbolic=4e-3))
        port = vl.TwoPort(vl.Solver(duct, "hf"), 2, 0)
        columns = self.table(port, 4 + sum(map(port.pole_count, "abcd")))
        residues = (columns["coefficient"] == "d") & (columns["term"] == "residue")
        self.assertEqual((columns["pole"][residues][0], columns["value"][residues][0]),
                         port.pole("d", 0)[:2])


if __name__ == "__main__":
    warnings.simplefilter("ignore", vl.ResultWarning)
    unittest.main(warnings=False)
