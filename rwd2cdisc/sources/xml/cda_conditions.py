"""Problems, diagnoses and allergies."""

import re
from collections.abc import Iterator

from rwd2cdisc.sources.xml.cda_persons import DEAD
from rwd2cdisc.sources.xml.cda_statements import STATUS, Document, fact, stated_statuses, unnamed, verdict, wrapped
from rwd2cdisc.sources.xml.cda_values import attribute, authored, find, find_all, marks, related, start_of
from rwd2cdisc.sources.xml.entries import Fields, change, concept, with_dates
from rwd2cdisc.sources.xml.parsing import Element, name_of
from rwd2cdisc.sources.xml.taking import pass_over, take
from rwd2cdisc.terminology.sense import fault_of
from rwd2cdisc.terminology.systems import system_name

_NONE_KNOWN = {"716186003", "409137002", "428607008", "429625007", "160244002", "160245001"}
# Problem, disease and finding, whose negation says that there is none at all.
_ANY_PROBLEM = {"55607006", "64572001", "404684003"}
# What a concern says of its problem: severity, reaction, criticality, age, episode, health, prognosis and priority.
_QUALIFIERS = STATUS | {
    *("SEV", "82606-5", "445518008", "11323-3", "75328-5", "225773000", "263486008"),
    *("22.4.5", "22.4.8", "22.4.9", "22.4.31", "22.4.113", "22.4.143", "22.4.145"),
    *("1.38", "1.41", "1.51", "1.54", "1.55"),
}
_OF_FAMILY = re.compile(r"7531[2-9]-\d")
_ADMITTING = {"46241-6", "42347-5", "22.4.34", "22.2.43", "52870002"}
_PREOPERATIVE = {"10219-4", "22.4.65", "22.2.34"}
_OF_STAY = _ADMITTING | {"11535-2", "78375-3", "22.4.33", "22.2.24"}
DIAGNOSES = _OF_STAY | _PREOPERATIVE | {"29308-4", "22.4.80", "59769-0", "22.4.51", "22.4.3"}
_POSITIONS = {
    "principal": {"8319008", "63161005", "18630-4", "52534-5"},
    "secondary": {"85097005", "2603003"},
    "admitting": _ADMITTING,
}
_CERTAINTIES = {
    "refuted": r"410516002|410594000|ruled.out|refuted",
    "differential": r"47965005|rule.out|differential.*",
    "provisional": r"415684004|2931005|410590009|410592001|148006|5558000|suspected|probable|possible|provisional",
    "unconfirmed": r"unconfirmed",
    "confirmed": r"410605003|confirmed",
}
_STATES = {
    "resolved": r"413322009|resolved",
    "remission": r"277022003|(in )?remission",
    "inactive": r"73425007|inactive|no longer active|prior history",
    "recurrence": r"255227004|246455001|recurren(t|ce)",
    "active": r"55561003|active",
}


def _kinds(statement: Element) -> set[str]:
    """Of a problem, the act around it and its section."""
    holders = (statement, *statement.iterancestors("{*}act", "{*}section"))
    return set().union(*map(marks, holders))


def _position(statement: Element, kinds: set[str]) -> str | None:
    ranks = [each for each in related(statement, "observation") if marks(each) & {"263486008", "24.3.166"}]
    rank = next(filter(None, (attribute(each, "value", "value") for each in ranks)), None)
    rank = rank or attribute(statement.getparent(), "priorityNumber", "value")
    if kinds & _ADMITTING:
        return "admitting"
    if rank and kinds & (DIAGNOSES - {"22.4.3"}):
        return "principal" if rank == "1" else "secondary"
    stated = kinds | {attribute(statement, "priorityCode", "code") or ""}
    return next((position for position, codes in _POSITIONS.items() if stated & codes), None)


def _certainty(statement: Element, kinds: set[str]) -> str | None:
    qualifiers = [take(each, "code") or "" for each in find_all(statement, "value/qualifier/value")]
    said = [*stated_statuses(statement), *qualifiers, attribute(statement, "code", "code") or ""]
    for certainty, pattern in _CERTAINTIES.items():
        if any(re.fullmatch(pattern, each, re.IGNORECASE) for each in said):
            return certainty
    if attribute(statement, "uncertaintyCode", "code") == "U":
        return "unconfirmed"
    return "provisional" if kinds & _PREOPERATIVE else None


def _recorded(found: Fields, concern: Element, statement: Element, encounter: Fields | None) -> Fields:
    """A concern begins when the problem was recorded, which is not its onset."""
    dated = [each for each in related(statement, "act") if marks(each) & {"77975-1", "22.4.502"}]
    if concern is not statement:
        dated.append(concern)
        pass_over("It tells how long the problem was followed, not how long it lasted.", find(concern, "effectiveTime"))
    found = with_dates(found, recorded_date=next(filter(None, map(start_of, dated)), None))
    if encounter:
        found["encounter_id"] = encounter["encounter_id"]
        if not found.get("recorded_date") and (start := encounter.get("start_date")):
            found["recorded_date"] = start
            found["staged"].append(change("recorded_date", None, start, "DATE_FROM_ENCOUNTER"))
    if found.get("start_date") or found.get("recorded_date"):
        return found
    return with_dates(found, recorded_date=authored(statement, concern))


def _clinical_status(statement: Element) -> str | None:
    """Many systems mark every concern as completed, so only a status of the problem's own counts."""
    said = stated_statuses(statement)
    return next(
        (name for name, pattern in _STATES.items() if any(re.fullmatch(pattern, each, re.IGNORECASE) for each in said)),
        None,
    )


def _condition(statement: Element, topic: Fields, negated: str, kind: Fields | None = None) -> Fields:
    kinds = _kinds(statement)
    position, certainty = _position(statement, kinds), _certainty(statement, kinds)
    rule = verdict(statement, "STATUS_NONE_KNOWN" if topic.get("code") in _ANY_PROBLEM else negated)
    if _NONE_KNOWN & {topic.get("code"), attribute(statement, "value", "code")}:
        rule = "STATUS_NONE_KNOWN"
    elif any(map(_OF_FAMILY.fullmatch, kinds)):
        rule = rule or "MENTION_OF_OTHER"
    elif certainty == "refuted":
        rule = rule or "STATUS_REFUTED"
    rule = rule or unnamed(topic, find(statement, "value"))
    found = fact(
        "condition",
        statement,
        topic,
        rule,
        position=concept(text=position),
        certainty=certainty,
        kind=kind,
        details={"clinical_status": _clinical_status(statement)},
    )
    derived = {"position": position, "certainty": certainty}
    found["staged"] += [change(name, None, value, "VALUE_FROM_DOCUMENT") for name, value in derived.items() if value]
    pass_over("It says which kind of statement this is, such as a problem or a finding.", find(statement, "code"))
    return found


def _concerns(concern: Element) -> list[Element]:
    """The problems or allergies in a concern, without what only qualifies them or tells of a death."""
    found = wrapped(concern, "observation")
    if name_of(concern) == "act":
        found += [each for each in related(concern, "observation", "REFR", "COMP", "SPRT") if "22.4.4" in marks(each)]
    return [
        each
        for each in found
        if not marks(each) & {*_QUALIFIERS, "22.4.79"} and all(v.get("code") != DEAD for v in find_all(each, "value"))
    ]


def _problem(concern: Element, statement: Element, document: Document, encounter: Fields | None = None) -> Fields:
    topic = document.narrative.topic(find(statement, "value"), find(statement, "text"))
    # Practice Fusion gives the problem's ICD code as its interpretation.
    for each in find_all(statement, "interpretationCode"):
        if each.get("code") and (system := system_name(each.get("codeSystem", ""))).startswith("ICD"):
            other = document.narrative.topic(each)
            if "code" in topic:
                topic["other_codes"].append({"system": system, "code": other.get("code")})
            else:
                topic = other | {name: topic[name] for name in ("text", "staged") if topic["text"]}
    return _recorded(_condition(statement, topic, "STATUS_REFUTED"), concern, statement, encounter)


def problems(concern: Element, document: Document) -> Iterator[Fields]:
    for each in _concerns(concern):
        yield _problem(concern, each, document, document.stay if _kinds(each) & _OF_STAY else None)


def diagnoses(holder: Element, document: Document, encounter: Fields | None = None) -> Iterator[Fields]:
    """Those within an encounter or a procedure. An indication is none."""
    for act in related(holder, "act"):
        if marks(act) & DIAGNOSES and (encounter or act not in related(holder, "act", "RSON")):
            yield from (_problem(act, each, document, encounter) for each in _concerns(act))
    for each in related(holder, "observation", "SUBJ", "REFR", "COMP"):
        if marks(each) & {"22.4.4", "24.3.168", "29308-4", *_POSITIONS["principal"]} and "22.4.19" not in marks(each):
            yield from (_problem(each, each, document, encounter) for _ in _concerns(each))


def reactions(treatment: Element, document: Document) -> Iterator[Fields]:
    """What a drug or a procedure caused."""
    for each in related(treatment, "observation"):
        if "22.4.9" in marks(each):
            yield _problem(each, each, document)


def allergies(concern: Element, document: Document) -> Iterator[Fields]:
    # HL7's own samples, which vendors copied, point an allergen at the text of its reaction.
    narrative = document.narrative.without(concern.findall(".//{*}entryRelationship[@typeCode='MFST']//{*}reference"))
    for each in _concerns(concern):
        agent = find(each, "participant/participantRole/playingEntity")
        pass_over("The allergen names the allergy; its kind has no variable.", find(each, "value"))
        topic = narrative.topic(find(agent, "code"), find(agent, "name"))
        is_none = unnamed(topic, find(agent, "code"))
        if not topic["text"] and "code" not in topic:
            topic = narrative.topic(find(each, "value"), find(each, "text"))
        found = _condition(each, topic, "STATUS_NONE_KNOWN", kind=concept(text="ALLERGY"))
        # An allergen that does not apply, with nothing but the kind of allergy beside it, says that there is none.
        if is_none and fault_of(topic["text"] or "") and not related(each, "observation", "MFST"):
            found["verdict"] = found["verdict"] or "STATUS_NONE_KNOWN"
        yield _recorded(found, concern, each, None)
