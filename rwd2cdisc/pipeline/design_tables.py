"""A study's design as tables for the models."""

from collections.abc import Iterator
from pathlib import Path

from rwd2cdisc.database import Connection, insert
from rwd2cdisc.datasets.metadata import datasets_in
from rwd2cdisc.errors import InputError
from rwd2cdisc.guide.definitions import Phrases
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.cohort_file import read_cohort_sheets
from rwd2cdisc.pipeline.concept_sets import store_concept_sets
from rwd2cdisc.pipeline.design_events import store_events
from rwd2cdisc.study.design import Cohort, Eras, Prior
from rwd2cdisc.study.model import Study
from rwd2cdisc.text import VALUE_LIMIT, fold

_ENGLISH = Phrases("en")
_OF_THE_COHORT = {
    "start_date",
    "end_date",
    "allowed_gap_days",
    "washout_days",
    "sex",
    "min_age",
    "max_age",
    "death_grace_days",
}


def _cut(text: str, limit: int = VALUE_LIMIT) -> str:
    """The guide has the whole."""
    return text if len(text := fold(text)) <= limit else text[: limit - 3] + "..."


def _criteria(cohort: Cohort) -> Iterator[tuple[str, str, Prior | None]]:
    """The kind and the category of each, in the order in which they are applied."""
    for kind, category, applies in (
        ("COHORT_NO_INDEX", "INCLUSION", True),
        ("COHORT_INDEX_UNDATED", "INCLUSION", True),
        ("COHORT_BEFORE_START", "INCLUSION", cohort.start_date),
        ("COHORT_WASHOUT", "INCLUSION", cohort.washout_days is not None),
        ("COHORT_TWO_ARMS", "EXCLUSION", len(cohort.arms) > 1),
        ("COHORT_DIED_BEFORE", "EXCLUSION", True),
        ("COHORT_LOOKBACK", "INCLUSION", cohort.covered_days is not None),
        ("COHORT_SEX", "INCLUSION", cohort.sex),
        ("COHORT_AGE", "INCLUSION", cohort.min_age is not None),
        ("COHORT_MAX_AGE", "INCLUSION", cohort.max_age is not None),
    ):
        if applies and cohort.arms_under(kind):
            yield kind, category, None
    for kind, category, priors in (
        ("COHORT_HAS_PRIOR", "EXCLUSION", cohort.exclude_prior),
        ("COHORT_LACKS_PRIOR", "INCLUSION", cohort.require_prior),
    ):
        for prior in priors:
            if prior.if_missing == "exclude":
                yield "COHORT_NO_RESULT", "INCLUSION", prior
            yield kind, category, prior


def _store_entry(db: Connection, study: Study, cohort: Cohort, place: Path) -> None:
    stated: dict[str, object] = {"lookback_days": cohort.covered_days, "coverage": sorted(set(cohort.coverage))}
    stated |= {"first_eligible": cohort.entry == "first_eligible"}
    follow_up = (study.eras or Eras()).model_dump() | {
        "has_eras": bool(study.eras),
        "emergent_days": cohort.emergent_days,
    }
    insert(db, "settings.cohort", [cohort.model_dump(include=_OF_THE_COHORT) | stated])
    insert(db, "settings.follow_up", [follow_up])
    steps = dict(enumerate(_criteria(cohort), 1))
    for step, (kind, category, prior) in steps.items():
        row = {"step": step, "kind": kind, "rule": f"{kind}_{prior.key}" if prior else kind, "category": category}
        text, arms = _cut(_ENGLISH.criterion(cohort, kind, prior)), cohort.arms_under(kind, prior)
        tested = {"of_step": step + (kind == "COHORT_NO_RESULT")} | (
            {"concept_set": prior.key, "needed": prior.needed, "if_missing": prior.if_missing} if prior else {}
        )
        numbers = [cohort.arms.index(arm) + 1 for arm in arms] if arms != cohort.arms else None
        insert(db, "settings.criteria", [row | tested | {"criterion": text, "arm_numbers": numbers}])
    for number, arm in enumerate(cohort.arms, 1):
        row = {"number": number, "armcd": arm.code, "arm": fold(arm.name), "entity": arm.entity}
        event = {"at_discharge": arm.index_at == "discharge", "index_event": _cut(_ENGLISH.arm(arm), 170) or None}
        line = {"line": arm.line.number, "regimen": arm.line.regimen_name} if arm.line else {}
        insert(db, "settings.arms", [row | event | line])
        if trial := arm.trial:
            pooled = ({"number": number, "source": trial.source, "trial_armcd": code} for code in trial.arms)
            insert(db, "settings.trial_arms", pooled)
    priors = {step: prior for step, (kind, _, prior) in steps.items() if prior and kind != "COHORT_NO_RESULT"}
    store_events(db, study, cohort, priors, place)
    if lines := study.lines:
        insert(db, "settings.line_rules", [lines.model_dump(include={"regimen_days", "gap_days"})])
        insert(db, "settings.line_drugs", ({"concept_set": it, "family": lines.family_of(it)} for it in lines.drugs))
    if cohort.file:
        listed, unread = read_cohort_sheets(cohort.file, cohort, study)
        insert(db, "settings.unread_sheets", ({"name": name} for name in unread))
        if not listed:
            raise InputError(f"{cohort.file} lists nobody. Give each person of the cohort a row.")
        insert(db, "settings.listed_people", listed)


def _store_analysis(db: Connection, study: Study, place: Path) -> None:
    for number, outcome in enumerate(study.outcomes, 1):
        first, last = outcome.window or (None, None)
        ends = {"from_day": first or 0, "to_day": last, "endings": outcome.endings, "censor_at": outcome.censoring}
        counts = outcome.review.counts if outcome.review else None
        row = outcome.model_dump(include={"code", "name", "adverse_event_term"})
        insert(
            db,
            "settings.outcomes",
            [row | ends | {"number": number, "counts": counts, "is_assessed": bool(outcome.assessed_by)}],
        )
    taken = ("SEQ", "SUBJECTS", *(["DATASRC"] if study.has_trial else []))
    for number, each in enumerate(study.covariates, 1):
        if datasets_in("adam")["ADSL"].has(each.code) or each.code in taken:
            raise InputError(f"{place}: ADSL has a variable {each.code} already. Give the covariate another code.")
        row = {"number": number, "code": each.code, "name": fold(each.name), "kind": each.kind}
        insert(db, "settings.covariates", [row | {"method": fold(_ENGLISH.covariate(each))}])


def store_design(
    db: Connection, study: Study, place: Path = Path("study.yaml"), out: OutFolder | None = None
) -> set[Path]:
    """Gives the files that its concept sets were read from."""
    files = store_concept_sets(db, study, place, out)
    for entity, sought in (("condition", study.notes.conditions), ("medication", study.notes.medications)):
        insert(db, "settings.note_sets", ({"concept_set": name, "entity": entity} for name in set(sought)))
    stated = study.study.trial_summary.items()
    insert(
        db, "settings.trial_summary", ({"parameter": key, "value": each} for key, values in stated for each in values)
    )
    if study.cohort:
        _store_entry(db, study, study.cohort, place)
        _store_analysis(db, study, place)
    return files
