"""The lines of a study's files that `init` marked as guesses, and that nobody has checked yet."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import yaml

from rwd2cdisc.files.source_files import marked_encoding
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.study.profile import BUILT_IN

_MARK = re.compile(r"(?<![^ \t\n])# guess\b:?(.*)")


class OpenGuess(NamedTuple):
    path: Path
    line: int
    setting: str
    """The line without its mark."""
    evidence: str


def guesses_in(path: Path) -> Iterator[OpenGuess]:
    """Of a valid YAML file. The same words within a value are no mark."""
    content = path.read_bytes()
    text = content.decode(marked_encoding(content) or "utf-8").replace("\r\n", "\n")
    if not _MARK.search(text):
        return
    values = (each for each in yaml.scan(text, yaml.SafeLoader) if isinstance(each, yaml.ScalarToken))
    edges = [edge for each in values for edge in (each.start_mark.index, each.end_mark.index)]
    start = 0
    for number, line in enumerate(text.split("\n"), 1):
        places = (each.start() for each in re.finditer("# guess", line))
        marks = (_MARK.match(line, place) for place in places if bisect_right(edges, start + place) % 2 == 0)
        if mark := next(filter(None, marks), None):
            yield OpenGuess(path, number, line[: mark.start()].strip(), mark[1].strip())
        start += len(line) + 1


def open_guesses(study: StudyFile) -> list[OpenGuess]:
    profiles = (each.profile_path for each in study.settings.sources.values() if each.profile not in BUILT_IN)
    return [each for path in dict.fromkeys((study.path, *profiles)) for each in guesses_in(path)]
