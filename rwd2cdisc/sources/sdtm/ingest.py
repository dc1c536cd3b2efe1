"""A trial's SDTM datasets into the raw layer.

Each row is kept whole, to be submitted as it is. Beside that it gives a fact, which only the study's design reads.
"""

import re

from rwd2cdisc.database import Connection, insert, literal, named_queries, scalar
from rwd2cdisc.datasets.metadata import Dataset, datasets_in
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.dataset_files import Column
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.intermediary import ENTITY_OF_DATASET
from rwd2cdisc.sources.records import FileUse, store_records
from rwd2cdisc.sources.sdtm.delivery import LOOKUPS, Delivery, Received, cell, dictionaries_in
from rwd2cdisc.sources.sdtm.fitting import fit_values
from rwd2cdisc.sources.sdtm.locked_tables import as_qualifiers, is_taken, lock_rows
from rwd2cdisc.study.source import Source
from rwd2cdisc.text import XPT_NAME, fold

_STATEMENTS = named_queries(__file__, "statements")
_RELATING = {"SUPPQUAL": "qualifiers", "RELREC": "relations"}
_KEPT_OF_DM = {
    "STUDYID": ("TRSTUDY", "Study Identifier in the Trial"),
    "ARMCD": ("TRARMCD", "Planned Arm Code in the Trial"),
    "ARM": ("TRARM", "Planned Arm in the Trial"),
    "ACTARMCD": ("TRACTCD", "Actual Arm Code in the Trial"),
    "ACTARM": ("TRACTARM", "Actual Arm in the Trial"),
}


class _Ingest:
    def __init__(self, db: Connection, name: str, received: dict[str, Received]) -> None:
        self.db, self.name, self.dm = db, name, received["DM"]
        self.designs = [received[each] for each in (*LOOKUPS, "SE") if each in received]
        self.relating = [received[each] for each in _RELATING if each in received]
        # DM comes first, as it defines the subjects.
        names = sorted(received.keys() - {*LOOKUPS, *_RELATING}, key=lambda each: (each != "DM", each))
        self.domains = {each: received[each] for each in names}
        self.records = 0

    def _run(self, statement: str, of: Received, parameters: dict[str, object] | None = None, **sql: str) -> Connection:
        dm = self.dm
        sql |= {"table": of.table, "dm": dm.table, "dm_subject": dm.column("USUBJID")}
        sql |= {"dm_start": dm.column("RFXSTDTC", "RFSTDTC"), "dm_index": dm.column("RFSTDTC")}
        text = re.sub(r"\{([\w -]+)\}", lambda it: sql.get(it[1]) or of.column(*it[1].split()), _STATEMENTS[statement])
        return self.db.execute(text, parameters)

    def _store(self, table: str, rows: list[dict[str, object]]) -> None:
        insert(self.db, table, ({"source": self.name} | each for each in rows))

    def _identify(self, received: Received) -> None:
        """Stores its records, and gives each row of its table source, kind, record_id and fault."""
        subject, known = received.column("USUBJID"), f"select {self.dm.column('USUBJID')} from {self.dm.table}"
        cells = ", ".join(f"{literal(name)}: {cell(name)}" for name in received.columns)
        incoming = f"""
            select
                * replace ({self.records} + position as position), {literal(received.name)} as kind,
                {subject} as container, json_merge_patch('{{}}', to_json({{{cells}}}))::varchar as body,
                md5(kind || body) as content_key,
                if({subject} in (select value from subject_ids), null, 'PERSON_UNKNOWN') as fault
            from {received.table}
        """
        if received is self.dm:
            self.db.execute(f"create or replace temporary table subject_ids (value) as {known}")
        store_records(self.db, self.name, "sdtm", incoming, ", container")
        self.db.execute(
            "create or replace temporary table with_ids as "
            f"select {literal(self.name)} as source, * exclude (body, content_key) from identified; "
            f"drop table {received.table}; alter table with_ids rename to {received.table}"
        )
        counts = ", ".join(f"count({cell(name)})" for name in received.columns)
        last, *filled = self.db.execute(f"select max(position), {counts} from {received.table}").fetchall()[0]
        self.records = last or self.records
        uses = zip(received.columns, filled, strict=True)
        kind: dict[str, object] = {"kind": received.name}
        self._store("raw.field_use", [kind | {"field": it, "records": n, "use": "read"} for it, n in uses if n])
        self._store("raw.whole_tables", [kind])
        fit_values(self.db, received)

    def _check_keys(self, received: Received) -> None:
        key = f"{received.name}SEQ"
        is_keyed = received is self.dm or key in received.columns
        if is_keyed and (found := self._run("repeated_key", received).fetchone()):
            file, locator, subject, number = found
            fault = "is in DM twice" if received is self.dm else f'has no whole {key} of its own ("{number or ""}")'
            raise InputError(f"{file}, {locator}: the subject {subject} {fault}. Get the trial's final datasets.")
        if not is_keyed and received.name in datasets_in("sdtm"):
            raise InputError(f"{self.name}: {received.name} has no {key}, which SDTM requires. Export it as SDTM.")

    def _complete(self, received: Received, ours: Dataset) -> None:
        """Adds the study days that the trial lacks, and the flag from which ADLB and ADVS take their baseline."""
        for each in (it for it in ours.variables if it.name not in received.columns):
            if each.day_of and (date := received.name + each.day_of[2:]) in received.columns:
                self._run("study_days", received, {"variable": each.name}, date=cell(date))
            elif each.name in ("LBLOBXFL", "VSLOBXFL"):
                self._run("baselines", received)
            else:
                continue
            self._run("added", received, {"variable": each.name}, added=cell(each.name))
            received.columns[each.name] = Column(each.name, each.label, not each.is_text)

    def _keep(self, received: Received) -> None:
        self._check_keys(received)
        if ours := datasets_in("sdtm").get(received.name):
            self._complete(received, ours)
        lock_rows(self.db, self.name, received)
        self._run("places", received, sort=f"{received.column('--STDTC', '--DTC')}, {received.column('VISITNUM')}")
        kept = {name: (name, fold(received.columns[name].label)[:40] or name) for name in as_qualifiers(received)}
        self._store("raw.notes", [{"rule": "TRIAL_VARIABLE_MOVED", "file": received.name, "detail": it} for it in kept])
        for name, (qnam, qlabel) in (kept | (_KEPT_OF_DM if received is self.dm else {})).items():
            self._run("variable_as_qualifier", received, {"qnam": qnam, "qlabel": qlabel}, value=received.column(name))
        entity = ENTITY_OF_DATASET.get(received.name)
        if received is self.dm:
            # SDTM before 3.1.3 has no actual arm.
            self._run("subjects", received, actual=cell("ACTARMCD" if "ACTARMCD" in received.columns else "ARMCD"))
        elif entity in ("conditions", "medications", "procedures", "encounters"):
            self._run(entity, received)
        elif ours and ours.kind.startswith("FINDINGS") and ours.name != "LC":
            self._run("observations", received)

    def _relate(self, received: Received) -> None:
        """Finds the rows that those of SUPP-- or RELREC name."""
        self.db.execute("create or replace temporary table parents (record_id varchar, parent_id varchar)")
        ways = f"select distinct {received.column('RDOMAIN')}, {received.column('IDVAR')} from {received.table}"
        for name, idvar in self.db.execute(ways).fetchall():
            if parent := self.domains.get(name):
                keys = f"{parent.column('USUBJID')} as person_id, {parent.column(idvar or '')} as id"
                rows = f"select record_id, {keys} from {parent.table}"
                self._run("parents", received, {"parent": name, "idvar": idvar}, parent_rows=rows)
        self._run(_RELATING[received.name], received)
        self._run("strays", received)

    def _rename_qualifiers(self) -> None:
        """Those that are named like a variable of their dataset."""
        mine = "raw.trial_qualifiers.source = $source and parent_id = places.record_id"
        used = f"select distinct dataset, qnam from raw.trial_qualifiers, raw.trial_places as places where {mine}"
        for dataset, qnam in sorted(found := self.db.execute(used, {"source": self.name}).fetchall()):
            ours, theirs = datasets_in("sdtm").get(dataset), self.domains[dataset]
            variables = {each.name for each in ours.variables if not each.supplemental} if ours else set()
            variables |= theirs.columns.keys() - as_qualifiers(theirs)
            if qnam in variables or is_taken(dataset, qnam) or not XPT_NAME.fullmatch(qnam):
                stem = re.sub("[^A-Z0-9]", "", qnam)
                names = (f"T{number or 'R'}{stem}"[:8] for number in range(len(found) + len(variables)))
                new = next(each for each in names if each not in variables and (dataset, each) not in found)
                found.append((dataset, new))
                self.db.execute(
                    f"update raw.trial_qualifiers set qnam = $new from raw.trial_places as places where {mine} "
                    "and dataset = $dataset and qnam = $qnam",
                    {"source": self.name, "new": new, "dataset": dataset, "qnam": qnam},
                )
                note = {"rule": "TRIAL_NAME_TAKEN", "file": f"SUPP{dataset}", "detail": f"{qnam} is {new}"}
                self._store("raw.notes", [dict(note)])

    def run(self) -> None:
        self.db.execute(
            "create or replace temporary table changes "
            "(record_id varchar, variable varchar, rule varchar, old_value varchar, new_value varchar)"
        )
        for received in self.domains.values():
            self._identify(received)
            self._keep(received)
        for received in self.relating:
            if received.name == "RELREC":
                self._run("relations_of_datasets", received, source=literal(self.name))
            self._identify(received)
            self._relate(received)
        for received in self.designs:
            self._run("devices" if received.name == "DI" else "elements", received, {"source": self.name})
        self._rename_qualifiers()
        self._run("changes", self.dm, {"source": self.name})


def ingest_sdtm(db: Connection, name: str, source: Source, files: list[SourceFile]) -> dict[str, FileUse]:
    (delivery := Delivery(db, name, source.encoding)).load(files)
    dm = delivery.received.get("DM")
    if not dm or not scalar(db, f"select count({dm.column('USUBJID')}) from {dm.table}"):
        raise InputError(
            f"{source.path} holds no DM with subjects, as XPT, SAS7BDAT or Dataset-JSON. Correct sources.{name}.path."
        )
    if absent := [each for each in ("STUDYID", "ARMCD", "RFSTDTC") if each not in dm.columns]:
        raise InputError(f"{source.path}: DM has no {absent[0]}, which SDTM requires. Export it as SDTM.")
    _Ingest(db, name, delivery.received).run()
    db.execute("; ".join(f"drop table {each.table}" for each in delivery.received.values()))
    guessed = ({"rule": "ENCODING_DETECTED", "file": file, "detail": "cp1252"} for file in delivery.guessed)
    insert(db, "raw.notes", ({"source": name} | each for each in guessed))
    for file in (each for each in files if each.base_name == "define.xml"):
        named = ({"source": name, "name": it, "version": version} for it, version in sorted(dictionaries_in(file)))
        insert(db, "raw.trial_dictionaries", named)
        delivery.uses[file.name] = FileUse("lookup", "for the versions of its dictionaries")
    return delivery.uses
