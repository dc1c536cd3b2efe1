"""The built-in profiles for claims, and FHIR claims, on the cases that their sample data lacks."""

import pytest
from claims_files import fixed
from fhir import coded, patient

KEYS = "FEE_YM,APPL_TYPE,HOSP_ID,APPL_DATE,CASE_TYPE,SEQ_NO"
RIF_CLAIMS = """\
BENE_ID|CLM_ID|CLM_GRP_ID|FINAL_ACTION|NCH_WKLY_PROC_DT|CLM_FREQ_CD|PRVDR_NUM|CLM_ADMSN_DT|CLM_FROM_DT|CLM_THRU_DT|ICD_DGNS_CD1|ICD_DGNS_VRSN_CD1
-1|1|10|N|01-Feb-2015|1|P|05-Jan-2015|05-Jan-2015|09-Jan-2015|E849|9
-1|2|10|F|01-Mar-2015|7|P|05-Jan-2015|05-Jan-2015|09-Jan-2015|4019|
-2|3|20|F|01-Feb-2016|1|P|05-Jan-2016|05-Jan-2016|09-Jan-2016|I10|0
-2|4|20|F|01-Mar-2016|8|P|05-Jan-2016|05-Jan-2016|09-Jan-2016|I10|0
-3|5|30|F|01-Feb-2016|2|P|20-Jan-2016|20-Jan-2016|31-Jan-2016|E849|0
-3|6|40|F|01-Mar-2016|4|P|20-Jan-2016|01-Feb-2016|12-Feb-2016|E849|0
"""


def claim(id, code, **elements):
    diagnosis = [{"diagnosisCodeableConcept": coded(code, "http://hl7.org/fhir/sid/icd-10-cm")}]
    fields = {
        "patient": {"reference": "Patient/eob"},
        "billablePeriod": {"start": "2020-01-05"},
        "diagnosis": diagnosis,
    }
    return {"resourceType": "ExplanationOfBenefit", "id": id, "identifier": [{"value": f"no-{id}"}]} | fields | elements


@pytest.fixture(scope="module")
def built(shared_study):
    write = shared_study.write
    write(
        "rif/beneficiary_2016.csv",
        "BENE_ID|BENE_BIRTH_DT|RFRNC_YR|MDCR_ENTLMT_BUYIN_1_IND|MDCR_ENTLMT_BUYIN_2_IND\n-1||2016|0|3\n-2||2016||\n-3||2016||\n",
    )
    write("rif/inpatient.csv", RIF_CLAIMS)
    write(
        "rif/pde.csv",
        "BENE_ID|PDE_ID|CLM_GRP_ID|ADJSTMT_DLTN_CD|PROD_SRVC_ID|DAYS_SUPLY_NUM\n-1|1|7||00777310730|30\n-1|2|7|A|00777310730|90\n",
    )
    write(
        "hwdc/h_nhi_opdte11401_10.csv",
        f"{KEYS},ID,ID_S,FUNC_DATE,ICD9CM_CODE,ICD9CM_CODE1\n202501,1,H,1,04,7,new,2,20250112,E119,\n202501,2,H,2,04,9,new,2,20250112,E119,I10\n",
    )
    write(
        "hwdc/h_nhi_opdto11401_10.csv",
        f"{KEYS},ORDER_TYPE,ORDER_CODE,DRUG_PATH\n202501,1,H,1,4,000007,4,A031279100,IVI\n202501,1,H,1,04,7,0,00109C,\n",
    )
    write("hwdc/h_ost_death114.csv", "ID,D_DATE\nnew,20250399\n")
    stay = {"id": "old", "id_birthday": "195001", "id_sex": "M", "in_date": "20030120", "icd9cm_code": "4019"}
    write(
        "nhird/R01_DD2003.DAT",
        fixed("dd", 492, **stay) + fixed("dd", 492, **stay, fee_ym="200302", out_date="20030210") + b"cut\r\n",
    )
    write("nhird/CD/1999/a.DAT", fixed("cd", 299, id="old", func_date="19990105", acode_icd9_1="A269"))
    shared_study.source("rif", "tables", profile="cms-rif").source("hwdc", "tables", profile="hwdc")
    shared_study.source("nhird", "tables", profile="nhird", encoding="cp950")
    fill = {"productOrService": coded("0777-3105-02", "http://hl7.org/fhir/sid/ndc"), "servicedDate": "2020-02-01"}
    supply = {"category": coded("dayssupply"), "valueQuantity": {"value": 30}}
    claims = [
        patient("eob"),
        claim("first", "I10"),
        claim("adjusted", "I11.9", related=[{"relationship": coded("prior"), "reference": {"value": "no-first"}}]),
        claim("paid", "J45.909"),
        claim("reversal", "J45.909", status="cancelled", related=[{"claim": {"reference": "Claim/paid"}}]),
        claim("fill", "", diagnosis=[], type=coded("pharmacy"), item=[fill], supportingInfo=[supply]),
    ]
    return shared_study.fhir(claims, "payer", kind="claims").build()


def test_an_adjusted_claim_gives_way_to_the_final_one(built):
    assert built.of("-1", "mh", "mhsrccd, mhsrcsys") == [("4019", "ICD9CM")]
    assert built.of("-1", "cm", "cmdaysup") == [("90",)]
    assert built.of("eob", "mh", "mhsrccd, mhdtc, mhstdtc") == [("I11.9", "2020-01-05", None)]


def test_a_reversed_claim_leaves_nothing(built):
    assert built.fate('"CLM_GRP_ID": "20"') == [("excluded", "CLAIM_REPLACED"), ("excluded", "CLAIM_VOID")]
    assert built.fate("J45.909") == [("excluded", "CLAIM_REPLACED"), ("excluded", "STATUS_NOT_DONE")]


def test_a_stay_that_is_billed_monthly_is_one_encounter_with_each_diagnosis_once(built):
    assert built.of("-3", "ho", "hostdtc, hoendtc") == [("2016-01-20", "2016-02-12")]
    assert built.of("-3", "mh", "mhsrccd, mhsrcsys") == [("E849", "ICD10CM")]
    assert built.of("old", "ho", "hocat, hostdtc, hoendtc") == [
        ("OUTPATIENT", "1999-01-05", None),
        ("INPATIENT", "2003-01-20", "2003-02-10"),
    ]


def test_enrolment_becomes_coverage(built):
    assert built.rows("select start_dtc, end_dtc from intermediate.int_placed_facts where entity = 'coverage'") == [
        ("2016-02-01", "2016-02-29")
    ]


def test_a_pharmacy_claim_is_a_dispensing_and_no_encounter(built):
    assert built.of("eob", "cm", "cmcat, cmstdtc, cmdaysup") == [("DISPENSED", "2020-02-01", "30")]
    assert len(built.of("eob", "ho", "seq")) == 1


def test_a_supplement_is_no_new_visit_but_adds_its_diagnosis(built):
    assert built.of("new", "ho", "hostdtc") == [("2025-01-12",)]
    assert sorted(built.of("new", "mh", "mhsrccd")) == [("E119",), ("I10",)]


def test_an_order_finds_its_claim_whether_its_keys_are_text_or_numbers(built):
    assert built.of("new", "cm", "cmsrccd, cmcat, cmroute") == [("A031279100", "ORDERED", "INTRAVITREAL")]
    assert built.fate("00109C") == [("unused", "ROW_NO_EVENT")]


def test_claims_make_a_person_where_there_is_no_enrolment(built):
    assert built.of("new", "dm", "sex, dthdtc") == [("F", "2025-03")]
    assert built.of("old", "dm", "sex, brthdtc") == [("M", "1950-01")]


def test_fixed_width_counts_big5_bytes_and_knows_a_codes_from_icd(built):
    assert built.of("old", "mh", "mhsrccd, mhsrcsys") == [("A269", "NHI-A-CODE"), ("4019", "ICD9CM")]
    assert built.fate("cut") == [("quarantined", "ROW_RAGGED")]
