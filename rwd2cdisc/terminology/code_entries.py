"""The entries of a code list as people write them: several in a cell, ranges, wildcards, daggers and mistakes."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from rwd2cdisc.terminology.code_ranges import WITH_RANGES, NoCodeError, Sought, read_range
from rwd2cdisc.terminology.code_shapes import family_of, fault_of
from rwd2cdisc.terminology.code_wildcards import read_code, without_wildcards
from rwd2cdisc.terminology.systems import system_name

LONGEST_ENTRY = 200
_family = cache(family_of)
_SEPARATOR = re.compile(r"[,;|\r\n、]")
_DECIMAL_COMMA = re.compile(r"(?i)\d,\d+E\+?\d+|([A-Z]\d\d|E?\d{3}),\d\d?")
_TO = re.compile(r"(?i) ?(?:-+|~|至|\b(?:to|through|thru)\b) ?(?=[\w.])")
_ANY_CHILD = re.compile(r"\.-(?![A-Za-z]?\d)")


class Entry(NamedTuple):
    written: str
    sought: list[Sought]
    fault: str | None = None
    """Why it is no code of its system. It is then sought as it is written."""
    is_range: bool = False


def _cleaned(cell: str) -> str:
    """Without what word processors and spreadsheets add: other dashes and widths, and unseen characters."""
    text = "".join(each for each in unicodedata.normalize("NFKC", cell) if unicodedata.category(each) != "Cf")
    return re.sub("[\u2010-\u2015\u2212]", "-", text)


def _literal(written: str, fault: str | None = None) -> Entry:
    start = written.removesuffix("*")
    return Entry(written, [Sought(start or written, is_prefix=bool(start) and start != written)], fault)


def _read(system: str, family: str, written: str) -> Entry:
    text = written.strip("'\"‘’“”")
    if len(text) > LONGEST_ENTRY:
        raise NoCodeError("not in the form of a code")
    if family == "ICD10":
        text = re.sub(r"[†‡+!](?=[-*]|$)", "", text)
    if family in WITH_RANGES and len(ends := re.split("-(?=.)", text)) == 2:
        first, last = (without_wildcards(family, each.rstrip("-")) for each in ends)
        return Entry(written, read_range(family, first, last), is_range=True)
    return Entry(written, [read_code(family, text, family == "READ" and system_name(system) == "CTV3")])


def _read_piece(system: str, family: str, piece: str) -> list[Entry]:
    """Spaces part two codes if both are sound, and are otherwise slips within one."""
    text = _TO.sub("-", _ANY_CHILD.sub(".x", piece)) if family in WITH_RANGES else piece
    words = re.split(r"(?i)\s+(?:and|or|&)\s+|[\s/]+|(?<=[†‡+])(?=[A-Z])", text)
    # Any word of up to five letters would pass for a Read code.
    if len(words) > 1 and not (family == "READ" and any(len(word) < 5 or word.isalpha() for word in words)):
        try:
            return [_read(system, family, word) for word in words if word] or [
                _literal(piece, "not in the form of a code")
            ]
        except NoCodeError:
            pass
    try:
        whole = re.sub(r"(?<=\.)\s+|\s+(?=[.*%†‡+])|(?<=^[A-Za-z])\s+|\s*(-)\s*|(?<=\d)\s+(?=\d\d?$)", r"\1", text)
        return [_read(system, family, whole)._replace(written=piece)]
    except NoCodeError as error:
        return [_literal(piece, str(error))]


def _looks_like_range(text: str) -> bool:
    ends = re.fullmatch(r"([A-Za-z]?\d[\d.]*) ?(?:-|to) ?([A-Za-z]?\d[\d.]*)", text)
    return bool(ends and re.sub(r"\d", "0", ends[1]) == re.sub(r"\d", "0", ends[2]) and ends[1] < ends[2])


def _of_own_system(cell: str) -> Iterator[Entry]:
    """A site's codes may hold any character, so the cell itself is always sought."""
    pieces = [each.strip() for each in _SEPARATOR.split(cell) if each.strip()]
    if len(pieces) > 1 and all(re.fullmatch(r"\S*\d\S*", each) for each in pieces) and not fault_of(None, cell):
        yield _literal(cell)
    else:
        pieces = [cell]
    for piece in pieces:
        if re.fullmatch(r"[^\s*%]+%", piece):
            yield Entry(piece, [Sought(piece[:-1], is_prefix=True)])
        elif _looks_like_range(_cleaned(piece)) or re.search(r"\d\.[xX]+$|\*.|^\*", piece):
            yield _literal(piece, "a range or a wildcard, which this system cannot have")
        else:
            yield _literal(piece, fault_of(None, piece))


def read_entries(system: str, cell: str) -> list[Entry]:
    if not (family := _family(system)):
        return list(_of_own_system(cell))
    text = _cleaned(cell).strip()
    if family == "SNOMED":
        text = re.sub(r"\|\s*[^\d\s|][^|]*\|", ",", text)
    pieces = [text] if _DECIMAL_COMMA.fullmatch(text) else [each.strip() for each in _SEPARATOR.split(text)]
    pieces = [re.sub(r"(?i)^(and|or)\s+", "", " ".join(each.split())) for each in pieces if each]
    entries = [entry for piece in pieces for entry in _read_piece(system, family, piece)]
    return entries or [_literal(cell, "not in the form of a code")]
