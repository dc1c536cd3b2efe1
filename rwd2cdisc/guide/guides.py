"""The guide to the SDTM datasets and the guide to the ADaM datasets, section by section."""

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import scalar
from rwd2cdisc.datasets.core_variables import core_variables
from rwd2cdisc.datasets.tables import Table
from rwd2cdisc.guide import common, design, real_world, reviews, trial
from rwd2cdisc.guide.estimates import alternative_estimates, estimates
from rwd2cdisc.guide.facts import Facts
from rwd2cdisc.guide.programs import write_programs_section
from rwd2cdisc.store.dbt_files import load_manifest


def _subjects(facts: Facts, table: Table) -> int | None:
    has_subjects = table.dataset.has_subjects
    return (
        int(scalar(facts.db, f"select count(distinct usubjid) from {table.dataset.relation}")) if has_subjects else None
    )


def _label(facts: Facts, table: Table) -> str:
    name = facts.document.term("datasets", table.name)
    return table.dataset.label if name == table.name else f"{name}（{table.dataset.label}）"


def _inventory(facts: Facts, tables: list[Table]) -> None:
    rows = [(each.name, _label(facts, each), each.rows, _subjects(facts, each)) for each in tables]
    facts.document.table("datasets_table", (2, 7, 2, 2), rows)


def _parts(facts: Facts, empty: str | None) -> None:
    if facts.parts:
        facts.document.paragraph("split_text", limit=f"{facts.settings.outputs.split_above_gb:g}")
    parts = [(table.file_name, *span, table.rows) for table, *span in facts.parts]
    facts.document.table("split_table", (3, 3, 5, 5, 2), parts, empty)


def _domain(facts: Facts, table: Table) -> None:
    document = facts.document
    document.heading(3, "dataset", name=table.name, label=_label(facts, table))
    sources = ", ".join(f"{source} {count:,}" for source, count in facts.rows("dataset_sources", table.name))
    document.paragraph(
        "dataset_text",
        rows=table.rows,
        subjects=_subjects(facts, table),
        sources=sources,
        structure=table.dataset.structure,
    )
    applied = [(facts.rationale(rule), *rest) for rule, *rest in facts.rows("dataset_rules", table.name)]
    document.table("dataset_rules_table", (58, 29, 13), applied, empty=None)
    document.table("qualifiers_table", (4, 5, 3), facts.qualifiers(table), empty=None)


def _subject_data(facts: Facts) -> None:
    document, tables = facts.document, facts.tables["sdtm"]
    document.heading(1, "subject_data")
    document.heading(2, "overview")
    facts.sponsors_text("subject_data")
    _inventory(facts, tables)
    _parts(facts, empty=None)
    document.heading(2, "traceability")
    read = facts.rows("fates")
    document.flow(
        [
            ("\n".join(document.say("source_box", name=name, count=count) for name, count, *_ in read), ""),
            (document.say("raw_box", count=sum(row[1] for row in read)), document.say("raw_arrow")),
            (document.say("model_box"), document.say("model_arrow")),
            (
                document.say("sdtm_box", count=len(tables), used=sum(row[2] + row[3] for row in read)),
                document.say("sdtm_arrow"),
            ),
            *(
                [(document.say("adam_box", count=len(facts.tables["adam"])), document.say("adam_arrow"))]
                if "adam" in facts.tables
                else []
            ),
        ]
    )
    document.heading(2, "crfs")
    document.paragraph(trial.wording(facts, "crfs_text"))
    document.heading(2, "domains")
    for table in tables:
        if table.dataset.has_subjects and not table.parent:
            _domain(facts, table)


def _core(facts: Facts) -> None:
    document, present = facts.document, {table.name for table in facts.tables["sdtm"]}
    present |= {"TRIAL"} if facts.settings.has_trial else set()
    document.heading(2, "core")
    document.paragraph("core_text")
    # A note is for every study, for those that have one of its datasets or a TRIAL, or with ! for those that lack it.
    notes = (
        row
        for row in read_seed("core_rules")
        if not row["datasets"]
        or any((it.lstrip("!") in present) != it.startswith("!") for it in row["datasets"].split())
    )
    document.table(
        "core_table", (22, 78), ((row["rules"].replace(" ", ", "), row[f"reason_{document.language}"]) for row in notes)
    )


def _trial_design(facts: Facts) -> None:
    document = facts.document
    document.heading(2, "trial_design")
    document.paragraph(trial.wording(facts, "trial_design_text") if facts.settings.cohort else "summary_only_text")


def _appendices(facts: Facts) -> None:
    document = facts.document
    document.heading(1, "criteria_heading")
    criteria = [
        (code, document.term("categories", category), facts.criterion(*rest))
        for code, category, *rest in facts.rows("criteria")
    ]
    document.table("criteria_table", (2, 2, 8), criteria, empty="no_cohort")
    document.heading(1, "rules")
    document.paragraph("rules_text")
    statements = [(rule, count, facts.rationale(rule), facts.impact(rule)) for rule, count in facts.rows("rule_totals")]
    document.table("rules_table", (25, 9, 38, 28), statements)


def write_tabulation_guide(facts: Facts) -> None:
    """In the order of PHUSE's template, and then the sections on real-world data."""
    common.introduction(facts, trial.wording(facts, "csdrg_purpose"))
    common.protocol(facts)
    if facts.settings.concept_sets:
        design.concept_sets(facts)
    trial.sides(facts)
    _trial_design(facts)
    _subject_data(facts)
    common.conformance(facts, is_analysis=False)
    _core(facts)
    real_world.sources(facts)
    real_world.transformation(facts)
    real_world.challenges(facts)
    real_world.quality(facts)
    reviews.corrections_and_reviews(facts)
    real_world.impact(facts)
    _appendices(facts)


def _considerations(facts: Facts) -> None:
    document = facts.document
    document.heading(1, "analysis")
    facts.sponsors_text("analysis")
    document.heading(2, "core_variables")
    document.paragraph("core_variables_text")
    document.table("core_variables_table", (1, 3), ((each.name, each.label) for each in core_variables()))
    for name in ("population", "visits"):
        document.heading(2, name)
        document.paragraph(trial.wording(facts, f"{name}_text"))
    for name in ("imputation", "follow_up"):
        document.heading(2, name)
        document.paragraph(f"{name}_text")
    if facts.settings.has_trial:
        document.paragraph("trial_follow_up_text")
    document.table("events_table", (2, 4, 2, 2, 2, 2), facts.rows("outcomes"), empty=None)
    document.table("endings_table", (3, 1, 5, 2), facts.rows("endings"), empty=None)
    if facts.settings.outcomes:
        reviews.outcome_review(facts)


def _processing(facts: Facts) -> None:
    document = facts.document
    document.heading(1, "processing")
    document.heading(2, "split")
    _parts(facts, empty="no_split")
    document.heading(2, "dependencies")
    document.paragraph("dependencies_text")
    document.table("dependencies_table", (1, 3), ((each.name, _reads(each)) for each in facts.tables["adam"]))
    document.heading(2, "intermediate")
    document.paragraph("intermediate_text")


def _reads(table: Table) -> str:
    nodes = {node["name"]: node for node in load_manifest()["nodes"].values()}
    read = [
        each.rpartition(".")[2] for each in nodes.get(table.name.lower(), {}).get("depends_on", {}).get("nodes", ())
    ]
    names = {name.upper() for name in read if name in nodes and nodes[name]["schema"] in ("sdtm", "adam")}
    return ", ".join(sorted(names)) or "SDTM"


def write_analysis_guide(facts: Facts) -> None:
    document, tables = facts.document, facts.tables["adam"]
    common.introduction(facts, "adrg_purpose")
    document.heading(2, "source_data")
    document.link("see_csdrg", "../../../tabulations/sdtm/csdrg.pdf")
    common.protocol(facts)
    _considerations(facts)
    _processing(facts)
    document.heading(1, "analysis_datasets")
    document.heading(2, "overview")
    _inventory(facts, tables)
    for table in tables:
        document.heading(2, "dataset", name=table.name, label=_label(facts, table))
        document.paragraph("analysis_dataset_text", rows=table.rows, structure=table.dataset.structure)
        derived = [(each.name, each.label, each.method) for each in table.dataset.variables if each.method]
        document.table("derived_table", (14, 28, 58), derived, empty=None)
    common.conformance(facts, is_analysis=True)
    write_programs_section(facts)
    document.heading(1, "comparability")
    trial.sides(facts)
    design.baseline(facts)
    design.responses(facts)
    estimates(facts)
    real_world.alternatives(facts)
    alternative_estimates(facts)
