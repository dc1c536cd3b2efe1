"""C-CDA 1.1 and 2.1: a record for the patient, one for the header's encounter, and one per entry of each section."""

from collections.abc import Iterator

from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.sources.xml import cda_persons
from rwd2cdisc.sources.xml.cda_encounters import encounters, encounters_in, find_encounters, with_named_encounter
from rwd2cdisc.sources.xml.cda_sections import reader_of
from rwd2cdisc.sources.xml.cda_statements import TRUE, Document, Reader
from rwd2cdisc.sources.xml.cda_values import STATEMENTS, Narrative, attribute, find, find_all, identifiers_of
from rwd2cdisc.sources.xml.entries import Entry, Fields
from rwd2cdisc.sources.xml.field_use import READ, Ledger, Walker, specification
from rwd2cdisc.sources.xml.parsing import Element, as_text, name_of, read_document, step, xpath_of
from rwd2cdisc.sources.xml.taking import NOTES, TEXT, pass_over, take
from rwd2cdisc.study.source import Source

_STATEMENT_TAGS = [f"{space}{name}" for name in STATEMENTS for space in ("", "{urn:hl7-org:v3}")]
_NARRATIVE = "It is free text for display. Facts come from the coded entries, so one that stands only here is missed."


def _template(statement: Element) -> str | None:
    """One that has none goes by its code, if that is known to mark a kind of statement."""
    roots = [each.get("root", "") for each in find_all(statement, "templateId")]
    if roots:
        return next((each for each in roots if each.startswith("2.16.840.1.113883.10.20.22.")), roots[0])
    codes = (each.get("code") for each in find_all(statement, "code"))
    return next((each for each in codes if f"[{each}]" in specification("ccda").reasons), None)


_WALKER = Walker("ccda", set(_STATEMENT_TAGS), _template)


def _statement(entry: Element) -> Element | None:
    return next((each for each in entry if name_of(each) in STATEMENTS), None)


def _kind(section: Element) -> str:
    return f"section {attribute(section, 'code', 'code') or 'without a code'}"


def _version(holder: Element) -> tuple[str | None, int | None]:
    number = attribute(holder, "versionNumber", "value") or ""
    is_number = number.isascii() and number.isdigit() and len(number) < 19
    return next(iter(identifiers_of(holder, "setId")), None), int(number) if is_number else None


def _versioning(root: Element) -> Fields:
    """What tells whether another document replaces this one, or this one another."""
    links = {each: take(each, "typeCode") for each in find_all(root, "relatedDocument")}
    replaces = []
    for parent in (each for link in links if links[link] == "RPLC" for each in find_all(link, "parentDocument")):
        set_id, version = _version(parent)
        replaces += identifiers_of(parent) + ([f"{set_id} version {version}"] if set_id and version else [])
    set_id, version = _version(root)
    return {
        "id": next(iter(identifiers_of(root)), None),
        "set_id": set_id,
        "version": version,
        "replaces": replaces,
        "is_addition": "APND" in links.values(),
        "is_withdrawn": attribute(root, "statusCode", "code") in ("nullified", "obsolete"),
    }


def _fill(entry: Entry, element: Element, reader: Reader | None, document: Document, as_of: str | None) -> None:
    """Gives an entry of a section its facts, and what it says of the person."""
    statement, rule = _statement(element), None
    if reader and statement is not None:
        entry.facts = [with_named_encounter(each, statement, document) for each in reader(statement, document)]
        reasons = (each for each in element.iter("{*}entryRelationship") if each.get("typeCode") == "RSON")
        pass_over(
            "It says why something was done or refused, which may be a mere suspicion, and has no variable.", *reasons
        )
    if statement is not None and element not in NOTES.passed_over:
        entry.persons, rule = cda_persons.described_in(element, as_of)
        entry.facts += cda_persons.causes_of_death(element, document)
        for each in encounters_in(statement) if reader is encounters else ():
            entry.persons += cda_persons.death_at_discharge(each, as_of)
    if not entry.facts and not entry.persons:
        is_null = take(element, "nullFlavor") or take(statement, "nullFlavor")
        if reader and take(statement, "negationInd") in TRUE:
            rule = rule or "STATUS_NONE_KNOWN"
        entry.rule = rule or ("STATUS_NOT_KNOWN" if reader and is_null else "SECTION_NOT_READ")


def _records(root: Element, link_on: str | None) -> Iterator[tuple[Element, Entry]]:
    roles, as_of = find_all(root, "recordTarget/patientRole"), attribute(root, "effectiveTime", "value")
    ids = [cda_persons.person_id(role, root) for role in roles]
    for role, person_id in zip(roles, ids, strict=True):
        entry = Entry(xpath_of(role), "patient", as_text(role), person_id)
        entry.persons = [cda_persons.person(role, as_of, link_on)]
        entry.identifiers = list(dict.fromkeys(cda_persons.identifiers(role, root)))
        yield role, entry
    # The entries of a document about several people are nobody's for sure.
    document = Document(Narrative(root), ids[0] if len(ids) == 1 else None)
    readers = {section: reader_of(section) for section in root.iter("{*}section")}
    statements = (_statement(it) for each in readers if readers[each] is encounters for it in find_all(each, "entry"))
    header = find(root, "componentOf/encompassingEncounter")
    find_encounters(document, header, [it for each in statements if each is not None for it in encounters_in(each)])
    if header is not None and document.stay:
        entry = Entry(xpath_of(header), "encounter", as_text(header), document.person_id, facts=[document.stay])
        entry.persons = cda_persons.death_at_discharge(header, as_of)
        yield header, entry
    for section, reader in readers.items():
        place, kind = xpath_of(section), _kind(section)
        for number, element in enumerate(find_all(section, "entry"), 1):
            entry = Entry(place + step(element, number), kind, as_text(element), document.person_id)
            _fill(entry, element, reader, document, as_of)
            yield element, entry
    for body in find_all(root, "component/nonXMLBody"):
        yield body, Entry(xpath_of(body), "body", as_text(body), document.person_id, "SECTION_NOT_READ")


def _account(root: Element, records: dict[Element, Entry], ledger: Ledger) -> None:
    """What lies outside the records counts once per section, or once per document."""
    for element, entry in records.items():
        ledger.add(entry.kind, _WALKER.uses(element, is_named=entry.kind == "body"))
    sections = list(root.iter("{*}section"))
    apart = {*records, *sections}
    ledger.add("header", _WALKER.uses(root, apart))
    for section in sections:
        texts = find_all(section, "text")
        uses = _WALKER.uses(section, apart.union(texts), is_named=True)
        for each in texts:
            if len(each) or (each.text or "").strip():
                uses["section/text"] = READ if (each, TEXT) in NOTES.taken else _NARRATIVE
        ledger.add(_kind(section), uses)


def read_entries(file: SourceFile, name: str, source: Source, ledger: Ledger | None = None) -> Iterator[Entry]:
    root = read_document(file, source.encoding)
    NOTES.clear()
    records = dict(_records(root, source.link_on))
    for entry in records.values():
        # A later document repeats what an earlier one said.
        entry.facts = [each | {"group_id": "documents"} for each in entry.facts]
    if records:
        next(iter(records.values())).document = _versioning(root)
    if ledger:
        _account(root, records, ledger)
    NOTES.clear()
    yield from records.values()
