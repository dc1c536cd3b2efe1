"""The facts in the entries of a C-CDA section."""

import re
from collections.abc import Callable, Iterator

from rwd2cdisc.sources.xml.cda_values import XSI_TYPE, Narrative, amount, attribute, find, find_all, period
from rwd2cdisc.sources.xml.entries import Fields, concept, with_dates
from rwd2cdisc.sources.xml.parsing import Element, name_of
from rwd2cdisc.terminology.systems import system_name

Reader = Callable[[Element, Narrative], Iterator[Fields]]
_SMOKING_TEMPLATES = (".4.78", ".4.85")
_NONE_KNOWN = {"716186003", "409137002", "428607008", "429625007", "160244002", "160245001"}
_NOTHING = re.compile(
    r"(?i)no (known|active|current|recorded)\b|no .*\b(data|information)\b|nkd?a$|none$|.*\bnot documented\W*$"
)
# What a concern says of its problem: severity, status, reaction, criticality, age, episode, health and prognosis.
_QUALIFIERS = {"SEV", "33999-4", "82606-5", "445518008", "11323-3", "75328-5", "225773000"}
_QUALIFIER_TEMPLATE = re.compile(
    r"2\.16\.840\.1\.113883\.10\.20\.(22\.4\.([5689]|28|31|113|145)|1\.(3[89]|41|5[0145]))"
)
_RANGE = re.compile(r"[(\[]?\s*(\d+(?:\.\d+)?)\s*-\s*(\d+(?:\.\d+)?)\s*([^\d\s)\]][^\s)\]]*)?\s*[)\]]?")


def _verdict(statement: Element, negated: str = "STATUS_NOT_DONE", moods: tuple[str, ...] = ("EVN",)) -> str | None:
    """What holds the statement, such as a concern or a panel, counts too."""
    within = [statement, *(each for each in statement.iterancestors() if each.get("moodCode"))]
    statuses = {attribute(each, "statusCode", "code") for each in within}
    for rule, holds in (
        ("STATUS_ERROR", bool(statuses & {"nullified", "obsolete"})),
        ("MENTION_OF_OTHER", any(find(each, "subject/relatedSubject") is not None for each in within)),
        (negated, any(each.get("negationInd") in ("true", "1") for each in within)),
        ("STATUS_NOT_DONE", "cancelled" in statuses),
        ("STATUS_NOT_YET", statement.get("moodCode", "EVN") not in moods),
    ):
        if holds:
            return rule
    return None


def _fact(entity: str, statement: Element, topic: Fields, verdict: str | None, **fields: object) -> Fields:
    start, end = period(statement)
    if "code" not in topic and _NOTHING.match(topic["text"] or ""):
        verdict = "STATUS_NONE_KNOWN"
    return with_dates({"entity": entity, "verdict": verdict} | topic | fields, start_date=start, end_date=end)


def _within(statement: Element, name: str) -> list[Element]:
    """The statement itself, or those that an act or an organizer wraps."""
    if name_of(statement) == name:
        return [statement]
    wrapped = find_all(statement, f"component/{name}")
    wrapped += find_all(statement, f"entryRelationship[@typeCode='SUBJ']/{name}")
    return wrapped + [each for inner in find_all(statement, "component/organizer") for each in _within(inner, name)]


def _concerns(concern: Element) -> Iterator[Element]:
    """The problems or allergies in a concern, without what only qualifies them."""
    for each in _within(concern, "observation"):
        templates = (template.get("root", "") for template in find_all(each, "templateId"))
        if attribute(each, "code", "code") not in _QUALIFIERS and not any(
            map(_QUALIFIER_TEMPLATE.fullmatch, templates)
        ):
            yield each


def _condition(concern: Element, statement: Element, topic: Fields, negated: str, **fields: object) -> Fields:
    is_none = _NONE_KNOWN & {topic.get("code"), attribute(statement, "value", "code")}
    fact = _fact(
        "condition", statement, topic, "STATUS_NONE_KNOWN" if is_none else _verdict(statement, negated), **fields
    )
    # A concern begins when the problem was recorded, which is not its onset.
    return with_dates(fact, recorded_date=period(concern)[0] if concern is not statement else None)


def problems(concern: Element, narrative: Narrative) -> Iterator[Fields]:
    for each in _concerns(concern):
        yield _condition(concern, each, narrative.topic(find(each, "value"), find(each, "text")), "STATUS_REFUTED")


def allergies(concern: Element, narrative: Narrative) -> Iterator[Fields]:
    # HL7's own samples, which vendors copied, point an allergen at the text of its reaction.
    narrative = narrative.without(find_all(concern, ".//entryRelationship[@typeCode='MFST']//reference"))
    for each in _concerns(concern):
        agent = find(each, "participant/participantRole/playingEntity")
        topic = narrative.topic(find(agent, "code"), find(agent, "name"))
        if not topic["text"] and "code" not in topic:
            topic = narrative.topic(find(each, "value"), find(each, "text"))
        yield _condition(concern, each, topic, "STATUS_NONE_KNOWN", kind=concept(text="ALLERGY"))


def _frequency(statement: Element) -> str | None:
    for time in find_all(statement, "effectiveTime"):
        every = amount(find(time, "period"))
        if every.value and every.unit:
            number = re.sub(r"\.0+$", "", every.value)
            # "Every 12 hours, at times that the institution sets" is twice a day.
            if (
                time.get("institutionSpecified") == "true"
                and every.unit == "h"
                and number in ("4", "6", "8", "12", "24")
            ):
                return f"{24 // int(number)} per 1 d"
            return f"1 per {number} {every.unit}"
    return None


def medications(kind: str) -> Reader:
    """`kind` is what the section means by a use that took place."""

    def read(statement: Element, narrative: Narrative) -> Iterator[Fields]:
        for each in _within(statement, "substanceAdministration"):
            products = (
                find(each, f"consumable/manufacturedProduct/manufactured{name}") for name in ("Material", "LabeledDrug")
            )
            product = next((found for found in products if found is not None), None)
            dose, rate, is_order = (
                amount(find(each, "doseQuantity")),
                amount(find(each, "rateQuantity")),
                each.get("moodCode") == "INT",
            )
            form = narrative.concept(find(each, "administrationUnitCode"))
            yield _fact(
                "medication",
                each,
                narrative.topic(find(product, "code"), find(product, "name")),
                _verdict(each, moods=("EVN",) if kind == "Immunization" else ("EVN", "INT")),
                kind=concept(text="ORDERED" if is_order else kind),
                dose=dose.value,
                dose_unit=(concept(text=dose.unit) or form) if dose.value else None,
                form=form,
                route=narrative.concept(find(each, "routeCode")),
                frequency=concept(text=_frequency(each)),
                rate=rate.value and " ".join(filter(None, rate)),
                as_needed="Y" if attribute(each, "precondition/criterion/value", "code") else None,
            )

    return read


def _value(value: Element | None, narrative: Narrative) -> tuple[str | None, str | None]:
    if value is None:
        return None, None
    if value.get(XSI_TYPE, "").rpartition(":")[2] in ("CD", "CE", "CO", "CV", "CS"):
        topic = narrative.topic(value)
        return value.get("displayName") or topic["text"] or topic.get("code"), None
    above, below = (amount(find(value, name)) for name in ("numerator", "denominator"))
    if above.value and below.value:
        return ":".join(" ".join(filter(None, each)) for each in (above, below)), None
    measured = amount(value)
    return measured.value or narrative.text(value), measured.unit


def _limits(statement: Element, unit: str | None, narrative: Narrative) -> Fields:
    ranges = find_all(statement, "referenceRange/observationRange")
    normal = [each for each in ranges if attribute(each, "interpretationCode", "code") in (None, "N")]
    if len(normal) != 1:
        return {}
    limits = {name: amount(find(normal[0], f"value/{name}")) for name in ("low", "high")}
    if not any(each.value for each in limits.values()) and (
        worded := _RANGE.fullmatch(narrative.text(find(normal[0], "text")) or "")
    ):
        limits = {
            name: each._replace(value=worded[n], unit=worded[3]) for n, (name, each) in enumerate(limits.items(), 1)
        }
    return {
        name: each.value for name, each in limits.items() if not each.unit or each.unit.lower() == (unit or "").lower()
    }


def _habit(statement: Element, narrative: Narrative) -> Fields | None:
    answer = narrative.topic(find(statement, "value"))
    details = {
        "since": attribute(statement, "effectiveTime/low", "value") and "Y",
        "snomed": system_name(answer.get("system") or "") == "SNOMED" and answer["code"],
    }
    return {name: value for name, value in details.items() if value} or None


def observations(category: str) -> Reader:
    def read(statement: Element, narrative: Narrative) -> Iterator[Fields]:
        for each in _within(statement, "observation"):
            topic = narrative.topic(find(each, "code"), find(each, "text"))
            templates = [template.get("root", "") for template in find_all(each, "templateId")]
            if "code" not in topic and any(template.endswith(_SMOKING_TEMPLATES) for template in templates):
                topic = {"system": "LOINC", "code": "72166-2"}
            value, unit = _value(find(each, "value"), narrative)
            fact = _fact(
                "observation",
                each if period(each)[0] else statement,
                topic,
                _verdict(each),
                kind=concept(text=category),
                value=value,
                unit=concept(text=unit),
                flag=concept(
                    text=attribute(each, "interpretationCode", "code")
                    or narrative.topic(find(each, "interpretationCode"))["text"]
                ),
                specimen=narrative.concept(find(statement, "specimen/specimenRole/specimenPlayingEntity/code")),
                absent_reason=None if value else attribute(each, "value", "nullFlavor"),
                details=_habit(each, narrative) if category == "social-history" else None,
                **_limits(each, unit, narrative),
            )
            yield fact | ({"end_date": None} if fact.get("end_date") == fact.get("start_date") else {})

    return read


def procedures(statement: Element, narrative: Narrative) -> Iterator[Fields]:
    yield _fact(
        "procedure", statement, narrative.topic(find(statement, "code"), find(statement, "text")), _verdict(statement)
    )


def encounters(statement: Element, narrative: Narrative) -> Iterator[Fields]:
    classes = statement.xpath(
        "./*[local-name()='code']/descendant-or-self::*[@codeSystem='2.16.840.1.113883.5.4']/@code"
    )
    kind = concept(code=str(classes[0])) if isinstance(classes, list) and classes else None
    verdict = _verdict(statement)
    yield _fact(
        "encounter", statement, narrative.topic(find(statement, "code"), find(statement, "text")), verdict, kind=kind
    )
    for act in find_all(statement, "entryRelationship/act") if not verdict else ():
        if attribute(act, "code", "code") == "29308-4":
            for fact in problems(act, narrative):
                yield fact if fact.get("recorded_date") else with_dates(fact, recorded_date=period(statement)[0])
