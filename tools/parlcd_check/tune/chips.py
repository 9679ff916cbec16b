# SPDX-License-Identifier: GPL-2.0-only
"""Stepping through the chips that a TFT's or an OLED's overlay can name."""

from collections.abc import Callable

from .session import Changes, Session

STEP_SECONDS = 4
# The most common of each size and command set go first, so that few wrong lists are sent.
USUAL = ("parlcd,ili9341", "parlcd,ili9486", "parlcd,ili9325")
# Boards with one chip but another size than its default.
OTHER_BOARDS = {"parlcd,ssd1963": {"width": 480, "height": 272}}
# What was found for one chip means nothing to the next.
OF_ONE_CHIP = ("width", "height", "parlcd,column-offset", "parlcd,row-offset", "parlcd,contrast",
               "parlcd,mirror-x", "parlcd,mirror-y", "parlcd,bgr", "parlcd,invert")


def candidates(session: Session) -> list[Changes]:
    overlay = session.module.overlay
    chips = [chip for override in (overlay.parameters.get("chip", []) if overlay else [])
             for chip in override.table.values() if chip]
    steps: list[Changes] = []
    for chip in dict.fromkeys([chip for chip in USUAL if chip in chips] + chips):
        steps.append({**dict.fromkeys(OF_ONE_CHIP), "compatible": chip})
        if chip in OTHER_BOARDS:
            steps.append({**steps[-1], **OTHER_BOARDS[chip]})
    return steps


def step_through(session: Session, steps: list[Changes], draw: Callable[[], None], task: str,
                 question: str) -> bool:
    """Returns whether the person saw what they were to look for."""
    def show(changes: Changes) -> str:
        if not session.attempt(changes):
            return ""
        draw()
        mode = session.display.mode()
        return f"{session.display.name}, {mode.width}x{mode.height}"

    undo = session.tried("compatible", *OF_ONE_CHIP)
    session.person.enter(f"""Each chip that the module may have will now be tried, for
        {STEP_SECONDS} seconds. Watch the display, and press Enter again when {task}.""")
    shown = session.person.watch(steps, show, STEP_SECONDS)
    # Enter may have come a moment too late.
    for changes in shown[:-3:-1]:
        if session.person.agrees(f"This is {show(changes)}. {question}"):
            return True
    session.set(undo)
    return False


def find_chip(session: Session) -> bool:
    task = """the card fills it, with its frame along all four edges. It may be mirrored or have the
        wrong colours"""
    return step_through(session, candidates(session), session.show_card, task,
                        "Does the card fill the display now?")


def find_chip_by_colour(session: Session) -> bool:
    """A chip may show a picture with another's start-up, but take only its own order of colours."""
    kept = session.tried(*OF_ONE_CHIP)
    steps: list[Changes] = [{**kept, "compatible": step["compatible"], "parlcd,bgr": bgr}
                            for step in candidates(session) if not step["width"] for bgr in (0, 1)]
    return step_through(session, steps, session.show_red, "it turns red all over",
                        "Is the display red all over now?")
