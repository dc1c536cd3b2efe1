"""Value-level metadata: a result's variables by test, analysis values by parameter, and QVAL by qualifier."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace

from rwd2cdisc.database import fetch, quote
from rwd2cdisc.datasets.metadata import Variable
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.export.define.elements import Element, element
from rwd2cdisc.export.define.items import Items, Shape, shape_of, shape_sql


class ValueLists:
    def __init__(self, items: Items) -> None:
        self.items = items
        self.lists: list[Element] = []
        self.clauses: dict[str, Element] = {}

    def of(self, table: Table, variable: Variable) -> Element | None:
        """A reference to the variable's value list, if it has one."""
        if variable.by_test:
            references = self._by_test(table, variable)
        elif variable.name in ("AVAL", "AVALC") and table.dataset.is_analysis and table.dataset.has("PARAMCD"):
            references = self._by_parameter(table, variable)
        elif variable.name == "QVAL":
            references = self._by_qualifier(table)
        else:
            references = self._of_mapped_terms(table, variable)
        if not references:
            return None
        for number, reference in enumerate(references, 1):
            reference.set("OrderNumber", str(number))
        oid = f"VL.{table.name}.{variable.name}"
        self.lists.append(element("def_ValueListDef", *references, OID=oid))
        return element("def_ValueListRef", ValueListOID=oid)

    def _of_mapped_terms(self, table: Table, variable: Variable) -> list[Element]:
        """Where only some of a free text's values were mapped, their Aliases get a codelist of those alone."""
        name = f"{table.name}.{variable.name}"
        if f"CL.{name}" in self.items.codelists or not (aliases := self.items.mapped_terms(table.name, variable)):
            return []
        values = f"select distinct {quote(variable.name)} from {table.holding(variable.name)} order by 1"
        terms = [term for (term,) in self.items.db.execute(values).fetchall() if term in aliases]
        title = f"Mapped values of {variable.label} ({name})"
        if (codelist := self.items.refer(f"CL.{name}.MAPPED", title, dict.fromkeys(terms), variable, aliases)) is None:
            return []
        self.items.define(oid := f"IT.{name}.MAPPED", variable, Shape("text", max(map(len, terms))), codelist)
        return [
            self._reference(oid, table.name, variable.name, "MAPPED", self.items.method(table.name, variable), terms)
        ]

    def _reference(
        self, oid: str, dataset: str, key: str, value: str, method: str | None, among: Sequence[str] = ()
    ) -> Element:
        clause = f"WC.{dataset}.{key}.{value}"
        if clause not in self.clauses:
            check = element(
                "RangeCheck",
                *(element("CheckValue", text=each) for each in among or [value]),
                Comparator="IN" if among[1:] else "EQ",
                SoftHard="Soft",
                def_ItemOID=f"IT.{dataset}.{key}",
            )
            self.clauses[clause] = element("def_WhereClauseDef", check, OID=clause)
        where = element("def_WhereClauseRef", WhereClauseOID=clause)
        return element("ItemRef", where, ItemOID=oid, Mandatory="No", MethodOID=method)

    def _by_test(self, table: Table, variable: Variable) -> list[Element]:
        key, column, references = f"{table.name}TESTCD", quote(variable.name), []
        values = table.holding(key, f"{table.name}TEST", variable.name)
        terms = f"list(distinct {column} order by {column})" if variable.codelist else "[]"
        for test in fetch(
            self.items.db,
            f"select {key} as code, min({table.name}TEST) as name, {shape_sql(column)}, {terms} as terms "
            f"from (select distinct {key}, {table.name}TEST, {column} from {values}) "
            f"where {column} is not null group by {key} order by {key}",
        ):
            oid = f"IT.{table.name}.{variable.name}.{test['code']}"
            listed = ", ".join(test["terms"])
            list_oid = f"CL.{variable.codelist}.{hashlib.sha256(listed.encode()).hexdigest()[:12]}"
            name = f"{variable.codelist}: {listed}"
            codelist = self.items.refer(list_oid, name, dict.fromkeys(test["terms"]), variable, {})
            shape = Shape("text", test["longest"]) if variable.codelist else shape_of(test)
            self.items.define(oid, replace(variable, label=test["name"]), shape, codelist)
            references.append(
                self._reference(oid, table.name, key, test["code"], self.items.method(table.name, variable))
            )
        return references

    def _by_parameter(self, table: Table, variable: Variable) -> list[Element]:
        """A parameter that has no value in the variable is not listed under it."""
        column, references = quote(variable.name), []
        label = "PARAM" if table.dataset.has("PARAM") else "PARAMCD"
        names = f"select PARAMCD::varchar, min({label}::varchar) from {table.holding('PARAMCD', label)} group by 1"
        labels = dict(self.items.db.execute(names).fetchall())
        is_whole = f"bool_and({column} = round({column}))" if variable.type == "double" else "true"
        for parameter in fetch(
            self.items.db,
            f"select PARAMCD::varchar as code, {shape_sql(column)}, {is_whole} as is_whole "
            f"from (select distinct PARAMCD, {column} from {table.dataset.relation} where {column} is not null) "
            "where PARAMCD::varchar != '' group by 1 order by 1",
        ):
            code = parameter["code"]
            if variable.is_text:
                shape = Shape("text", parameter["longest"] or 1)
            elif parameter["is_whole"]:
                shape = Shape("integer", parameter["digits"])
            else:
                shape = Shape("float", parameter["longest"], parameter["decimals"])
            oid = f"IT.{table.name}.{variable.name}.{code}"
            self.items.define(oid, replace(variable, label=labels[code] or code), shape)
            method = self._method_of(table, variable, code)
            references.append(self._reference(oid, table.name, "PARAMCD", code, method))
        return references

    def _method_of(self, table: Table, variable: Variable, code: str) -> str | None:
        """That of a covariate's records also gives its definition."""
        if table.name != "ADCOV":
            return self.items.method(table.name, variable)
        definition = self.items.datasets["ADSL"].variable(code).method
        method = f"{variable.method} ADSL.{code} is derived from these rows: {definition}"
        return self.items.method(f"{table.name}.{code}", replace(variable, method=method))

    def _by_qualifier(self, table: Table) -> list[Element]:
        parent, references = self.items.datasets[table.parent or ""], []
        for row in fetch(
            self.items.db,
            "select qnam, qlabel, variable, number, max(strlen(qval)) as longest "
            f"from {table.holding('QNAM', 'QVAL')} group by all order by variable, number",
        ):
            variable, oid = parent.variable(row["variable"]), f"IT.{table.name}.QVAL.{row['qnam']}"
            is_continuation = row["number"] > 0
            self.items.define(
                oid,
                replace(variable, name=row["qnam"], label=row["qlabel"]),
                Shape("text", row["longest"]),
                None if is_continuation else self.items.codelist_of(parent, variable),
                comment=None if is_continuation else self.items.comment(parent.name, variable),
            )
            method = self.items.method(parent.name, variable)
            references.append(self._reference(oid, table.name, "QNAM", row["qnam"], method))
        return references
