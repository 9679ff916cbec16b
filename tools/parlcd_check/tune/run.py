# SPDX-License-Identifier: GPL-2.0-only
"""Before and after the search: leaving all as it was found, or keeping what was found."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from ..console import console_kept_off, is_own_terminal
from ..display import Display
from ..firmware import Firmware
from ..keep import how_to_keep, plan_edit
from ..module import Module
from ..report import Refusal, Report
from ..show import draw_card
from ..trial import check_can_try, in_force, put_in_force
from .questions import Person
from .search import Search
from .session import GiveUp, Session

# From <linux/fb.h>.
FBIOPUT_VSCREENINFO = 0x4601
# Starting afresh loses what has been written to these files.
LIVE_FILES = ("contrast", "invert", "dither", "refresh_interval_ms",
              "device/misc/lcd*/encoding", "device/misc/lcd*/wrap")


class Snapshot:
    """What a display has been given since it started."""

    def __init__(self, display: Display) -> None:
        machine = display.machine
        self.files = {name: machine.read(path) for name in LIVE_FILES
                      for path in machine.glob(f"{display.folder}/{name}")}
        self.screeninfo = display.screeninfo()
        self.picture = b"" if display.text_folder else machine.read_bytes(display.device)

    def restore(self, display: Display) -> None:
        machine = display.machine
        for name, value in self.files.items():
            for path in machine.glob(f"{display.folder}/{name}"):
                machine.write(path, value)
        machine.ioctl(display.device, FBIOPUT_VSCREENINFO, self.screeninfo)
        if self.picture:
            machine.send(display.device, self.picture)


@contextmanager
def undone_on_failure(module: Module) -> Iterator[None]:
    settings, snapshots = in_force(module), [Snapshot(display) for display in module.displays()]
    try:
        yield
    except BaseException:
        if in_force(module) != settings or not module.is_bound:
            put_in_force(module, settings)
        for snapshot, display in zip(snapshots, module.displays()):
            snapshot.restore(display)
        raise


def adopt_live_values(module: Module, person: Person) -> None:
    """What has been set through sysfs is a part of what the person sees, and must be kept too."""
    live = [{f"parlcd,{name}": module.machine.read(f"{display.folder}/{name}")
             for name in ("contrast", "invert") if f"parlcd,{name}" in display.properties}
            for display in module.displays()]
    for index, values in enumerate(live):
        Session(module, index, person).set(values)


def tune_displays(report: Report, module: Module, person: Person) -> None:
    """Raises GiveUp if not even one ends right."""
    count, right = len(module.displays()), 0
    adopt_live_values(module, person)
    for index in range(count):
        if count > 1:
            person.tell(f"Look at the {'sub' if index else 'main'} display.")
        before = in_force(module)
        try:
            Search(Session(module, index, person)).run()
            right += 1
        except GiveUp as failure:
            print()
            report.problem(*failure.args)
            put_in_force(module, before)
    if not right:
        raise GiveUp


def offer_to_keep(report: Report, firmware: Firmware, module: Module, person: Person) -> None:
    settings = in_force(module)
    if not settings:
        person.tell("The settings were right already.")
        return
    edit = plan_edit(firmware, module, settings)
    person.tell(*how_to_keep(edit, settings))
    if not edit or not person.agrees("Shall I write that? A copy of the old file will be kept."):
        person.tell("The settings stay in force until the next boot.")
        return
    try:
        copies = edit.save(module.machine)
    except OSError as error:
        report.problem(f"""{os.path.basename(edit.entry.line.file)} could not be written:
            {error.strerror or error}. The settings stay in force until the next boot.""")
    else:
        person.tell(f"Done: there is no need to reboot. The old file is {' and '.join(copies)}.")


def tune(report: Report, firmware: Firmware, module: Module) -> None:
    check_can_try(module)
    if any(map(is_own_terminal, module.displays())):
        raise Refusal("the display cannot show both the card and the questions: log in over SSH")
    person = Person(module.machine)
    person.tell("""This finds the module's settings by asking what you see on it. Programs that are
        using the display will lose it. Ctrl-C puts every setting back as it was.""")
    try:
        with console_kept_off(module), undone_on_failure(module):
            tune_displays(report, module, person)
            for display in module.displays():
                draw_card(display)
            offer_to_keep(report, firmware, module, person)
    except GiveUp:
        pass
