"""Code that was written against a release still finds what it imports, and can call it as it did."""

import inspect
import pickle
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest
from lxml import etree

from rwd2cdisc.moved import MOVED

LINES = [line for path in Path(__file__).parent.glob("released_names*.txt") for line in path.read_text().splitlines()]
RELEASED = [line.split() for line in LINES if not line.startswith("#")]


def _takes(function, parameters):
    """In the same order, by the same names, and with no more than were needed then."""
    signature, names = inspect.signature(function), [each.rstrip("=") for each in parameters]
    try:
        signature.bind(*(each for each in parameters if not each.endswith("=")))
    except TypeError:
        return False
    return list(signature.parameters)[: len(names)] == names


def test_every_released_name_is_there_and_takes_the_same_arguments():
    broken = []
    for module, *names in RELEASED:
        imported = import_module(module)
        for stated in names:
            name, is_function, parameters = stated.rstrip(")").partition("(")
            found = reduce(lambda holder, part: getattr(holder, part, broken), name.split("."), imported)
            if found is broken or (is_function and not _takes(found, list(filter(None, parameters.split(","))))):
                broken.append(f"{module} {stated}")
    assert broken == []


def test_an_old_name_gives_the_very_same_module():
    for old, new in MOVED.items():
        if ":" not in old:
            module = import_module(f"rwd2cdisc.{old}")
            assert module is import_module(f"rwd2cdisc.{new}")
            assert module.__spec__.name == f"rwd2cdisc.{new}"


def test_an_old_module_is_found_from_its_folder_and_by_a_pickle():
    from rwd2cdisc.datasets.metadata import Variable
    from rwd2cdisc.store import state
    from rwd2cdisc.warehouse import state as old

    assert old is state
    assert pickle.loads(b"crwd2cdisc.metadata\nVariable\n.") is Variable


def test_a_name_that_never_was_is_still_missing():
    with pytest.raises(ModuleNotFoundError):
        import_module("rwd2cdisc.export.nothing")
    assert not hasattr(import_module("rwd2cdisc.sources.xml.cda_statements"), "nothing")


CODE = 'code="1" codeSystem="2.16.840.1.113883.6.96" displayName="It"'
CONCERN = (
    f'<act><entryRelationship typeCode="SUBJ"><observation><value {CODE}/></observation></entryRelationship></act>'
)
DRUG = f"<manufacturedProduct><manufacturedMaterial><code {CODE}/></manufacturedMaterial></manufacturedProduct>"


@pytest.mark.parametrize(
    ("name", "kind", "statement", "entity"),
    [
        ("problems", None, CONCERN, "condition"),
        ("allergies", None, CONCERN, "condition"),
        ("procedures", None, f"<procedure><code {CODE}/></procedure>", "procedure"),
        ("encounters", None, f"<encounter><code {CODE}/></encounter>", "encounter"),
        ("observations", "laboratory", f'<observation><code {CODE}/><value value="5"/></observation>', "observation"),
        ("medications", "report", f"<substanceAdministration><consumable>{DRUG}</consumable></substanceAdministration>", "medication"),
    ],
)  # fmt: skip
def test_a_reader_of_cda_still_takes_a_statement_and_a_narrative(name, kind, statement, entity):
    from rwd2cdisc.sources.xml import cda_statements
    from rwd2cdisc.sources.xml.cda_values import Narrative

    entry, read = etree.fromstring(f'<entry xmlns="urn:hl7-org:v3">{statement}</entry>'), getattr(cda_statements, name)
    facts = (read(kind) if kind else read)(entry[0], Narrative(entry))
    assert [(each["entity"], each["code"]) for each in facts] == [(entity, "1")]
