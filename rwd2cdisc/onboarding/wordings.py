"""What the names of tables and columns suggest, by wordings.yaml."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.files.sheet import plain_name

_FILLERS = {"patient", "bp", "the", "of"}
_BY_LAST_WORD = ("medications", "conditions", "procedures", "observations")


@cache
def wordings() -> dict[str, Any]:
    found: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("wordings.yaml").read_text(encoding="utf-8"))
    return found


def is_worded(key: str, kind: str) -> bool:
    patterns = wordings()[kind]
    return bool(re.fullmatch(patterns if isinstance(patterns, str) else "|".join(patterns), key))


def words_of(name: str) -> str:
    """`LabsCore2020` as `labs core2020`."""
    return plain_name(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)).replace("_", " ")


def first_found(name: str, patterns: Mapping[str, str]) -> str | None:
    """The key of the first pattern with which a word of the name begins."""
    return next((key for key, pattern in patterns.items() if re.search(rf"(?<![a-z])(?:{pattern})", name)), None)


def system_named(key: str) -> str | None:
    return next((system for system, pattern in wordings()["systems"].items() if re.search(pattern, key)), None)


@cache
def tests_by_wording() -> dict[str, str]:
    rows = (row for row in read_seed("value_mappings") if row["list"] in ("VSTESTCD", "LBTESTCD", "SUTRT"))
    return {each: row["target_value"] for row in rows for each in row["source_values"].lower().split("|")}


def _without_fillers(text: str) -> str:
    return " ".join(word for word in plain_name(text).split("_") if word not in _FILLERS)


@cache
def known_test(text: str) -> str | None:
    """The words by which the seeds know a test."""
    return words if (words := _without_fillers(text)) in tests_by_wording() else None


def known_measure(text: str) -> str | None:
    """The same for a column of numbers, whose short name such as `temp` its values will have to bear out."""
    words = _without_fillers(text)
    usual = (name for name, pattern in wordings()["measures"].items() if re.fullmatch(pattern, words))
    return known_test(text) or next(usual, None)


def table_kind(name: str) -> str | None:
    """What a table of that name holds."""
    patterns = wordings()["tables"]
    if (first := first_found(name, patterns)) not in _BY_LAST_WORD:
        return first
    places = (
        (found.start(), kind)
        for kind in _BY_LAST_WORD
        for found in re.finditer(rf"(?<![a-z])(?:{patterns[kind]})", name)
    )
    last = max(places, key=lambda each: each[0])[1]
    # A chart, a treatment or a therapy is of whatever stands before it.
    return first if re.search(r"(chart|treatment|therapy|output|input)s?$", name) else last


def name_and_unit(header: str) -> tuple[str, str | None]:
    """Of a measurement's column, such as `Weight (kg)` or `glucose_mg_dl`."""
    if bracketed := re.fullmatch(r"(.+?)\s*[(\[]([^()\[\]]+)[)\]]", header):
        return bracketed[1], bracketed[2]
    words = words_of(header).split()
    for size in (2, 1):
        unit, name = wordings()["units"].get("".join(words[-size:])), " ".join(words[:-size])
        # A single letter is as often part of the name, as in hepatitis_c.
        if unit and name and (len(unit) > 1 or unit == "%" or re.search("temp|height", name)):
            return "body temperature" if re.fullmatch("temp(erature)?", name) else name, unit
    return " ".join(words), None
