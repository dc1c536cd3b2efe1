"""The sections that both guides have."""

from collections.abc import Iterator

from rwd2cdisc import __version__
from rwd2cdisc.audit.advice import guess_counts
from rwd2cdisc.conformance.results import FAMILIES, findings, published_ids
from rwd2cdisc.conformance.validator import checks
from rwd2cdisc.guide import design
from rwd2cdisc.guide.facts import Facts
from rwd2cdisc.terminology.codelists import ADAM_VERSION


def _dictionaries(facts: Facts) -> Iterator[tuple[str, str]]:
    """Those of the codes in the datasets, and the releases that the sponsor gave."""
    document, systems = facts.document, {system for (system,) in facts.rows("systems")}
    built_in = dict(facts.rows("built_in_descriptions"))
    for system in sorted(systems):
        version = document.say("as_coded_described", versions=built_in[system]) if system in built_in else None
        yield document.term("systems", system), version or document.say("as_coded")
    for system, origin in facts.rows("gems"):
        if system in systems:
            version = document.say("older_gem") if origin.startswith("built-in") else origin.partition(", ")[2]
            yield document.say("gem", system=document.term("systems", system)), version
    for use, files in facts.rows("releases"):
        yield document.term("releases", use), document.say("release_files", files=files)


def introduction(facts: Facts, purpose: str) -> None:
    document, settings = facts.document, facts.settings
    document.heading(1, "introduction")
    document.heading(2, "purpose")
    document.paragraph(purpose, study=settings.study.id)
    if guesses := sum(guess_counts(facts.db).values()):
        document.paragraph("guesses_text", count=guesses)
    document.link("see_define", "define.xml")
    facts.sponsors_text("introduction")
    document.heading(2, "acronyms")
    document.table("acronyms_table", (1, 5), (each.split(": ") for each in document.say("acronym_rows").split("|")))
    document.heading(2, "standards")
    standards = [
        ("SDTM", "2.0"),
        ("SDTMIG", "3.4"),
        *([("SDTMIG-MD", "1.1")] if any(table.name == "DI" for table in facts.tables["sdtm"]) else []),
        *([("ADaMIG", "1.3"), ("CDISC CT, ADaM", ADAM_VERSION)] if "adam" in facts.tables else []),
        ("Define-XML", "2.1"),
    ]
    extractor = settings.notes.extractor
    used = [
        *standards,
        *facts.rows("versions"),
        *_dictionaries(facts),
        *([(extractor.name, extractor.version)] if extractor else []),
        ("rwd2cdisc", __version__),
    ]
    document.table("standards_table", (2, 3), ((name, version or document.say("not_stated")) for name, version in used))


def protocol(facts: Facts) -> None:
    document, study, cohort = facts.document, facts.settings.study, facts.settings.cohort
    document.heading(1, "protocol")
    document.heading(2, "protocol_title")
    values = (study.id, study.title, study.sponsor, study.start_date, study.country)
    document.table(None, (1, 3), zip(document.say("study_rows").split("|"), values, strict=True))
    facts.sponsors_text("protocol")
    document.heading(2, "design")
    if cohort:
        design.definitions(facts, cohort)
    else:
        document.paragraph("no_cohort")


def _fda_ids(facts: Facts, rule: str, is_analysis: bool) -> str | None:
    ids = published_ids(is_analysis).get(rule)
    return ids and facts.document.say("adam_ids" if is_analysis else "fda_ids", ids=ids)


def _validator_rules(facts: Facts, is_analysis: bool) -> None:
    document, language = facts.document, facts.document.language
    rows = []
    for rule, places, explanation in facts.rows("validator", is_analysis):
        check = checks()[rule]
        where = (
            document.say("of_rows" if it["rows"] else "of_dataset", **it)
            + (" " + document.say("mostly", terms=it["commonest"]) if it["commonest"] else "")
            for it in places
        )
        why = " ".join(filter(None, (check.why[language], explanation and document.say("explained", text=explanation))))
        rows.append((", ".join(check.ids.split()), check.says[language], "\n".join(where), why))
    document.paragraph("adam_rules_text" if is_analysis else "validator_text")
    document.table("adam_rules_table" if is_analysis else "validator_table", (11, 20, 41, 28), rows)
    document.paragraph("own_findings_text")


def conformance(facts: Facts, is_analysis: bool) -> None:
    document = facts.document
    document.heading(1, "conformance")
    document.heading(2, "conformance_inputs")
    document.paragraph("analysis_conformance_text" if is_analysis else "conformance_text")
    counts = {rule: (made, failed) for rule, made, failed in facts.rows("checks", is_analysis)}
    families = ((name, [counts[rule] for rule in rules if rule in counts]) for name, rules in FAMILIES.items())
    totals = [
        (document.term("families", name), *map(sum, zip(*found, strict=True))) for name, found in families if found
    ]
    document.table("checks_table", (4, 1, 2), totals)
    facts.sponsors_text("conformance")
    document.heading(2, "findings")
    if facts.settings.has_trial:
        document.paragraph("trial_findings_text")
    _validator_rules(facts, is_analysis)
    grouped: dict[tuple[str, str, str], list[tuple[str, int]]] = {}
    for each in findings(facts.db):
        if (each["dataset"] or "").startswith("AD") == is_analysis and each["rule"] not in checks():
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
                filter(
                    None,
                    (
                        facts.rationale(rule),
                        _fda_ids(facts, rule, is_analysis),
                        explanation and document.say("explained", text=explanation),
                    ),
                )
            ),
        )
        for (severity, rule, explanation), places in grouped.items()
    ]
    document.table("findings_table", (9, 22, 28, 41), rows)
