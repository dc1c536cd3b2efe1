"""The pages of the manual that are made from the source, so that they cannot drift from it."""

import csv
import re
from argparse import Action, ArgumentParser
from collections.abc import Iterable, Iterator
from pathlib import Path
from types import NoneType
from typing import Any, Literal, get_args, get_origin

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from pydantic import BaseModel
from pydantic.fields import FieldInfo

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.conformance.validator import checks
from rwd2cdisc.study.field_meanings import is_shared, meaning_of
from rwd2cdisc.study.fields import FIELDS
from rwd2cdisc.study.model import Study
from rwd2cdisc.study.profile import Profile
from rwd2cdisc.study.schemas import description_of

_HERE = Path(__file__).parent


def remedies() -> dict[str, str]:
    """What to do about each rule's findings."""
    with (_HERE / "remedies.csv").open(encoding="utf-8", newline="") as lines:
        return {row["rule"]: row["remedy"] for row in csv.DictReader(lines)}


def _within(annotation: Any) -> Iterator[Any]:
    yield annotation
    if get_origin(annotation) is not Literal:
        yield from (found for each in get_args(annotation) if each is not NoneType for found in _within(each))


def _key(model: type[BaseModel], name: str, field: FieldInfo) -> dict[str, Any]:
    parts = list(_within(field.annotation))
    default = field.default if isinstance(field.default, str | int | float) and field.default != "" else None
    return {
        "name": field.alias or name,
        "meaning": description_of(model, name),
        "choices": [choice for each in parts if get_origin(each) is Literal for choice in get_args(each)],
        "default": "required"
        if field.is_required()
        else ""
        if default is None
        else f"`{str(default).lower() if isinstance(default, bool) else default}`",
        "blocks": [each for each in parts if isinstance(each, type) and issubclass(each, BaseModel)],
    }


def _blocks(root: type[BaseModel], title: str) -> Iterator[dict[str, Any]]:
    """Each block of keys once, under the first place that has it. Keys of a block that came before are left out."""
    places, queue = {root: title}, [root]
    for model in queue:
        keys = [_key(model, name, field) for name, field in model.model_fields.items()]
        for key in keys:
            for block in (each for each in key["blocks"] if each not in places):
                places[block] = key["name"] if model is root else f"{places[model]}.{key['name']}"
                queue.append(block)
        alike = next((each for each in queue[: queue.index(model)] if _shares_keys(model, each)), None)
        known = {field.alias or name for name, field in alike.model_fields.items()} if alike else set()
        shared = sorted(known & {key["name"] for key in keys if _is_inherited(model, key["name"])})
        own = [key for key in keys if key["name"] not in shared]
        yield {"place": places[model], "keys": own, "shared": shared, "alike": alike and places[alike]}


def _is_inherited(model: type[BaseModel], name: str) -> bool:
    return any(name in getattr(base, "model_fields", ()) for base in model.__bases__)


def _shares_keys(model: type[BaseModel], other: type[BaseModel]) -> bool:
    bases = {each for each in model.__mro__[1:] if getattr(each, "model_fields", None) and each is not BaseModel}
    return bool(bases & set(other.__mro__))


def _argument(action: Action) -> dict[str, str]:
    written = " ".join(
        filter(None, (*action.option_strings, str(action.metavar or action.dest.upper()) * (action.nargs != 0)))
    )
    return {"written": written, "help": (action.help or "") % {"default": action.default}}


def _commands(commands: Iterable[ArgumentParser]) -> Iterator[dict[str, Any]]:
    for each in commands:
        yield {
            "name": each.prog.split()[-1],
            "usage": " ".join(each.format_usage().split()[1:]).replace(" [-h]", ""),
            "summary": each.description,
            "arguments": [_argument(action) for action in each._actions if action.dest != "help"],
        }


def _cell(text: str) -> str:
    """For a table of Markdown. Within backticks only a bar needs escaping."""
    pieces = enumerate(text.split("`"))
    return "`".join(re.sub(r"\|" if number % 2 else r"[|*<]", r"\\\g<0>", piece) for number, piece in pieces)


def reference_pages(commands: Iterable[ArgumentParser]) -> dict[str, str]:
    """By file name."""
    fields = {
        entity: {name: meaning_of(entity, name) for name in names if not is_shared(entity, name)}
        for entity, names in FIELDS.items()
    }
    shared = {name: meaning_of(it, name) for it, names in FIELDS.items() for name in names if is_shared(it, name)}
    facts = {
        "commands": list(_commands(commands)),
        "rules": sorted((row for row in read_seed("rules") if row["severity"]), key=lambda row: row["rule"]),
        "remedies": remedies(),
        "validator": sorted(checks().values(), key=lambda each: each.rule),
        "entities": {entity: (own, [it for it in FIELDS[entity] if it not in own]) for entity, own in fields.items()},
        "shared": shared,
        "files": {"study.yaml": list(_blocks(Study, "Top level")), "A profile": list(_blocks(Profile, "Top level"))},
    }
    templates = Environment(
        loader=FileSystemLoader(_HERE / "templates"), undefined=StrictUndefined, trim_blocks=True, autoescape=False
    )
    templates.filters["cell"] = _cell
    return {name: templates.get_template(name).render(facts).rstrip() + "\n" for name in templates.list_templates()}
