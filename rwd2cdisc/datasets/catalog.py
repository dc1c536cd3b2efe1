"""The datasets of one study: the built-in ones, with the sponsor's qualifiers, and the sponsor's domains and models."""

import json
from dataclasses import replace

from rwd2cdisc.database import Connection, scalar
from rwd2cdisc.datasets.metadata import Dataset, Variable, datasets_in, findings_domain
from rwd2cdisc.datasets.pooled import pooled_datasets
from rwd2cdisc.study.fields import QUALIFIER

_OF_FACTS = ("FINDINGS", "FINDINGS ABOUT", "EVENTS", "INTERVENTIONS")
_FLAGS = {"flag": "NY"}
_DATA_SOURCE = Variable(
    "DATASRC",
    "Source of the Subject's Data",
    "varchar",
    "Derived",
    "Req",
    method="TRIAL for a subject with TRSTUDY in SUPPDM, and REAL-WORLD for any other.",
    listed=True,
)
SERIOUS_CRITERIA = frozenset({"AESDTH", "AESHOSP"})
"""A study that does not infer them may submit a source's own answers as qualifiers of these names."""


def is_sponsors_qualifier(variable: Variable) -> bool:
    return variable.fields == (QUALIFIER + variable.name,)


def _without_seriousness(events: Dataset, qualifiers: tuple[Variable, ...]) -> Dataset:
    """AE in a study that does not infer it."""
    stated = SERIOUS_CRITERIA & {each.name for each in qualifiers}
    variables = (
        replace(each, origin="Assigned", method=None, empty=True)
        if each.name == "AESER" or each.name in SERIOUS_CRITERIA
        else each
        for each in events.variables
        if each.name not in stated
    )
    return replace(events, variables=tuple(variables))


def standard_datasets(db: Connection) -> dict[str, Dataset]:
    """Those of SDTM that need none of the sponsor's models."""
    domains = db.execute("from settings.own_domains order by 1").fetchall()
    datasets = datasets_in("sdtm") | {code: findings_domain(code, label) for code, label in domains}
    qualifiers = tuple(
        Variable(name, label, "varchar", "Collected", supplemental=True, fields=(QUALIFIER + name,))
        for name, label in db.execute("from settings.own_qualifiers order by 1").fetchall()
    )
    if not scalar(db, "select count(*) from settings.study where infer_serious_events"):
        datasets["AE"] = _without_seriousness(datasets["AE"], qualifiers)
    return {
        name: replace(each, variables=each.variables + qualifiers)
        if each.kind in _OF_FACTS and name not in ("DS", "LC")
        else each
        for name, each in datasets.items()
    }


def analysis_datasets(db: Connection) -> dict[str, Dataset]:
    """The built-in ones, with the study's covariates in ADSL."""
    types = {"flag": "varchar", "text": "varchar", "result": "double"}
    covariates = tuple(
        Variable(
            code, name[:40].strip(), types.get(kind, "integer"), "Derived", "Exp", method=how, codelist=_FLAGS.get(kind)
        )
        for code, name, kind, how in db.execute(
            "select code, name, kind, method from settings.covariates order by number"
        ).fetchall()
    )
    if scalar(db, "select count(*) from settings.trial_arms"):
        covariates = (_DATA_SOURCE, *covariates)
    adsl = datasets_in("adam")["ADSL"]
    return datasets_in("adam") | {"ADSL": replace(adsl, variables=adsl.variables + covariates)}


def tabulated_datasets(db: Connection) -> dict[str, Dataset]:
    """The standard ones with what the trials add to them, once the sources are read."""
    standard = standard_datasets(db)
    return standard | {each.dataset.name: each.dataset for each in pooled_datasets(db, standard)}


def _stored(described: str) -> Dataset:
    stated = json.loads(described)
    variables = tuple(
        Variable(**each | {"fields": (), "inputs": tuple(each["inputs"])}) for each in stated["variables"]
    )
    return Dataset(**stated | {"keys": tuple(stated["keys"]), "variables": variables})


def study_datasets(db: Connection) -> dict[str, Dataset]:
    own = {name: _stored(described) for name, described in db.execute("from own.datasets order by 1").fetchall()}
    return tabulated_datasets(db) | analysis_datasets(db) | own
