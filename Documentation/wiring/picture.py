# SPDX-License-Identifier: GPL-2.0-only
"""Lay a circuit out for Graphviz: the Pi on the left, the parts on the right.

Each net has a vertical lane between the two, so no wire runs on top of another.
Lengths are in points, and y counts downwards.
"""

from dataclasses import dataclass, field
from itertools import accumulate, cycle

from circuit import FIVE_VOLTS, GROUND, THREE_VOLTS, Circuit, Net, Part, Pin

HEADER_X, HEADER_Y, HEADER_PITCH, HEADER_PIN = 130, 100, 40, 26
# Half the header's pitch and a quarter of it lower, so the two sides' wires never line up.
PART_Y, PART_PITCH, PART_PIN, PART_WIDTH = 70, 20, 10, 430
LANES_X, LANE_PITCH = 235, 14

SUPPLY_COLOURS: dict[Net, str] = {GROUND: "#000000", FIVE_VOLTS: "#e01010", THREE_VOLTS: "#f08000"}
SIGNAL_COLOURS = ["#1060d0", "#109030", "#a030c0", "#00a0b0", "#905020", "#e050a0", "#909000",
                  "#606880"]
FAINT = "#707070"

Point = tuple[int, int]


@dataclass
class End:
    node: str
    path: list[Point]  # from the pin to where the wire turns towards its lane

    @property
    def y(self) -> int:
        return self.path[-1][1]


@dataclass
class Wire:
    left: list[End] = field(default_factory=list)
    right: list[End] = field(default_factory=list)
    colour: str = FAINT

    def passes(self, end: End) -> bool:
        ys = [own.y for own in self.left + self.right]
        return min(ys) < end.y < max(ys)


class Drawing:
    def __init__(self) -> None:
        self.lines: list[str] = []

    def add(self, what: str, **attributes: object) -> None:
        listed = ", ".join(f'{key}="{value}"' for key, value in attributes.items())
        self.lines.append(f"{what} [{listed}]")

    def node(self, name: str, at: Point, width: int, height: int, **attributes: object) -> None:
        self.add(f'"{name}"', pos=f"{at[0]},{-at[1]}", width=width / 72, height=height / 72,
                 **attributes)

    def text(self, left: int, y: int, width: int, words: str, **attributes: object) -> None:
        self.node(f"text {len(self.lines)}", (left + width // 2, y), width, PART_PITCH,
                  shape="plaintext", style="", label=words + r"\l", **attributes)

    def edge(self, tail: str, head: str, points: list[Point], colour: str) -> None:
        # Graphviz takes Bézier curves; with these control points each one is straight.
        curve = points[:1] + [p for a, b in zip(points, points[1:]) for p in (a, b, b)]
        self.add(f'"{tail}" -- "{head}"', color=colour,
                 pos=" ".join(f"{x},{-y}" for x, y in curve))


def header_position(number: int) -> Point:
    row, column = divmod(number - 1, 2)
    return HEADER_X + column * HEADER_PITCH, HEADER_Y + row * HEADER_PITCH


def header_end(number: int) -> End:
    """A wire from the inner row slips between two pins of the outer one."""
    x, y = header_position(number)
    if number % 2:
        step = HEADER_PITCH // 2
        return End(f"header {number}", [(x + 9, y + 9), (x + step, y + step)])
    return End(f"header {number}", [(x + HEADER_PIN // 2, y)])


def order_lanes(wires: list[Wire]) -> None:
    """Move each wire in turn to the lane where the fewest wires cross."""
    def crossings(left: Wire, right: Wire) -> int:
        return sum(map(right.passes, left.right)) + sum(map(left.passes, right.left))

    for wire in wires * 2:
        wires.remove(wire)
        # What it costs, against the leftmost lane, to lie to the right of each wire in turn.
        costs = [0, *accumulate(crossings(other, wire) - crossings(wire, other) for other in wires)]
        wires.insert(costs.index(min(costs)), wire)


def draw_pi(drawing: Drawing, wires: dict[Net, Wire]) -> None:
    middle = HEADER_Y + 19 * HEADER_PITCH // 2
    drawing.node("Raspberry Pi", (105, middle), 210, 23 * HEADER_PITCH, fillcolor="#bfe3c4")
    drawing.node("header", (HEADER_X + HEADER_PITCH // 2, middle), 2 * HEADER_PITCH,
                 20 * HEADER_PITCH + 12, fillcolor="#f4f4f4")
    drawing.text(10, HEADER_Y - 64, 190, "Raspberry Pi, from above")
    drawing.text(10, HEADER_Y - 45, 190, "↑ the SD card's end")
    drawing.text(10, HEADER_Y + 20 * HEADER_PITCH + 10, 190, "The board's edge →")
    drawing.text(35, HEADER_Y, 70, "Pin 1 →", fontsize=16)
    for number in range(1, 41):
        wire = wires.get(number)
        drawing.node(f"header {number}", header_position(number), HEADER_PIN, HEADER_PIN,
                     shape="box" if number == 1 else "circle", label=number,
                     fillcolor=wire.colour if wire else "white", color=FAINT,
                     fontcolor="white" if wire else FAINT)


def draw_part(drawing: Drawing, circuit: Circuit, part: Part, x: int, ys: dict[int, int],
              wires: dict[Net, Wire]) -> None:
    def colour(pin: Pin) -> str:
        net = (pin.link or pin).net
        return "white" if net is None else wires[net].colour

    top, bottom = ys[id(part.pins[0])] - 2 * PART_PITCH + 4, ys[id(part.pins[-1])] + 14
    drawing.node(part.name, (x + PART_WIDTH // 2, (top + bottom) // 2), PART_WIDTH, bottom - top,
                 fillcolor="#e8f0fa" if part is circuit.parts[0] else "#f6f1e4")
    drawing.text(x + 8, top + 13, PART_WIDTH - 16, part.title, fontname="Helvetica-Bold")
    targets: list[int] = []
    for pin in part.pins:
        y = ys[id(pin)]
        ink = FAINT if colour(pin) == "white" else "black"
        drawing.node(pin_node(part, pin), (x, y), PART_PIN, PART_PIN, fillcolor=colour(pin))
        drawing.text(x + 32, y, 32, pin.number, fontcolor=ink)
        drawing.text(x + 64, y, 100, pin.name, fontcolor=ink, fontname="Helvetica-Bold")
        drawing.text(x + 175, y, PART_WIDTH - 180, circuit.destination(pin), fontcolor=ink)
        if pin.link:
            to = ys[id(pin.link)]
            targets += [] if to in targets else [to]
            inside = x + 15 + 9 * targets.index(to)
            drawing.edge(pin_node(part, pin), pin_node(part, pin.link),
                         [(x, y), (inside, y), (inside, to), (x, to)], colour(pin))


def pin_node(part: Part, pin: Pin) -> str:
    return f"{part.name} {pin}"


def draw_wire(drawing: Drawing, wire: Wire, lane: int) -> None:
    first, *others = wire.left + wire.right
    for end in others:
        drawing.edge(first.node, end.node,
                     first.path + [(lane, first.y), (lane, end.y)] + end.path, wire.colour)
    for y in sorted(end.y for end in [first, *others])[1:-1]:
        drawing.node(f"joint {lane} {y}", (lane, y), 9, 9, shape="circle",
                     fillcolor=wire.colour, color=wire.colour)


def draw(circuit: Circuit) -> str:
    """The input for "neato -n2", which keeps the positions that it is given."""
    nets = dict.fromkeys(pin.net for part in circuit.parts for pin in part.pins)
    wires = {net: Wire([header_end(net)] if isinstance(net, int) else [])
             for net in nets if net is not None}
    parts_x = LANES_X + LANE_PITCH * (len(wires) + 1)

    ys, y = {}, PART_Y
    for part in circuit.parts:
        for pin in part.pins:
            ys[id(pin)] = y
            if pin.net is not None:
                wires[pin.net].right.append(End(pin_node(part, pin), [(parts_x, y)]))
            y += PART_PITCH
        y += 2 * PART_PITCH

    colours = cycle(SIGNAL_COLOURS)
    for net, wire in wires.items():
        wire.colour = SUPPLY_COLOURS.get(net) or next(colours)
    lanes = list(wires.values())
    order_lanes(lanes)

    drawing = Drawing()
    drawing.add("graph", outputorder="nodesfirst", bgcolor="white", pad=0.15)
    drawing.add("node", shape="box", style="filled", fixedsize="shape", margin=0, label="",
                fontname="Helvetica", fontsize=13)
    drawing.add("edge", penwidth=3)
    draw_pi(drawing, wires)
    for part in circuit.parts:
        draw_part(drawing, circuit, part, parts_x, ys, wires)
    for index, wire in enumerate(lanes):
        draw_wire(drawing, wire, LANES_X + index * LANE_PITCH)
    drawing.text(parts_x, y - PART_PITCH, PART_WIDTH,
                 "Wires are joined only where there is a dot.", fontcolor=FAINT)
    if not any(pin.number for pin in circuit.parts[0].pins):
        drawing.text(parts_x, y, PART_WIDTH,
                     "Go by the names: your module's pins may be in another order.")
    return "graph wiring {\n" + "\n".join(drawing.lines) + "\n}\n"
