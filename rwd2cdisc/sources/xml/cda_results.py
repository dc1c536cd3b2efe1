"""Results, vital signs, scores and habits."""

import re
from collections.abc import Iterator

from rwd2cdisc.sources.xml.cda_persons import tells_of_person
from rwd2cdisc.sources.xml.cda_statements import Document, Reader, fact, verdict, wrapped
from rwd2cdisc.sources.xml.cda_values import (
    XSI_TYPE,
    Amount,
    Narrative,
    amount,
    attribute,
    authored,
    find,
    find_all,
    marks,
    related,
    start_of,
    words,
)
from rwd2cdisc.sources.xml.entries import Fields, change, concept, with_dates
from rwd2cdisc.sources.xml.parsing import Element
from rwd2cdisc.sources.xml.taking import pass_over, take
from rwd2cdisc.terminology.sense import fault_of
from rwd2cdisc.terminology.systems import system_name

_NUMBER, _UNIT = r"(-?\d*\.?\d+)", r"\s*([^\d\s)\].,:-][^\s)\]]*)?\s*[)\]]?"
_RANGE = re.compile(rf"[(\[]?\s*{_NUMBER}\s*(?:-|to)\s*{_NUMBER}{_UNIT}")
_LIMIT = re.compile(rf"[(\[]?\s*([<>])=?\s*{_NUMBER}{_UNIT}")
_COLLECTION = {"22.4.415", "17636008", "33882-2"}
_UNITS = "246514001"
_PENDING = dict.fromkeys(("active", "new", "held", "suspended"), "STATUS_NOT_YET") | {"aborted": "STATUS_NOT_DONE"}


def _value(value: Element | None, narrative: Narrative) -> Amount:
    if value is None:
        return Amount(None, None)
    if value.get(XSI_TYPE, "").rpartition(":")[2] in ("CD", "CE", "CO", "CV", "CS") or value.get("code"):
        pass_over("A coded result is submitted by its name.", value)
        if shown := take(value, "displayName"):
            return Amount(shown, None)
        topic = narrative.topic(value)
        return Amount(topic["text"] or topic.get("code") or take(value, "value"), None)
    above, below = (amount(find(value, name)) for name in ("numerator", "denominator"))
    if above.value and below.value:
        return Amount(":".join(" ".join(filter(None, each)) for each in (above, below)), None)
    measured = amount(value)
    return Amount(measured.value or narrative.text(value), measured.unit)


def _stated_limits(normal: Element, narrative: Narrative) -> dict[str, Amount]:
    limits = {name: amount(find(normal, f"value/{name}")) for name in ("low", "high")}
    if any(each.value for each in limits.values()):
        return limits
    for text in filter(None, (narrative.text(find(normal, name)) for name in ("text", "value"))):
        if found := _RANGE.fullmatch(text):
            return {"low": Amount(found[1], found[3]), "high": Amount(found[2], found[3])}
        if found := _LIMIT.fullmatch(text):
            return {"low" if found[1] == ">" else "high": Amount(found[2], found[3])}
    return {}


def _add_limits(found: Fields, statement: Element, unit: str | None, narrative: Narrative) -> None:
    ranges = find_all(statement, "referenceRange/observationRange")
    pass_over("Only the numeric limits of a single normal range have variables.", *ranges)
    normal = [each for each in ranges if attribute(each, "interpretationCode", "code") in (None, "N")]
    if len(normal) > 1:
        normal = [each for each in normal if attribute(each, "interpretationCode", "code")]
    for name, limit in _stated_limits(normal[0], narrative).items() if len(normal) == 1 else ():
        if not limit.unit or limit.unit.lower() == (unit or "").lower():
            found[name] = limit.value
        elif limit.value:
            found["staged"].append(change(name, f"{limit.value} {limit.unit}", None, "RANGE_IN_OTHER_UNIT"))


def _habit(statement: Element, value: Element | None, narrative: Narrative) -> Fields | None:
    answer = narrative.topic(value)
    details = {
        "since": attribute(statement, "effectiveTime/low", "value") and "Y",
        "snomed": system_name(answer.get("system") or "") == "SNOMED" and answer["code"],
    }
    return {name: value for name, value in details.items() if value} or None


def _collections(holder: Element) -> list[Element]:
    found = [each for each in related(holder, "procedure") if marks(each) & _COLLECTION]
    found += find_all(holder, "component/procedure")
    pass_over("Of a panel's order or collection, only the specimen and the time have variables.", *found)
    return found


def _specimen(holders: list[Element], narrative: Narrative) -> Fields | None:
    """That of the nearest holder which names one. A panel of several specimens does not say which is whose."""
    for holder in holders:
        entities = find_all(holder, "specimen/specimenRole/specimenPlayingEntity")
        for each in _collections(holder):
            entities += find_all(each, "specimen/specimenRole/specimenPlayingEntity")
            entities += each.findall("{*}participant[@typeCode='PRD']/{*}participantRole/{*}playingEntity")
        stated = (narrative.concept(*(find(each, name) for name in ("code", "name", "desc"))) for each in entities)
        if named := list(filter(None, stated)):
            return named[0] if all(each == named[0] for each in named) else None
    return None


def _result(statement: Element, value: Element | None, category: str, narrative: Narrative) -> Fields:
    topic = narrative.topic(find(statement, "code"), find(statement, "text"))
    if "code" not in topic and marks(statement) & {"22.4.78", "22.4.85"}:
        topic = {"system": "LOINC", "code": "72166-2", "text": None}
    # A text that only shows the result names no test.
    if topic["text"] and fault_of(topic["text"]) == "TERM_IS_CODE" and topic["text"].split()[0] == take(value, "value"):
        topic |= {"text": None, "staged": []}
    if (name := attribute(statement, "code", "displayName")) and name != topic["text"] and "[" in name:
        topic["details"] = {"code_name": name}
    holders = [statement, *statement.iterancestors("{*}organizer", "{*}observation")]
    timed = next((each for holder in holders for each in (holder, *_collections(holder)) if start_of(each)), statement)
    stated, flags = _value(value, narrative), find_all(statement, "interpretationCode")
    for each in related(statement, "observation"):
        if _UNITS in marks(each) and not stated.unit:
            stated = stated._replace(unit=words(find(each, "value/originalText")) or attribute(each, "value", "code"))
    pass_over("The first flag is submitted, by its code.", *flags)
    flag = next(filter(None, (take(each, "code") or narrative.topic(each)["text"] for each in flags)), None)
    found = fact(
        "observation",
        timed,
        topic,
        verdict(statement, statuses=None if stated.value else _PENDING),
        kind=concept(text="survey" if "22.4.69" in marks(statement) else category),
        value=stated.value,
        unit=concept(text=stated.unit),
        flag=concept(text=flag),
        specimen=_specimen(holders, narrative),
        absent_reason=None if stated.value else take(value, "nullFlavor"),
        details=_habit(statement, value, narrative) if category == "social-history" else None,
    )
    _add_limits(found, statement, stated.unit, narrative)
    rule = "DATE_FROM_REPORT" if timed is not statement else None
    if not found.get("start_date") and not found.get("end_date"):
        found, rule = with_dates(found, start_date=authored(*holders)), "DATE_FROM_ISSUE"
    if rule and found.get("start_date"):
        found["staged"].append(change("start_date", None, found["start_date"], rule))
    return found | ({"end_date": None} if found.get("end_date") == found.get("start_date") else {})


def _with_parts(statement: Element) -> Iterator[Element]:
    """A blood pressure, a culture or a scale may hold further observations, with or without a value of its own."""
    parts = [each for each in related(statement, "observation", "COMP") if not marks(each) & {_UNITS, "48766-0"}]
    parts += [each for inner in related(statement, "organizer", "COMP") for each in wrapped(inner, "observation")]
    if not parts or find(statement, "value") is not None:
        yield statement
    else:
        pass_over("It names the panel, whose tests name themselves.", find(statement, "code"))
    for part in parts:
        yield from _with_parts(part)


def _values(statement: Element) -> list[Element | None]:
    """An item of a scale gives its points and its answer, which are one result."""
    values = find_all(statement, "value")
    if len(values) > 1:
        pass_over("It words the result that another value of the observation gives as a number.", *values)
        values = [each for each in values if each.get("value")] or values
    return [*values] or [None]


def observations(category: str) -> Reader:
    def read(statement: Element, document: Document) -> Iterator[Fields]:
        for whole in wrapped(statement, "observation"):
            for each in () if tells_of_person(whole) else _with_parts(whole):
                yield from (_result(each, value, category, document.narrative) for value in _values(each))

    return read
