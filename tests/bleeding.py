"""A small cohort in which each kind of evidence decides something, with a chart linked to a payer's tables."""

import base64
import copy

from fhir import about, patient

NOTE = "Seen today. She had a stroke in May. No stroke since.\n<b>End</b>"
DESIGN = {
    "concept_sets": {
        "drug": {"names": ["apixaban"]},
        "other": {"names": ["warfarin"]},
        "af": {"codes": {"ICD10CM": ["I48*"]}},
        "bleed": {"codes": {"ICD10CM": ["K92.2"]}},
        "valve": {"codes": {"ICD10CM": ["Z95.2"]}},
        "stroke": {"names": ["stroke"]},
    },
    "notes": {"conditions": ["stroke"]},
    "cohort": {
        "arms": [
            {"code": "APX", "name": "Apixaban", "exposure": "drug"},
            {"code": "WAR", "name": "Warfarin", "exposure": "other"},
        ],
        "end_date": "2021-12-31",
        "lookback_days": 90,
        "min_age": 18,
        "exclude_prior": [{"name": "Valve", "concept_set": "valve"}],
        "require_prior": [{"name": "AF", "concept_set": "af", "window": [-90, 0]}],
        "eras": {"gap_days": 30},
    },
    "outcomes": [
        {"code": "BLEED", "name": "Bleeding", "concept_set": "bleed", "setting": "inpatient"},
        {"code": "TWICE", "name": "Bleeding twice", "concept_set": "bleed", "count": 2},
    ],
    "covariates": [{"code": "HGBBL", "name": "Haemoglobin", "test": "HGB", "window": [-90, 0]}],
}
PEOPLE = ("ann", "bob", "child", "valve", "late", "gap")
TABLES = {
    "persons": [
        "person_id,birth_date,sex,mrn",
        *(f"{each},{2015 if each == 'child' else 1950}-01-01,female,MRN-{each}" for each in (*PEOPLE, "untreated")),
    ],
    "coverage": [
        "person_id,start,end",
        "ann,2019-01-01,2019-12-31",
        "ann,2020-01-01,2020-11-30",
        "gap,2020-01-15,2022-12-31",
        *(f"{each},2019-01-01,2022-12-31" for each in PEOPLE[1:-1]),
    ],
    "medications": [
        "person_id,kind,text,start,days_supply",
        "ann,dispensed,Apixaban 5 mg,2020-02-01,30",
        "ann,dispensed,Apixaban 5 mg,2020-03-01,31",
        *(f"{each},dispensed,Warfarin 5 mg,2020-02-01,30" for each in PEOPLE[1:]),
    ],
    "encounters": [
        "person_id,id,class,start,end",
        "ann,visit,outpatient,2020-04-01,2020-04-01",
        "ann,stay,inpatient,2020-05-01,2020-05-06",
    ],
    "conditions": [
        "person_id,system,code,start,encounter_id",
        *(f"{each},ICD10CM,I48.0,{'2019' if each == 'late' else '2020'}-01-20," for each in PEOPLE),
        "ann,ICD10CM,K92.2,2020-04-01,visit",
        "ann,ICD10CM,K92.2,2020-05-02,stay",
        "ann,ICD10CM,I10,2020-12-24,",
        "valve,ICD10CM,Z95.2,2018-01-01,",
        "nobody,ICD10CM,I10,2020-01-01,",
    ],
    "observations": [
        "person_id,system,code,value,unit,date",
        "ann,LOINC,718-7,11.1,g/dL,2019-12-01",
        "ann,LOINC,718-7,12.3,g/dL,2020-01-25",
        "ann,LOINC,718-7,9.9,g/dL,2020-05-02",
    ],
}


def bleeding(study, **changed):
    attachment = {"contentType": "text/plain", "data": base64.b64encode(NOTE.encode()).decode()}
    chart = [
        patient("ann", birthDate="1950-01-01", gender="female"),
        about("ann", "DocumentReference", date="2020-01-10T09:00:00Z", content=[{"attachment": attachment}]),
        about("ann", "CarePlan", status="active"),
    ]
    study.settings |= copy.deepcopy(DESIGN)
    study.plain(**TABLES | changed).settings["sources"]["site"]["link_on"] = "person_id"
    return study.fhir(chart, "chart", link_on="person_id")
