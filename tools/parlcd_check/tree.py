# SPDX-License-Identifier: GPL-2.0-only
"""Device trees: the kernel's, in which a node is a folder, and the blob of an overlay."""

import os
import struct
from collections.abc import Iterator
from typing import NamedTuple

FDT_MAGIC = 0xD00DFEED
FDT_BEGIN_NODE, FDT_END_NODE, FDT_PROP, FDT_NOP = 1, 2, 3, 4
GPIO_ACTIVE_LOW = 1


class Node:
    def __init__(self, name: str, parent: "Node | None") -> None:
        self.name = name
        self.parent = parent
        self.properties: dict[str, bytes] = {}
        self.children: dict[str, Node] = {}
        if parent:
            parent.children[name] = self

    def __contains__(self, name: str) -> bool:
        return name in self.properties

    @property
    def path(self) -> str:
        return f"{self.parent.path}/{self.name}" if self.parent else ""

    @property
    def enabled(self) -> bool:
        return self.string("status") in ("", "ok", "okay")

    def strings(self, name: str) -> list[str]:
        return self.properties.get(name, b"").decode(errors="replace").split("\0")[:-1]

    def string(self, name: str) -> str:
        return next(iter(self.strings(name)), "")

    def cells(self, name: str) -> list[int]:
        value = self.properties.get(name, b"")
        return list(struct.unpack_from(f">{len(value) // 4}I", value))

    def cell(self, name: str, default: int = 0) -> int:
        return next(iter(self.cells(name)), default)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children.values():
            yield from child.walk()


class Gpio(NamedTuple):
    controller: Node
    # "17", or "2.5" on a controller that has banks.
    line: str
    active_low: bool = False


def is_gpio_list(name: str) -> bool:
    return name == "gpio" or name.endswith("gpios")


def is_reference(name: str) -> bool:
    """Whether the property starts with a phandle."""
    return is_gpio_list(name) or name in ("backlight", "pwms") or name.endswith("-supply")


class Tree:
    def __init__(self, root: Node) -> None:
        self.root = root
        # __symbols__ and its like hold names, which may look like any property's.
        self.nodes = [root] + [node for top in root.children.values() for node in top.walk()
                               if not top.name.startswith("__") and top.name != "aliases"]
        self.phandles = {node.cell("phandle"): node for node in self.nodes if "phandle" in node}

    def table(self, name: str) -> Node:
        """A node such as __symbols__, which is empty if the tree lacks it."""
        return self.root.children.get(name) or Node(name, None)

    def target(self, node: Node, name: str) -> Node | None:
        """The node that a property points to."""
        return self.phandles.get(node.cell(name))

    def gpios(self, node: Node, name: str) -> list[Gpio]:
        cells = node.cells(name)
        found = []
        while cells:
            controller = self.phandles.get(cells.pop(0))
            count = controller.cell("#gpio-cells") if controller else 0
            specifier, cells = cells[:count], cells[count:]
            if controller and count and len(specifier) == count:
                flags = specifier.pop() if count > 1 else 0
                found.append(Gpio(controller, ".".join(map(str, specifier)),
                                  bool(flags & GPIO_ACTIVE_LOW)))
        return found

    def muxed_pins(self, node: Node) -> list[Gpio]:
        """The GPIOs that a device such as I2S takes for its own signals."""
        found = []
        for group in filter(None, map(self.phandles.get, node.cells("pinctrl-0"))):
            controller = group.parent
            while controller and "gpio-controller" not in controller:
                controller = controller.parent
            for part in group.walk():
                lines = [*map(str, part.cells("brcm,pins")),
                         *(name.removeprefix("gpio") for name in part.strings("pins"))]
                found += [Gpio(controller, line) for line in lines if controller]
        return found


def read_folder(folder: str, name: str = "", parent: Node | None = None) -> Node:
    node = Node(name, parent)
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except FileNotFoundError:
        return node
    for entry in entries:
        if entry.is_dir():
            read_folder(entry.path, entry.name, node)
        elif entry.name != "name":
            with open(entry.path, "rb", 0) as file:
                node.properties[entry.name] = file.read()
    return node


def string_at(blob: bytes, at: int) -> str:
    return blob[at:blob.index(0, at)].decode("ascii")


def read_blob(blob: bytes) -> Node:
    """Raises ValueError unless the bytes are a flattened device tree."""
    stack: list[Node] = []
    try:
        magic, _, at, strings = struct.unpack_from(">4I", blob)
        while magic == FDT_MAGIC:
            token, length, name_at = struct.unpack_from(">3I", blob, at)
            at += 4
            if token == FDT_BEGIN_NODE:
                stack.append(Node(string_at(blob, at), stack[-1] if stack else None))
                at += len(stack[-1].name) + 1
            elif token == FDT_PROP:
                at += 8 + length
                stack[-1].properties[string_at(blob, strings + name_at)] = blob[at - length:at]
            elif token == FDT_END_NODE:
                node = stack.pop()
                if not stack:
                    return node
            elif token != FDT_NOP:
                break
            at += -at % 4
    except (struct.error, IndexError):
        pass
    raise ValueError("not a device tree")
