"""What the guides' sections read: the run's warehouse, its settings and the rules in the guide's language."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, Row, fetch, named_queries
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.export.split import Part
from rwd2cdisc.guide.definitions import Phrases
from rwd2cdisc.guide.document import Document
from rwd2cdisc.guide.sponsor_text import markdown_blocks, read_markdown
from rwd2cdisc.study.model import Study
from rwd2cdisc.study.review import Section


@dataclass
class Facts:
    db: Connection
    settings: Study
    tables: dict[str, list[Table]]
    """By schema."""
    parts: list[Part]
    """Of this guide's datasets that were split."""
    alternatives: list[Row]
    document: Document

    @cached_property
    def _queries(self) -> dict[str, str]:
        return named_queries(__file__, "facts")

    def rows(self, name: str, *parameters: object) -> list[tuple[Any, ...]]:
        """Those of a query in facts.sql."""
        return self.db.execute(self._queries[name], parameters).fetchall()

    def qualifiers(self, parent: Table) -> list[tuple[Any, ...]]:
        """The name, label and rows of each qualifier of a dataset."""
        sql = "select qnam, qlabel, sum(_rows)::bigint from {} group by all order by qnam"
        tables = (each for each in self.tables["sdtm"] if each.parent == parent.name)
        return [row for each in tables for row in self.db.execute(sql.format(each.holding("QNAM"))).fetchall()]

    @cached_property
    def _statements(self) -> dict[str, tuple[str, str]]:
        stated = {row["rule"]: (row["message"], "") for row in fetch(self.db, "from own.findings")}
        stated |= {row["rule"]: (row["rationale"], row["impact"]) for row in fetch(self.db, "from staging.stg_rules")}
        if self.document.language == "zh":
            stated |= {row["rule"]: (row["rationale"], row["impact"]) for row in read_seed("rules_zh")}
            stated |= {rule: stated[kind] for rule, kind in self.rows("criteria_rules")}
        return stated

    def rationale(self, rule: str) -> str:
        return self._statements[rule][0]

    def impact(self, rule: str) -> str:
        return self._statements[rule][1]

    def rule_table(self, rules: Collection[str], empty: str | None = "none") -> None:
        """Those of some rules that the run applied, with their records."""
        used = [(rule, count, self.rationale(rule)) for rule, count in self.rows("rule_totals") if rule in rules]
        self.document.table("rule_table", (30, 10, 60), used, empty)

    def sponsors_text(self, section: Section) -> None:
        if path := self.settings.guide.prose.get(section):
            self.document.blocks += markdown_blocks(read_markdown(path), self.document.level)

    def criterion(self, kind: str | None, text: str, concept_set: str | None, days: int | None) -> str:
        """In the guide's language, and whole where TI cuts it short. `concept_set` is the key of a prior event."""
        if not (cohort := self.settings.cohort) or not kind:
            return text
        priors = cohort.exclude_prior if kind == "COHORT_HAS_PRIOR" else cohort.require_prior
        if kind == "COHORT_NO_RESULT":
            priors = tuple(each for each in (*cohort.exclude_prior, *priors) if each.if_missing == "exclude")
        return self.phrases.criterion(cohort, kind, next((each for each in priors if each.key == concept_set), None))

    @property
    def phrases(self) -> Phrases:
        return Phrases(self.document.language)
