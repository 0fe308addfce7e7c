"""Reads every event of an LHE file with pylhe, and prints events and CPU seconds.

Usage: pylhe_reader.py FILE
"""

import sys
import time

import pylhe

if __name__ == "__main__":
    start = time.process_time()
    events = sum(1 for _ in pylhe.LHEFile.fromfile(sys.argv[1]).events)
    print(events, time.process_time() - start)
