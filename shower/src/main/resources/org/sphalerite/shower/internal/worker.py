"""Showers the events that arrive on standard input, one at a time, with Pythia 8.

A message is its number of parts, then each part's length and bytes. Numbers are 32-bit and
little-endian. The first part of a reply says what it is; PythiaProcess.java is the other end.
"""

from __future__ import annotations

import contextlib
import ctypes
import fcntl
import os
import re
import resource
import signal
import struct
import sys
import types
from typing import Any, NoReturn

import cards
import decays
import records
import scratch
import surroundings

WANTS_RESTART = 75
SPARE_SECONDS = 5
REPLIES = os.fdopen(os.dup(1), "wb")


class Done(Exception):  # noqa: N818
    """There is nothing more to do."""


def read(size: int) -> bytes:
    """Reads no byte too many, since the next may be for another child."""
    data = b""
    while len(data) < size:
        more = os.read(0, size - len(data))
        if not more:
            raise Done
        data += more
    return data


def receive() -> list[bytes]:
    count = int.from_bytes(read(4), "little")
    return [read(int.from_bytes(read(4), "little")) for _ in range(count)]


def reply(kind: str, printed: bytes, *parts: Any) -> None:
    """Sends what Pythia has printed since the last reply, then the parts: texts or arrays."""
    message = [struct.pack("<i", 2 + len(parts))]
    for part in (kind, printed, *parts):
        data: Any = part.encode() if isinstance(part, str) else part
        message += (struct.pack("<i", len(data)), data)
    REPLIES.write(b"".join(message))
    REPLIES.flush()


def refuse(kind: str, printed: bytes, *parts: str) -> NoReturn:
    reply(kind, printed, *parts)
    raise Done


def die_with_parent() -> None:
    """Ends a hung worker at once. Other systems wait for the timer in `shower`."""
    if sys.platform == "linux":
        set_parent_death_signal = 1
        ctypes.CDLL(None).prctl(set_parent_death_signal, int(signal.SIGKILL))


def load() -> Any:
    # nextBatch hands its buffers to awkward.from_buffers, and the buffers are all that is wanted.
    awkward: Any = types.ModuleType("awkward")
    awkward.from_buffers = lambda form, length, buffers: (form, length, buffers)
    sys.modules["awkward"] = awkward
    try:
        return surroundings.load()
    except ImportError as failure:
        refuse("missing", b"", str(failure))


def make_room(record: Any, entries: int) -> None:
    """Lets a record grow now, and not during whichever event first needs the room.

    ResonanceDecays::next keeps a reference into the record while it appends to it. If the record
    moves just then, the resonance is not marked as decayed.
    """
    for _ in range(entries):
        record.append(90, -11, 0, 0, 0.0, 0.0, 0.0, 0.0, 0.0)
    record.clear()


def start(lhe: scratch.NamedFile, log: scratch.Log) -> Any:
    header, *texts = receive()
    lines = [text.decode() for text in texts]
    pythia = load()
    pythia.readString("SLHA:verbose = 0")
    for listing in ("Count", "ShowLHA", "ShowInfo", "ShowProcess", "ShowEvent"):
        pythia.readString(f"Next:number{listing} = 0")
    printed = log.take()
    tables = decays.tables(pythia, lines)
    bad: list[str] = []
    for place, line in enumerate(lines):
        reason = cards.apply(pythia, line)
        said = log.take()
        printed += said
        if reason is not None:
            bad += (str(place), reason, said.decode(errors="replace").replace("\0", " "))
    if bad:
        refuse("settings", printed, "\0".join(bad))
    asked = decays.tables(pythia, lines)
    # Every worker draws the same numbers for the integrals of its start.
    for line in ("Beams:frameType = 4", "Random:setSeed = off"):
        pythia.readString(line)
    pythia.settings.word("Beams:LHEF", lhe.name)
    # The reasons for a loss are wanted whatever the settings say.
    for line in ("Print:errors = on", "Print:useErrorStream = off"):
        pythia.readString(line)
    lhe.hold(header)
    surroundings.come_back()
    started = pythia.init()
    printed += log.take()
    # Pythia itself would go on without a plug-in that it cannot load.
    if not started or re.search(rb"PYTHIA Error in \S*[Pp]lugin", printed):
        refuse("start", printed)
    make_room(pythia.process, 10_000)
    make_room(pythia.event, 40_000)
    forced = decays.forced(pythia, tables, asked)
    reply(
        "ready",
        printed + log.take(),
        f"{pythia.settings.parm('Pythia:versionNumber'):.3f}",
        "\n".join(cards.spelled(pythia, line) for line in lines),
        "\n".join(forced),
        "\n".join(cards.lacks_for_mc_at_nlo(pythia)),
        cards.remedy(pythia),
        "\n".join(decays.open_shares(pythia) if forced else []),
    )
    return pythia


def shower(pythia: Any, lhe: scratch.NamedFile, log: scratch.Log) -> bool:
    """Showers the next event, and returns whether Pythia may be given another."""
    seeds, orders, text = receive()
    keep, seconds = orders.decode().split()
    # If the command is gone, only this ends an event that hangs. It counts no time spent idle.
    signal.setitimer(signal.ITIMER_PROF, int(seconds) + SPARE_SECONDS)
    collides = pythia.flag("ProcessLevel:all")
    if not collides:
        if keep == records.HARD_AND_FINAL:
            refuse("refused", b"", "--keep final needs a hard process, but ProcessLevel:all is off")
        # Pythia then fills this record only for an event with resonances.
        pythia.process.clear()
    # In a file of its own, an event that Pythia skips cannot be followed by another.
    lhe.hold(text)
    pythia.getLHAupPtr().newEventFile(lhe.name)
    seed, phase = struct.unpack("<2i", seeds)
    pythia.rndm.init(seed)
    state = pythia.rndm.getState()
    state.c = phase / 2**24
    pythia.rndm.setState(state)
    form, length, buffers = pythia.nextBatch(1, "skip")
    info, process = pythia.infoPython(), pythia.process
    if info.getCounter(10) > 1:
        reason = "the settings make Pythia veto events, which changes the cross section"
        refuse("refused", log.take(), reason)
    if length == 0:
        reply("failed", log.take())
        return False
    if collides and process.size() > 1 and not info.isLHA():
        reason = (
            "the settings switch on processes of Pythia's own; shower takes its events from the"
            " input, so delete lines such as 'HardQCD:all = on'"
        )
        refuse("refused", log.take(), reason)
    numbers = [info.id1pdf(), info.id2pdf(), info.x1pdf(), info.x2pdf(), info.QFac(), info.pdf1()]
    numbers += [info.pdf2(), info.scalup(), info.alphaS(), info.alphaEM(), info.nMPI()]
    for index in range(process.sizeJunction()):
        numbers += [process.kindJunction(index), *(process.colJunction(index, k) for k in range(3))]
    weights = info.weightValueVector()
    names = "\n".join(info.weightNameVector()[1:])
    reals = [struct.pack(f"={len(values)}d", *values) for values in (numbers, weights)]
    columns = records.of_event(pythia, form, buffers, keep)
    reply("event", log.take(), names, keep, *reals, *columns)
    return True


def serve(lhe: scratch.NamedFile, log: scratch.Log) -> int:
    """Returns the exit status, in the worker and in each of its children."""
    try:
        pythia = start(lhe, log)
        # A child does the work, so that a Pythia that has given up is replaced in milliseconds.
        while child := os.fork():
            status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
            if status != WANTS_RESTART:
                return status if status >= 0 else 128 - status
        die_with_parent()
        while shower(pythia, lhe, log):
            pass
    except Done:
        return 0
    return WANTS_RESTART


def main() -> None:
    die_with_parent()
    # An interrupt reaches the command too, which then stops its workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGPROF, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # A pipe that holds a whole event spares the worker its waits. Only Linux can widen one.
    with contextlib.suppress(AttributeError, OSError):
        fcntl.fcntl(REPLIES, fcntl.F_SETPIPE_SZ, 1 << 20)
    log, lhe, worker = scratch.Log(), scratch.NamedFile(), os.getpid()
    REPLIES.write(b"\0sphalerite worker\n")
    REPLIES.flush()
    status = serve(lhe, log)
    if os.getpid() == worker:
        lhe.remove()
    os._exit(status)
