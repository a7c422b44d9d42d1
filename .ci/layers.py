"""Checks the order of the folders of src, their sizes, and that no files depend on each other.

A file depends on what it includes, and on the sources whose functions and data it names, which
catches a call through a public header too.
"""

import re
import sys
from collections import Counter
from os.path import normpath
from pathlib import Path

# A folder depends only on the rows before its own. The program's top files come last.
ROWS = ["base", "numerics", "table", "flow liner", "duct", "elements inviscid", "layer", "section",
        "dispersion", "search", "tracking", "modes", "stability scattering",
        "boundary eduction design",
        "cli/core", "cli/tables", "cli/input cli/output", "cli/profile", "cli/run",
        "cli/eduction", "cli/commands cli/sweep", "cli/optimise", "cli"]
HEIGHT = {folder: height for height, row in enumerate(ROWS) for folder in row.split()}
MOST_LINES = 4000
SOURCE = Path("src")
FILES = sorted(path.relative_to(SOURCE) for path in SOURCE.rglob("*") if path.is_file())
TEXT = {path: (SOURCE / path).read_text() for path in FILES}

COMMENT_OR_STRING = re.compile(r"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'""", re.S)
# As clang-format lays them out: from the margin, up to a function's brace or an initial value.
DEFINITION = re.compile(r"^(?!static|typedef|extern)(?:\w[\w *]*[ *])?((?:lnse|vscl|cli)_\w+)"
                        r"(?:\([^;{]*\n\{|(?:\[\w*\])* =)", re.M)

Graph = dict[Path, set[Path]]


def includes(path: Path) -> set[Path]:
    names = re.findall(r'^\s*#\s*include\s*["<]([^">]*)', TEXT[path], re.MULTILINE)
    places = {Path(normpath(folder / name)) for name in names for folder in (path.parent, Path())}
    return places & set(FILES)


def uses() -> Graph:
    code = {path: COMMENT_OR_STRING.sub(" ", text) for path, text in TEXT.items()}
    defined = {path: set(DEFINITION.findall(code[path])) for path in FILES if path.suffix == ".c"}
    # A declaration in a header is no use, so only indented lines and macros count.
    named = {path: set(re.findall(r"\w+", " ".join(re.findall(r"^[ #].*", code[path], re.M))))
             - defined.get(path, set()) for path in FILES}
    return {path: {other for other, names in defined.items() if names & named[path]}
            for path in FILES}


def layer(path: Path) -> str:
    return "/".join(path.parent.parts[:2 if path.parts[0] == "cli" else 1])


def order_faults(graph: Graph, verb: str) -> list[str]:
    return [f"src/{path}: {layer(path)} must not {verb} {other}"
            for path in FILES for other in sorted(graph[path])
            if layer(other) != layer(path) and HEIGHT[layer(other)] >= HEIGHT[layer(path)]]


def privacy_faults(included: Graph) -> list[str]:
    return [f"src/{path}: the program sees only the public headers, not {other}"
            for path in FILES for other in sorted(included[path])
            if path.parts[0] == "cli" and other.parts[0] != "cli"]


def circle_faults(graph: Graph, verb: str) -> list[str]:
    """Each largest set of files that all reach each other. A header counts with its source."""
    needs: Graph = {path.with_suffix(""): set() for path in FILES}
    for path, others in graph.items():
        needs[path.with_suffix("")] |= {other.with_suffix("") for other in others}
    reach = {name: set(others) for name, others in needs.items()}
    for middle in reach:  # Warshall's transitive closure
        for others in reach.values():
            if middle in others:
                others |= reach[middle]
    circles = {frozenset(other for other in reach[name] if name in reach[other]) for name in reach}
    found = []
    for circle in sorted(sorted(circle) for circle in circles if len(circle) > 1):
        text = f"these files {verb} each other in a circle:"
        for name in circle:
            text += f"\n  {name} -> " + ", ".join(
                str(other) for other in circle if other != name and other in needs[name])
        found.append(text)
    return found


def size_faults() -> list[str]:
    lines: Counter[Path] = Counter()
    for path in FILES:
        lines[path.parent] += TEXT[path].count("\n")
    return [f"src/{folder} holds {count} lines, over {MOST_LINES}; split it"
            for folder, count in lines.items() if count > MOST_LINES]


def faults() -> list[str]:
    if unplaced := sorted({layer(path) for path in FILES} - set(HEIGHT)):
        return [f"src/{folder} has no place among the layers" for folder in unplaced]
    included = {path: includes(path) for path in FILES}
    used = uses()
    return (order_faults(included, "include") + order_faults(used, "use")
            + privacy_faults(included) + circle_faults(included, "include")
            + circle_faults(used, "use") + size_faults())


if found := faults():
    sys.exit("\n".join(found))
print("Includes and calls run only down the layers.")
