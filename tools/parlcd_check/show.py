# SPDX-License-Identifier: GPL-2.0-only
"""Showing the test card or the ROM sampler, and saying how to read it."""

from .card import ROM_SIGNS, Card, byte_layout, sampler
from .display import DEBUGFS, Display
from .module import Module
from .report import Report


def draw_card(display: Display) -> None:
    """Raises OSError if the card does not reach the module."""
    display.unblank()
    if display.text_folder:
        display.show_codes(sampler(*display.text_size()))
        return
    mode = display.mode()
    layout = byte_layout(display.format, display.integer("rotation"),
                         bool(display.integer("parlcd,mirror-x")),
                         bool(display.integer("parlcd,mirror-y")))
    display.show(Card(mode.width, mode.height, display.is_colour, layout))


def card_key(module: Module, display: Display) -> list[tuple[str, str]]:
    """What may be seen, and its remedy."""
    prefix = "sub_" if display.is_sub else ""
    across, down = ("y", "x") if display.integer("rotation") % 180 else ("x", "y")
    key = [("The words read backwards", f"{prefix}mirror_{across}"),
           ("They are mirrored top to bottom", f"{prefix}mirror_{down}"),
           ("A side of the frame is missing", "an offset: count it on the ruler")]
    if not display.is_colour:
        key += [("A stair is missing, or a streak", "that data line is open"),
                ("Stairs are out of line", "those data lines are swapped"),
                ("The three boxes look alike", "the contrast")]
    else:
        key += [("It has no colours", "they need depth 16 or 32") if display.mode().depth < 16 else
                ("The bar R is blue", "bgr"), ("A bar's last steps look alike", "the contrast")]
    return key + [("Nothing, or noise", "sudo parlcd-check --meter")]


def show_card(report: Report, module: Module, display: Display) -> None:
    try:
        draw_card(display)
    except OSError as error:
        report.problem(f"""The module does not respond ({error.strerror}). Check its power, the
            select, RS and strobe wires and, with busy_poll, R/W or /RD and DB7.""")
        return
    if display.text_folder:
        title = f"""The ROM sampler has been sent to /dev/{display.text_folder.rpartition("/")[2]}.
            Each row should run from its number to >. The signs in brackets tell the ROM:"""
        key = [(f"rom={rom}", f"[{signs}]") for rom, signs in ROM_SIGNS.items()]
    else:
        title, key = "The test card has been sent. If it looks wrong:", card_key(module, display)
    report.ok(title, *(f"{seen:<34}{remedy}" for seen, remedy in key))
    if not display.format and not display.text_folder:
        report.note(f"The card has no stairs or colours, as {DEBUGFS} does not tell the format.",
                    "sudo mount -t debugfs none /sys/kernel/debug")
