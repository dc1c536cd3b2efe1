"""The XPT writer against pyreadstat's, and the split of a large dataset."""

import random
import struct
from datetime import UTC, date, datetime, timedelta

import docx
import pandas as pd
import pyarrow as pa
import pyreadstat
import pytest

from rwd2cdisc.database import connect
from rwd2cdisc.datasets.metadata import Dataset, Variable
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.errors import ConformanceError
from rwd2cdisc.export import xpt
from rwd2cdisc.pipeline.run import package_folder

EDGES = [0.0, 1.0, -1.0, 0.1, 1 / 16, 16.0, 15.999999999999998, 2.0**53 - 1, 1e-70, -1e70, None]
TYPES = {"T": "varchar", "N": "double", "D": "date"}


def random_value(draw, kind):
    if draw.random() < 0.15:
        return None
    if kind == "T":
        return "".join(draw.choices([chr(code) for code in range(32, 127)], k=draw.randrange(200))).rstrip() + "x"
    if kind == "D":
        return date(1900, 1, 1) + timedelta(draw.randrange(60_000))
    return draw.choice([*EDGES, *(draw.uniform(-1, 1) * 10.0 ** draw.randint(-60, 60) for _ in range(20))])


def write(folder, columns, widths=None):
    variables = tuple(Variable(name, f"Label of {name}", TYPES[name[0]], "Collected") for name in columns)
    longest = {name: max(len(each or "x") for each in values) for name, values in columns.items() if name[0] == "T"}
    types = {"T": pa.string(), "N": pa.float64(), "D": pa.date32()}
    rows = pa.table({name: pa.array(values, types[name[0]]) for name, values in columns.items()})
    table = Table(Dataset("XX", "A label", "rows", "", "", (), variables), len(rows), "number", widths or longest)
    with connect() as db:
        db.register("rows", rows.append_column("number", pa.array(range(len(rows)))))
        xpt.write_xpt(db, table, folder, datetime(2020, 2, 3, tzinfo=UTC))
    return (folder / "xx.xpt").read_bytes()


@pytest.mark.parametrize("seed", range(20))
def test_a_file_has_the_bytes_of_pyreadstats_but_for_its_times(tmp_path, monkeypatch, seed):
    monkeypatch.setattr(xpt, "READ_BACK", 30)
    monkeypatch.setattr(xpt, "_BATCH", 17)
    draw = random.Random(seed)
    rows, kinds = draw.randint(1, 100), ["N", *draw.choices("TND", k=draw.randrange(6))]
    columns = {f"{kind}{n}": [random_value(draw, kind) for _ in range(rows)] for n, kind in enumerate(kinds)}
    days = {
        name: [each and (each - date(1960, 1, 1)).days for each in values]
        for name, values in columns.items()
        if name[0] == "D"
    }
    frame = pd.DataFrame(
        {
            name: pd.Series([each or "" for each in values], dtype=object)
            if name[0] == "T"
            else pd.Series(values, dtype=float)
            for name, values in (columns | days).items()
        }
    )
    labels, formats = [f"Label of {name}" for name in columns], dict.fromkeys(days, "DATE9.")
    pyreadstat.write_xport(frame, tmp_path / "theirs.xpt", "A label", labels, "XX", 5, formats)
    theirs = bytearray((tmp_path / "theirs.xpt").read_bytes())
    for offset in (144, 160, 464, 480):
        theirs[offset : offset + 16] = b"03FEB20:00:00:00"
    assert write(tmp_path, columns) == theirs


def test_numbers_are_ibm_floats(tmp_path):
    assert struct.unpack(">4Q", write(tmp_path, {"N": [1.0, -118.625, -0.0, None]})[-80:-48]) == (
        0x4110 << 48,
        0xC276A << 44,
        0,
        0x2E << 56,
    )


@pytest.mark.parametrize(
    "columns", [{"N": [1e76]}, {"N": [1e-80]}, {"N": [float("inf")]}, {"T": ["é"]}, {"T": ["four"]}]
)
def test_a_value_that_does_not_fit_is_refused_and_never_cut(tmp_path, columns):
    with pytest.raises(ConformanceError, match="cannot be written"):
        write(tmp_path, columns, {"T": 3})


def test_a_wrong_byte_fails_the_reading_back(tmp_path, monkeypatch):
    real = xpt.records
    monkeypatch.setattr(xpt, "records", lambda *arguments: real(*arguments) ^ 1)
    with pytest.raises(ConformanceError, match="does not read back"):
        write(tmp_path, {"N": [1.5]})


def test_a_large_dataset_is_submitted_whole_and_in_parts_that_keep_their_qualifiers(study):
    tests = ["2345-7,Glucose,100,mg/dL", "718-7,Hemoglobin,13,g/dL"]
    rows = [
        f"p{person:02},LOINC,{test},2020-01-{day:02}" for person in range(20) for test in tests for day in range(1, 6)
    ]
    run = study.plain(observations=["person_id,system,code,text,value,unit,date", *rows]).publish(
        outputs={"split_above_gb": 12e-6, "lc": False}
    )
    folder = package_folder(run, "T", "sdtm")
    whole = {name: pyreadstat.read_xport(folder / f"{name}.xpt")[0] for name in ("lb", "supplb")}
    parts = {path.stem: pyreadstat.read_xport(path)[0] for path in (folder / "split").iterdir()}
    assert max(path.stat().st_size for path in (folder / "split").iterdir()) <= 12_000
    for name, frame in whole.items():
        joined = pd.concat(part for stem, part in parts.items() if stem.startswith(name))
        assert sorted(joined.to_csv(index=False).splitlines()) == sorted(frame.to_csv(index=False).splitlines())
    for number in range(1, len(parts) // 2 + 1):
        lb, supp = parts[f"lb{number}"], parts[f"supplb{number}"]
        assert lb.LBCAT.nunique() == 1
        assert set(zip(supp.USUBJID, supp.IDVARVAL.astype(float), strict=True)) == set(
            zip(lb.USUBJID, lb.LBSEQ, strict=True)
        )
    listed = {row.cells[0].text for table in docx.Document(run / "csdrg.docx").tables for row in table.rows}
    assert len(parts) > 4 and {f"{stem}.xpt" for stem in parts} <= listed
