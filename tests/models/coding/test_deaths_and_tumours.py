"""Causes of death and the extent of a tumour, from each format that states them."""

import pytest

NAACCR = """<NaaccrData xmlns="http://naaccr.org/naaccrxml" recordType="I"
baseDictionaryUri="http://naaccr.org/naaccrxml/naaccr-dictionary-230.xml">
<Patient>{}<Tumor>{}</Tumor><Tumor>{}</Tumor></Patient></NaaccrData>"""
DOCUMENT = """<ClinicalDocument xmlns="urn:hl7-org:v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
<recordTarget><patientRole><id root="1.2" extension="cda"/><patient/></patientRole></recordTarget>
<component><structuredBody><component><section><code code="11450-4"/><entry><observation moodCode="EVN">
<templateId root="2.16.840.1.113883.10.20.22.4.79"/><code code="ASSERTION"/>
<effectiveTime><low value="20210304"/></effectiveTime><value xsi:type="CD" code="419099009"/>
<entryRelationship typeCode="CAUS"><observation moodCode="EVN">
<value xsi:type="CD" code="22298006" codeSystem="2.16.840.1.113883.6.96" displayName="Myocardial infarction"/>
</observation></entryRelationship></observation></entry></section></component></structuredBody></component>
</ClinicalDocument>"""


def items(**values):
    return "".join(f'<Item naaccrId="{name}">{value}</Item>' for name, value in values.items())


@pytest.fixture(scope="module")
def built(shared_study):
    patient = items(
        patientIdNumber=1, vitalStatus=0, dateOfLastContact=20210304, causeOfDeath="C509", icdRevisionNumber=1
    )
    breast = items(
        primarySite="C509", dateOfDiagnosis=20190102, ajccTnmClinT="cT2", ajccTnmClinStageGroup=99,
        tumorSizeSummary=999, tumorSizeClinical="025", regionalNodesExamined=90, regionalNodesPositive=98,
    )  # fmt: skip
    colon = items(primarySite="C187", dateOfDiagnosis=20200506, tumorSizeSummary="000", regionalNodesPositive="00")
    shared_study.write("registry/a.xml", NAACCR.format(patient, breast, colon))
    shared_study.write("documents/a.xml", DOCUMENT)
    shared_study.write("cdm/person.csv", "person_id,gender_concept_id,year_of_birth\n7,8507,1950\n8,8507,1950")
    shared_study.write(
        "cdm/death.csv",
        "person_id,death_date,cause_concept_id,cause_source_value\n7,2021-03-04,0,I21.9\n8,2021-03-04,0,",
    )
    shared_study.write(
        "taiwan/crf.csv",
        "id,diag_dt,casite,hist,ct,cstage,tsize_c,nexam\nTW,20190102,C220,8170,1B,888,032,99",
    )
    shared_study.plain(procedures=["person_id,system,code,start", "billed,HCPCS,G0008,2021-01-01"])
    shared_study.source("registry", "naaccr").source("documents", "ccda").source("cdm", "tables", profile="omop")
    return shared_study.source("taiwan", "tables", profile="taiwan-cancer-registry").build()


def test_a_cause_of_death_comes_from_each_format(built):
    assert built.rows("select ddorres, dddtc from sdtm.dd order by 1") == [
        (cause, "2021-03-04") for cause in ("I21.9", "ICD-10 C509", "Myocardial infarction")
    ]


def test_each_tumour_has_its_own_stages_and_measures_and_no_code_for_unknown(built):
    sql = """select tuloc, "--testcd", "--stresc" from sdtm.tu inner join intermediate.int_findings as found
        on found.usubjid = tu.usubjid and lnkid = tulnkid and found.domain != 'TU' order by all"""
    assert [(site.split()[0], *rest) for site, *rest in built.rows(sql)] == [
        ("BREAST", "CTCAT", "cT2"),
        ("BREAST", "LDIAM", "25"),
        ("BREAST", "LMNDEXAM", ">=90"),
        ("COLON", "LMNDPNUM", "0"),
        ("LIVER", "CTCAT", "1B"),
        ("LIVER", "LDIAM", "32"),
    ]


def test_a_bare_hcpcs_code_has_its_description(built):
    assert built.of("billed", "pr", "prtrt") == [("Administration of influenza virus vaccine",)]


def test_a_cause_of_death_is_submitted_if_and_only_if_the_death_is(study):
    cause = "LOINC,69453-9,Sepsis"
    study.plain(
        persons=["person_id,death_date", "within,2020-06-01", "later,2022-06-01"],
        medications=["person_id,text,start", "within,aspirin,2020-01-01", "later,aspirin,2020-01-01"],
        observations=["person_id,system,code,value,date", f"within,{cause},2020-06-09", f"later,{cause},"],
    )
    arms = [{"code": "A", "name": "Aspirin", "exposure": "aspirin"}]
    study.build(concept_sets={"aspirin": {"names": ["aspirin"]}}, cohort={"arms": arms, "end_date": "2021-12-31"})
    assert study.rows("select usubjid from sdtm.dd") == [("T-within",)]
