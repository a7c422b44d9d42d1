"""Loads the shared library."""

import ctypes
import os
import sys
from pathlib import Path

SONAME = {"darwin": "libvisclined.1.dylib",
          "win32": "libvisclined.dll"}.get(sys.platform, "libvisclined.so.1")


def load() -> ctypes.CDLL:
    """That named by VISCLINED_LIBRARY, or that installed with the package, or the system's."""
    beside = Path(__file__).with_name(SONAME)
    name = os.environ.get("VISCLINED_LIBRARY") or (str(beside) if beside.exists() else SONAME)
    try:
        return ctypes.CDLL(name)
    except OSError as error:
        raise ImportError(f"cannot load libvisclined ({error}); install it, or set "
                          "VISCLINED_LIBRARY to its path") from error


library = load()
