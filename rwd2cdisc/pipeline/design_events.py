"""Every event of a design as a row of one table, whatever it serves."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, insert
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.pipeline.concept_sets import charlson_set
from rwd2cdisc.study.design import Cohort, Prior
from rwd2cdisc.study.events import Event, Window, split_amount
from rwd2cdisc.study.model import Study


class _Use(NamedTuple):
    use: str
    number: int
    code: str
    event: Event
    entity: str | None = None
    window: Window | None = None
    days: int | None = None


def _uses(study: Study, cohort: Cohort, priors: dict[int, Prior]) -> Iterator[_Use]:
    for n, arm in enumerate(cohort.arms, 1):
        yield from (_Use("arm", n, arm.code, it, "observation" if it.test else arm.entity) for it in arm.events)
        if second := arm.together_with:
            yield from (_Use("companion", n, arm.code, it, "medication", second.window) for it in second.events)
    for step, prior in priors.items():
        yield from (_Use("criterion", step, prior.key, it, None, prior.window, prior.days) for it in prior.events)
    for n, outcome in enumerate(study.outcomes, 1):
        yield from (_Use("outcome", n, outcome.code, it, None, outcome.window) for it in outcome.events)
    for n, covariate in enumerate(study.covariates, 1):
        yield from (_Use("covariate", n, covariate.code, it, None, covariate.window) for it in covariate.events)
        for condition in (row["condition"] for row in read_seed("charlson") if covariate.score):
            event = Event(concept_set=charlson_set(condition))
            yield _Use("covariate", n, f"{covariate.code}.{condition}", event, None, covariate.window)


def _classes(db: Connection) -> dict[str, str]:
    """The class of encounter that each word means, by the built-in mappings and the sponsor's."""
    rows = [row for row in read_seed("value_mappings") if row["list"] == "HOCAT"]
    own = db.execute("select distinct target_value from settings.mappings where variable = 'HOCAT'").fetchall()
    words = {word.lower(): row["target_value"] for row in rows for word in row["source_values"].split("|")}
    return words | {term.lower(): term for term in (*words.values(), *(term for (term,) in own if term))}


def store_events(db: Connection, study: Study, cohort: Cohort, priors: dict[int, Prior], place: Path) -> None:
    """`priors` are by their step."""
    classes, events, amounts = _classes(db), [], []
    for key, (use, number, code, event, entity, window, days) in enumerate(_uses(study, cohort, priors), 1):
        settings = [each.lower().replace("_", " ") for each in event.setting]
        if unknown := [each for each in settings if each not in classes]:
            hint = suggestion(unknown[0], sorted({each.lower() for each in classes.values()}))
            raise InputError(f'{place}: the setting "{unknown[0]}" of {code} is no class of encounter. {hint}')
        events.append(
            event.model_dump(include={"concept_set", "test", "specimen", "count", "days_apart"})
            | {"event": key, "use": use, "number": number, "code": code, "entity": entity, "days": days}
            | {"settings": [classes[each] for each in settings], "positions": [it.upper() for it in event.position]}
            | {"has_window": window is not None, "from_day": window and window[0], "to_day": window and window[1]}
        )
        stated = (("below", event.below), ("above", event.above), *(("dose", each) for each in event.dose))
        for role, (amount, unit) in ((role, split_amount(text)) for role, text in stated if text):
            amounts.append({"event": key, "role": role, "amount": amount, "unit": unit})
    insert(db, "settings.events", events)
    insert(db, "settings.event_amounts", amounts)
