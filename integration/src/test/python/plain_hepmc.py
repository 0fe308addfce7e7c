"""Showers an LHE file with Pythia alone, and writes HepMC with nothing of the file's header.

The arguments are the LHE file, its number of events, the output, and Pythia's settings.
"""

import sys
from pathlib import Path

import pyhepmc
from plain_pythia import fill_particles, showered_events, start_pythia

pythia = start_pythia(Path(sys.argv[1]), 1, sys.argv[4:])
with pyhepmc.open(sys.argv[3], "w") as out:
    for number, _ in enumerate(showered_events(pythia, int(sys.argv[2]))):
        event = pyhepmc.GenEvent(pyhepmc.Units.GEV, pyhepmc.Units.MM)
        event.event_number = number
        event.weights = [pythia.infoPython().weight()]
        fill_particles(event, pythia.event)
        out.write(event)
