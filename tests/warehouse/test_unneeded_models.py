"""A study does not build the models that its sources and settings leave empty."""

import pytest
from fhir import condition, patient

from rwd2cdisc.database import connect, scalar
from rwd2cdisc.pipeline.direct_build import build_node, load_inputs
from rwd2cdisc.warehouse.dbt_run import run_models
from rwd2cdisc.warehouse.graph import nodes_in_order, parents
from rwd2cdisc.warehouse.sql_functions import register_functions
from rwd2cdisc.warehouse.unneeded import unneeded_models

pytestmark = pytest.mark.slow

RESULTS = {
    "observations": ["person_id,text,value,unit,date", "p,Glucose,90,mg/dL,2020-01-01", "p,Smoker,yes,,2020-01-01"]
}
VISITS = {"encounters": ["person_id,encounter_id,class,start_date", "p,e,inpatient,2020-01-01"]}
DIAGNOSES = {"conditions": ["person_id,text,start_date", "p,Asthma,2020-01-01"]}
DRUGS = {"medications": ["person_id,text,start_date", "p,Warfarin 5 mg,2020-01-01"]}
TERMINOLOGY = {"model.rwd2cdisc.stg_descriptions", "model.rwd2cdisc.stg_gems"}
"""These have rows in any study, and are left out where nothing looks one up."""


@pytest.mark.parametrize(
    ("tables", "built", "left_out"),
    [
        (RESULTS | VISITS | DIAGNOSES, "int_conditions", "cm"),
        (VISITS | DRUGS, "cm", "int_findings"),
        (RESULTS, "lb", "int_events"),
    ],
)
def test_a_model_that_is_left_out_would_have_been_empty(study, tables, built, left_out):
    study.plain(**tables).build()
    assert built in study.rebuilt
    assert not {left_out, "stg_fhir__facts", "adsl", "int_concept_matches"} & set(study.rebuilt)
    with connect(study.out.warehouse) as db:
        register_functions(db)
        unneeded = unneeded_models(db) - TERMINOLOGY
        for node in (each for each in nodes_in_order() if each["unique_id"] in unneeded):
            build_node(db, node)
            assert scalar(db, f"select count(*) from {node['relation_name']}") == 0, node["name"]


def test_results_alone_need_no_descriptions_unless_a_name_must_be_told_from_a_disease(study):
    results = ["person_id,text,value,date", "p,Gait,Parkinson disease,2020-01-01"]
    descriptions = "select count(*) > 0 from staging.stg_descriptions"
    assert study.plain(observations=results).build().rows(descriptions) == [(False,)]
    study.plain(observations=results, persons=["person_id,last_name", "p,Parkinson"]).build()
    assert study.rows(descriptions) == [(True,)]
    assert study.rows('select "--orres" from intermediate.int_findings') == [("Parkinson disease",)]


def test_a_model_is_built_once_a_source_needs_it_and_emptied_when_that_goes(study):
    conditions = "select (select count(*) from intermediate.int_conditions), (select count(*) from sdtm.mh)"
    assert study.plain(**RESULTS).fhir([patient("f"), condition("f")]).build().rows(conditions) == [(1, 1)]
    del study.settings["sources"]["ehr"]
    assert study.build().rows(conditions) == [(0, 0)]


def test_dbt_reports_a_model_that_is_left_out_after_those_that_it_would_read(study):
    load_inputs(study.plain(**RESULTS).load(), study.out).close()
    with connect(study.out.warehouse) as db:
        built = list(run_models(db, study.out))
    places = {each.node["unique_id"]: place for place, each in enumerate(built)}
    assert len(places) == len(built) == len(nodes_in_order())
    assert all(places.get(parent, -1) < place for place, each in enumerate(built) for parent in parents(each.node))
    assert {each.node["name"] for each in built if each.seconds is None} >= {"adsl", "stg_fhir__heads"}
