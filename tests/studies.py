"""Small studies for tests: their files, their warehouse and their published run."""

import json
import os
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
import yaml

from rwd2cdisc import bundle
from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.database import connect
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.pipeline.settings_tables import store_settings
from rwd2cdisc.sources.ingest import ingest_source
from rwd2cdisc.study.load import load_study

IDENTITY = {"id": "T", "title": "A test", "sponsor": "Example Pharma", "start_date": "2024-01-15", "country": "USA"}
SHARED = Path(os.environ.get("RWD2CDISC_SHARED") or Path(__file__).parents[2] / "shared")
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the reference data is not beside the checkout")


@contextmanager
def as_if_large():
    """What is done for millions of rows, on a few."""
    sizes = {
        "datasets.tables.MANY": 1,
        "datasets.order.MANY": 1,
        "datasets.buckets.BUCKET_ROWS": 500,
        "sources.tables.outputs._MANY": 1,
        "sources.tables.parsing.LARGE_BYTES": 1,
    }
    with pytest.MonkeyPatch.context() as patch:
        for name, size in sizes.items():
            patch.setattr(f"rwd2cdisc.{name}", size)
        yield


def publish_demo(folder):
    """Without Dagster, and with the key that the tests share."""
    study, out = load_study(bundle.DEMO_STUDY), OutFolder(folder / "out")
    with load_inputs(study, out) as db:
        build_models(db)
    Export(study, out).write_all(Occasion("The demo"))
    return out


class Study:
    def __init__(self, folder, starter=None):
        """`starter` gives the folder of another study, whose seeds and terminology need not be built again."""
        self.folder, self.out, self.starter = folder, OutFolder(folder / "out"), starter
        self.settings = {"study": IDENTITY, "privacy": {"subject_ids": "source"}, "sources": {}}

    def write(self, name, content, encoding="utf-8"):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    def source(self, name, format, **settings):
        self.settings["sources"][name] = {
            "format": format,
            "kind": "ehr",
            "path": name,
            "max_quarantined": 1,
        } | settings
        return self

    def fhir(self, resources, name="ehr", **settings):
        lines = (each if isinstance(each, str) else json.dumps(each) for each in resources)
        self.write(f"{name}/data.ndjson", "\n".join(lines))
        return self.source(name, "fhir", **settings)

    def plain(self, name="site", mappings=(), **tables):
        """A source in the plain layout. Each table is a header and rows that begin with their person."""
        people = {row.partition(",")[0] for rows in tables.values() for row in rows[1:]}
        for table, rows in ({"persons": ["person_id", *sorted(people)]} | tables).items():
            self.write(f"{name}/{table}.csv", "\n".join(rows))
        return self.source(name, "tables", mappings=list(mappings))

    def load(self, **settings):
        self.settings |= settings
        return load_study(self.write("study.yaml", yaml.safe_dump(self.settings, sort_keys=False, allow_unicode=True)))

    def ingest(self, **settings):
        study = self.load(**settings)
        self.out.create()
        store_settings(study, self.out)
        with connect(self.out.warehouse) as db:
            for name in study.settings.sources:
                ingest_source(db, study, name, self.out)
        return self

    def build(self, **settings):
        """The warehouse, checked as every run checks it."""
        study = self.load(**settings)
        if self.starter and not self.out.warehouse.exists():
            self.out.create()
            shutil.copyfile(self.starter().warehouse, self.out.warehouse)
        with load_inputs(study, self.out) as db:
            self.rebuilt = build_models(db)
        export = Export(study, self.out)
        export.examine()
        export.admit()
        return self

    def publish(self, reason=None, **settings):
        return Export(self.build(**settings).load(), self.out).write_all(Occasion(reason))

    def damaged(self, folder, damage):
        """The export of a copy of the warehouse, after some SQL."""
        out = OutFolder(folder / "damaged")
        out.create()
        shutil.copyfile(self.out.warehouse, out.warehouse)
        with connect(out.warehouse) as db:
            db.execute(f"{damage}; delete from state.parts where part = 'checks'")
        return Export(self.load(), out)

    def rows(self, sql, *parameters):
        with connect(self.out.warehouse) as db:
            db.execute(
                "create temporary view log as from audit.audit_log; create temporary view records as "
                "select audit_records.*, body from audit.audit_records inner join raw.records using (record_id)"
                if "audit" in {row[0] for row in db.execute("select schema_name from duckdb_schemas()").fetchall()}
                else "select 1"
            )
            return db.execute(sql, parameters).fetchall()

    def of(self, subject, dataset, columns):
        """Some columns of one subject's rows. Among them may be the number of a row's `records`, and its `remarks`."""
        own = "dataset = $2 and usubjid = $1 and seq is not distinct from rows.seq"
        return self.rows(
            f"select {columns} from (select columns(lambda name: name != 'remarks'), "
            f"(select count(*) from audit.audit_lineage where {own}) as records, "
            f"array(select rule from audit.audit_remarks where {own} order by rule) as remarks "
            f"from sdtm.{dataset} as rows where usubjid = $1) order by seq",
            f"T-{subject}",
            dataset.upper(),
        )

    def fate(self, marker):
        """The fates and rules of the records whose text holds a marker."""
        return self.rows("select fate, rule from records where contains(body, ?) order by position", marker)
