# SPDX-License-Identifier: GPL-2.0-only
"""The questions' order: show the card, ask what is seen, and try that fault's next remedy."""

from collections.abc import Callable

from ..card import ROM_SIGNS
from ..report import Refusal
from . import chips, geometry
from .bus import slow_down, slowly
from .session import GiveUp, Remedy, Session
from .voltage import CONTRAST, Voltage

METER = "sudo parlcd-check --meter"
ROM = "parlcd,rom"
SPLIT = "parlcd,split-row"
CHARACTER_SIZE = ("display-width-chars", "display-height-chars")
ROM_WORDS = {"a00": "Japanese: a katakana, alpha, mu and a yen sign",
             "a02": "European: plus-minus, two accented a's and a backslash",
             "cyrillic": "Russian: Ya, De, ef and a cent sign"}
# What red becomes when red and blue are exchanged, and when the picture is a negative.
REDS = {(False, False): "Red", (True, False): "Blue", (False, True): "Cyan (turquoise)",
        (True, True): "Yellow", None: "None of these"}


class Search:
    def __init__(self, session: Session) -> None:
        self.session, self.person, self.module = session, session.person, session.module
        self.is_text = session.display.text_folder is not None
        self.voltage = Voltage(session) if session.has(CONTRAST) else None
        self.has_chips = bool(chips.candidates(session))
        self.has_colours = session.has("parlcd,bgr") and session.display.mode().depth >= 16

    def faults(self) -> dict[Callable[[], Remedy] | None, str]:
        """What may be seen, by its remedy. The right picture has none."""
        faults: dict[Callable[[], Remedy] | None, str] = {
            self.nothing: "Nothing: it is blank, or white or dark all over"}
        if self.is_text:
            faults[self.nothing] += ", or has rows of dark blocks"
            faults[self.noise] = "Noise: wrong characters, or different ones each time"
            faults[self.misfit] = 'Letters in order, but not every row runs from its number to ">"'
        else:
            faults[self.noise] = "Noise or streaks all over"
            faults[self.misfit] = "A card that does not fit: its frame is not along all four edges"
            faults[self.mirrored] = "A card that is mirrored or upside down"
            if self.has_colours:
                faults[self.colours] = "Wrong colours: R should be red, on a black background"
            else:
                faults[self.negative] = "A card that I want with light and dark exchanged"
        if self.voltage or self.module.has_potentiometer:
            faults[self.faint] = "It is right, but too faint"
            faults[self.strong] = "It is right, but too strong: dots that should be off show too"
        return {**faults, None: "It is right"}

    def run(self) -> None:
        """Raises GiveUp if no setting makes the picture right."""
        started: dict[Callable[[], Remedy], Remedy] = {}
        while True:
            self.session.show_card()
            fault = self.person.choose("What does the display show? Choose the first that is true.",
                                       self.faults())
            if not fault:
                break
            next(started.setdefault(fault, fault()))
        if self.is_text:
            self.settle_rom()

    def find_chip(self) -> bool:
        if not chips.find_chip(self.session):
            return False
        geometry.settle_mirroring(self.session)
        if self.has_colours:
            self.settle_colours()
        return True

    def find_any_picture(self) -> bool:
        with slowly(self.session):
            if self.has_chips:
                return self.find_chip()
            if self.voltage:
                return self.voltage.sweep()
            self.session.show_card()
            return self.module.has_potentiometer and self.person.agrees(
                self.potentiometer("something shows") + " Does anything show?")

    def potentiometer(self, goal: str) -> str:
        text = "No setting changes this module's contrast: only its potentiometer does."
        if not self.module.needs_negative_supply:
            return f"{text} Turn that slowly, and stop where {goal}."
        return f"""{text} Turn that slowly from its 5 V end, and stop as soon as {goal}. Go no
            further than the voltage on the module's page, or the panel may be harmed."""

    def nothing(self) -> Remedy:
        while self.find_any_picture():
            yield
            # The search was made on a slow bus.
            yield from slow_down(self.session)
        supply = ("the negative supply, and the relay if there is one; "
                  if self.module.needs_negative_supply else "")
        raise GiveUp(f"""No setting makes it show anything, so the fault is in the wiring. Check
            its power and ground; {supply}the backlight, without which some panels cannot be seen;
            and each pin against the table that parlcd-check prints. Then test each wire:""", METER)

    def noise(self) -> Remedy:
        session = self.session
        yield from slow_down(session)
        if self.has_chips and self.find_any_picture():
            yield
        if session.has("parlcd,font-width"):
            self.person.tell("Trying the other number of dots in a byte.")
            yield from session.guess({"parlcd,font-width": {6: 8, 8: 6}[
                session.value("parlcd,font-width")]})
        if not self.is_text and not self.has_chips:
            yield from self.ask_size(("width", "height"), "dots", "240x128")
        raise GiveUp("""No setting clears the noise, so a wire is open, swapped or too long. Keep
            the wires short, with the ground wire beside the strobe's, and test each:""", METER)

    def ask_size(self, names: tuple[str, str], unit: str, example: str) -> Remedy:
        size = all(map(self.session.has, names)) and self.person.size(
            f"How many {unit} has the module, across and down? Its part number often says.",
            example)
        if not size:
            return
        changes = dict(zip(names, size))
        # Most modules of one row are two half rows to their controller.
        splits = [1, 0] if self.is_text and size[1] == 1 and size[0] % 2 == 0 else [0]
        undo = self.session.tried(*names, SPLIT)
        for split in splits:
            try:
                self.session.set({**changes, SPLIT: split if self.is_text else None})
            except Refusal as refusal:
                self.person.tell(f"That size is not possible with these wires: {refusal}.")
                break
            yield
        self.session.set(undo)

    def misfit(self) -> Remedy:
        session = self.session
        if self.is_text:
            yield from self.ask_size(CHARACTER_SIZE, "characters", "20x4")
            raise GiveUp("""No setting puts the rows right. A module of more than 80 characters has
                a second E wire, which pin_en2 names. Otherwise, test each wire:""", METER)

        # Someone who has given a size knows the panel, and so most likely the chip.
        is_sized = any(session.has(axis.size) and geometry.is_given(session, axis)
                       for axis in (geometry.COLUMNS, geometry.ROWS))
        if self.has_chips and not is_sized and self.find_any_picture():
            yield
        yield from geometry.settle_edges(session, trust_size=True)
        if is_sized:
            if self.has_chips and self.find_any_picture():
                yield
            yield from geometry.settle_edges(session, trust_size=False)
        yield from self.ask_size(("width", "height"), "dots", "128x64")
        if session.has("parlcd,dual-scan"):
            self.person.tell("Trying the other way of scanning the lower half.")
            yield from session.guess({"parlcd,dual-scan": 1 - session.value("parlcd,dual-scan")})
        raise GiveUp("""No setting makes the card fit. If its halves are exchanged or one is blank,
            the select or E wires are swapped or open, or cs_low is needed. Test each wire:"""
                     if self.module.overlay and "cs_low" in self.module.overlay.parameters else
                     "No setting makes the card fit. Test each wire:", METER)

    def mirrored(self) -> Remedy:
        while True:
            geometry.settle_mirroring(self.session)
            yield

    def settle_colours(self) -> None:
        self.session.show_red()
        seen = self.person.choose("What colour is the display now?", REDS)
        exchanged, negative = seen or (False, False)
        self.session.toggle(*["parlcd,bgr"] * exchanged, *["parlcd,invert"] * negative)
        self.session.is_coloured = True

    def colours(self) -> Remedy:
        if not self.session.is_coloured:
            self.settle_colours()
            yield
        if self.has_chips and chips.find_chip_by_colour(self.session):
            yield
        self.settle_colours()
        yield
        raise GiveUp("No setting puts the colours right, so a data wire is open or swapped:", METER)

    def negative(self) -> Remedy:
        while True:
            self.session.toggle("parlcd,invert")
            yield

    def adjust(self, direction: int) -> Remedy:
        while True:
            if self.voltage:
                self.voltage.move(direction)
            else:
                self.person.enter(self.potentiometer("the picture is clear"))
            yield

    def faint(self) -> Remedy:
        return self.adjust(1)

    def strong(self) -> Remedy:
        return self.adjust(-1)

    def settle_rom(self) -> None:
        if self.session.has(ROM):
            roms = {rom: f"[{signs}]  {ROM_WORDS[rom]}" for rom, signs in ROM_SIGNS.items()}
            rom = self.person.choose("Which four signs are in the brackets, on the last row?",
                                     {**roms, "ascii": "Others"})
            self.session.attempt({ROM: rom})
