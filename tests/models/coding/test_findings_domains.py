"""Each finding in its domain, with its test."""

import pytest
from fhir import patient

from rwd2cdisc.audit.counts import coded_findings
from rwd2cdisc.database import connect

HEADER = "person_id,system,code,text,value,unit,specimen,category,date"
DOMAINS = {
    "death": ("LOINC,69453-9,Cause of death,Sepsis,,,exam", ("DD", "PRCDTH", "Sepsis", None)),
    "qt": ("LOINC,8634-8,QT interval,0.4,s,,", ("EG", "QTAG", "400", "ms")),
    "echo": ("LOINC,10230-1,EF,38,%,,vital-signs", ("CV", "LVEF", "38", "%")),
    "lung": ("LOINC,20150-9,FEV1,2100,mL,,procedure", ("RE", "FEV1", "2.1", "L")),
    "mmse": ("LOINC,72106-8,Total score,24,{score},,survey", ("FT", "MMS112", "24", None)),
    "worded score": ("LOINC,72106-8,Total score,21,(score),,", ("FT", "MMS112", "21", None)),
    "nodes": ("LOINC,92833-3,Nodes examined,3,Count,,", ("TR", "LMNDEXAM", "3", None)),
    "period": ("LOINC,8665-2,Last period,2020-12-01,,,", ("RP", "LMPSTDTC", "2020-12-01", None)),
    "peanut": ("LOINC,6206-7,Peanut IgE,3,kU/L,,laboratory", ("IS", "ARIGEAB", "3", "U/mL")),
    "ecog": (",,ECOG performance status,1,,,", ("RS", "ECOG101", "1", None)),
    "stage": ("LOINC,21908-9,Stage group,IIB,,,", ("RS", "CSTAGE", "IIB", None)),
    "size": ("LOINC,33728-7,Largest dimension,2.5,cm,,laboratory", ("TR", "LDIAM", "25", "mm")),
    "fat": ("LOINC,41982-0,Body fat,31,%,,", ("VS", "BODYFATP", "31", "%")),
    "ifcc": ("LOINC,59261-8,HbA1c,53,mmol/mol,,", ("LB", "HBA1CHGB", "7.00044", "%")),
    "mchc": ("LOINC,786-4,MCHC,33.4,%,,", ("LB", "MCHC", "334", "g/L")),
    "fraction": ("LOINC,4544-3,Haematocrit,0.41,1,,", ("LB", "HCT", "0.41", "L/L")),
    "feu": ("LOINC,48065-7,D-dimer,0.8,mg/L,,", ("LB", "DDIMER", "800", "ug/L FEU")),
    "ddu": ("LOINC,48058-2,D-dimer,400,ng/mL,,", ("LB", "DDIMER", "400", "ug/L DDU")),
    "neither": ("LOINC,48065-7,D-dimer,300,g/dL,,", ("LB", "DDIMER", "300", None)),
    "worded": (',,"Sodium, serum",140,mEq/L,,', ("LB", "SODIUM", "140", "mmol/L")),
    "beside": (",,Total bilirubin,1,mg/dL,Plasma,", ("LB", "BILI", "17.104", "umol/L")),
    "mic": ("LOINC,28-1,Ampicillin [Susceptibility] by MIC,=>32,,,", ("MS", "MIC", ">=32", None)),
    "resistant": (",,Ampicillin,R,,,susceptibility", ("MS", "MICROSUS", "RESISTANT", None)),
}
UNMAPPED = {
    "no specimen": (",,Ceruloplasmin,0.3,g/L,,", "LB"),
    "other specimen": (",,Serum albumin,20,g/L,Pleural fluid,", "LB"),
    "other dimension": (',,"Calcium, urine",200,mg/day,,', "LB"),
    "other test": (',,"Calcium, after dialysis, serum",1.2,mmol/L,,', "LB"),
    "grip": (",,Grip strength,30,kg,,", "FA"),
    "staging": (",,Fibrosis stage,F2,,,laboratory", "FA"),
    "bare number": (",,Tiredness,7,,,", "FA"),
    "imaging": (",,Chest X-ray,Clear,,,", "FA"),
    "bare ratio": (",,Kappa lambda ratio,1.2,,,", "LB"),
    "pain": (",,Pain level,7,,,exam", "QS"),
}
NO_RESULTS = {"hold": ",,Blue Top Hold,HOLD,,Blood,", "setting": ",,PEEP,5,,Blood,laboratory"}
FASTING = {"by code": "LOINC,1558-6,Glucose,90,mg/dL,,", "not": "LOINC,2345-7,Non-fasting glucose,90,mg/dL,,"}


def observation(id, code, members=(), **more):
    listed = {"hasMember": [{"reference": f"Observation/{each}"} for each in members]} if members else {}
    common = {"resourceType": "Observation", "id": id, "status": "final", "effectiveDateTime": "2021-03-04"}
    return common | {"subject": {"reference": "Patient/f"}, "code": {"coding": [code]}} | listed | more


def susceptibility(id, agent, verdict, **more):
    interpretation = {"system": "http://terminology.hl7.org/CodeSystem/v3-ObservationInterpretation", "code": verdict}
    code = {"system": "urn:lab", "code": agent[:3], "display": agent}
    return observation(id, code, valueCodeableConcept={"coding": [interpretation]}, **more)


def organism(id, name, members=(), **more):
    return observation(id, {"system": "urn:lab:organism", "code": name[:3], "display": name}, members, **more)


CULTURES = [
    patient("f"),
    observation(
        "c", {"system": "urn:lab", "code": "UC", "display": "Urine culture"}, "ek", specimen={"display": "Urine"}
    ),
    organism("e", "E. coli", "a"),
    organism("k", "Klebsiella", "b"),
    susceptibility("a", "Ampicillin", "S"),
    susceptibility(
        "b",
        "Ampicillin",
        "R",
        extension=[{"url": "https://lab.example/dilution-details", "valueQuantity": {"value": 32}}],
    ),
    organism("n", "Listeria", valueString="Not detected"),
    observation("v", {"system": "http://loinc.org", "code": "600-7"}, "w", valueString="Serratia"),
    susceptibility("w", "Gentamicin", "I"),
]
COMMENTS = {
    "<0.01.  Above 0.10 suggests an infarction.": ("<0.01", None),
    "2+*.": ("2+", None),
    "SM .": ("SM", None),
    "GREATER THAN 20 NG/ML.": (">20", None),
    "UNABLE TO REPORT.  SPECIMEN CLOTTED.": (None, "UNABLE TO REPORT"),
    "VERIFIED BY SMEAR.": None,
}


@pytest.fixture(scope="module")
def built(shared_study):
    lines = {name: each[0] for name, each in (DOMAINS | UNMAPPED).items()} | NO_RESULTS | FASTING
    shared_study.plain(observations=[HEADER, *(f"{name},{line},2021-01-01" for name, line in lines.items())])
    comments = [f'{100 + day},9,51003,2021-01-1{day},,"{text}"' for day, text in enumerate(COMMENTS)]
    shared_study.write("ward/patients.csv", "subject_id,gender,anchor_age,anchor_year\n9,F,50,2021")
    shared_study.write(
        "ward/labevents.csv", "\n".join(["labevent_id,subject_id,itemid,charttime,value,comments", *comments])
    )
    return shared_study.source("ward", "tables", profile="mimic-iv").fhir(CULTURES).build()


def findings(study, person, columns):
    return study.rows(f"select {columns} from intermediate.int_findings where usubjid = ?", f"T-{person}")


@pytest.mark.parametrize("name", DOMAINS)
def test_a_known_test_has_its_domain_code_and_standard_result(built, name):
    assert findings(built, name, 'domain, "--testcd", "--stresc", "--stresu"') == [DOMAINS[name][1]]


@pytest.mark.parametrize("name", UNMAPPED)
def test_a_wording_that_leaves_a_doubt_gets_no_cdisc_code(built, name):
    assert findings(built, name, 'domain, "--testcd"[1]') == [(UNMAPPED[name][1], "X")]


@pytest.mark.parametrize("text", ["Blue Top Hold", "PEEP"])
def test_a_held_tube_or_a_setting_is_no_result_and_is_offered_for_mapping(built, text):
    assert built.fate(text) == [("unused", "OBSERVATION_OTHER")]
    assert built.rows("select count(*) from audit.audit_unmapped where source_value = ?", text) == [(1,)]


def test_fasting_comes_from_the_code_or_the_name(built):
    assert [findings(built, name, "fast") for name in ("by code", "not", "worded")] == [[("Y",)], [("N",)], [(None,)]]


def test_an_antibody_test_names_its_agent(built):
    assert built.of("peanut", "is", "isbdagnt") == [("PEANUT ANTIGEN",)]


def test_a_susceptibility_is_linked_to_its_own_organism(built):
    assert built.rows(
        "select mborres, mbtestcd, mbspec, msorg, msagent, mstestcd, msorres, msrescat, msspec "
        "from sdtm.mb inner join sdtm.ms on mblnkid = mslnkid order by 1"
    ) == [
        ("E. coli", "MCORGIDN", "URINE", "E. coli", "Ampicillin", "MICROSUS", "S", "SUSCEPTIBLE", "URINE"),
        ("Klebsiella", "MCORGIDN", "URINE", "Klebsiella", "Ampicillin", "MIC", "32", "RESISTANT", "URINE"),
        ("Serratia", "MCORGIDN", "BLOOD", "Serratia", "Gentamicin", "MICROSUS", "I", "INTERMEDIATE", None),
    ]


def test_an_organism_that_was_sought_and_not_found_is_no_isolate(built):
    assert [row for row in findings(built, "f", '"--orres", lnkid') if row[0] in ("Listeria", "Not detected")] == [
        ("Not detected", None)
    ]


def test_a_result_may_stand_in_the_comment(built):
    assert built.of("9", "lb", "lborres, lbreasnd") == [each for each in COMMENTS.values() if each]


def test_the_share_of_known_tests_counts_results_with_a_value(built):
    with connect(built.out.warehouse) as db:
        shares = {each["source"]: (each["findings"], each["coded"]) for each in coded_findings(db)}
    known = len(DOMAINS) + len(FASTING)
    assert (shares["site"], shares["ward"]) == ((known + len(UNMAPPED), known), (4, 4))


def test_relrec_joins_the_datasets_that_share_a_link(built):
    assert built.rows("select rdomain, idvar, reltype from sdtm.relrec order by 1") == [
        ("MB", "MBLNKID", "ONE"),
        ("MS", "MSLNKID", "MANY"),
    ]
