"""The checks that a run must pass before anything is exported."""

from rwd2cdisc.database import Connection, fetch, read_sql, scalar
from rwd2cdisc.datasets.catalog import study_datasets
from rwd2cdisc.errors import ConformanceError, InputError
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.spreadsheet_text import write_csv
from rwd2cdisc.study.load import StudyFile

_SHOWN = 5


def check_books(db: Connection) -> int:
    """Every record has one fate and every row its records. Gives the number of records."""
    rows = " union all by name ".join(
        f"select '{each.name}' as dataset, usubjid, seq{'' if each.is_derived else ', record_id, part'} "
        f"from {each.relation}"
        for each in study_datasets(db).values()
        if each.has_subjects and not each.has("QNAM")
    )
    db.execute(f"create or replace temporary view submitted_rows as {rows}")
    if faults := [f"{row['count']:,} {row['fault']}" for row in fetch(db, read_sql(__file__, "books"))]:
        raise ConformanceError("\n".join(["The books do not balance, so nothing was published:", *faults]))
    return int(scalar(db, "select count(*) from audit.audit_records"))


def check_sources(db: Connection, study: StudyFile, out: OutFolder) -> None:
    """Each source has people, and no more than its share of quarantined records."""
    for name, source in study.settings.sources.items():
        records = scalar(db, "select count(*) from audit.audit_records where source = ?", [name])
        quarantined = fetch(
            db,
            "select file, locator, rule, rationale from audit.audit_records inner join staging.stg_rules using (rule) "
            "where source = ? and audit_records.fate = 'quarantined' order by position",
            [name],
        )
        places = [f"  {row['file']}, {row['locator']}: {row['rationale']}" for row in quarantined[:_SHOWN]]
        people = "select count(*) from intermediate.int_person_records where source = ? and verdict is null"
        if not scalar(db, people, [name]):
            raise InputError(
                "\n".join([f"{source.place} holds no people: {source.person_records} in it can be read.", *places])
                + f"\nAdd the file that lists them, or correct sources.{name}.path."
            )
        if len(quarantined) / records > source.max_quarantined:
            listing = out.logs / f"quarantined-{name}.csv"
            write_csv(listing, list(quarantined[0]), (list(row.values()) for row in quarantined))
            share = f"{len(quarantined):,} of {records:,} records ({len(quarantined) / records:.1%})"
            raise InputError(
                "\n".join(
                    [
                        f"{source.place}: {share} are quarantined, past the limit of {source.max_quarantined:.1%}.",
                        *places,
                    ]
                )
                + f"\nAll are listed in {listing}. Repair them, or raise sources.{name}.max_quarantined."
            )


def _check_listed_people(db: Connection, study: StudyFile) -> None:
    absent = fetch(db, "from settings.listed_people anti join intermediate.int_people using (source, person_id)")
    if absent and (cohort := study.settings.cohort):
        places = sorted(absent, key=lambda row: (len(row["place"]), row["place"]))[:_SHOWN]
        lines = [f"{cohort.file}: {len(absent):,} of its people are not in their source. Correct or remove their rows."]
        raise InputError(
            "\n".join(lines + [f'  {row["place"]}: {row["source"]} has no "{row["person_id"]}"' for row in places])
        )


def check_cohort(db: Connection, study: StudyFile) -> None:
    _check_listed_people(db, study)
    steps = fetch(db, "from audit.audit_attrition order by step")
    if steps and not steps[-1]["remaining"]:
        empty = fetch(
            db, "select concept_set from audit.audit_concept_sets group by all having sum(records) = 0 order by 1"
        )
        lines = [f"{study.path}: nobody is left in the cohort. Correct its criteria or its concept sets."]
        lines += [f"  {step['remaining']:>9,} left  {step['criterion']}" for step in steps]
        doubts = fetch(db, "from audit.audit_design_doubts order by source, detail")
        lines += [f"  {row['source']}: {row['detail']}." for row in doubts]
        raise InputError("\n".join(lines + [f"  No record matches {row['concept_set']}." for row in empty]))
