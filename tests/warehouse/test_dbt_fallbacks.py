"""A build still works when a release of dbt changes the internals that make it quicker."""

import shutil
from types import SimpleNamespace

import pytest

from rwd2cdisc import bundle
from rwd2cdisc.database import connect, scalar
from rwd2cdisc.errors import RunError
from rwd2cdisc.store import dbt_files

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def parsed(tmp_path_factory):
    """A project of one model, on the real profile."""
    from rwd2cdisc.warehouse.dbt_run import _run

    (project := tmp_path_factory.mktemp("dbt") / "project").mkdir()
    (project / "models").mkdir()
    shutil.copy(bundle.DBT_PROJECT / "profiles.yml", project)
    (project / "dbt_project.yml").write_text(
        "name: one\nprofile: rwd2cdisc\nflags: {send_anonymous_usage_stats: false}\n"
    )
    (project / "models/answer.sql").write_text("{{ config(materialized='table') }} select * from asked")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(dbt_files, "parsed_project", lambda: project)

        def build(number):
            with connect(project.parent / "warehouse.duckdb") as db:
                db.execute(f"create or replace table asked as select {number}" if number else "drop table asked")
            assert [key for key, _ in _run(project, [])] == ["model.one.answer"]
            with connect(project.parent / "warehouse.duckdb") as db:
                return scalar(db, "from answer")

        assert not dbt_files.parse_state().exists()
        assert build(1) == 1
        yield build


def test_the_parsed_manifest_is_used_while_it_loads(parsed, monkeypatch):
    monkeypatch.delattr("dbt.parser.manifest.ManifestLoader.get_full_manifest")
    assert parsed(2) == 2


def test_dbt_parses_for_itself_when_the_manifest_does_not_load(parsed, monkeypatch, tmp_path):
    (tmp_path / "state").write_bytes(b"another format")
    monkeypatch.setattr(dbt_files, "parse_state", lambda: tmp_path / "state")
    assert parsed(3) == 3


def test_dbt_parses_for_itself_when_it_refuses_the_manifest(parsed, monkeypatch):
    monkeypatch.setattr("rwd2cdisc.warehouse.dbt_run._parsed_manifest", SimpleNamespace)
    assert parsed(4) == 4


def test_a_model_is_reported_when_its_event_has_other_fields(parsed, monkeypatch):
    from rwd2cdisc.warehouse import dbt_run

    runner, event = dbt_run.dbtRunner, SimpleNamespace(info=SimpleNamespace(name="NodeFinished"), data=None)
    monkeypatch.setattr(dbt_run, "dbtRunner", lambda manifest, calls: runner(manifest, [lambda _: calls[0](event)]))
    assert parsed(5) == 5


def test_a_failing_model_gives_its_message(parsed):
    with pytest.raises(RunError, match="asked does not exist"):
        parsed(None)


def test_the_warehouse_is_let_go_when_the_adapter_cannot_be_asked_to(parsed, monkeypatch):
    import duckdb
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager as Manager

    try:
        with monkeypatch.context() as patch:
            patch.delattr(Manager, "close_all_connections")
            assert parsed(6) == 6
        with pytest.raises(duckdb.ConnectionException, match="closed"):
            Manager.env().conn.execute("select 1")
    finally:
        Manager.close_all_connections()
