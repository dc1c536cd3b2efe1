"""The data types of CDA: codes with translations, text by reference, times and quantities."""

from collections.abc import Iterable
from copy import copy
from itertools import chain
from typing import NamedTuple

from rwd2cdisc.sources.xml.entries import Fields, change, concept
from rwd2cdisc.sources.xml.parsing import Element, name_of
from rwd2cdisc.sources.xml.taking import NOTES, TEXT, pass_over, take, take_text
from rwd2cdisc.terminology.sense import are_unlike, fault_of
from rwd2cdisc.terminology.systems import preference, system_name

XSI_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
STATEMENTS = ("act", "observation", "organizer", "substanceAdministration", "procedure", "encounter", "supply")
_NO_CODE = {"UNK", "UNKNOWN", "NI", "NA", "OTH", "ASSERTION", ""}
_HL7_TEMPLATE = "2.16.840.1.113883.10.20."
_SAID_AGAIN = "It words or codes again what is taken from another part of the same element."


def _children(element: Element) -> dict[str, list[Element]]:
    if (named := NOTES.children.get(element)) is None:
        named = NOTES.children[element] = {}
        for each in element:
            named.setdefault(name_of(each), []).append(each)
    return named


def find_all(element: Element | None, path: str) -> list[Element]:
    """A path of names, in any namespace."""
    if element is None:
        return []
    first, _, rest = path.partition("/")
    found = _children(element).get(first, ())
    return [it for each in found for it in find_all(each, rest)] if rest and found else list(found)


def find(element: Element | None, path: str) -> Element | None:
    return found[0] if (found := find_all(element, path)) else None


def attribute(element: Element | None, path: str, name: str) -> str | None:
    return take(find(element, path), name)


def related(statement: Element | None, name: str, *links: str) -> list[Element]:
    """The statements of a name within another: by any link, or by those of some types."""
    return [
        each
        for link in find_all(statement, "entryRelationship")
        if not links or link.get("typeCode") in links
        for each in find_all(link, name)
    ]


def marks(element: Element) -> frozenset[str]:
    """What tells the kind of a statement or a section: its codes, and its templates less HL7's common root."""
    if (found := NOTES.marks.get(element)) is None:
        templates = (each.get("root", "").removeprefix(_HL7_TEMPLATE) for each in find_all(element, "templateId"))
        codes = (each.get("code", "") for code in find_all(element, "code") for each in (code, *code))
        found = NOTES.marks[element] = frozenset((*templates, *codes))
    return found


def identifiers_of(element: Element | None, path: str = "id") -> list[str]:
    known = (each for each in find_all(element, path) if each.get("root") and not each.get("nullFlavor"))
    return [f"{take(each, 'extension') or ''}@{take(each, 'root')}".lower() for each in known]


def spelled(element: Element | None) -> str | None:
    if element is None:
        return None
    pieces = [element.text or ""]
    for child in element:
        gap = "" if name_of(child) in ("content", "sub", "sup") else " "
        pieces += [gap, spelled(child) or "", gap, child.tail or ""]
    return " ".join("".join(pieces).split()) or None


def words(element: Element | None) -> str | None:
    if element is not None and (text := spelled(element)):
        take_text(element)
        return text
    return None


def is_schedule(time: Element) -> bool:
    return time.get(XSI_TYPE, "").endswith(("PIVL_TS", "EIVL_TS")) or any(
        name_of(each) in ("period", "event") for each in time
    )


def times(statement: Element | None) -> list[Element]:
    """A set of times counts by its components."""
    return [each for time in find_all(statement, "effectiveTime") for each in find_all(time, "comp") or [time]]


def moment(time: Element | None) -> str | None:
    return attribute(time, "low", "value") or take(time, "value") or attribute(time, "center", "value")


def start_of(statement: Element | None) -> str | None:
    return next(filter(None, (moment(time) for time in times(statement) if not is_schedule(time))), None)


def period(element: Element | None) -> tuple[str | None, str | None]:
    ends = (attribute(time, "high", "value") for time in times(element) if not is_schedule(time))
    return start_of(element), next(filter(None, ends), None)


def authored(*statements: Element | None) -> str | None:
    """When the first of them that says so was first written."""
    for statement in statements:
        if stated := [value for each in find_all(statement, "author/time") if (value := moment(each))]:
            return min(stated)
    return None


class Amount(NamedTuple):
    value: str | None
    unit: str | None


def amount(element: Element | None) -> Amount:
    """A quantity or an interval of them. A unit that UCUM lacks stands in a translation."""
    if element is None:
        return Amount(None, None)
    value, unit = take(element, "value"), take(element, "unit")
    if len(element):
        low, high = (amount(find(element, name)) for name in ("low", "high"))
        if low.value and high.value:
            return Amount(low.value if low == high else _span(low, high), high.unit or low.unit or unit)
        if low.value or high.value:
            limit, sign = ("low", ">") if low.value else ("high", "<")
            sign += "" if attribute(element, limit, "inclusive") == "false" else "="
            return Amount(f"{sign}{low.value or high.value}", (low if low.value else high).unit or unit)
        value, unit = value or attribute(element, "center", "value"), unit or attribute(element, "center", "unit")
        pass_over(_SAID_AGAIN, translation := find(element, "translation"))
        if (translated := take(translation, "value")) and (not value or (unit in (None, "1") and translated == value)):
            value, unit = translated, words(find(translation, "originalText")) or take(translation, "displayName")
    return Amount(value, None if unit == "1" else unit)


def _span(low: Amount, high: Amount) -> str:
    differs = low.unit and high.unit and low.unit != high.unit
    return f"{low.value} {low.unit}-{high.value}" if differs else f"{low.value}-{high.value}"


class Narrative:
    """A document's text, to which its entries refer."""

    def __init__(self, document: Element) -> None:
        self.by_id = {each.get("ID"): each for each in document.iterfind(".//*[@ID]")}
        self.hidden: set[str] = set()
        self.unfit: set[str] = set()

    def other_than(self, texts: Iterable[str | None]) -> "Narrative":
        """These texts name something else in the entry, so a code's own name is better."""
        rest = copy(self)
        rest.unfit = set(filter(None, texts))
        return rest

    def without(self, references: list[Element]) -> "Narrative":
        rest = copy(self)
        rest.hidden = {each.get("value", "").strip().lstrip("#") for each in references}
        return rest

    def referred(self, holder: Element | None) -> str | None:
        """A whole row of a table holds dates and remarks too, and so names nothing."""
        name = (attribute(holder, "reference", "value") or "").lstrip("#")
        target = None if name in self.hidden else self.by_id.get(name)
        if target is None or len(list(target.iterdescendants("{*}td"))) > 1:
            return None
        NOTES.taken.update((each, TEXT) for each in target.iterancestors("{*}text"))
        return spelled(target)

    def cells(self, holder: Element | None) -> list[str]:
        """The texts that it refers to: that of one element, or those of a row's cells."""
        target = self.by_id.get((attribute(holder, "reference", "value") or "").lstrip("#"))
        found = [] if target is None else list(target.iterdescendants("{*}td")) or [target]
        return [text for each in found if (text := spelled(each))]

    def text(self, holder: Element | None) -> str | None:
        """Some systems write a reference as the text itself."""
        if (own := words(holder)) and own.startswith("#") and " " not in own and not own[1:2].isdigit():
            return spelled(self.by_id.get(own[1:]))
        return own or self.referred(holder)

    def topic(self, coded: Element | None, *fallbacks: Element | None) -> Fields:
        """The system, code and text of a fact. `fallbacks` hold its text where its code has none."""
        pass_over(_SAID_AGAIN, coded)
        codings = [each for each in (coded, *find_all(coded, "translation")) if each is not None]
        known = [each for each in codings if (take(each, "code") or "").upper() not in _NO_CODE]
        systems = {each: take(each, "codeSystem") or take(each, "codeSystemName") for each in known}
        known.sort(key=lambda each: preference(systems[each] or ""))
        codes = [{"system": systems[each], "code": take(each, "code")} for each in known]

        def worded(holders: list[Element | None]) -> Element | None:
            return next((each for each in holders if each is not None and self.text(each)), None)

        holder, shown = worded([find(each, "originalText") for each in codings]), None
        if holder is None:
            shown = next(filter(None, (take(each, "displayName") for each in (*known, *codings))), None)
            holder = None if shown else worded(list(fallbacks))
        pass_over("The wording of the code names the fact.", *fallbacks)
        text, code = shown or self.text(holder), codes[0]["code"] if codes else None
        staged = [change("text", None, text, "TEXT_FROM_NARRATIVE")] if holder is not None and not words(holder) else []
        name = known[0].get("displayName", "").strip() if known else None
        # A reference often points at the wrong cell of the narrative, and the code's own name then says otherwise.
        if text and (text in self.unfit or fault_of(text, code) or (staged and are_unlike(text, name))):
            others = chain((take(each, "displayName") for each in (*known, *codings)), map(self.text, fallbacks))
            fitting = (each for each in others if each and each not in self.unfit and not fault_of(each, code))
            if (better := next(fitting, text)) != text:
                text, staged = better, [change("text", text, better, "TEXT_REPLACED")]
        return (
            (codes[0] if codes else {})
            | {
                "text": text,
                "other_codes": [each | {"system": system_name(each["system"] or "")} for each in codes[1:]],
                "staged": staged,
            }
            | ({"details": {"code_name": name}} if text and name and text != name and are_unlike(text, name) else {})
        )

    def concept(self, coded: Element | None, *fallbacks: Element | None) -> Fields | None:
        if coded is None and all(each is None for each in fallbacks):
            return None
        topic = self.topic(coded, *fallbacks)
        return concept(topic.get("system"), topic.get("code"), topic["text"])
