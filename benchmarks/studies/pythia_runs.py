"""Runs Pythia on an LHE file, for the studies in this folder."""

from collections.abc import Iterator
from pathlib import Path

import awkward as ak  # type: ignore[import-untyped]
import numpy as np
import pythia8mc  # type: ignore[import-not-found]
from numpy.typing import NDArray

COMMON = ["Print:quiet = on", "SLHA:verbose = 0", "Random:setSeed = on", "Random:seed = 1"]
PARTONS_ONLY = ["PartonLevel:MPI = off", "HadronLevel:all = off"]
BATCH = 250


def showered(path: Path, events: int, settings: list[str]) -> Iterator[ak.Array]:
    """Yields the particles of the first events in batches, and stops the study if one is lost."""
    pythia = pythia8mc.Pythia("", False)
    for setting in [*COMMON, "Beams:frameType = 4", f"Beams:LHEF = {path}", *settings]:
        if not pythia.readString(setting):
            raise SystemExit(f"Pythia does not take '{setting}'")
    if not pythia.init():
        raise SystemExit(f"Pythia could not start on {path}")
    for first in range(0, events, BATCH):
        wanted = min(BATCH, events - first)
        batch = pythia.nextBatch(wanted, "skip")
        if len(batch) < wanted:
            raise SystemExit(f"Pythia lost an event of {path}")
        yield batch.prt


def mean_and_error(values: NDArray[np.float64]) -> tuple[float, float]:
    return float(values.mean()), float(values.std(ddof=1) / np.sqrt(len(values)))
