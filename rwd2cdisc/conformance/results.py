"""The outcome of each check, kept in the warehouse, and the findings that follow from them."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from functools import cache

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, Row, fetch, insert, read_sql
from rwd2cdisc.errors import ConformanceError
from rwd2cdisc.study.review import Conformance

FINDINGS = (
    "from audit.findings "
    "order by list_position(['error', 'warning', 'note'], severity), rule, dataset, variable, message"
)
FAMILIES = {
    "rejection_criteria": ("REJECT_NO_START_DATE", "REJECT_NO_DM", "REJECT_NO_ADSL"),
    "xpt_limits": ("VALUE_NOT_ASCII", "VALUE_TOO_LONG"),
    "variables": ("REQUIRED_EMPTY", "EXPECTED_EMPTY", "STUDY_PLACEHOLDER"),
    "terminology": ("OUTSIDE_CODELIST", "CODELIST_EXTENDED", "TEST_NAMES_DIFFER"),
    "dates": ("DATE_NOT_ISO", "STUDY_DAY_WRONG"),
    "keys_and_references": ("KEY_REPEATED", "REFERENCE_BROKEN"),
    "adam_against_sdtm": ("ADAM_DIFFERS",),
    "data_quality": (
        "VALUE_MISSING",
        "ARM_EMPTY",
        "EVENT_BEFORE_BIRTH",
        "EVENT_AFTER_DEATH",
        "RESULT_IMPLAUSIBLE",
        "QUALITY_THRESHOLD",
    ),
    "define_against_data": ("DEFINE_DIFFERS",),
}


@dataclass(frozen=True)
class Outcome:
    rule: str
    dataset: str | None
    variable: str | None
    records: int
    """0 where the check passed."""
    detail: str


@cache
def published_ids(is_analysis: bool) -> dict[str, str]:
    """For each check of FAMILIES, the FDA's rules for SDTM or the published checks of ADaM that it covers."""
    rows = read_seed("adam_rules" if is_analysis else "fda_rules")
    covered = {it: [row["id"] for row in rows if row["check"] == it] for rules in FAMILIES.values() for it in rules}
    return {rule: ", ".join(ids) for rule, ids in covered.items() if ids}


def start_outcomes(db: Connection) -> None:
    db.execute(
        "create or replace table audit.checks "
        "(rule varchar, dataset varchar, variable varchar, records bigint, detail varchar);"
        "create or replace table audit.validator "
        "(rule varchar, dataset varchar, records bigint, rows bigint, commonest varchar, message varchar, "
        "variable varchar)"
    )


def record(db: Connection, outcomes: Iterable[Outcome], settings: Conformance) -> None:
    """Adds the outcomes, and makes `audit.findings` anew: the models' findings and the checks', with explanations."""
    insert(db, "audit.checks", map(asdict, outcomes))
    db.execute(
        "create or replace temporary table explanations (rule varchar, dataset varchar, variable varchar, text varchar)"
    )
    insert(db, "explanations", (each.model_dump() for each in settings.explanations))
    db.execute("create or replace temporary table published_ids (rule varchar, is_analysis boolean, ids varchar)")
    insert(
        db,
        "published_ids",
        (
            {"rule": rule, "is_analysis": is_analysis, "ids": ids}
            for is_analysis in (False, True)
            for rule, ids in published_ids(is_analysis).items()
        ),
    )
    db.execute(read_sql(__file__, "findings"), {"errors": list(settings.errors)})


def findings(db: Connection) -> list[Row]:
    return fetch(db, FINDINGS)


def is_blocking(finding: Row) -> bool:
    return bool(finding["severity"] == "error" and not finding["explanation"])


def refuse_errors(db: Connection) -> None:
    faults = [
        f"  {each['rule']} in {each['dataset'] or 'the study'}, {each['records']:,} times: {each['message']}"
        for each in findings(db)
        if is_blocking(each)
    ]
    if faults:
        remedy = (
            "Correct the data or the mappings. Most can also be explained under conformance.explanations in "
            "study.yaml: `rwd2cdisc manual findings` says what to do about each."
        )
        raise ConformanceError(
            "\n".join(["The datasets break these rules, so nothing was published:", *faults, remedy])
        )
