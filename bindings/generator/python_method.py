"""One function of the API as a Python method."""

import re

from .api import Function, HeaderError, Parameter, Role
from .layout import WIDTH, filled, indented, wrapped
from .python_names import KEPT, camel, class_name, default, field_name, method_name, owner

SCALARS = {"double": "float", "lnse_complex": "complex", "int": "int", "size_t": "int"}
C_TYPES = {"double": "c_double", "lnse_complex": "Complex", "size_t": "c_size_t",
           "char": "c_char_p"}
DTYPES = {"double": "np.float64", "lnse_complex": "np.complex128", "size_t": "np.uintp"}
CONVERTERS = {"double": "real", "lnse_complex": "Complex.of", "int": "integer", "size_t": "size"}
AS_TABLE = ["", "    def __str__(self) -> str:", "        return str(self.to_dict())"]


def c_type(kind: str) -> str:
    return C_TYPES.get(kind, "c_int")


def scalar_type(kind: str) -> str:
    return SCALARS.get(kind) or class_name(kind)


def dtype(kind: str) -> str:
    return DTYPES.get(kind, "np.intc")


def bracketed(head: str, items: list[str], tail: str, depth: int) -> list[str]:
    """head(items)tail, on several lines if it is too long at this depth of indentation."""
    margin = "    " * depth
    line = f"{margin}{head}({', '.join(items)}){tail}"
    if len(line) <= WIDTH:
        return [line]
    return [f"{margin}{head}(", *filled(items, margin + "    "), f"{margin}){tail}"]


def docstring(text: str, depth: int) -> list[str]:
    return wrapped(f'"""{text.replace("NULL", "None")} """'.replace('. """', '."""'),
                   "    " * depth)


def input_type(p: Parameter) -> str:
    if p.role is Role.TEXT:
        name = "str | os.PathLike[str]" if p.name == "path" else "str"
    elif p.role is Role.ARRAY:
        name = "bytes" if p.type == "char" else "ArrayLike"
    else:
        name = scalar_type(p.type) + " | str" * (p.role is Role.VALUE and p.type not in SCALARS)
    return name + " | None" * p.optional


def output_type(p: Parameter) -> str:
    return f"NDArray[{dtype(p.type)}]" if p.length else scalar_type(p.type)


class Method:
    def __init__(self, function: Function) -> None:
        self.function = function
        self.name, self.owner = method_name(function), owner(function)
        first = function.parameters[:1]
        self.receiver = first[0] if first and first[0].role is Role.HANDLE and (
            first[0].type == self.owner) else None
        self.inputs = [p for p in function.having(Role.VALUE, Role.TEXT, Role.HANDLE, Role.ARRAY,
                                                  Role.CALLBACK) if p is not self.receiver]
        self.required = [p for p in self.inputs if default(function, p) is None]
        self.arrays = [p for p in self.inputs if p.length == "count"]

    def signature(self) -> list[str]:
        """A parameter that its default moves out of the order of C must be given by keyword."""
        defaulted = [p for p in self.inputs if p not in self.required]
        moved = self.required + defaulted != self.inputs
        return [*["self"] * (self.receiver is not None or self.name == "__init__"),
                *(f"{p.name}: {input_type(p)}" for p in self.required), *["*"] * moved,
                *(f"{p.name}: {input_type(p)} = {default(self.function, p)}" for p in defaulted)]

    def result_type(self) -> str:
        outputs, returns = self.function.outputs, self.function.returns
        if not self.function.has_status:
            text = "str | None" if "NULL " in self.function.doc else "str"
            return {"char": text, "void": "None"}.get(returns) or scalar_type(returns)
        if self.name == "__init__" or not outputs:
            return "None"
        if len(outputs) == 1:
            return output_type(outputs[0])
        return camel(self.function.name) + "Result"

    def result_class(self) -> list[str]:
        if len(self.function.outputs) < 2:
            return []
        outputs = self.function.outputs
        lines = ["", "", f"class {self.result_type()}(NamedTuple):",
                 *(f"    {field_name(p)}: {output_type(p)}" for p in outputs)]
        if {p.length for p in outputs} - {""} == {"count"}:
            lines += ["", "    def to_dict(self) -> Columns:",
                      *docstring("A row for each element.", 2),
                      "        return flattened(**self._asdict())", *AS_TABLE]
        return lines

    def shape(self, p: Parameter) -> str:
        """That of an output array: that of the input array, if there is one."""
        if p.length != "count":
            return p.length
        if self.arrays:
            return f"{self.arrays[0].name}_.shape"
        if match := re.search(r"`count` is the (\w+) count", self.function.doc):
            return f"self.{match[1]}_count()"
        raise HeaderError(f"{self.function.name} does not say what `count` is")

    def preparation(self, p: Parameter) -> list[str]:
        """The statement, if any, that makes the variable NAME_ which C is given."""
        if p.role is Role.ARRAY and p.type != "char":
            maker = "optional_array" if p.optional else "array"
            length = (p.length if p.length != "count" else
                      "None" if p is self.arrays[0] else f"{self.arrays[0].name}_.size")
            made = f'v.{maker}("{p.name}", {p.name}, {dtype(p.type)}, {length})'
        elif p.role is Role.ARRAY:
            made = f"v.octets({p.name})"
        elif p.role is Role.OUTPUT_ARRAY:
            made = f"np.zeros({self.shape(p)}, {dtype(p.type)})"
        elif p.role is Role.OUTPUT_HANDLE:
            made = f"Birth({'self' if self.name == '__init__' else class_name(p.type)})"
        elif p.role is Role.OUTPUT:
            made = f"v.{c_type(p.type)}()"
        else:
            return []
        return [f"{p.name}_ = {made}"]

    def actual(self, p: Parameter) -> str:
        if p is self.receiver:
            return "self"
        if p.role is Role.VALUE:
            converter = CONVERTERS.get(p.type)
            return f"v.{converter}({p.name})" if converter else (
                f"v.member({class_name(p.type)}, {p.name})")
        if p.role is Role.HANDLE:
            checked = f'checked("{p.name}", {p.name}, {class_name(p.type)})'
        elif p.role is Role.CALLBACK:
            checked = f"Callback({p.name}, _{p.type.upper()})"
        elif p.role is Role.COUNT:
            counted = next(each for each in self.function.parameters if each.length == "count")
            return f"v.count({counted.name}_)"
        else:
            return {Role.TEXT: f"v.text({p.name})", Role.CONTEXT: "None",
                    Role.OUTPUT: f"byref({p.name}_)"}.get(p.role, f"{p.name}_")
        return f"None if {p.name} is None else {checked}" if p.optional else checked

    def result(self, p: Parameter) -> str:
        if p.role is Role.OUTPUT_ARRAY:
            return f"{p.name}_"
        if p.role is Role.OUTPUT_HANDLE:
            return f"{p.name}_.handle"
        return f"{p.name}_.value" if p.type in SCALARS else f"{class_name(p.type)}({p.name}_.value)"

    def body(self, depth: int) -> list[str]:
        function = self.function
        lines = indented((line for p in function.parameters for line in self.preparation(p)), depth)
        actuals = [f'"{function.name}"',
                   *(self.actual(p) for p in function.parameters if p.role is not Role.REPORT)]
        if not function.has_status:
            if function.outputs:
                raise HeaderError(f"{function.name} has outputs but no status")
            result = self.result_type()
            reader = {"str": "v.decoded", "str | None": "v.decoded_or_none"}.get(result, result)
            if result == "None":
                return lines + bracketed("query", ["None", *actuals], "", depth)
            return lines + bracketed(f"return {reader}(query",
                                     [f"v.{c_type(function.returns)}", *actuals], ")", depth)
        if self.receiver and not self.receiver.const:
            actuals.append("changes=self")
        lines += bracketed("call", actuals, "", depth)
        lines += indented((f"{p.name}_.handle._{KEPT[p.type]} = {KEPT[p.type]}"
                           for p in function.having(Role.OUTPUT_HANDLE) if p.type in KEPT), depth)
        results = [self.result(p) for p in function.outputs if self.name != "__init__"]
        if len(results) > 1:
            return lines + bracketed(f"return {self.result_type()}", results, "", depth)
        return lines + indented((f"return {result}" for result in results), depth)

    def lines(self) -> list[str]:
        depth = 1 if self.owner else 0
        returns = f" -> {self.result_type()}:"
        return [*["    @staticmethod"] * bool(self.owner and not self.receiver),
                *bracketed(f"def {self.name}", self.signature(), returns, depth),
                *docstring(self.function.doc, depth + 1), *self.body(depth + 1)]
