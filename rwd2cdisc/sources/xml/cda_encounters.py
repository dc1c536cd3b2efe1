"""Encounters and procedures, with the diagnoses and drugs within them."""

from collections.abc import Iterator

from rwd2cdisc.sources.xml.cda_conditions import diagnoses, reactions
from rwd2cdisc.sources.xml.cda_medications import medications
from rwd2cdisc.sources.xml.cda_statements import Document, fact, unnamed, verdict
from rwd2cdisc.sources.xml.cda_values import Narrative, find, find_all, identifiers_of, marks, related
from rwd2cdisc.sources.xml.entries import Fields, change, concept
from rwd2cdisc.sources.xml.parsing import Element, name_of
from rwd2cdisc.sources.xml.taking import pass_over, take

_CLASSES = "2.16.840.1.113883.5.4"
_NOT_BEGUN = {"new": "STATUS_NOT_YET", "held": "STATUS_NOT_YET"}


def procedures(statement: Element, document: Document) -> Iterator[Fields]:
    if name_of(statement) == "substanceAdministration":
        yield from medications("ADMINISTERED")(statement, document)
    elif name_of(statement) == "organizer":
        for each in find_all(statement, "component/procedure"):
            yield from procedures(each, document)
    elif name_of(statement) != "supply":
        topic = document.narrative.topic(find(statement, "code"), find(statement, "text"))
        rule = verdict(statement, statuses=_NOT_BEGUN) or unnamed(topic, find(statement, "code"))
        pass_over("It gives what a procedure found, which has no variable.", *find_all(statement, "value"))
        yield fact("procedure", statement, topic, rule)
        yield from _done_within(statement, document)
        yield from (*diagnoses(statement, document), *reactions(statement, document))


def _done_within(statement: Element, document: Document) -> Iterator[Fields]:
    for name in ("procedure", "substanceAdministration"):
        for each in related(statement, name, "COMP"):
            yield from procedures(each, document)


def _encounter(statement: Element, narrative: Narrative) -> Fields:
    codings = find_all(statement, "code") + find_all(statement, "code/translation")
    classes = (take(each, "code") for each in codings if each.get("codeSystem") == _CLASSES)
    # Some systems point an encounter's code at the text of its diagnosis or reason.
    within = statement.findall("{*}entryRelationship//{*}observation/{*}value")
    named = (text for each in within for text in (each.get("displayName"), narrative.text(find(each, "originalText"))))
    topic = narrative.other_than(named).topic(find(statement, "code"), find(statement, "text"))
    topic.pop("details", None)
    kind = concept(code=next(filter(None, classes), None))
    found = fact("encounter", statement, topic, verdict(statement, statuses=_NOT_BEGUN), kind=kind)
    if not any(found.get(name) for name in ("code", "text", "start_date", "end_date")):
        found["verdict"] = found["verdict"] or "STATUS_NOT_KNOWN"
    # Documents that repeat an encounter often give it a new id, so its start and its code name it.
    return found | {"encounter_id": found.get("start_date") and f"{found['start_date']} {found.get('code') or ''}"}


def _agree(one: Fields, other: Fields) -> bool:
    """Whether both may tell of one encounter: they begin on one day, and no class tells them apart."""
    days = [str(each.get("start_date") or "")[:10] for each in (one, other)]
    return len(days[0]) == 10 and days[0] == days[1] and (not one["kind"] or other["kind"] in (None, one["kind"]))


def find_encounters(document: Document, header: Element | None, listed: list[Element]) -> None:
    """Tells the document of its encounters. One that both its header and a section state is one."""
    stated = {each: _encounter(each, document.narrative) for each in listed}
    if header is not None:
        stay, own = _encounter(header, document.narrative), set(identifiers_of(header))
        standing = [each for each in listed if not stated[each]["verdict"]]
        twins = [each for each in standing if own & set(identifiers_of(each))]
        if len(twins) != 1:
            twins = [each for each in standing if _agree(stated[each], stay)]
            twins = [each for each in twins if stated[each]["start_date"] == stay["start_date"]] or twins
        if twins:
            twin = stated[twins[0]]
            # Some systems end the header's encounter when they write the document, days after a visit.
            has_end = stay["kind"] or find(header, "dischargeDispositionCode") is not None
            for name in ("kind", "start_date", "encounter_id", *(("end_date",) if has_end else ())):
                if stay.get(name) and not twin.get(name):
                    twin[name] = stay[name]
                    if name != "encounter_id":
                        value = stay[name]["code"] if name == "kind" else stay[name]
                        twin["staged"].append(change(name, None, value, "VALUE_FROM_ELSEWHERE"))
            stay = twin
        document.stay = stated[header] = stay
    document.encounters = stated


def encounters(statement: Element, document: Document) -> Iterator[Fields]:
    for each in encounters_in(statement):
        encounter = document.encounters[each]
        yield encounter
        yield from diagnoses(each, document, encounter)
        yield from _done_within(each, document)


def encounters_in(statement: Element) -> list[Element]:
    """The entry's own, or the one that an act wraps."""
    return [statement] if name_of(statement) == "encounter" else related(statement, "encounter", "SUBJ")


def with_named_encounter(found: Fields, statement: Element, document: Document) -> Fields:
    """A fact without a date is tied to the encounter that its entry names, which lends it one."""
    if found["entity"] == "encounter" or any(
        found.get(name) for name in ("start_date", "recorded_date", "encounter_id")
    ):
        return found
    named = {
        id
        for each in statement.iterdescendants("{*}encounter")
        if not marks(each) & {"22.4.40"}
        for id in identifiers_of(each)
    }
    matches = (it for each, it in document.encounters.items() if named and named & set(identifiers_of(each)))
    return found | {"encounter_id": next(matches, {}).get("encounter_id")}
