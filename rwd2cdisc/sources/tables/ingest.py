"""A source of tables into the raw layer, by its profile."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from rwd2cdisc.database import Connection, insert, scalar
from rwd2cdisc.errors import InputError, PassingError, suggestion
from rwd2cdisc.files.intake import Part, open_part, parts_of
from rwd2cdisc.files.row_counts import rows_in_part
from rwd2cdisc.files.sheet import Sheet, name_key
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.moved import names_that_left
from rwd2cdisc.overlap import Workers
from rwd2cdisc.sources.file_store import FileStore
from rwd2cdisc.sources.records import DOCUMENTATION, FileUse, is_documentation
from rwd2cdisc.sources.tables.adapting import linking_on, of_one_person
from rwd2cdisc.sources.tables.copies import in_several_schemas
from rwd2cdisc.sources.tables.dates import DateSettings
from rwd2cdisc.sources.tables.feeding import feeding
from rwd2cdisc.sources.tables.field_use import count_filling, parts_without_rows, uses_in_stray_part, uses_in_table
from rwd2cdisc.sources.tables.joining import complete_table
from rwd2cdisc.sources.tables.loading import (
    check_columns,
    create_working_table,
    find_columns,
    load_pile,
    working_table,
)
from rwd2cdisc.sources.tables.matching import reason_to_ignore
from rwd2cdisc.sources.tables.opening import Opened, Sorted, sort_parts
from rwd2cdisc.sources.tables.outputs import unknown_flags, write_output, write_owners
from rwd2cdisc.sources.tables.parsing import parse_pile, parse_stray_part
from rwd2cdisc.sources.tables.percent import move_percent_signs
from rwd2cdisc.sources.tables.piles import piles
from rwd2cdisc.sources.tables.plan import TablePlan, plan_tables
from rwd2cdisc.sources.tables.rewriting import Conventions, Rewriter
from rwd2cdisc.sources.tables.twin_columns import telling_twins_apart
from rwd2cdisc.sources.tables.whole_numbers import match_person_ids
from rwd2cdisc.study.model import Identity
from rwd2cdisc.study.profile import BUILT_IN, load_profile
from rwd2cdisc.study.source import Source


class _Ingest:
    def __init__(
        self,
        db: Connection,
        name: str,
        source: Source,
        study: Identity,
        store: FileStore,
        keeps_decimal_ids: bool = False,
        workers: Workers | None = None,
    ) -> None:
        self.db, self.name, self.source, self.store, self.workers = db, name, source, store, workers
        self.profile = linking_on(of_one_person(load_profile(source.profile_path), source.person_id), source.link_on)
        if self.profile.one_person:
            source.require_person_id(name)
        self.label = f"the profile {source.profile}" if source.profile in BUILT_IN else str(source.profile_path)
        self.notes: list[tuple[str, str, str]] = []
        self.field_uses: list[dict[str, object]] = []
        self.with_rows: set[Part] = set()
        dates = DateSettings(
            place="",
            keys=f"sources.{name}",
            study_year=study.start_date.year,
            in_taiwan=study.country == "TWN",
            date_order=source.date_order or self.profile.date_order,
            date_numbers=source.date_numbers,
            calendar=source.calendar,
            latest_birth_year=source.latest_birth_year,
        )
        self.conventions = Conventions(dates, source.decimal_mark or self.profile.decimal_mark, keeps_decimal_ids)

    def parse(self, files: list[SourceFile]) -> None:
        parts, plans = [part for file in files for part in parts_of(file)], plan_tables(self.profile, self.label, {})
        for table, found in self._sort(parts).opened.items():
            for pile in piles([each for each in found if any(each[1].header)]):
                # Which small files lie together depends on those of the other shares.
                if not pile.parts[1:]:
                    parse_pile(self.db, plans[table], pile, self.store, self.name)

    def _sort(self, parts: list[Part]) -> Sorted:
        return sort_parts(self.profile, self.label, parts, self.source.encoding, f"sources.{self.name}.encoding")

    def run(self, files: list[SourceFile]) -> dict[str, FileUse]:
        parts = [part for file in files for part in parts_of(file)]
        opened = (sorted_parts := self._sort(parts)).opened
        self.notes += [("FILE_KNOWN_BY_COLUMNS", part.label, name) for part, name in sorted_parts.by_columns.items()]
        mixed = (part for found in opened.values() for part in in_several_schemas([part for part, _ in found]))
        self.notes += [("SCHEMAS_MIXED", part.label, "") for part in mixed]
        self._check_presence(opened, files)
        written = {table: [sheet.header for _, sheet in found] for table, found in opened.items()}
        self.profile = telling_twins_apart(self.profile, written)
        headers = {table: {name_key(h) for _, sheet in found for h in sheet.header} for table, found in opened.items()}
        plans = plan_tables(self.profile, self.label, headers)
        self._check_link_column(plans, opened)
        for plan in plans.values():
            try:
                self._read_table(plan, plans, [each for each in opened[plan.name] if any(each[1].header)])
            except InputError as error:
                error.table = plan.name
                raise
        for plan in plans.values():
            self.db.execute(f"drop table {working_table(plan)}")
        move_percent_signs(self.db, self.name)
        match_person_ids(self.db, self.name)
        read = {part for found in opened.values() for part, _ in found}
        uses = {file.name: self._no_table(file) for file in files}
        uses |= {part.file.name: self._pass_over(part, read, sorted_parts) for part in parts if part not in read}
        for table, found in opened.items():
            for part, sheet in found:
                note = f"as {table}" + (f", in {sheet.encoding}" if sheet.encoding else "")
                uses[part.file.name] = FileUse("lookup" if plans[table].table.lookup else "read", note)
        self.notes += [("FILE_EMPTY", part.label, "") for part in read - self.with_rows]
        self._store("raw.field_use", self.field_uses)
        self._store("raw.notes", [dict(zip(("rule", "file", "detail"), note, strict=True)) for note in self.notes])
        self._store("raw.rules", [{"rule": name} | rule.model_dump() for name, rule in self.profile.rules.items()])
        return uses

    def _no_table(self, file: SourceFile) -> FileUse:
        if reason := reason_to_ignore(Part(file), self.profile):
            return FileUse("not read", reason, is_meant=True)
        return DOCUMENTATION if is_documentation(file) else FileUse("not read", "not a table")

    def _pass_over(self, part: Part, read: set[Part], sorted_parts: Sorted) -> FileUse:
        """A part that no table takes is accounted for by the profile's reason, or else by its rows and columns."""
        if reason := sorted_parts.ignored.get(part):
            self.field_uses.append(
                {"kind": part.label, "field": "*", "records": None, "use": "ignored", "reason": reason}
            )
            self._store("raw.unread_rows", [{"file": part.label, "rows": rows_in_part(part), "is_meant": True}])
            return FileUse("not read", reason, is_meant=True)
        if is_documentation(part.file):
            return DOCUMENTATION
        why, count = sorted_parts.copies.get(part, "no table of the profile takes it"), None
        try:
            sheet = open_part(part, (), self.source.encoding, f"sources.{self.name}.encoding")
            rows = parse_stray_part(self.db, part, sheet, self.store) if any(sheet.header) else None
        except PassingError:
            raise
        except InputError:
            note = f"{why}, and its rows cannot be counted"
        else:
            filling = count_filling(self.db, rows, len(sheet.header), self.profile.missing) if rows else None
            self.field_uses += uses_in_stray_part(part, sheet, filling) if filling else ()
            count = filling.rows if filling else 0
            note = f"{why}; {count:,} rows"
        self._store("raw.unread_rows", [{"file": part.label, "rows": count, "is_meant": False}])
        if part.sheet and any(other.file == part.file for other in read):
            self.notes.append(("FILE_NOT_READ", part.label, note))
        return FileUse("not read", note)

    def _store(self, table: str, rows: Iterable[Mapping[str, object]]) -> None:
        insert(self.db, table, ({"source": self.name, **row} for row in rows))

    def _check_presence(self, opened: Opened, files: list[SourceFile]) -> None:
        tables = self.profile.tables
        people = [name for name, table in tables.items() if table.makes_people]
        found = ", ".join(file.name for file in files[:5]) + (", ..." if len(files) > 5 else "")
        if not any(opened.get(name) for name in people):
            raise InputError(
                f"{self.source.place} holds no people: {self.label} looks for a file named "
                f"{(tables[people[0]].files or people)[0]}, and found {found}.\n"
                f"Correct sources.{self.name}.path or its profile. `rwd2cdisc init` finds or drafts one that fits."
            )
        for name in () if self.profile.lenient else (name for name in tables if not opened.get(name)):
            raise InputError(
                f"{self.label}, tables.{name}: no file in {self.source.place} has its name; there are {found}.\n"
                "Correct the table's `files`, or set `lenient: true` if tables may be absent."
            )

    def _check_link_column(self, plans: dict[str, TablePlan], opened: Opened) -> None:
        if self.source.link_on in (None, "person_id"):
            return
        headers = []
        for plan in plans.values():
            for output in (each for each in plan.table.gives if "link_id" in each.fields):
                reads = plan.reads(output.fields["link_id"])
                for part, sheet in opened[plan.name]:
                    found = find_columns(plan, part, sheet)
                    if any(each.join or set(plan.file_columns(each.name)) & found.keys() for each in reads):
                        return
                    headers += sheet.header
        raise InputError(
            f'{self.source.place}: no table of persons has the column "{self.source.link_on}", which '
            f"sources.{self.name}.link_on names. {suggestion(self.source.link_on or '', [*headers, 'person_id'])}"
        )

    def _read_table(self, plan: TablePlan, plans: dict[str, TablePlan], parts: list[tuple[Part, Sheet]]) -> None:
        headers = {tuple(sheet.header): (part, sheet) for part, sheet in reversed(parts)}
        plan.absent = set(plan.columns).difference(*(find_columns(plan, *each) for each in headers.values()))
        create_working_table(self.db, plan)
        self.notes += [("ENCODING_DETECTED", part.file.name, it.encoding or "") for part, it in parts if it.is_guess]
        for pile in piles(parts):
            part, sheet = pile.parts[0], pile.sheet
            lookalikes = check_columns(plan, self.profile, part, sheet)
            self.notes += [("COLUMN_NOT_READ", it.file.name, each) for it in pile.parts for each in lookalikes]
            rows = parse_pile(self.db, plan, pile, self.store, self.name, self.workers)
            filling = count_filling(self.db, rows, len(sheet.header), self.profile.missing)
            self.with_rows |= set(pile.parts) - set(parts_without_rows(self.db, pile, rows, filling))
            self.field_uses += uses_in_table(plan, self.profile, part, sheet, filling)
            if lost := load_pile(self.db, self.name, plan, self.profile, pile, rows):
                self.notes.append(("LOOKUP_ROWS_LOST", part.file.name, f"{lost:,} rows"))
        rewriter = Rewriter(self.db, plan, parts, self.conventions)
        complete_table(self.db, plan, plans, rewriter)
        self.notes += [("TIME_NOT_READ", part.label, f'column "{header}"') for part, header in rewriter.unread_times]
        if not parts or plan.table.lookup:
            return
        self.db.execute(
            f"insert into raw.table_verdicts select ?, _record_id, _verdict from {working_table(plan)} "
            "where _verdict is not null",
            [self.name],
        )
        standing, is_whole = scalar(self.db, f"select count(*) - count(_verdict) from {working_table(plan)}"), False
        for instance in plan.instances:
            given = write_output(self.db, self.name, plan, plans, instance)
            is_whole |= given == standing and not instance.output.split and instance.output.role != "fallback"
            self.notes += [("FLAG_NOT_KNOWN", plan.name, each) for each in unknown_flags(self.db, plan, instance)]
        write_owners(self.db, self.name, plan, is_whole)
        self._store("raw.whole_tables", [{"kind": plan.name}] if is_whole else [])
        self._store("raw.fields", list(_source_fields(plan, parts)))
        self._store("raw.feeding", list(feeding(plan, plans, list(headers.values()))))


def _source_fields(plan: TablePlan, parts: list[tuple[Part, Sheet]]) -> Iterator[dict[str, str]]:
    """For each field of each output, the columns of the files that it comes from."""
    headers: dict[str, dict[str, None]] = defaultdict(dict)
    for part, sheet in parts:
        for column, index in find_columns(plan, part, sheet).items():
            headers[column][sheet.header[index]] = None
    for instance in plan.instances:
        for field, source in instance.output.fields.items():
            reads = plan.origins(plan.reads(source))
            own = [header for each in reads if not each.join for header in headers[each.name]]
            joined = [f"{plan.table.join[each.join].table}.{each.name}" for each in reads if each.join]
            if own or joined or source.value is not None:
                yield {
                    "source_table": plan.name,
                    "entity": instance.output.to,
                    "field": field,
                    "source_columns": "; ".join(dict.fromkeys(own + joined)),
                    "definition": source.model_dump_json(exclude_defaults=True),
                }


def parse_tables(
    db: Connection, name: str, source: Source, study: Identity, files: list[SourceFile], store: FileStore
) -> None:
    _Ingest(db, name, source, study, store).parse(files)


def ingest_tables(
    db: Connection,
    name: str,
    source: Source,
    study: Identity,
    files: list[SourceFile],
    store: FileStore,
    keeps_decimal_ids: bool = False,
    workers: Workers | None = None,
) -> dict[str, FileUse]:
    return _Ingest(db, name, source, study, store, keeps_decimal_ids, workers).run(files)


__getattr__ = names_that_left(__name__)
