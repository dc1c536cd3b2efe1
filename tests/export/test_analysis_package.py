"""The ADaM part of a package: its programs on a reviewer's machine, its core variables and its define.xml."""

import re

import pyreadstat
import pytest
from lxml import etree
from pypdf import PdfReader
from reviewer import Reviewer

from rwd2cdisc.audit.verify import verify
from rwd2cdisc.datasets.core_variables import CORE
from rwd2cdisc.export.layout import ectd_name
from rwd2cdisc.export.programs import run as runner
from rwd2cdisc.export.programs.sql_text import program_text
from rwd2cdisc.pipeline.run import package_folder

ODM = {"o": "http://www.cdisc.org/ns/odm/v1.3", "def": "http://www.cdisc.org/ns/def/v2.1"}
BUILT_IN = {"adae", "adcm", "adcov", "adex", "adlb", "adsl", "adtte"}
BEFORE = {"window": [-400, 0]}
DESIGN = {
    "concept_sets": {
        "apixaban": {"names": ["apixaban"]},
        "warfarin": {"names": ["warfarin"]},
        "bleed": {"codes": {"ICD10CM": ["K92.2"]}},
        "diabetes": {"codes": {"ICD10CM": ["E11*"]}},
    },
    "cohort": {
        "arms": [
            {"code": "APX", "name": "Apixaban", "exposure": "apixaban"},
            {"code": "WAR", "name": "Warfarin's", "exposure": "warfarin"},
        ],
        "end_date": "2021-12-31",
        "eras": {"gap_days": 30, "extend_days": 5, "stockpile": True},
    },
    "outcomes": [
        {"code": "BLEED", "name": "Bleeding", "concept_set": "bleed", "adverse_event_term": "Haemorrhage"},
        {"code": "ONDRUG", "name": "On drug", "concept_set": "bleed", "censor_at": ["discontinuation", "switch"]},
        {"code": "EARLY", "name": "Early bleeding", "concept_set": "bleed", "window": [1, 20]},
        {"code": "DEATH", "name": "Death", "any": ["death"]},
    ],
    # So many that the lists in MHCOVAR and LBCOVAR continue in a second qualifier.
    "covariates": [
        *({"code": f"DIAB{n:02}FL", "name": f"Diabetes {n}", "concept_set": "diabetes"} | BEFORE for n in range(24)),
        *({"code": f"GLUCOS{n:02}", "name": f"Glucose {n}", "test": "GLUC"} | BEFORE for n in range(24)),
        {"code": "CCI", "name": "Charlson", "score": "charlson"} | BEFORE,
    ],
    "privacy": {"subject_ids": "pseudonym", "date_shift_days": 20},
    "outputs": {"split_above_gb": 4e-6, "ectd_folder_name": True},
}
TABLES = {
    "persons": ["person_id,birth_date,sex,race,death_date", "a,1950-01-01,female,White,", "b,1960,male,,2020-10", "c,1970-01-01,,,", "d,,male,,2020-05-05"],
    "coverage": ["person_id,start,end", "a,2010-01-01,2020-12-15", *(f"{each},2010-01-01,2022-12-31" for each in "bcd")],
    "medications": [
        "person_id,kind,text,start,days_supply",
        *(f"a,dispensed,Apixaban 5 mg,{day},30" for day in ("2020-01-01", "2020-01-20", "2020-08-01")),
        "b,dispensed,Warfarin 5 mg,2020-01-01,90",
        "b,dispensed,Apixaban 5 mg,2020-02-15,30",
        *(f"{each},dispensed,Warfarin 5 mg,2020-01-01,10" for each in "cd"),
        "c,dispensed,Warfarin 5 mg,2020-06,7.5",
        f"a,dispensed,{'A very long name ' * 15},2019-06,30",
        'c,reported,"NA, ""as"" \\N needed",2020-02-01,',
    ],
    "conditions": [
        "person_id,system,code,start,setting,position",
        *(f"a,ICD10CM,E11.9,{day},," for day in ("2019-09-01", "2019-12-22")),
        "a,ICD10CM,K92.2,2020-07-01,inpatient,principal",
        "b,ICD10CM,K92.2,2020-03,,",
    ],
    "observations": [
        "person_id,system,code,value,unit,date",
        "a,LOINC,2345-7,100,mg/dL,2019-12-01",
        "a,LOINC,2345-7,0,mg/dL,2020-02-01",
        "b,LOINC,2345-7,<20,mg/dL,2019-12-01",
    ],
}  # fmt: skip
REGISTRY = """
tables:
  events:
    gives:
      - {to: persons, fields: {person_id: id}}
      - to: conditions
        fields: {person_id: id, system: {value: ICD10CM}, code: code, start: day}
        qualifiers: {AESHOSP: {column: admitted, label: Admitted}}
"""


@pytest.fixture(scope="module")
def run(shared_study):
    shared_study.write("registry/events.csv", "id,code,day,admitted\nc,K92.2,2021-06-01,N")
    shared_study.write("registry.yaml", REGISTRY)
    shared_study.plain(**TABLES).source("registry", "tables", profile="registry.yaml")
    for source in shared_study.settings["sources"].values():
        source["link_on"] = "person_id"
    return shared_study.publish(**DESIGN)


@pytest.fixture
def reviewer(run, tmp_path):
    return Reviewer(run, tmp_path)


def read(folder, name):
    return pyreadstat.read_xport(folder / f"{name}.xpt", output_format="dict")[0]


def guide(run):
    pages = PdfReader(package_folder(run, "T", "adam") / "adrg.pdf").pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def test_the_study_has_what_makes_rebuilding_hard(reviewer):
    qualifiers = {name for each in ("mh", "lb", "cm") for name in read(reviewer.sdtm, f"supp{each}")["QNAM"]}
    assert qualifiers >= {"MHCOVAR1", "LBCOVAR1", "CMTRT1"}
    assert set(read(reviewer.adam, "adtte")["CNSR"]) == {0, 1, 2, 3, 4, 5, 6}
    assert (reviewer.sdtm / "split").is_dir()
    assert not (reviewer.sdtm / "ho.xpt").exists()
    assert "AEDTC" not in read(reviewer.sdtm, "ae")


def test_a_reviewer_gets_the_submitted_datasets_back_from_sdtm_alone(reviewer):
    probe = "from importlib.util import find_spec as f; print(any(map(f, ['rwd2cdisc', 'pandas', 'pyarrow'])))"
    assert reviewer.python("-c", probe).stdout == "False\n"
    for path in reviewer.adam.rglob("*.xpt"):
        path.unlink()
    done = reviewer.rebuild()
    assert (done.returncode, done.stderr) == (0, "")
    assert reviewer.submitted.keys() == BUILT_IN
    assert reviewer.rebuilt == reviewer.submitted


def test_a_dataset_that_comes_out_otherwise_is_named(reviewer):
    program = reviewer.programs / "adtte.txt"
    program.write_text(program.read_text().replace("adt - startdt + 1", "adt - startdt"))
    done = reviewer.rebuild()
    assert done.returncode == 1
    assert "ADTTE: 16 rows, DIFFERENT: 16 are not in adtte.xpt" in done.stdout
    assert done.stdout.count("the same as") == len(BUILT_IN) - 1


def test_a_file_that_was_cut_short_stops_the_rebuilding(reviewer):
    path = reviewer.sdtm / "suppex.xpt"
    path.write_bytes(path.read_bytes()[:-400])
    done = reviewer.rebuild()
    assert (done.returncode, reviewer.rebuilt) == (1, {})
    assert re.search(r"suppex.xpt has \d+ rows, and was submitted with \d+", done.stderr)


def test_a_large_file_is_read_in_chunks_that_hold_every_row(run, monkeypatch):
    monkeypatch.setattr(runner, "CHUNK_BYTES", 1)
    path = package_folder(run, "T", "adam") / "adcov.xpt"
    whole, file = pyreadstat.read_xport(path, output_format="dict")
    chunks = runner.chunks(path, sum(file.variable_storage_width.values()))
    parts = [pyreadstat.read_xport(each, output_format="dict")[0]["PARAMCD"] for each in chunks]
    assert len(parts) > 1
    assert [each for part in parts for each in part] == whole["PARAMCD"]


def test_a_programs_quoted_text_stays_as_it_is():
    quoted = "'é -- \"warehouse\".\n \n'"
    assert program_text(f'-- é\'s\n \n\nselect {quoted} from "warehouse".x') == f"-- \\xe9's\n\nselect {quoted} from x\n"  # fmt: skip


def test_the_guide_says_how_to_run_the_programs_and_lists_the_core_variables(run):
    text = guide(run)
    assert "python run.txt TARGET" in text
    assert "cannot be rebuilt" not in text
    assert re.search("Variable Label " + " [A-Za-z ]+ ".join(CORE), text)


def assert_core_variables(folder, names):
    adsl = read(folder, "adsl")
    subjects = set(zip(*(adsl[{"TRTP": "TRT01P", "TRTA": "TRT01A"}.get(each, each)] for each in CORE), strict=True))
    for name in names:
        assert set(zip(*map(read(folder, name).get, CORE), strict=True)) <= subjects, name


def test_every_dataset_has_the_core_variables_as_adsl_has_them(run):
    assert_core_variables(package_folder(run, "T", "adam"), BUILT_IN - {"adsl"})


def test_a_covariates_record_has_its_relative_day(run):
    adcov = read(package_folder(run, "T", "adam"), "adcov")
    assert [day for code, day in zip(adcov["PARAMCD"], adcov["ADY"], strict=True) if code == "DIAB00FL"] == [-122, -10]


def test_by_default_no_event_is_marked_as_serious(run):
    events = read(package_folder(run, "T", "adam"), "adae")
    assert events["AESER"] == ["", "", ""]
    assert not events.keys() & {"AESHOSP", "AESDTH"}


def test_a_sources_own_answer_may_still_be_a_qualifier_named_aeshosp(run):
    supp = read(package_folder(run, "T", "sdtm"), "suppae")
    assert [value for name, value in zip(supp["QNAM"], supp["QVAL"], strict=True) if name == "AESHOSP"] == ["N"]


def test_each_parameter_has_value_level_metadata(run):
    folder = package_folder(run, "T", "adam")
    define, described = etree.parse(folder / "define.xml"), {}
    for reference in define.iterfind(".//def:ValueListDef/o:ItemRef", ODM):
        (check,) = define.xpath("//*[@OID=$oid]/o:RangeCheck", oid=reference[0].get("WhereClauseOID"), namespaces=ODM)
        (item,) = define.xpath("//*[@OID=$oid]", oid=reference.get("ItemOID"))
        _, dataset, key = check.get(f"{{{ODM['def']}}}ItemOID").split(".")
        assert key == "PARAMCD"
        described[dataset.lower(), item.get("Name"), check[0].text] = item.get("DataType"), item[0][0].text
    assert described.keys() == {
        (name, variable, code)
        for name in ("adcov", "adex", "adlb", "adtte")
        for variable in ("AVAL", "AVALC")
        for code, value in zip(read(folder, name)["PARAMCD"], read(folder, name).get(variable, ()), strict=False)
        if value not in (None, "")
    }
    assert "record of diabetes from day -400" in define.xpath("string(//*[@OID='MT.ADCOV.DIAB00FL.AVAL'])")
    assert described["adcov", "AVAL", "DIAB00FL"] == ("integer", "Diabetes 0")
    assert described["adcov", "AVAL", "GLUCOS00"] == ("float", "Glucose 0 (mmol/L)")
    assert described["adcov", "AVALC", "GLUCOS00"] == ("text", "Glucose 0 (mmol/L)")


def assert_ectd_names(run):
    assert [each for each in (run / "m5").rglob("*") if not re.fullmatch(r"[a-z0-9-]+(\.[a-z]+)?", each.name)] == []


def test_a_study_may_give_its_folder_a_name_that_ectd_allows(run, shared_study):
    assert ectd_name("ABC_01.2") == "abc-01-2"
    assert_ectd_names(run)
    assert "m5/datasets/t/analysis/adam/datasets/adrg.pdf" in (run / "report.html").read_text()
    assert verify(shared_study.out).faults == []


def described(name):
    columns = ", ".join(f"{{name: {each}, description: A label}}" for each in ("studyid", "usubjid", "aseq", "aval"))
    meta = "{class: ADAM OTHER, structure: One record per row, keys: [USUBJID, ASEQ]}"
    return f"models: [{{name: {name}, description: A label, config: {{meta: {meta}}}, columns: [{columns}]}}]"


@pytest.mark.slow
def test_the_sponsors_datasets_are_rebuilt_unless_they_read_what_is_not_submitted(run, shared_study, tmp_path):
    rates = shared_study.write("rates.csv", "rate\n2")
    row = "studyid, usubjid, exseq as aseq, 'EX' as srcdom, exseq as srcseq"
    models = {
        "days_supplied": "with ex as (from {{ ref('suppqual') }} where qnam = 'EXDAYSUP') "
        "select ours.*, qval::double as 天 from {{ ref('ex') }} as ours inner join ex "
        "on ex.usubjid = ours.usubjid and idvarval = exseq::varchar",
        "adsupply": f"select {row}, 天 * length('é') + cci + (select count(*) from {{{{ ref('ho') }}}}) as aval "
        "from {{ ref('days_supplied') }} inner join {{ ref('adsl') }} using (studyid, usubjid)",
        "adrate": f"select {row}, rate as aval from {{{{ ref('ex') }}}}, read_csv('{rates}')",
        "adafter": "from {{ ref('adrate') }}",
        "adinner": f"select {row}, (select count(*) from intermediate.int_facts) as aval from {{{{ ref('ex') }}}}",
    }
    for name, sql in models.items():
        shared_study.write(f"own/{name}.sql", sql)
        if name.startswith("ad"):
            shared_study.write(f"own/{name}.yml", described(name))
    # Without eras there is no ADEX, which the program of ADTTE reads all the same.
    cohort = {key: value for key, value in DESIGN["cohort"].items() if key != "eras"}
    design = {"cohort": cohort, "outcomes": DESIGN["outcomes"][:1], "covariates": DESIGN["covariates"][-1:]}
    reviewer = Reviewer(second := shared_study.publish(models="own", **design), tmp_path)
    done = reviewer.rebuild()
    assert (done.returncode, done.stderr) == (1, "")
    assert reviewer.rebuilt == {name: reviewer.submitted[name] for name in (*BUILT_IN - {"adex"}, "adsupply")}
    lacking = {"ADAFTER": "a file of the sponsor's", "ADINNER": "int_facts", "ADRATE": "a file of the sponsor's"}  # fmt: skip
    assert dict(re.findall(r"(\w+): NOT REBUILT, as it reads (.*), which is not submitted", done.stdout)) == lacking
    assert " ".join(f"{name} {what}" for name, what in lacking.items()) in guide(second)
    assert_core_variables(reviewer.adam, ["adsupply", "adrate"])
    assert_ectd_names(second)
