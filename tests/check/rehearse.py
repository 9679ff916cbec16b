# SPDX-License-Identifier: GPL-2.0-only
"""The tests' person at an emulated Pi, which has no way to hear from the host while it runs.

rehearse.py answers ROW    print what the person does at each wait of --tune, on a made-up Pi
                           with that module behind the plain st7565 overlay; "-" is nothing
rehearse.py replay         in the results of a boot that was given those: fail unless the person,
                           shown its words and its panel at each wait, would have done just so
rehearse.py right NAME     likewise: fail unless the person finds that snapshot right
"""

import array
import pathlib
import re
import sys

from panel import Panel
from person import MOST_ANSWERS, RIGHT, Person
from pi import Pi


class Snapshot:
    """A mono panel, as the emulated Pi recorded it."""

    def __init__(self, name):
        self.name = name

    def dots(self):
        picture = pathlib.Path(f"{self.name}.ppm").read_bytes()
        width, height = map(int, picture.split()[1:3])
        dots = [red // 255 for red in picture[-3 * width * height::3]]
        return [array.array("H", dots[y * width:][:width]) for y in range(height)]

    def shade(self):
        return int(re.search(r"^shade (\d+)", pathlib.Path(f"{self.name}.state").read_text(),
                             re.M)[1])


def answers(row):
    pi = Pi("st7565,depth=16")
    person = Person(Panel(row).attach(pi)).sit_at(pi)
    pi.says("status 0$", arguments=["--tune"])
    for _, answer in person.dialogue:
        print("-" if answer is None else answer)


def replay():
    person, words = Person(None), ""
    given = pathlib.Path("answers").read_text().splitlines()
    waits = 0
    for line in pathlib.Path("tune.out").read_text().splitlines(keepends=True):
        words = (words + line).rpartition("\n\n")[2]
        if re.match(r"\[.*\]$|.* \.\.\.$", line):
            person.panel = Snapshot(f"wait{waits}")
            acts = line.startswith("[") or person.notices(words)
            assert given[waits] == (person.answer(words) if acts else "-"), (waits, words)
            waits += 1
    assert waits == len(given) and person.answers <= MOST_ANSWERS


def right(name):
    verdict = Person(Snapshot(name)).verdict()
    assert verdict == RIGHT, verdict


{"answers": answers, "replay": replay, "right": right}[sys.argv[1]](*sys.argv[2:])
