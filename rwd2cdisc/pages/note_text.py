"""A clinical note as the text that was searched, with its mentions marked."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rwd2cdisc.audit.record_fields import Field, attachment_texts
from rwd2cdisc.audit.run_files import Entry


class Piece(NamedTuple):
    text: str
    mentions: Sequence[Entry] = ()


def _pieces(text: str, mentions: Sequence[Entry]) -> Iterator[Piece]:
    cuts = sorted({0, len(text), *(each[end] for each in mentions for end in ("span_start", "span_end"))})
    for start, end in pairwise(cuts):
        yield Piece(text[start:end], [each for each in mentions if each["span_start"] <= start < each["span_end"]])


def note_pieces(fields: list[Field], mentions: Sequence[Entry]) -> tuple[list[Piece], list[Field]]:
    """The note, and the record's fields without its base64. A table's note is the cell in which the mentions lie."""
    decoded = attachment_texts(fields)
    cells = [text for each in fields for text in (each.value, each.value.strip())] if mentions else []
    fields = [it._replace(value="(the text above, in base64)") if it.path in decoded else it for it in fields]
    for text in (*decoded.values(), *cells):
        if all(text[each["span_start"] : each["span_end"]] == each["words"] for each in mentions):
            return list(_pieces(text, mentions)), fields
    return [Piece(text) for text in decoded.values()], fields
