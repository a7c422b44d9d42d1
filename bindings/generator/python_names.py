"""What the declarations are called in Python, and the defaults that Python adds."""

import fnmatch
import keyword
import os

from .api import Enumeration, Function, Parameter, Role

# By function and parameter; the first that matches holds.
DEFAULTS = [
    ("lnse_flow_*", "wall", "Wall.BOTH"),
    ("*", "wall", "Wall.OUTER"),
    ("lnse_duct_create", "geometry", "Geometry.CYLINDER"),
    ("lnse_duct_create", "hub", "0.0"),
    ("lnse_solver_create", "model", "Model.LNSE"),
    ("lnse_solver_set_grid", "stretching", "0.0"),
    ("lnse_flow_set_hyperbolic", "tau", "0.104"),
    ("lnse_flow_set_parabolic", "thickness", "0.0"),
    ("lnse_flow_set_power_law", "thickness", "0.0"),
    ("lnse_flow_set_wall_law", "friction_reynolds", "0.0"),
    ("lnse_flow_set_wall_law", "thickness", "0.0"),
    ("lnse_flow_set_gas", "gamma", "1.4"),
    ("lnse_flow_set_gas", "prandtl", "0.7"),
    ("lnse_flow_set_gas", "bulk_ratio", "0.6"),
    ("lnse_units_set_gas", "gamma", "1.4"),
    ("lnse_units_set_gas", "gas_constant", "287.05"),
    ("lnse_units_set_gas", "viscosity", "0.0"),
    ("lnse_liner_set_callback", "analytic", "False"),
    ("lnse_stack_*", "cell_fraction", "1.0"),
    ("lnse_stack_add_mesh", "mass", "0.0"),
    ("lnse_stack_add_mesh", "slope", "0.0"),
    ("lnse_table_*", "decimal", "Decimal.DETECT"),
    ("lnse_plan_create", "tolerance", "1e-5"),
    ("lnse_plan_create", "cut_off_count", "0"),
    ("lnse_two_port_create", "tolerance", "1e-3"),
    ("lnse_source_create", "direction", "Direction.DOWNSTREAM"),
    ("lnse_scattering_create_loud", "tolerance", "0.05"),
    ("lnse_scattering_create*", "instability", "Instability.DAMP"),
    ("lnse_scattering_entry", "normalisation", "Normalisation.PRESSURE"),
    ("lnse_solver_cremer", "direction", "Direction.DOWNSTREAM"),
    ("lnse_solver_cremer", "order", "0"),
    ("lnse_eduction_create", "instability", "Instability.DAMP"),
    ("lnse_eduction_get", "index", "0"),
    ("lnse_measurement_add_entry", "normalisation", "Normalisation.PRESSURE"),
    ("lnse_measurement_set_errors", "mach_error", "0.0"),
    ("lnse_measurement_set_errors", "temperature_error", "0.0"),
    ("lnse_waves_create*", "order", "0"),
    ("lnse_educe_wavenumber", "k_error", "0.0"),
]

# Methods with no function in C, which python/visclined/_tables.py defines.
HAND_WRITTEN = {"lnse_plan": ["to_dict"], "lnse_scattering": ["matrix", "to_dict"],
                "lnse_tracks": ["to_dict"], "lnse_two_port": ["to_dict"]}

# The argument that a new handle keeps for them, by its name.
KEPT = {"lnse_scattering": "plan"}


def camel(name: str) -> str:
    return "".join(word.capitalize() for word in name.lower().removeprefix("lnse_").split("_"))


def class_name(name: str) -> str:
    """That of a handle, an enumeration or a callback. No builtin is shadowed."""
    return "WarningKind" if name == "lnse_warning" else camel(name)


def member_name(enumeration: Enumeration, name: str) -> str:
    shared = os.path.commonprefix([member.name for member in enumeration.members])
    short = name[shared.rindex("_") + 1:]
    return short if short.isidentifier() else f"PERCENT_{short}"


def field_name(output: Parameter) -> str:
    """In a named tuple, which already has `index` and `count`."""
    return output.name + "_" * hasattr(tuple, output.name)


def owner(function: Function) -> str | None:
    """The handle whose method this is; None for a plain function."""
    for made in function.having(Role.OUTPUT_HANDLE):
        if function.name.startswith(f"{made.type}_"):
            return made.type
    for first in function.parameters[:1]:
        if first.role is Role.HANDLE and not first.optional:
            return first.type
    return None


def method_name(function: Function) -> str:
    handle = owner(function)
    name = function.name.removeprefix(f"{handle}_").removeprefix("lnse_")
    if handle and name in ("create", "count"):
        return "__init__" if name == "create" else "__len__"
    return "classify" if name == "class" else name + "_" * keyword.iskeyword(name)


def qualified_name(function: Function) -> str:
    """How a user would write it."""
    handle, name = owner(function), method_name(function)
    if handle is None:
        return name
    special = {"__init__": "{}", "__len__": "len({})"}
    return special.get(name, "{}." + name).format(class_name(handle))


def is_wrapped(function: Function) -> bool:
    """Exceptions and warnings stand for reports, and the garbage collector destroys."""
    return not function.name.startswith("lnse_report_") and not function.name.endswith("_destroy")


def default(function: Function, parameter: Parameter) -> str | None:
    for pattern, name, value in DEFAULTS:
        if name == parameter.name and fnmatch.fnmatchcase(function.name, pattern):
            return value
    return "None" if parameter.optional else None
