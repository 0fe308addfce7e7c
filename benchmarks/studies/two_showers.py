"""Showers one unweighted LHE file with Herwig and with Pythia, and compares the acceptances.

`Herwig` must be on the PATH, and find the sets that examples/herwig/sphalerite.in names. Both
programs run with their own tunes and underlying events. The error of a difference is that of two
independent samples, which is too large, since the two share their hard events.
"""

import argparse
import csv
import math
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CARD = ROOT / "examples/herwig/sphalerite.in"
# The least number of objects, and what their S_T must exceed.
REGIONS = [("8", "6.2TeV"), ("9", "5.6TeV"), ("11", "4TeV")]


def run(command: list[str], folder: Path, *, normal_end: str | None = None) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode != 0 and (normal_end is None or normal_end not in done.stderr):
        raise SystemExit(f"{shlex.join(command)} failed:\n{done.stderr}")
    return done.stdout


def count_events(file: Path) -> int:
    with file.open() as lines:
        return sum(line.startswith("E ") for line in lines)


def acceptances(sphalerite: list[str], file: Path) -> list[tuple[float, float]]:
    """Returns the acceptance in each region, with its error."""
    objects, sums = (",".join(cuts) for cuts in zip(*REGIONS, strict=True))
    flags = ["--csv", "--min-objects", objects, "--min-st", sums]
    table = run([*sphalerite, "acceptance", file.name, *flags], file.parent)
    rows = {(row["n_min"], float(row["st_min"])): row for row in csv.DictReader(table.splitlines())}
    chosen = [rows[n, round(1000 * float(st.removesuffix("TeV")))] for n, st in REGIONS]
    return [(float(row["acceptance"]), float(row["acceptance_error"])) for row in chosen]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("events", type=Path)
    parser.add_argument(
        "--sphalerite", type=shlex.split, default=[str(ROOT / "sphalerite")], help="its command"
    )
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "sphalerite.lhe").symlink_to(args.events.resolve())
        run(["Herwig", "read", str(CARD)], folder)
        run(["Herwig", "run", "sphalerite.run", "-s", "1"], folder, normal_end="More events")
        shower = ["shower", "sphalerite.lhe", "--python", sys.executable, "-o", "pythia.hepmc"]
        run([*args.sphalerite, *shower, "--keep", "final"], folder)
        files = folder / "sphalerite-S1.hepmc", folder / "pythia.hepmc"
        print("events: {} from Herwig, {} from Pythia".format(*map(count_events, files)))
        results = [acceptances(args.sphalerite, file) for file in files]
    for (objects, st), herwig, pythia in zip(REGIONS, *results, strict=True):
        error = math.hypot(herwig[1], pythia[1])
        print(
            f"N >= {objects}, S_T > {st}: Herwig {herwig[0]:.3f}, Pythia {pythia[0]:.3f},"
            f" difference {herwig[0] - pythia[0]:.3f} +- {error:.3f}"
        )


if __name__ == "__main__":
    main()
