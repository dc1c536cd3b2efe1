"""A run is still made and recorded when a release of Dagster changes the internals that make it quicker."""

from contextlib import contextmanager

import pytest

from orchestration import instance as settings
from rwd2cdisc.out_folder import OutFolder

pytestmark = pytest.mark.slow


@pytest.fixture
def out(tmp_path, monkeypatch):
    monkeypatch.delenv("DAGSTER_HOME", raising=False)
    return OutFolder(tmp_path / "out")


@pytest.fixture
def storage():
    from dagster._core.storage.event_log import SqliteEventLogStorage

    return SqliteEventLogStorage


def recorded_answer(out):
    """Runs one step, and reads what it gave from the history, opened anew."""
    import dagster as dg

    from orchestration.history import open_instance

    @dg.asset
    def answer():
        return dg.MaterializeResult(metadata={"answer": 42})

    with open_instance(settings.dagster_home(out)) as instance:
        dg.materialize_to_memory([answer], instance=instance)
    with dg.DagsterInstance.from_config(str(out.dagster_home)) as instance:
        return instance.get_latest_materialization_event(answer.key).asset_materialization.metadata["answer"].value


def connect_through(monkeypatch, storage, connect):
    monkeypatch.setattr(storage, "run_connection", lambda self, run_id=None: connect(self, run_id))
    monkeypatch.setattr(storage, "index_connection", lambda self: connect(self, "index"))


def test_a_run_connects_once_to_its_own_history(out, storage, monkeypatch):
    own, shards = storage._connect, []
    monkeypatch.setattr(storage, "_connect", lambda self, shard: shards.append(shard) or own(self, shard))
    assert recorded_answer(out) == 42
    assert len([each for each in shards if each != "index"]) == 1


def test_a_run_is_recorded_when_the_method_that_connects_is_renamed(out, storage, monkeypatch):
    connect_through(monkeypatch, storage, storage._connect)
    monkeypatch.delattr(storage, "_connect")
    assert recorded_answer(out) == 42


def test_a_run_is_recorded_when_that_method_takes_another_argument(out, storage, monkeypatch):
    own = storage._connect
    monkeypatch.setattr(storage, "_connect", lambda self, shard, *, writing: own(self, shard))
    connect_through(monkeypatch, storage, lambda self, shard: self._connect(shard, writing=True))
    assert recorded_answer(out) == 42


def test_a_run_is_recorded_when_that_method_gives_something_else(out, storage, monkeypatch):
    own = storage._connect

    @contextmanager
    def paired(self, shard):
        with own(self, shard) as connection:
            yield shard, connection

    @contextmanager
    def connect(self, shard):
        with self._connect(shard) as (_, connection):
            yield connection

    monkeypatch.setattr(storage, "_connect", paired)
    connect_through(monkeypatch, storage, connect)
    assert recorded_answer(out) == 42


def test_a_run_is_recorded_when_a_question_is_gone_or_cannot_be_cached(out, storage, monkeypatch):
    own = storage.has_table
    monkeypatch.setattr("orchestration.history._MIGRATION_QUESTIONS", ("gone", "has_tables"))
    monkeypatch.setattr(storage, "has_tables", lambda self, names: own(self, *names), raising=False)
    monkeypatch.setattr(storage, "has_table", lambda self, name: self.has_tables([name]))
    assert recorded_answer(out) == 42


@pytest.mark.parametrize("is_older", [False, True])
def test_a_class_that_is_gone_leaves_dagster_yaml_and_the_users_lines_stay(out, monkeypatch, is_older):
    from dagster._core.storage import noop_compute_log_manager

    path = out.dagster_home / "dagster.yaml"
    if is_older:
        settings.dagster_home(out)
        assert "NoOpComputeLogManager" in path.read_text()
        path.write_text(path.read_text() + "# Mine\n")
    monkeypatch.delattr(noop_compute_log_manager, "NoOpComputeLogManager")
    assert recorded_answer(out) == 42
    assert "DefaultRunCoordinator" in path.read_text()
    assert ("# Mine" in path.read_text()) == is_older
