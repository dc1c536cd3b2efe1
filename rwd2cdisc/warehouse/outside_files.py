"""The files that a sponsor's dbt models read for themselves, as in read_csv('/data/sites.csv')."""

import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

_COMMENT = re.compile(r"\{#.*?#\}|^\s*--[^\n]*", re.DOTALL | re.MULTILINE)
_VARIABLE = re.compile(r"""\{\{-?\s*env_var\(\s*['"](\w+)['"]\s*(?:,\s*['"]([^'"]*)['"]\s*)?\)\s*-?\}\}""")
_READER = re.compile(
    r"(?i)\b(?:read_\w+|\w+_scan|glob)\s*\(\s*('[^']*'(?=\s*[,)])|\[[^\]|]*\])?|\b(?:from|join|attach)\s+(?:database\s+)?('[^']*'|\"[^\"]*/[^\"]*\")"
)
_LITERAL = re.compile(r"""'([^']+)'|"([^"]+)\"""")


class Outside(NamedTuple):
    files: list[Path]
    variables: dict[str, str | None]
    is_whole: bool
    """False if a model works out a file's name, so that only running it tells what it reads."""


def _matching(pattern: str) -> list[Path]:
    """Models run in a folder of their own, so a relative path names none of the sponsor's files."""
    path = Path(pattern).expanduser()
    found = Path(path.anchor).glob(str(path.relative_to(path.anchor))) if path.is_absolute() and path.name else ()
    return [each for each in found if each.is_file()]


def outside_files(texts: Iterable[str]) -> Outside:
    text = _COMMENT.sub("", "\n".join(texts))
    variables = {name: os.environ.get(name) for name in re.findall(r"""env_var\(\s*['"](\w+)""", text)}
    filled = _VARIABLE.sub(lambda found: os.environ.get(found[1], found[2] or ""), text)
    named = [_LITERAL.findall(found[1] or found[2] or "") for found in _READER.finditer(filled)]
    matches = [_matching("".join(each)) for names in named for each in names]
    files = sorted({path for paths in matches for path in paths})
    return Outside(
        files,
        variables,
        all(named)
        and all(matches)
        and not re.search(r"(?i)(from|join)\s+\{\{-?+\s*+(?!source\b|ref\b|this\b)", filled),
    )
