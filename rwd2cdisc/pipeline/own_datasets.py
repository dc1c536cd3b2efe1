"""The sponsor's findings domains, dbt models and checks, built after the standard datasets."""

import json
import re
from dataclasses import asdict
from pathlib import Path

from rwd2cdisc.database import Connection, insert, literal, scalar
from rwd2cdisc.datasets.catalog import analysis_datasets, standard_datasets, study_datasets, tabulated_datasets
from rwd2cdisc.datasets.core_variables import with_core_sql, with_core_variables
from rwd2cdisc.datasets.own_model import own_dataset, sequence_of
from rwd2cdisc.datasets.pooled import pooled_datasets
from rwd2cdisc.errors import InputError
from rwd2cdisc.hashing import digest
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.analysis import build_analysis
from rwd2cdisc.store.state import recorded, refresh, remember
from rwd2cdisc.study.load import StudyFile
from rwd2cdisc.warehouse.graph import contents
from rwd2cdisc.warehouse.own_project import SCHEMA, Outcome, own_models, read_by_models, run_own_project, text_of

# The variables are those of the macro findings_variables.
_DOMAIN = r"""
create or replace view sdtm.{prefix} as
select studyid, domain, usubjid, spdevid, visitnum, epoch, columns('^--(.+)') as '{prefix}\1', seq, record_id, part, wording_key
from intermediate.int_findings
where domain = upper('{prefix}')
"""  # noqa: E501
_LINEAGE = """
insert into own.lineage
select {name}, mine.usubjid, mine.seq, record_id, role
from {relation} as mine
inner join (from audit.audit_lineage union all from own.lineage) as theirs
    on theirs.dataset = parent_dataset and theirs.usubjid = mine.usubjid and theirs.seq is not distinct from parent_seq
"""


def create_domain(db: Connection, code: str) -> None:
    """A findings domain of the sponsor's is a part of int_findings."""
    db.execute(_DOMAIN.format(prefix=code.lower()))


def _adopt(db: Connection, outcome: Outcome, folder: Path, has_cohort: bool) -> None:
    node, table = outcome.node.to_dict(), outcome.node.relation_name
    described = folder / node["patch_path"].partition("://models/")[2] if node.get("patch_path") else outcome.path
    types = {name.upper(): kind for name, kind, *_ in db.execute(f"describe {table}").fetchall()}
    dataset = with_core_variables(own_dataset(node, types, study_datasets(db), described))
    if dataset.is_analysis and not has_cohort:
        raise InputError(f"{outcome.path}: an ADaM dataset needs ADSL, and so a cohort. Give the study one.")
    name, relation = literal(dataset.name), dataset.relation
    db.execute(
        f"create or replace view {relation} as select *, try_cast({sequence_of(dataset.name)} as bigint) as seq, "
        f"upper(srcdom::varchar) as parent_dataset, try_cast(srcseq as bigint) as parent_seq "
        f"from {with_core_sql(dataset, table)}"
    )
    db.execute(_LINEAGE.format(name=name, relation=relation))
    traced = f"select usubjid, seq from own.lineage where dataset = {name}"
    if untraced := scalar(db, f"select count(*) from {relation} anti join ({traced}) using (usubjid, seq)"):
        raise InputError(
            f"{outcome.path}: in {untraced:,} rows, SRCDOM and SRCSEQ name no row of that subject, or "
            f"{sequence_of(dataset.name)} is no number. Give each row a number, and the row that it derives from."
        )
    if repeats := scalar(db, f"select count(*) - count(distinct (usubjid, seq)) from {relation}"):
        raise InputError(f"{outcome.path}: {sequence_of(dataset.name)} repeats in {repeats:,} rows. Make it unique.")
    insert(db, "own.datasets", [{"name": dataset.name, "described": json.dumps(asdict(dataset))}])
    remember(db, f"own program {dataset.name.lower()}", "", node["compiled_code"])


def _finding(db: Connection, outcome: Outcome) -> dict[str, object]:
    """A check's message is the comment that it begins with."""
    comment = re.match(r"\s*(?:--.*\n?)*", text_of(outcome.path) if outcome.path.suffix == ".sql" else "")
    message = " ".join(re.sub(r"(?m)^\s*--", "", comment[0] if comment else "").split())
    read = (ref.name.upper() for ref in outcome.node.refs)
    return {
        "severity": "warning" if outcome.status == "warn" else "error",
        "rule": outcome.node.name.upper(),
        "dataset": next(filter(study_datasets(db).__contains__, read), None),
        "records": outcome.failures,
        "message": message or f"The sponsor's check {outcome.node.name} found rows.",
    }


def _build(db: Connection, study: StudyFile, out: OutFolder) -> None:
    db.execute(
        "delete from own.datasets; delete from own.lineage; delete from own.findings; "
        f"drop schema if exists {SCHEMA} cascade"
    )
    for code in study.settings.domains:
        create_domain(db, code)
    for dataset, view in pooled_datasets(db, standard_datasets(db)):
        db.execute(f"create or replace view {dataset.relation} as {view}")
    weighted = build_analysis(db, study.settings.analysis)
    if not (folder := study.settings.models):
        return
    datasets = tabulated_datasets(db) | analysis_datasets(db) | weighted
    for name, path in own_models(folder).items():
        if name.upper() in datasets:
            raise InputError(f"{path}: the study has a dataset {name.upper()} already. Rename the model.")
    for outcome in run_own_project(db, out.work / "own_project", folder, datasets):
        if outcome.node.resource_type == "model":
            remember(db, f"own program {outcome.node.alias.lower()}", "", outcome.node.compiled_code)
        if outcome.status in ("warn", "fail"):
            insert(db, "own.findings", [_finding(db, outcome)])
        elif outcome.node.resource_type == "model" and "class" in outcome.node.config.meta:
            _adopt(db, outcome, folder, study.settings.cohort is not None)
        elif outcome.node.resource_type == "model" and re.fullmatch("(?i)ad[a-z0-9]{1,6}|[a-z]{2}", outcome.node.name):
            raise InputError(
                f"{outcome.path}: it is named like a dataset. Describe it in YAML with its class, or rename it."
            )


def build_own_datasets(db: Connection, study: StudyFile, out: OutFolder) -> bool:
    """Whether they were out of date."""
    models = {part: fingerprint for part, fingerprint in recorded(db).items() if part.startswith("model.")}
    fingerprint = digest(models, contents(db, "settings.inputs"), read_by_models(study.settings.models).variables)
    if is_built := refresh(db, "own", fingerprint, lambda: _build(db, study, out)):
        # The files of a run are written anew if these differ, whatever it was that the models read.
        made = [each.relation for each in study_datasets(db).values() if each.is_sponsors and each.is_derived]
        remember(db, "own rows", digest([contents(db, relation) for relation in (*made, "own.findings")]))
    return is_built
