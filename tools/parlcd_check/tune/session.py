# SPDX-License-Identifier: GPL-2.0-only
"""One display that is being tuned."""

from collections.abc import Iterator, Mapping

from ..canvas import FULL, Canvas
from ..display import Display
from ..module import Module
from ..report import Refusal
from ..show import draw_card
from ..trial import Settings, in_force, put_in_force
from .questions import Person

# New values by property. None takes back what was tried.
Changes = Mapping[str, int | str | None]
# A remedy yields each time that there is something new to look at. It is resumed only if the
# person still sees the same fault, and then takes back its guess and makes the next.
Remedy = Iterator[None]


class GiveUp(Exception):
    """No setting will help. The text says what may."""


class Session:
    def __init__(self, module: Module, index: int, person: Person) -> None:
        self.module, self.index, self.person = module, index, person
        self.display: Display = module.displays()[index]
        # The values that the node gives by itself, as far as they have been seen.
        self.untried: Settings = {}
        # Whether these have been asked about.
        self.is_upright = self.is_coloured = False

    def has(self, name: str) -> bool:
        """Whether the driver takes the property, and the overlay could keep it."""
        overlay = self.module.overlay
        return name in self.display.properties and (
            not overlay or bool(overlay.parameter_for(self.display.prefix + name)))

    def value(self, name: str) -> int:
        return self.display.integer(name)

    def tried(self, *names: str) -> Changes:
        """The changes that would put these properties back as they are now."""
        settings = in_force(self.module)
        return {name: settings.get(self.display.prefix + name) for name in names}

    def set(self, changes: Changes) -> None:
        """Raises Refusal, having changed nothing, if the driver will not have it."""
        self.untried.update((name, found.value) for name, found in self.display.properties.items()
                            if found.source != "try")
        before = in_force(self.module)
        settings = dict(before)
        # Another chip has other defaults.
        untried = {} if "compatible" in changes else self.untried
        for name, value in changes.items():
            known = self.module.compatible if name == "compatible" else untried.get(name)
            if value is None or str(value) == known:
                settings.pop(self.display.prefix + name, None)
            else:
                settings[self.display.prefix + name] = str(value)
        if settings != before:
            put_in_force(self.module, settings)
            self.display, self.untried = self.module.displays()[self.index], untried

    def attempt(self, changes: Changes) -> bool:
        try:
            self.set(changes)
        except Refusal:
            return False
        return True

    def guess(self, changes: Changes) -> Remedy:
        """Try the changes, if the driver takes them, and take them back if they do not help."""
        undo = self.tried(*changes)
        if self.attempt(changes):
            yield
            self.set(undo)

    def toggle(self, *flags: str) -> None:
        self.set({flag: 1 - self.value(flag) for flag in flags})

    def canvas(self) -> Canvas:
        return Canvas(*self.display.mode()[:2])

    def show_card(self) -> None:
        draw_card(self.display)

    def show_red(self) -> None:
        canvas = self.canvas()
        canvas.fill(0, 0, canvas.width, canvas.height, (FULL, 0, 0))
        self.display.show(canvas)
