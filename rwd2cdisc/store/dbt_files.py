"""The dbt project as a run uses it: parsed once per version, and copied beside each warehouse."""

import json
import os
import shutil
import subprocess
import sysconfig
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from graphlib import TopologicalSorter
from importlib.metadata import version
from pathlib import Path
from typing import Any

from filelock import FileLock

from rwd2cdisc import bundle
from rwd2cdisc.database import literal
from rwd2cdisc.errors import RunError
from rwd2cdisc.hashing import GENERATED, digest, folder_hashes
from rwd2cdisc.paths import as_pattern

Manifest = dict[str, Any]


def dbt_executable() -> str:
    """The dbt that was installed with this package, whether or not its environment is activated."""
    return shutil.which("dbt", path=sysconfig.get_path("scripts")) or "dbt"


@cache
def project_hash() -> str:
    return digest(version("dbt-core"), version("dbt-duckdb"), folder_hashes((bundle.DBT_PROJECT, bundle.SEEDS)))


def _copy_sources(folder: Path) -> Path:
    for source in (bundle.DBT_PROJECT, bundle.SEEDS):
        target = folder / source.name
        shutil.rmtree(target, ignore_errors=True)
        shutil.copytree(source, target, ignore=shutil.ignore_patterns(*GENERATED), copy_function=shutil.copyfile)
        # An installed package may be read-only, and its copy must not be.
        for path in (target, *(path for path in target.rglob("*") if path.is_dir())):
            path.chmod(0o755)
    return folder / bundle.DBT_PROJECT.name


@contextmanager
def without_dbt_variables() -> Iterator[None]:
    """Settings meant for the user's own dbt projects must not steer this one."""
    hidden = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("DBT_")}
    try:
        yield
    finally:
        os.environ.update(hidden)


def run_dbt(project: Path, *arguments: str) -> None:
    command = [dbt_executable(), *arguments, "--quiet", "--profiles-dir", "."]
    with without_dbt_variables():
        done = subprocess.run(command, cwd=project, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RunError(f"dbt {arguments[0]} failed:\n{done.stdout}{done.stderr}")


def _cache_folder() -> Path:
    try:
        folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "rwd2cdisc"
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, RuntimeError):
        return Path(tempfile.mkdtemp(prefix="rwd2cdisc-"))
    return folder if os.access(folder, os.W_OK) else Path(tempfile.mkdtemp(prefix="rwd2cdisc-"))


@cache
def parsed_project() -> Path:
    """A parsed and compiled copy of the project in the user's cache. It holds nothing of any study."""
    folder = _cache_folder() / project_hash()[:16]
    project, done = folder / bundle.DBT_PROJECT.name, folder / "compiled"
    with FileLock(f"{folder}.lock"):
        if not done.exists():
            run_dbt(_copy_sources(folder), "compile", "--no-populate-cache")
            done.touch()
    return project


@cache
def load_manifest() -> Manifest:
    manifest: Manifest = json.loads((parsed_project() / "target" / "manifest.json").read_bytes())
    return manifest


@cache
def nodes_in_order() -> list[dict[str, Any]]:
    """Each seed and model after those that it reads."""
    nodes = compiled_nodes()
    graph = {key: parents(node) for key, node in sorted(nodes.items())}
    return [nodes[key] for key in TopologicalSorter(graph).static_order() if key in nodes]


def parents(node: dict[str, Any]) -> list[str]:
    return sorted(set(node["depends_on"].get("nodes", [])))


@cache
def compiled_nodes() -> dict[str, Any]:
    """The seeds and models by their ids. A model has its SQL as `compiled_code`."""
    return dict(load_manifest()["nodes"])


def query_of(node: dict[str, Any]) -> str:
    """The rows of a model or a seed, in brackets."""
    seed = literal(as_pattern(bundle.SEEDS / node["path"]))
    sql = node.get("compiled_code") or f"from read_csv({seed}, header = true, delim = ',', all_varchar = true)"
    return f"({sql}\n)"


def parse_state() -> Path:
    return parsed_project() / "target" / "partial_parse.msgpack"


def copy_project(folder: Path) -> Path:
    """The project in a folder, with the parse state that spares dbt from reading it again."""
    project = _copy_sources(folder)
    (project / "target").mkdir()
    # The name of this file is dbt's own affair.
    with suppress(FileNotFoundError):
        shutil.copyfile(parse_state(), project / "target" / parse_state().name)
    return project
