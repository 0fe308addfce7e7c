#!/usr/bin/env python3
"""Showers and hadronises an LHE file with Pythia 8, and writes HepMC3."""

import argparse
import bz2
import gzip
import lzma
import os
import signal
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

try:
    import pyhepmc  # type: ignore[import-untyped]
    import pythia8mc  # type: ignore[import-not-found]
except ImportError as missing:
    requirements = Path(__file__).with_name("requirements.txt")
    sys.exit(f"shower.py: {missing.name} is missing; run: pip install -r {requirements}")

import hepmc_output
from lhe_input import InputError, Survey, readable_by_pythia, survey

LARGEST_SEED = 900_000_000
EXPECTED_SHARE = 0.995
OPENERS: dict[str, Callable[[Path], Any]] = {
    ".gz": lambda path: gzip.GzipFile(path, "wb", compresslevel=3, mtime=0),
    ".xz": lambda path: lzma.open(path, "wb", preset=1),  # noqa: SIM115
    ".bz2": lambda path: bz2.open(path, "wb"),  # noqa: SIM115
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", type=Path, help="an LHE file: plain, gzip, xz or bzip2")
    parser.add_argument("output", type=Path, help="NAME.hepmc or .hepmc3, then .gz, .xz or .bz2")
    parser.add_argument("-n", "--events", type=int, help="take only the file's first EVENTS events")
    parser.add_argument("--seed", type=int, help="default: one that depends on the first event")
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
    plain = output.with_suffix("") if output.suffix in OPENERS else output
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


def start_pythia(lhe: Path, seed: int, settings: list[str]) -> Any:
    """Only the first two settings matter to the physics: the file declares the carriers itself."""
    pythia = pythia8mc.Pythia("", False)
    for setting in (
        "Beams:frameType = 4",
        f"Beams:LHEF = {lhe}",
        "Random:setSeed = on",
        f"Random:seed = {seed}",
        "Print:quiet = on",
        "SLHA:verbose = 0",
        *settings,
    ):
        if not pythia.readString(setting):
            raise InputError(f"Pythia does not accept the setting '{setting}'")
    if not pythia.init():
        raise InputError("Pythia cannot start on this file; `sphalerite validate` may say why")
    return pythia


def showered_events(pythia: Any, wanted: int) -> Iterator[int]:
    """Advances Pythia, and yields the place in the file, from 0, of each event that comes through.

    Pythia may skip an event and go on within one call, so its count of events read is what counts.
    """
    for _ in range(wanted):
        succeeded = pythia.next()
        info = pythia.infoPython()
        if info.atEndOfFile() or info.nTried() > wanted:
            return
        if succeeded:
            yield info.nTried() - 1


def write_events(pythia: Any, source: Survey, wanted: int, stream: Any) -> int:
    """Writes the events that come through, and returns their number."""
    showered = 0
    run = None
    sums: list[float] = []
    with pyhepmc.open(stream, "w", precision=11) as writer:
        for place in showered_events(pythia, wanted):
            showered += 1
            if run is None:
                run = hepmc_output.run_info(pythia, source)
                sums = [0.0] * len(run.weight_names)
            event = pyhepmc.GenEvent(run)
            event.event_number = place
            # With the parton level switched off, only the record of the hard process is filled.
            record = pythia.event if pythia.event.size() > 1 else pythia.process
            hepmc_output.fill_particles(event, record)
            hepmc_output.fill_process(event, pythia)
            if len(event.weights) != len(sums):
                raise InputError(f"event {place + 1} has other weights than the first event")
            sums = [total + weight for total, weight in zip(sums, event.weights, strict=True)]
            hepmc_output.fill_cross_section(event, source, sums, (showered, place + 1))
            writer.write(event)
            if sys.stderr.isatty():
                print(f"event {place + 1} of {wanted}", end="\r", file=sys.stderr)
    return showered


def shower(arguments: argparse.Namespace) -> None:
    source = survey(arguments.input)
    if source.events == 0:
        raise InputError(f"{arguments.input} holds no event")
    wanted = min(source.events, arguments.events or source.events)
    # Shards of one sample get different seeds, and so independent showers.
    seed = arguments.seed or 1 + source.checksum % LARGEST_SEED
    output = arguments.output

    # The output gets its name only when it is complete.
    with (
        tempfile.TemporaryDirectory() as scratch,
        tempfile.TemporaryDirectory(prefix=".shower-", dir=output.parent) as folder,
    ):
        pythia = start_pythia(
            readable_by_pythia(arguments.input, Path(scratch)), seed, arguments.set
        )
        part = Path(folder, output.name)
        with (
            OPENERS[output.suffix](part) if output.suffix in OPENERS else part.open("wb") as stream
        ):
            showered = write_events(pythia, source, wanted, stream)
        if showered < wanted:
            pythia.stat()
        if showered == 0:
            raise InputError(f"showered 0 of {wanted} events; `sphalerite validate` may say why")
        part.replace(output)

    share = showered / wanted
    print(f"showered {showered} of {wanted} events ({share:.1%}) into {output}", file=sys.stderr)
    print(f"cross section {source.cross_section:.6g} pb, Pythia seed {seed}", file=sys.stderr)
    if share < EXPECTED_SHARE:
        print("warning: lost events bias the sample; Pythia's reasons are above", file=sys.stderr)


def main() -> None:
    arguments = parse_arguments()
    # Pythia prints to standard output, but what it prints are messages.
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        shower(arguments)
    except (InputError, OSError) as failure:
        sys.exit(f"shower.py: {failure}")
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)


if __name__ == "__main__":
    main()
