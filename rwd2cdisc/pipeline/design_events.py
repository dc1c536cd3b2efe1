"""Every event of a design as a row of one table, whatever it serves."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, insert
from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.pipeline.concept_sets import charlson_set
from rwd2cdisc.study.design import Cohort, Prior
from rwd2cdisc.study.events import Definition, Event, Window, split_amount
from rwd2cdisc.study.model import Study


class _Use(NamedTuple):
    use: str
    number: int
    code: str
    event: Event
    entity: str | None = None
    window: Window | None = None
    days: int | None = None
    needed: int = 1


def _of_entry(study: Study, cohort: Cohort, priors: dict[int, Prior]) -> Iterator[_Use]:
    for n, arm in enumerate(cohort.arms, 1):
        given = arm.exposure or arm.diagnosis or arm.procedure
        for it in arm.events:
            entity = "observation" if it.test else "encounter" if it.is_encounter else arm.entity
            yield _Use("arm", n, arm.code, it, entity, needed=given.needed if isinstance(given, Definition) else 1)
        if second := arm.together_with:
            yield from (_Use("companion", n, arm.code, it, "medication", second.window) for it in second.events)
    for step, prior in priors.items():
        yield from (_Use("criterion", step, prior.key, it, None, prior.window, prior.days) for it in prior.events)
    if after := study.lines and study.lines.after:
        yield from (_Use("line start", 0, "lines.after", it, needed=after.needed) for it in after.events)


def _of_analysis(study: Study) -> Iterator[_Use]:
    for n, outcome in enumerate(study.outcomes, 1):
        yield from (
            _Use("outcome", n, outcome.code, it, None, outcome.window, None, outcome.needed) for it in outcome.events
        )
        yield from (_Use("censor", n, f"{outcome.code}.CENSOR", it) for it in outcome.censoring_events)
        assessments = outcome.assessed_by.events if outcome.assessed_by else ()
        yield from (_Use("assessment", n, f"{outcome.code}.ASSESS", it) for it in assessments)
    for n, each in enumerate(study.covariates, 1):
        yield from (_Use("covariate", n, each.code, it, None, each.window, None, each.needed) for it in each.events)
        for condition in (*(row["condition"] for row in read_seed("charlson")), "UNCODED") if each.score else ():
            event = Event(concept_set=charlson_set(condition))
            yield _Use("covariate", n, f"{each.code}.{condition}", event, None, each.window)


def _terms(event: Event) -> list[str]:
    """A response in words, such as Progressive disease, also stands for its CDISC term."""
    wanted = {each.upper() for each in event.terms}
    rows = (row for row in read_seed("value_mappings") if row["list"] == "ONCRSR" and wanted)
    return sorted(
        wanted | {row["target_value"] for row in rows if wanted & set(row["source_values"].upper().split("|"))}
    )


def _classes(db: Connection) -> dict[str, str]:
    """The class of encounter that each word means, by the built-in mappings and the sponsor's."""
    rows = [row for row in read_seed("value_mappings") if row["list"] == "HOCAT"]
    own = db.execute("select distinct target_value from settings.mappings where variable = 'HOCAT'").fetchall()
    words = {word.lower(): row["target_value"] for row in rows for word in row["source_values"].split("|")}
    return words | {term.lower(): term for term in (*words.values(), *(term for (term,) in own if term))}


def store_events(db: Connection, study: Study, cohort: Cohort, priors: dict[int, Prior], place: Path) -> None:
    """`priors` are by their step."""
    classes, events, amounts = _classes(db), [], []
    uses = chain(_of_entry(study, cohort, priors), _of_analysis(study))
    for key, (use, number, code, event, entity, window, days, needed) in enumerate(uses, 1):
        second = cohort.arms[number - 1].together_with if use == "companion" else None
        settings = [each.lower().replace("_", " ") for each in event.setting]
        if unknown := [each for each in settings if each not in classes]:
            hint = suggestion(unknown[0], sorted({each.lower() for each in classes.values()}))
            raise InputError(f'{place}: the setting "{unknown[0]}" of {code} is no class of encounter. {hint}')
        events.append(
            event.model_dump(include={"concept_set", "test", "specimen", "count", "days_apart", "min_age", "max_age"})
            | {
                "terms": _terms(event),
                "needed": needed,
                "from_discharge": bool(second and second.counted_from == "discharge"),
            }
            | {"event": key, "use": use, "number": number, "code": code, "entity": entity, "days": days}
            | {"settings": [classes[each] for each in settings], "positions": [it.upper() for it in event.position]}
            | {"has_window": window is not None, "from_day": window and window[0], "to_day": window and window[1]}
        )
        stated = (("below", event.below), ("above", event.above), *(("dose", each) for each in event.dose))
        for role, (amount, unit) in ((role, split_amount(text)) for role, text in stated if text):
            amounts.append({"event": key, "role": role, "amount": amount, "unit": unit})
    insert(db, "settings.events", events)
    insert(db, "settings.event_amounts", amounts)
