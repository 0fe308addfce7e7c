"""Looks through an LHE file for what Pythia does not pass on."""

import bz2
import gzip
import html
import lzma
import re
import shutil
import zlib
from dataclasses import dataclass
from io import BufferedIOBase
from pathlib import Path

EVENT_START = re.compile(rb"\s*<event[\s>]")


class InputError(Exception):
    """A file that cannot be showered. The message is meant for the user."""


@dataclass(frozen=True)
class Survey:
    """What one pass over an LHE file finds."""

    events: int
    cross_section: float
    cross_section_error: float
    slha: str
    cards: list[str]
    checksum: int


def open_bytes(path: Path) -> BufferedIOBase:
    """Opens a file that is plain or compressed, going by its first bytes."""
    with path.open("rb") as raw:
        start = raw.read(6)
    if start.startswith(b"\x1f\x8b"):
        return gzip.open(path)
    if start.startswith(b"\xfd7zXZ"):
        return lzma.open(path)
    if start.startswith(b"BZh"):
        return bz2.open(path)
    return path.open("rb")


def readable_by_pythia(path: Path, scratch: Path) -> Path:
    """Returns a name in the scratch folder under which Pythia can read the file.

    Pythia's settings cannot hold every path, and it reads no compression but gzip.
    """
    alias = scratch / "events.lhe"
    with open_bytes(path) as source:
        if isinstance(source, lzma.LZMAFile | bz2.BZ2File):
            with alias.open("wb") as target:
                shutil.copyfileobj(source, target)
        else:
            alias.symlink_to(path.resolve())
    return alias


def survey(path: Path) -> Survey:
    """Counts the events and reads the header. A file that is cut short is refused."""
    if not path.is_file():
        reason = "is not a regular file" if path.exists() else "does not exist"
        raise InputError(f"{path} {reason}")
    head = bytearray()
    past_init = False
    events = 0
    checksum = 0
    try:
        with open_bytes(path) as source:
            for line in source:
                # A header's free text may mention tags.
                past_init = past_init or b"</init>" in line
                if past_init and EVENT_START.match(line):
                    events += 1
                if events == 0:
                    head += line
                    if line.startswith(b"HepMC::"):
                        break
                elif events == 1:
                    checksum = zlib.crc32(line, checksum)
                if past_init and b"</LesHouchesEvents>" in line:
                    return describe(head.decode(errors="replace"), events, checksum, path)
    except (EOFError, zlib.error, lzma.LZMAError, gzip.BadGzipFile) as failure:
        raise InputError(f"{path} is damaged: {failure}") from failure
    if b"<LesHouchesEvents" not in head:
        raise InputError(f"{path} is not an LHE file; `sphalerite convert` can make one of it")
    missing = "</LesHouchesEvents>" if past_init else "</init>"
    raise InputError(f"{path} is cut short: {missing} is missing")


def describe(head: str, events: int, checksum: int, path: Path) -> Survey:
    try:
        lines = [line.split() for line in blocks(head, "init")[-1].splitlines() if line.strip()]
        processes = lines[1 : 1 + int(lines[0][9])]
        cross_section = sum(fortran_number(process[0]) for process in processes)
        error = sum(fortran_number(process[1]) ** 2 for process in processes) ** 0.5
    except (IndexError, ValueError) as failure:
        raise InputError(f"{path} has no readable <init> block") from failure
    cards = [
        html.unescape(card)
        for block in blocks(head, "sphalerite")
        for card in blocks(block, "card")
    ]
    return Survey(events, cross_section, error, "".join(blocks(head, "slha")), cards, checksum)


def blocks(text: str, tag: str) -> list[str]:
    """Returns the lines inside each element of one name."""
    return re.findall(rf"<{tag}(?:\s[^>]*)?>\s*?\n(.*?)[ \t]*</{tag}>", text, re.DOTALL)


def fortran_number(text: str) -> float:
    return float(text.lower().replace("d", "e"))
