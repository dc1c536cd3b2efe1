"""WHODrug Global in the B3 and the C3 format. None of its content comes with the product."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from rwd2cdisc.database import Connection, insert
from rwd2cdisc.terminology.releases.release import Release

_RECORD = r"\w{6}"
_BASE_NAME = ("01", "001")


class _Layout(NamedTuple):
    shape: str
    """Of a line's first field."""
    widths: tuple[int, ...]
    """The numbers of fields that the CSV file may have."""
    fields: tuple[int, ...]
    spans: tuple[tuple[int, int], ...]
    """The same fields in the fixed-width file, counted from 1."""


_LAYOUTS = {
    "dd": _Layout(_RECORD, (12,), (0, 1, 2, 11), ((1, 6), (7, 8), (9, 11), (31, 1530))),
    "dda": _Layout(_RECORD, (7,), (0, 1, 2, 4), ((1, 6), (7, 8), (9, 11), (13, 19))),
    "ina": _Layout(r"[A-Z]\w{0,6}", (3,), (0, 2), ((1, 7), (9, 200))),
    "mp": _Layout(r"\d+", (22, 23), (0, 2, 3, 4, 8), ((1, 10), (46, 51), (52, 53), (54, 56), (78, 1577))),
    "thg": _Layout(r"\d+", (5,), (0, 1, 4), ((1, 10), (11, 20), (30, 39))),
    "atc": _Layout(r"[A-Z]\w{0,6}", (3,), (0, 2), ((1, 10), (12, 121))),
}


class _Drug(NamedTuple):
    record: str
    sequences: tuple[str, str]
    name: str
    key: str
    """What the file of ATC codes knows it by."""


def _rows(release: Release, name: str) -> Iterator[list[str]]:
    file, layout = release.required(f"{name}.csv", f"{name}.txt"), _LAYOUTS[name]
    if file.suffix == ".csv":
        yield from (
            [row[index] for index in layout.fields] for row in release.records(file, ",", layout.shape, layout.widths)
        )
        return
    for place, line in release.lines(file):
        fields = [line[start - 1 : end].strip() for start, end in layout.spans]
        if not re.fullmatch(layout.shape, fields[0]) or not all(fields):
            raise release.mismatch(place, "its fields are not at their positions")
        yield fields


def _read(release: Release) -> tuple[list[_Drug], list[tuple[str, str]], dict[str, str]]:
    """The drugs, their keys' ATC codes, and the codes' texts."""
    if release.required("dd.csv", "dd.txt", "mp.csv", "mp.txt").base_name.startswith("dd"):
        drugs = [_Drug(record, (a, b), name, record + a + b) for record, a, b, name in _rows(release, "dd")]
        classes, texts = [("".join(row[:3]), row[3]) for row in _rows(release, "dda")], _rows(release, "ina")
    else:
        drugs = [_Drug(record, (a, b), name, key.lstrip("0")) for key, record, a, b, name in _rows(release, "mp")]
        classes, texts = [(key.lstrip("0"), code) for _, code, key in _rows(release, "thg")], _rows(release, "atc")
    return drugs, classes, dict(texts)


def load_whodrug(db: Connection, release: Release) -> None:
    drugs, classes, texts = _read(release)
    if odd := next(
        (d for d in drugs if not re.fullmatch(r"\w{6} \d\d \d{3}", " ".join((d.record, *d.sequences))) or not d.name),
        None,
    ):
        raise release.mismatch(release.paths[0], f'"{odd.name}" has no drug code of 6, 2 and 3 characters')
    preferred = {drug.record: drug.name for drug in drugs if drug.sequences == _BASE_NAME}
    if not preferred:
        raise release.mismatch(release.paths[0], "no drug has the sequence numbers 01 and 001 of a preferred name")
    codes_of, named = defaultdict(set), defaultdict(list)
    for key, code in classes:
        codes_of[key].add(code)
    for drug in drugs:
        named[drug.name.lower()].append(drug)
    rows = []
    for name, same in named.items():
        # A trade name that stands for different drugs in different countries codes nothing.
        if len({drug.record for drug in same}) == 1 and same[0].record in preferred:
            codes = sorted({code for drug in same for code in codes_of[drug.key]})
            rows.append(
                {
                    "name": name,
                    "preferred": preferred[same[0].record],
                    "atc_codes": codes,
                    "atc_texts": [texts.get(code) for code in codes],
                }
            )
    insert(db, "terminology.whodrug", rows)
    stated = release.optional("version.txt", "version.csv")
    version = stated and next(release.lines(stated), ("", ""))[1].split('","')[0].strip('" ')
    insert(db, "terminology.versions", [{"name": "WHODrug", "version": version and re.split(r"\s{2,}", version)[0]}])
