"""The ledger calls a column read if, and only if, emptying its cells changes what the reader gives."""

import csv
import io
from collections import defaultdict

import pytest

from rwd2cdisc.study.fields import FIELDS
from rwd2cdisc.study.profile import BUILT_IN, load_profile

_EXAMPLES = {"date": "2021-03-04", "number": "5", "flag": "yes"}
PLAIN = {
    entity: ",".join(fields)
    + "\n"
    + ",".join(_EXAMPLES.get("date" if name == "as_of" else each.kind, f"a {name}") for name, each in fields.items())
    for entity, fields in FIELDS.items()
}
OMOP = {
    "concept": "concept_id,concept_name,vocabulary_id,concept_code\n1,One,SNOMED,11\n2,Two,RxNorm,22\n3,Mother,SNOMED,33",
    "person": "person_id,gender_concept_id,gender_source_value,year_of_birth,month_of_birth,day_of_birth,birth_datetime,"
    "race_concept_id,race_source_value,ethnicity_concept_id,ethnicity_source_value,care_site_id,person_source_value\n"
    "1,8532,M,1950,2,3,1950-02-03,8527,black,38003563,no,4,x\n2,0,M,1950,,,,0,black,0,no,,",
    "death": "person_id,death_date,death_datetime,cause_concept_id\n1,2021-01-01,,1\n2,2021-01-01,2021-01-01 10:00:00,1",
    "visit_occurrence": "visit_occurrence_id,person_id,visit_concept_id,visit_start_date,visit_end_datetime,"
    "visit_type_concept_id,discharge_to_concept_id\n1,3,9201,2021-01-01,2021-01-02 10:00:00,32817,4216643",
    "condition_occurrence": "condition_occurrence_id,person_id,condition_concept_id,condition_source_concept_id,"
    "condition_source_value,condition_start_date,condition_type_concept_id,condition_status_concept_id,"
    "condition_status_source_value,stop_reason\n1,1,1,2,,2021-01-01,44786627,,,x\n2,1,9,0,I10,2021-01-02,,32899,,\n"
    "3,1,1,0,,2021-01-03,,,rule out,",
    "drug_exposure": "person_id,drug_concept_id,drug_type_concept_id,verbatim_end_date,sig,refills,quantity,days_supply,"
    "route_concept_id,route_source_value\n1,2,32869,2021-01-01,prn,1,30,30,1,\n1,2,,,,,,,0,PO",
    "measurement": "person_id,measurement_concept_id,measurement_date,measurement_time,operator_concept_id,value_as_number,"
    "value_as_concept_id,value_source_value,unit_concept_id,range_low,range_high,provider_id\n"
    "1,1,2021-01-01,10:00,4171756,5,4328749,,8840,1,4,6\n1,1,2021-01-01,,,5,,>5,,,,",
    "observation": "person_id,observation_concept_id,observation_date,value_as_string,qualifier_concept_id,"
    "qualifier_source_value\n1,1,2021-01-01,x,,\n1,1,2021-01-01,x,3,\n1,1,2021-01-01,x,,father",
}
MIMIC = {
    "patients": "subject_id,gender,anchor_age,anchor_year,anchor_year_group,dod\n1,F,50,2150,2011 - 2013,2151-01-01",
    "admissions": "subject_id,hadm_id,admittime,deathtime,admission_type,insurance,race,edregtime,edouttime,"
    "hospital_expire_flag\n2,10,2150-01-01 08:00:00,2150-01-02 08:00:00,URGENT,Other,WHITE,2150-01-01 05:00:00,2150-01-01 07:00:00,1",
    "diagnoses_icd": "subject_id,hadm_id,seq_num,icd_code,icd_version\n1,10,1,I10,10",
    "procedures_icd": "subject_id,seq_num,chartdate,icd_code,icd_version\n1,1,2150-01-01,3961,9",
    "prescriptions": "subject_id,pharmacy_id,drug,gsn,ndc,dose_val_rx,dose_unit_rx,route\n1,7,Senna,1,00904516561,8.6,mg,PO",
    "emar": "subject_id,emar_id,pharmacy_id,medication,event_txt,scheduletime\n1,a,7,Senna,Administered,2150-01-01 08:00:00",
    "inputevents": "subject_id,stay_id,itemid,amount,amountuom,rate,rateuom,ordercategoryname,statusdescription\n"
    "1,3,221906,1,mg,2,mg/hour,01-Drips,Stopped\n1,3,221906,1,mg,2,mg/hour,01-Drips,Rewritten",
}
SYNTHEA = {
    "patients": "Id,BIRTHDATE,DEATHDATE,SSN,MARITAL,RACE,GENDER\ns,1990-01-01,2020-01-01,999-17-5017,M,white,M",
    "medications": "START,STOP,PATIENT,ENCOUNTER,CODE,DESCRIPTION,DISPENSES\n2000-01-01,2000-02-01,s,e,665078,Loratadine,2",
}
FITBIT = {
    "dailyActivity_merged": "Id,ActivityDate,TotalSteps,TotalDistance,TrackerDistance,Calories\nf,4/13/2016,9,8.5,8.5,1985",
    "weightLogInfo_merged": "Id,Date,WeightKg,WeightPounds,BMI,IsManualReport,LogId\nf,4/13/2016,52,115,22,False,1",
}
LIBRE = {
    "export": "Serial Number,Device Timestamp,Record Type,Historic Glucose mg/dL,Non-numeric Rapid-Acting Insulin,"
    "Long-Acting Insulin (units),Ketone mmol/L,Notes\nA,2021-01-13 10:00,0,99,1,8,0.4,lunch"
}
SAMPLES = {"plain": PLAIN, "omop": OMOP, "mimic-iv": MIMIC, "synthea": SYNTHEA, "fitbit": FITBIT, "libre": LIBRE}
LOOKUPS = {"concept"}
GIVEN = """
select file, position, list(replace(said, record_id, '') order by said)
from raw.records
left join (
    select record_id, to_json(facts) as said from (select * exclude (staged, support_ids) from raw.table_facts) as facts
    union all
    select record_id, to_json(persons) from (select * exclude (staged) from raw.table_persons) as persons
    union all
    select record_id, to_json(verdicts) from raw.table_verdicts as verdicts
) using (record_id)
where source = ?
group by all
order by position
"""


def with_each_cell_emptied(text):
    """The header, and each row followed by its copies, as (the emptied column, cells)."""
    header, *rows = csv.reader(io.StringIO(text))
    return header, [
        (emptied, ["" if name == emptied else cell for name, cell in zip(header, row, strict=True)])
        for row in rows
        for emptied in (None, *(name for name, cell in zip(header, row, strict=True) if cell))
    ]


@pytest.fixture(scope="module")
def ingested(shared_study):
    for profile, tables in SAMPLES.items():
        name = profile.removesuffix("-iv")
        for table, text in tables.items():
            header, rows = with_each_cell_emptied(text)
            lines = "\n".join(map(",".join, [header, *(cells for _, cells in rows)]))
            shared_study.write(f"{name}/{table}.csv", text if table in LOOKUPS else lines)
        shared_study.source(name, "tables", profile=profile, **({"person_id": "w"} if profile == "libre" else {}))
    return shared_study.ingest()


@pytest.mark.parametrize("profile", SAMPLES)
def test_a_column_is_read_exactly_if_it_has_an_effect(ingested, profile):
    source, given = profile.removesuffix("-iv"), defaultdict(list)
    for file, _, said in ingested.rows(GIVEN, source):
        given[file].append(said)
    for table in SAMPLES[profile].keys() - LOOKUPS:
        effective, whole_row = set(), None
        for (emptied, _), said in zip(
            with_each_cell_emptied(SAMPLES[profile][table])[1], given[f"{table}.csv"], strict=True
        ):
            if emptied is None:
                whole_row = said
            elif said != whole_row:
                effective.add(emptied)
        uses = ingested.rows(
            "select field, use from raw.field_use where source = $1 "
            "and kind in (select kind from raw.records where source = $1 and file = $2)",
            source,
            f"{table}.csv",
        )
        assert {field for field, use in uses if use != "ignored"} == effective, table
        assert [field for field, use in uses if use == "unread"] == []


def test_the_plain_layout_has_every_field_under_its_own_name():
    tables = load_profile(BUILT_IN["plain"]).tables
    for entity, fields in FIELDS.items():
        (output,) = tables[entity].gives
        assert {name: source.column[0] for name, source in output.fields.items()} == {name: name for name in fields}
