"""Showers an LHE file in a bare Pythia loop that writes nothing, and prints the events made.

Usage: bare_pythia.py FILE
"""

import sys

import pythia8mc  # type: ignore[import-not-found]


def shower(path: str) -> int:
    pythia = pythia8mc.Pythia("", False)
    for setting in ("Beams:frameType = 4", f"Beams:LHEF = {path}", "Print:quiet = on"):
        pythia.readString(setting)
    pythia.readString("SLHA:verbose = 0")
    if not pythia.init():
        sys.exit(f"Pythia cannot start on {path}")
    events = 0
    while True:
        if pythia.next():
            events += 1
        elif pythia.infoPython().atEndOfFile():
            return events


if __name__ == "__main__":
    print(shower(sys.argv[1]), "events")
