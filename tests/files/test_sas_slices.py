"""A SAS file gives the same rows in slices of any size."""

import gzip
from datetime import date

import pandas as pd
import pyreadstat
import pytest

from rwd2cdisc.database import connect
from rwd2cdisc.errors import InputError
from rwd2cdisc.files import sas_files
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.files.typed_files import open_sas


def loaded(path):
    with connect() as db:
        open_sas(SourceFile(path, path.name), ".xpt" in path.name, None, "encoding").load(db, "cells")
        return db.execute("select * exclude (fault, text) from cells").fetchall()


@pytest.mark.parametrize("version", [5, 8])
@pytest.mark.parametrize("cells", [3, 6, 21, 1000])
@pytest.mark.parametrize("is_packed", [False, True])
def test_a_transport_file_keeps_its_rows_and_their_numbers(tmp_path, monkeypatch, version, cells, is_packed):
    monkeypatch.setattr(sas_files, "SLICE_CELLS", cells)
    rows = [(f"p{n}", n / 2, date(2020, 1, n)) if n != 4 else ("", None, None) for n in range(1, 8)]
    frame = pd.DataFrame(rows, columns=["id", "amount", "day"])
    pyreadstat.write_xport(frame, path := tmp_path / "a.xpt", file_format_version=version)
    if is_packed:
        (path := tmp_path / "a.xpt.gz").write_bytes(gzip.compress((tmp_path / "a.xpt").read_bytes()))
    assert loaded(path) == [(f"row {n}", f"p{n}", f"{n / 2:g}", f"2020-01-0{n}") for n in (1, 2, 3, 5, 6, 7)]


def test_blank_rows_at_the_end_of_a_slice_do_not_shift_the_numbers_of_later_ones(tmp_path, monkeypatch):
    monkeypatch.setattr(sas_files, "SLICE_CELLS", 3)
    pyreadstat.write_xport(pd.DataFrame({"id": ["a", "", "", "b", "c"]}), path := tmp_path / "a.xpt")
    assert loaded(path) == [("row 1", "a"), ("row 4", "b"), ("row 5", "c")]


def test_text_of_another_encoding_in_a_later_slice_names_the_setting(tmp_path, monkeypatch):
    monkeypatch.setattr(sas_files, "SLICE_CELLS", 1)
    pyreadstat.write_xport(pd.DataFrame({"site": ["Bonn", "Koln"]}), path := tmp_path / "a.xpt")
    path.write_bytes(path.read_bytes().replace(b"Koln", b"K\xf6ln"))
    with pytest.raises(InputError, match="Set encoding in study"):
        loaded(path)
