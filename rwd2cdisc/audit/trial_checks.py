"""Stops a run whose study.yaml, crosswalks or corrections do not fit its trials."""

from rwd2cdisc.database import Connection, fetch, named_queries
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.study.load import StudyFile

_QUERIES = named_queries(__file__, "trial_checks")


def check_trials(db: Connection, study: StudyFile) -> None:
    if not (study.settings.cohort and study.settings.cohort.has_trial):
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
