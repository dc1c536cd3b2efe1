"""The variables of ADSL that every other analysis dataset repeats, so that it can be analysed without a merge."""

from dataclasses import replace

from rwd2cdisc.database import quote
from rwd2cdisc.datasets.metadata import Dataset, Variable, datasets_in

CORE = ("STUDYID", "USUBJID", "SITEID", "AGE", "AGEU", "SEX", "RACE", "SAFFL", "TRTP", "TRTA", "INDEXDT")
"""The macro analysis_identifiers selects them. The covariates are not among them, as ADLB may have millions of rows."""


def core_variables() -> list[Variable]:
    return [datasets_in("adam")["ADTTE"].variable(name) for name in CORE]


def with_core_variables(dataset: Dataset) -> Dataset:
    """One of the sponsor's analysis datasets, with those that its model does not give after its own."""
    added = tuple(each for each in core_variables() if dataset.is_analysis and not dataset.has(each.name))
    return replace(dataset, variables=dataset.variables + added)


def with_core_sql(dataset: Dataset, table: str) -> str:
    """The rows of a model's table, with the variables that `with_core_variables` added to its dataset."""
    added = [each for each in core_variables() if each.core == "Exp" and each in dataset.variables]
    if not added:
        return table
    columns = ", ".join(f"{each.predecessor} as {quote(each.name)}".lower() for each in added)
    return f"(select model.*, {columns} from {table} as model left join adam.adsl on adsl.usubjid = model.usubjid)"
