"""The definitions of variables and values, with the codelists, methods and comments that they refer to."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, fetch, quote
from rwd2cdisc.datasets.catalog import study_datasets
from rwd2cdisc.datasets.metadata import Dataset, Variable
from rwd2cdisc.datasets.tables import Census, Table
from rwd2cdisc.export.define.codelists import Aliases, codelist, external_codelist, merge_aliases, read_aliases
from rwd2cdisc.export.define.elements import Element, description, element
from rwd2cdisc.export.xpt import DATE_FORMAT
from rwd2cdisc.terminology.codelists import ADAM_CODELISTS, Terminology

_DERIVING = (
    r"(DOSING|END|DATE|NAME|TAKEN|FLAG|DEATH|SITE|COUNTRY|USE)_FROM_(?!ROC|NUMBER)\w+|DOSES_SUMMED|END_AT_OBSERVATION"
)
_PROVIDERS = {"Collected": "Vendor", "Derived": "Sponsor", "Assigned": "Sponsor", "Protocol": "Sponsor"}


class Shape(NamedTuple):
    """What some values look like."""

    data_type: str
    length: int | None = None
    decimals: int | None = None


def shape_sql(column: str) -> str:
    """Aggregates over a column, for `shape_of`."""
    text = f"regexp_replace({column}::varchar, '\\.0$', '')"
    return (
        f"max(strlen({column}::varchar)) as longest, "
        f"bool_and(regexp_full_match({column}::varchar, '-?\\d+(\\.\\d+)?')) as is_number, "
        f"max(strlen(regexp_replace({text}, '\\D', '', 'g'))) as digits, "
        f"max(strlen(split_part({column}::varchar, '.', 2))) as decimals"
    )


def shape_of(measured: Mapping[str, int | None]) -> Shape:
    if not measured["is_number"]:
        return Shape("text", measured["longest"])
    if measured["decimals"]:
        return Shape("float", measured["longest"], measured["decimals"])
    return Shape("integer", measured["longest"])


class Items:
    """Collects what Define-XML lists after its datasets. Each definition is made once."""

    def __init__(self, db: Connection, terminology: Terminology) -> None:
        self.db, self.terminology = db, terminology
        self.datasets = study_datasets(db)
        self.aliases = read_aliases(db)
        self.dictionaries = dict(db.execute("select name, version from terminology.versions").fetchall())
        self.definitions: list[Element] = []
        self.codelists: dict[str, Element] = {}
        self.methods: dict[str, Element] = {}
        self.comments: list[Element] = []
        self._rules: dict[tuple[str, str], list[str]] = defaultdict(list)
        self._derivations: dict[tuple[str, str], list[str]] = defaultdict(list)
        statements = {row["rule"]: f"{row['rule']}: {row['rationale']}" for row in read_seed("rules")}
        for row in fetch(
            db,
            "select distinct dataset, variable, rule from audit.audit_tallies where old_value is distinct "
            "from new_value order by all",
        ):
            self._rules[row["dataset"], row["variable"]].append(statements[row["rule"]])
            if re.fullmatch(_DERIVING, row["rule"]):
                self._derivations[row["dataset"], row["variable"]].append(statements[row["rule"]].partition(": ")[2])

    def as_made(self, dataset: str, variable: Variable) -> Variable:
        """A collected variable is derived in a run that took some of its values from elsewhere than their record."""
        if variable.origin != "Collected" or not (ways := self._derivations.get((dataset, variable.name))):
            return variable
        return replace(
            variable, origin="Derived", method=" ".join(["As its record states it, but for these cases.", *ways])
        )

    def mapped_terms(self, dataset: str, variable: Variable) -> Aliases:
        """Of a variable of free text, which has no codelist."""
        return {} if variable.codelist or variable.listed else self.aliases.get((dataset, variable.name), {})

    def define(
        self, oid: str, variable: Variable, shape: Shape, *links: Element | None, comment: str | None = None
    ) -> None:
        """`links` are a CodeListRef and a ValueListRef, where there are any."""
        codelist_ref, value_list_ref = (*links, None, None)[:2]
        self.definitions.append(
            element(
                "ItemDef",
                description(variable.label),
                codelist_ref,
                element(
                    "def_Origin",
                    description(variable.predecessor) if variable.predecessor else None,
                    Type=variable.origin,
                    Source=_PROVIDERS.get(variable.origin),
                ),
                value_list_ref,
                OID=oid,
                Name=variable.name,
                SASFieldName=variable.name,
                DataType=shape.data_type,
                Length=shape.length,
                SignificantDigits=shape.decimals,
                def_DisplayFormat=DATE_FORMAT if variable.type == "date" else None,
                def_CommentOID=comment,
            )
        )

    def shape(self, table: Table, variable: Variable) -> Shape:
        if variable.is_date:
            return Shape("partialDatetime")
        if variable.type == "date":
            return Shape("integer", 8)
        if variable.is_text:
            return Shape("text", table.widths[variable.name])
        column = quote(variable.name)
        measured = fetch(
            self.db, f"select {shape_sql(column)} from (select distinct {column} from {table.holding(variable.name)})"
        )[0]
        if variable.type == "integer":
            return Shape("integer", measured["digits"] or 8)
        return Shape("float", measured["longest"] or 8, measured["decimals"] or 0)

    def method(self, dataset: str, variable: Variable) -> str | None:
        if not variable.method:
            return None
        if variable.method not in self.methods:
            self.methods[variable.method] = element(
                "MethodDef",
                description(variable.method),
                OID=f"MT.{dataset}.{variable.name}",
                Name=f"Derivation of {variable.name}",
                Type="Computation",
            )
        return self.methods[variable.method].get("OID")

    def comment(self, dataset: str, variable: Variable) -> str | None:
        """The rules that changed the variable in this run, as the log and `trace` state them."""
        if not (rules := self._rules.get((dataset, variable.name))):
            return None
        oid = f"COM.{dataset}.{variable.name}"
        self.comments.append(element("def_CommentDef", description("\n".join(rules)), OID=oid))
        return oid

    def codelist_of(self, dataset: Dataset, variable: Variable, census: Census | None = None) -> Element | None:
        """The variable's own terms. RACE1 and the like share the list of the variable whose mappings they use."""
        if (dictionary := variable.dictionary) in self.dictionaries and dictionary:
            data_type = "text" if variable.is_text else "integer"
            oid = f"CL.{dictionary}.{data_type}"
            self.codelists.setdefault(oid, external_codelist(oid, dictionary, self.dictionaries[dictionary], data_type))
            return element("CodeListRef", CodeListOID=oid)
        head = (
            variable.maps_as
            if variable.codelist and variable.maps_as and dataset.has(variable.maps_as)
            else variable.name
        )
        family = [each for each in dataset.variables if each.name == head or (each.codelist and each.maps_as == head)]
        aliases = merge_aliases(self.aliases.get((dataset.name, each.name), {}) for each in family)
        if not variable.is_text or not (variable.codelist or variable.listed or aliases):
            return None
        test = head.removesuffix("CD")
        decode = quote(test) if head.endswith("CD") and dataset.has(test) else "null"
        columns = ", ".join(quote(each.name) for each in family)
        is_counted = census and census.columns.issuperset(each.name for each in family)
        relation = census.relation if census and is_counted else dataset.relation
        terms = self.db.execute(f"select distinct unnest([{columns}]), {decode} from {relation}").fetchall()
        if not (variable.codelist or variable.listed) and any(term and term not in aliases for term, _ in terms):
            return None
        name = f"{dataset.variable(head).label} ({dataset.name}.{head})"
        return self.refer(f"CL.{dataset.name}.{head}", name, {t: d for t, d in terms if t}, variable, aliases)

    def refer(
        self, oid: str, name: str, terms: Mapping[str, str | None], variable: Variable, aliases: Aliases
    ) -> Element | None:
        if not terms:
            return None
        if oid not in self.codelists:
            standard = (ADAM_CODELISTS | self.terminology.codelists)[variable.codelist] if variable.codelist else None
            self.codelists[oid] = codelist(oid, name, terms, standard, aliases)
        return element("CodeListRef", CodeListOID=oid)
