"""The generated modules of the Python package."""

import re

from .api import Api, Function, Handle, Parameter, Role
from .layout import NOTICE, filled, joined
from .python_method import (AS_TABLE, SCALARS, Method, bracketed, c_type, docstring, dtype,
                            input_type, scalar_type)
from .python_names import HAND_WRITTEN, KEPT, camel, class_name, field_name, is_wrapped, member_name

# The builtin that a caller might catch in place of the package's own exception.
BUILTINS = {"Argument": "ValueError", "Format": "ValueError", "Limit": "ValueError",
            "OutOfMemory": "MemoryError", "File": "OSError", "Singular": "ArithmeticError"}

API_IMPORTS = """\
from __future__ import annotations

import os
from collections.abc import Callable
from ctypes import byref
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _tables, _values as v
from ._calls import call, query
from ._callbacks import Callback, Signature
from ._columns import Columns, flattened
from ._handles import Birth, Handle, checked"""


def imports(module: str, names: list[str]) -> list[str]:
    return bracketed(f"from .{module} import ", sorted(names), "", 0)


def enumerations(api: Api) -> list[str]:
    lines = ["", "import enum"]
    for each in api.enumerations.values():
        lines += ["", "", f"class {class_name(each.name)}(enum.IntEnum):",
                  *docstring(each.doc, 1), ""]
        for member in each.members:
            lines.append(f"    {member_name(each, member.name)} = {member.value}")
            lines += docstring(member.doc, 1) if member.doc else []
    return lines


def statuses(api: Api) -> list[str]:
    lines = ["", "from ._reports import Error, ResultWarning"]
    table = []
    for member in api.enumerations["lnse_status"].members:
        stem = camel(member.name).removeprefix("Error").replace("Memory", "OutOfMemory")
        if member.value == 0:
            continue
        name = stem + ("Error" if member.value < 0 else "Warning")
        bases = ["Error" if member.value < 0 else "ResultWarning", BUILTINS.get(stem)]
        lines += ["", "", f"class {name}({', '.join(filter(None, bases))}):",
                  *docstring(member.doc, 1), "", f"    status = {member.value}"]
        table.append(f"    {member.value}: {name},")
    return [*lines, "", "", "BY_STATUS: dict[int, type[Error] | type[ResultWarning]] = {", *table,
            "}"]


def callback_types(callback: Function) -> list[str]:
    """A callback returns its outputs, of which it may leave off all but the first."""
    inputs, outputs = callback.having(Role.VALUE), callback.outputs
    kinds = [scalar_type(p.type) for p in outputs]
    returns = " | ".join([*kinds[:1], *(f"tuple[{', '.join(kinds[:n])}]"
                                        for n in range(2, len(kinds) + 1))]) or "object"
    takes = ", ".join(scalar_type(p.type) for p in inputs)
    signature = [f"[{', '.join('v.' + c_type(p.type) for p in each)}]"
                 for each in (inputs, outputs)]
    return ["", f"{class_name(callback.name)} = Callable[[{takes}], {returns}]",
            *bracketed(f"_{callback.name.upper()} = Signature", signature, "", 0)]


def constructor(create: Method, methods: list[Method]) -> list[str]:
    """Each setter that needs just one value is also a keyword of the constructor."""
    # A new liner has no stack for a level to act on.
    taken = {p.name for p in create.inputs} | {"level"}
    keywords = {}
    for method in methods:
        name, needed = method.name.removeprefix("set_"), method.required
        if len(method.inputs) == 1 and method.inputs[0].optional:
            needed = method.inputs
        if name != method.name and len(needed) == 1 and name not in taken:
            keywords[name] = input_type(needed[0]).removesuffix(" | None")
    signature = create.signature()
    signature += ["*"] * (bool(keywords) and "*" not in signature)
    signature += [f"{name}: {kind} | None = None" for name, kind in keywords.items()]
    doc = create.function.doc + " A keyword NAME=value calls set_NAME(value)." * bool(keywords)
    lines = [*bracketed("def __init__", signature, " -> None:", 1), *docstring(doc, 2),
             *create.body(2)]
    for name in keywords:
        lines += [f"        if {name} is not None:", f"            self.set_{name}({name})"]
    return lines


def list_items(methods: list[Method]) -> list[tuple[Parameter, Method, str]]:
    """For a list, each number that an item has: its output, its method, and how item i gives it."""
    if all(method.name != "__len__" for method in methods):
        return []
    items: dict[str, tuple[Parameter, Method, str]] = {}
    for method in methods:
        outputs = method.function.outputs
        if [p.name for p in method.inputs] != ["index"] or any(p.length for p in outputs):
            continue
        for p in outputs:
            item = f"self.{method.name}(i)" + f".{field_name(p)}" * (len(outputs) > 1)
            items.setdefault(p.name, (p, method, item))
    return list(items.values())


def array_properties(methods: list[Method]) -> list[str]:
    """Each of those numbers is also an array over all the items, unless a method has its name."""
    lines = []
    for p, method, item in list_items(methods):
        if all(p.name != each.name for each in methods):
            lines += ["", "    @property", f"    def {p.name}(self) -> NDArray[{dtype(p.type)}]:",
                      *docstring(f"The `{p.name}` of `{method.name}`, for every index.", 2),
                      *bracketed("return np.array",
                                 [f"[{item} for i in range(len(self))]", dtype(p.type)], "", 2)]
    return lines


def table_methods(handle: Handle, methods: list[Method]) -> list[str]:
    """`to_dict` and printing, for a list and for a handle whose table is written by hand."""
    if names := HAND_WRITTEN.get(handle.name):
        stem = handle.name.removeprefix("lnse_")
        return ["", *(f"    {name} = _tables.{stem}_{name}" for name in names), *AS_TABLE]
    columns = [f"{p.name}=_tables.gathered(len(self), lambda i: {item}, "
               f"{SCALARS.get(p.type, 'str')})" for p, _, item in list_items(methods)]
    if not columns:
        return []
    return ["", "    def to_dict(self) -> Columns:", *docstring("A row for each index.", 2),
            "        return Columns(", *(f"            {each}," for each in columns), "        )",
            *AS_TABLE]


def handle_class(handle: Handle, methods: list[Method]) -> list[str]:
    lines = ["", "", f"class {class_name(handle.name)}(Handle):", *docstring(handle.doc, 1), "",
             f'    _destroy = "{handle.name}_destroy"']
    if kept := KEPT.get(handle.name):
        lines.append(f"    _{kept}: {camel(kept)}")
    for method in methods:
        lines += ["", *(constructor(method, methods) if method.name == "__init__" else
                        method.lines())]
    return lines + array_properties(methods) + table_methods(handle, methods)


def classes(api: Api) -> list[str]:
    methods = [Method(function) for function in api.functions.values() if is_wrapped(function)]
    lines = [line for callback in api.callbacks.values() for line in callback_types(callback)]
    lines += [line for method in methods for line in method.result_class()]
    for handle in api.handles.values():
        if own := [method for method in methods if method.owner == handle.name]:
            lines += handle_class(handle, own)
    for method in (method for method in methods if method.owner is None):
        lines += ["", "", *method.lines()]
    code = re.sub(r'""".*?"""', "", joined(lines), flags=re.S)
    used = [name for name in map(class_name, api.enumerations) if re.search(rf"\b{name}\b", code)]
    return ["", *API_IMPORTS.split("\n"), *imports("_enumerations", used), *lines]


def package(api: Api) -> dict[str, str]:
    """The text of each module, by its file name."""
    modules = {"_api": classes(api), "_enumerations": enumerations(api), "_statuses": statuses(api)}
    public = {module: re.findall(r"^(?:class |def |(?=\w+Callback = ))([A-Za-z]\w*)", joined(lines),
                                 re.M) for module, lines in modules.items()}
    public["_columns"] = ["Columns"]
    public["_reports"] = ["Error", "ResultWarning"]
    everything = sorted(f'"{name}"' for names in public.values() for name in names)
    modules["__init__"] = [
        '"""Sound in lined ducts with viscous, sheared flow."""', "",
        *(line for module in sorted(public) for line in imports(module, public[module])), "",
        "__all__ = [", *filled(everything, "    "), "]"]
    return {f"{name}.py": joined([f"# {NOTICE}", *lines]) for name, lines in modules.items()}
