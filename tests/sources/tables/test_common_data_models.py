"""The profiles of Sentinel, PCORnet, MarketScan, Optum, CPRD Aurum and CCLF. No file has its table's name."""

import pytest

from orchestration.cli import main
from rwd2cdisc.study.load import load_study

DELIVERIES = {
    "sentinel": [
        ["PatID,Birth_Date,Sex,Hispanic,Race", "s,1950-01-31,F,N,2"],
        ["PatID,Enr_Start,Enr_End,MedCov,DrugCov", "s,2019-01-01,2020-12-31,Y,N"],
        ["PatID,EncounterID,ADate,DDate,EncType", "s,e,2020-01-02,2020-01-05,IP"],
        ["PatID,EncounterID,ADate,EncType,DX,DX_CodeType,PDX", "s,e,2020-01-02,IP,I63.9,10,P"],
        ["PatID,RxDate,Rx,Rx_CodeType,RxSup,RxAmt", "s,2020-02-01,00777310502,ND,30,30"],
        ["PatID,MS_Test_Name,Lab_dt,Orig_Result,Orig_Result_unit,Modifier", "s,CREATININE,2020-01-03,0.2,mg/dL,LT"],
        ["PatID,Measure_Date,HT,WT", "s,2020-01-03,,150"],
        ["PatID,DeathDt,DtImpute", "s,2020-06-15,D"],
        ["PatID,COD,CodeType,CauseType", "s,I639,10,U"],
    ],
    "pcornet": [
        ["PATID,BIRTH_DATE,BIRTH_TIME,SEX,HISPANIC,RACE", "p,1950-01-31,,F,NI,02"],
        ["PATID,ENCOUNTERID,ADMIT_DATE,DISCHARGE_DATE,ENC_TYPE", "p,e,2020-01-02,2020-01-05,EI"],
        ["DIAGNOSISID,PATID,ENCOUNTERID,ADMIT_DATE,DX,DX_TYPE,PDX", "1,p,e,2020-01-02,I63.9,10,P"],
        ["DISPENSINGID,PATID,DISPENSE_DATE,NDC,DISPENSE_SUP", "1,p,2020-02-01,00777310502,30"],
        [
            "LAB_RESULT_CM_ID,PATID,LAB_LOINC,SPECIMEN_DATE,RESULT_NUM,RESULT_MODIFIER,RESULT_UNIT",
            "1,p,2160-0,2020-01-03,0.2,LT,mg/dL",
        ],
        ["VITALID,PATID,MEASURE_DATE,WT", "1,p,2020-01-03,150"],
        ["PATID,DEATH_DATE,DEATH_DATE_IMPUTE,DEATH_SOURCE", "p,2020-06-15,D,L"],
        ["PATID,DEATH_CAUSE,DEATH_CAUSE_CODE,DEATH_CAUSE_TYPE", "p,I639,10,U"],
    ],
    "marketscan": [
        ["ENROLID,DTSTART,DTEND,DOBYR,SEX,RX", "m,01/01/2019,12/31/2020,1950,2,1"],
        ["ENROLID,CASEID,ADMDATE,DISDATE,DAYS,DXVER,PDX,DX1", "m,1,01/02/2020,01/05/2020,3,0,I639,I639"],
        [
            "ENROLID,SVCDATE,NDCNUM,DAYSUPP,METQTY",
            "m,02/01/2020,777310502,30,30",
            "m,03/01/2020,777310502,30,30",
            "m,03/01/2020,777310502,-30,-30",
        ],
    ],
    "optum-clinformatics": [
        ["PATID,PAT_PLANID,ELIGEFF,ELIGEND,GDR_CD,YRDOB", "o,1,2019-01-01,2020-12-31,F,1950"],
        ["PATID,CONF_ID,ADMIT_DATE,DISCH_DATE,ICD_FLAG,DIAG1,DIAG2", "o,1,2020-01-02,2020-01-05,10,I639,0000000"],
        ["PATID,FILL_DT,NDC,DAYS_SUP,QUANTITY", "o,2020-02-01,00777310502,30,30"],
        ["PATID,YMDOD", "o,202006"],
    ],
    "cms-cclf": [
        ["BENE_MBI_ID,BENE_DOB,BENE_SEX_CD", "c,1950-01-31,2"],
        ["CRNT_NUM,PRVS_NUM", "c,old"],
        [
            "CUR_CLM_UNIQ_ID,PRVDR_OSCAR_NUM,BENE_MBI_ID,CLM_TYPE_CD,CLM_FROM_DT,CLM_THRU_DT,PRNCPL_DGNS_CD,DGNS_PRCDR_ICD_IND,CLM_ADJSMT_TYPE_CD,CLM_EFCTV_DT",
            "1,h,old,60,2020-01-02,2020-01-05,I10,0,0,2020-02-01",
            "2,h,old,60,2020-01-02,2020-01-05,I10,0,1,2020-03-01",
            "3,h,c,60,2020-01-02,2020-01-05,I639,0,2,2020-03-01",
        ],
        [
            "CUR_CLM_UNIQ_ID,BENE_MBI_ID,CLM_LINE_NDC_CD,CLM_LINE_FROM_DT,CLM_LINE_DAYS_SUPLY_QTY",
            "4,old,00777310502,2020-02-01,30",
        ],
    ],
    "cprd-aurum": [
        ["patid,pracid,gender,yob,mob,regstartdate", "a,1,2,1950,,01/02/2019"],
        [
            "MedCodeId,Term,CleansedReadCode,SnomedCTConceptId,EmisCodeCategoryId",
            "1,Stroke,G66..00,230690007,32",
            "2,Serum creatinine level,44J3.00,1000731000000107,20",
            "3,FH: Stroke,12C4.00,275104002,7",
        ],
        ["numunitid,Description", "9,umol/L"],
        [
            "patid,obsid,obsdate,medcodeid,value,numunitid",
            "a,1,02/01/2020,1,,",
            "a,2,03/01/2020,2,80,9",
            "a,3,03/01/2020,3,,",
        ],
        ["ProdCodeId,ProductName", "5,Aspirin 75mg tablets"],
        ["patid,issueid,issuedate,prodcodeid,duration", "a,1,01/02/2020,5,30"],
    ],
}


# Each person is named for their discharge status.
STATUSES = ("01", "20", "21", "22", "30", "40", "41", "42", "43")
DELIVERIES["marketscan"] += [
    ["ENROLID,DTSTART,DTEND,DOBYR,SEX,RX", *(f"m{each},01/01/2019,12/31/2020,1950,2,1" for each in STATUSES)],
    [
        "ENROLID,CASEID,ADMDATE,DISDATE,DAYS,DXVER,PDX,DX1,DSTATUS",
        *(f"m{each},{each},01/02/2020,01/05/2020,3,0,I639,I639,{each}" for each in STATUSES),
    ],
]
DELIVERIES["optum-clinformatics"] += [
    [
        "PATID,PAT_PLANID,ELIGEFF,ELIGEND,GDR_CD,YRDOB",
        *(f"o{each},1,2019-01-01,2020-12-31,F,1950" for each in STATUSES),
    ],
    [
        "PATID,CONF_ID,ADMIT_DATE,DISCH_DATE,DSTATUS",
        *(f"o{each},{each},2020-01-02,2020-01-05,{each}" for each in STATUSES),
    ],
]


@pytest.fixture(scope="module")
def built(shared_study):
    for profile, tables in DELIVERIES.items():
        for number, rows in enumerate(tables):
            shared_study.write(f"{profile}/t{number}.csv", "\n".join(rows))
        shared_study.source(profile, "tables", profile=profile)
    return shared_study.build()


def rows(built, person, dataset, columns):
    return built.rows(f"select {columns} from sdtm.{dataset} where usubjid like ? order by seq", f"%-{person}")


@pytest.mark.parametrize("profile", ["sentinel", "pcornet", "cprd-aurum"])
def test_a_layout_is_recognised_by_its_columns(built, tmp_path, profile):
    assert main(["init", str(tmp_path), str(built.folder / profile)]) == 0
    assert [each.profile for each in load_study(tmp_path).settings.sources.values()] == [profile]


def test_no_file_or_column_is_left_unexplained(built):
    assert built.rows("select source, field from raw.field_use where use = 'unread'") == []
    assert built.rows("select source, file from raw.files where use = 'not read'") == []


@pytest.mark.parametrize("person", "spmoc")
def test_a_stay_has_its_principal_diagnosis_and_a_fill_that_stands_its_supply(built, person):
    assert rows(built, person, "mh", "mhicd10, mhdtc, mhdxpos, mhenccls") == [
        ("I63.9", "2020-01-02", "PRINCIPAL", "INPATIENT")
    ]
    assert rows(built, person, "cm", "cmsrccd, cmstdtc") == [("00777310502", "2020-02-01")]


@pytest.mark.parametrize("person", "sp")
def test_a_modifier_a_fixed_unit_and_a_cause_of_death_are_read(built, person):
    assert rows(built, person, "lb", "lbtestcd, lborres") == [("CREAT", "<0.2")]
    assert rows(built, person, "vs", "vstestcd, vsorres, vsorresu") == [("WEIGHT", "150", "LB")]
    assert rows(built, person, "dd", "ddtestcd, ddorres") == [("PRCDTH", "ICD-10 I639")]


@pytest.mark.parametrize("person", "spo")
def test_a_death_is_no_more_exact_than_its_source_knows(built, person):
    assert rows(built, person, "dm", "dthdtc, sex") == [("2020-06", "F")]


def test_aurums_dictionaries_name_and_sort_its_rows(built):
    assert rows(built, "a", "mh", "mhterm, mhstdtc") == [("Stroke", "2020-01-02")]
    assert rows(built, "a", "lb", "lbtestcd, lbstresn, lbstresu") == [("CREAT", 80, "umol/L")]
    assert rows(built, "a", "cm", "cmtrt, cmdose, cmstdtc") == [("Aspirin", 75, "2020-02-01")]


def test_a_copy_beside_the_file_that_has_the_tables_name_is_not_read(study):
    for name in ("demographic", "backup"):
        study.write(f"site/{name}.csv", "\n".join(DELIVERIES["sentinel"][0]))
    study.source("site", "tables", profile="sentinel").ingest()
    assert study.rows("select file, use from raw.files order by 1") == [
        ("backup.csv", "not read"),
        ("demographic.csv", "read"),
    ]


@pytest.mark.parametrize("vendor", "mo")
def test_only_a_discharge_status_of_death_is_a_death(built, vendor):
    dead = built.rows(
        "select right(subjid, 2) from sdtm.dm where dthfl = 'Y' and subjid like ? order by 1", f"%{vendor}__"
    )
    assert dead == [("20",), ("40",), ("41",), ("42",)]
