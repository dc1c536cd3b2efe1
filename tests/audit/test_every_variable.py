"""Each variable has inputs, and they lead to a source field or a setting."""

import csv

import pytest
from studies import publish_demo

from rwd2cdisc.audit.correction_lines import correction_lines
from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.audit.trace import Trail
from rwd2cdisc.audit.trace_text import describe_chains
from rwd2cdisc.audit.value_chain import steps_of, value_chains
from rwd2cdisc.database import connect, fetch, insert
from rwd2cdisc.datasets.input_graph import Node
from rwd2cdisc.datasets.inputs import stated_inputs
from rwd2cdisc.datasets.metadata import datasets_in
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.direct_build import build_models
from rwd2cdisc.study.fields import CORRECTABLE
from rwd2cdisc.warehouse.graph import ids_behind

DATASETS = {name: each for name, each in (datasets_in("sdtm") | datasets_in("adam")).items() if name != "SUPPQUAL"}


def test_every_built_in_variable_that_can_have_a_value_has_an_input():
    stated = {(each.dataset, each.variable) for each in stated_inputs(DATASETS)}
    variables = [
        (name, each.name) for name, dataset in DATASETS.items() for each in dataset.variables if not each.empty
    ]
    assert [each for each in variables if each not in stated] == []


def test_no_built_in_variable_is_taken_for_a_covariate():
    assert {
        each.variable for each in stated_inputs(DATASETS) if each.dataset == "ADSL" and "ADCOV" in each.input
    } == set()


@pytest.fixture(scope="module")
def trail(tmp_path_factory):
    return Trail(publish_demo(tmp_path_factory.mktemp("demo")).run())


def filled(trail):
    """Each variable of each dataset, with a row in which it has a value."""
    for dataset in trail.datasets:
        rows = trail.query(f"from {trail.relation(f'rows/{dataset}')} order by hash(_subject, _seq)")
        for variable in (each for each in rows[0] if not each.startswith("_") and each != "CONTINUED"):
            yield from [(dataset, variable, row) for row in rows if row[variable] is not None][:1]


@pytest.mark.slow
def test_every_variable_of_the_demo_leads_to_a_source_field_or_a_setting(trail):
    graph, lost, variables = Derivations(trail).graph, [], list(filled(trail))
    for dataset, variable, _ in variables:
        kinds = {each.kind for each in graph.behind(Node("variable", dataset, variable))}
        lost += [f"{dataset}.{variable}"] * (not kinds & ({"fixed"} if variable == "DOMAIN" else {"field", "setting"}))
    assert len(variables) > 350
    assert lost == []


@pytest.fixture(scope="module")
def chains(trail):
    return {
        (dataset, variable): (
            row["_subject"],
            value_chains(trail, dataset, row["_subject"], row["_seq"], variable)["rows"][0],
        )
        for dataset, variable, row in filled(trail)
        if row["_subject"]
    }


@pytest.mark.slow
def test_a_value_of_every_variable_of_the_demo_ends_in_marked_fields_and_settings(chains):
    lost = []
    for (dataset, variable), (_, chain) in chains.items():
        for step in steps_of(chain):
            is_dead_end = step["kind"] == "variable" and not step["is_repeated"] and not step["inputs"]
            lost += [f"{dataset}.{variable}"] * (is_dead_end or (step["kind"] == "record" and not step["fields"]))
    assert lost == []


@pytest.mark.slow
def test_every_line_that_the_pages_offer_as_a_correction_fits_its_record(trail, chains):
    offered = {
        key: correction_lines(trail, usubjid, chain)
        for key, (usubjid, chain) in chains.items()
        if key[0] in ("DM", "DS", "EX", "AE", "LB", "VS", "HO") and not key[1].endswith("SEQ")
    }
    expected = [("LB", "LBSTRESN"), ("DM", "SEX"), ("AE", "AESTDTC"), ("EX", "EXTRT")]
    assert [key for key in expected if not offered[key]] == []
    lines = [
        {
            "number": number,
            "place": "",
            "record_id": record_id,
            "action": action,
            "field": field,
            "old_value": old or None,
        }
        | {"fact": fact or None, "column_name": CORRECTABLE[field].column, "entities": CORRECTABLE[field].entities}
        for number, (record_id, action, field, old, *_, fact) in enumerate(csv.reader(set().union(*offered.values())))
    ]
    with connect(OutFolder(trail.audit.parents[2]).warehouse) as db:
        db.execute("delete from settings.corrections")
        insert(db, "settings.corrections", lines)
        assert "stg_corrections" in build_models(db, ids_behind("stg_corrections"))
        assert (
            fetch(db, "select field, old_value, fault, found from staging.stg_corrections where fault is not null")
            == []
        )


@pytest.mark.slow
@pytest.mark.parametrize("variable", ["LBORRES", "LBSTRESN"])
def test_the_chain_of_a_corrected_value_shows_the_correction_once(trail, variable):
    (logged,) = trail.read("transformation_log", "rule = 'CORRECTED' and dataset = 'LB'")
    text = describe_chains(value_chains(trail, "LB", logged["usubjid"], logged["seq"], variable))
    assert text.count('"15.5" -> "13.5". corrections.csv, line 2: data management, 2022-02-07') == 1
