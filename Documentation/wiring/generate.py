# SPDX-License-Identifier: GPL-2.0-only
"""generate.py MERGE BASE.dtb DTS-FOLDER MANUAL-FOLDER: see generate.sh, which runs this."""

import re
import subprocess
import sys
import textwrap
from pathlib import Path

import circuit
import picture
from parlcd_check import wiring_data

PAGE_WIDTH = 100
BLOCK = re.compile(r"^\.\. Generated from dts/wiring/(\S+)\.txt.*?^\.\. End of generated text\.$",
                   re.MULTILINE | re.DOTALL)


def run(*command: str | Path, stdin: bytes = b"") -> bytes:
    return subprocess.run(command, input=stdin, stdout=subprocess.PIPE, check=True).stdout


def header_gpios(merge: Path, base: Path, dts: Path, line: str) -> circuit.Gpios:
    """The GPIOs of the Pi's own that this config.txt line uses."""
    name, *parameters = line.split(",")
    tree = run(merge, base, "-", dts / f"{name}.dtbo", *parameters)
    source = run("dtc", "-q", "-I", "dtb", "-O", "dts", stdin=tree)
    words = run("awk", "-f", dts.parent / "tests/overlays/flatten.awk", stdin=source).decode()
    found = re.findall(r"/([\w-]+)\[(\d+)\]=gpio:(\d+):", words)
    gpios: circuit.Gpios = {}
    for key, _, gpio in sorted(found, key=lambda entry: int(entry[1])):
        # Only the supply's node calls its line plain "gpio".
        gpios.setdefault("vee-supply" if key == "gpio" else key, []).append(int(gpio))
    return gpios


def table(rows: list[list[str]]) -> str:
    """A simple reST table. The last column wraps, and goes if only its heading is filled."""
    if not any(row[-1] for row in rows[1:]):
        rows = [row[:-1] for row in rows]
    widths = [max(len(cell) for cell in column) for column in zip(*rows)]
    indent = sum(widths[:-1]) + 2 * len(widths[:-1])
    widths[-1] = min(widths[-1], PAGE_WIDTH - indent)
    lines = ["  ".join(cell.ljust(width) for cell, width in zip(row, widths[:-1])) + "  " +
             ("\n" + " " * indent).join(textwrap.wrap(row[-1], widths[-1])) for row in rows]
    rule = "  ".join("=" * width for width in widths)
    return "\n".join(line.rstrip() for line in [rule, lines[0], rule, *lines[1:], rule])


def tables(wiring: circuit.Circuit) -> list[str]:
    """One for the module, and one for the wires that do not end on it."""
    module, *parts = wiring.parts
    first = [[str(pin), wiring.destination(pin), pin.note] for pin in module.pins]
    seen = {pin.net for pin in module.pins}
    second = []
    for part in parts:
        for pin in part.pins:
            if not isinstance(pin.net, str) or pin.net not in seen:
                second.append([f"{part.name}, {pin}", wiring.destination(pin), ""])
            seen.add(pin.net)
    return [table([[heading, "Connect to", "Notes"], *rows])
            for heading, rows in (("On the module", first), ("On the other parts", second)) if rows]


def block(name: str, wiring: circuit.Circuit) -> str:
    return "\n\n".join([
        f".. Generated from dts/wiring/{name}.txt by Documentation/wiring/generate.sh.",
        f".. image:: ../images/wiring/{name}.svg\n"
        f"   :alt: The wires of the table below, from the Pi's header to the module",
        *tables(wiring), ".. End of generated text."])


def svg(wiring: circuit.Circuit) -> str:
    drawn = run("neato", "-n2", "-Tsvg", stdin=picture.draw(wiring).encode()).decode()
    lean = re.sub(r'<!--.*?-->\n?| id="\w+" class="\w+"|<title>(text|joint) .*?</title>\n', "",
                  drawn[drawn.index("<svg"):], flags=re.DOTALL)
    return "<!-- SPDX-License-Identifier: GPL-2.0-only -->\n" + lean


def main(merge: Path, base: Path, dts: Path, manual: Path) -> None:
    wirings = {}
    for sheet in wiring_data.load(str(dts / "wiring")):
        try:
            wiring = circuit.build(sheet, header_gpios(merge, base, dts, sheet.keys["overlay"]))
        except ValueError as error:
            sys.exit(f"dts/wiring/{sheet.name}.txt: {error}")
        (manual / "images/wiring" / f"{sheet.name}.svg").write_text(svg(wiring))
        wirings[sheet.name] = wiring

    unused = set(wirings)
    for page in sorted((manual / "modules").glob("*.rst")):
        text = page.read_text()
        for name in BLOCK.findall(text):
            if f"dtoverlay={wirings[name].overlay}" not in text.split():
                sys.exit(f"{page} lacks the line dtoverlay={wirings[name].overlay}")
            unused.discard(name)
        page.write_text(BLOCK.sub(lambda match: block(match[1], wirings[match[1]]), text))
    if unused:
        sys.exit(f"no page shows the wiring of {', '.join(sorted(unused))}")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
