# SPDX-License-Identifier: GPL-2.0-only
"""What the firmware makes of an overlay and its parameters, and how a running tree differs."""

import re
from collections.abc import Iterable, Iterator

from .config import Word
from .overlay import INTEGER_BYTES, Overlay, Override, module_node
from .tree import Node, Tree, is_gpio_list, is_reference, read_blob

# Where an overlay refers to one of the board's labels, it has this until it is applied.
UNRESOLVED = 0xFFFFFFFF
GPIO_CELLS = 3


def set_property(node: Node, override: Override, value: str | int | bytes) -> None:
    name = override.name
    if isinstance(value, bytes):
        node.properties[name] = value
    elif isinstance(value, str):
        node.properties[name] = value.encode(errors="surrogateescape") + b"\0"
    elif override.kind not in INTEGER_BYTES:
        node.properties.pop(name, None)
        if value:
            node.properties[name] = b""
    # Where there is no reg, setting it only changes the node's name.
    elif name != "reg" or name in node:
        start, size = override.offset, INTEGER_BYTES[override.kind]
        old = node.properties.get(name, b"").ljust(start, b"\0")
        cell = (value % 256 ** size).to_bytes(size, "big")
        node.properties[name] = old[:start] + cell + old[start + size:]


class Asked:
    """The module's node, as a line of config.txt asks for it."""

    def __init__(self, overlay: Overlay, words: Iterable[Word]) -> None:
        """Raises ValueError, saying why, if a parameter cannot take its value."""
        self.tree = Tree(read_blob(overlay.blob))
        self.node = module_node(self.tree)
        self.name = self.node.name
        # What the overlay could have put in a node. Others may add further properties.
        self.settable = {name for node in self.tree.nodes for name in node.properties}
        self.settable.update(override.name for overrides in overlay.parameters.values()
                             for override in overrides)
        # Each fragment's contents, and whether they are applied.
        self.fragments = {node: node.name == "__overlay__" for node in self.tree.nodes
                          if node.name in ("__overlay__", "__dormant__")}
        for word in words:
            for override in overlay.parameters.get(word.name, []):
                self.apply(override, word)
        for contents, applied in self.fragments.items():
            target = contents.parent and self.tree.target(contents.parent, "target")
            if target and applied:
                target.properties.update((name, value) for name, value in
                                         contents.properties.items() if name != "phandle")

    def apply(self, override: Override, word: Word) -> None:
        if not override.phandle:
            for sign, number in re.findall(r"([-+=!])(\d+)", override.name):
                wanted = sign == "+" if sign in "+-" else bool(
                    Override(0, "", "?" if sign == "=" else "!").value(word.name, word.value))
                for contents in self.tree.table(f"fragment@{number}").children.values():
                    self.fragments[contents] = wanted
            return
        node, value = self.tree.phandles[override.phandle], override.value(word.name, word.value)
        if override.name != "name":
            set_property(node, override, value)
        elif node is self.node:
            self.name = str(value)

    def differences(self, tree: Tree, live: Node) -> list[str]:
        """The properties in which a node of the running tree is not as asked."""
        return sorted(self.compare(self.node, tree, live))

    def compare(self, asked: Node, tree: Tree, live: Node) -> Iterator[str]:
        for name in (set(asked.properties) | self.settable & set(live.properties)) - {"phandle"}:
            if name not in asked or name not in live or not self.same(name, asked, tree, live):
                yield name
        for name, child in asked.children.items():
            for different in self.compare(child, tree, live.children.get(name) or Node("", None)):
                yield f"{name}/{different}"

    def same(self, name: str, asked: Node, tree: Tree, live: Node) -> bool:
        if not is_reference(name):
            return asked.properties[name] == live.properties[name]
        # Phandles change as the overlay is applied, so compare the nodes that they lead to.
        ours, theirs = asked.cells(name), live.cells(name)
        step = GPIO_CELLS if is_gpio_list(name) else len(ours)
        del ours[::step], theirs[::step]
        target, live_target = self.tree.target(asked, name), tree.target(live, name)
        if not target or not live_target:
            return ours == theirs and asked.cell(name) == UNRESOLVED
        return (ours == theirs and self.same_bus(target, tree, live_target)
                and not any(self.compare(target, tree, live_target)))

    def same_bus(self, asked: Node, tree: Tree, live: Node) -> bool:
        """A backpack's fragment names its I2C bus by an alias, or else it is on i2c1."""
        fragment = asked.parent and asked.parent.parent
        if "reg" not in asked or not fragment or not live.parent:
            return True
        alias = fragment.string("target-path") or "i2c1"
        path = tree.table("aliases").string(alias) or tree.table("__symbols__").string(alias)
        return live.parent.path == path
