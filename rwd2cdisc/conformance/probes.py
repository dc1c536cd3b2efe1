"""What a check comes to in one dataset: an answer from its metadata, or an aggregate over its rows."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rwd2cdisc.conformance.checks import Case, Check, scopes_of
from rwd2cdisc.conformance.names import Binding, bound, is_general, matches, misnumbered, standard_type
from rwd2cdisc.database import literal, quote
from rwd2cdisc.datasets.tables import Table

OF_DM = ("RFSTDTC", "RFXSTDTC", "RFXENDTC", "RFPENDTC", "DTHDTC", "DTHFL")
_NAME = r"(?:--|\*)[A-Z][A-Z0-9xyz]*|\b[A-Z](?:[A-Z0-9xyz]|\*(?=[A-Z])){2,}"
_WORD = re.compile(rf"'[^']*'|\$\w+|((?:{_NAME})(?:\|(?:{_NAME}))*)(\.codelist)?")


class Probe(NamedTuple):
    rule: str
    variables: tuple[str, ...] = ()
    """Those that a finding names, where the check is of several."""
    fails: bool = False
    """The metadata settles that it does."""
    aggregate: str = ""
    """Counts faults, or with `must_occur` the rows of which there has to be one."""
    must_occur: bool = False
    topic: str = "null"
    """The rows' test or term, which tells where a fault lies."""
    reads: frozenset[str] = frozenset()
    adds_up: bool = True
    """Over buckets of subjects."""


class Prober:
    """Of one dataset among those of its standard."""

    def __init__(self, table: Table, tables: Mapping[str, Table]) -> None:
        self.table, self.tables, self.scopes = table, tables, scopes_of(table.dataset)
        self.variables = {each.name: each for each in table.dataset.variables}
        own = [table.name + each for each in ("TESTCD", "TERM", "TRT", "PARMCD")]
        self.topic = next((each for each in (*own, "QNAM", "PARAMCD") if each in self.variables), None)

    def _column(self, name: str) -> str:
        """A sponsor's model may give any variable any type, which must not stop a check."""
        dataset, variable = self.table.dataset, self.variables.get(name)
        wanted, column = standard_type(name, dataset.is_analysis), f"mine.{quote(name)}"
        if not variable:
            return f"dm.{name}" if name in OF_DM and not dataset.is_analysis else f"null::{wanted}"
        if not dataset.is_sponsors and variable.type.replace("integer", "double") == wanted:
            return column
        return f"try_cast(nullif({column}::varchar, '') as {wanted})"

    def _listed(self, word: str) -> str:
        named = [each for name, each in self.tables.items() if self.table.parent in (None, name)]
        words = {
            "$datasets": (each.name for each in named),
            "$variables": (f"{each.name}.{variable.name}" for each in named for variable in each.dataset.variables),
        }
        return f"string_split({literal(' '.join(words[word]))}, ' ')"

    def _of_rows(self, check: Check, case: Case, binding: Binding, shown: tuple[str, ...]) -> Probe:
        topic = None if check.overall else self.topic
        reads = {topic} if topic else set()

        def spelled(word: re.Match[str]) -> str:
            if not word[1]:
                is_name = word[0] == "'--'"
                return literal(self.table.name) if is_name else self._listed(word[0]) if word[0][0] == "$" else word[0]
            names = bound(word[1], binding).split("|")
            if word[2]:
                return literal(self.variables[names[0]].codelist or "") if names[0] in self.variables else "''"
            columns = list(map(self._column, names))
            reads.update(filter(self.variables.__contains__, names))
            reads.update("USUBJID" for each in columns if each.startswith("dm."))
            return f"coalesce({', '.join(f'{each}::varchar' for each in columns)})" if names[1:] else columns[0]

        aggregate = _WORD.sub(spelled, case.count or f"sum(_rows) filter ({case.where or case.no_row})")
        return Probe(
            check.rule,
            shown,
            aggregate=aggregate,
            must_occur=bool(case.no_row),
            topic=f"mine.{quote(topic)}" if topic else "null",
            reads=frozenset(reads or ["STUDYID"]),
            adds_up=not case.count or "USUBJID" in case.count,
        )

    def _has(self, alternatives: str, binding: Binding) -> bool:
        words = bound(alternatives, binding).split("|")
        return any(found is not None for word in words for found in matches(word, self.variables))

    def _bindings(self, check: Check, needs: list[str]) -> Iterator[tuple[Binding, str]]:
        """One for each variable that fits the first of those that the check needs, with that variable."""
        own = {"--": self.table.name}
        first = bound(needs[0], own)
        for found in matches(first, self.variables):
            binding, name = {**own, **found}, bound(first, found)
            if check.core in (None, self.variables[name].core) and all(self._has(it, binding) for it in needs[1:]):
                yield binding, name

    def probes(self, check: Check) -> Iterator[Probe]:
        """None for a check of the metadata in SQL, which one query does for all datasets."""
        for case in check.cases_in(self.scopes):
            if check.absent:
                yield Probe(check.rule, fails=check.absent not in self.tables)
            elif case.misnumbered:
                wrong = misnumbered(case.misnumbered, self.variables)
                yield Probe(check.rule, tuple(wrong), bool(wrong))
            elif not (case.variables or case.datasets):
                yield from self._for_each_variable(check, case)

    def _for_each_variable(self, check: Check, case: Case) -> Iterator[Probe]:
        needs = case.needs.split() or ["STUDYID"]
        is_of_several = len(check.cases) > 1 or is_general(needs[0].removeprefix("--"))
        for binding, name in self._bindings(check, needs):
            named = name if case.needs else bound(case.lacks.partition("|")[0], binding)
            shown = (named,) if is_of_several and named else ()
            if case.lacks and self._has(case.lacks, binding):
                yield Probe(check.rule)
            elif case.where or case.count or case.no_row:
                yield self._of_rows(check, case, binding, shown)
            else:
                yield Probe(check.rule, shown, fails=True)
