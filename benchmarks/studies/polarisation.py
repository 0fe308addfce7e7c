"""Measures the helicity with which the taus and tops of an LHE file decay in Pythia's events.

The input is a plain LHE file without bosons, such as one from `generate --preset lhc`, with or
without `--decay-tops`. Taus decay to a pion here, and tops are measured by their charged lepton. In
the parent's rest frame, the angle of either to the parent's flight follows (1 + P cos θ)/2. An
antiparticle counts with its helicity reversed, so P is -1 for a left-handed tau, minus its speed
for a left-handed top, and 0 if the helicity is ignored.

It also adds up the final particles that each top gives, and prints the range of their mass.
"""

import argparse
from collections import defaultdict
from pathlib import Path

import awkward as ak  # type: ignore[import-untyped]
import numpy as np
from numpy.typing import NDArray
from pythia_runs import mean_and_error, showered

SETTINGS = [
    "PartonLevel:MPI = off",
    "HadronLevel:Hadronize = off",
    "15:onMode = off",
    "15:onIfMatch = 16 211",
    "24:onMode = off",
    "24:onIfAny = 11",
]
TOP, TAU, W, PION = 6, 15, 24, 211
LEPTONS = [11, 13, 15]


def measure(batch: ak.Array, found: dict[str, list[float]]) -> None:
    """Adds the values of each tau and each top of some events to the lists of their names."""
    sizes = ak.to_numpy(ak.num(batch))
    flat = ak.flatten(batch)
    codes = np.abs(ak.to_numpy(flat.id))
    mothers = ak.to_numpy(flat.mother1) + np.repeat(np.cumsum(sizes) - sizes, sizes)
    momenta = np.column_stack([ak.to_numpy(flat.p[axis]) for axis in ("px", "py", "pz", "e")])

    # The place of the decaying top from which each particle descends, or 0.
    tops = np.zeros(len(codes), dtype=int)
    decaying = mothers[(codes == W) & (codes[mothers] == TOP)]
    tops[decaying] = decaying
    while (heirs := (tops == 0) & (tops[mothers] > 0)).any():
        tops[heirs] = tops[mothers[heirs]]
    if (tops[codes == W] == 0).any():
        raise SystemExit("the file has a W that comes from no top")

    for pion in np.flatnonzero((codes == PION) & (codes[mothers] == TAU)):
        name = "top's tau helicity" if tops[pion] else "tau helicity"
        found[name].append(3 * cosine(momenta[pion], momenta[mothers[pion]]))
    for lepton in np.flatnonzero(np.isin(codes, LEPTONS) & (codes[mothers] == W)):
        top = momenta[tops[lepton]]
        found["top helicity"].append(3 * cosine(momenta[lepton], top))
        found["top speed"].append(float(np.linalg.norm(top[:3]) / top[3]))
    final = ak.to_numpy(flat.status) > 0
    sums = np.zeros_like(momenta)
    np.add.at(sums, tops[final], momenta[final])
    found["mass"].extend(np.sqrt(sums[decaying] ** 2 @ [-1, -1, -1, 1]))


def cosine(child: NDArray[np.float64], parent: NDArray[np.float64]) -> float:
    flight = np.linalg.norm(parent[:3])
    axis = parent[:3] / flight
    along = child[:3] @ axis
    across = np.linalg.norm(child[:3] - along * axis)
    at_rest = (parent[3] * along - flight * child[3]) / np.sqrt(parent[3] ** 2 - flight**2)
    return float(at_rest / np.hypot(at_rest, across))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--set", action="append", default=[], help="a setting of Pythia's")
    args = parser.parse_args()
    events = args.file.read_text().count("</event>")
    found: dict[str, list[float]] = defaultdict(list)
    for batch in showered(args.file, events, SETTINGS + args.set):
        measure(batch, found)
    masses = found.pop("mass")
    for name, values in sorted(found.items()):
        mean, error = mean_and_error(np.array(values))
        print(f"RESULT {name} {mean:.3f} +- {error:.3f}")
    print(f"RESULT top mass from {min(masses):.2f} to {max(masses):.2f}")


if __name__ == "__main__":
    main()
