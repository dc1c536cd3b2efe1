"""The step that carries out a study's `analysis`, after the standard datasets and before the sponsor's."""

import json
from collections.abc import Iterator
from dataclasses import asdict, replace

from rwd2cdisc.database import Connection, insert
from rwd2cdisc.datasets.catalog import analysis_datasets
from rwd2cdisc.datasets.metadata import Dataset, Variable
from rwd2cdisc.estimates.analyse import analyse
from rwd2cdisc.estimates.results import PART, Estimates, store_estimates, wordings
from rwd2cdisc.estimates.weights import WEIGHTED_ADSL
from rwd2cdisc.store.state import forget
from rwd2cdisc.study.analysis import Analysis

_FINDING = "insert into own.findings select severity, rule, ?, 1, ? from staging.stg_rules where rule = ?"


def _variables(found: Estimates) -> Iterator[Variable]:
    words = wordings("en")
    for number, each in enumerate(found.comparisons, 1):
        named = {"arm": each.arm, "reference": found.reference, "covariates": ", ".join(found.covariates)}
        named |= {"score": each.score, "formula": words[found.weights].format(**named)}
        named["of"] = f" {number}" if found.comparisons[1:] else ""
        kinds = {"score": (each.score, tuple(found.covariates)), "weight": (each.weight, (each.score, "TRT01P"))}
        for kind, (name, inputs) in kinds.items():
            label, method = (words[f"{kind}_{part}"].format(**named) for part in ("label", "method"))
            yield Variable(name, label, "double", "Derived", "Exp", method=method, inputs=inputs)


def build_analysis(db: Connection, analysis: Analysis | None) -> dict[str, Dataset]:
    """Gives the dataset that has gained variables, if any."""
    forget(db, PART)
    db.execute(f"drop table if exists {WEIGHTED_ADSL}")
    if not analysis:
        return {}
    store_estimates(db, found := analyse(db, analysis))
    for fault, message in zip(found.faults, found.messages("en"), strict=True):
        db.execute(_FINDING, ["ADTTE" if "outcome" in fault else "ADSL", message, fault["rule"]])
    if not analysis.is_weighted:
        return {}
    adsl = analysis_datasets(db)["ADSL"]
    adsl = replace(adsl, relation=WEIGHTED_ADSL, variables=(*adsl.variables, *_variables(found)))
    # The catalog takes a dataset that is described here in place of the built-in one of its name.
    insert(db, "own.datasets", [{"name": adsl.name, "described": json.dumps(asdict(adsl))}])
    return {adsl.name: adsl}
