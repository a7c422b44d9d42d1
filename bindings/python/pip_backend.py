"""Lets pip build the package from the checkout. It needs CMake, and nothing from an index."""

import base64
import hashlib
import os
import re
import shlex
import subprocess
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

PACKAGE = Path("bindings/python/visclined")
# What the package loads on Linux and the BSDs, on macOS and on Windows.
LIBRARY = re.compile(r"libvisclined\.(so\.\d+|\d+\.dylib|dll)")
PROGRAMS = ("visclined", "visclined-mpi")
DEFINE = "cmake.define."
SOURCES = ["CMakeLists.txt", "LICENSE", "bindings", "cmake", "include", "pyproject.toml", "src"]

Settings = dict[str, str | list[str]] | None
Files = dict[str, bytes]


def version() -> str:
    header = Path("include/lnse/types.h").read_text()
    return ".".join(re.findall(r"#define LNSE_VERSION_\w+ (\d+)", header))


def metadata() -> bytes:
    return (f"Metadata-Version: 2.1\nName: visclined\nVersion: {version()}\n"
            "Summary: Sound in lined ducts with viscous, sheared flow\nLicense: BSD-3-Clause\n"
            "Requires-Python: >=3.10\nRequires-Dist: numpy>=1.21\n").encode()


def cmake_options(settings: Settings) -> list[str]:
    """Ours, then those of CMAKE_ARGS, then each --config-settings cmake.define.NAME=VALUE."""
    options = ["-DVISCLINED_TESTS=OFF", "-DVISCLINED_INSTALL=OFF",
               *shlex.split(os.environ.get("CMAKE_ARGS", ""))]
    for key, value in (settings or {}).items():
        # pip gives its settings to every package that it builds, so others are not errors.
        if key.startswith(DEFINE):
            last = value if isinstance(value, str) else value[-1]
            options.append(f"-D{key.removeprefix(DEFINE)}={last}")
    return options


def build(settings: Settings) -> tuple[Files, Files]:
    """The shared library and the programs, by name."""
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["cmake", "-S", ".", "-B", folder, *cmake_options(settings)], check=True)
        subprocess.run(["cmake", "--build", folder, "--parallel", jobs], check=True)
        built = sorted(Path(folder).iterdir())
        return ({path.name: path.read_bytes() for path in built if LIBRARY.fullmatch(path.name)},
                {path.name: path.read_bytes() for path in built if path.name in PROGRAMS})


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def write_wheel(folder: str, package: Files, programs: Files) -> str:
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"visclined-{version()}.dist-info"
    scripts = {f"visclined-{version()}.data/scripts/{name}": content
               for name, content in programs.items()}
    files = package | scripts
    files[f"{info}/LICENSE"] = Path("LICENSE").read_bytes()
    files[f"{info}/METADATA"] = metadata()
    files[f"{info}/WHEEL"] = ("Wheel-Version: 1.0\nGenerator: visclined\nRoot-Is-Purelib: false\n"
                              f"Tag: {tag}\n").encode()
    record = "".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    files[f"{info}/RECORD"] = record.encode()

    name = f"visclined-{version()}-{tag}.whl"
    with zipfile.ZipFile(Path(folder, name), "w") as wheel:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = (0o100755 if path in scripts else 0o100644) << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return name


def build_wheel(wheel_directory: str, config_settings: Settings = None,
                metadata_directory: object = None) -> str:
    library, programs = build(config_settings)
    sources = {path.name: path.read_bytes() for path in sorted(PACKAGE.iterdir()) if path.is_file()}
    package = {f"visclined/{name}": content for name, content in (sources | library).items()}
    return write_wheel(wheel_directory, package, programs)


def build_editable(wheel_directory: str, config_settings: Settings = None,
                   metadata_directory: object = None) -> str:
    """The package stays in the checkout, and the library is put beside its files."""
    library, programs = build(config_settings)
    for name, content in library.items():
        # A process that has loaded the old file keeps it.
        (PACKAGE / name).unlink(missing_ok=True)
        (PACKAGE / name).write_bytes(content)
    path_file = {"visclined.pth": os.fsencode(PACKAGE.parent.resolve()) + b"\n"}
    return write_wheel(wheel_directory, path_file, programs)


def unless_built(entry: tarfile.TarInfo) -> tarfile.TarInfo | None:
    name = Path(entry.name).name
    return None if name == "__pycache__" or LIBRARY.fullmatch(name) else entry


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"visclined-{version()}"
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for source in SOURCES:
            archive.add(source, f"{stem}/{source}", filter=unless_built)
        with tempfile.NamedTemporaryFile() as information:
            Path(information.name).write_bytes(metadata())
            archive.add(information.name, f"{stem}/PKG-INFO")
    return f"{stem}.tar.gz"
