"""What all clinical statements of CDA share: whether they tell of an event, whose it is, and when it was."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from rwd2cdisc.moved import names_that_left
from rwd2cdisc.sources.xml.cda_values import STATEMENTS, Narrative, attribute, find, find_all, marks, period, related
from rwd2cdisc.sources.xml.entries import Fields, with_dates
from rwd2cdisc.sources.xml.parsing import Element, name_of
from rwd2cdisc.sources.xml.taking import take
from rwd2cdisc.terminology.sense import fault_of

if not TYPE_CHECKING:
    __getattr__ = names_that_left(__name__)

TRUE = ("true", "1")
# Templates and codes of an observation that gives the status of a problem, an allergy or a drug.
STATUS = {"33999-4", "22.4.6", "22.4.28", "1.39", "1.47", "1.50", "1.57"}
_HOLDERS = [f"{{*}}{name}" for name in (*STATEMENTS, "section")]
_NOTHING = re.compile(
    r"(?i)no (known|active|current|recorded)\b|no .*\b(data|information)\b|nkd?a$|none$|.*\bnot documented\W*$"
)
_IN_ERROR = re.compile(r"(?i)(entered.)?in.error|erroneous|error$|723510000$")
_ANY_DRUG = "410942007"
_VALUE_NEGATED = "{urn:hl7-org:sdtc}valueNegationInd"


@dataclass
class Document:
    """What an entry needs to know of the document around it."""

    narrative: Narrative
    person_id: str | None
    stay: Fields | None = None
    """The encounter that the whole document is about."""
    encounters: dict[Element, Fields] = field(default_factory=dict)


Reader = Callable[[Element, Document], Iterator[Fields]]


def is_of_another(holder: Element) -> bool:
    """A statement or a section is about the patient unless it names another subject."""
    if (subject := find(holder, "subject/relatedSubject")) is None:
        return False
    if relation := attribute(subject, "code", "code"):
        return relation.upper() not in ("ONESELF", "SELF")
    return take(subject, "classCode") != "PAT"


def stated_statuses(statement: Element) -> list[str]:
    """The codes and names that the status observations within it give."""
    values = [find(each, "value") for each in related(statement, "observation") if marks(each) & STATUS]
    return [said for value in values for name in ("code", "displayName") if (said := take(value, name))]


def _is_negated(statement: Element) -> bool:
    flags = [
        take(statement, "negationInd"),
        take(statement, _VALUE_NEGATED),
        take(statement.getparent(), "negationInd"),
    ]
    return any(flag in TRUE for flag in flags)


def verdict(
    statement: Element,
    negated: str = "STATUS_NOT_DONE",
    moods: tuple[str, ...] = ("EVN",),
    statuses: dict[str, str] | None = None,
) -> str | None:
    """Why it is no event of the patient's. What holds it, such as a concern, a panel or a section, counts too.

    `statuses` has the rules for those of its own status codes whose meaning depends on its kind.
    """
    holders = list(statement.iterancestors(*_HOLDERS))
    within = [statement, *(each for each in holders if name_of(each) != "section")]
    codes = [(attribute(each, "statusCode", "code") or "").lower() for each in within]
    # An order may hold what was dispensed for it.
    planned = [each for each in within[1:] if name_of(each) != "substanceAdministration"]
    is_plan = any(take(each, "moodCode") not in (None, "EVN", *moods) for each in planned)
    for rule, holds in (
        ("STATUS_ERROR", "nullified" in codes or "obsolete" in codes),
        ("STATUS_ERROR", any(map(_IN_ERROR.match, stated_statuses(statement)))),
        ("MENTION_OF_OTHER", any(map(is_of_another, (statement, *holders)))),
        (negated, any(map(_is_negated, within))),
        ("STATUS_NOT_KNOWN", take(statement, "nullFlavor") not in (None, "OTH")),
        ("STATUS_NOT_DONE", "cancelled" in codes),
        ("STATUS_NOT_YET", (take(statement, "moodCode") or "EVN") not in moods or is_plan),
    ):
        if holds:
            return rule
    return (statuses or {}).get(codes[0])


def fact(
    entity: str,
    statement: Element | None,
    topic: Fields,
    rule: str | None,
    *,
    details: Fields | None = None,
    **fields: object,
) -> Fields:
    """`statement` gives the dates."""
    start, end = period(statement)
    if "code" not in topic and _NOTHING.match(topic["text"] or ""):
        rule = "STATUS_NONE_KNOWN"
    stated = {name: value for name, value in (topic.get("details", {}) | (details or {})).items() if value}
    found = {"entity": entity, "verdict": rule} | topic | fields | {"details": stated or None}
    return with_dates(found, start_date=start, end_date=end)


def unnamed(topic: Fields, coded: Element | None) -> str | None:
    """An empty section often holds one entry whose code says that there is no information. UNK says that there is."""
    if "code" not in topic and not topic["text"] and take(coded, "nullFlavor") in ("NI", "NA", "NASK"):
        return "STATUS_NOT_KNOWN"
    # The guide has a statement that there is no drug use this code, and vendors leave out its negation.
    if topic.get("code") == _ANY_DRUG and fault_of(topic["text"] or ""):
        return "STATUS_NONE_KNOWN"
    return None


def wrapped(statement: Element, name: str) -> list[Element]:
    """The statement itself, or those that an act or an organizer wraps."""
    if name_of(statement) == name:
        return [statement]
    found = find_all(statement, f"component/{name}") + related(statement, name, "SUBJ")
    return found + [each for inner in find_all(statement, "component/organizer") for each in wrapped(inner, name)]
