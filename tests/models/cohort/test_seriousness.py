"""An adverse event is serious if the study says so and a source gives it as the reason for an admission or a death."""

import pytest

from rwd2cdisc.audit.decisions import open_decisions
from rwd2cdisc.database import connect

DESIGN = {
    "concept_sets": {"drug": {"names": ["apixaban"]}, "bleed": {"codes": {"ICD10CM": ["K92*"], "ICD9CM": ["578*"]}}},
    "cohort": {"arms": [{"code": "APX", "name": "Apixaban", "exposure": "drug"}], "end_date": "2021-12-31"},
    "outcomes": [{"code": "BLEED", "name": "Bleeding", "concept_set": "bleed", "adverse_event_term": "Haemorrhage"}],
}
BLEED = "ICD10CM,K92.2,Bleeding,2020-06-01,"
UNKNOWN, ADMITTED, FATAL = (None, None, None), ("Y", "Y", None), ("Y", None, "Y")
# Each person's conditions, the cause of their death on 2020-06-10, and the AESER, AESHOSP and AESDTH of their events.
PEOPLE = {
    "principal": ([f"{BLEED},stay,,principal"], None, [ADMITTED]),
    "admitting": ([f"{BLEED},stay,,admitting"], None, [ADMITTED]),
    "own-setting": ([f"{BLEED},,inpatient,principal"], None, [ADMITTED]),
    "in-the-claim": ([f"{BLEED},,,"], None, [ADMITTED]),
    "secondary": ([f"{BLEED},stay,,secondary"], None, [UNKNOWN]),
    "no-position": ([f"{BLEED},stay,,"], None, [UNKNOWN]),
    "same-day": ([f"{BLEED},visit,inpatient,principal"], None, [UNKNOWN]),
    "coded": ([f"{BLEED},,,"], "Underlying cause of death,ICD-10 K922", [FATAL]),
    "category": ([f"{BLEED},,,"], "Immediate cause of death,ICD-10 K92", [FATAL]),
    "ninth": (["ICD9CM,578.9,,2020-06-01,,,,"], "Cause of death,578.9", [FATAL]),
    "worded": ([f"{BLEED},stay,,principal"], "Cause of death,bleeding", [("Y", "Y", "Y")]),
    "twice": ([f"{BLEED},,,", "ICD10CM,K92.2,,2020-06-08,,,,"], "Cause of death,K92.2", [UNKNOWN, FATAL]),
    "lasting": (["ICD10CM,K92.2,,2020-02-01,2020-06-10,,,"], "Cause of death,K92.2", [FATAL]),
    "long-ago": (["ICD10CM,K92.2,,2020-02-01,,,,"], "Cause of death,K92.2", [UNKNOWN]),
    "contributory": ([f"{BLEED},,,"], "Contributory cause of death,ICD-10 K922", [UNKNOWN]),
    "other-cause": ([f"{BLEED},,,"], "Cause of death,ICD-10 I639", [UNKNOWN]),
}
CONDITIONS = "person_id,system,code,text,start,end,encounter_id,setting,position"


@pytest.fixture(scope="module")
def built(shared_study):
    causes = {name: cause for name, (_, cause, _) in PEOPLE.items() if cause}
    shared_study.plain(
        persons=["person_id,death_date", *(f"{each},{'2020-06-10' * (each in causes)}" for each in PEOPLE)],
        coverage=["person_id,start,end", *(f"{each},2019-01-01,2021-12-31" for each in PEOPLE)],
        medications=["person_id,kind,text,start", *(f"{each},dispensed,Apixaban,2020-01-01" for each in PEOPLE)],
        encounters=[
            "person_id,id,class,start",
            *(f"{each},{each}-{id},2020-06-01" for each in PEOPLE for id in ("stay,inpatient", "visit,outpatient")),
        ],
        conditions=[
            CONDITIONS,
            *(
                f"{name},{row}".replace(",stay,", f",{name}-stay,").replace(",visit,", f",{name}-visit,")
                for name, (rows, *_) in PEOPLE.items()
                for row in rows
            ),
        ],
        observations=["person_id,text,value,date", *(f"{name},{cause},2020-06-10" for name, cause in causes.items())],
    ).plain("claims", conditions=[CONDITIONS, f"in-the-claim,{BLEED},,inpatient,principal"])
    for source in shared_study.settings["sources"].values():
        source["link_on"] = "person_id"
    return shared_study.build(**DESIGN, decisions={"infer_serious_events": True})


@pytest.mark.parametrize("person", PEOPLE)
def test_only_a_stated_reason_makes_an_event_serious(built, person):
    for dataset in ("sdtm.ae", "adam.adae"):
        sql = f"select aeser, aeshosp, aesdth from {dataset} where ends_with(usubjid, ?) order by aeseq"
        assert built.rows(sql, f"-{person}") == PEOPLE[person][2]


def test_the_log_has_each_value_with_its_rule(built):
    sql = "select variable, action, new_value, rule from log where ends_with(usubjid, ?) and rule like 'SERIOUS%' order by 1"
    assert built.rows(sql, "-principal") == [(each, "addition", "Y", "SERIOUS_BY_ADMISSION") for each in ("AESER", "AESHOSP")]  # fmt: skip
    assert built.rows(sql, "-coded") == [(each, "addition", "Y", "SERIOUS_BY_DEATH") for each in ("AESDTH", "AESER")]


def test_it_is_among_the_decisions_that_impact_varies_and_the_guide_states(built):
    with connect(built.out.warehouse) as db:
        assert "infer_serious_events" in open_decisions(db, built.load().settings)
