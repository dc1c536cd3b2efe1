"""The sections that both guides have."""

from rwd2cdisc import __version__
from rwd2cdisc.conformance.results import FAMILIES, findings
from rwd2cdisc.guide import design
from rwd2cdisc.guide.facts import Facts


def introduction(facts: Facts, purpose: str) -> None:
    document, settings = facts.document, facts.settings
    document.heading(1, "introduction")
    document.heading(2, "purpose")
    document.paragraph(purpose, study=settings.study.id)
    document.link("see_define", "define.xml")
    facts.sponsors_text("introduction")
    document.heading(2, "standards")
    standards = [
        ("SDTM", "2.0"),
        ("SDTMIG", "3.4"),
        *([("ADaMIG", "1.3")] if "adam" in facts.tables else []),
        ("Define-XML", "2.1"),
    ]
    extractor = settings.notes.extractor
    used = [
        *standards,
        *facts.rows("versions"),
        *([(extractor.name, extractor.version)] if extractor else []),
        ("rwd2cdisc", __version__),
    ]
    document.table("standards_table", (1, 1), ((name, version or document.say("not_stated")) for name, version in used))


def protocol(facts: Facts) -> None:
    document, study, cohort = facts.document, facts.settings.study, facts.settings.cohort
    document.heading(1, "protocol")
    values = (study.id, study.title, study.sponsor, study.start_date, study.country)
    document.table(None, (1, 3), zip(document.say("study_rows").split("|"), values, strict=True))
    facts.sponsors_text("protocol")
    document.heading(2, "design")
    if cohort:
        design.definitions(facts, cohort)
    else:
        document.paragraph("no_cohort")


def conformance(facts: Facts, is_analysis: bool) -> None:
    document = facts.document
    document.heading(1, "conformance")
    document.paragraph("conformance_text")
    counts = {rule: (made, failed) for rule, made, failed in facts.rows("checks", is_analysis)}
    families = ((name, [counts[rule] for rule in rules if rule in counts]) for name, rules in FAMILIES.items())
    totals = [
        (document.term("families", name), *map(sum, zip(*found, strict=True))) for name, found in families if found
    ]
    document.table("checks_table", (4, 1, 2), totals)
    facts.sponsors_text("conformance")
    document.heading(2, "findings")
    grouped: dict[tuple[str, str, str], list[tuple[str, int]]] = {}
    for each in findings(facts.db):
        if (each["dataset"] or "").startswith("AD") == is_analysis:
            place = ".".join(filter(None, (each["dataset"], each["variable"])))
            grouped.setdefault((each["severity"], each["rule"], each["explanation"] or ""), []).append(
                (place, each["records"])
            )
    # A finding's own message may name files, and stays in the audit trail.
    rows = [
        (
            document.term("severities", severity),
            rule,
            ", ".join(f"{place} ({count:,})" if place else f"{count:,}" for place, count in places if place or count),
            " ".join(
                filter(None, (facts.rationale(rule), explanation and document.say("explained", text=explanation)))
            ),
        )
        for (severity, rule, explanation), places in grouped.items()
    ]
    document.table("findings_table", (9, 22, 28, 41), rows)
