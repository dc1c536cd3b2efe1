"""The sponsor's folder of dbt models and checks, as a dbt project of its own beside the warehouse."""

import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import chdir
from pathlib import Path
from typing import Any, NamedTuple

import duckdb
import yaml

from rwd2cdisc import bundle
from rwd2cdisc.database import Connection, quote
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.errors import InputError
from rwd2cdisc.store.dbt_files import without_dbt_variables
from rwd2cdisc.warehouse.outside_files import Outside, outside_files

SCHEMA = "own_models"
_PROJECT = f"""name: own
profile: rwd2cdisc
test-paths: [checks]
flags: {{send_anonymous_usage_stats: false}}
models: {{+materialized: table, +schema: {SCHEMA}}}
"""
_SCHEMA_MACRO = f"{{% macro generate_schema_name(name, node) -%}}{SCHEMA}{{%- endmacro %}}"
_OPTIONS = "--no-write-json --no-partial-parse --log-level none --no-use-colors --profiles-dir . --project-dir ."


class Outcome(NamedTuple):
    """Of one of the sponsor's models or checks."""

    node: Any
    path: Path
    status: str
    failures: int


def own_files(folder: Path | None) -> list[Path]:
    if folder and not folder.is_dir():
        raise InputError(f"{folder} is no folder. Let `models` name the folder that holds your dbt models.")
    return sorted(path for path in folder.rglob("*") if path.suffix in (".sql", ".yml", ".yaml")) if folder else []


def own_models(folder: Path | None) -> dict[str, Path]:
    found = ((path, path.relative_to(folder or "").parts[0]) for path in own_files(folder) if path.suffix == ".sql")
    return {path.stem: path for path, top in found if top not in ("checks", "macros")}


def text_of(path: Path) -> str:
    try:
        return path.read_text("utf-8-sig")
    except UnicodeError:
        raise InputError(f"{path} is not UTF-8. Save it as UTF-8.") from None


def read_by_models(folder: Path | None) -> Outside:
    return outside_files(map(text_of, own_files(folder)))


def refs_in(path: Path) -> set[str]:
    return set(re.findall(r"""ref\(\s*['"](\w+)['"]""", text_of(path)))


def _write_project(project: Path, folder: Path, datasets: Mapping[str, Dataset]) -> dict[str, Path]:
    """Gives the original of each file, by its path in the project."""
    shutil.rmtree(project, ignore_errors=True)
    texts = {"dbt_project.yml": _PROJECT, "macros/schema.sql": _SCHEMA_MACRO}
    profile = yaml.safe_load((bundle.DBT_PROJECT / "profiles.yml").read_text("utf-8"))
    # Our models' Python functions are not offered to the sponsor's.
    del profile["rwd2cdisc"]["outputs"]["run"]["plugins"]
    profile["rwd2cdisc"]["outputs"]["run"]["settings"] = {"TimeZone": "UTC", "preserve_insertion_order": False}
    texts["profiles.yml"] = yaml.safe_dump(profile)
    originals = {}
    for path in own_files(folder):
        relative = path.relative_to(folder)
        name = (relative if relative.parts[0] in ("checks", "macros") else "models" / relative).as_posix()
        texts[name], originals[name] = text_of(path), path
    named = set(re.findall(r"\w+", " ".join(texts[name] for name in originals)))
    for name, dataset in ((name.lower(), each) for name, each in datasets.items() if name.lower() in named):
        columns = ", ".join(quote(each.name.lower()) for each in dataset.variables if not each.supplemental)
        texts[f"models/_submitted/{name}.sql"] = (
            f"{{{{ config(materialized='view') }}}} select {columns} from {dataset.relation}"
        )
    for name, text in texts.items():
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        (project / name).write_text(text, "utf-8")
    return originals


def _mistake(path: Path, message: str, line: int | None) -> InputError:
    lines = (each.strip() for each in message.splitlines())
    cause = " ".join(each for each in lines if each and not re.match(r"\w+ Error( in .*)?$|LINE \d+:|\^$", each))
    return InputError(f"{path}{f', line {line}' if line else ''}: {cause}\nCorrect it and run again.")


def _line_named(path: Path, message: str) -> int | None:
    """dbt gives the line of a mistake in Jinja or YAML, and only the name of a missing model."""
    if stated := re.search(r"\bline (\d+)", message):
        return int(stated[1])
    name = re.search(r"node named '(\w+)'", message)
    found = (
        n for n, line in enumerate(text_of(path).splitlines(), 1) if name and re.search(rf"\b{name[1]}['\"]", line)
    )
    return next(found, None)


def _failed(db: Connection, path: Path, node: Any, message: str) -> InputError:
    """DuckDB counts lines within dbt's own statement, so the model's is tried alone."""
    try:
        db.execute(node.compiled_code or "select 1").fetchall()
    except duckdb.Error as error:
        stated, text = re.search(r"LINE (\d+):", str(error)), text_of(path)
        skipped = text[: len(text) - len(text.lstrip())].count("\n")
        return _mistake(path, str(error), int(stated[1]) + skipped if stated else None)
    return _mistake(path, message, _line_named(path, message))


def run_own_project(db: Connection, project: Path, folder: Path, datasets: Mapping[str, Dataset]) -> Iterator[Outcome]:
    """Builds the models, each after those that it reads, and then runs the checks."""
    # dbt takes seconds to import, which `check` has no time for.
    from dbt.cli.main import dbtRunner

    from rwd2cdisc.warehouse.dbt_run import release_warehouse

    originals = _write_project(project, folder, datasets)
    for command in ("run", "test"):
        with without_dbt_variables(), chdir(project):
            done = dbtRunner().invoke([command, *_OPTIONS.split()])
            release_warehouse()
        if done.exception:
            message = str(done.exception)
            path = next((path for name, path in originals.items() if name.removeprefix("models/") in message), None)
            raise _mistake(path or folder, message, _line_named(path, message) if path else None)
        results: Any = done.result or ()
        for each in results:
            path = originals.get(each.node.original_file_path)
            if each.status == "error":
                raise _failed(db, path, each.node, each.message) if path else _mistake(folder, each.message, None)
            if path and each.status != "skipped":
                yield Outcome(each.node, path, str(each.status), each.failures or 0)
