"""Keeps Pythia from the files and variables that the user has not named.

Importing pythia8mc runs every file in ./python (PythiaPython.cpp), and a tune is looked for in
./tunes and in PYTHIA8CMND before Pythia's own (Settings.cc). So Pythia is loaded, and reads its
settings, in a folder that has been removed and can therefore hold nothing.
"""

from __future__ import annotations

import os
import tempfile
from typing import Any

FOLDER = os.getcwd()


def of_user(path: str) -> str:
    """Returns a path that means the same file in any folder."""
    return os.path.join(FOLDER, path)


def load() -> Any:
    """Returns a new Pythia, and leaves the user's folder until `come_back`."""
    __import__("numpy")
    for name in ("PYTHIA8DATA", "PYTHIA8CMND"):
        os.environ.pop(name, None)
    # This is read only for a plug-in that a setting names, to find that plug-in's own files.
    os.environ["PYTHIA8CONTRIB"] = of_user(os.environ.get("PYTHIA8CONTRIB", ""))
    with tempfile.TemporaryDirectory(prefix="sphalerite-") as empty:
        os.chdir(empty)
    module = __import__("pythia8mc")
    if not hasattr(module.Pythia, "nextBatch"):
        raise ImportError("its pythia8mc is too old")
    pythia = module.Pythia("", False)
    if not pythia.readString("Print:init = off"):
        raise ImportError("its pythia8mc lacks the files of share/Pythia8")
    return pythia


def come_back() -> None:
    """Lets `init` find the files that settings such as SLHA:file name."""
    os.chdir(FOLDER)


def main() -> None:
    """Fails unless a worker could load Pythia."""
    # Of the standard modules that a worker imports, this one needs a library of the system's.
    __import__("ctypes")
    load()
