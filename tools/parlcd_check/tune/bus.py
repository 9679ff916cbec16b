# SPDX-License-Identifier: GPL-2.0-only
"""Slowing the bus, for long wires, slow level shifters and slow chips."""

from collections.abc import Iterator
from contextlib import contextmanager

from .session import Changes, Remedy, Session

STROBE = "parlcd,strobe-ns"
WAITS = ("parlcd,data-wait-ns", "parlcd,command-wait-ns", "parlcd,slow-wait-ns")
# Not a length: it has the driver time every phase by the clock.
ON_THE_CLOCK = 1

# The least length of a strobe in ns, and how many times longer to wait for the chip.
# The first two would change nothing on a mono controller, whose own strobes are longer.
TFT_STEPS = [(100, 1), (200, 1)]
STEPS = [(500, 2), (2000, 4), (ON_THE_CLOCK, 4)]


def slower(session: Session, strobe: int, factor: int) -> Changes:
    waits = {name: min(factor * session.value(name), session.display.most(name))
             for name in WAITS if session.has(name)}
    if strobe != ON_THE_CLOCK:
        strobe = max(strobe, session.value(STROBE))
    return {STROBE: strobe, **waits}


def slow_down(session: Session) -> Remedy:
    for strobe, factor in (TFT_STEPS if session.display.is_colour else []) + STEPS:
        changes = slower(session, strobe, factor)
        if any(session.value(name) != value for name, value in changes.items()):
            session.person.tell("Trying a slower bus.")
            yield from session.guess(changes)


@contextmanager
def slowly(session: Session) -> Iterator[None]:
    """For a search, so that long wires cannot hide the setting that is right."""
    changes = slower(session, *STEPS[0])
    undo = session.tried(*changes)
    session.set(changes)
    yield
    session.set(undo)
