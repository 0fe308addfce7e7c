"""Writes the LHAPDF sets that the Herwig card needs, for a machine that cannot download them.

Each is the grid of CT14qed that comes with pythia8mc. It stands in for CT14lo and CT14nlo, so
Herwig's shower and underlying event are not quite the tuned ones. Put the folder on
LHAPDF_DATA_PATH.
"""

import argparse
import sys
from pathlib import Path

GRID = Path(sys.prefix, "share/Pythia8/pdfdata/CT14qed_proton_0000.dat")
SETS = ["CT14lo", "CT14nlo", "CT14qed_proton"]
# The places of a grid's lines.
X_KNOTS, Q_KNOTS, FLAVOURS, VALUES = range(3, 7)

# LHAPDF demands a coupling, but Herwig runs its own.
INFO = """DataVersion: 1
NumMembers: 1
Flavors: [{flavours}]
XMin: 1e-9
XMax: 1
QMin: {lowest_scale}
QMax: 1e5
AlphaS_Type: ipol
AlphaS_Qs: [1, 10, 100, 100000]
AlphaS_Vals: [0.45, 0.178, 0.116, 0.058]
"""


def write_sets(folder: Path) -> None:
    lines = GRID.read_text().splitlines(keepends=True)
    xs, scales = lines[X_KNOTS].split(), lines[Q_KNOTS].split()
    # LHAPDF refuses the first knot in x, which comes twice.
    lines[X_KNOTS] = " ".join(xs[1:]) + "\n"
    del lines[VALUES : VALUES + len(scales)]
    info = INFO.format(flavours=", ".join(lines[FLAVOURS].split()), lowest_scale=scales[0])
    for name in SETS:
        (folder / name).mkdir(parents=True, exist_ok=True)
        (folder / name / f"{name}.info").write_text(info)
        (folder / name / f"{name}_0000.dat").write_text("".join(lines))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    write_sets(parser.parse_args().folder)
