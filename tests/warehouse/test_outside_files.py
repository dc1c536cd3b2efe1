"""The files that a sponsor's models read for themselves."""

import pytest

from rwd2cdisc.warehouse.outside_files import outside_files


@pytest.mark.parametrize(
    "model",
    [
        "from read_csv('FOLDER/sites.csv', header = true)",
        "select * from 'FOLDER/*.csv'",
        "from read_csv(['FOLDER/sites.csv'])",
        "from read_csv('{{ env_var(\"SITES\") }}/sites.csv')",
    ],
)
def test_a_named_file_is_found(tmp_path, monkeypatch, model):
    (path := tmp_path / "sites.csv").write_text("site\n1")
    monkeypatch.setenv("SITES", str(tmp_path))
    found = outside_files([model.replace("FOLDER", str(tmp_path))])
    assert (found.files, found.is_whole) == ([path], True)


@pytest.mark.parametrize("model", ["from read_csv('/data/' || 'sites.csv')", "from read_parquet({{ var('where') }})"])
def test_a_name_that_is_worked_out_cannot_be_watched(model):
    assert not outside_files([model]).is_whole


def test_a_model_of_other_models_reads_no_file():
    assert outside_files(["-- was read_csv('/x.csv')\nfrom {{ ref('dm') }}"]) == ([], {}, True)
