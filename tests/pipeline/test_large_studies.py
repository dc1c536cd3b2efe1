"""A large study keeps its wide models as views and spares sorts and passes. None of that may change a value."""

from contextlib import contextmanager

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from rwd2cdisc import bundle
from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.database import connect, scalar
from rwd2cdisc.datasets import order, tables
from rwd2cdisc.out_folder import OutFolder, read_manifest
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.sources.tables import outputs
from rwd2cdisc.study.load import load_study
from rwd2cdisc.warehouse.unneeded import describe_models, stand_ins


@contextmanager
def as_if_large():
    with pytest.MonkeyPatch.context() as patch:
        for module, name in ((tables, "MANY"), (order, "MANY"), (outputs, "_MANY")):
            patch.setattr(module, name, 1)
        yield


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
    """Parquet marks the columns that are known to have no nulls, so its rows are compared."""
    return {
        file["path"]: pq.read_table(run / file["path"]).to_pylist() if file["path"].endswith(".parquet") else file
        for file in read_manifest(run)["outputs"]
    }


@pytest.mark.slow
def test_every_file_is_the_same_either_way(demos):
    small, large = (contents(out.latest) for out in demos)
    assert small == large
    for out, expected in zip(demos, (0, 1), strict=True):
        with connect(out.warehouse) as db:
            assert scalar(db, "select count(*) from duckdb_views() where view_name = 'suppqual'") == expected


@pytest.mark.slow
def test_the_stand_ins_of_unneeded_models_have_the_columns_of_the_models(demos):
    """If this fails, write unneeded.sql anew as unneeded.py says."""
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
