"""A guide as a list of blocks that hold plain text, which each writer lays out and never interprets."""

from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from rwd2cdisc.files.office import xml_text

Block = dict[str, Any]
Run = dict[str, Any]
"""Text with any of bold, italic and link."""


@cache
def _wordings(language: str) -> dict[str, Any]:
    wordings: dict[str, Any] = yaml.safe_load(Path(__file__).with_name(f"{language}.yaml").read_text(encoding="utf-8"))
    return wordings


def shown(value: object) -> str:
    if isinstance(value, int) and not isinstance(value, bool):
        return f"{value:,}"
    return "" if value is None else xml_text(value)


class Document:
    """Keys name wordings in the language's file. A table's key names its headers, joined by `|`."""

    def __init__(self, language: str, title_key: str) -> None:
        self.language = language
        self.title = self.say(title_key)
        self.blocks: list[Block] = []
        self.level = 1

    def say(self, key: str, /, **values: object) -> str:
        return (
            str(_wordings(self.language)[key]).strip().format(**{name: shown(value) for name, value in values.items()})
        )

    def term(self, group: str, name: object) -> str:
        """A name from the data in the guide's language, where that has a word for it."""
        return str(_wordings(self.language)[group].get(name, shown(name)))

    def heading(self, level: int, key: str, /, **values: object) -> None:
        self.level = level
        self.blocks.append({"kind": "heading", "level": level, "text": self.say(key, **values)})

    def paragraph(self, key: str, /, **values: object) -> None:
        self.blocks.append({"kind": "paragraph", "runs": [{"text": self.say(key, **values)}]})

    def remark(self, key: str, /, **values: object) -> None:
        self.blocks.append({"kind": "paragraph", "runs": [{"text": self.say(key, **values), "italic": True}]})

    def link(self, key: str, target: str) -> None:
        self.blocks.append(
            {"kind": "paragraph", "runs": [{"text": self.say(key) + " "}, {"text": Path(target).name, "link": target}]}
        )

    def table(
        self, key: str | None, widths: Sequence[float], rows: Iterable[Sequence[object]], empty: str | None = "none"
    ) -> None:
        """`widths` are shares of the page's. Columns of numbers align to the right."""
        if not (cells := list(rows)):
            return self.remark(empty) if empty else None
        is_number = [
            any(each[n] is not None for each in cells)
            and all(isinstance(each[n], int | float | None) for each in cells)
            for n in range(len(widths))
        ]
        return self.grid(self.say(key).split("|") if key else [], widths, cells, is_number)

    def grid(
        self, head: list[str], widths: Sequence[float], rows: Iterable[Sequence[object]], right: list[bool]
    ) -> None:
        texts = [[shown(cell) for cell in row] for row in rows]
        self.blocks.append({"kind": "table", "head": head, "widths": list(widths), "right": right, "rows": texts})

    def windows(self, rows: list[tuple[str, str, tuple[int | None, int | None]]]) -> None:
        """Named bars around the index date. Their ends are in the order of their days, and not to scale."""
        days = {day for *_, window in rows for day in window if day}
        places = {0: 0.5}
        for sign in (-1, 1):
            side = sorted((day for day in days if day * sign > 0), key=abs)
            far = [day for day in side if abs(day) > 1]
            places |= {sign: 0.5 + sign * 0.015} | {
                d: 0.5 + sign * 0.45 * n / (len(far) + 0.5) for n, d in enumerate(far, 1)
            }
        bars = [
            {
                "text": shown(name),
                "of": kind,
                "from": 0 if first is None else places[first],
                "to": 1 if last is None else places[last],
                "days": f"[{'−∞' if first is None else first}, {'∞' if last is None else last}]".replace("-", "−"),
            }
            for name, kind, (first, last) in rows
        ]
        self.blocks.append({"kind": "windows", "origin": self.say("index_date"), "bars": bars})

    def flow(self, steps: Iterable[tuple[str, str]]) -> None:
        """Boxes from top to bottom. A step's second text stands beside the arrow that leads to it."""
        self.blocks.append(
            {"kind": "flow", "steps": [{"text": shown(text), "aside": shown(aside)} for text, aside in steps]}
        )
