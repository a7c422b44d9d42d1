"""The API reference. What it says beside each comment follows from the declaration's form."""

import fnmatch
import re

from .api import Api, Enumeration, Function, Header, Role
from .fortran import function_name
from .layout import NOTICE, joined, wrapped
from .python_names import is_wrapped, qualified_name

INTRODUCTION = f"""\
<!-- {NOTICE} -->

# API reference

Include `<lnse/lnse.h>`. Fortran has the same names and arguments; each entry gives the Python name.
[Embedding](embedding.md) shows how to build and call from each language.

Each entry says how the function uses threads and memory, and which of two sets of statuses it has.
Test a status by its sign, because later versions may add more.

| Statuses | Besides `LNSE_OK` |
|---|---|
| of a request | `LNSE_ERROR_ARGUMENT`, `LNSE_ERROR_UNSUPPORTED`, `LNSE_ERROR_LIMIT`, \
`LNSE_ERROR_MEMORY` |
| of a computation | Those, and `LNSE_INACCURATE`, `LNSE_INCOMPLETE`, `LNSE_ERROR_SINGULAR`, \
`LNSE_ERROR_CONVERGENCE`, `LNSE_ERROR_CALLBACK`, `LNSE_ERROR_CANCELLED` |

Values are nondimensional unless the handle was made with SI units. A value whose entry names no
quantity is a pure number, or has the unit that its description gives.

| Quantity | Nondimensional, over | SI |
|---|---|---|
| length | the outer radius or channel height, l | m |
| wavenumber | 1/l | 1/m |
| frequency | c/l | rad/s, or Hz if chosen |
| impedance | rho c | rho c, or Pa s/m if chosen |
| admittance | 1/(rho c) | the reciprocal of the impedance's |
| velocity | c | m/s |
| temperature | c^2/c_p | K |
"""

# The parameters that are of each quantity, as FUNCTION:NAME or NAME.
QUANTITIES = {
    "frequency": "omega omegas omega_guess lnse_pinches_*:box",
    "wavenumber": "k ks k_guess pole band lnse_growth_verdict:range lnse_boundary_*:box",
    "admittance": "admittance lnse_layer_effective_admittance:effective",
    "impedance": "impedance impedances effective effectives resistance lnse_liner_*:beta",
    "length": "hub radius radii positions delta thickness depth cavity_depth hole_diameter "
              "sheet_thickness displacement spacing viscous_length thermal_length",
    "velocity": "lnse_duct_*:velocities lnse_modes_*:velocity",
    "temperature": "lnse_duct_*:temperatures",
    "impedance over frequency in radians": "mass",
    "impedance over velocity": "lnse_stack_*:slope",
    "impedance times frequency in radians": "stiffness",
    "admittance times wavenumber": "residue",
    "admittance over powers of wavenumber": "lnse_boundary_*:coefficients",
    "wavenumber over impedance": "dk_dz",
    "that of the variable searched for": "lnse_finder_*:box lnse_modes_*:box corners",
    "that of the parameter varied": "lnse_track*:value* lnse_thresholds_*:value interval range",
    "that of the field": "lnse_solver_shape:values",
    "that of the value over that of the variable": "by_omega by_k by_impedance",
    "such that b is an impedance and c an admittance": "matrix",
    "any one unit of pressure": "pressures amplitude",
}
COMPUTATION = re.compile(r"_(duct|layer|solver)_create|_fit$|_educe|_added_modes|_sensitivity"
                         r"|_group_velocity|_liner_(impedance|absorption)|_duct_base_flow")


def code_list(names: list[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def escaped(text: str) -> str:
    """Plain text in which Markdown finds no table cell or emphasis."""
    return re.sub(r"`[^`]*`|[|*]", lambda m: m[0] if len(m[0]) > 1 else "\\" + m[0], text)


def quantity_of(function: Function, name: str) -> str | None:
    for quantity, patterns in QUANTITIES.items():
        for pattern in patterns.split():
            if pattern == name or fnmatch.fnmatchcase(f"{function.name}:{name}", pattern):
                return quantity
    return None


def units(function: Function) -> list[str]:
    groups: dict[str, list[str]] = {}
    for p in function.parameters:
        if p.type in ("double", "lnse_complex") and (quantity := quantity_of(function, p.name)):
            groups.setdefault(quantity, []).append(p.name)
    listed = "; ".join(f"{code_list(names)} {quantity}" for quantity, names in groups.items())
    return [f"Units: {listed}."] if groups else []


def ownership(function: Function) -> list[str]:
    made = function.having(Role.OUTPUT_HANDLE)
    facts = [f"free `{p.name}` with `{p.type}_destroy`" for p in made]
    if function.having(Role.CONTEXT):
        facts.append("`context` must outlive this handle and all that are made from it")
    if function.returns == "char":
        handles = function.having(Role.HANDLE)
        facts.append(f"the text lasts until `{handles[0].name}` changes" if handles else
                     "the text is static")
    return [f"Ownership: {'; '.join(facts)}."] if facts else []


def threads(function: Function) -> str:
    changed = [p.name for p in function.having(Role.HANDLE) if not p.const]
    return f"Threads: needs {code_list(changed)} to itself." if changed else "Threads: safe."


def statuses(function: Function) -> list[str]:
    if not function.has_status:
        return []
    if function.name in ("lnse_table_read", "lnse_table_parse"):
        extra = ["LNSE_ERROR_FILE"] * function.name.endswith("read") + ["LNSE_ERROR_FORMAT"]
    else:
        extra = ["LNSE_ERROR_FORMAT"] * function.name.startswith("lnse_table_")
    solves = any(p.const and p.type in ("lnse_solver", "lnse_layer") for p in function.parameters)
    kind = "computation" if solves or COMPUTATION.search(function.name) else "request"
    return [f"Statuses: those of a {kind}{', and ' * bool(extra)}{code_list(extra)}."]


def entry(header: Header, function: Function, facts: list[str]) -> list[str]:
    return [f"### {function.name}", "", f"<!-- include/lnse/{header.name} -->", "```c",
            function.declaration, "```", "", *wrapped(escaped(function.doc)), "",
            *([*wrapped(" ".join(facts)), ""] if facts else [])]


def function_facts(api: Api, function: Function) -> list[str]:
    in_fortran = function_name(api, function.name)
    optional = [p.name for p in function.parameters if p.optional]
    return [*units(function), *[f"May be NULL: {code_list(optional)}."] * bool(optional),
            *ownership(function), threads(function), *statuses(function),
            *[f"Fortran: `{in_fortran}`."] * (in_fortran != function.name),
            *[f"Python: `{qualified_name(function)}`."] * is_wrapped(function)]


def enumeration_table(enumeration: Enumeration) -> list[str]:
    return [f"### {enumeration.name}", "", *wrapped(escaped(enumeration.doc)), "",
            "| Name | Value | Meaning |", "|---|---|---|",
            *(f"| `{member.name}` | {member.value} | {escaped(member.doc)} |"
              for member in enumeration.members), ""]


def section(api: Api, header: Header) -> list[str]:
    lines = [f"## {header.name}", "", escaped(header.doc), ""]
    for enumeration in header.enumerations:
        lines += enumeration_table(enumeration)
    for handle in header.handles:
        lines += [f"### {handle.name}", "", *wrapped(escaped(handle.doc)), ""]
    for callback in header.callbacks:
        lines += entry(header, callback, units(callback))
    for function in header.functions:
        lines += entry(header, function, function_facts(api, function))
    return lines


def page(api: Api) -> str:
    contents = [f"| [{header.name}](#{header.name.replace('.', '')}) | "
                f"{escaped(' '.join(header.doc.split()).split('. ')[0].rstrip('.'))} |"
                for header in api.headers]
    return joined([INTRODUCTION, "| Header | Holds |", "|---|---|", *contents, "",
                   *(line for header in api.headers for line in section(api, header))])
