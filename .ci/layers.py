"""Checks the order of the folders of src, their sizes, and that no files include each other."""

import graphlib
import re
import sys
from collections import Counter
from pathlib import Path

# A folder includes only from the rows above its own.
ROWS = ["base", "numerics", "table", "flow liner", "duct", "elements inviscid", "layer", "section",
        "dispersion", "search", "tracking", "modes", "stability boundary scattering",
        "eduction design", "cli"]
HEIGHT = {folder: height for height, row in enumerate(ROWS) for folder in row.split()}
MOST_LINES = 4000
SOURCE = Path("src")
FILES = sorted(path.relative_to(SOURCE) for path in SOURCE.rglob("*") if path.is_file())


def includes(path: Path) -> list[Path]:
    names = re.findall(r'^\s*#\s*include\s*["<]([^">]*)', (SOURCE / path).read_text(), re.MULTILINE)
    return [Path(name) for name in names if name.startswith("..") or (SOURCE / name).exists()]


def order_faults(path: Path) -> list[str]:
    folder = path.parts[0]
    if folder not in HEIGHT:
        return [f"src/{folder} has no place among the layers"]
    return [f"src/{path}: {folder} must not include {other}" for other in includes(path)
            if other.parts[0] != folder
            and (folder == "cli" or HEIGHT.get(other.parts[0], len(ROWS)) >= HEIGHT[folder])]


def circle_faults() -> list[str]:
    """A header and the source of the same name count as one."""
    needs: dict[str, set[str]] = {}
    for path in FILES:
        name = str(path.with_suffix(""))
        others = {str(other.with_suffix("")) for other in includes(path)} - {name}
        needs.setdefault(name, set()).update(others)
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        return ["a circle of includes: " + " <- ".join(error.args[1])]
    return []


def size_faults() -> list[str]:
    lines: Counter[Path] = Counter()
    for path in FILES:
        lines[path.parent] += (SOURCE / path).read_text().count("\n")
    return [f"src/{folder} holds {count} lines, over {MOST_LINES}; split it"
            for folder, count in lines.items() if count > MOST_LINES]


faults = [fault for path in FILES for fault in order_faults(path)] + circle_faults() + size_faults()
if faults:
    sys.exit("\n".join(faults))
print("Includes run only down the layers.")
