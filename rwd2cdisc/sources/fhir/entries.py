"""FHIR JSON files cut into records: NDJSON lines, Bundle entries and single resources."""

import io
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.line_limits import check_lines
from rwd2cdisc.files.source_files import SourceFile, marked_encoding
from rwd2cdisc.sources.fhir.json_text import decode, depth_exceeds, read_items, read_members, skip_space
from rwd2cdisc.sources.records import Record

LINE_LIMIT = 32 * 2**20
DOCUMENT_LIMIT = 512 * 2**20
DEPTH_LIMIT = 100
ENTRY_LIMIT = 1_000_000

_LINE_SUFFIXES = (".ndjson", ".jsonl")
_UNDECODED = re.compile("[\udc80-\udcff]")
_HEAD = 4096


def holds_json(file: SourceFile) -> bool:
    if file.suffix in (*_LINE_SUFFIXES, ".json"):
        return True
    head = file.head(_HEAD)
    return head.decode(marked_encoding(head) or "latin-1", "ignore").lstrip().startswith(("{", "["))


def read_records(file: SourceFile, encoding: str | None) -> Iterator[Record]:
    head = file.head(_HEAD)
    encoding = marked_encoding(head) or encoding or "utf-8"
    first_line = head.decode(encoding, "ignore").lstrip().partition("\n")[0].strip()
    if file.suffix in _LINE_SUFFIXES and first_line not in ("{", "["):
        return _lines(file, encoding)
    return _document(file, encoding)


@contextmanager
def _text(file: SourceFile, encoding: str) -> Iterator[io.TextIOWrapper]:
    try:
        with file.open() as stream:
            yield io.TextIOWrapper(stream, encoding, "surrogateescape")
    except UnicodeDecodeError:
        raise InputError(f"{file} is not whole {encoding} text. Save it as UTF-8, or set the encoding.") from None


def _lines(file: SourceFile, encoding: str) -> Iterator[Record]:
    check_lines(file, LINE_LIMIT)
    with _text(file, encoding) as lines:
        for number, line in enumerate(iter(lambda: lines.readline(LINE_LIMIT + 1), ""), 1):
            if len(line) > LINE_LIMIT and not line.endswith("\n"):
                raise InputError(
                    f"{file}, line {number}: longer than the limit of {LINE_LIMIT // 2**20} MiB. "
                    "Export one resource per line, without embedded attachments."
                )
            # Files that were joined end to end carry a byte-order mark in mid-file.
            if not (line := line.strip().lstrip("\ufeff")):
                continue
            place = f"line {number}"
            _check_depth(line, file, place)
            if '"Bundle"' not in line and line[0] != "[":
                yield _record(file, place, line)
                continue
            try:
                yield from _Cutter(file, line).cut(place)
            except json.JSONDecodeError:
                yield _record(file, place, line, fault="RECORD_UNREADABLE")


def _document(file: SourceFile, encoding: str) -> Iterator[Record]:
    with _text(file, encoding) as stream:
        text = stream.read(DOCUMENT_LIMIT + 1)
    if len(text) > DOCUMENT_LIMIT:
        raise InputError(
            f"{file} is larger than the limit of {DOCUMENT_LIMIT // 2**20} MiB for one JSON document. "
            "Split it, or export NDJSON and name the files *.ndjson."
        )
    if _is_ndjson(text):
        yield from _lines(file, encoding)
    elif text.strip():
        _check_depth(text, file)
        try:
            yield from _Cutter(file, text).cut("")
        except json.JSONDecodeError as error:
            place = f"whole file (broken at line {error.lineno}, column {error.colno})"
            yield _record(file, place, text, fault="RECORD_UNREADABLE")


def _is_ndjson(text: str) -> bool:
    """Whether text is several lines that each open an object, and not a Bundle written one entry to a line."""
    first, _, rest = text.strip().partition("\n")
    return first.startswith("{") and rest.lstrip().startswith("{") and not first.rstrip().endswith(("[", ",", ":"))


def _too_many(*within: object) -> InputError:
    return InputError(
        f"{', '.join(map(str, within))} has more than the limit of {ENTRY_LIMIT:,} entries or empty elements in one "
        "JSON document. Split it, or export NDJSON."
    )


def _check_depth(text: str, *within: object) -> None:
    # An object that holds anything takes 8 characters. Millions of smaller ones would fill the memory.
    if len(text) > ENTRY_LIMIT and text.count("{") + text.count("[") > max(ENTRY_LIMIT, len(text) // 8):
        raise _too_many(*within)
    if depth_exceeds(text, DEPTH_LIMIT):
        place = ", ".join(map(str, within))
        raise InputError(f"{place}: nested deeper than the limit of {DEPTH_LIMIT} levels. Remove or flatten it.")


def _record(file: SourceFile, place: str, body: str, container: str | None = None, fault: str | None = None) -> Record:
    if not body.isascii() and _UNDECODED.search(body):
        body, fault = body.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace"), "RECORD_ENCODING"
    return Record(file.name, place, body, container, fault)


def _within(outer: str, inner: str) -> str:
    return f"{outer}, {inner}" if outer else inner


class _Cutter:
    """Cuts one JSON text. Nothing is returned from a text that is broken anywhere."""

    def __init__(self, file: SourceFile, text: str) -> None:
        self.file, self.text = file, text
        self.records: list[Record] = []

    def cut(self, place: str) -> list[Record]:
        at, number = skip_space(self.text, 0), 1
        while at < len(self.text):
            here = place if number == 1 else _within(place, f"document {number}")
            end = self._array(at, here) if self.text[at] == "[" else self._resource(at, here)
            at, number = skip_space(self.text, end), number + 1
        return self.records

    def _array(self, at: int, place: str) -> int:
        indexes = iter(range(len(self.text)))
        return read_items(self.text, at, lambda start: self._resource(start, _within(place, f"[{next(indexes)}]")))

    def _resource(self, at: int, place: str) -> int:
        if len(self.records) >= ENTRY_LIMIT:
            raise _too_many(self.file)
        entries, end = self._entries(at)
        if entries is None:
            self.records.append(_record(self.file, place or "whole file", self.text[at:end]))
        else:
            self._bundle(entries, place)
        return end

    def _bundle(self, entries: list[tuple[int, int, bool]], place: str) -> None:
        container = _within(self.file.name, place) if place else self.file.name
        for index, (start, end, holds_bundle) in enumerate(entries):
            here = _within(place, f"entry[{index}]")
            if holds_bundle:
                self._inner_bundle(start, here)
            else:
                self.records.append(_record(self.file, here, self.text[start:end], container))

    def _inner_bundle(self, entry: int, place: str) -> None:
        def member(key: object, at: int) -> int:
            return self._resource(at, place) if key == "resource" else decode(self.text, at)[1]

        read_members(self.text, entry, member)

    def _entries(self, at: int) -> tuple[list[tuple[int, int, bool]] | None, int]:
        """The spans of the entries if the value at `at` is a well-formed Bundle, and the value's end."""
        if not self.text.startswith("{", at):
            return None, decode(self.text, at)[1]
        entries: list[tuple[int, int, bool]] = []
        others: dict[str, object] = {}

        def entry(start: int) -> int:
            if len(entries) >= ENTRY_LIMIT:
                raise _too_many(self.file)
            value, end = decode(self.text, start)
            resource = value.get("resource") if isinstance(value, dict) else None
            entries.append((start, end, isinstance(resource, dict) and resource.get("resourceType") == "Bundle"))
            return end

        def member(key: object, start: int) -> int:
            if key == "entry" and self.text.startswith("[", start):
                return read_items(self.text, start, entry)
            others[str(key)], end = decode(self.text, start)
            return end

        end = read_members(self.text, at, member)
        return entries if others.get("resourceType") == "Bundle" and not others.get("entry") else None, end
