"""Text for the terminal."""

import re
from collections.abc import Mapping, Sequence

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Source text must not be able to move the cursor or recolour the reader's terminal."""
    return _CONTROL.sub(lambda found: f"\\x{ord(found[0]):02x}", text.replace("\r\n", "\n"))


def tabulate(columns: Sequence[str], rows: Sequence[Mapping[str, object]]) -> str:
    lines = [list(columns), *(["" if row[name] is None else str(row[name]) for name in columns] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return printable("\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines))
