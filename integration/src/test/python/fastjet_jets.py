"""Holds the jet and event tables in the working folder against FastJet.

fastjet_jets.py write FILE           writes LHE events that are hard on a jet finder
fastjet_jets.py check FILE RADIUS... compares FILE-RADIUS.csv, which has no cuts, jet by jet
fastjet_jets.py objects FILE TABLE   compares the event table with the documented rules
"""

import csv
import math
import random
import sys
from collections import defaultdict
from pathlib import Path

import fastjet
import pyhepmc


def momentum(pt, y, phi, mass=0.0):
    transverse = math.hypot(pt, mass)
    along = (transverse * math.sinh(y), transverse * math.cosh(y))
    return (pt * math.cos(phi), pt * math.sin(phi), *along)


def awkward_events():
    rng = random.Random(1)

    def pt():
        return 10 ** rng.uniform(-2, 3)

    def anywhere():
        return momentum(pt(), rng.uniform(-5, 5), rng.uniform(0, 7), rng.choice([0, 0.14, 80]))

    yield []
    for size in (1, 2, 10, 64, 65, 300, 3000):
        yield [anywhere() for _ in range(size)]
        seams = (rng.choice([0, math.pi]) + rng.gauss(0, 0.2) for _ in range(size))
        yield [momentum(pt(), rng.uniform(-1, 1), phi) for phi in seams]
        yield [momentum(pt(), rng.gauss(1, 0.1), rng.gauss(3, 0.1)) for _ in range(size)]
        yield [momentum(1, rng.uniform(-1, 1), rng.uniform(-1, 1)) for _ in range(size)]
        yield [anywhere() for _ in range(size // 3 + 1)] * 3
        beam = [(0, 0, 7, 7), (0, 0, 7, 7), (0, 0, -9, 9), (0, 0, 3, 5), (0, 0, 0, 1)]
        axes = [(-5, 0.0, 0, 5), (-5, -0.0, 0, 5), (4, -1e-17, 3, 5), (3, 0, 4, 4.999)]
        yield beam + axes + [anywhere() for _ in range(size)]


def write(name):
    lines = ['<LesHouchesEvents version="1.0">', "<init>", "2212 2212 1e9 1e9 0 0 0 0 3 1"]
    lines += ["1 0 1 1", "</init>"]
    for event in awkward_events():
        lines += ["<event>", f"{len(event) + 1} 1 1 1 0 0", "12 1 0 0 0 0 3 4 0 5 0 0 9"]
        lines += [f"211 1 0 0 0 0 {' '.join(map(repr, p))} 0 0 9" for p in event]
        lines += ["</event>"]
    Path(name).write_text("\n".join([*lines, "</LesHouchesEvents>\n"]))


def final_states(name):
    if name.endswith(".lhe"):
        return [[(211, fastjet.PseudoJet(*map(float, p))) for p in e] for e in awkward_events()]
    with pyhepmc.open(name) as events:
        return [
            [(p.pid, fastjet.PseudoJet(*p.momentum)) for p in e.particles if p.status == 1]
            for e in events
        ]


def visible(state):
    return [(code, p) for code, p in state if abs(code) not in (12, 14, 16)]


def cluster(state, radius):
    definition = fastjet.JetDefinition(fastjet.antikt_algorithm, radius)
    sequence = fastjet.ClusterSequence([p for _, p in visible(state)], definition)
    return [(jet, len(jet.constituents())) for jet in sequence.inclusive_jets() if jet.pt() > 0]


def rows(name):
    with Path(name).open() as table:
        return list(csv.DictReader(table))


def check(name, *radii):
    states = final_states(name)
    compared = 0
    for radius in radii:
        ours = defaultdict(list)
        for row in rows(f"{name}-{radius}.csv"):
            ours[int(row["event"])].append(row)
        for place, state in enumerate(states):
            # Jets may have equal pT, so both lists are put in the order of rapidity.
            theirs = sorted(cluster(state, float(radius)), key=lambda pair: pair[0].rap())
            found = sorted(ours[place], key=lambda row: float(row["rapidity"]))
            for row, (jet, size) in zip(found, theirs, strict=True):
                where = (radius, place, row)
                assert int(row["n_constituents"]) == size, where
                assert math.isclose(float(row["pt"]), jet.pt(), rel_tol=1e-10), where
                assert math.isclose(float(row["energy"]), jet.E(), rel_tol=1e-10), where
                assert abs(float(row["rapidity"]) - jet.rap()) < 1e-6, where
                assert abs(float(row["pseudorapidity"]) - jet.eta()) < 1e-6, where
                assert abs(math.remainder(float(row["phi"]) - jet.phi(), math.tau)) < 1e-10, where
                assert abs(float(row["mass"]) - max(0, jet.m())) < 1e-7 * jet.E(), where
                compared += 1
    print(compared)


def hard(p, eta=2.5):
    return p.pt() > 70 and abs(p.eta()) < eta


def leptons_and_photons(state):
    particles = sorted(visible(state), key=lambda pair: (pair[0] == 22, -pair[1].pt()))
    taken = set()
    kept = []
    for index, (code, p) in enumerate(particles):
        if abs(code) not in (11, 13, 22) or index in taken or (code == 22 and not hard(p)):
            continue
        parts = {index}
        if code != 22:
            near = (i for i, (c, q) in enumerate(particles) if c == 22 and q.delta_R(p) < 0.1)
            parts |= set(near) - taken
        taken |= parts
        total = sum((particles[i][1] for i in parts - {index}), p)
        others = (q for i, (_, q) in enumerate(particles) if i not in parts)
        around = sum(q.pt() for q in others if q.delta_R(total) < 0.4)
        if hard(total, 2.4 if abs(code) == 13 else 2.5) and around <= 0.15 * total.pt():
            kept.append((code, total))
    return kept


def measure(state):
    """Returns the objects, the jets among them, the leptons' charges, S_T and the sphericity."""
    found = leptons_and_photons(state)
    kept = [p for _, p in found]
    charges = [-1 if code > 0 else 1 for code, _ in found if code != 22]
    jets = [jet for jet, _ in cluster(state, 0.4) if hard(jet)]
    jets = [jet for jet in jets if all(jet.delta_R(other) >= 0.4 for other in kept)]
    every = kept + jets
    unseen = [p for code, p in state if abs(code) in (12, 14, 16)]
    missing = math.hypot(sum(p.px() for p in unseen), sum(p.py() for p in unseen))
    xx = sum(p.px() ** 2 / p.pt() for p in every)
    yy = sum(p.py() ** 2 / p.pt() for p in every)
    xy = sum(p.px() * p.py() / p.pt() for p in every)
    smaller = (xx + yy) / 2 - math.sqrt((xx + yy) ** 2 / 4 - (xx * yy - xy**2))
    return every, jets, charges, sum(p.pt() for p in every) + missing, 2 * smaller / (xx + yy)


def regions(name):
    """Prints the cuts and the number of events of each region in the manual's example."""
    events = [measure(state) for state in final_states(name)]
    for least in (8, 11):
        for tev in (4, 7):
            passed = (len(o) >= least and st > 1000 * tev and s > 0.1 for o, _, _, st, s in events)
            print(least, tev, sum(passed))


def objects(name, table):
    isolated = 0
    for row, state in zip(rows(table), final_states(name), strict=True):
        every, jets, charges, st, sphericity = measure(state)
        assert (int(row["n_objects"]), int(row["n_jets"])) == (len(every), len(jets)), row
        assert math.isclose(float(row["object_st"]), st), row
        assert math.isclose(float(row["sphericity"]), sphericity), row
        assert int(row["n_leptons"]) == len(charges), row
        assert int(row["lepton_charge"]) == sum(charges), row
        assert math.isclose(float(row["ht"]), sum(jet.pt() for jet in jets)), row
        isolated += len(charges)
    print(isolated)


fastjet._swig.ClusterSequence.set_fastjet_banner_stream(None)
{"write": write, "check": check, "objects": objects, "regions": regions}[sys.argv[1]](*sys.argv[2:])
