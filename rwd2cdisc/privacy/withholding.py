"""A failure's message without what it quotes of a record, or of a file's name.

Nothing tells which words came from a record. So only two kinds are kept: the product's own phrases, which are the texts
in its source code and its rules, and names that the study itself states.
"""

import ast
import re
from collections.abc import Collection, Iterator
from functools import cache
from pathlib import Path

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.files.sheet import name_key

WITHHELD = "[…]"
_QUOTED = re.compile(r'"([^"\n]*)"')
_COUNTS = re.compile(
    r"\b(lines?|rows?) \d+\b|\b[\d,]+ of [\d,]+ records \([\d.]+%\)|(?<=limit of )[\d.]+%|\b[\d,]+(?= times: )"
    r"|\.(csv|tsv|txt|dat|gz|zip|xlsx?|ods|parquet|sas7bdat|xpt|ndjson|json|xml|yaml)\b"
)
_UNKEPT = re.compile(r"[^\0]+")
_FROM_FIRST_TO_LAST_SIGN = re.compile(r"[^\W_](.*[^\W_])?")


def _phrases_in(tree: ast.AST) -> Iterator[str]:
    """A text of several words, or the part of an f-string between two of its values."""
    for node in ast.walk(tree):
        if isinstance(node, ast.JoinedStr):
            parts = (each.value for each in node.values if isinstance(each, ast.Constant))
            yield from (each for each in parts if isinstance(each, str) and not each.isalnum())
        elif isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value.count(" ") > 1:
            yield node.value


@cache
def _own_phrases(*folders: Path) -> frozenset[str]:
    trees = (ast.parse(path.read_bytes()) for folder in folders for path in folder.rglob("*.py"))
    rules = (text for row in read_seed("rules") for text in (row["rule"], row["rationale"]))
    return frozenset(
        each for each in (*(it for tree in trees for it in _phrases_in(tree)), *rules) if re.search("[A-Za-z]", each)
    )


def _places(text: str, message: str) -> Iterator[tuple[int, int]]:
    """Where it stands, and is no part of a longer word."""
    before, after = (
        guard if edge.isalnum() else "" for guard, edge in ((r"(?<![^\W_])", text[0]), (r"(?![^\W_])", text[-1]))
    )
    return (
        (found.span() for found in re.finditer(before + re.escape(text) + after, message))
        if text in message
        else iter(())
    )


def without_records(message: str, names: Collection[str], *more_code: Path) -> str:
    """`names` are those of the study's sources, tables, columns and paths. `more_code` has further folders of ours."""
    keys, quoted = set(map(name_key, names)) - {""}, list(_QUOTED.finditer(message))
    kept = [found.span() for found in _COUNTS.finditer(message)]
    texts = (*_own_phrases(Path(__file__).parents[1], *more_code), *filter(None, names))
    kept += [span for text in texts for span in _places(text, message)]
    # A quoted text stays whole or goes whole.
    kept = [(a, b) for a, b in kept if not any(it.start() <= a and b <= it.end() for it in quoted)]
    kept += [it.span() for it in quoted if name_key(it[1]) in keys]
    marks = list(message.replace("\0", " "))
    for start, end in kept:
        marks[start:end] = "\0" * (end - start)
    pieces, at = [], 0
    for gap in _UNKEPT.finditer("".join(marks)):
        pieces += [message[at : gap.start()], _FROM_FIRST_TO_LAST_SIGN.sub(WITHHELD, gap[0])]
        at = gap.end()
    return "".join(pieces) + message[at:]
