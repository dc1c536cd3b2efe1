"""How much of each source became standard rows, and the steps that would raise that most."""

from rwd2cdisc.database import Connection, Row, fetch, named_queries
from rwd2cdisc.study.model import Study

_MOST_STEPS = 4
_DOWNLOADS = {
    "fda_ndc": "Download the FDA's NDC Directory, which is free",
    "rxnorm": "Download RxNorm from the National Library of Medicine",
    "nhi_drugs": "Download the NHIA's drug list, which is free",
    "athena": "Download the vocabularies from OHDSI's Athena",
    "loinc_lb": "Download CDISC's LOINC to LB mapping",
    "icd_gems": "Download the General Equivalence Mappings from CMS, which are free",
}


def source_shares(db: Connection) -> list[Row]:
    return fetch(db, named_queries(__file__, "advice")["shares"])


def doubts(db: Connection) -> list[Row]:
    """By source and rule, without the examples, which quote the data."""
    return fetch(db, named_queries(__file__, "advice")["doubts"])


def guess_counts(db: Connection) -> dict[str, int]:
    """By file, the lines that are still marked as guesses."""
    return dict(db.execute("select path, count(*) from settings.guesses group by path order by path").fetchall())


def next_steps(db: Connection, study: Study) -> list[Row]:
    """Each with the records that it may help. None quotes a value of the data."""
    queries = named_queries(__file__, "advice")
    steps = [
        {"step": f"{_DOWNLOADS[key]}, and name it as terminologies.{key}", "records": records}
        for key, records in db.execute(queries["downloads"]).fetchall()
        if not getattr(study.terminologies, key)
    ]
    for values, records in db.execute(queries["mappings"]).fetchall():
        which = f"first {values} values" if values > 1 else "value"
        steps.append({"step": f"Map the {which} that `rwd2cdisc mappings` lists", "records": records})
    steps = sorted(steps, key=lambda each: -each["records"])[:_MOST_STEPS]
    checks = [
        {"step": f"Check the {f'{count} guesses' if count > 1 else 'guess'} in {path}, which `rwd2cdisc check` shows"}
        for path, count in guess_counts(db).items()
    ]
    return [each | {"records": None} for each in checks] + steps
