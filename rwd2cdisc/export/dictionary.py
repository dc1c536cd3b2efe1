"""The data dictionary: each submitted variable with its sources, the value mappings, the rules and the code lists."""

from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

from rwd2cdisc.database import Connection, read_sql
from rwd2cdisc.datasets.catalog import study_datasets
from rwd2cdisc.datasets.metadata import Variable
from rwd2cdisc.datasets.provenance import Provenance
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.export.xpt import DATE_FORMAT
from rwd2cdisc.files.office import Worksheet, write_workbook
from rwd2cdisc.terminology.code_lists import CODE_LISTS
from rwd2cdisc.terminology.codelists import ADAM_CODELISTS, Terminology

_USES = {"Req": "Required", "Exp": "Expected", "Perm": "Permissible"}
_VARIABLES = {
    "Dataset": 10, "Variable": 12, "Definition": 38, "Source": 14, "Source file": 26, "Source field": 30, "Origin": 12,
    "Derivation": 60, "Relationships": 34, "Use": 26, "Format": 16, "Codelist": 30,
}  # fmt: skip
_MAPPINGS = {
    "Dataset": 10, "Variable": 12, "Submitted value": 36, "Kind of source": 15, "Code system": 16, "Source code": 16,
    "Source wording": 44, "Rule": 28, "Mapping from": 30,
}  # fmt: skip
_CODES = {"Concept set": 24, "Role": 10, "Code system": 14, "Code or name": 22, "Matches": 24, "Description": 70}
_RULES = {"Rule": 30, "Fate": 12, "Records": 10, "Rationale": 80, "Impact": 60}


def _relationships(table: Table, variable: Variable) -> Iterator[str]:
    name = variable.name
    if name in table.dataset.keys:
        yield f"Part of the key of {table.name}"
    if name == "USUBJID" and table.name != "DM":
        yield "A subject in DM"
    if name == "SPDEVID" and table.name != "DI":
        yield "A device in DI"
    if variable.predecessor:
        yield f"Copied from {variable.predecessor}"
    if variable.day_of:
        yield f"The study day of {table.name}{variable.day_of[2:]}, counted from DM.RFSTDTC"
    if table.parent and (variable.supplemental or name == "IDVARVAL"):
        yield f"Qualifies the row of {table.parent} with this USUBJID" + (
            "" if table.parent == "DM" else f" and {table.parent}SEQ"
        )


def _format(table: Table, variable: Variable) -> str:
    if variable.is_date:
        return "ISO 8601"
    if variable.is_text:
        return f"Text, {table.widths[variable.name]} long" if variable.name in table.widths else "Text"
    return {"date": f"SAS date, {DATE_FORMAT}", "integer": "Integer"}.get(variable.type, "Number")


def _variables(
    db: Connection, tables: list[Table], provenance: Provenance, terminology: Terminology
) -> Iterator[list[str | None]]:
    rules = dict(
        db.execute(
            "select dataset || '.' || variable, string_agg(rule, ', ' order by rule) from audit.audit_rule_counts "
            "where variable is not null group by 1"
        ).fetchall()
    )
    datasets = study_datasets(db)
    for table in tables:
        owner, qualifiers = table.parent or table.name, []
        if table.parent:
            used = db.execute(
                f"select distinct variable from {table.holding('variable')} where number = 0 order by 1"
            ).fetchall()
            qualifiers = [datasets[owner].variable(name) for (name,) in used]
        for variable in (*table.dataset.variables, *qualifiers):
            is_own = not table.parent or variable.supplemental
            applied = rules.get(f"{owner}.{variable.name}") if is_own else None
            codelist = (ADAM_CODELISTS | terminology.codelists).get(variable.codelist or "")
            described = [
                variable.origin,
                " ".join(
                    filter(
                        None,
                        (
                            variable.method,
                            "No source holds it." if variable.empty else None,
                            applied and f"Rules: {applied}.",
                        ),
                    )
                ),
                "; ".join(_relationships(table, variable)),
                "Supplemental qualifier (QNAM)"
                if variable.supplemental
                else ", ".join(filter(None, (variable.role, _USES[variable.core]))),
                _format(table, variable),
                f"{codelist.name} ({codelist.code})" if codelist else variable.dictionary,
            ]
            origins = provenance.of(owner, variable) if is_own else []
            places = [(each.source, each.files or each.table, each.field) for each in origins] or [("", "", "")]
            yield from ([table.name, variable.name, variable.label, *place, *described] for place in places)


def write_dictionary(
    db: Connection, tables: list[Table], provenance: Provenance, terminology: Terminology, created: datetime, path: Path
) -> None:
    mappings, rules = (db.execute(sql).fetchall() for sql in read_sql(__file__, "dictionary").split(";\n")[:2])
    sheets = {
        "Variables": Worksheet(_VARIABLES, _variables(db, tables, provenance, terminology)),
        "Value mappings": Worksheet(_MAPPINGS, mappings),
        "Rules": Worksheet(_RULES, rules),
    }
    if codes := db.execute(CODE_LISTS).fetchall():
        sheets["Concept sets"] = Worksheet(_CODES, codes)
    write_workbook(path, sheets, created)
