"""The programs given print, bit for bit, the numbers that Python gets."""

import subprocess
import sys

import numpy as np

import visclined as vl

liner = vl.Liner()
liner.set_callback(lambda omega, k, m: (1.5 + m / 16 + 0.03125j * omega) + 0.0078125 * k,
                   analytic=True)
duct = vl.Duct(vl.Flow(mach=0.5, reynolds=1e5, hyperbolic=4e-3), liner=liner)
effectives, _ = vl.Layer(duct, "hf").effective_impedances(10 - 0.5j, [5 - 1j, -18 + 0.5j, 2j], 2,
                                                          1.5 + 0.25j)
finder = vl.Finder(box=[-25, 10, -5, 5])
finder.set_kind("cut-off", False)
modes = vl.Solver(duct).find_wavenumbers(10, 2, finder=finder)
row = vl.Segments()
row.add(1, vl.Liner(constant=1.5 + 0.25j))
scattering = vl.Scattering(vl.Plan(vl.Solver(duct, "myers"), 10, 2), row)
entry = scattering.entry("upstream", 0, "downstream", 2, "power").value
merging = vl.Solver(duct, "myers").cremer(10, 2, direction="upstream", order=1).impedance
gradient = scattering.gradient(vl.Source("upstream")).outer
stack = vl.Stack()
stack.add_goodrich(1e-3, 5e-4, 0.1)
stack.add_miki(0.02, 1e4, 0.9)
units = vl.Units()
units.set_si(1, 288, 101325)
built = vl.Liner(units)
built.set_stack(stack, 0.3, 2e-3)
built.set_level(150)
residue = vl.TwoPort(vl.Solver(duct, "myers"), 10, 2).pole("d", 1).residue
expected = np.concatenate([effectives, modes.k, [entry, merging], gradient,
                           [residue, built.impedance(1e4, 0, 0)]])
assert len(modes) == 6 and len(sys.argv) == 4

for program in sys.argv[1:]:
    printed = subprocess.run([program], check=True, stdout=subprocess.PIPE, text=True).stdout
    np.testing.assert_array_equal(np.array(printed.split(), float).view(complex), expected, program)
print(f"Four languages agree on {len(expected)} complex numbers.")
