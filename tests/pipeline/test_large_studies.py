"""A large study keeps its wide models as views and spares sorts and passes. None of that may change a value."""

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from studies import as_if_large

from rwd2cdisc import bundle
from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.database import connect, scalar
from rwd2cdisc.datasets import order, tables
from rwd2cdisc.out_folder import OutFolder, read_manifest
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.study.load import load_study
from rwd2cdisc.warehouse.unneeded import describe_models, stand_ins


def published(folder, is_large):
    study, out = load_study(bundle.DEMO_STUDY), OutFolder(folder)
    with load_inputs(study, out) as db:
        db.execute(f"create or replace view raw.size as select {is_large} as is_large")
        build_models(db)
    Export(study, out).write_all(Occasion())
    return out


@pytest.fixture(scope="module")
def demos(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOURCE_DATE_EPOCH", "1700000000")
        small = published(tmp_path_factory.mktemp("small"), False)
        with as_if_large():
            return small, published(tmp_path_factory.mktemp("large"), True)


def contents(run):
    """A Parquet file has other row groups when it is written in parts, so its rows are compared."""

    def rows(path):
        found = pq.read_table(run / path).to_pylist()
        return sorted(map(repr, found)) if path == "audit/lineage.parquet" or "_log." in path else found

    return {
        it["path"]: rows(it["path"]) if it["path"].endswith(".parquet") else it for it in read_manifest(run)["outputs"]
    }


@pytest.mark.slow
def test_every_file_is_the_same_either_way(demos):
    small, large = (contents(out.latest) for out in demos)
    assert small == large
    assert pq.read_metadata(demos[1].latest / "audit/records.parquet").num_row_groups > 5
    for out, expected in zip(demos, (0, 1), strict=True):
        with connect(out.warehouse) as db:
            assert scalar(db, "select count(*) from duckdb_views() where view_name = 'suppqual'") == expected


@pytest.mark.slow
def test_the_stand_ins_of_unneeded_models_have_the_columns_of_the_models(demos):
    with connect(demos[0].warehouse) as db:
        described = describe_models(db)
    assert described.count("-- name:") == len(stand_ins())
    assert [name for name, sql in stand_ins().items() if f"-- name: {name}{sql}" not in described] == []


def test_rows_that_come_out_of_order_are_written_again_sorted():
    clauses = []

    def write(clause, must_check):
        clauses.append(clause)
        batches = [
            pa.record_batch({"usubjid": ["a", "b"], "seq": [2, 1]}),
            pa.record_batch({"usubjid": ["a"], "seq": [3]}),
        ]
        list(order.checked(batches, ["usubjid", "seq"] if must_check else []))

    order.write_in_order(tables.Table(None, tables.MANY, "usubjid, seq", {}), write)
    assert clauses == ["", "order by usubjid, seq"]


def test_an_output_with_a_table_of_its_own_is_tidied_like_any_other_and_replaced_with_its_source(study):
    header, facts = "person_id,text,value,date", "select person_id, value, unit.text from raw.table_facts"
    with as_if_large():
        study.plain(persons=["person_id", "1"], observations=[header, "1.0,HbA1c,6.5%,2020-01-01"])
        assert study.ingest().rows(facts) == [("1", "6.5", "%")]
        assert study.rows("select count(*) from raw.common_facts") == [(0,)]
        study.plain(persons=["person_id", "1"], observations=[header, "1,HbA1c,7,2020-01-01"])
        assert study.ingest().rows(facts) == [("1", "7", None)]
