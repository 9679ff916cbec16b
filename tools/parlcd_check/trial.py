# SPDX-License-Identifier: GPL-2.0-only
"""Trying settings without a reboot, through the driver's file "try"."""

from .check_driver import logged
from .config import Line, split_words
from .display import DEBUGFS
from .module import Module
from .overlay import Overlay
from .report import Refusal
from .tree import is_reference

TRY = f"{DEBUGFS}/try"

# Values by property, both as that file spells them.
Settings = dict[str, str]


def in_force(module: Module) -> Settings:
    for line in module.machine.read(TRY).splitlines():
        device, *words = line.split()
        if device == module.name:
            return {name: value for name, _, value in (word.partition("=") for word in words)}
    return {}


def check_can_try(module: Module) -> None:
    if not module.machine.exists(TRY):
        raise Refusal(f"there is no {TRY}: mount debugfs, or reboot if parlcd has been updated")


def put_in_force(module: Module, settings: Settings) -> None:
    """Start the module afresh with these in place of those that were being tried."""
    check_can_try(module)
    try:
        module.machine.write(TRY, " ".join([module.name, *map("=".join, settings.items())]))
    except OSError as error:
        reason = logged(module.machine, f"parlcd {module.name}: ")
        # If the driver got as far as starting again as it was, its last line is about that.
        if not reason or reason.startswith("fb"):
            reason = error.strerror or ""
        raise Refusal(f"the driver refused that: {reason}") from None


def read_parameters(overlay: Overlay, text: str) -> Settings:
    """What the overlay's own words, as they stand in config.txt, ask of the driver."""
    settings = {}
    for word in split_words(text, Line("", 0, "", text)):
        overrides = overlay.parameters.get(word.name)
        if not overrides:
            raise Refusal(overlay.no_parameter(word.name))
        ours = [override for override in overrides if overlay.setting(override)]
        if not ours or any(not override.phandle or is_reference(override.name)
                           or override.name == "name" for override in overrides):
            raise Refusal(f"{word.name} cannot be tried: put it in config.txt, and reboot")
        for override in ours:
            try:
                value = override.value(word.name, word.value)
            except ValueError as error:
                raise Refusal(str(error)) from None
            spelt = value.hex() if isinstance(value, bytes) else str(value)
            settings[overlay.setting(override)] = spelt
    return settings
