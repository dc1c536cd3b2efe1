"""What a comparison of two runs means for the study: who made them and why, and the cohort, events and records."""

from functools import cached_property

from rwd2cdisc.audit.amendments import amendments
from rwd2cdisc.audit.diff import Comparison
from rwd2cdisc.audit.ledger import entries_by_run
from rwd2cdisc.audit.person import lists_people
from rwd2cdisc.audit.run_files import Entry, RunFiles
from rwd2cdisc.database import fetch, named_queries
from rwd2cdisc.out_folder import OutFolder

_QUERIES = named_queries(__file__, "diff_overview")


class Overview:
    def __init__(self, comparison: Comparison) -> None:
        self.old, self.new, self.db = comparison.old, comparison.new, comparison.db
        self.db.execute(_QUERIES["unseen"])

    def _fetch(self, sql: str, **parameters: object) -> list[Entry]:
        return fetch(self.db.cursor(), sql, parameters)

    @cached_property
    def runs(self) -> list[Entry]:
        """The two and those between them, each with who made it, when and why."""
        first, last = sorted((self.old.number, self.new.number))
        entries = entries_by_run(OutFolder(self.new.audit.parents[2]))
        return [
            {"run": number} | {key: entry.get(key) for key in ("when", "who", "started_by", "reason")}
            for number, entry in sorted(entries.items())
            if first <= number <= last
        ]

    @cached_property
    def settings(self) -> list[Entry]:
        return amendments(self.old, self.new)

    def _reasons(self, mine: RunFiles, theirs: RunFiles, subjects: list[str]) -> dict[str, Entry]:
        if not (subjects and lists_people(mine) and lists_people(theirs)):
            return {}
        sql = _QUERIES["reasons"].format(mine=mine.relation("people"), theirs=theirs.relation("people"))
        return {row["usubjid"]: row for row in self._fetch(sql, subjects=subjects)}

    @cached_property
    def subjects(self) -> list[Entry]:
        """Who entered or left. `other_run` has the rule that left them out of the other run, or their USUBJID there."""
        found, reasons = self._fetch(_QUERIES["subjects"]), dict[str, Entry]()
        for change, runs in {"entered": (self.new, self.old), "left": (self.old, self.new)}.items():
            reasons |= self._reasons(*runs, [each["usubjid"] for each in found if each["change"] == change])
        for each in found:
            known = reasons.get(each["usubjid"])
            each["other_run"] = known and (known["rule"] or known["other_usubjid"] or "not in the sources")
        return found

    @cached_property
    def events(self) -> list[Entry]:
        """The outcomes that a subject of both runs gained or lost, or whose date moved."""
        if not all("ADTTE" in run.datasets for run in (self.old, self.new)):
            return []
        old, new = (run.relation("rows/adtte") for run in (self.old, self.new))
        return self._fetch(_QUERIES["events"].format(old=old, new=new))

    @cached_property
    def unseen(self) -> list[Entry]:
        """By source, fate and rule, the records that changed without changing a dataset."""
        return self._fetch(_QUERIES["unseen_summary"])

    def unseen_records(self, limit: int | None = None) -> list[Entry]:
        return self._fetch(_QUERIES["unseen_records"], limit=limit)
