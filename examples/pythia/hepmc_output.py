"""Turns Pythia's event record into HepMC3, as Pythia's C++ interface lays it out.

The pythia8mc package is built without that interface.
"""

from typing import Any

import pyhepmc  # type: ignore[import-untyped]
from lhe_input import Survey

# The HepMC3 library reads no line longer than 256 KiB.
LONGEST_ATTRIBUTE = 100_000


def run_info(pythia: Any, source: Survey) -> Any:
    """Describes the run. Pythia knows the weights' names once it has read an event."""
    run = pyhepmc.GenRunInfo()
    version = f"{pythia.settings.parm('Pythia:versionNumber'):.3f}"
    tools = [pyhepmc.GenRunInfo.ToolInfo("Pythia8", version, "shower and hadronisation")]
    if source.cards:
        made_by = source.cards[0].rpartition("\nversion = ")[2].partition("\n")[0]
        tools.insert(0, pyhepmc.GenRunInfo.ToolInfo("Sphalerite", made_by, "hard process"))
        # Under its usual name, the card would promise events that the shower may have skipped.
        run.attributes["sphalerite_source_card"] = source.cards[0]
    run.tools = tools
    names = pythia.infoPython().weightNameVector()
    run.weight_names = ["Default", *("_".join(name.split()) for name in names[1:])]
    if 0 < len(source.slha) < LONGEST_ATTRIBUTE:
        run.attributes["slha"] = source.slha
    return run


def fill_particles(event: Any, record: Any) -> list[Any]:
    """Copies particles, history and colour flow. Returns the particles by Pythia's index."""
    entries = [record[index] for index in range(record.size())]
    particles = []
    for entry in entries:
        momentum = (entry.px(), entry.py(), entry.pz(), entry.e())
        particle = pyhepmc.GenParticle(momentum, entry.id(), entry.statusHepMC())
        particle.generated_mass = entry.m()
        particles.append(particle)

    # Entry 0 stands for the whole event. Sisters share the vertex at which their mothers end.
    beams = []
    ends: dict[int, Any] = {}
    for entry, particle in zip(entries[1:], particles[1:], strict=True):
        mothers = [index for index in entry.motherList() if index > 0]
        if not mothers:
            beams.append(particle)
            continue
        vertex = next((ends[index] for index in mothers if index in ends), None)
        if vertex is None:
            vertex = pyhepmc.GenVertex()
            if entry.hasVertex():
                vertex.position = (entry.xProd(), entry.yProd(), entry.zProd(), entry.tProd())
        for index in mothers:
            if index not in ends:
                ends[index] = vertex
                vertex.add_particle_in(particles[index])
        vertex.add_particle_out(particle)
    event.add_tree(beams)
    # The library notes "cycles" whenever two branches meet, though the history has no loop.
    if "cycles" in event.attributes:
        del event.attributes["cycles"]

    for entry, particle in zip(entries, particles, strict=True):
        if entry.col():
            particle.attributes["flow1"] = entry.col()
        if entry.acol():
            particle.attributes["flow2"] = entry.acol()
    return particles


def fill_process(event: Any, pythia: Any) -> None:
    """Copies what Pythia knows of the hard process, and the weights."""
    info = pythia.infoPython()
    event.weights = info.weightValueVector()
    event.pdf_info = pyhepmc.GenPdfInfo(
        info.id1pdf(),
        info.id2pdf(),
        info.x1pdf(),
        info.x2pdf(),
        info.QFac(),
        info.pdf1(),
        info.pdf2(),
    )
    event.attributes["signal_process_id"] = info.codeSub()
    event.attributes["event_scale"] = info.scalup()
    event.attributes["alphaQCD"] = info.alphaS()
    event.attributes["alphaQED"] = info.alphaEM()
    event.attributes["mpi"] = info.nMPI()
    process = pythia.process
    junctions = [
        number
        for junction in range(process.sizeJunction())
        for number in (
            process.kindJunction(junction),
            *(process.colJunction(junction, leg) for leg in range(3)),
        )
    ]
    if junctions:
        event.attributes["junctions"] = " ".join(map(str, junctions))


def fill_cross_section(
    event: Any, source: Survey, sums: list[float], counts: tuple[int, int]
) -> None:
    """Gives the nominal weight the file's cross section, and scales the others by their sums."""
    cross_section = pyhepmc.GenCrossSection()
    event.cross_section = cross_section
    cross_section.set_cross_section(source.cross_section, source.cross_section_error, *counts)
    for index, total in enumerate(sums):
        ratio = total / sums[0] if sums[0] else 1.0
        cross_section.set_xsec(index, source.cross_section * ratio)
        cross_section.set_xsec_err(index, source.cross_section_error * abs(ratio))
