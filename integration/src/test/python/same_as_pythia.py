"""Compares a showered file with Pythia's own run on the LHE file, given the same random numbers.

Usage: same_as_pythia.py EVENTS.lhe SHOWERED.hepmc
"""

import functools
import re
import struct
import sys
from pathlib import Path
from typing import Any

import numpy
import pyhepmc
import pylhe

sys.dont_write_bytecode = True
import plain_pythia  # noqa: E402

FLOWS = ("flow1", "flow2")


def mix(state: int, value: int) -> int:
    z = ((state ^ value) + 0x9E3779B97F4A7C15) % 2**64
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
    z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
    return z ^ z >> 31


def reseed(pythia: Any, seed: int, source: Any) -> None:
    values = [0]
    for particle in source.particles:
        bits = struct.unpack("2q", struct.pack("2d", particle.px + 0.0, particle.pz + 0.0))
        values += [int(particle.id), *bits]
    key = functools.reduce(mix, values, 0)
    state = functools.reduce(mix, [seed, key, 1], 0)
    first, second = struct.unpack("2q", struct.pack("2Q", state, mix(state, 0)))
    pythia.rndm.init(1 + first % 900_000_000)
    generator = pythia.rndm.getState()
    generator.c = second % 16_777_213 / 2**24
    pythia.rndm.setState(generator)


def table(event: Any) -> list[tuple[str, ...]]:
    """Describes each particle, its vertex and its mothers, whatever their order in the event."""

    def name(particle: Any) -> str:
        flows = [
            int(particle.attributes[key]) if key in particle.attributes else 0 for key in FLOWS
        ]
        numbers = " ".join(f"{x + 0.0:.10e}" for x in (*particle.momentum, particle.generated_mass))
        return f"{particle.pid} {particle.status} {flows} {numbers}"

    names = {particle.id: name(particle) for particle in event.particles}
    return sorted(
        (
            names[particle.id],
            *(f"{x + 0.0:.10e}" for x in particle.production_vertex.position),
            *sorted(names[mother.id] for mother in particle.parents),
        )
        for particle in event.particles
        if particle.status != 4
    )


def check(pythia: Any, event: Any, process_id: int) -> None:
    for particle in event.particles:
        assert all(mother.id < particle.id for mother in particle.parents)
        for key in FLOWS:
            if key in particle.attributes:
                particle.attributes[key].astype(int)
    expected = pyhepmc.GenEvent()
    plain_pythia.fill_particles(expected, pythia.event)
    assert len(event.particles) == len(expected.particles)
    assert table(event) == table(expected)

    info, process, pdf = pythia.infoPython(), pythia.process, event.pdf_info
    assert event.attributes["mpi"].astype(int) == info.nMPI()
    assert event.attributes["signal_process_id"].astype(int) == process_id
    assert (pdf.parton_id1, pdf.parton_id2) == (info.id1pdf(), info.id2pdf())
    ours = [event.attributes[key].astype(float) for key in ("event_scale", "alphaQCD", "alphaQED")]
    ours += [pdf.x1, pdf.x2, pdf.scale, pdf.xf1, pdf.xf2, *sorted(event.weights)]
    theirs = [info.scalup(), info.alphaS(), info.alphaEM(), info.x1pdf(), info.x2pdf()]
    theirs += [info.QFac(), info.pdf1(), info.pdf2(), *sorted(info.weightValueVector())]
    assert numpy.allclose(ours, theirs, rtol=1e-7, atol=0), (ours, theirs)
    assert event.attributes["junctions"].astype(str).split() == [
        str(number)
        for j in range(process.sizeJunction())
        for number in (process.kindJunction(j), *(process.colJunction(j, leg) for leg in range(3)))
    ]


def main() -> None:
    lhe, hepmc = sys.argv[1:]
    with pyhepmc.open(hepmc) as file:
        events = list(file)
    recorded = events[0].run_info.attributes
    settings = recorded["pythia_settings"].astype(str).splitlines()
    seed = recorded["pythia_seed"].astype(int)
    pythia = plain_pythia.start_pythia(Path(lhe), None, settings)
    # A weighted file declares one process, and each event names its own in a comment.
    named = iter(re.findall(r"^#process (\d+)", Path(lhe).read_text(), re.MULTILINE))
    for event, source in zip(events, pylhe.LHEFile.fromfile(lhe).events, strict=False):
        reseed(pythia, seed, source)
        assert pythia.next()
        check(pythia, event, int(next(named, pythia.infoPython().codeSub())))
    print(len(events))


if __name__ == "__main__":
    main()
