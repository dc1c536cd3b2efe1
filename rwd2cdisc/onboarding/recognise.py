"""The format of a folder's data, and the built-in profile that fits it."""

from collections import Counter
from typing import NamedTuple

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.intake import Part, open_part
from rwd2cdisc.files.sheet import name_key
from rwd2cdisc.files.source_files import SourceFile, marked_encoding
from rwd2cdisc.onboarding.origin import COUNTRIES, FHIR_COUNTRIES, Told
from rwd2cdisc.sources.fhir.entries import holds_json
from rwd2cdisc.sources.tables.field_use import Filling, uses_in_table
from rwd2cdisc.sources.tables.loading import find_columns
from rwd2cdisc.sources.tables.opening import sort_parts
from rwd2cdisc.sources.tables.plan import plan_tables
from rwd2cdisc.sources.xml.ingest import FORMATS
from rwd2cdisc.sources.xml.parsing import root_name
from rwd2cdisc.study.profile import BUILT_IN, load_profile

_HEAD = 2**16
_OF_A_LAYOUT = 12


class Recognised(NamedTuple):
    format: str
    kind: str
    evidence: str
    profile: str | None = None
    in_taiwan: bool = False
    one_person: bool = False
    report: tuple[str, ...] = ()
    """What a run will read and leave."""
    lost: float = 0
    left: tuple[str, ...] = ()
    apart: tuple[str, ...] = ()
    """What lies in its folder and is a source of its own."""
    country: Told | None = None
    kind_doubt: str | None = None
    trial_arms: tuple[tuple[str, str], ...] = ()
    """Each ARMCD with its ARM."""


def recognise_fhir(files: list[SourceFile]) -> Recognised | None:
    heads = (file.head(_HEAD) for file in files if holds_json(file))
    texts = [
        text
        for head in heads
        if '"resourceType"' in (text := head.decode(marked_encoding(head) or "latin-1", "ignore"))
    ]
    if not texts:
        return None

    def mention(word: str) -> bool:
        return any(word in text for text in texts)

    has_claims, has_visits = mention('"ExplanationOfBenefit"'), mention('"Encounter"')
    # A payer's interface may give encounters too, and a simulator gives both.
    is_payers = has_claims and (not has_visits or mention("carin-bb"))
    country = next((Told(code) for address, code in FHIR_COUNTRIES.items() if mention(address)), None)
    return Recognised(
        "fhir",
        "claims" if is_payers else "ehr",
        f"FHIR resources in {len(texts):,} files",
        in_taiwan=country == Told("TWN"),
        country=country,
        kind_doubt="it has claims as well as encounters" if has_claims and has_visits else None,
    )


def recognise_xml(files: list[SourceFile]) -> Recognised | None:
    roots = Counter(map(root_name, files))
    # Apple's archive also holds its readings as a ClinicalDocument.
    for name in sorted(FORMATS, key=lambda name: name == "ccda"):
        if count := roots[(found := FORMATS[name]).root]:
            country = Told("USA", "C-CDA is a standard of the United States") if name == "ccda" else None
            evidence = f"{found.title} in {count:,} files"
            return Recognised(name, found.kind, evidence, one_person=name == "apple-health", country=country)
    return None


def _fit(name: str, headers: dict[Part, list[str]], setting: str) -> int:
    """How many columns the profile reads, or 0 unless it finds people and accounts for most columns about them."""
    profile = load_profile(BUILT_IN[name])
    try:
        sorted_parts = sort_parts(profile, name, list(headers), "latin-1", setting)
        found = {table: [it for it in each if any(it[1].header)] for table, each in sorted_parts.opened.items()}
        keys = {table: {name_key(it) for _, sheet in each for it in sheet.header} for table, each in found.items()}
        plans = plan_tables(profile, name, keys)
        sheets = [(plans[table], *it, find_columns(plans[table], *it)) for table, each in found.items() for it in each]
    except InputError:
        return 0
    if not profile.people_tables & {plan.name for plan, *_ in sheets}:
        return 0
    if any(not set(plan.table.required) <= columns.keys() for plan, _, _, columns in sheets):
        return 0
    uses = [
        each["use"]
        for plan, part, sheet, _ in sheets
        for each in uses_in_table(plan, profile, part, sheet, Filling(1, [1] * len(sheet.header)))
    ]
    # A further table with the key of the people likely holds data that the profile would leave out.
    people = {
        key
        for plan in plans.values()
        for it, role in plan.roles.items()
        if role == "person"
        for key in plan.spellings(it)
    }
    placed = {*sorted_parts.ignored, *(part for _, part, _, _ in sheets)}
    layouts = {tuple(sheet.header) for _, _, sheet, _ in sheets}
    strays = [
        len(header)
        for part, header in headers.items()
        if part not in placed and tuple(header) not in layouts and people & set(map(name_key, header))
    ]
    known = 1 - (uses.count("unread") + sum(strays)) / (len(uses) + sum(strays))
    # Any site may call a table `persons`, while the other layouts have names that no other has.
    return sum(len(columns) for *_, columns in sheets) if known >= (0.8 if name == "plain" else 0.5) else 0


def example_headers(parts: list[Part], setting: str) -> dict[Part, list[str]]:
    """The headers of a few parts of each layout."""
    seen: Counter[tuple[str, ...]] = Counter()
    headers = {}
    for part in parts:
        try:
            header = open_part(part, (), "latin-1", setting).header
        except InputError:
            header = []
        seen[tuple(header)] += 1
        if seen[tuple(header)] <= _OF_A_LAYOUT:
            headers[part] = header
    return headers


def recognise_tables(parts: list[Part], setting: str) -> Recognised | None:
    headers = example_headers(parts, setting)
    fit, name = max((_fit(name, headers, setting), name) for name in BUILT_IN)
    if not fit:
        return None
    profile = load_profile(BUILT_IN[name])
    return Recognised(
        "tables",
        profile.kind,
        profile.title,
        name,
        COUNTRIES.get(name) == "TWN",
        profile.one_person,
        country=Told(COUNTRIES[name]) if name in COUNTRIES else None,
        kind_doubt="payers use this layout too" if name in ("omop", "pcornet", "plain") else None,
    )
