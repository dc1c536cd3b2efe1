"""The geometry of a variable's graph: the variable at the top, and each input below all that read it."""

from collections import defaultdict
from dataclasses import dataclass, field
from statistics import mean

from rwd2cdisc.database import Row
from rwd2cdisc.datasets.input_graph import InputGraph, Node

_WIDTH, _LINE, _GAP, _ROW_GAP, _LETTER = 1200, 16, 14, 44, 7
_MOST_LETTERS = 46


@dataclass
class Box:
    node: Node
    title: str
    lines: list[str]
    whole: str
    curves: list[str] = field(default_factory=list)
    """To its inputs."""
    x: float = 0
    y: float = 0

    @property
    def width(self) -> int:
        return 16 + _LETTER * max(map(len, (self.title, *self.lines)))

    @property
    def height(self) -> int:
        return 10 + _LINE * (1 + len(self.lines))


def _cut(text: str) -> str:
    return text if len(text) <= _MOST_LETTERS else text[: _MOST_LETTERS - 1] + "…"


def _box(graph: InputGraph, node: Node) -> Box:
    """It lists the source fields that its variable or its record is read from."""
    title = {"variable": f"{node.group}.{node.name}", "fixed": "Fixed"}.get(node.kind, node.group)
    fields = sorted(f"{each.group}: {each.name}" for each in graph.inputs(node) if each.kind == "field")
    lines = [node.name] if node.kind in ("setting", "fixed") else fields
    return Box(node, title, list(map(_cut, lines)), "\n".join([title, *lines]))


def _depths(root: Node, edges: dict[Node, list[Node]]) -> dict[Node, int]:
    """The longest way from the root. An edge that would close a circle does not count."""
    order: dict[Node, None] = {}

    def visit(node: Node, above: frozenset[Node]) -> None:
        for each in edges[node]:
            if each not in order and each not in above:
                visit(each, above | {each})
        order[node] = None

    visit(root, frozenset([root]))
    depths, done = defaultdict[Node, int](int, {root: 0}), set()
    for node in reversed(order):
        done.add(node)
        for each in (each for each in edges[node] if each not in done):
            depths[each] = max(depths[each], depths[node] + 1)
    return depths


def _wrapped(boxes: list[Box]) -> list[list[Box]]:
    rows: list[list[Box]] = [[]]
    for box in boxes:
        if rows[-1] and sum(each.width + _GAP for each in (*rows[-1], box)) > _WIDTH:
            rows.append([])
        rows[-1].append(box)
    return rows


def _curve(reader: Box, read: Box) -> str:
    x0, y0, x1, y1 = reader.x + reader.width / 2, reader.y + reader.height, read.x + read.width / 2, read.y
    return f"M{x0:.0f},{y0:.0f} C{x0:.0f},{y0 + 30:.0f} {x1:.0f},{y1 - 30:.0f} {x1:.0f},{y1:.0f}"


def lay_out_graph(graph: InputGraph, root: Node) -> Row:
    boxes = {node: _box(graph, node) for node in (root, *graph.behind(root)) if node.kind != "field"}
    edges = {node: [each for each in graph.inputs(node) if each in boxes] for node in boxes}
    depths, top = _depths(root, edges), 2.0

    def under_its_readers(box: Box) -> float:
        readers = [boxes[it] for it, read in edges.items() if box.node in read and depths[it] < depths[box.node]]
        return mean(each.x + each.width / 2 for each in readers) if readers else 0

    for depth in range(max(depths.values()) + 1):
        level = sorted((box for node, box in boxes.items() if depths[node] == depth), key=under_its_readers)
        for row in _wrapped(level):
            left = (_WIDTH - sum(each.width + _GAP for each in row) + _GAP) / 2
            for box in row:
                box.x, box.y, left = left, top, left + box.width + _GAP
            top += max(each.height for each in row) + _ROW_GAP
    for node, box in boxes.items():
        box.curves = [_curve(box, boxes[each]) for each in edges[node]]
    in_order = sorted(boxes.values(), key=lambda box: box.y)
    return {"boxes": in_order, "width": _WIDTH, "height": top - _ROW_GAP + 2, "line": _LINE}
