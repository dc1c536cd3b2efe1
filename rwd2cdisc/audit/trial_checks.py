"""Stops a run whose settings do not fit its trials, or that would change a locked value."""

from rwd2cdisc.database import Connection, fetch, named_queries, quote
from rwd2cdisc.datasets.catalog import tabulated_datasets
from rwd2cdisc.datasets.trial_tables import locked_tables
from rwd2cdisc.errors import ConformanceError, InputError, suggestion
from rwd2cdisc.study.load import StudyFile

_QUERIES = named_queries(__file__, "trial_checks")


def _check_values(db: Connection) -> None:
    """Each value that the reader kept of a subject's row is in the dataset that will be written."""
    datasets, faults = tabulated_datasets(db), []
    for table in locked_tables(db):
        differing = (f"count(*) filter (ours.{it} is distinct from theirs.{it})" for it in map(quote, table.columns))
        sql = _QUERIES["changed"].format(
            counts=", ".join(differing), theirs=table.relation, ours=datasets[table.dataset].relation
        )
        counts = zip(table.columns, db.execute(sql).fetchall()[0], strict=True)
        faults += [f"{count:,} of {table.dataset}.{name.upper()} in {table.source}" for name, count in counts if count]
    if faults:
        raise ConformanceError("\n".join(["Values of a trial would be changed, so nothing was published:", *faults]))


def check_trials(db: Connection, study: StudyFile) -> None:
    if not study.settings.has_trial:
        return
    faults = [
        f'{study.path}: no subject of {row["source"]} has the ARMCD "{row["trial_armcd"]}". '
        + suggestion(row["trial_armcd"], row["known"] or [])
        for row in fetch(db, _QUERIES["unknown_arms"])
    ]
    faults += [
        f"{row['place']}: the record {row['record_id']} is a trial's, whose rows are locked. "
        "Remove the line, and have the trial's own datasets corrected."
        for row in fetch(db, _QUERIES["corrected"])
    ]
    faults += [
        f"{row['place']}: {row['person_id']} is a subject of the trial {row['source']}, who cannot also have "
        "real-world records or another arm. Remove the row, and leave that person out of the other sources."
        for row in fetch(db, _QUERIES["linked"])
    ]
    faults += [
        f"{study.path}: {row['usubjid']} is a subject in {row['sources']}. Keep each subject in one source."
        for row in fetch(db, _QUERIES["in_two_sources"])
    ]
    if faults:
        raise InputError("\n".join(faults))
    _check_values(db)
