"""80 empty dbt models as Dagster assets, with a history on disk: empty_models.py FOLDER

The first call only writes and parses the project.
"""

import subprocess
import sys
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

import dagster as dg
from dagster_dbt import DbtCliResource, dbt_assets
from packaging.version import Version

folder = Path(sys.argv[1])
dbt = str(Path(sys.executable).with_name("dbt"))
PROJECT = "{name: empty, profile: empty, flags: {send_anonymous_usage_stats: false}, models: {+materialized: table}}"

if not folder.exists():
    (folder / "models").mkdir(parents=True)
    (folder / "dbt_project.yml").write_text(PROJECT)
    (folder / "profiles.yml").write_text("empty: {target: it, outputs: {it: {type: duckdb, path: empty.duckdb}}}")
    for number in range(80):
        before = f" from {{{{ ref('m{number - 1}') }}}}" if number else ""
        (folder / f"models/m{number}.sql").write_text(f"select 1 as a{before} where false")
    subprocess.run([dbt, "parse", "--profiles-dir", "."], cwd=folder, check=True)
    sys.exit()


class Offline(DbtCliResource):
    @property
    def _cli_version(self) -> Version:
        """`dbt --version` would ask a server for the newest release."""
        return Version(version("dbt-core"))


@dbt_assets(manifest=folder / "target/manifest.json")
def models(context: dg.AssetExecutionContext, cli: Offline) -> Iterator[object]:
    yield from cli.cli(["build"], context=context).stream()


with dg.DagsterInstance.local_temp(overrides={"telemetry": {"enabled": False}}) as instance:
    dg.materialize([models], instance=instance, resources={"cli": Offline(folder, dbt_executable=dbt)})
