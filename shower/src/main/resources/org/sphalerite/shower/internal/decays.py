"""Finds the particles that may no longer decay as they would by themselves, and what is left."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

# The values of onMode that open a channel for the particle, and for its antiparticle.
OPEN = ((1, 2), (1, 3))
# From this meMode on, Pythia does not compute a channel's width itself.
FIXED_RATIO = 100
# An input's table for the top quark or the Higgs boson replaces Pythia's.
TAKEN_FROM_INPUT = (6, 25)
# A generator's table may leave out rare decays, but not more than this share.
MOST_LEFT_OUT = 0.5
# Closed channels of t, Z, W and H become weights.
WEIGHTED = (6, 23, 24, 25)
# Their shares are listed from a tenth of the nominal mass to 36 times it, in steps of 0.4%.
MASS_STEP = 0.004
MASS_PLACES = range(-600, 901)
WEAK_SHOWERS = ("TimeShower:weakShower", "SpaceShower:weakShower", "SecondHard:generate")
VINCIA, FULL_ELECTROWEAK = 2, 3


class Channel(NamedTuple):
    products: tuple[int, ...]
    ratio: float
    mode: int
    fixed: bool


class Table(NamedTuple):
    mass: float
    channels: list[Channel]

    def layout(self) -> list[tuple[tuple[int, ...], int]]:
        return [(each.products, each.mode) for each in self.channels]


def products(channel: Any) -> tuple[int, ...]:
    return tuple(sorted(map(channel.product, range(channel.multiplicity()))))


def table(entry: Any) -> Table:
    every = map(entry.channel, range(entry.sizeChannels()))
    given = not entry.isResonance()
    return Table(
        entry.m0(),
        [
            Channel(products(c), c.bRatio(), c.onMode(), given or c.meMode() >= FIXED_RATIO)
            for c in every
        ],
    )


def possible(of: Table) -> list[Channel]:
    return [each for each in of.channels if each.ratio > 0]


def entries(data: Any) -> Iterator[Any]:
    code = 1
    while code:
        yield data.findParticle(code)
        code = data.nextId(code)


def tables(pythia: Any, lines: list[str]) -> dict[int, Table]:
    """Returns the present tables of the particles that some settings, or an input, may change."""
    data = pythia.particleData
    heads = (line.partition(":")[0] for line in lines)
    codes = {int(head) for head in heads if head.isdecimal() and int(head) < 2**31}
    codes.update(TAKEN_FROM_INPUT)
    return {code: table(data.findParticle(code)) for code in codes if data.isParticle(code)}


def is_standard(entry: Any) -> bool:
    """A new particle's table is part of its model, and to replace it forces nothing."""
    return bool(entry.id() <= 25 or entry.isHadron())


def open_share(now: list[Channel], before: list[Channel], side: tuple[int, int]) -> float:
    """Leaves out the channels that Pythia itself keeps closed, as some of the B mesons'."""
    closed = {each.products for each in before if each.mode not in side}
    opened = sum(each.ratio for each in now if each.mode in side)
    lost = sum(each.ratio for each in now if each.mode not in side and each.products not in closed)
    return opened / (opened + lost) if lost else 1.0


def rewritten(now: Table, before: Table, asked: Table) -> str:
    """Says how the table of a known particle has been made to force a decay, if it has."""
    # The start computes a resonance's ratios anew, so a new mass alone may make some vanish.
    listed = {each.products for each in now.channels if each.ratio > 0 or not each.fixed}
    lost = sum(c.ratio for c in possible(before) if c.mode and c.products not in listed)
    if [c.products for c in now.channels] != [c.products for c in asked.channels]:
        # At another mass, Pythia's ratios say nothing of what the input's table should hold.
        if lost > MOST_LEFT_OUT and math.isclose(now.mass, before.mass, rel_tol=0.05):
            return "whose DECAY table in the input lacks most of its decays"
    elif lost:
        return "whose table has lost channels"
    elif {(c.products, c.ratio) for c in possible(asked) if c.fixed} - {
        (c.products, c.ratio) for c in before.channels
    }:
        return "whose branching ratios were set by hand"
    return ""


def restriction(entry: Any, before: Table, asked: Table) -> tuple[str, bool]:
    """Says what is left of a particle's decays, or nothing if all are; and if that is a share."""
    now = table(entry)
    if possible(now) and is_standard(entry) and (how := rewritten(now, before, asked)):
        return how, False
    sides = OPEN if entry.hasAnti() else OPEN[:1]
    shares = [open_share(possible(now), possible(before), side) for side in sides]
    if min(shares) == 1:
        return "", False
    own, *anti = (f"{share:.{3 if share < 0.999 else 7}g}" for share in dict.fromkeys(shares))
    return " and its antiparticle ".join([f"which keeps a share of {own}", *anti]), True


def ancestors(data: Any, code: int) -> set[int]:
    """Returns a resonance and all those whose open decays lead to it."""
    daughters = {
        entry.id(): {
            abs(one) for each in possible(table(entry)) if each.mode for one in each.products
        }
        for entry in entries(data)
        if entry.isResonance() and entry.mayDecay()
    }
    found = {code}
    while more := {mother for mother, some in daughters.items() if some & found} - found:
        found |= more
    return found


def makes_resonances(pythia: Any) -> bool:
    """Tells whether an event may get a W, Z or H that is not in its hard process."""
    mode = pythia.settings.mode
    return any(map(pythia.flag, WEAK_SHOWERS)) or (
        mode("PartonShowers:model") == VINCIA and mode("Vincia:EWmode") == FULL_ELECTROWEAK
    )


def forced(pythia: Any, before: dict[int, Table], asked: dict[int, Table]) -> list[str]:
    """Returns a line for each forced particle, as StartedPythia.java reads them.

    The tables are those before and after the settings. The start may have replaced them since.
    """
    data = pythia.particleData
    early_decays = pythia.flag("ProcessLevel:resonanceDecays")
    late_decays = pythia.flag("HadronLevel:all") and pythia.flag("HadronLevel:Decay")
    settings_win = pythia.flag("SLHA:allowUserOverride")
    none = Table(0, [])
    lines = []
    for entry in entries(data):
        code, resonance, stable = entry.id(), entry.isResonance(), not entry.mayDecay()
        if not (entry.hasChanged() and (early_decays if resonance else late_decays and not stable)):
            continue
        own, wanted = before.get(code, none), asked.get(code, none)
        by_settings = [c[:3] for c in wanted.channels] != [c[:3] for c in own.channels]
        ignored = by_settings and not settings_win and wanted.layout() != table(entry).layout()
        text, is_share = restriction(entry, own, wanted)
        if not (is_share if stable else ignored or text):
            continue
        # The shower and the hadrons may make any other particle in any event.
        sources = ancestors(data, code) if resonance else set()
        if stable:
            # Pythia counts closed channels against the mothers even if they never come to pass.
            text += ", although it may not decay"
            sources.remove(code)
            if not sources:
                continue
        elif code in WEIGHTED and makes_resonances(pythia):
            text += ", and which the shower itself may make"
            sources = set()
        weighable = is_share and code in WEIGHTED and bool(sources) and not (stable or ignored)
        fields = [f"{entry.name(1)} ({code})", "" if ignored else text, code]
        fields += [by_settings and not stable, weighable, *sorted(sources)]
        lines.append("\t".join(map(str, fields)))
    return lines


def open_shares(pythia: Any) -> list[str]:
    """Returns the shares of t, Z, W and H at each mass, as OpenShares.java reads them.

    Pythia picks a channel by the widths at the particle's own mass, and each of those includes the
    shares of its products.
    """
    data = pythia.particleData
    lines = []
    for code in WEIGHTED:
        entry = data.findParticle(code)
        if not (entry.isResonance() and entry.mayDecay()):
            continue
        masses = [entry.m0() * math.exp(MASS_STEP * place) for place in MASS_PLACES]
        for signed in (code, -code) if entry.hasAnti() else (code,):
            if entry.resOpenFrac(signed) < 1:
                widths = [
                    (entry.resWidthOpen(signed, m), entry.resWidth(signed, m)) for m in masses
                ]
                shares = [left / whole if whole > 0 else 0.0 for left, whole in widths]
                lines.append("\t".join(map(repr, [signed, masses[0], MASS_STEP, *shares])))
    return lines
