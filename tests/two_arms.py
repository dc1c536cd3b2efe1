"""A cohort of three that each mapping decision touches."""

DESIGN = {
    "concept_sets": {
        "flx": {"names": ["fluoxetine"]},
        "ser": {"names": ["sertraline"]},
        "bleed": {"codes": {"ICD9CM": ["578*"], "ICD10CM": ["K92.2"]}},
    },
    "cohort": {
        "arms": [
            {"code": "FLX", "name": "Fluoxetine", "exposure": "flx"},
            {"code": "SER", "name": "Sertraline", "exposure": "ser"},
        ],
        "min_age": 18,
        "exclude_prior": ["bleed"],
        "end_date": "2020-12-31",
    },
    "outcomes": [{"code": "BLEED", "name": "Bleeding", "concept_set": "bleed", "adverse_event_term": "Haemorrhage"}],
}


def two_arms(study):
    study.settings |= DESIGN
    return study.plain(
        persons=[
            "person_id,birth_date,sex,gender_identity,race,death_date",
            "a,1950-01-01,female,male,Korean,",
            "b,1960-01-01,male,,White,2020-10-01",
            "c,1970-01-01,female,,,",
            "child,2015-01-01,male,,,",
        ],
        coverage=["person_id,start,end", *(f"{each},2010-01-01,2020-12-31" for each in ("a", "b", "c", "child"))],
        medications=[
            "person_id,kind,text,start,days_supply",
            "a,dispensed,Fluoxetine 20 mg,2020-01-01,30",
            "b,ordered,Fluoxetine 20 mg,2020-01-01,30",
            "c,dispensed,Sertraline 50 mg,2020-01-01,30",
            "child,dispensed,Sertraline 50 mg,2020-01-01,30",
        ],
        conditions=[
            "person_id,system,code,start",
            "a,ICD9CM,250.00,2014-03-01",
            "a,ICD10CM,K92.2,2020-07-01",
            "b,ICD10CM,I10,1959-01-01",
            "b,ICD10CM,I10,2016-02-01",
        ],
        observations=[
            "person_id,system,code,text,value,unit,date",
            "a,LOINC,2345-7,Glucose,100,mg/dL,2020-02-01",
            "a,LOINC,8302-2,Height,1700,cm,2020-02-01",
            'c,local,=1+1,#read("x") *bold*,5,widgets,',
        ],
    )
