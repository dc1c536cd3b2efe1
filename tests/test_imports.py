"""What the code imports is declared, and what the manual offers for import is there."""

import ast
import re
import sys
import tomllib
from importlib import import_module
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
PRODUCT = ("rwd2cdisc", "assets", "orchestration")


def imports(*folders):
    """Each file with the full name of each thing that it imports."""
    for path in (path for folder in folders for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from ((path, each.name) for each in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield from ((path, f"{node.module}.{each.name}") for each in node.names)


def distribution(requirement):
    return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", requirement)[0]).lower()


@pytest.fixture(scope="module")
def providers():
    return {module: set(map(distribution, names)) for module, names in packages_distributions().items()}


@pytest.mark.parametrize(
    ("folders", "extras"),
    [(PRODUCT, ("linkage", "cluster", "postgresql")), (("tests", "benchmarks", "examples"), ("dev",))],
)
def test_every_imported_distribution_is_declared(folders, extras, providers):
    optional = (each for extra in extras for each in PROJECT["optional-dependencies"][extra])
    declared = set(map(distribution, (*PROJECT["dependencies"], *optional)))
    tops = {(path.parent, name.partition(".")[0]) for path, name in imports(*folders)}
    helpers = {
        path.stem for path in (ROOT / "tests").iterdir() if path.suffix == ".py" or (path / "__init__.py").exists()
    }
    beside = {top for folder, top in tops if folders != PRODUCT and (top in helpers or (folder / f"{top}.py").exists())}
    foreign = {top for _, top in tops} - beside - {*PRODUCT, *folders, *sys.stdlib_module_names}
    assert "duckdb" in foreign
    assert {top for top in foreign if not providers.get(top, set()) & declared} == set()


def test_the_product_imports_no_private_name_of_dagster_or_dbt():
    assert [name for _, name in imports(*PRODUCT) if re.match(r"(dagster|dbt).*\._", name)] == []


def test_every_name_in_the_manual_can_be_imported():
    rows = re.findall(r"(?m)^\| `([\w.]+)` \| (.*?) \|", (ROOT / "docs/python.md").read_text())
    names = [(module, name) for module, cell in rows for name in re.findall(r"`(\w+)", cell)]
    assert ("orchestration.runner", "run_study") in names
    assert [each for each in names if not hasattr(import_module(each[0]), each[1])] == []
