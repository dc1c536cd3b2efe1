"""The sponsor's mapping files."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.datasets.metadata import Variable, mappable_variables
from rwd2cdisc.errors import InputError, noting, suggestion
from rwd2cdisc.files.intake import Part, parts_of
from rwd2cdisc.files.named_columns import count_columns, read_named_columns
from rwd2cdisc.files.sheet import SPREADSHEET_ERROR
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.spreadsheet_text import from_text
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.terminology.codelists import Terminology
from rwd2cdisc.terminology.systems import system_name

COLUMNS = ("variable", "system", "source_value", "target_value", "rationale")
_REQUIRED = ("variable", "source_value", "target_value")


@dataclass(frozen=True)
class Mapping:
    mapping_id: str
    source: str | None
    variable: str
    system: str | None
    source_value: str
    target_value: str
    rationale: str | None


def read_mappings(study: StudyFile, terminology: Terminology, mistakes: list[str] | None = None) -> list[Mapping]:
    """With a list of `mistakes`, a wrong row or file is noted there and passed over."""
    settings = study.settings
    scopes = {None: settings.mappings} | {name: source.mappings for name, source in settings.sources.items()}
    variables = mappable_variables(settings.domains) if any(scopes.values()) else {}
    mappings: list[Mapping] = []
    for source, paths in scopes.items():
        seen: dict[tuple[str, str, str], Mapping] = {}
        for path in paths:
            with noting(mistakes):
                for locator, cells in _decided_rows(path, mistakes):
                    with noting(mistakes):
                        row = _checked(cells, f"{path}, {locator}", terminology, variables)
                        _add(Mapping(f"{study.name_of(path)}, {locator}", source, *row), seen)
        mappings += seen.values()
    return mappings


def _add(mapping: Mapping, seen: dict[tuple[str, str, str], Mapping]) -> None:
    first = seen.setdefault(_key(mapping), mapping)
    if first.target_value != mapping.target_value:
        raise InputError(
            f'{mapping.mapping_id} maps {mapping.variable} "{mapping.source_value}" to '
            f'"{mapping.target_value}", but {first.mapping_id} maps it to "{first.target_value}". '
            "Remove one, or list each file under its own source."
        )


def _key(mapping: Mapping) -> tuple[str, str, str]:
    """Equal for rows that the models cannot tell apart; it follows the `code_key` macro."""
    system, value = system_name(mapping.system or "").upper(), mapping.source_value
    if system.startswith("ICD"):
        if system.startswith("ICD9") and (short := re.match(r"\d+(?=\.)", value)):
            value = short[0].zfill(3 if system == "ICD9CM" else 2) + value[short.end() :]
        value = re.sub("[. ]", "", value).upper()
    elif system == "NDC" and (parts := re.fullmatch(r"(\d{4,5})-(\d{3,4})-(\d{1,2})", value)):
        value = "".join(map(str.zfill, parts.groups(), (5, 4, 2)))
    return mapping.variable, system, value


def _sheets(path: Path) -> tuple[list[Part], list[Part]]:
    """The mapping tables of a file, and its other sheets. A sheet that lacks just one column is meant as a table."""
    if not path.is_file() or not (parts := parts_of(SourceFile(path, path.name))):
        raise InputError(f"{path} is not a table. List mapping files one by one, as CSV or as workbooks.")
    counts = {part: count for part in parts if (count := count_columns(part, _REQUIRED)) is not None}
    tables = [part for part, count in counts.items() if count >= len(_REQUIRED) - 1] or list(counts)[:1] or parts[:1]
    return tables, [part for part in counts if part not in tables]


def unread_sheets(study: StudyFile) -> list[str]:
    """The sheets of mapping workbooks that hold something else."""
    paths = [*study.settings.mappings, *(path for each in study.settings.sources.values() for path in each.mappings)]
    return [f"{study.name_of(path)}, sheet {part.sheet}" for path in dict.fromkeys(paths) for part in _sheets(path)[1]]


def _decided_rows(path: Path, mistakes: list[str] | None) -> Iterator[tuple[str, dict[str, str]]]:
    for part in _sheets(path)[0]:
        for locator, written in read_named_columns(part, COLUMNS, _REQUIRED, True, mistakes):
            cells = written if part.sheet else {column: from_text(cell) for column, cell in written.items()}
            # A row without a target is one that the user has not decided yet, or that a formula could not look up.
            if cells["target_value"] and not re.fullmatch(SPREADSHEET_ERROR, cells["target_value"]):
                yield locator, cells


def _checked(
    cells: dict[str, str], place: str, terminology: Terminology, variables: dict[str, Variable]
) -> tuple[str, str | None, str, str, str | None]:
    variable = _variable(cells["variable"].upper(), place, variables)
    if not cells["source_value"]:
        raise InputError(f"{place}: source_value is empty. Fill it in, or remove the row.")
    _check_target(variable, cells["target_value"], terminology, place)
    system, rationale = cells["system"] or None, cells["rationale"] or None
    return variable.name, system, cells["source_value"], cells["target_value"], rationale


def _variable(name: str, place: str, variables: dict[str, Variable]) -> Variable:
    if name not in variables:
        raise InputError(f'{place}: "{name}" is not a variable that can be mapped. {suggestion(name, variables)}')
    return variables[name]


def _check_target(variable: Variable, target: str, terminology: Terminology, place: str) -> None:
    codelist = terminology.codelists.get(variable.codelist or "")
    if variable.name == "COUNTRY":
        allowed = {row["alpha_3"] for row in read_seed("countries")}
    elif codelist and not codelist.extensible:
        allowed = set(codelist.allowed(variable.name))
    elif variable.name.endswith("TESTCD") and not re.fullmatch(r"[A-Z_][A-Z0-9_]{0,7}", target):
        raise InputError(f'{place}: "{target}" is no test code. Use up to 8 capitals, digits and _, a letter first.')
    else:
        return
    if target not in allowed:
        raise InputError(
            f'{place}: "{target}" is outside the closed codelist of {variable.name}. {suggestion(target, allowed)}'
        )
