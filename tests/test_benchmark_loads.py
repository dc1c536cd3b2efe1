"""The loads of benchmarks/ and its baseline, at a tiny size."""

import pandas as pd
import pyreadstat
import pytest

CLAIMS = {"persons": 20, "coverage": 95, "encounters": 440, "conditions": 880, "procedures": 176, "medications": 416}


@pytest.mark.parametrize(
    ("form", "records"),
    [
        ("tables", {"persons": 10, "observations": 2000}),
        ("varied", {"persons": 10, "observations": 2000}),
        ("fhir", {"Patient": 10, "Observation": 2000}),
        ("claims", CLAIMS),
    ],
)
def test_a_load_has_its_stated_records_and_the_same_bytes_each_time(script, tmp_path, form, records):
    written = []
    for folder in (tmp_path / "first", tmp_path / "it's again"):
        if form == "claims":
            script("make_claims").write_claims(folder, 2000)
        else:
            script("make_load").write_load(folder, 2000, form)
        written.append({path.stem: path.read_bytes() for path in folder.rglob("*.*")})
    assert written[0] == written[1]
    header = form != "fhir"
    assert {name: content.count(b"\n") - header for name, content in written[0].items() if name != "study"} == records


def test_the_baseline_converts_each_test_to_its_standard_unit(script, tmp_path):
    script("make_load").write_load(tmp_path, 200, "tables")
    script("baseline_lb").write_lb(tmp_path, tmp_path / "lb.xpt")
    lb, _ = pyreadstat.read_xport(tmp_path / "lb.xpt")
    assert list(lb.LBSEQ) == list(range(1, 201))
    factors = (lb.LBSTRESN / pd.to_numeric(lb.LBORRES)).groupby(lb.LBTESTCD).mean().to_dict()
    assert factors == pytest.approx({"CHOL": 0.025863, "CREAT": 88.4, "GLUC": 0.055507, "HGB": 10, "K": 1}, rel=1e-4)
