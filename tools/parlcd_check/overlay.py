# SPDX-License-Identifier: GPL-2.0-only
"""A compiled overlay: its module's node, and what each of its parameters sets."""

import difflib
import re
from typing import NamedTuple

from .tree import Node, Tree, read_blob, string_at

# The forms of Raspberry Pi's overrides: "PROPERTY", then its kind, then a fixed value or a table.
OVERRIDE = re.compile(r"([^.;:#?!\[{=]*)([.;:#?!\[]?)(\d*)(?:=(.*)|\{(.*)\})?")
TABLE_ENTRY = re.compile(r"(?:^|,)([^=,]*)(=(?:'[^']*'|[^,]*))?")
INTEGER_BYTES = {".": 1, ";": 2, ":": 4, "#": 8}


class Override(NamedTuple):
    """One thing that a parameter does. With no phandle, the name is fragments to switch."""

    phandle: int
    name: str
    # One of INTEGER_BYTES, "?" or "!" for a flag or its opposite, "[" for bytes, "" for a string.
    kind: str = ""
    offset: int = 0
    fixed: str | None = None
    # The key "" stands for every other value, which passes unchanged if its entry is None.
    table: dict[str, str | None] = {}

    def value(self, parameter: str, text: str) -> str | int | bytes:
        """What the property gets when the parameter is given that text. Raises ValueError."""
        if self.table:
            if text not in self.table and "" not in self.table:
                raise ValueError(f"{parameter} must be one of {' '.join(self.table)}")
            text = self.table.get(text, self.table.get("")) or text
        text = text if self.fixed is None else self.fixed
        if not self.kind:
            return text
        try:
            if self.kind == "[":
                return bytes.fromhex(text.replace(":", ""))
            number = read_number(text)
        except ValueError:
            wanted = {"[": "bytes in hex", "?": "on or off", "!": "on or off"}
            raise ValueError(f"{parameter} must be {wanted.get(self.kind, 'a number')}") from None
        return number if self.kind in INTEGER_BYTES else int(bool(number) == (self.kind == "?"))


def read_number(text: str) -> int:
    if text in ("y", "yes", "on", "true", "n", "no", "off", "false"):
        return int(text in ("y", "yes", "on", "true"))
    # As in C, a leading 0 means octal.
    return int(text, 8 if re.fullmatch(r"0\d+", text) else 0)


def read_overrides(data: bytes) -> list[Override]:
    overrides = []
    while data:
        phandle, text = int.from_bytes(data[:4], "big"), string_at(data, 4)
        data = data[4 + len(text) + 1:]
        if not phandle:
            overrides.append(Override(0, text))
            continue
        match = OVERRIDE.fullmatch(text)
        if not match:
            raise ValueError(f"unknown override {text}")
        name, kind, offset, fixed, entries = match.groups()
        if fixed == "" and kind in INTEGER_BYTES:
            fixed, data = str(int.from_bytes(data[:4], "big")), data[4:]
        table: dict[str, str | None] = {}
        if entries:
            table = {"": None} if entries.startswith(",") else {}
            for key, value in TABLE_ENTRY.findall(entries.lstrip(",")):
                table[key] = value[1:].strip("'") if value else None
        overrides.append(Override(phandle, name, kind, int(offset or 0), fixed, table))
    return overrides


def module_node(tree: Tree) -> Node:
    for node in tree.nodes:
        if "rs-gpios" in node and "compatible" in node:
            return node
    raise ValueError("no module")


class Overlay:
    def __init__(self, name: str, blob: bytes) -> None:
        """Raises ValueError unless the blob is an overlay for a module."""
        self.name = name
        self.blob = blob
        self.tree = Tree(read_blob(blob))
        self.node = module_node(self.tree)
        self.parameters = {name: read_overrides(data)
                           for name, data in self.tree.table("__overrides__").properties.items()}

    def compatibles(self) -> set[str]:
        """Every one that the module's node can be given."""
        found = {node.string("compatible") for node in self.tree.nodes
                 if node is self.node or node.name == "__dormant__"}
        for overrides in self.parameters.values():
            for override in overrides:
                if (override.phandle, override.name) == (self.node.cell("phandle"), "compatible"):
                    found.update(filter(None, [override.fixed, *override.table.values()]))
        return found - {""}

    def setting(self, override: Override) -> str:
        """The property that an override sets, as debugfs names it; "" if it is another node's."""
        node = self.tree.phandles.get(override.phandle)
        if node and node.parent is self.node:
            return f"{node.name}/{override.name}"
        return override.name if node is self.node else ""

    def parameter_for(self, setting: str) -> str:
        """The parameter that gives that property any value, or "" if there is none."""
        return next((name for name, overrides in self.parameters.items() for override in overrides
                     if self.setting(override) == setting and override.fixed is None), "")

    def word_for(self, setting: str, value: str) -> str | None:
        """What config.txt needs for that value: "" if nothing, and None if it cannot say so."""
        for name, overrides in self.parameters.items():
            for override in (override for override in overrides
                             if self.setting(override) == setting):
                keys = [key for key, entry in override.table.items() if entry == value]
                if override.fixed == value:
                    return name
                if keys:
                    # Of two names for one chip, the longer is the exact one.
                    return f"{name}={max(keys, key=len)}"
                if override.fixed is None and not override.table:
                    flag = name if value == "1" else ""
                    return flag if override.kind == "?" else f"{name}={value}"
        return None

    def no_parameter(self, name: str) -> str:
        """What to say of a name that is no parameter."""
        tails = sorted(other for other in self.parameters if other.endswith(f"_{name}"))
        close = tails or difflib.get_close_matches(name.lower(), self.parameters, 1)
        hint = f"Did you mean {close[0]}?" if close else "parameters.rst has the names."
        return f"the overlay {self.name} has no parameter {name}. {hint}"
