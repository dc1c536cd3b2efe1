"""The analysis results metadata (ARM 1.0) of ADaM's define.xml: one result for each hazard ratio."""

import json
from pathlib import Path

from rwd2cdisc.database import Connection, Row
from rwd2cdisc.estimates.results import Comparison, Estimates, interval, stored_estimates, wordings
from rwd2cdisc.export.define.elements import Element, description, element
from rwd2cdisc.export.programs.weighting import PROGRAM

_JOIN, _PROGRAM = "COM.ARM.JOIN", "LF.weights"


def _range(variable: str, comparator: str, *values: object) -> Element:
    checked = (element("CheckValue", text=str(each)) for each in values)
    return element("RangeCheck", *checked, Comparator=comparator, SoftHard="Soft", def_ItemOID=f"IT.ADTTE.{variable}")


def _dataset(name: str, clause: str | None, *variables: str) -> Element:
    return element(
        "arm_AnalysisDataset",
        element("def_WhereClauseRef", WhereClauseOID=clause) if clause else None,
        *(element("arm_AnalysisVariable", ItemOID=f"IT.{name}.{each}") for each in variables),
        ItemGroupOID=f"IG.{name}",
    )


def _code(found: Estimates, comparison: Comparison, outcome: Row, is_weighted: bool) -> str:
    """R reads a text in JSON's quotes as JSON does."""
    texts = {"arm": comparison.name, "reference": found.reference_name, "code": outcome["code"]}
    return (
        Path(__file__)
        .with_name("results.R")
        .read_text("utf-8")
        .format(
            **{name: json.dumps(text) for name, text in texts.items()},
            from_day=outcome["from_day"],
            weight=f"adsl${comparison.weight}[match(rows$USUBJID, adsl$USUBJID)]" if is_weighted else "1",
            robust=str(is_weighted).upper(),
        )
    )


class Results:
    """Each attribute has the elements for one place in define.xml. Without a hazard ratio there are none."""

    def __init__(self, db: Connection, is_analysis: bool, guide: str | None) -> None:
        """`guide` is the id of the link to the reviewer's guide."""
        self.clauses: dict[str, Element] = {}
        self.comments: list[Element] = []
        self.last: list[Element] = []
        found = stored_estimates(db) if is_analysis else None
        if not found or not (rows := [row for row in found.rows if row["hazard_ratio"] is not None]):
            return
        words = wordings("en")
        if any(row["weights"] != "none" for row in rows):
            self.comments.append(element("def_CommentDef", description(words["join"]), OID=_JOIN))
            title = element("def_title", text=PROGRAM)
            self.last.append(element("def_leaf", title, ID=_PROGRAM, xlink_href=f"../programs/{PROGRAM}"))
        display = element(
            "arm_ResultDisplay",
            description(words["display"]),
            element("def_DocumentRef", leafID=guide) if guide else None,
            *(self._result(found, row) for row in rows),
            OID="RD.ESTIMATES",
            Name="Estimates",
        )
        self.last.append(element("arm_AnalysisResultDisplays", display))

    def _clause(self, found: Estimates, comparison: Comparison, outcome: Row) -> str:
        oid = f"WC.ARM.{outcome['code']}.{comparison.arm}"
        self.clauses[oid] = element(
            "def_WhereClauseDef",
            _range("PARAMCD", "EQ", outcome["code"]),
            _range("TRTP", "IN", comparison.name, found.reference_name),
            _range("AVAL", "GT", outcome["from_day"]) if outcome["from_day"] else None,
            OID=oid,
        )
        return oid

    def _result(self, found: Estimates, row: Row) -> Element:
        comparison = next(each for each in found.comparisons if each.arm == row["arm"])
        outcome = next(each for each in found.outcomes if each["code"] == row["outcome"])
        words, is_weighted = wordings("en"), row["weights"] != "none"
        names = {"outcome": outcome["name"], "arm": comparison.name, "reference": found.reference_name}
        method = words["weighted_method" if is_weighted else "crude_method"]
        method = method.format(weight=comparison.weight, ratio=interval(row).replace("–", " to "))
        return element(
            "arm_AnalysisResult",
            description(words["result"].format(**names, weights=row["weights"])),
            element(
                "arm_AnalysisDatasets",
                _dataset("ADTTE", self._clause(found, comparison, outcome), "AVAL", "CNSR"),
                _dataset("ADSL", None, comparison.weight) if is_weighted else None,
                def_CommentOID=_JOIN if is_weighted else None,
            ),
            element(
                "arm_Documentation",
                description(method),
                element("def_DocumentRef", leafID=_PROGRAM) if is_weighted else None,
            ),
            element(
                "arm_ProgrammingCode",
                element("arm_Code", text=_code(found, comparison, outcome, is_weighted)),
                Context="R with the package survival",
            ),
            OID=f"AR.{row['outcome']}.{row['arm']}.{row['weights'].upper()}",
            ParameterOID="IT.ADTTE.PARAMCD",
            AnalysisReason="DATA DRIVEN",
            AnalysisPurpose="EXPLORATORY OUTCOME MEASURE",
        )
