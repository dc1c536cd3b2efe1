"""audit/quality.csv, and the sponsor's thresholds."""

import pytest
from lxml import etree

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.errors import ConformanceError
from rwd2cdisc.pipeline.run import package_folder

pytestmark = pytest.mark.slow

# Check, dataset, variable: failed and checked in the source `site`, over all years.
EXPECTED = {
    ("readable", None, None): (1, 18),
    ("valid_date", "MH", None): (1, 7),
    ("mapped", "LB", "LBTESTCD"): (1, 4),
    ("unit_converts", "LB", "LBORRESU"): (1, 4),
    ("filled", "LB", "LBORRESU"): (1, 4),
    ("has_records", "CM", None): (1, 2),
    ("after_birth", "MH", None): (1, 6),
    ("before_death", "MH", None): (1, 3),
    ("within_coverage", "MH", None): (3, 6),
    ("start_before_end", "CM", "CMENDTC"): (1, 2),
    ("code_fits_sex", "MH", "MHSRCCD"): (1, 6),
    ("code_fits_age", "MH", "MHSRCCD"): (1, 4),
    ("code_valid_on_date", "MH", "MHSRCCD"): (2, 5),
    ("dose_in_range", "CM", "CMDOSE"): (1, 2),
    ("supply_in_range", "CM", "CMDAYSUP"): (1, 2),
    ("result_in_range", "LB", "LBSTRESN"): (1, 4),
}


@pytest.fixture(scope="module")
def built(shared_study):
    shared_study.plain(
        persons=["person_id,sex,birth_date,death_date", "m,M,1980-01-01,2020-12-01", "f,F,1990-06-01,"],
        coverage=["person_id,start,end", "m,2020-01,2020-06", "f,2020-01-01,"],
        conditions=[
            "person_id,system,code,text,start",
            "m,ICD10CM,O80,,2020-06-30",
            "m,ICD9CM,250.00,,2020-02-01",
            "m,ICD10CM,I10,,2020-12-02",
            "f,ICD10CM,Z38.00,,2020-03-01",
            "f,ICD10CM,I10,,2012-03-01",
            "f,,,Jaundice,1989-01-01",
            "f,ICD10CM,O80,,2020-02-30",
            "stranger,ICD10CM,I10,,2020-01-01",
        ],
        medications=[
            "person_id,text,dose,dose_unit,days_supply,start,end",
            "m,Aspirin,100,mg,30,2020-01-01,2020-01",
            "m,Warfarin,500000,mg,999,2020-03-01,2020-02-01",
        ],
        observations=[
            "person_id,system,code,value,unit,date",
            "f,LOINC,2951-2,140,mmol/L,2020-01-01",
            "f,LOINC,2951-2,1400,mmol/L,2020-02-01",
            "f,LOINC,2951-2,141,,2021-01-01",
            "f,local,X,1,mg/dL,2021-01-01",
        ],
    )
    # Nothing was delivered for September.
    visits = [f"p{n},2020-{month:02}-15" for n in range(40) for month in range(1, 13) if month != 9]
    return shared_study.plain("claims", encounters=["person_id,start", *visits]).build()


def counts(built, check, dataset, variable, source="site"):
    return built.rows(
        'select year, failed, checked from audit.quality where source = ? and "check" = ? and dataset is not distinct from ? '
        "and variable is not distinct from ? order by year nulls first",
        *(source, check, dataset, variable),
    )


@pytest.mark.parametrize("key", EXPECTED)
def test_a_check_counts_what_fails_of_what_it_can_check(built, key):
    assert counts(built, *key)[0] == (None, *EXPECTED[key])


def test_every_check_has_a_test():
    assert {row["check"] for row in read_seed("quality_checks")} == {"steady_rate", *(key[0] for key in EXPECTED)}


def test_a_count_is_also_given_by_year(built):
    assert counts(built, "filled", "LB", "LBORRESU")[1:] == [("2020", 0, 2), ("2021", 1, 2)]


def test_a_missing_month_is_a_break(built):
    assert built.rows("select source, month from audit.monthly_rates where is_break") == [("claims", "2020-09")]
    assert counts(built, "steady_rate", None, "encounter", "claims") == [(None, 1, 9), ("2020", 1, 9)]


def test_the_report_plots_the_break_and_define_xml_lists_no_verbatim_terms(built):
    run = built.publish()
    assert "claims: encounters" in (run / "report.html").read_text()
    define = etree.parse(package_folder(run, "T", "sdtm") / "define.xml")
    assert [len(each.findall("{*}CodeListRef")) for each in define.iterfind(".//{*}ItemDef[@Name='MHTERM']")] == [0]
    assert [
        name.rpartition("}")[2] for name in define.find(".//{*}ItemGroupDef[@Name='LC']").attrib if "Standard" in name
    ] == ["IsNonStandard"]


@pytest.mark.parametrize(
    ("threshold", "stops"),
    [
        ({"variable": "lborresu", "at_most": 0.25}, None),
        ({"variable": "LBORRESU", "at_most": 0.25, "each_year": True}, "filled in site 2021: 1 of 2, past 25.0%"),
        ({"variable": "LBORESU", "at_most": 0.25}, "Threshold 1 finds nothing to check"),
    ],
)
def test_a_threshold_of_the_sponsors_stops_a_run(built, threshold, stops):
    quality = {"thresholds": [{"check": "filled"} | threshold]}
    if stops:
        with pytest.raises(ConformanceError, match=stops):
            built.build(quality=quality)
    else:
        assert built.build(quality=quality).rows("select threshold from audit.quality where threshold is not null") == [
            (0.25,)
        ]


def test_a_dose_that_is_taken_from_an_order_is_derived_and_only_mapped_drugs_have_a_codelist(study):
    rows = [
        "p,ordered,1,Warfarin,5,mg,2020-01-01",
        "p,dispensed,1,Warfarin,,,2020-01-02",
        "p,reported,,Old remedy,,,",
        "p,reported,,Tea,,,",
    ]
    study.write("mine.csv", "variable,source_value,target_value\nCMTRT,Old remedy,Willow bark")
    run = study.plain(
        mappings=["mine.csv"], medications=["person_id,kind,order_id,text,dose,dose_unit,start", *rows]
    ).publish()
    define = etree.parse(package_folder(run, "T", "sdtm") / "define.xml")
    assert define.find(".//{*}ItemDef[@Name='CMDOSE']/{*}Origin").get("Type") == "Derived"
    assert [each.get("CodedValue") for each in define.iterfind(".//{*}CodeList[@OID='CL.CM.CMTRT.MAPPED']/*")] == [
        "Willow bark"
    ]
