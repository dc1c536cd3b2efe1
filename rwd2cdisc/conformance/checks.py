"""The checks that the YAML files of this folder state. validator.yaml explains their keys."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel, ConfigDict, Field

from rwd2cdisc.datasets.metadata import Dataset

OF_SDTM, OF_ADAM = ("validator", "sdtm_structure"), ("adam",)
_NO_USUAL_CAUSE = {"en": "No usual cause is known. Nothing is corrected.", "zh": "沒有已知的常見原因，未予更正。"}
_GENERAL = ("INTERVENTIONS", "EVENTS", "FINDINGS")


def scopes_of(dataset: Dataset) -> frozenset[str]:
    """The words under `in` that take in a dataset."""
    if dataset.is_analysis:
        return frozenset({"ADAM", dataset.name, *(["BDS"] if dataset.kind == "BASIC DATA STRUCTURE" else [])})
    # LC repeats the rows of LB.
    if dataset.name == "LC":
        return frozenset()
    kind = dataset.kind.removesuffix(" ABOUT")
    wider = [kind, "GENERAL"] if kind in _GENERAL else ["SUPPQUAL"] if dataset.name.startswith("SUPP") else []
    return frozenset({"SDTM", dataset.name, *wider})


@dataclass(frozen=True)
class Case:
    """The test of a check, with its arguments filled in."""

    scope: frozenset[str]
    needs: str
    lacks: str
    misnumbered: str
    where: str
    count: str
    no_row: str
    variables: str
    datasets: str


class Check(BaseModel):
    model_config = ConfigDict(extra="forbid")

    ids: str
    scope: str = Field(alias="in")
    not_in: str = ""
    arguments: list[list[str]] = [[]]
    needs: str | None = None
    core: str | None = None
    lacks: str | None = None
    misnumbered: str | None = None
    where: str | None = None
    count: str | None = None
    overall: bool = False
    no_row: str | None = None
    variables: str | None = None
    datasets: str | None = None
    absent: str | None = None
    says: dict[str, str]
    why: dict[str, str] = _NO_USUAL_CAUSE

    @cached_property
    def rule(self) -> str:
        return self.ids.split()[0]

    @property
    def is_of_adam(self) -> bool:
        """The FDA's rules have ids that begin with CT, SD or SE."""
        return self.rule.startswith("AD")

    @cached_property
    def cases(self) -> list[Case]:
        def filled(text: str | None, arguments: list[str]) -> str:
            return (text or "").format(*arguments) if arguments else text or ""

        return [
            Case(
                frozenset(filled(self.scope, each).split()),
                *(filled(getattr(self, key.name), each) for key in fields(Case)[1:]),
            )
            for each in self.arguments
        ]

    def cases_in(self, scopes: frozenset[str]) -> list[Case]:
        if self.not_in and not scopes.isdisjoint(self.not_in.split()):
            return []
        return [each for each in self.cases if not scopes.isdisjoint(each.scope)]

    def applies_to(self, dataset: Dataset) -> bool:
        return bool(self.cases_in(scopes_of(dataset)))


def _spelled_out(stated: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """An entry with `rules` stands for one check for each of them."""
    if "rules" not in stated:
        yield stated
        return
    shared = {key: value for key, value in stated.items() if key != "rules"}
    for ids, written in stated["rules"].items():
        arguments = [each.split() for each in written.split(";")]
        places = [dict.fromkeys("|".join(place).split("|")) for place in zip(*arguments, strict=True)]
        says = {language: text.format(*map("/".join, places)) for language, text in stated["says"].items()}
        yield shared | {"ids": ids, "arguments": arguments, "says": says}


@cache
def checks_of(files: tuple[str, ...]) -> dict[str, Check]:
    paths = (Path(__file__).with_name(f"{name}.yaml") for name in files)
    stated = (entry for path in paths for entry in yaml.load(path.read_bytes(), yaml.CSafeLoader))
    return {each.rule: each for entry in stated for each in map(Check.model_validate, _spelled_out(entry))}


@cache
def checks() -> dict[str, Check]:
    """By rule, for SDTM and ADaM."""
    return checks_of(OF_SDTM) | checks_of(OF_ADAM)
