"""The data types of CDA: codes with translations, text by reference, times and quantities."""

import re
from copy import copy
from typing import NamedTuple

from rwd2cdisc.sources.xml.entries import Fields, change, concept
from rwd2cdisc.sources.xml.parsing import Element, name_of
from rwd2cdisc.terminology.systems import preference, system_name

XSI_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
_NO_CODE = {"UNK", "UNKNOWN", "NI", "NA", "OTH", "ASSERTION"}


def find_all(element: Element | None, path: str) -> list[Element]:
    """A path of names, in any namespace."""
    return [] if element is None else element.findall(re.sub(r"(?<![^/])(?=\w)", "{*}", path))


def find(element: Element | None, path: str) -> Element | None:
    return next(iter(find_all(element, path)), None)


def attribute(element: Element | None, path: str, name: str) -> str | None:
    found = find(element, path)
    return None if found is None else (found.get(name) or "").strip() or None


def words(element: Element | None) -> str | None:
    if element is None:
        return None
    pieces = [element.text or ""]
    for child in element:
        gap = "" if name_of(child) in ("content", "sub", "sup") else " "
        pieces += [gap, words(child) or "", gap, child.tail or ""]
    return " ".join("".join(pieces).split()) or None


def period(element: Element | None) -> tuple[str | None, str | None]:
    """The first `effectiveTime` that is no frequency."""
    for time in find_all(element, "effectiveTime"):
        if not time.get(XSI_TYPE, "").endswith(("PIVL_TS", "EIVL_TS")):
            start = attribute(time, "low", "value") or time.get("value") or attribute(time, "center", "value")
            return start, attribute(time, "high", "value")
    return None, None


class Amount(NamedTuple):
    value: str | None
    unit: str | None


def amount(element: Element | None) -> Amount:
    """A quantity or an interval of them. A unit that UCUM lacks stands in a translation."""
    if element is None:
        return Amount(None, None)
    low, high = (amount(find(element, name)) for name in ("low", "high"))
    if low.value or high.value:
        limit = "low" if low.value else "high"
        sign = {"low": ">", "high": "<"}[limit] + ("" if attribute(element, limit, "inclusive") == "false" else "=")
        spanned = f"{low.value}-{high.value}" if low.value and high.value else f"{sign}{low.value or high.value}"
        return Amount(low.value if low == high else spanned, low.unit or high.unit)
    value, unit = (
        element.get("value") or attribute(element, "center", "value"),
        element.get("unit") or attribute(element, "center", "unit"),
    )
    translated = attribute(element, "translation", "value")
    if translated and (not value or (unit in (None, "1") and translated == value)):
        value, unit = translated, words(find(element, "translation/originalText"))
    return Amount(value or None, None if unit in ("1", "") else unit)


class Narrative:
    """A document's text, to which its entries refer."""

    def __init__(self, document: Element) -> None:
        self.by_id = {each.get("ID"): each for each in document.iterfind(".//*[@ID]")}
        self.hidden: set[str] = set()

    def without(self, references: list[Element]) -> "Narrative":
        rest = copy(self)
        rest.hidden = {each.get("value", "").strip().lstrip("#") for each in references}
        return rest

    def referred(self, holder: Element | None) -> str | None:
        """A whole row of a table holds dates and remarks too, and so names nothing."""
        name = (attribute(holder, "reference", "value") or "").lstrip("#")
        target = None if name in self.hidden else self.by_id.get(name)
        return None if target is None or len(find_all(target, ".//td")) > 1 else words(target)

    def text(self, holder: Element | None) -> str | None:
        return words(holder) or self.referred(holder)

    def topic(self, coded: Element | None, *fallbacks: Element | None) -> Fields:
        """The system, code and text of a fact. `fallbacks` hold its text where its code has none."""
        codings = [each for each in (coded, *find_all(coded, "translation")) if each is not None]
        known = [each for each in codings if each.get("code", "UNK").strip().upper() not in (*_NO_CODE, "")]
        known.sort(key=lambda each: preference(each.get("codeSystem") or each.get("codeSystemName") or ""))
        codes = [
            {"system": each.get("codeSystem") or each.get("codeSystemName"), "code": each.get("code", "").strip()}
            for each in known
        ]
        originals = [find(each, "originalText") for each in codings]
        shown = next(filter(None, (each.get("displayName", "").strip() for each in (*known, *codings))), None)
        holder = next((each for each in (*originals, *(() if shown else fallbacks)) if self.text(each)), None)
        text = self.text(holder) or shown
        return (codes[0] if codes else {}) | {
            "text": text,
            "other_codes": [each | {"system": system_name(each["system"] or "")} for each in codes[1:]],
            "staged": [change("text", None, text, "TEXT_FROM_NARRATIVE")]
            if holder is not None and not words(holder)
            else [],
        }

    def concept(self, coded: Element | None) -> Fields | None:
        topic = self.topic(coded)
        return concept(topic.get("system"), topic.get("code"), topic["text"])
