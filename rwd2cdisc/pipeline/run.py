"""The steps from a built warehouse to a published run. Each is one Dagster asset."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial, wraps
from itertools import chain
from pathlib import Path

from rwd2cdisc.audit import ledger
from rwd2cdisc.audit.books import check_books, check_cohort, check_sources
from rwd2cdisc.audit.entry_checks import check_entries
from rwd2cdisc.audit.trial_checks import check_trials
from rwd2cdisc.conformance.datasets import dataset_tasks
from rwd2cdisc.conformance.quality import past_thresholds, quality_task
from rwd2cdisc.conformance.results import record, refuse_errors, start_outcomes
from rwd2cdisc.conformance.validator import validator_tasks
from rwd2cdisc.database import Connection, connect, insert
from rwd2cdisc.datasets.buckets import buckets_of
from rwd2cdisc.datasets.tables import Table, submitted_tables
from rwd2cdisc.errors import RunError
from rwd2cdisc.export import split
from rwd2cdisc.out_folder import OutFolder, keeps_decimal_ids
from rwd2cdisc.overlap import Crew, Task, at_once, carry_out, carry_out_whole, in_turn, side_by_side
from rwd2cdisc.pipeline.definition import keep_definition
from rwd2cdisc.pipeline.draft import ALL_TOGETHER, check_current, copied_run, export_fingerprint, start_draft
from rwd2cdisc.pipeline.manifest import write_manifest
from rwd2cdisc.pipeline.own_datasets import build_own_datasets
from rwd2cdisc.pipeline.writing import Work, Writing, created_at
from rwd2cdisc.pipeline.writing import package_folder as package_folder
from rwd2cdisc.privacy.access import close_run
from rwd2cdisc.store.state import recorded, refresh, remember
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.terminology.codelists import Terminology, stored_terminology

WRITING_STEPS = ("xpt", "define", "programs", "misc", "guides", "audit", "report")


def _step(plan: Callable[[Writing, Connection], Work]) -> Callable[["Export"], bool]:
    """A method that carries out one step's plan."""

    @wraps(plan)
    def run(export: "Export") -> bool:
        return export._write_together([plan.__name__])

    return run


class Export:
    """Of one run. It measures the datasets once, when a step first needs them."""

    def __init__(self, study: StudyFile, out: OutFolder) -> None:
        self.study, self.settings, self.out = study, study.settings, out
        self.crew: Crew | None = None
        """A cluster's workers. They check the datasets, a bucket of subjects each, and write the files."""

    @cached_property
    def tables(self) -> dict[str, list[Table]]:
        """By standard. A study without a cohort has no ADaM."""
        with connect(self.out.warehouse) as db:
            crew, buckets = self.crew or at_once, buckets_of(db, self.settings.engine.shards) if self.crew else []
            return {
                schema: tables for schema in ("sdtm", "adam") if (tables := submitted_tables(db, schema, crew, buckets))
            }

    @property
    def all_tables(self) -> list[Table]:
        return [table for tables in self.tables.values() for table in tables]

    @cached_property
    def terminology(self) -> Terminology:
        with connect(self.out.warehouse) as db:
            return stored_terminology(db)

    @cached_property
    def parts(self) -> dict[str, list[split.Part]]:
        with connect(self.out.warehouse) as db:
            limit = self.settings.outputs.split_above_gb * 1e9
            return {schema: split.split_tables(db, tables, limit) for schema, tables in self.tables.items()}

    def check_conformance(self, db: Connection, *first: Task) -> None:
        """The tasks that go `first` give nothing, and stop the run if they fail."""
        start_outcomes(db)
        tables = sorted(self.all_tables, key=lambda table: -table.rows)
        before = [*first, quality_task(db, tables, self.settings)]
        of_fda, own = validator_tasks(tables), dataset_tasks(tables, self.terminology)
        results = carry_out(db, self.crew or at_once, [*before, *of_fda, *own])[len(before) :]
        insert(db, "audit.validator", chain.from_iterable(results[: len(of_fda)]))
        outcomes = chain(*results[len(of_fda) :], past_thresholds(db, self.settings))
        record(db, outcomes, self.settings.conformance)

    def _examine(self, db: Connection) -> None:
        check_trials(db, self.study)
        check_entries(db)
        check_sources(db, self.study, self.out)
        check_cohort(db, self.study)
        self.check_conformance(db, Task([check_books]))

    def own_datasets(self) -> bool:
        """Builds the sponsor's, if they are out of date."""
        with connect(self.out.warehouse) as db:
            check_current(db, self.study)
            return build_own_datasets(db, self.study, self.out)

    def examine(self) -> None:
        """Fails on unusable sources or unbalanced books, and records the findings for `admit` to judge."""
        with connect(self.out.warehouse) as db:
            check_current(db, self.study)
            build_own_datasets(db, self.study, self.out)
            refresh(db, "checks", export_fingerprint(db, self.out), lambda: self._examine(db))

    def admit(self) -> int | None:
        """Starts the draft. Gives the run that it is a copy of, if nothing has changed since."""
        with connect(self.out.warehouse) as db:
            refuse_errors(db)
            start_draft(db, self.out)
            return copied_run(db, self.out)

    def write(self, steps: Sequence[str]) -> bool:
        """Some of WRITING_STEPS. Each leaves a mark in the draft. It gives False in a copy of the last run.

        If a subclass has its own method for a step, the steps are called one after another.
        """
        methods = {step: getattr(self, step) for step in steps}
        if all(getattr(method, "__func__", None) is _BUILT_IN[step] for step, method in methods.items()):
            return self._write_together(steps)
        written = [method() for method in methods.values()]
        return any(written)

    def _write_together(self, steps: Sequence[str]) -> bool:
        marks = [self.out.draft / f".{step}" for step in steps]
        with connect(self.out.warehouse) as db:
            if copied_run(db, self.out):
                return False
            for mark in marks:
                mark.unlink(missing_ok=True)
            writing = Writing(self.settings, self.out, self.tables, self.parts, self.terminology)
            works: list[Work] = [getattr(writing, step)(db) for step in steps]
            documents = Task([partial(in_turn, jobs=[job for each in works for job in each.documents])])
            rows = [task for each in works for task in each.rows]
            trail = [task for each in works for task in each.trail]
            carry_out_whole(db, crew := self.crew or side_by_side, [documents, *rows])
            in_turn(db, [job for each in works for job in each.checks])
            last = Task([job for each in works for job in each.last])
            carry_out_whole(db, crew, [*trail[:1], last, *trail[1:]])
        for mark in marks:
            mark.touch()
        return True

    xpt = _step(Writing.xpt)
    define = _step(Writing.define)
    programs = _step(Writing.programs)
    misc = _step(Writing.misc)
    guides = _step(Writing.guides)
    audit = _step(Writing.audit)
    report = _step(Writing.report)

    def publish(self, occasion: ledger.Occasion) -> Path:
        with connect(self.out.warehouse) as db:
            refuse_errors(db)
            if not (copy_of := copied_run(db, self.out)):
                marks = [self.out.draft / f".{step}" for step in WRITING_STEPS]
                if not all(mark.exists() for mark in marks):
                    raise RunError(f"The run's earlier steps have not written all of its files. {ALL_TOGETHER}")
                keep_definition(db, self.study, self.out.draft / "audit")
                for mark in marks:
                    mark.unlink()
                write_manifest(
                    db, self.settings, self.all_tables, created_at(db), self.out.draft, keeps_decimal_ids(self.out)
                )
            fingerprint = recorded(db)["draft"]
            close_run(self.out.draft, self.settings.privacy.share_with_group)
            run = ledger.publish(self.out, occasion, copy_of)
            close_run(self.out.latest, self.settings.privacy.share_with_group)
            remember(db, "published", fingerprint, run.name)
        return run

    def write_all(self, occasion: ledger.Occasion) -> Path:
        self.examine()
        self.admit()
        self.write(WRITING_STEPS)
        return self.publish(occasion)


_BUILT_IN = {step: getattr(Export, step) for step in WRITING_STEPS}
