import os

import pytest
from studies import Study


@pytest.fixture(scope="session", autouse=True)
def _own_environment():
    for name in ("RWD2CDISC_KEY", "SOURCE_DATE_EPOCH"):
        os.environ.pop(name, None)


@pytest.fixture
def study(tmp_path):
    return Study(tmp_path)


@pytest.fixture(scope="module")
def shared_study(tmp_path_factory):
    """For a module whose tests read one build."""
    return Study(tmp_path_factory.mktemp("study"))
