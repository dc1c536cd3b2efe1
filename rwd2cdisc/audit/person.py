"""A person of a source: whether they are a subject, why not, and what became of each of their records."""

from collections import defaultdict

from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.audit.run_files import Entry, RunFiles
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.audit.value_fields import FieldFinder
from rwd2cdisc.errors import InputError, suggestion

_TELLING = "code text start_date end_date recorded_date value birth_date death_date age sex birth_sex"
_REASONS = ("failed", "near miss", "index event")
MOST_REASONS = 50


def lists_people(run: RunFiles) -> bool:
    return run.has("people.parquet")


def _reasons(trail: Trail, number: int) -> list[Entry]:
    """The records that decided on someone whom the cohort left out."""
    evidence = [each for each in trail.read("evidence", "person_number = ?", [number]) if each["use"] in _REASONS]
    evidence = sorted(evidence, key=lambda each: _REASONS.index(each["use"]))[:MOST_REASONS]
    records, finder = trail.records(sorted({each["record_id"] for each in evidence})), FieldFinder(Derivations(trail))
    return [finder.evidence(records[it["record_id"]], it["use"], it["entity"], _TELLING, ()) for it in evidence]


def _records(trail: Trail, ids: list[tuple[str, str]], usubjid: str | None) -> list[Entry]:
    named = " union ".join(
        f"select record_id from {trail.relation('record_people')} where source = ? and person_id = ?" for _ in ids
    )
    records = trail.query(
        f"from {trail.relation('records')} where record_id in ({named}) "
        "order by source, file, length(locator), locator",
        [each for pair in ids for each in pair],
    )
    rows = defaultdict(list)
    for link in trail.read("lineage", "usubjid = ? and role != 'supporting' and dataset not like 'AD%'", [usubjid]):
        rows[link["record_id"]].append({key: link[key] for key in ("dataset", "usubjid", "seq")})
    return [each | {"rows": rows[each["record_id"]]} for each in records]


def person(trail: Trail, source: str, person_id: str) -> Entry:
    if not lists_people(trail):
        raise InputError(f"Run {trail.number} is of an earlier release, which listed no people. Run the study again.")
    if source not in trail.manifest["sources"]:
        raise InputError(f'This run has no source "{source}". {suggestion(source, trail.manifest["sources"])}')
    # An id that only other records name is nobody, and those records are quarantined.
    unknown: Entry = {"usubjid": None, "rule": "PERSON_UNKNOWN", "person_number": None}
    own = next(iter(trail.read("people", "source = ? and person_id = ?", [source, person_id])), unknown)
    same = [(it["source"], it["person_id"]) for it in trail.read("people", "person_number = ?", [own["person_number"]])]
    if not (records := _records(trail, same or [(source, person_id)], own["usubjid"])):
        listing = trail.audit / "people.parquet"
        raise InputError(f'No record of {source} names the person "{person_id}". The ids are in {listing}.')
    criteria = {each["rule"]: each for each in trail.listed("attrition")}
    failed = criteria.get(own["rule"], {})
    return {
        "source": source,
        "person_id": person_id,
        "usubjid": own["usubjid"],
        "linked": [{"source": it[0], "person_id": it[1]} for it in same if it != (source, person_id)],
        **trail.stated(own["rule"]),
        "category": failed.get("category"),
        "criterion": failed.get("criterion"),
        "reasons": _reasons(trail, own["person_number"]) if failed else [],
        "records": records,
    }


def people_named_by(run: RunFiles, record_id: str) -> list[Entry]:
    sql = f"select distinct * from {run.relation('record_people')} where record_id = ? order by all"
    return run.query(sql, [record_id]) if lists_people(run) else []


def find_people(trail: Trail, sought: str, limit: int) -> list[Entry]:
    """Those whose id, or whose own record, holds a text. An id that is the very text comes first."""
    if not lists_people(trail):
        return []
    defining = (each for each in Derivations(trail).places if (each.entity, each.field) == ("persons", "person_id"))
    return trail.query(
        f"""
        with named as (
            select source, person_id from {trail.relation("record_people")}
            where person_id = $sought or record_id in (
                select record_id from {trail.relation("source_records")}
                where list_contains($kinds::varchar[], kind) and contains(lower(body), lower($sought))
            )
            union
            select source, person_id from {trail.relation("people")} where contains(lower(person_id), lower($sought))
        )
        select source, person_id, usubjid, if(person_number is null, 'PERSON_UNKNOWN', rule) as rule
        from named left join {trail.relation("people")} using (source, person_id)
        order by person_id != $sought, source, person_id
        limit {limit:d}
        """,
        {"sought": sought, "kinds": sorted({each.kind for each in defining})},
    )
