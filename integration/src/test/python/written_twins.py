"""Reads an LHE file and its HepMC3 twin with pylhe, the HepMC3 library and Pythia.

Usage: written_twins.py LHE HEPMC [COMPRESSED...]

It fails unless all find the same events, and each COMPRESSED file holds the text of LHE.
The HepMC3 library prints its warnings, so the caller checks that only the result is printed.
"""

import bz2
import gzip
import lzma
import math
import sys
from pathlib import Path
from typing import Any

import pyhepmc
import pylhe
import pythia8mc

BEAMS = 2
STATUS = {-1: 21, 1: 1, 2: 2}


def attribute(owner: Any, name: str, kind: type, absent: Any = None) -> Any:
    """Returns an attribute of an event or a particle."""
    return owner.attributes[name].astype(kind) if name in owner.attributes else absent


def compare_particles(lhe: Any, hepmc: Any) -> None:
    """Checks the entries, their history, and the balance of every vertex."""
    twins = list(hepmc.particles)[BEAMS:]
    assert [p.status for p in hepmc.particles][:BEAMS] == [4, 4]
    assert [p.pid for p in twins[len(lhe.particles) :]] == [82, 82]
    for entry, twin in zip(lhe.particles, twins, strict=False):
        assert (twin.pid, twin.status) == (entry.id, STATUS[entry.status])
        assert list(twin.momentum) == [entry.px, entry.py, entry.pz, entry.e]
        assert twin.generated_mass == entry.m
        assert attribute(twin, "flow1", int, 0) == entry.color1
        assert attribute(twin, "flow2", int, 0) == entry.color2
        assert attribute(twin, "helicity", float, 9) == entry.spin
        if entry.status != -1:
            mothers = sorted(parent.id - BEAMS for parent in twin.parents)
            assert (mothers[0], mothers[-1]) == (entry.mother1, entry.mother2)
    for vertex in hepmc.vertices:
        for axis in range(4):
            before = sum(p.momentum[axis] for p in vertex.particles_in)
            after = sum(p.momentum[axis] for p in vertex.particles_out)
            assert abs(before - after) < 1e-9 * lhe.eventinfo.scale


def compare_events(lhe_path: str, hepmc_path: str) -> list[dict[str, float]]:
    """Checks both files against each other, and returns each event's named weights."""
    file = pylhe.LHEFile.fromfile(lhe_path)
    sigma = sum(process.xSection for process in file.init.procInfo)
    groups = file.header.initrwgt.entries
    declared = {w.id: w for group in groups for w in group.weights}
    weights = []
    with pyhepmc.open(hepmc_path) as twins:
        for lhe, hepmc in zip(file.events, twins, strict=True):
            compare_particles(lhe, hepmc)
            info = lhe.eventinfo
            assert hepmc.event_number == len(weights)
            assert hepmc.run_info.tools[0].name == "Sphalerite"
            assert hepmc.weight_names == ["Default", *declared]
            assert list(hepmc.weights) == [info.weight, *lhe.weights.values()]
            assert math.isclose(hepmc.cross_section.xsec(), sigma, rel_tol=1e-10)
            for name, weight in declared.items():
                stated = float(weight.attributes["xsec"])
                assert hepmc.cross_section.xsec(name) == stated != sigma
            process = attribute(hepmc, "signal_process_id", int)
            assert info.pid == 7999 and f"#process {process}" in lhe.optional
            assert attribute(hepmc, "event_scale", float) == info.scale
            assert attribute(hepmc, "alphaQCD", float) == info.aqcd
            assert attribute(hepmc, "alphaQED", float) == info.aqed
            assert hepmc.pdf_info.parton_id1 == lhe.particles[0].id
            assert hepmc.pdf_info.pdf_id1 == file.init.initInfo.PDFsetA
            junctions = attribute(hepmc, "junctions", str, "").split()
            assert len(junctions) == (0 if process == 7100 else 12)
            weights.append(dict(lhe.weights))
    return weights


def compare_pythia(path: str, weights: list[dict[str, float]]) -> None:
    """Checks that Pythia reads every event, and finds its weights by name."""
    pythia = pythia8mc.Pythia("", False)
    for line in (
        "Beams:frameType = 4",
        f"Beams:LHEF = {path}",
        "PartonLevel:all = off",
        "ProcessLevel:resonanceDecays = off",
        "Print:quiet = on",
        "SLHA:verbose = 0",
    ):
        pythia.readString(line)
    assert pythia.init()
    for expected in weights:
        assert pythia.next()
        info = pythia.infoPython()
        assert {n: info.getWeightsDetailedValue(n) for n in expected} == expected


def main(lhe: str, hepmc: str, *compressed: str) -> None:
    """Runs all checks."""
    weights = compare_events(lhe, hepmc)
    for name in compressed:
        module: Any = {".gz": gzip, ".xz": lzma, ".bz2": bz2}[Path(name).suffix]
        assert module.decompress(Path(name).read_bytes()) == Path(lhe).read_bytes()
        if module is gzip:
            compare_pythia(name, weights)
    print(len(weights), "events with", " ".join(weights[0]))


if __name__ == "__main__":
    main(*sys.argv[1:])
