"""The patient, as the header and the entries describe them."""

import hashlib
import re
from collections.abc import Iterator

from rwd2cdisc.sources.xml.cda_statements import TRUE, Document, verdict
from rwd2cdisc.sources.xml.cda_values import attribute, find, find_all, marks, moment, period, related, spelled, words
from rwd2cdisc.sources.xml.entries import Fields, change, concept, with_dates
from rwd2cdisc.sources.xml.parsing import Element, as_text, name_of
from rwd2cdisc.sources.xml.taking import pass_over, take

DEAD = "419099009"
_SSN = "2.16.840.1.113883.4.1"
_ATTRIBUTES = {"76689-9": "birth_sex", "76691-5": "gender_identity", "46098-0": "sex"}
# The dispositions of the UB-04, which HL7's table 112 shares, and those of SNOMED CT and of FHIR.
_EXPIRED = {"20", "40", "41", "42", "371828006", "exp"}


def person_id(role: Element, document: Element) -> str:
    """The first id that is no social security number. A document without one is a person of its own."""
    for each in find_all(role, "id"):
        root, extension = each.get("root", ""), each.get("extension", "").strip()
        if each.get("nullFlavor") or root == _SSN or extension.upper() in ("UNK", "UNKNOWN", "0"):
            continue
        if extension or re.fullmatch(r"[\dA-Fa-f]{8}(-[\dA-Fa-f]+){4}", root):
            take(each, "root")
            return "@".join(filter(None, (take(each, "extension"), root)))
    return hashlib.sha256(re.sub(r">\s+<", "><", as_text(document)).encode()).hexdigest()[:16]


def identifiers(role: Element, document: Element) -> Iterator[tuple[str, str | None]]:
    yield from (("number", each.get("extension")) for each in find_all(role, "id"))
    for each in find_all(role, "telecom") + find_all(role, "patient/guardian/telecom"):
        value = re.sub(r"^\w+:", "", each.get("value", ""))
        yield "email" if "@" in value else "phone", value
    for kind, path in {
        "street": "addr/streetAddressLine",
        "city": "addr/city",
        "postal_code": "addr/postalCode",
        "given": "patient/name/given",
        "family": "patient/name/family",
    }.items():
        yield from ((kind, spelled(each)) for each in find_all(role, path))
    yield from (("name", spelled(each)) for each in find_all(role, "patient/name") if not len(each))
    for name in document.iter("{*}name"):
        if name_of(name.getparent()).endswith("Person"):  # type: ignore[arg-type]
            yield "contact", " ".join(filter(None, (spelled(find(name, part)) for part in ("given", "family"))))


def _answer(coded: Element) -> Fields | None:
    pass_over("It words or codes again what is taken from another part of the same element.", coded)
    if take(coded, "code"):
        return concept(take(coded, "codeSystem"), take(coded, "code"), take(coded, "displayName"))
    if take(coded, "nullFlavor") in (None, "OTH"):
        if (other := find(coded, "translation")) is not None and other.get("code"):
            return _answer(other)
        if text := words(find(coded, "originalText")) or take(coded, "displayName"):
            return concept(text=text)
    return concept("NULLFLAVOR", take(coded, "nullFlavor"))


def person(role: Element, as_of: str | None, link_on: str | None) -> Fields:
    def answers(name: str) -> list[Fields | None]:
        return [_answer(each) for each in find_all(role, f"patient/{name}")]

    linked = (
        take(each, "extension")
        for each in find_all(role, "id")
        if each.get("root") == (link_on or "").removeprefix("urn:oid:")
    )
    fields = {
        "sex": next(iter(answers("administrativeGenderCode")), None),
        "races": answers("raceCode"),
        "ethnicities": answers("ethnicGroupCode"),
        "country": concept(text=words(find(role, "addr/country"))),
        "deceased": attribute(role, "patient/deceasedInd", "value") in TRUE,
        "as_of": as_of,
        "link_id": next(linked, None),
    }
    born, died = (moment(find(role, f"patient/{name}")) for name in ("birthTime", "deceasedTime"))
    # Many systems pad a date of birth with a midnight that nobody recorded.
    dated = with_dates(fields, birth_date=born, death_date=died)
    if "T00" in (dated.get("birth_date") or ""):
        dated["birth_date"] = dated["staged"][0]["value"] = dated["birth_date"][:10]
    return dated


def _is_death(observation: Element) -> bool:
    return "22.4.79" in marks(observation) or any(each.get("code") == DEAD for each in find_all(observation, "value"))


def tells_of_person(observation: Element) -> bool:
    return bool(marks(observation) & _ATTRIBUTES.keys()) or _is_death(observation)


def _death(when: str | None, as_of: str | None) -> Fields:
    return with_dates({"role": "describes", "deceased": True, "as_of": as_of}, death_date=when)


def death_at_discharge(encounter: Element, as_of: str | None) -> list[Fields]:
    if attribute(encounter, "dischargeDispositionCode", "code") not in _EXPIRED or verdict(encounter):
        return []
    found = _death(period(encounter)[1], as_of)
    if found.get("death_date"):
        found["staged"].append(change("death_date", None, found["death_date"], "VALUE_FROM_DOCUMENT"))
    return [found]


def described_in(entry: Element, as_of: str | None) -> tuple[list[Fields], str | None]:
    """What an entry says of the patient's sex, gender or death, and the rule for any of it that does not count."""
    found, rule = [], None
    for each in entry.iter("{*}observation"):
        if not tells_of_person(each):
            continue
        kinds, value = marks(each), find(each, "value")
        pass_over("It says which kind of statement this is.", find(each, "code"))
        # A Family History Death Observation is a relative's even where it names none.
        if excluded := "MENTION_OF_OTHER" if "22.4.47" in kinds else verdict(each, "STATUS_REFUTED"):
            pass_over("The statement is negated, withdrawn or about another person.", each)
            rule = excluded
        elif not _is_death(each):
            pass_over("The document's date tells which answer is the latest.", find(each, "effectiveTime"))
            names = (name for code, name in _ATTRIBUTES.items() if code in kinds and value is not None)
            found += [{"role": "describes", name: _answer(value), "as_of": as_of} for name in names]  # type: ignore[arg-type]
        elif take(value, "code") is None and take(value, "nullFlavor"):
            rule = "STATUS_NOT_KNOWN"
        else:
            pass_over("The code says that the patient died.", value)
            # A health status is dated when it was noted.
            found.append(_death(None if kinds & {"22.4.5", "11323-3"} else period(each)[0], as_of))
    return found, rule


def causes_of_death(entry: Element, document: Document) -> Iterator[Fields]:
    """Of an entry that says that the patient died."""
    for death in filter(_is_death, entry.iter("{*}observation")):
        if "22.4.47" in marks(death) or verdict(death):
            continue
        for cause in related(death, "observation", "CAUS"):
            topic = document.narrative.topic(find(cause, "value"), cause)
            pass_over("It repeats that this is a cause, or dates the disease and not the death.", cause)
            if value := topic["text"] or topic.get("code"):
                fields = {"entity": "observation", "system": "LOINC", "code": "69453-9", "verdict": verdict(cause)}
                yield with_dates(fields | {"value": value}, start_date=period(death)[0])
