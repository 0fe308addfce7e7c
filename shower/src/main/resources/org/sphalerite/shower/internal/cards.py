"""Hands settings to Pythia, and finds out what they mean for the result."""

from __future__ import annotations

import difflib
import os
import re
from typing import Any

import surroundings

# Pythia itself reads "onn" as off, and "1,5" as 1.
VALUES = {
    "Flag": ("on or off", r"(?i:on|off|true|false|yes|no|ok|1|0)"),
    "Mode": ("a whole number", r"[-+]?\d+(\.0*)?"),
    "Parm": ("a number such as 1.5", r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?"),
}
KINDS = (*VALUES, "Word", "FVec", "MVec", "PVec", "WVec")
PARTICLE_DATA = {
    "Flag": "mayDecay|isResonance|doForceWidth|tauCalc|varWidth|isVisible",
    "Mode": "spinType|chargeType|colType",
    "Parm": "m0|mWidth|mMin|mMax|tau0",
}
OTHER_PARTICLE_DATA = (
    "all|new|name|antiName|names|doExternalDecay|oneChannel|addChannel|rescaleBR|bRatio|meMode"
    "|products|onMode|onIfAny|onIfAll|onIfMatch|offIfAny|offIfAll|offIfMatch|onPosIfAny"
    "|onPosIfAll|onPosIfMatch|onNegIfAny|onNegIfAll|onNegIfMatch"
)
PROPERTIES = {
    name.lower(): name
    for name in "|".join([*PARTICLE_DATA.values(), OTHER_PARTICLE_DATA]).split("|")
}
GRID = "lhagrid1:"
# The minimal set, from "aMC@NLO Matching" in Pythia's manual.
MC_AT_NLO = {
    "SpaceShower:pTmaxMatch": "1",
    "SpaceShower:pTmaxFudge": "1",
    "SpaceShower:MEcorrections": "off",
    "TimeShower:pTmaxMatch": "1",
    "TimeShower:pTmaxFudge": "1",
    "TimeShower:MEcorrections": "off",
    "TimeShower:globalRecoil": "on",
    "TimeShower:weightGluonToQuark": "1",
}


def known_names(pythia: Any, part: str) -> dict[str, str]:
    """Returns the names of the settings that contain a text, by their lower case."""
    maps = (getattr(pythia.settings, f"get{kind}Map")(part) for kind in KINDS)
    return {key: entry.name for entries in maps for key, entry in entries.items()}


def apply(pythia: Any, line: str) -> str | None:
    """Returns why a setting is bad, which may be empty if Pythia says it; or None if it is good."""
    name, sign, value = line.split(" ", 2)
    for kind, (wanted, pattern) in VALUES.items():
        sound = re.fullmatch(f"DEFAULT|(force[ =]+)?{pattern}", value)
        of_particle = re.fullmatch(rf"(?i)\d+:({PARTICLE_DATA[kind]})", name)
        if not sound and (of_particle or getattr(pythia.settings, f"is{kind}")(name)):
            return f"its value must be {wanted}; a comment starts with !"
    if pythia.settings.isWord(name) and value.lower().startswith(GRID):
        return set_grid(pythia.settings, name, value.split()[0][len(GRID) :])
    if name.lower() == "init:plugins" and "/" in value:
        set_plugins(pythia.settings, name, value, appends=sign == "+=")
        return None
    # The user's own files have been read by now, and no name of Pythia's starts so.
    if name.lower() == "include" and value.startswith("."):
        return "there is no such file"
    if pythia.readString(line):
        return None
    names = known_names(pythia, "")
    near = difflib.get_close_matches(name.lower(), names, 1, 0.8)
    return f"did you mean {names[near[0]]}?" if near and near[0] != name.lower() else ""


def set_grid(settings: Any, name: str, file: str) -> str | None:
    """Pythia seeks a relative path only among its own grids. Their names and numbers still win."""
    own = os.path.join(settings.word("xmlPath"), "..", "pdfdata", file)
    if not file.isdigit() and ("/" in file or not os.path.isfile(own)):
        file = surroundings.of_user(file)
        if not os.path.isfile(file):
            return f"there is no file {file}"
    # Unlike a line, this takes a folder with blanks in its name.
    settings.word(name, GRID + file)
    return None


def set_plugins(settings: Any, name: str, value: str, *, appends: bool) -> None:
    """Pythia loads a library at once. One without a folder is for the system to find."""
    entries = [entry.strip() for entry in value.lstrip("{").partition("}")[0].split(",")]
    placed = [
        surroundings.of_user(each) if "/" in each.split("::")[0] else each for each in entries
    ]
    settings.wvec(name, [*(settings.wvec(name) if appends else ()), *placed])


def spelled(pythia: Any, line: str) -> str:
    """Returns a setting with its name as Pythia's manual spells it."""
    name, rest = line.split(" ", 1)
    if name[0].isdigit():
        return ":".join(PROPERTIES.get(word.lower(), word) for word in name.split(":")) + " " + rest
    return known_names(pythia, name.lower()).get(name.lower(), name) + " " + rest


def lacks_for_mc_at_nlo(pythia: Any) -> list[str]:
    """Returns the settings that the subtraction terms of MC@NLO assume, unless they hold."""
    settings = pythia.settings

    def holds(name: str, value: str) -> bool:
        if settings.isFlag(name):
            return bool(settings.flag(name) == (value == "on"))
        return bool((settings.mode if settings.isMode(name) else settings.parm)(name) == int(value))

    return [f"{name} = {value}" for name, value in MC_AT_NLO.items() if not holds(name, value)]


def remedy(pythia: Any) -> str:
    """Returns what is known to cure crashes and losses with these settings."""
    reconnects = pythia.flag("ColourReconnection:reconnect")
    by_colour = pythia.mode("ColourReconnection:mode") == 1
    if reconnects and by_colour and not pythia.flag("PartonLevel:earlyResDec"):
        return (
            "with ColourReconnection:mode = 1, Pythia can crash on BLNV events;"
            " --set 'PartonLevel:earlyResDec = on' avoids that"
        )
    return ""
