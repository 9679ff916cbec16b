# SPDX-License-Identifier: GPL-2.0-only
"""Which way round a panel is wired, and which part of the chip's RAM it shows."""

from typing import NamedTuple

from ..canvas import GLYPH_HEIGHT, GLYPH_WIDTH, Canvas
from .session import Changes, Remedy, Session

# A pointer is a bar, a stem and a digit. These are in dots, at a scale of 1.
BAR, STEM, LANE = 5, 3, 6
MOST_POINTERS = 9
PAGE_ROWS = 8
# The first guess at how many dots of RAM lie beyond a panel's edge: 132 less 128.
USUAL_SPARE = 4

LETTERS = {
    (False, False): "Upright: the stem on the left, the arms at the top",
    (True, False): "Backwards: the stem on the right, the arms at the top",
    (False, True): "On their heads: the stem on the left, the arms at the bottom",
    (True, True): "Both: the stem on the right, the arms at the bottom",
    None: "I cannot see any",
}


class Axis(NamedTuple):
    """A direction on the panel, whichever way the picture is turned."""

    size: str
    offset: str
    mirror: str
    # The rotations at which the framebuffer runs along it sideways, and against it.
    across_at: tuple[int, int]
    against_at: tuple[int, int]


COLUMNS = Axis("width", "parlcd,column-offset", "parlcd,mirror-x", (0, 180), (90, 180))
ROWS = Axis("height", "parlcd,row-offset", "parlcd,mirror-y", (90, 270), (180, 270))


def is_across(session: Session, axis: Axis) -> bool:
    return session.value("rotation") in axis.across_at


def scale_of(canvas: Canvas) -> int:
    return 1 if min(canvas.width, canvas.height) <= 160 else 2


def settle_mirroring(session: Session) -> None:
    """With letters all over, as any part of RAM may be the part that shows."""
    canvas = session.canvas()
    size = 2 * scale_of(canvas)
    for y in range(size, canvas.height, (GLYPH_HEIGHT + 3) * size):
        for x in range(size, canvas.width, (GLYPH_WIDTH + 5) * size):
            canvas.glyph(x, y, "F", size)
    session.display.show(canvas)
    seen = session.person.choose(
        "The display shows the letter F, many times. How do the letters look?", LETTERS)
    backwards, headlong = seen or (False, False)
    session.toggle(*(axis.mirror for axis in (COLUMNS, ROWS)
                     if (backwards if is_across(session, axis) else headlong)))
    session.is_upright = seen is not None


class Ruler:
    """Finds the panel's edges along one axis, while the framebuffer is all of RAM that way."""

    def __init__(self, session: Session, axis: Axis) -> None:
        self.session = session
        self.across = is_across(session, axis)
        self.against = ((session.value("rotation") in axis.against_at)
                        != bool(session.value(axis.mirror)))
        canvas = session.canvas()
        self.scale = scale_of(canvas)
        self.length, self.breadth = ((canvas.width, canvas.height) if self.across else
                                     (canvas.height, canvas.width))
        self.lanes = max(min(self.breadth // (LANE * self.scale), MOST_POINTERS), 2)

    def draw_pointer(self, canvas: Canvas, tip: int, inwards: int, side: int, digit: str) -> None:
        def fill(along: int, across: int, length: int, breadth: int) -> None:
            start = tip + along if inwards > 0 else tip - along - length + 1
            if self.across:
                canvas.fill(start, side + across, length, breadth)
            else:
                canvas.fill(side + across, start, breadth, length)

        scale = self.scale
        fill(0, 0, 1, BAR * scale)
        fill(1, BAR // 2 * scale, STEM * scale, scale)
        gap = (STEM + 1) * scale + 1
        depth = (GLYPH_WIDTH if self.across else GLYPH_HEIGHT) * scale
        at = tip + gap if inwards > 0 else tip - gap - depth + 1
        canvas.glyph(*((at, side) if self.across else (side + scale, at)), digit, scale)

    def ask(self, places: list[int], from_end: bool) -> int | None:
        """The index of the place in RAM that shows nearest the panel's first or last dot."""
        canvas = self.session.canvas()
        inwards = 1 if from_end == self.against else -1
        # The middle shows, wherever the edges of the other axis are.
        first_lane = (self.breadth - len(places) * LANE * self.scale + self.scale) // 2
        for index, place in enumerate(places):
            tip = (self.length - 1 - place if self.against else place) % self.length
            # Where RAM wraps round, a pointer goes on at the other end.
            for turn in (0, -inwards * self.length):
                self.draw_pointer(canvas, tip + turn, inwards,
                                  first_lane + index * LANE * self.scale, str(index + 1))
        self.session.display.show(canvas)

        edge, shape = {(True, 1): ("left", "|-- 1"), (True, -1): ("right", "1 --|"),
                       (False, 1): ("top", "a T above its number"),
                       (False, -1): ("bottom", "an upside-down T below its number"),
                       }[self.across, inwards]
        self.session.person.tell(f"""The display shows numbered pointers, each like {shape}. Some
            may have lost their bar over the edge. Of those that have their bar, which is nearest
            the {edge} edge? Type 0 if there is none.""")
        answer = self.session.person.number(0, len(places))
        return answer - 1 if answer else None

    def hidden(self, least: int, most: int, origin: int, from_end: bool,
               unit: int = 1) -> int | None:
        """How many units lie between a place in RAM and the panel's edge. None if over the most."""
        while True:
            step = -((least - most - 1) // self.lanes)
            counts = range(least + step - 1, most + step, step)
            index = self.ask([origin + count * unit * (-1 if from_end else 1) for count in counts],
                             from_end)
            if index is None:
                return None
            least, most = counts[index] - step + 1, counts[index]
            if step == 1:
                return most

    def margin(self, likely: int, from_end: bool) -> int | None:
        """The dots at one end of RAM that the panel lacks."""
        origin = self.length - 1 if from_end else 0
        found = self.hidden(0, likely, origin, from_end)
        if found is None and likely < self.length // 2:
            found = self.hidden(likely + 1, self.length // 2, origin, from_end)
        return found


def is_given(session: Session, axis: Axis) -> bool:
    """Whether someone has named the size, as opposed to its being the chip's usual one."""
    return not session.has(axis.size) or session.display.properties[axis.size].source != "default"


def measure(session: Session, axis: Axis, trust_size: bool) -> Changes | None:
    """The size and offset that suit the panel, or None if its edges are not to be found."""
    size, ram = session.value(axis.size), session.display.most(axis.size)
    spare = session.display.most(axis.offset)
    known = is_given(session, axis) if trust_size else not session.has(axis.size)
    if known and not spare:
        return {}
    session.set({axis.size: ram, axis.offset: 0})
    ruler = Ruler(session, axis)

    # This offset is a start line: the rows go round, and it moves the picture the other way.
    if spare == ram - 1:
        start = ruler.hidden(0, ram - 1, 0, False)
        if start is None:
            return None
        # The height costs only one question, so even one that was given is checked.
        known = not session.has(axis.size)
        pages = 0 if known else ruler.hidden(0, ram // PAGE_ROWS - 1, start - 1, True, PAGE_ROWS)
        return None if pages is None else {
            axis.size: size if known else ram - pages * PAGE_ROWS, axis.offset: -start % ram}

    likely = spare if known else max(spare, USUAL_SPARE)
    start = ruler.margin(likely, False)
    if start is None:
        return None
    end = 0 if known else ruler.margin(likely, True)
    return None if end is None else {axis.size: size if known else ram - start - end,
                                     axis.offset: start}


def axes_with_offsets(session: Session) -> list[Axis]:
    """Rows first: the pointers for the columns then have all the panel's height."""
    return [axis for axis in (ROWS, COLUMNS) if session.has(axis.offset)]


def settle_edges(session: Session, trust_size: bool) -> Remedy:
    axes = axes_with_offsets(session)
    if not axes:
        return
    if not session.is_upright:
        settle_mirroring(session)
    if not session.is_upright:
        return
    undo = session.tried(*(name for axis in axes for name in (axis.size, axis.offset)))
    for axis in axes:
        before = session.tried(axis.size, axis.offset)
        found = measure(session, axis, trust_size)
        if found is None or not session.attempt({**before, **found}):
            break
    else:
        yield
    session.set(undo)
