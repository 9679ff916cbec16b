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
    """What may be seen, and its remedy, which is "" if this module has none."""
    def parameters(*names: str) -> str:
        found = (module.parameter(display.prefix + name) for name in names)
        return " or ".join(filter(None, found))

    across, down = ("y", "x") if display.integer("rotation") % 180 else ("x", "y")
    offsets = [name for name in ("parlcd,column-offset", "parlcd,row-offset")
               if name in display.properties]
    contrast = "the contrast: see below" if "parlcd,contrast" in display.properties else ""
    key = [("The words read backwards", parameters(f"parlcd,mirror-{across}")),
           ("They are mirrored top to bottom", parameters(f"parlcd,mirror-{down}")),
           ("A side of the frame is missing", parameters(*offsets or ["width", "height"]))]
    if not display.is_colour:
        key += [("A stair is missing, or a streak", "that data line is open"),
                ("Stairs are out of line", "those data lines are swapped"),
                ("The three boxes look alike", contrast or potentiometer(module))]
    elif display.mode().depth < 16:
        key += [("It has no colours", "they need depth 16 or 32")]
    else:
        key += [("The bar R is blue", parameters("parlcd,bgr")),
                ("The background is white", parameters("parlcd,invert")),
                ("A bar's last steps look alike", contrast)]
    return key


def potentiometer(module: Module) -> str:
    return "turn the contrast potentiometer" if module.has_potentiometer else ""


def explain_contrast(report: Report, module: Module, display: Display) -> None:
    if value := module.machine.read(f"{display.folder}/contrast"):
        parameter = module.parameter(f"{display.prefix}parlcd,contrast") or "parlcd,contrast"
        report.ok(f"""The contrast is {value}, of 0 to {display.most("parlcd,contrast")}. This
            changes it at once, and {parameter} in config.txt keeps a value:""",
                  f"echo {value} | sudo tee /sys/class/graphics/{display.fb}/contrast")


def show_card(report: Report, module: Module, display: Display) -> None:
    try:
        draw_card(display)
    except OSError as error:
        polled = ", and R/W or /RD and DB7" if "parlcd,busy-poll" in module.node else ""
        report.problem(f"""The module does not respond ({error.strerror}). Check its power, and
            the select, RS and strobe wires{polled}.""")
        return
    if display.text_folder:
        title = f"""The ROM sampler has been sent to /dev/{display.text_folder.rpartition("/")[2]}.
            Each row should run from its number to >, and the signs in brackets tell the ROM:"""
        key = [(f"[{signs}]", f"rom={rom}") for rom, signs in ROM_SIGNS.items()]
        key += [("Other signs", "rom=ascii"), ("Nothing, or dark blocks", potentiometer(module))]
    else:
        title, key = "The test card has been sent. If it looks wrong:", card_key(module, display)
    key.append(("Noise, or still nothing", "sudo parlcd-check --meter"))
    report.ok(title, *(f"{seen:<34}{remedy}" for seen, remedy in key if remedy))
    if display.format:
        explain_contrast(report, module, display)
    elif not display.text_folder:
        report.note(f"The card has no stairs or colours, as {DEBUGFS} does not tell the format.",
                    "sudo mount -t debugfs none /sys/kernel/debug")
