"""C-CDA 1.1 and 2.1: a record for the patient, and one per entry of each section."""

import hashlib
import re
from collections.abc import Iterator

from rwd2cdisc.sources.files import SourceFile
from rwd2cdisc.sources.xml import cda_statements as statements
from rwd2cdisc.sources.xml.cda_values import Narrative, attribute, find, find_all, words
from rwd2cdisc.sources.xml.entries import Entry, Fields, concept, with_dates
from rwd2cdisc.sources.xml.parsing import Element, as_text, name_of, read_document, step, xpath_of
from rwd2cdisc.study.source import Source

_SSN = "2.16.840.1.113883.4.1"
_SECTION = "2.16.840.1.113883.10.20.22.2."
_BIRTH_SEX = "76689-9"
# By the section's LOINC code, or the end of its template's id.
_READERS = {
    key: reader
    for keys, reader in {
        "11450-4 11348-0 11535-2 46241-6 5 5.1 20 24 43": statements.problems,
        "48765-2 6 6.1": statements.allergies,
        "10160-0 10183-2 42346-7 1 1.1 11 11.1 44": statements.medications("REPORTED"),
        "29549-3 38": statements.medications("ADMINISTERED"),
        "11369-6 2 2.1": statements.medications("Immunization"),
        "30954-2 3 3.1": statements.observations("laboratory"),
        "8716-3 4 4.1": statements.observations("vital-signs"),
        "29762-2 17": statements.observations("social-history"),
        "47519-4 7 7.1": statements.procedures,
        "46240-8 22 22.1": statements.encounters,
    }.items()
    for key in keys.split()
}
_STATEMENTS = ("act", "observation", "organizer", "substanceAdministration", "procedure", "encounter")


def _person_id(role: Element, document: Element) -> str:
    """The first id that is no social security number. A document without one is a person of its own."""
    for each in find_all(role, "id"):
        root, extension = each.get("root", ""), each.get("extension", "").strip()
        if each.get("nullFlavor") or root == _SSN or extension.upper() in ("UNK", "UNKNOWN", "0"):
            continue
        if extension or re.fullmatch(r"[\dA-Fa-f]{8}(-[\dA-Fa-f]+){4}", root):
            return "@".join(filter(None, (extension, root)))
    return hashlib.sha256(re.sub(r">\s+<", "><", as_text(document)).encode()).hexdigest()[:16]


def _identifiers(role: Element, document: Element) -> Iterator[tuple[str, str | None]]:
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
        yield from ((kind, words(each)) for each in find_all(role, path))
    yield from (("name", words(each)) for each in find_all(role, "patient/name") if not len(each))
    for name in find_all(document, ".//name"):
        if name_of(name.getparent()).endswith("Person"):  # type: ignore[arg-type]
            yield "contact", " ".join(filter(None, (words(find(name, part)) for part in ("given", "family"))))


def _answer(coded: Element) -> Fields | None:
    if coded.get("code"):
        return concept(coded.get("codeSystem"), coded.get("code"), coded.get("displayName"))
    return concept("NULLFLAVOR", coded.get("nullFlavor"))


def _person(role: Element, document: Element, link_on: str | None) -> Fields:
    def answers(name: str) -> list[Fields | None]:
        return [_answer(each) for each in find_all(role, f"patient/{name}")]

    linked = (
        each.get("extension")
        for each in find_all(role, "id")
        if each.get("root") == (link_on or "").removeprefix("urn:oid:")
    )
    fields = {
        "sex": next(iter(answers("administrativeGenderCode")), None),
        "races": answers("raceCode"),
        "ethnicities": answers("ethnicGroupCode"),
        "country": concept(text=words(find(role, "addr/country"))),
        "deceased": attribute(role, "patient/deceasedInd", "value") == "true",
        "as_of": attribute(document, "effectiveTime", "value"),
        "link_id": next(linked, None),
    }
    born, died = (attribute(role, f"patient/{name}", "value") for name in ("birthTime", "deceasedTime"))
    # Many systems pad a date of birth with a midnight that nobody recorded.
    dated = with_dates(fields, birth_date=born, death_date=died)
    if "T00" in (dated.get("birth_date") or ""):
        dated["birth_date"] = dated["staged"][0]["value"] = dated["birth_date"][:10]
    return dated


def _reader(section: Element) -> statements.Reader | None:
    keys = [
        attribute(section, "code", "code"),
        *(each.get("root", "").removeprefix(_SECTION) for each in find_all(section, "templateId")),
    ]
    return next((_READERS[key] for key in keys if key in _READERS), None)


def _section_entries(
    section: Element, narrative: Narrative, person_id: str | None, as_of: str | None
) -> Iterator[Entry]:
    reader, place = _reader(section), xpath_of(section)
    kind = f"section {attribute(section, 'code', 'code') or 'without a code'}"
    for number, element in enumerate(find_all(section, "entry"), 1):
        entry = Entry(place + step(element, number), kind, as_text(element), person_id)
        statement = next((each for each in element if name_of(each) in _STATEMENTS), None)
        if attribute(statement, "code", "code") == _BIRTH_SEX and (value := find(statement, "value")) is not None:
            entry.persons = [{"role": "describes", "birth_sex": _answer(value), "as_of": as_of}]
        elif reader and statement is not None:
            # A later document repeats what an earlier one said.
            entry.facts = [each | {"group_id": "documents"} for each in reader(statement, narrative)]
        else:
            entry.rule = "SECTION_NOT_READ"
        yield entry


def read_entries(file: SourceFile, name: str, source: Source) -> Iterator[Entry]:
    document = read_document(file, source.encoding)
    roles, narrative = find_all(document, "recordTarget/patientRole"), Narrative(document)
    for role in roles:
        yield Entry(
            xpath_of(role),
            "patient",
            as_text(role),
            _person_id(role, document),
            persons=[_person(role, document, source.link_on)],
            identifiers=list(dict.fromkeys(_identifiers(role, document))),
        )
    # The entries of a document about several people are nobody's for sure.
    owner = _person_id(roles[0], document) if len(roles) == 1 else None
    for section in find_all(document, ".//section"):
        yield from _section_entries(section, narrative, owner, attribute(document, "effectiveTime", "value"))
    for body in find_all(document, "component/nonXMLBody"):
        yield Entry(xpath_of(body), "body", as_text(body), owner, "SECTION_NOT_READ")
