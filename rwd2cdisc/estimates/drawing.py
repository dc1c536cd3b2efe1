"""A figure as lines, boxes, dots and plain text, which the report and the guide each draw in their own way."""

import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

WIDTH = 540
INK, GRID, GREY, BLUE, RED = "#1c232b", "#d5dbe3", "#5a6572", "#0b57b5", "#c1443c"
Scale = Callable[[float], float]


def scale(low: float, high: float, start: float, end: float) -> Scale:
    """A value past the ends is put on them."""
    return lambda value: start + (end - start) * (min(max(value, low), high) - low) / (high - low)


def _shortened(text: str, most: int) -> str:
    width = 0
    for index, character in enumerate(text):
        width += 2 if unicodedata.east_asian_width(character) in "WF" else 1
        if width > most:
            return f"{text[: index - 1]}…"
    return text


@dataclass
class Figure:
    height: int
    width: int = WIDTH
    shapes: list[dict[str, Any]] = field(default_factory=list)

    def _add(self, kind: str, points: Iterable[tuple[float, float]], colour: str, **more: object) -> None:
        rounded = [[round(x, 1), round(y, 1)] for x, y in points]
        self.shapes.append({"kind": kind, "points": rounded, "colour": colour} | more)

    def line(self, *points: tuple[float, float], colour: str = GRID, weight: float = 1, dashed: bool = False) -> None:
        self._add("line", points, colour, weight=weight, dashed=dashed)

    def box(self, left: float, top: float, right: float, bottom: float, colour: str) -> None:
        self._add("box", [(left, top), (right, top), (right, bottom), (left, bottom)], colour)

    def dot(self, x: float, y: float, colour: str, is_filled: bool = True) -> None:
        self._add("dot", [(x, y)], colour, fill=colour if is_filled else "#ffffff")

    def text(
        self,
        x: float,
        y: float,
        text: str,
        anchor: Literal["start", "middle", "end"] = "start",
        colour: str = INK,
        most: int = 36,
    ) -> None:
        self._add("text", [(x, y)], colour, text=_shortened(text, most), anchor=anchor)

    def axis(self, ticks: Iterable[tuple[float, str]], top: float, bottom: float, title: str) -> None:
        """Lines from top to bottom, with their labels and the title below."""
        places = []
        for x, label in ticks:
            self.line((x, top), (x, bottom))
            self.text(x, bottom + 12, label, "middle")
            places.append(x)
        self.text((min(places) + max(places)) / 2, bottom + 30, title, "middle", GREY)
