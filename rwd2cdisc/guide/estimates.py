"""The sections of the guide to ADaM on the weights and the hazard ratios."""

import json
from collections.abc import Iterable
from dataclasses import asdict

from rwd2cdisc.database import Row
from rwd2cdisc.estimates import figures
from rwd2cdisc.estimates.drawing import Figure
from rwd2cdisc.estimates.results import Comparison, Estimates, interval, stored_estimates, wordings
from rwd2cdisc.guide.document import Document, shown
from rwd2cdisc.guide.facts import Facts


def _draw(document: Document, drawn: Iterable[Figure], key: str, /, **values: object) -> None:
    for figure in map(asdict, drawn):
        for shape in (each for each in figure["shapes"] if "text" in each):
            shape["text"] = shown(shape["text"])
        document.blocks.append({"kind": "figure", "caption": document.say(key, **values)} | figure)


def _ratios(document: Document, found: Estimates) -> None:
    def ratio(row: Row) -> str:
        lacking = wordings(document.language)["no_estimate"] if row["rule"] else document.say("reference_arm")
        return interval(row) or lacking

    numbers = ("subjects", "events", "person_years")
    rows = [
        (row["outcome"], document.term("weightings", row["weights"]), row["arm"], *map(row.get, numbers), ratio(row))
        for row in found.rows
    ]
    document.table("estimates_table", (13, 15, 14, 11, 10, 13, 24), rows, empty=None)


def _comparison(document: Document, found: Estimates, comparison: Comparison) -> None:
    language = document.language
    if not comparison.balance:
        return
    document.heading(3, "comparison", arm=comparison.name, reference=found.reference_name)
    if comparison.terms:
        document.paragraph("comparison_text", score=comparison.score, weight=comparison.weight)
    _draw(document, figures.balance_figures(comparison, language), "balance_caption")
    rows = [
        (label, *("" if each is None else f"{each:z.3f}" for each in values))
        for label, *values in figures.differences(comparison)
    ]
    document.grid(document.say("balance_table").split("|"), (2, 1, 1), rows, [False, True, True])
    if comparison.overlap:
        _draw(document, [figures.overlap_figure(found, comparison, language)], "overlap_caption")
    for outcome in (each for each in found.outcomes if each["code"] in comparison.curves):
        drawn = figures.survival_figure(found, comparison, outcome["code"], language)
        _draw(document, [drawn], "survival_caption", outcome=outcome["name"])


def estimates(facts: Facts) -> None:
    document = facts.document
    if not (found := stored_estimates(facts.db)):
        return
    document.heading(2, "estimates")
    document.paragraph("estimates_purpose")
    document.paragraph("estimates_text", reference=found.reference_name)
    if found.is_weighted:
        weights = document.say(f"weights_{found.weights}")
        document.paragraph("weights_text", covariates=", ".join(found.covariates), weights=weights)
    _ratios(document, found)
    for message in found.messages(document.language):
        document.blocks.append({"kind": "paragraph", "runs": [{"text": shown(message), "bold": True}]})
    for comparison in found.comparisons:
        _comparison(document, found, comparison)


def _written(value: object) -> str:
    return json.dumps(value, ensure_ascii=False).replace('"', "")


def alternative_estimates(facts: Facts) -> None:
    document = facts.document

    def label(row: Row) -> str:
        if row["decision"] == "sensitivity":
            return str(row["value"])
        return ": ".join(
            filter(None, (document.term("questions", row["decision"]), document.term("choices", row["value"])))
        )

    changes = [
        (name, key, document.say("sensitivity_removed") if value is None else _written(value))
        for name, changed in facts.settings.sensitivity.items()
        for key, value in changed.items()
        if facts.alternatives
    ]
    document.table("sensitivity_table", (3, 4, 5), changes, empty=None)
    if not (forests := list(figures.forest_figures(facts.alternatives, label, document.language))):
        return
    document.heading(2, "forests")
    document.paragraph("forests_text")
    for outcome, arm, drawn in forests:
        _draw(document, drawn, "forest_caption", outcome=outcome, arm=arm)
