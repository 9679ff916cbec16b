# SPDX-License-Identifier: GPL-2.0-only
"""The drive voltage of a panel whose chip makes its own, and an OLED's brightness."""

from typing import NamedTuple

from .session import Session

CONTRAST, RATIO, BIAS, BOOST = ("parlcd,contrast", "parlcd,resistor-ratio", "parlcd,bias",
                                "parlcd,boost")
# A sweep climbs this many levels at a time. A picture shows for three such steps or more.
STRIDE = 2
STEP_SECONDS = 1.2

# The ST7565 and its relatives. The ST7565R bears 13.5 V, and the others may bear less.
ST7565_LEAST_VOLTS, ST7565_MOST_VOLTS = 4.0, 12.0
ST7565_RATIOS, ST7565_CONTRASTS = range(8), range(64)
ST7565_LEVEL_RATIO = 1.02
# A bias of 1/9 needs this much more voltage than 1/7.
ST7565_BIAS_GAIN = 1.13

# The TM0255AKFW's HM17CM4096, on a Pi's supply. At 5x the driver holds the contrast to 115.
HM17_SUPPLY_VOLTS = 3.3
HM17_SAFE_BOOST = 4
HM17_CONTRASTS = {4: range(1, 128, 2), 5: range(77, 116, 2)}
HM17_WARNING = """The chip's booster has given all that it can at 4 times the supply. At 5 times it
    may show a picture. The panel's voltage would stay under its limit of 16 V, but the booster's
    own limit is unknown, and it would make 16.5 V: THIS COULD DESTROY THE MODULE. Try it anyway?"""

OLED_LEVELS = 16


class Level(NamedTuple):
    # An OLED has only a contrast, which stands here.
    volts: float
    changes: dict[str, int]


def st7565_volts(ratio: int, contrast: int) -> float:
    """The datasheet's formula, with its reference of 2.1 V."""
    return (3 + ratio / 2) * (1 - (63 - contrast) / 162) * 2.1


def st7565_levels(bias: int, volts: float) -> list[Level]:
    """From that voltage up, each with the ratio that leaves the contrast most room both ways."""
    levels = []
    while volts <= ST7565_MOST_VOLTS:
        best = [(ratio, max(contrast for contrast in ST7565_CONTRASTS
                            if st7565_volts(ratio, contrast) <= volts))
                for ratio in ST7565_RATIOS if st7565_volts(ratio, 0) <= volts]
        ratio, contrast = min(best, key=lambda pair: abs(pair[1] - len(ST7565_CONTRASTS) // 2))
        levels.append(Level(st7565_volts(ratio, contrast),
                            {BIAS: bias, RATIO: ratio, CONTRAST: contrast}))
        volts *= ST7565_LEVEL_RATIO
    return levels


def hm17_volts(boost: int, contrast: int) -> float:
    return boost * HM17_SUPPLY_VOLTS * (0.5 + contrast / 254)


def hm17_levels(boost: int) -> list[Level]:
    return [Level(hm17_volts(boost, contrast), {BOOST: boost, CONTRAST: contrast})
            for contrast in HM17_CONTRASTS[boost]]


class Voltage:
    """The levels that may be tried, from the weakest, for a display that has a contrast."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self.is_oled = not session.has(RATIO) and not session.has(BOOST)
        # Stronger still, but only for someone who accepts the risk.
        self.risky: list[Level] = []
        self.last_move = 0
        if session.has(RATIO):
            bias = session.value(BIAS)
            self.levels = (st7565_levels(bias, ST7565_LEAST_VOLTS)
                           + st7565_levels(1 - bias, ST7565_MOST_VOLTS / ST7565_BIAS_GAIN))
        elif session.has(BOOST):
            self.levels, self.risky = hm17_levels(HM17_SAFE_BOOST), hm17_levels(HM17_SAFE_BOOST + 1)
            if session.value(BOOST) > HM17_SAFE_BOOST:
                session.person.tell(f"Starting at the safe boost of {HM17_SAFE_BOOST}.")
                session.set(self.levels[self.place()].changes)
        else:
            most = session.display.most(CONTRAST)
            self.levels = [Level(value, {CONTRAST: value})
                           for value in (most * step // OLED_LEVELS
                                         for step in range(1, OLED_LEVELS + 1))]

    def place(self) -> int:
        """The index of the level that is nearest to the present settings."""
        value = self.session.value
        volts = (value(CONTRAST) if self.is_oled else
                 hm17_volts(value(BOOST), value(CONTRAST)) if self.session.has(BOOST) else
                 st7565_volts(value(RATIO), value(CONTRAST)))

        def distance(index: int) -> tuple[bool, bool, float]:
            level = self.levels[index]
            return (any(value(name) != wanted for name, wanted in level.changes.items()),
                    level.changes.get(BIAS, value(BIAS)) != value(BIAS), abs(level.volts - volts))

        return min(range(len(self.levels)), key=distance)

    def take_the_risk(self) -> bool:
        """Whether there are further levels now."""
        if not self.risky or not self.session.person.agrees(HM17_WARNING):
            return False
        self.levels, self.risky = self.levels + self.risky, []
        return True

    def show(self, level: Level) -> str:
        self.session.set(level.changes)
        self.session.show_card()
        return f"about {level.volts:.1f} V"

    def sweep(self) -> bool:
        """Raise the voltage from the low end. Returns whether the person saw anything."""
        session, start = self.session, 0
        undo = session.tried(*self.levels[0].changes)
        while True:
            session.set(self.levels[start].changes)
            session.person.enter("""The panel's voltage will now rise slowly from its lowest, for
                up to a minute. Watch the display, and press Enter again as soon as anything shows,
                however faint.""")
            steps = [*self.levels[start:-1:STRIDE], self.levels[-1]]
            if session.person.watch(steps, self.show, STEP_SECONDS):
                # What first shows is too faint.
                session.set(self.levels[min(self.place() + STRIDE, len(self.levels) - 1)].changes)
                return True
            # Not at the top, while the person thinks.
            session.set(undo)
            start = len(self.levels)
            if not self.take_the_risk():
                return False

    def move(self, direction: int) -> None:
        """A step up (1) or down (-1), which is finer after one that went too far."""
        place = self.place()
        if place + direction >= len(self.levels):
            self.take_the_risk()
        if not 0 <= place + direction < len(self.levels):
            self.session.person.tell("That is as far as the chip can safely go.")
            return
        step = 1 if direction == -self.last_move else STRIDE
        self.last_move = direction
        place = min(max(place + direction * step, 0), len(self.levels) - 1)
        self.session.set(self.levels[place].changes)
