#!/usr/bin/env python3
"""Showers and hadronises an LHE file with this Python's Pythia 8, by `sphalerite shower`."""

import argparse
import importlib
import os
import shutil
import sys
import tempfile
from pathlib import Path

LARGEST_SEED = 900_000_000
COMPRESSIONS = (".gz", ".xz", ".bz2")
HERE = Path(__file__).resolve().parent


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", type=Path, help="an LHE file: plain, gzip, xz or bzip2")
    parser.add_argument("output", type=Path, help="NAME.hepmc or .hepmc3, then .gz, .xz or .bz2")
    parser.add_argument("-n", "--events", type=int, help="take only the file's first EVENTS events")
    parser.add_argument("--seed", type=int, help="default: 1; shards get different showers")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="SETTING",
        help="a Pythia setting, such as 'PartonLevel:MPI = off'; may be repeated",
    )
    parser.add_argument("--force", action="store_true", help="replace an existing output")
    arguments = parser.parse_args()

    output = arguments.output
    plain = output.with_suffix("") if output.suffix in COMPRESSIONS else output
    if plain.suffix not in (".hepmc", ".hepmc3"):
        parser.error(f"{output} must end in .hepmc or .hepmc3, optionally with .gz, .xz or .bz2")
    if output.exists() and not arguments.force:
        parser.error(f"{output} exists; add --force to replace it")
    if not output.parent.is_dir():
        parser.error(f"the folder of {output} does not exist")
    if arguments.events is not None and arguments.events < 1:
        parser.error("--events must be at least 1")
    if arguments.seed is not None and not 1 <= arguments.seed <= LARGEST_SEED:
        parser.error(f"--seed must be from 1 to {LARGEST_SEED}")
    return arguments


def check_settings(settings: list[str]) -> None:
    """A missing Pythia and an unknown setting end this script with 1, but the command with 2."""
    folder = Path.cwd()
    try:
        # The import runs every file in ./python.
        with tempfile.TemporaryDirectory() as empty:
            os.chdir(empty)
            module = importlib.import_module("pythia8mc")
            os.chdir(folder)
    except ImportError as missing:
        requirements = HERE / "requirements.txt"
        sys.exit(f"shower.py: {missing.name} is missing; run: pip install -r {requirements}")
    if settings:
        pythia = module.Pythia("", False)
        for setting in settings:
            if not pythia.readString(setting, False):
                sys.exit(f"shower.py: Pythia does not accept the setting '{setting}'")


def launcher() -> str:
    """Finds the command of this tarball or clone, or else the one on the PATH."""
    root = HERE.parent.parent
    search = os.pathsep.join([str(root / "bin"), str(root), *os.get_exec_path()])
    found = shutil.which("sphalerite", path=search)
    if found is None:
        sys.exit("shower.py: cannot find the command sphalerite; put its folder on the PATH")
    return found


def main() -> None:
    arguments = parse_arguments()
    check_settings(arguments.set)
    command = [launcher(), "shower", f"--python={sys.executable}", "--max-lost=100"]
    command += [f"--set={setting}" for setting in arguments.set]
    for flag in ("events", "seed"):
        if getattr(arguments, flag) is not None:
            command.append(f"--{flag}={getattr(arguments, flag)}")
    if arguments.force:
        command.append("--force")
    if any(each.strip().lower().startswith(("next:", "init:", "print:")) for each in arguments.set):
        command.append("--verbose")
    source = str(arguments.input)
    command += [f"--output={arguments.output}", f"./{source}" if source[0] in "-@" else source]
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
