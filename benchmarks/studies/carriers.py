"""Measures how much more three quarks radiate in a carrier than at the hard vertex, and why.

The input is a plain LHE file from `generate --preset lhc --positive-fraction 1 --no-decay-tops`.
Its hard vertex has no junction, so Pythia also takes each event with its first carrier dissolved.
Both forms are showered, and the differences are averaged over these pairs.
"""

import argparse
import tempfile
from collections.abc import Iterable
from pathlib import Path

import awkward as ak  # type: ignore[import-untyped]
import fastjet  # type: ignore[import-untyped]
import numpy as np
from numpy.typing import NDArray
from pythia_runs import PARTONS_ONLY, mean_and_error, showered

# The columns of an entry in an LHE event.
CODE, STATUS, MOTHER1, MOTHER2, COLOUR, ANTICOLOUR = range(6)
# The first carrier's place in its event, from 1.
CARRIER = 3
JET_PT, JET_ETA = 70.0, 2.5

Entries = list[list[str]]


def daughters(entries: Entries) -> Entries:
    return [entry for entry in entries if int(entry[MOTHER1]) == CARRIER]


def dissolve(entries: Entries) -> None:
    """Hangs the first carrier's daughters on the hard vertex."""
    for entry in entries:
        mother = int(entry[MOTHER1])
        if mother == CARRIER:
            entry[MOTHER1], entry[MOTHER2] = "1", "2"
        elif mother > CARRIER:
            entry[MOTHER1] = entry[MOTHER2] = str(mother - 1)
    del entries[CARRIER - 1]


def remove_junction(entries: Entries) -> None:
    """Turns the first carrier's quarks into a quark, a gluon and an antiquark on one string."""
    quark, gluon, antiquark = daughters(entries)
    gluon[CODE], gluon[ANTICOLOUR] = "21", quark[COLOUR]
    antiquark[CODE] = "-" + antiquark[CODE]
    antiquark[COLOUR], antiquark[ANTICOLOUR] = "0", gluon[COLOUR]


def rewrite(source: Path, target: Path, *, junction: bool, carrier: bool) -> int:
    """Writes one form of the events, but for the rare ones with a top in the first carrier."""
    header, *events = source.read_text().split("<event>\n")
    written = 0
    with target.open("w") as out:
        out.write(header)
        for event in events:
            first, *lines = event.splitlines()
            count, rest = first.split(maxsplit=1)
            entries = [line.split() for line in lines[: int(count)]]
            if sum(entry[STATUS] == "2" and entry[COLOUR] == "0" for entry in entries) != 3:
                raise SystemExit(f"{source}: an event has not three carriers of three quarks")
            if any(entry[CODE] == "6" for entry in daughters(entries)):
                continue
            if not junction:
                remove_junction(entries)
            if not carrier:
                dissolve(entries)
            body = "".join(" ".join(entry) + "\n" for entry in entries)
            out.write(f"<event>\n{len(entries)} {rest}\n{body}</event>\n")
            written += 1
        out.write("</LesHouchesEvents>\n")
    return written


def observe(batches: Iterable[ak.Array]) -> NDArray[np.float64]:
    """Returns a row for each event: its final particles, N and S_T.

    N counts the anti-kT 0.4 jets of all visible particles, so hard leptons too. S_T is their
    summed pT plus the missing pT.
    """
    rows = []
    definition = fastjet.JetDefinition(fastjet.antikt_algorithm, 0.4)
    for batch in batches:
        final = batch[batch.status > 0]
        code = abs(final.id)
        p = final.p[(code != 12) & (code != 14) & (code != 16)]
        visible = ak.zip({"px": p.px, "py": p.py, "pz": p.pz, "E": p.e})
        jets = fastjet.ClusterSequence(visible, definition).inclusive_jets(min_pt=JET_PT)
        pt = np.hypot(jets.px, jets.py)
        pt = pt[abs(np.arcsinh(jets.pz / pt)) < JET_ETA]
        missing = np.hypot(ak.sum(p.px, axis=1), ak.sum(p.py, axis=1))
        columns = [ak.num(final), ak.num(pt), ak.sum(pt, axis=1) + missing]
        rows.append(np.column_stack([ak.to_numpy(column) for column in columns]))
    return np.concatenate(rows)


def compare(source: Path, name: str, settings: list[str], *, junction: bool) -> None:
    """Prints the excess in the carrier over the hard vertex, and the mean in the carrier."""
    forms = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "form.lhe")
        for carrier in (True, False):
            events = rewrite(source, path, junction=junction, carrier=carrier)
            forms.append(observe(showered(path, events, settings)))
    for column, quantity in enumerate(["particles", "N", "S_T"]):
        inside, outside = (form[:, column] for form in forms)
        excess, error = mean_and_error(inside - outside)
        print(f"RESULT {name} {quantity} {excess:+.3f} +- {error:.3f} of {inside.mean():.3f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--hadrons", action="store_true", help="the size, in whole events")
    parser.add_argument("--set", action="append", default=[], help="a setting of Pythia's")
    args = parser.parse_args()
    if args.hadrons:
        compare(args.file, "junction", args.set, junction=True)
    else:
        compare(args.file, "junction", PARTONS_ONLY + args.set, junction=True)
        # The string does not keep the three quarks' charge.
        unchecked = [*PARTONS_ONLY, "Check:event = off", *args.set]
        compare(args.file, "string", unchecked, junction=False)


if __name__ == "__main__":
    main()
