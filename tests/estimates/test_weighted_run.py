"""A study with weights, from `impact` to the package that a reviewer gets."""

import csv
import runpy
from pathlib import Path

import docx
import pypdf
import pytest
from confounded import ANALYSIS, confounded
from lxml import etree, html

from orchestration.cli import main
from rwd2cdisc.database import connect
from rwd2cdisc.datasets.catalog import study_datasets
from rwd2cdisc.errors import InputError, RunError
from rwd2cdisc.estimates.results import stored_estimates
from rwd2cdisc.pipeline import impact
from rwd2cdisc.pipeline.run import Export

pytestmark = pytest.mark.slow

NAME = 'A\'s <b>#panic("x")'
NO_STROKE = "A against B has no hazard ratio for STROKE"
MODEL = "select studyid, usubjid, 1 as aseq, psweight as aval, 'DM' as srcdom, null::integer as srcseq from {{ ref('adsl') }}"
DESCRIBED = """
models:
  - name: adw
    description: Weights
    config: {meta: {class: ADAM OTHER, structure: One record per subject, keys: [USUBJID]}}
    columns:
""" + "".join(
    f"      - {{name: {name}, description: {name}, config: {{meta: {{method: As in ADSL.}}}}}}\n"
    for name in ("studyid", "usubjid", "aseq", "aval", "srcdom", "srcseq")
)
Reviewer = runpy.run_path(str(Path(__file__).parents[1] / "export/reviewer.py"))["Reviewer"]


def lines(path):
    with path.open() as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def built(shared_study):
    confounded(shared_study).settings["cohort"]["arms"][0]["name"] = NAME
    shared_study.write("other.csv", "variable,source_value,target_value,rationale\n")
    shared_study.write("models/adw.sql", MODEL)
    shared_study.write("models/adw.yml", DESCRIBED)
    shared_study.settings["models"] = "models"
    changes = {"cohort.min_age": 50, "mappings": "other.csv"}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(impact, "open_decisions", lambda db, settings: ["exposure_from"])
        impact.measure_impact(shared_study.load(sensitivity={"older": changes}), shared_study.out, print)
    return shared_study


@pytest.fixture(scope="module")
def run(built):
    return built.publish()


def test_the_run_after_a_sensitivity_analysis_has_the_study_s_own_estimates(run):
    # The ratios are those of R's survival::coxph on the submitted files.
    assert (run / "audit/estimates.csv").read_text().splitlines()[:9] == [
        "outcome,arm,weights,subjects,events,person_years,hazard_ratio,lower,upper",
        "BLEED,A,none,62,33,26.1,1.795847,1.079312,2.988076",
        "BLEED,B,none,88,27,38.8,,,",
        "BLEED,A,att,62,33,26.1,0.873911,0.517433,1.475981",
        "BLEED,B,att,88,27,38.8,,,",
        "LATE,A,none,62,18,17.8,2.514793,1.160324,5.45036",
        "LATE,B,none,88,10,25.2,,,",
        "LATE,A,att,62,18,17.8,1.867496,0.828031,4.211849",
        "LATE,B,att,88,10,25.2,,,",
    ]
    before = {row["variable"]: row["smd"] for row in lines(run / "audit/balance.csv") if row["weights"] == "none"}
    baseline = {row["variable"]: row["smd"] for row in lines(run / "audit/baseline.csv") if row["smd"]}
    assert (before["AGE"], before["HTNFL"]) == (baseline["AGE"].lstrip("-"), baseline["HTNFL"].lstrip("-"))
    found = [row for row in lines(run / "audit/findings.csv") if row["rule"] == "ESTIMATE_NO_EVENTS"]
    assert [(row["severity"], row["message"].partition(",")[0]) for row in found] == [("warning", NO_STROKE)]


def test_impact_has_the_hazard_ratio_of_each_variant(built):
    rows = [row for row in lines(built.out.root / "impact.csv") if row["arm"] == "A"]
    assert [
        (row["decision"], row["value"], row["subjects"], row["hazard_ratio"][:4])
        for row in rows
        if row["outcome"] == "BLEED"
    ] == [
        ("as chosen", "", "62", "0.87"),
        ("exposure_from", "dispensed", "52", "0.97"),
        ("sensitivity", "older", "52", "0.68"),
    ]
    assert {row["no_estimate"] for row in rows if row["outcome"] == "STROKE"} == {"ESTIMATE_NO_EVENTS"}


def test_the_report_and_the_guide_draw_the_figures_and_keep_a_name_as_text(run):
    section = html.parse(run / "report.html").getroot().get_element_by_id("estimates")
    assert [each.get("aria-label") for each in section.iter("svg")] == [
        "Balance of the covariates",
        "Share of each arm by score",
        "Bleeding: weighted share without it",
        "Late bleeding: weighted share without it",
        "BLEED in A",
        "LATE in A",
    ]
    pages = pypdf.PdfReader(next(run.rglob("adrg.pdf"))).pages
    for text in (section.text_content(), " ".join(" ".join(page.extract_text() for page in pages).split())):
        for expected in (NAME, NO_STROKE, "replace no", "0.87 (0.52–1.48)", "0.69 (0.39–1.22)", "Propensity score"):
            assert expected in text
    word = docx.Document(run / "adrg.docx")
    assert "0.87 (0.52–1.48)" in (cell.text for table in word.tables for cell in table._cells)
    assert len(word.inline_shapes) == len(section.findall(".//svg"))


def test_define_has_a_result_for_each_hazard_ratio_and_its_references_lead_somewhere(run):
    (path,) = run.glob("m5/datasets/*/analysis/adam/datasets/define-arm.xml")
    root = etree.parse(path).getroot()
    results = [each.get("OID") for each in root.iterfind(".//arm:AnalysisResult", root.nsmap)]
    assert results == ["AR.BLEED.A.NONE", "AR.BLEED.A.ATT", "AR.LATE.A.NONE", "AR.LATE.A.ATT"]
    named = root.xpath(
        "//@*[local-name() != 'FileOID' and local-name() != 'OID' and contains(local-name(), 'OID')] | //@leafID"
    )
    assert set(named) <= set(root.xpath("//@OID | //@ID"))
    assert (path.parent / root.xpath("string(//*[@ID = 'LF.weights']/@*[local-name() = 'href'])")).exists()
    assert "Hazard ratios, for checking" in (run / "define-adam.html").read_text()
    plain = path.with_name("define.xml").read_text()
    assert ('href="define-arm.xml"' in plain, "AnalysisResult" in plain) == (True, False)


def test_a_reviewer_rebuilds_the_weights_and_notices_coefficients_that_do_not_follow_from_the_data(run, tmp_path):
    reviewer = Reviewer(run, tmp_path)
    done = reviewer.rebuild()
    assert (done.returncode, done.stderr) == (0, "")
    assert "PSCORE: fitted again to 150 subjects, which gives the same scores" in done.stdout
    assert reviewer.rebuilt["adsl"] == reviewer.submitted["adsl"]
    assert [name for name, _ in reviewer.submitted["adsl"][-2:]] == ["PSCORE", "PSWEIGHT"]
    assert dict(reviewer.rebuilt["adw"])["AVAL"] == dict(reviewer.submitted["adsl"])["PSWEIGHT"]
    (reviewer.adam / "adsl.xpt").unlink()
    program = reviewer.programs / "weights.txt"
    program.chmod(0o600)
    program.write_text(program.read_text().replace("1.22867429", "1.23"))
    done = reviewer.rebuild()
    assert (done.returncode, "DIFFERENT scores" in done.stdout) == (1, True)


def test_a_weight_is_traced_to_the_covariates_and_the_analysis(built, run, capsys):
    assert main(["trace", str(built.out.root), "ADSL", "T-p001", "--variable", "PSWEIGHT"]) == 0
    told = capsys.readouterr().out
    for expected in ("ADSL.PSCORE = 0.1677449992", 'birth_date = "1975-07-01"', "ADSL.HTNFL", "analysis.weights: att"):
        assert expected in told


def test_the_variants_are_not_quoted_once_a_file_that_only_one_reads_has_changed(built, run):
    with connect(built.out.warehouse) as db:
        assert impact.measured_impact(db, built.out)
        built.write("other.csv", "variable,source_value,target_value,rationale\n\n")
        assert impact.measured_impact(db, built.out) == []


def test_a_sensitivity_analysis_that_is_cut_short_cannot_be_exported(built, run, monkeypatch):
    def fail(db, settings):
        raise InputError("no luck")

    monkeypatch.setattr(impact, "_results", fail)
    study = built.load(sensitivity={"crude": {"analysis.weights": "none"}})
    with pytest.raises(InputError, match=r"sensitivity\.crude cannot be run: no luck"):
        impact.measure_impact(study, built.out, print)
    with pytest.raises(RunError, match="has changed since it was read"):
        Export(study, built.out).examine()


@pytest.mark.parametrize(
    ("analysis", "added", "rules"),
    [
        (ANALYSIS | {"covariates": ["HGBBL"]}, True, ["ESTIMATE_NO_EVENTS", "SCORE_COVARIATE_MISSING"]),
        (None, False, []),
    ],
)
def test_a_changed_analysis_leaves_nothing_of_the_last_one(built, run, analysis, added, rules):
    built.build(analysis=analysis, sensitivity={}, models=None)
    with connect(built.out.warehouse) as db:
        adsl = study_datasets(db)["ADSL"]
        assert (adsl.has("PSCORE"), bool(stored_estimates(db))) == (added, added)
    assert built.rows("select rule from own.findings order by rule") == [(each,) for each in rules]
