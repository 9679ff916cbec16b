# SPDX-License-Identifier: GPL-2.0-only
"""sweep.py SHOW: hold every character to the rules of characters.rst.

What is right comes from Python's own Unicode data and from Unicode's list
of emoji, not from the script that makes the driver's tables.
"""

import re
import subprocess
import sys
import unicodedata as ucd
from pathlib import Path

ROMS = ['a00', 'cyrillic', 'a02', 'ascii']  # as in enum parlcd_rom
UNKNOWN = '3f'
# Eight defined characters, which leave no slot for any other.
NO_SLOTS = ''.join(f'\033[LG{i}{i + 1:02x}1509;{chr(i)}' for i in range(8))
ASSIGNED = [chr(point) for point in range(0xa0, 0x20000)
            if ucd.category(chr(point)) not in ('Cn', 'Cs', 'Co')]
DECOMPOSABLE = [c for c in ASSIGNED if ucd.decomposition(c)]


def show(rom, texts, before=''):
    """For each text by itself, its cells up to the last that is not blank."""
    stream = '\f'.join(before + '!' + text for text in texts)
    lines = subprocess.run(
        [sys.argv[1], str(ROMS.index(rom)), '20', '2'], check=True,
        input=stream.encode(), stdout=subprocess.PIPE, timeout=300
    ).stdout.decode().splitlines()
    skip = 9 if before else 1
    return dict(zip(texts, (re.sub('( 20)*$', '', line).split()[skip:]
                            for line in lines), strict=True))


def is_ours(c):
    return re.match('LATIN|GREEK|CYRILLIC', ucd.name(c, ''))


def as_ascii(cells):
    return ''.join(chr(int(cell, 16)) if len(cell) == 2 and cell < '7b'
                   else '\0' for cell in cells)


def letters_show_alike_in_every_form(rom):
    letters = [c for c in DECOMPOSABLE if ucd.normalize('NFD', c) != c and
               ucd.category(c)[0] == 'L' and is_ours(ucd.normalize('NFD', c)[0])]
    forms = {}
    for c in letters:
        base, *marks = parts = ucd.normalize('NFD', c)
        # With the marks in either order, and with the first one composed.
        forms[c] = {parts, base + ''.join(reversed(marks)),
                    ucd.normalize('NFC', parts[:2]) + parts[2:]}
        forms[c] = {f for f in forms[c] if ucd.normalize('NFD', f) == parts}
    texts = [*letters, *set().union(*forms.values())]
    shown, crowded = show(rom, texts), show(rom, texts, NO_SLOTS)
    for c in letters:
        yield c, (len(shown[c]) == 1 and shown[c] != [UNKNOWN] and
                  all(shown[f] == shown[c] and crowded[f] == crowded[c]
                      for f in forms[c]))


def latin_letters_keep_an_accent_or_become_their_base(rom):
    bases = {c: ucd.normalize('NFD', c)[0] for c in DECOMPOSABLE
             if ucd.category(c)[0] == 'L'}
    bases = {c: base for c, base in bases.items() if base.isascii()}
    shown, crowded = show(rom, [*bases]), show(rom, [*bases], NO_SLOTS)
    for c, base in bases.items():
        marks = set(ucd.normalize('NFD', c)[1:])
        drawn = marks - set('\u030f\u0311\u0324\u0325\u032d\u032e\u0330')
        yield c, ((as_ascii(shown[c]) != base) == bool(drawn) and
                  (as_ascii(crowded[c]) == base or
                   rom != 'ascii' and crowded[c][0] >= '80'))


def compatibility_forms_fold(rom):
    plain = {c: ucd.normalize('NFKC', c) for c in DECOMPOSABLE}
    plain = {c: text for c, text in plain.items() if text != c and (
        all(p.isascii() or is_ours(p) for p in text))}
    shown = show(rom, [*plain, *plain.values()])
    # These have a shape of their own, or one that is not quite the letter's.
    own = 'ªº¹²³⁰⁴⁵⁶⁷⁸⁹⁺Ĳĳſẛﬅ…︙№㍸㍹㎟㎠㎡㎢㎣㎤㎥㎦'
    for c, text in plain.items():
        yield c, (UNKNOWN not in shown[c] if c in own else
                  shown[c] == shown[text] or shown[text] == [UNKNOWN] == shown[c])


def kana_come_from_the_rom(rom):
    codes = {ucd.normalize('NFKD', chr(0xff61 + i)): f'{0xa1 + i:x}'
             for i in range(63)}
    kana = [chr(point) for point in (*range(0x3041, 0x3095),
                                     *range(0x30a1, 0x30f5), 0x30fb, 0x30fc)]
    shown = show(rom, [*kana, *(ucd.normalize('NFD', c) for c in kana)])
    for c in kana:
        parts = ucd.normalize('NFD', chr(ord(c) + 0x60 * (c < '\u30a0')))
        # Three have no form at half width, and show as the nearest.
        parts = parts.translate(str.maketrans('ヮヰヱ', 'ワイエ'))
        yield c, (shown[c] == shown[ucd.normalize('NFD', c)] ==
                  [codes[part] for part in parts])


def an_emoji_takes_one_cell(rom):
    lines = Path('/usr/share/unicode/emoji/emoji-test.txt').read_text('utf-8')
    emoji = [''.join(chr(int(point, 16)) for point in points.split())
             for points in re.findall(r'^([0-9A-F ]+);.*qualified', lines, re.M)]
    # A few, such as the trade mark, are letters or signs in a row.
    emoji = [e for e in emoji if not ucd.normalize('NFKC', e[0])[1:]]
    shown = show(rom, [e + e + '!' for e in emoji])
    for text, cells in shown.items():
        yield text, len(cells) == 3 and cells[0] == cells[1]


def a_sign_never_becomes_a_letter_or_a_digit(rom):
    signs = [c for c in ASSIGNED if ucd.category(c)[0] in 'SP' and
             not any(p.isalnum() for p in ucd.normalize('NFKD', c))]
    signs += '\\{|}~¹²³⁰⁴⁵⁶⁷⁸⁹¼½¾'
    shown, crowded = show(rom, signs), show(rom, signs, NO_SLOTS)
    for c in signs:
        text = as_ascii(crowded[c])
        # On this ROM, what is neither ASCII nor a slot would be a wrong code.
        yield c, not (re.search(r'[^\W_]', text + as_ascii(shown[c])) or
                      rom == 'ascii' and '\0' in text)


def a_negated_sign_keeps_its_stroke(rom):
    signs = {c: ucd.normalize('NFD', c) for c in DECOMPOSABLE
             if '\u0338' in ucd.normalize('NFD', c)}
    texts = [*signs, *signs.values(), *(parts[0] for parts in signs.values())]
    for shown in show(rom, texts), show(rom, texts, NO_SLOTS):
        for c, parts in signs.items():
            yield c, shown[c] == shown[parts] and (
                shown[c] == [UNKNOWN] or shown[c] != shown[parts[0]])


def a_bar_is_at_most_one_step_out(rom):
    """Whichever others there are, while four slots are left for bars."""
    bars = '▁▂▃▄▅▆▇█'
    graphs = [''.join(bar for i, bar in enumerate(bars) if pick >> i & 1)
              for pick in range(1, 256)]
    shown = show(rom, [graph + '▶◀€≠₽♣' for graph in graphs])
    for graph, cells in zip(graphs, shown.values()):
        heights = [{'20': 0, 'ff': 8}.get(cell, cell.count('1f'))
                   for cell in cells]
        yield graph, UNKNOWN not in cells and all(
            abs(height - bars.index(bar) - 1) <= 1
            for bar, height in zip(graph, heights))


def any_character_can_be_written(rom):
    shown = show(rom, ASSIGNED, NO_SLOTS)
    for c in ASSIGNED:
        yield c, all(len(cell) == 2 for cell in shown[c])


TESTS = [
    (letters_show_alike_in_every_form, ROMS),
    (latin_letters_keep_an_accent_or_become_their_base, ROMS),
    (compatibility_forms_fold, ['a00', 'ascii']),
    (kana_come_from_the_rom, ['a00']),
    (an_emoji_takes_one_cell, ['a00']),
    (a_sign_never_becomes_a_letter_or_a_digit, ['ascii']),
    (a_negated_sign_keeps_its_stroke, ROMS),
    (a_bar_is_at_most_one_step_out, ROMS),
    (any_character_can_be_written, ['ascii']),
]

failed = False
for test, roms in TESTS:
    results = [result for rom in roms for result in test(rom)]
    wrong = dict.fromkeys(text for text, right in results if not right)
    if wrong:
        print(f'# {len(wrong)} wrong:', *list(wrong)[:60])
    good = results and not wrong
    failed |= not good
    print('ok' if good else 'not ok', '-', test.__name__.replace('_', ' '),
          f'({len(results) // len(roms)} cases)')
sys.exit(failed)
