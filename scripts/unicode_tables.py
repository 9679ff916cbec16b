#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Print the driver's render/unicode_tables.c, from Debian's unicode-data.

The tables lead every character that Unicode relates to a simpler one
towards those that the driver names in its font, ROMs and likenesses.
render/unicode.h has their format.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

UCD = Path('/usr/share/unicode')
RENDER = Path(__file__).parent.parent / 'drivers/video/fbdev/parlcd/render'

HALF_WIDTH_KANA = range(0xff61, 0xffa0)
SOUND_MARKS = {0x3099, 0x309a}  # each takes a cell at half width
NEGATING_STROKE = 0x0338
SPACE = ord(' ')
ABOVE, HORN = 230, 216  # combining classes; the font's others are below
# A letter whose name is another's with these words is a form of that other.
VARIANT = re.compile(r' WITH .*|(?<= )(AFRICAN|BARRED|BOTTOM HALF|CLOSED|'
                     r'DOTLESS|FINAL|INSULAR|INVERTED|LONG|OPEN|REVERSED|'
                     r'SCRIPT|SIDEWAYS|STRAIGHT|TOP HALF|TURNED|UKRAINIAN) '
                     r'| BAR$')

SPAN_BYTES, CELL_BYTES, MAX_COUNT = 8, 2, 255
# Bold, italic and other alphabets that each have a span can share their cells.
ALPHABET_STARTS = [[ord(start)] for start in 'Aa\u0391\u03b1']
LINE_LENGTH = 90

HEAD = '''\
// SPDX-License-Identifier: GPL-2.0-only
/*
 * Made by scripts/unicode_tables.py; do not edit.
 *
 * Derived from the Unicode Character Database {version}, and much reduced. That is
 * copyright Unicode, Inc., under the terms at https://www.unicode.org/license.txt.
 */

#include <linux/kernel.h>

#include <parlcd/text.h>

#include "unicode.h"
'''


@dataclass
class Character:
    """A line of UnicodeData.txt."""
    name: str
    category: str
    combining: int
    tag: str  # of a compatibility decomposition
    parts: list[int]


@dataclass
class Span:
    """As struct parlcd_span."""
    first: int
    count: int
    cells: int


def records(file: str) -> Iterator[list[str]]:
    for line in (UCD / file).read_text('utf-8').splitlines():
        if data := line.partition('#')[0].strip():
            yield [field.strip() for field in data.split(';')]


def having(file: str, *values: str) -> set[int]:
    """The code points to which a file gives one of those values."""
    found: set[int] = set()
    for points, value, *_ in records(file):
        first, _dots, last = points.partition('..')
        if value in values:
            found.update(range(int(first, 16), int(last or first, 16) + 1))
    return found


def read_characters() -> dict[int, Character]:
    characters = {}
    for point, name, category, combining, _, mapping, *_ in records(
            'UnicodeData.txt'):
        tag, _, parts = mapping.rpartition('>')
        characters[int(point, 16)] = Character(
            name, category, int(combining), tag[1:],
            [int(part, 16) for part in parts.split()])
    return characters


def read_driver() -> set[int]:
    """The characters that the driver has a way of its own to show."""
    source = ''.join((RENDER / file).read_text('utf-8')
                     for file in ('font.c', 'likeness.c', 'rom.c'))
    strings = re.findall(r'(?:UCS\(|\bL)"((?:\\.|[^"])*)"', source)
    accents = re.findall(r'\{ (0x[0-9a-f]{4}), 0x', source)
    return {*range(SPACE, 0x7f), *HALF_WIDTH_KANA, *map(ord, ''.join(strings)),
            *(int(accent, 16) for accent in accents)}


class Tables:
    """What Unicode's data says about the driver's characters."""

    def __init__(self) -> None:
        self.characters = read_characters()
        self.by_name = {c.name: point for point, c in self.characters.items()}
        self.narrow = {self.characters[point].parts[0]: point
                       for point in HALF_WIDTH_KANA}
        self.marks = self.find_marks()
        self.named = read_driver()
        self.composed: dict[tuple[int, int], int] = {}
        self.compose_letters()
        self.shown = self.named | set(self.composed.values())

    def find_marks(self) -> set[int]:
        """Those of other scripts are left to show as '?', like the letters."""
        ours = having('Scripts.txt', 'Inherited', 'Greek', 'Cyrillic')
        marks = {point for point in ours - SOUND_MARKS
                 if self.characters[point].category in ('Mn', 'Me')}
        return (marks | having('emoji/emoji-data.txt', 'Emoji_Modifier') |
                having('DerivedCoreProperties.txt',
                       'Default_Ignorable_Code_Point'))

    def place(self, accent: int) -> int:
        """0 below the letter, 1 beside it, 2 above it."""
        return {HORN: 1, ABOVE: 2}.get(self.characters[accent].combining, 0)

    def compose_letters(self) -> None:
        """Find the letters that can be drawn with one accent, or with two."""
        pairs = {(c.parts[0], c.parts[1]): point
                 for point, c in self.characters.items()
                 if c.category[0] == 'L' and not c.tag and len(c.parts) == 2
                 and c.parts[1] in self.named}
        single = {pair: letter for pair, letter in pairs.items()
                  if pair[0] in self.named and pair[0] not in pairs.values()}
        self.composed.update(single)
        for (base, first), letter in single.items():
            for (inner, second), both in pairs.items():
                other = single.get((base, second))
                # Both orders of typing must lead to the same letter.
                if (inner == letter and other and
                        self.place(first) != self.place(second)):
                    self.composed[letter, second] = both
                    self.composed[other, first] = both

    def plainer(self, point: int) -> int | None:
        """By its name, the letter that this one is a form of."""
        character = self.characters.get(point)
        if not character or character.category[0] != 'L':
            return None
        name = character.name
        for other in (VARIANT.sub('', name, 1), VARIANT.sub('', name),
                      name.replace('LETTER SMALL CAPITAL', 'CAPITAL LETTER'),
                      name.replace('HIRAGANA', 'KATAKANA'),
                      name.replace('KATAKANA LETTER SMALL', 'KATAKANA LETTER'),
                      name.replace('LATIN', 'GREEK')):
            if other != name and other in self.by_name:
                return self.by_name[other]
        return None

    def spell(self, point: int) -> list[int] | None:
        """The cells that show a character; None if it cannot be shown."""
        if point in self.shown:
            return [point]
        if point in self.narrow:
            return [self.narrow[point]]
        character = self.characters.get(point)
        if not character or NEGATING_STROKE in character.parts:
            return None
        if character.tag == 'fraction':
            # Or two and a third would read 21/3.
            return self.spell_all([SPACE, *character.parts])
        if character.parts[:1] == [SPACE] and character.parts[1:]:
            # An accent by itself.
            return self.spell_all(character.parts[1:])
        if character.parts:
            return self.spell_all(character.parts)
        plainer = self.plainer(point)
        return self.spell(plainer) if plainer else None

    def spell_all(self, points: list[int]) -> list[int] | None:
        """As the driver does with characters that come one by one."""
        cells: list[int] = []
        for point in points:
            if cells and point in self.marks:
                cells[-1] = self.composed.get((cells[-1], point), cells[-1])
            elif more := self.spell(point):
                cells += more
            else:
                return None
        return cells

    def folds(self) -> dict[int, list[int]]:
        return {point: cells for point in self.characters
                if (cells := self.spell(point)) and cells != [point]}

    def letters(self) -> list[tuple[int, int, int]]:
        """Of two accents, the one above is the last to be given up."""
        rows = sorted(((letter, simpler, accent) for (simpler, accent), letter
                       in self.composed.items()),
                      key=lambda row: (row[0], self.place(row[2])))
        for point in sorted(self.named - set(self.composed.values())):
            plainer = self.plainer(point) if point > 0x7f else None
            if plainer in self.named and plainer:
                rows.append((point, plainer, 0))
        return rows

    def kinds(self) -> dict[int, str]:
        emoji = having('emoji/emoji-data.txt', 'Extended_Pictographic')
        flags = having('PropList.txt', 'Regional_Indicator')
        # Code points that are kept for future marks would only take room.
        marks = self.marks & self.characters.keys()
        return (dict.fromkeys(emoji, 'PARLCD_EMOJI') |
                dict.fromkeys(flags, 'PARLCD_HALF_FLAG') |
                dict.fromkeys(marks, 'PARLCD_MARK'))


def fold_spans(folds: dict[int, list[int]]) -> list[Span]:
    """A span grows while its padding takes less room than a new span."""
    spans: list[Span] = []
    for point, cells in sorted(folds.items()):
        alphabet = cells in ALPHABET_STARTS and folds.get(point + 1) == [
            cells[0] + 1]
        if spans and not alphabet:
            last = spans[-1]
            grown = Span(last.first, point - last.first + 1,
                         max(last.cells, len(cells)))
            padding = (grown.count * grown.cells - last.count * last.cells -
                       len(cells))
            if (padding * CELL_BYTES <= SPAN_BYTES and
                    grown.count <= MAX_COUNT and
                    len(cells) * 2 > last.cells):
                spans[-1] = grown
                continue
        spans.append(Span(point, 1, len(cells)))
    return spans


def kind_spans(kinds: dict[int, str]) -> list[Span]:
    spans: list[Span] = []
    for point, kind in sorted(kinds.items()):
        if kinds.get(point - 1) == kind and spans[-1].count < MAX_COUNT:
            spans[-1].count += 1
        else:
            spans.append(Span(point, 1, 0))
    return spans


def array(declaration: str, items: Iterable[str]) -> str:
    lines = ['']
    for item in items:
        if len(lines[-1]) + len(item) >= LINE_LENGTH:
            lines.append('')
        lines[-1] += f' {item},'
    body = ''.join(f'\t{line[1:]}\n' for line in lines)
    return f'\nconst {declaration}[] = {{\n{body}}};\n'


def span_array(name: str, rows: Iterable[tuple[Span, int | str]]) -> str:
    return array(f'struct parlcd_span {name}', (
        f'{{ {span.first:#06x}, {span.count}, {span.cells}, {value} }}'
        for span, value in rows)
    ) + f'\nconst size_t {name}_count = ARRAY_SIZE({name});\n'


def fold_arrays(folds: dict[int, list[int]]) -> str:
    pool, rows = '', []
    for span in fold_spans(folds):
        cells = ''.join(
            ''.join(map(chr, folds.get(point, []))).ljust(span.cells, '\0')
            for point in range(span.first, span.first + span.count))
        if cells not in pool:
            pool += cells
        rows.append((span, pool.index(cells)))
    return span_array('parlcd_folds', rows) + array(
        'u16 parlcd_folded', (f'{ord(cell):#x}' for cell in pool))


def main() -> None:
    tables = Tables()
    kinds = tables.kinds()
    first_line = (UCD / 'Scripts.txt').read_text('utf-8').partition('\n')[0]
    letters = [f'{{ {letter:#x}, {simpler:#x}, {accent:#x} }}'
               for letter, simpler, accent in tables.letters()]
    print(HEAD.format(version=re.findall(r'\d+\.\d+\.\d+', first_line)[0]),
          span_array('parlcd_kinds', ((span, kinds[span.first])
                                      for span in kind_spans(kinds))),
          fold_arrays(tables.folds()),
          array('struct parlcd_letter parlcd_letters', [*letters, '{ }']),
          sep='', end='')


if __name__ == '__main__':
    main()
