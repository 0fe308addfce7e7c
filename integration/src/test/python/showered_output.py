"""Checks a showered file against its input, and the tables of `sphalerite analyse`.

Usage: showered_output.py EVENTS.lhe SHOWERED.hepmc PARTICLES.csv EVENTS.jsonl
"""

import math
import sys
from typing import Any

import numpy
import pandas
import pyhepmc
import pylhe

NEUTRINOS = (12, 14, 16)
TAU = 15
PHOTON = 22


def check_record(source: Any, event: Any) -> None:
    named = [source.weights[name] for name in event.run_info.weight_names[1:]]
    assert len(named) == len(source.weights) > 0
    assert numpy.allclose(event.weights, [source.eventinfo.weight, *named], rtol=1e-9, atol=0)
    assert f"#process {event.attributes['signal_process_id'].astype(int)}" in source.optional
    assert len(event.attributes["junctions"].astype(str).split()) == 3 * 4
    for particle in event.particles:
        is_quark = abs(particle.pid) <= 6
        assert not (is_quark and particle.status == 1), "not hadronised"
        if is_quark:
            assert ("flow1" if particle.pid > 0 else "flow2") in particle.attributes


def check_tables(source: Any, event: Any, rows: Any, totals: Any) -> None:
    finals = [particle for particle in event.particles if particle.status == 1]
    assert list(rows["index"]) == [particle.id for particle in finals]
    assert list(rows.pdg_id) == [particle.pid for particle in finals]
    assert numpy.allclose(rows.pt, [particle.momentum.pt() for particle in finals], rtol=1e-9)
    for row, particle in zip(rows.itertuples(), finals, strict=True):
        # The library's formulas lose their digits near the beam.
        if abs(row.pseudorapidity) < 6:
            assert math.isclose(row.pseudorapidity, particle.momentum.eta(), abs_tol=1e-6)
            assert math.isclose(row.rapidity, particle.momentum.rap(), abs_tol=1e-4)

    invisible = [particle.momentum for particle in finals if abs(particle.pid) in NEUTRINOS]
    missing = math.hypot(sum(p.px for p in invisible), sum(p.py for p in invisible))
    visible = rows.pt[~rows.pdg_id.abs().isin(NEUTRINOS)].sum()
    assert math.isclose(totals.missing_pt, missing, rel_tol=1e-9)
    assert math.isclose(totals.st, visible + missing, rel_tol=1e-9)
    direction = 3 if "#process 7001" in source.optional else -3
    assert totals.delta_b == totals.delta_l == direction

    # The leptons from the decays of tops are not the vertex's own.
    codes = [int(particle.id) for particle in source.particles if particle.mother1 == 1]
    primaries = list(rows.pdg_id[rows.primary])
    leptons = sorted(code for code in codes if 11 <= abs(code) <= 16 and abs(code) != TAU)
    assert sorted(code for code in primaries if 11 <= abs(code) <= 16) == leptons
    assert primaries.count(PHOTON) <= codes.count(PHOTON)
    assert all(code * direction > 0 for code in primaries if abs(code) > 1000)


def main() -> None:
    lhe, hepmc, particle_table, event_table = sys.argv[1:]
    source_file = pylhe.LHEFile.fromfile(lhe)
    sources = list(source_file.events)
    sigma = sum(process.xSection for process in source_file.init.procInfo)
    particles = pandas.read_csv(particle_table)
    events = pandas.read_json(event_table, lines=True)
    assert particles.primary.dtype == bool
    assert set(events.delta_b) == {-3, 3}
    with pyhepmc.open(hepmc) as showered:
        for event, totals in zip(showered, events.itertuples(), strict=True):
            source = sources[event.event_number]
            assert math.isclose(event.cross_section.xsec(), sigma, rel_tol=1e-7)
            check_record(source, event)
            check_tables(source, event, particles[particles.event == totals.event], totals)

    # A few per cent of the photons split into pairs.
    photons = sum(p.id == PHOTON for n in events.number for p in sources[n].particles)
    assert events.n_primary_photons.sum() >= 0.6 * photons > 0
    print(len(events))


if __name__ == "__main__":
    main()
