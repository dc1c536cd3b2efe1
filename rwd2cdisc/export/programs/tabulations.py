"""The SQL that makes the tables which the programs read out of the submitted XPT files of SDTM."""

from collections.abc import Collection, Iterable

from rwd2cdisc.database import Connection, literal, quote
from rwd2cdisc.datasets.metadata import Dataset
from rwd2cdisc.datasets.tables import SUPPQUAL, Table
from rwd2cdisc.export.programs.sql_text import column_types, empty_table

_HEAD = """-- The datasets as the programs read them, from the XPT files that run.txt has loaded into the schema xpt.
-- Each has the variables that a program reads, with the supplemental qualifiers among them merged on.
-- A variable without values and a dataset without rows are not submitted, and are empty here.
create schema sdtm; create schema adam;"""
_OWN_FINDINGS = "intermediate.int_own_findings"
_LISTS_OF_CODES = ("OUTCM", "COVAR")
OF_OWN_FINDINGS = ("SEQ", "DTC", "STRESC", "STRESN", "STRESU", *_LISTS_OF_CODES)


def loaded_as(table: Table) -> str:
    return f"xpt.{quote(table.name.lower())}"


def _value(table: Table, name: str, kind: str) -> str:
    """XPT has only text and floating-point numbers, and counts days from 1960."""
    column = quote(name.lower())
    if not table.dataset.has(name):
        return f"null::{kind} as {column}"
    if kind == "DATE":
        return f"date '1960-01-01' + {column}::integer as {column}"
    return column if kind in ("VARCHAR", "DOUBLE") else f"{column}::{kind} as {column}"


class Tabulations:
    """Collects the statements, and the variables of each XPT file that they need."""

    def __init__(self, db: Connection, tables: Iterable[Table]) -> None:
        self.db, self.tables = db, {table.name: table for table in tables}
        self.statements = [_HEAD]
        self.variables: dict[str, set[str]] = {}

    @property
    def sql(self) -> str:
        return "\n\n".join(self.statements) + "\n"

    def _need(self, table: Table, names: Iterable[str]) -> None:
        self.variables.setdefault(table.name, set()).update(filter(table.dataset.has, names))

    def add(self, dataset: Dataset, named: Collection[str], is_whole: bool) -> None:
        """With the variables that are `named`, and if it `is_whole`, with all others that are no qualifiers."""
        if dataset.is_analysis:
            # No program makes it, as it has no rows. Others may read its columns that are no variables.
            self.statements.append(empty_table(dataset.relation, column_types(self.db, dataset.relation)))
            return
        described = {name.upper(): kind for name, kind in column_types(self.db, dataset.relation).items()}
        types = {
            each.name: described[each.name]
            for each in dataset.variables
            if each.name in described and (each.name in named or (is_whole and not each.supplemental))
        }
        relation = f"sdtm.{quote(dataset.name.lower())}"
        if dataset.name == SUPPQUAL:
            tables = [each for each in self.tables.values() if each.parent]
        else:
            tables = [self.tables[dataset.name]] if dataset.name in self.tables else []
        if queries := [self._query(table, dataset, types) for table in tables]:
            self.statements.append(f"create table {relation} as\n" + "\nunion all\n".join(queries) + ";")
        else:
            self.statements.append(empty_table(relation, {name.lower(): kind for name, kind in types.items()}))

    def join_own_findings(self, domains: Iterable[str]) -> None:
        """The one table in which the programs read the sponsor's findings domains."""
        self.statements += [
            "create schema intermediate;",
            empty_table(_OWN_FINDINGS, column_types(self.db, _OWN_FINDINGS)),
        ]
        for code in domains:
            columns = ", ".join(quote((code + name).lower()) for name in OF_OWN_FINDINGS)
            rows = f"select usubjid, {literal(code)}, {columns} from sdtm.{quote(code.lower())}"
            self.statements.append(f"insert into {_OWN_FINDINGS} {rows};")

    def _query(self, table: Table, dataset: Dataset, types: dict[str, str]) -> str:
        supp = self.tables.get(f"SUPP{table.name}")
        qualifiers = self._qualifiers(supp, [name for name in types if dataset.variable(name).supplemental])
        values = (quote(name.lower()) if name in qualifiers else _value(table, name, types[name]) for name in types)
        query = "select\n    " + ",\n    ".join(values) + f"\nfrom {loaded_as(table)}"
        self._need(table, types)
        if not supp or not qualifiers:
            return query
        keys = {"usubjid": "usubjid"}
        if table.dataset.has(sequence := f"{table.name}SEQ"):
            keys[sequence.lower()] = f"try_cast(idvarval as double) as {sequence.lower()}"
        self._need(table, map(str.upper, keys))
        self._need(supp, ("USUBJID", "IDVARVAL", "QNAM", "QVAL"))
        merged = [*keys.values(), *(f"{sql} as {quote(name.lower())}" for name, sql in qualifiers.items())]
        return (
            f"{query}\nleft join (\n    select\n        " + ",\n        ".join(merged) + f"\n    from {loaded_as(supp)}"
            f"\n    group by all\n) using ({', '.join(keys)})"
        )

    def _qualifiers(self, supp: Table | None, names: list[str]) -> dict[str, str]:
        """SQL for each of them that has a value. A long list of codes continues in further qualifiers."""
        if not supp or not names:
            return {}
        sql = f"select distinct qnam, variable, number from {supp.holding('QNAM')} order by number"
        pieces = self.db.execute(sql).fetchall()
        found = {}
        for name in names:
            values = [
                f"max(qval) filter (qnam = {literal(qnam)})"
                for qnam, variable, number in pieces
                if variable == name and (number == 0 or name.endswith(_LISTS_OF_CODES))
            ]
            if values:
                found[name] = f"nullif(concat_ws(' ', {', '.join(values)}), '')" if values[1:] else values[0]
        return found
