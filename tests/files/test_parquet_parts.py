"""Parquet files joined without decoding them."""

import random
from io import BytesIO

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from rwd2cdisc.audit.parts import ranges, write_query
from rwd2cdisc.files.parquet_parts import join_parquet
from rwd2cdisc.files.thrift import read_struct, write_struct

SCHEMA = pa.schema([("id", pa.string()), ("number", pa.int64()), ("amount", pa.float64()), ("flag", pa.bool_())])


def draw_rows(rng):
    cells = (["a", "é", "x" * 300, ""], [0, -1, 2**62], [0.5, -1e70], [True, False])
    count = rng.choice([0, 1, 40, 200])
    return pa.table([[rng.choice([*each, None]) for _ in range(count)] for each in cells], schema=SCHEMA)


@pytest.mark.parametrize("seed", range(20))
def test_parts_of_either_library_give_their_rows_in_order(tmp_path, seed):
    rng, db = random.Random(seed), duckdb.connect()
    parts = {tmp_path / f"{number}.part": draw_rows(rng) for number in range(rng.randint(1, 5))}
    for path, rows in parts.items():
        if rng.random() < 0.5:
            db.register("rows", rows)
            write_query("from rows", db, path)
        else:
            pq.write_table(rows, path, row_group_size=9, write_page_index=rng.random() < 0.5, store_schema=False)
        footer = path.read_bytes()[-8 - pq.read_metadata(path).serialized_size : -8]
        write_struct(again := bytearray(), read_struct(BytesIO(footer)))
        assert again == footer
    join_parquet(list(parts), joined := tmp_path / "joined.parquet")
    expected = pa.concat_tables(parts.values()).to_pylist()
    assert pq.read_table(joined).to_pylist() == db.read_parquet(str(joined)).to_arrow_table().to_pylist() == expected
    # A filter reads each part's statistics and Bloom filters.
    found = db.execute("select count(*) from read_parquet(?) where id = 'é'", [str(joined)]).fetchall()
    assert found == [(sum(row["id"] == "é" for row in expected),)]
    assert list(tmp_path.iterdir()) == [joined]


def test_a_part_without_nulls_fits_one_with_nulls_and_keeps_its_order(tmp_path):
    db, parts = duckdb.connect(), [tmp_path / "first", tmp_path / "second"]
    write_query("select 'a' as id, range as number from range(3) order by number desc", db, parts[0])
    write_query("select null::varchar as id, null::bigint as number", db, parts[1])
    join_parquet(parts, tmp_path / "joined")
    assert pq.read_table(tmp_path / "joined").to_pydict() == {"id": [*"aaa", None], "number": [2, 1, 0, None]}


def test_a_join_that_was_cut_short_can_be_done_again(tmp_path, monkeypatch):
    parts, joined = [tmp_path / "first", tmp_path / "second"], tmp_path / "joined"
    for part in parts:
        pq.write_table(pa.table({"id": [part.name]}), part)
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr("rwd2cdisc.files.parquet_parts.write_struct", lambda *_: 1 / 0)
        join_parquet(parts, joined)
    # The second time, the file is whole and its parts are gone.
    for _ in range(2):
        join_parquet(parts, joined)
        assert (pq.read_table(joined).to_pydict(), list(tmp_path.iterdir())) == ({"id": ["first", "second"]}, [joined])


def test_parts_with_other_columns_are_refused(tmp_path):
    for name, value in {"first": 1, "second": "1"}.items():
        pq.write_table(pa.table({"id": [value]}), tmp_path / name)
    with pytest.raises(ValueError, match="different columns"):
        join_parquet([tmp_path / "first", tmp_path / "second"], tmp_path / "joined")


@pytest.mark.parametrize(
    ("first", "rows", "expected"),
    [(1, 1, ["n between 1 and 1"]), (0, 2_000_001, ["n between 0 and 666666", "n between 666667 and 1333333", "n between 1333334 and 2000000"])],
)  # fmt: skip
def test_ranges_take_each_number_once(first, rows, expected):
    assert ranges("n", first, rows) == expected
