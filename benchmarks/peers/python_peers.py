"""Times the Python peers on an LHE file, and prints events and CPU seconds.

Usage: python_peers.py pylhe|rambo FILE
"""

import math
import sys
import time

import pylhe
import pythia8mc  # type: ignore[import-not-found]

TRIES_PER_EVENT = 2000
EVENTS_FOR_RAMBO = 50


def read(path: str) -> tuple[float, float]:
    """Reads every event with pylhe."""
    start = time.process_time()
    events = sum(1 for _ in pylhe.LHEFile.fromfile(path).events)
    return events, time.process_time() - start


def rambo(path: str) -> tuple[float, float]:
    """Runs Pythia's RAMBO on the events' own masses and energies.

    Its points are weighted. They count as the events that unweighting would
    keep against the largest weight seen, which flatters it: the true maximum
    is larger.
    """
    random = pythia8mc.Rndm(1)
    generator = pythia8mc.Rambo(random)
    seconds_per_event = 0.0
    events = pylhe.LHEFile.fromfile(path).events
    for _, event in zip(range(EVENTS_FOR_RAMBO), events, strict=False):
        masses = [p.m for p in event.particles if p.status == 1]
        first, second = (p.e for p in event.particles if p.status == -1)
        energy = 2 * math.sqrt(first * second)
        start = time.process_time()
        weights = [generator.genPoint(energy, masses, []) for _ in range(TRIES_PER_EVENT)]
        seconds = time.process_time() - start
        seconds_per_event += seconds / (sum(weights) / max(weights))
    return EVENTS_FOR_RAMBO, seconds_per_event


if __name__ == "__main__":
    print(*{"pylhe": read, "rambo": rambo}[sys.argv[1]](sys.argv[2]))
