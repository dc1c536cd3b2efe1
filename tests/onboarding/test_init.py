import pytest
import yaml
from studies import SHARED, needs_shared

from orchestration.cli import main
from rwd2cdisc import bundle
from rwd2cdisc.study.load import load_study


def init(folder, *paths):
    assert main(["init", str(folder), *map(str, paths)]) == 0
    return load_study(folder).settings


def test_each_path_becomes_a_source_of_its_format(tmp_path):
    demo = bundle.DEMO_STUDY.parent
    sources = init(tmp_path / "my study", demo / "hospital", demo / "claims", demo / "claims").sources
    assert {name: each.format for name, each in sources.items()} == {
        "hospital": "fhir",
        "claims": "tables",
        "claims_2": "tables",
    }


@needs_shared
@pytest.mark.parametrize(
    ("path", "profile", "kind"),
    [
        ("data/rwd/mimic_iv_demo_csv", "mimic-iv", "ehr"),
        ("data/rwd/mimic_iv_demo_omop", "omop", "ehr"),
        ("data/rwd/omop_synthea27nj", "omop", "ehr"),
        ("data/rwd/synthea_csv", "synthea", "ehr"),
        ("data/rwd/desynpuf", "cms-desynpuf", "claims"),
        ("data/rwd/cms_synthetic_rif", "cms-rif", "claims"),
        ("data/rwd/taiwan/nhird_fixed_width_samples", "nhird", "claims"),
        ("cases/claims-taiwan/hwdc", "hwdc", "claims"),
        ("data/rwd/carin_bb_examples", None, "claims"),
        ("data/rwd/synthea_bundles", None, "ehr"),
        ("data/rwd/mimic_iv_demo_fhir", None, "ehr"),
    ],
)
@pytest.mark.slow
@pytest.mark.long
def test_published_data_sets_are_recognised(tmp_path, path, profile, kind):
    (source,) = init(tmp_path, SHARED / path).sources.values()
    assert (source.profile if source.format == "tables" else None, source.kind) == (profile, kind)


def test_unknown_tables_get_a_draft_that_marks_its_guesses_and_runs(study):
    study.write("data/Patient List.csv", 'MRN,DOB,Gender,"Odd: #name"\n1,1980-01-31,F,x\n')
    study.write("data/2021 export.csv", "MRN,Test Name,Result,Units,Date\n1,Glucose,100,mg/dL,2021-01-01\n")
    study.write("data/dx.csv", "MRN,ICD10,Date\n1,I10,2021-01-01\n")
    study.write("data/wards.csv", "ward,beds\nA,3\n")
    init(study.folder, study.folder / "data")
    draft = (study.folder / "data.profile.yaml").read_text()
    assert "birth_date: DOB\n" in draft
    assert "No guess for wards" in draft
    study.build(sources=yaml.safe_load((study.folder / "study.yaml").read_text())["sources"])
    assert study.of("1", "lb", "lbtestcd, lbstresu, lbdtc") == [("GLUC", "mmol/L", "2021-01-01")]
    assert study.of("1", "mh", "mhsrccd, mhsrcsys, mhdtc") == [("I10", "ICD10CM", "2021-01-01")]
    warned = "select severity, message from audit.findings where rule = 'GUESS_UNCHECKED'"
    ((severity, message),) = study.rows(warned)
    assert (severity, message.rpartition(". ")[2]) == ("warning", "data.profile.yaml, line 4.")
    study.write("data.profile.yaml", draft.replace("# guess", "# Checked"))
    assert study.build().rows(warned) == []


def test_a_study_file_is_never_overwritten(study, capsys):
    study.write("study.yaml", "mine")
    assert main(["init", str(study.folder), str(bundle.DEMO_STUDY.parent / "claims")]) == 2
    assert "exists already" in capsys.readouterr().err
    assert (study.folder / "study.yaml").read_text() == "mine"


def test_a_redcap_draft_accounts_for_every_column_and_file(study):
    study.write(
        "redcap/dictionary.csv",
        "field_name,form_name,field_type,field_label,select_choices_or_calculations,"
        "text_validation_type_or_show_slider_number,identifier\n"
        "id,labs,text,Id,,,\ncreat,labs,text,Creatinine (mg/dL),,,\nremark,labs,notes,Remarks,,,",
    )
    study.write("redcap/project.xml", "<ODM></ODM>")
    export = study.write(
        "redcap/data.csv", "id,redcap_data_access_group,creat,remark,labs_complete\n1,north,1.1,Well,2"
    )
    assert main(["init", str(study.folder), str(export.parent)]) == 0
    study.source("redcap", "tables", profile="redcap.profile.yaml").ingest()
    assert study.rows("select field, use from raw.field_use where kind = 'export' order by 1") == [
        ("creat", "read"),
        ("id", "read"),
        ("labs_complete", "ignored"),
        ("redcap_data_access_group", "read"),
        ("remark", "ignored"),
    ]
    assert study.rows("select file from raw.files where use = 'not read' and not is_meant") == []


def test_each_of_several_redcap_projects_is_a_source(study):
    for name, key in (("trial", "id"), ("survey", "record")):
        fields = "field_name,form_name,field_type,field_label,select_choices_or_calculations,text_validation_type_or_show_slider_number,identifier"
        fields += f"\n{key},labs,text,Id,,,\ncreat,labs,text,Creatinine (mg/dL),,,"
        study.write(f"exports/{name}/dictionary.csv", fields)
        study.write(f"exports/{name}/data.csv", f"{key},creat\n1,1.1")
    assert main(["init", str(study.folder), str(study.folder / "exports")]) == 0
    assert list(load_study(study.folder).settings.sources) == ["survey", "trial"]


def test_a_delivery_whose_rows_are_mostly_of_nobody_is_said_to_stop(study, capsys):
    study.plain(persons=["person_id,sex", "p,F"], conditions=["person_id,text", "q,Gout", "r,Gout", "s,Gout"])
    assert main(["init", str(study.folder), str(study.folder / "site")]) == 0
    assert "75% of the rows are unreadable or of no known person, so a run will stop" in capsys.readouterr().out
