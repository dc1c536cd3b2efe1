"""A sensitivity analysis: the study with other values for some keys of study.yaml."""

from collections.abc import Callable, Iterator, Mapping
from copy import deepcopy
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, Field, ValidationError

from rwd2cdisc.errors import suggestion
from rwd2cdisc.study.values import shaped
from rwd2cdisc.typed_yaml import Mistake, mistakes_in, refuse

StudyT = TypeVar("StudyT")
Name = Annotated[str, AfterValidator(shaped(r"[A-Za-z0-9][\w-]{0,39}", "Use up to 40 letters, digits, - and _."))]
Changes = Annotated[dict[str, Any], Field(min_length=1)]
_DECIDING = (
    *("sources", "mappings", "corrections", "terminologies", "decisions", "linkage", "notes"),
    *("concept_sets", "lines", "cohort", "outcomes", "covariates", "analysis"),
)


def _index_of(name: str, entries: list[Any]) -> int:
    """An entry goes by its code, or else by its name or its concept set."""
    names = [
        str(next(filter(None, map(each.get, ("code", "name", "concept_set"))), "") if isinstance(each, dict) else each)
        for each in entries
    ]
    if name not in names:
        remedy = suggestion(name, filter(None, names)) if any(names) else "Give the whole list."
        raise ValueError(f'the list has no entry "{name}". {remedy}')
    return names.index(name)


def _change(study: dict[str, Any], key: str, value: Any) -> None:
    """None removes the key."""
    *path, last = parts = key.split(".")
    if parts[0] not in _DECIDING:
        raise ValueError(f'"{parts[0]}" is no key that can change an estimate. {suggestion(parts[0], _DECIDING)}')
    block: Any = study
    for part in path:
        block = block[_index_of(part, block)] if isinstance(block, list) else block.setdefault(part, {})
        if not isinstance(block, dict | list):
            raise ValueError(f'"{part}" is a single value in this study, and has no keys. Give its whole value.')
    place: Any = _index_of(last, block) if isinstance(block, list) else last
    if value is not None:
        block[place] = deepcopy(value)
    elif isinstance(block, list) or place in block:
        del block[place]
    else:
        raise ValueError(f'null removes a key, and the study states no "{last}" there. Correct the key.')


def _placed(error: ValidationError, changes: Changes) -> Iterator[Mistake]:
    """Each at the changed key that it is about, or else at the whole analysis."""
    for mistake in (each for details in error.errors() for each in mistakes_in(details)):
        where = ".".join(map(str, mistake.place))
        if keys := [key for key in changes if f"{key}.".startswith(f"{where}.") and key.count(".") <= where.count(".")]:
            yield Mistake((keys[0],), mistake.message)
        else:
            yield Mistake((), f"with these values, {where or 'the study'} is wrong: {mistake.message}")


def varied_studies(
    written: dict[str, Any], analyses: Mapping[str, Changes], validate: Callable[[dict[str, Any]], StudyT]
) -> dict[str, StudyT]:
    """By name. `written` is study.yaml as plain data."""
    studies, mistakes = dict[str, StudyT](), list[Mistake]()
    for name, changes in analyses.items():
        study, found = deepcopy({key: value for key, value in written.items() if key != "sensitivity"}), []
        for key, value in changes.items():
            try:
                _change(study, key, value)
            except ValueError as error:
                found.append(Mistake((key,), str(error)))
        try:
            studies |= {} if found else {name: validate(study)}
        except ValidationError as error:
            found += _placed(error, changes)
        mistakes += (each._replace(place=("sensitivity", name, *each.place)) for each in found)
    refuse(mistakes)
    return studies
