import pytest
from lxml import etree
from releases import RELEASES, WHODRUG_C3, write_releases

from rwd2cdisc.database import connect
from rwd2cdisc.errors import InputError
from rwd2cdisc.pipeline.run import package_folder
from rwd2cdisc.terminology.releases.load import load_releases

# System and code; then MHTERM and MHICD10.
DIAGNOSES = {
    "exact": ("ICD9CM,001.0", "Cholera due to vibrio cholerae", "A00.0"),
    "zero-lost": ("ICD9CM,41.11", "Methicillin susceptible", "A49.01"),
    "either": ("icd-9-cm,4019", "Unspecified essential hypertension", "I10 or I16.9"),
    "both": ("ICD9CM,800.10", "Closed fracture of vault", "S02.91XA or (S02.0XXA and (S06.330A or S06.360A))"),
    "no-map": ("ICD9CM,36570", "Glaucoma stage", None),
    "own": ("ICD10CM,e849", "Cystic fibrosis, unspecified", "E84.9"),
    "retired": ("ICD10CM,M54.5", "Low back pain", "M54.5"),
    "unknown": ("ICD10CM,ZZ9.9", "ZZ9.9", None),
    "no-system": (",E849", "E849", None),
    "snomed": ("SNOMED,123456", '"Odd" cough', None),
}
# System, code, text, dose and unit; then CMTRT, CMMODIFY, CMDOSE, CMDOSU, CMDOSFRM, CMROUTE and CMSTRGTH.
DRUGS = {
    "ndc": ("NDC,1111-2222-33,,,", "Calme XR", "calmine", 0.5, "mg", "CAPSULE", "ORAL", None),
    "ndc-11": ("NDC,01111222233,,,", "Calme XR", "calmine", 0.5, "mg", "CAPSULE", "ORAL", None),
    "ndc-10": ("NDC,1111222233,,,", "1111222233", None, None, None, None, None, None),
    "mixture": (
        "NDC,33333-444-55,,,",
        '"Duo" mix',
        "alphine + betine",
        None,
        None,
        "SOLUTION",
        None,
        "5 mg/mL; 10 mg/mL",
    ),
    "own-words": ("NDC,01111222233,my pills,,", "my pills", "calmine", None, None, None, None, None),
    "own-dose": ("RXNORM,3,,2,tab", "gammine", None, 2, "TABLET", "TABLET", "ORAL", "20 MG"),
    "rxnorm-ndc": ("NDC,55555666677,,,", "gammine", None, 20, "mg", "TABLET", "ORAL", None),
    "atc": ("ATC,x01aa01,,,", "gammine", None, None, None, None, None, None),
    "athena": ("NDC,77777888899,,,", "deltine", None, 5, "mg", "CAPSULE", "ORAL", None),
    "nhi": ("NHI,A000000100,某藥,,", "EPSI", "epsine", 10, "mg", "TABLET, FILM COATED", None, None),
    "settled": ("RXNORM,92,,,", "Sponsor's", None, None, None, None, None, None),
    "renamed": (",,某某 5 毫克,,", "Coumadin", "warfarin", 5, "mg", None, None, None),
}
# System, code and text; then MHLLT and MHDECOD.
CODED = {
    "by-name": (",,whistling chest (finding)", "Whistling chest", "Wheeziness"),
    "not-current": (",,Old wheeze", None, None),
    "by-snomed": ("SNOMED,123456789012345678,x", "Whistling chest", "Wheeziness"),
    "by-parent": ("ICD10CM,E11.65,x", "Sweetness", "Sweetness"),
    "by-sponsor": (",,Puffing", "Wheeziness", "Wheeziness"),
}


@pytest.fixture(scope="module")
def built(shared_study):
    rows = ["CMTRT,RXNORM,92,Sponsor's", "CMTRT,,某某,Coumadin", "MHDECOD,,Puffing,WHEEZINESS"]
    shared_study.write("map.csv", "\n".join(["variable,system,source_value,target_value", *rows]))
    conditions = [f"{name},{row[0]}," for name, row in DIAGNOSES.items()] + [
        f"{name},{row[0]}" for name, row in CODED.items()
    ]
    drugs = [f"{name},{row[0]}" for name, row in DRUGS.items()] + ["brand,,,Calma,,", "twin,,,Twin,,"]
    return (
        write_releases(shared_study)
        .plain(
            conditions=["person_id,system,code,text", *conditions],
            medications=["person_id,system,code,text,dose,dose_unit", *drugs],
            procedures=["person_id,system,code", "operated,ICD9PROC,00.01"],
            observations=["person_id,system,code,value,unit", "tested,LOINC,5763-8,80,ug/dL"],
        )
        .build(mappings=["map.csv"])
    )


@pytest.mark.parametrize("name", DIAGNOSES)
def test_a_bare_code_gets_its_description_and_one_icd_10_value(built, name):
    ((term, icd10),) = built.of(name, "mh", "mhterm, mhicd10")
    assert term.startswith(DIAGNOSES[name][1])
    assert icd10 == DIAGNOSES[name][2]


def test_the_gems_flags_are_logged_and_codes_without_a_counterpart_listed(built):
    logged = built.rows(
        "select rule, origin, rationale from log where variable = 'MHICD10' and usubjid in ('T-exact', 'T-either') order by 1"
    )
    assert logged == [
        ("ICD_APPROXIMATE", "icd_gems, 2018_i9gem.txt", "Flags 10000"),
        ("ICD_EQUIVALENT", "icd_gems, 2018_i9gem.txt", "Flags 00000"),
    ]
    assert built.rows("select source_value from audit.audit_unmapped where variable = 'MHICD10' order by 1") == [
        ("36570",),
        ("ZZ9.9",),
    ]


def test_a_procedure_is_described_and_harmonised(built):
    assert built.of("operated", "pr", "left(prtrt, 22), pricd10") == [("Therapeutic ultrasound", "6A750Z4 or 6A751Z4")]


@pytest.mark.parametrize("name", DRUGS)
def test_a_drug_code_is_resolved_unless_the_record_or_the_sponsor_speaks(built, name):
    assert built.of(name, "cm", "cmtrt, cmmodify, cmdose, cmdosu, cmdosfrm, cmroute, cmstrgth") == [DRUGS[name][1:]]


def test_cdiscs_loinc_file_adds_tests(built):
    assert built.of("tested", "lb", "lbtestcd, lbtest, lbspec") == [("ZINC", "Zinc", "SERUM OR PLASMA")]


@pytest.mark.parametrize("name", CODED)
def test_meddra_codes_to_current_terms(built, name):
    assert built.of(name, "mh", "mhllt, mhdecod") == [CODED[name][1:]]


def test_meddra_gives_the_primary_path_and_declares_a_fall_back(built):
    assert built.of("by-name", "mh", "mhmodify, mhptcd, mhhlt, mhbodsys") == [
        ("whistling chest", 10000001, "Made-up HLT", "Organs 40000001")
    ]
    assert built.rows("select records from audit.audit_findings where rule = 'CODED_BY_PARENT_CODE'") == [(1,)]


def test_whodrug_gives_the_preferred_name_and_class_of_an_unambiguous_name(built):
    columns = "cmdecod, cmclas, cmclascd, cmatc"
    assert built.of("brand", "cm", columns) == [("GAMMINE", "Made-up class", "X01AA", None)]
    assert built.of("athena", "cm", columns) == [("DELTINE", "MULTIPLE", "MULTIPLE", "X01AA; Y02BB")]
    assert built.of("twin", "cm", columns) == [(None,) * 4]


def test_define_xml_states_the_dictionaries_versions(built):
    define = etree.parse(package_folder(built.publish(), "T", "sdtm") / "define.xml")
    listed = {(each.get("Dictionary"), each.get("Version")) for each in define.iter("{*}ExternalCodeList")}
    assert listed == {("MedDRA", "99.0"), ("WHODrug", "WHODrug Global B3 March 1, 2099")}


def loaded(study, key, files, sql="select 1"):
    write_releases(study, {key: files}).plain(persons=["person_id", "1"]).ingest()
    with connect(study.out.warehouse) as db:
        load_releases(db, study.load())
        return db.execute(sql).fetchall()


def test_whodrug_c3_is_read_too(study):
    found = loaded(study, "whodrug", WHODRUG_C3, "from terminology.whodrug where name like 'calma%'")
    assert found == [("calma, forte", "Gammine", ["X01AA"], ["Made-up class"])]


@pytest.mark.parametrize(
    ("key", "name", "content", "message"),
    [
        (
            "meddra",
            "MedAscii/llt.asc",
            "10000001$Name$10000001$Y$\r\n",
            "llt.asc, line 1 is not laid out like a MedDRA release: it has 5",
        ),
        ("meddra", "MedAscii/meddra_release.asc", "27.0$Chinese$$$$", "use the English release"),
        ("whodrug", "DD.txt", "GAMMINE 000001 01 001\r\n", "DD.txt, line 1 is not laid out"),
        ("icd_gems", "2018_I9gem.txt", "A000 0010 00000\n", "line 1 is not laid out"),
        ("fda_ndc", "product.txt", "NDC\tNAME\n1\t2\n", "no column PRODUCTNDC"),
        ("rxnorm", "rrf/RXNCONSO.RRF", "1|ENG|\n", "RXNCONSO.RRF is not laid out"),
        ("nhi_drugs", "list.csv", "a,b\n1,2\n", "no column"),
    ],
)
def test_a_file_that_does_not_match_its_layout_is_refused(study, key, name, content, message):
    with pytest.raises(InputError, match=message):
        loaded(study, key, RELEASES[key] | {name: content})


def test_the_least_granular_approach_keeps_ingredient_and_category_and_counts_the_loss(study):
    write_releases(study, {"icd_gems": RELEASES["icd_gems"]}).plain(
        conditions=["person_id,system,code", "p,ICD10CM,E10.9", "p,ICD9CM,250.01", "p,ICD9CM,401.9"],
        medications=["person_id,text", "p,PROzac 40 mg Oral Capsule", "p,Fluoxetine HCl 20 mg", "p,Mysterium"],
    ).build(decisions={"drug_mapping": "least_granular", "diagnosis_mapping": "least_granular"})
    assert sorted(study.of("p", "mh", "mhicd10")) == [("E10",), ("E10",), ("I10 or I16",)]
    assert sorted(study.of("p", "cm", "cmtrt, cmdose, cmdosfrm")) == [
        ("Mysterium", None, None),
        *[("fluoxetine", None, None)] * 2,
    ]
    lost = "select variable, records, regexp_extract(message, '\\d+ become \\d+') from audit.audit_findings where rule = ? order by 1"
    assert study.rows(lost, "DETAIL_LOST") == [("CMTRT", 0, "3 become 2"), ("MHICD10", 0, "3 become 2")]
    assert study.rows(lost, "DRUG_DETAIL_DROPPED")[0] == ("CMDOSE", 2, "")
