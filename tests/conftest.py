import gc
import os
from functools import cache
from importlib import import_module
from pathlib import Path

import pytest
from studies import Study


@pytest.fixture(scope="session", autouse=True)
def _own_environment():
    # As the command does, since dbt and Dagster make a million objects that last.
    gc.set_threshold(100_000, 20, 20)
    for name in ("SOURCE_DATE_EPOCH", "DAGSTER_HOME"):
        os.environ.pop(name, None)
    # A new random key would give other pseudonyms, date shifts and row orders in each run of a test.
    os.environ["RWD2CDISC_KEY"] = "the key of these tests"


@pytest.fixture
def script(monkeypatch):
    """Imports a module of benchmarks/."""
    monkeypatch.syspath_prepend(Path(__file__).parents[1] / "benchmarks")
    return import_module


@pytest.fixture
def key_from_file(monkeypatch):
    monkeypatch.delenv("RWD2CDISC_KEY")


@pytest.fixture(scope="session")
def starter(tmp_path_factory):
    conditions = ["person_id,text", "p,Asthma"]
    return cache(lambda: Study(tmp_path_factory.mktemp("starter")).plain("starter", conditions=conditions).build().out)


@pytest.fixture
def study(tmp_path, starter):
    return Study(tmp_path, starter)


@pytest.fixture(scope="module")
def shared_study(tmp_path_factory, starter):
    """For a module whose tests read one build."""
    return Study(tmp_path_factory.mktemp("study"), starter)
