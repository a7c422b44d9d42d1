"""Runs the fenced blocks of Markdown pages: samples.py SCRATCH PAGE...

A page's blocks run in order in a folder of its own, which starts with examples/ and tests/data/.

- sh runs in bash and must succeed. Lines that need root or would run CI itself are left out.
  A block that builds the project runs in SCRATCH/checkout and installs under SCRATCH.
- c, cpp, fortran and python are whole programs, which are compiled and run.
- After a line <!-- PATH -->, a block must be consecutive lines of that file, indentation aside.
- After a line <!-- file: NAME -->, a block is saved under that name for later blocks.
- After a line <!-- setup -->, a block, which must print nothing, also starts every later one of its
  kind.
- After a line <!-- output -->, a block is what the last one printed, and then its warnings;
  shown_output.py has the rules.
- text, csv, json and math are not run. Any other kind of block is an error.
"""

import os
import re
import shutil
import subprocess
import sys
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

from shown_output import first_difference

FENCE = re.compile(r"^(?: *<!-- *(?P<note>[^\n]*?) *-->\n\n?)? *```(?P<kind>\w*)[^\n]*\n"
                   r"(?P<text>.*?)^ *```$", re.MULTILINE | re.DOTALL)
NOT_RUN = re.compile(r"^(\./dev|sudo|git clone|(bash )?\.ci/)(.*\\\n)*.*$", re.MULTILINE)
BUILDS_PROJECT = re.compile(r'cmake -B build\b|pip"? install')
PROSE = {"text", "csv", "json", "math"}
LINK = "$(pkg-config --cflags --libs visclined) -lm -o sample && ./sample"
PROGRAMS = {
    "c": ("sample.c", f"gcc -Wall -Werror sample.c {LINK}"),
    "cpp": ("sample.cpp", f"g++ -Wall -Werror sample.cpp {LINK}"),
    "fortran": ("sample.f90",
                f"gfortran $(pkg-config --variable=fortran_source visclined) sample.f90 {LINK}"),
    "python": ("sample.py", "python3 sample.py"),
}


class SampleError(Exception):
    """A block is wrong."""


@dataclass
class Block:
    line: int
    kind: str
    note: str
    text: str


@dataclass
class Page:
    """What the blocks so far have left for the next."""

    folder: Path
    setup: dict[str, str] = field(default_factory=dict)
    output: str = ""


def blocks_of(page: Path) -> list[Block]:
    source = page.read_text()
    return [Block(source.count("\n", 0, match.start("text")), match["kind"], match["note"] or "",
                  textwrap.dedent(match["text"])) for match in FENCE.finditer(source)]


def run(script: str, folder: Path, seconds: int = 120) -> str:
    """Returns the output, and then the warnings."""
    result = subprocess.run(["timeout", str(seconds), "bash", "-e", "-o", "pipefail", "-c", script],
                            cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True,
                            errors="replace")
    if result.returncode != 0:
        raise SampleError(f"exit status {result.returncode}\n{script}\n"
                          f"{result.stdout[-3000:]}{result.stderr[-3000:]}")
    return "\n".join([result.stdout, *re.findall(r"^.*[Ww]arning:.*", result.stderr, re.MULTILINE)])


def check_quotation(block: Block) -> None:
    def stripped(text: str) -> str:
        return "".join(f"\n{line.strip()}" for line in text.splitlines()) + "\n"

    if not Path(block.note).is_file():
        raise SampleError(f"{block.note} does not exist")
    if stripped(block.text) not in stripped(Path(block.note).read_text()):
        raise SampleError(f"this is not what {block.note} says")


def run_shell(text: str, folder: Path, scratch: Path) -> str:
    for command in re.findall(r"^\./dev (\w+)", text, re.MULTILINE):
        run(f"./dev help | grep '^  {command} '", Path.cwd())
    for script in re.findall(r"^(?:bash )?(\.ci/[\w-]+)", text, re.MULTILINE):
        run(f"test -f {script}", Path.cwd())
    text = NOT_RUN.sub("", text)
    if re.search(r"(--prefix|INSTALL_PREFIX)[ =]/", text):
        raise SampleError("this would install outside the scratch folder; use $HOME")
    if BUILDS_PROJECT.search(text):
        # pip then builds where CMake would, and can share its objects.
        return run(f"unset PYTHONPATH\nexport TMPDIR=$PWD\n{text}", scratch / "checkout", 900)
    return run(text, folder)


def run_block(block: Block, page: Page, scratch: Path) -> str:
    text = page.setup.get(block.kind, "") + block.text
    if block.note == "setup":
        page.setup[block.kind] = text
    if block.kind == "sh":
        return run_shell(text, page.folder, scratch)
    if block.kind not in PROGRAMS:
        raise SampleError(f"a block of kind '{block.kind}' can only be a quotation")
    name, script = PROGRAMS[block.kind]
    (page.folder / name).write_text(text)
    return run(script, page.folder)


def check(block: Block, page: Page, scratch: Path) -> None:
    output, page.output = page.output, ""
    if block.note.startswith("file:"):
        (page.folder / block.note.removeprefix("file:").strip()).write_text(block.text)
    elif block.note == "output":
        if difference := first_difference(block.text, output):
            raise SampleError(f"{difference}\nThe real output is:\n{output[-6000:]}")
    elif block.note == "setup":
        if printed := run_block(block, page, scratch).strip():
            raise SampleError(f"a setup printed:\n{printed}")
    elif block.note:
        check_quotation(block)
    elif block.kind not in PROSE:
        page.output = run_block(block, page, scratch)


def confine_installs(scratch: Path) -> None:
    defaults = scratch / "defaults.cmake"
    defaults.write_text(f'set(CMAKE_INSTALL_PREFIX "{scratch}/installed" CACHE PATH "")\n'
                        'set(VISCLINED_TESTS OFF CACHE BOOL "")\n')
    (scratch / "home").mkdir()
    os.environ.update(HOME=str(scratch / "home"), CMAKE_TOOLCHAIN_FILE=str(defaults),
                      PIP_REQUIRE_VIRTUALENV="1", PIP_NO_INDEX="1")


def main(scratch: Path, pages: list[Path]) -> int:
    confine_installs(scratch)
    passed = failed = 0
    for path in pages:
        page = Page(scratch / "pages" / path.stem)
        for shared in ("examples", "tests/data"):
            shutil.copytree(shared, page.folder / shared)
        for block in blocks_of(path):
            try:
                check(block, page, scratch)
                passed += block.kind not in PROSE or block.note == "output"
            except SampleError as error:
                print(f"{path}:{block.line}: {error}", flush=True)
                failed += 1
    print(f"samples: {passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), [Path(page) for page in sys.argv[2:]]))
