"""The sections that the guidances on real-world data add to the usual ones."""

from rwd2cdisc.audit import unread
from rwd2cdisc.audit.counts import mapping_coverage
from rwd2cdisc.audit.decisions import COLUMNS, open_decisions
from rwd2cdisc.conformance.quality import quality_totals
from rwd2cdisc.guide.facts import Facts
from rwd2cdisc.study.profile import BUILT_IN, load_profile
from rwd2cdisc.study.source import Source

_CHALLENGES = {
    "conflicts": "PERSON_DISPUTED PERSON_UNDECIDED RESULT_DISPUTED ID_CONFLICT ID_SHARED END_BEFORE_START "
    "DEATH_BEFORE_BIRTH EVENT_BEFORE_BIRTH EVENT_AFTER_DEATH DEATH_DISPUTED FOLLOWED_AFTER_DEATH",
    "duplicates": "DUPLICATE DUPLICATE_ACROSS_SOURCES PERSON_REPEATED PERSON_LINKED VERSION_SUPERSEDED CLAIM_REPLACED "
    "DAILY_SUMMARY",
    "medications": "SAME_ORDER SAME_EXPOSURE DOSES_SUMMED NAME_FROM_ORDER DATE_FROM_ORDER REVERSAL REVERSAL_UNMATCHED "
    "FILL_REVERSED DRUG_FROM_PROCEDURE END_AT_OBSERVATION DRUG_SUBSTITUTED ORDER_NOT_FILLED GENERIC_SUBSTITUTED "
    "BRAND_SUBSTITUTED DOSING_FROM_ORDER END_FROM_SUPPLY",
    "from_text": "TERM_FROM_NOTE MENTION_NEGATED MENTION_HYPOTHETICAL MENTION_OF_OTHER MENTION_ALLERGY NOTE_NOT_TEXT "
    "NOTE_FAILED",
    "privacy": (
        "ID_PSEUDONYM IDENTIFIER_REMOVED DATE_SHIFTED PARTIAL_DATE_SHIFTED FOLLOW_UP_TRUNCATED FOLLOW_UP_NONE "
        "BIRTH_DAY_MADE_UP BIRTH_YEAR_ONLY AGE_GROUPED"
    ),
}
_MISSING = (
    "DATE_IMPOSSIBLE DATE_PLACEHOLDER DATE_UNKNOWN DATE_STRADDLES_INDEX UNIT_NOT_CONVERTED "
    "SEX_NOT_STATED COVERAGE_FROM_RECORDS TOPIC_MISSING DEATH_UNDATED"
)


def _format(facts: Facts, source: Source) -> str:
    if source.format == "tables" and source.profile in BUILT_IN and source.profile != "plain":
        return load_profile(source.profile_path).title
    return facts.document.term("formats", source.format)


def sources(facts: Facts) -> None:
    document = facts.document
    document.heading(1, "sources")
    document.paragraph("sources_text")
    facts.sponsors_text("sources")
    for name, source in facts.settings.sources.items():
        document.heading(2, "source", name=name)
        values = (
            document.term("kinds", source.kind),
            _format(facts, source),
            source.access,
            source.period and f"{source.period.start} – {source.period.end}",
            source.algorithm,
            source.deidentification,
        )
        stated = (value or document.say("not_stated") for value in values)
        document.table(None, (1, 3), zip(document.say("source_rows").split("|"), stated, strict=True))
    if len(facts.settings.sources) > 1:
        document.heading(2, "linkage")
        document.paragraph("linkage_text")
        document.table("linkage_table", (3, 2, 2, 2, 2, 2, 2), facts.rows("linkage"))


def _fields(facts: Facts) -> None:
    document, gaps = facts.document, unread.gaps(facts.db)
    document.heading(2, "by_use")
    document.paragraph("by_use_text")
    document.table("uses_table", (3, 2, 2, 2), (tuple(each.values()) for each in unread.field_totals(facts.db)))
    rows = [(each["source"], each["name"], document.term("gaps", each["rule"]), each["records"]) for each in gaps]
    document.table("gaps_table", (18, 50, 21, 11), rows[: unread.MOST_SHOWN], empty=None)
    if len(rows) > unread.MOST_SHOWN:
        document.remark("more_gaps", count=len(rows) - unread.MOST_SHOWN)
    document.table("excused_table", (18, 32, 50), facts.rows("excused"), empty=None)


def transformation(facts: Facts) -> None:
    document, decisions = facts.document, facts.settings.decisions
    document.heading(1, "transformation")
    document.heading(2, "the_way")
    document.paragraph("the_way_text")
    document.table(
        "actions_table", (3, 1), ((document.term("actions", name), count) for name, count in facts.rows("actions"))
    )
    document.heading(2, "approach")
    document.paragraph("approach_text")
    meanings = []
    for name in (name for name in open_decisions(facts.db, facts.settings) if name != "medication_window_days"):
        value = str(getattr(decisions, name)).lower()
        wording = document.term("decisions", name if value.isdigit() else f"{name} {value}")
        meanings.append(
            (document.term("questions", name), wording.format(days=decisions.medication_window_days, value=value))
        )
    document.table("decisions_table", (30, 70), meanings)
    facts.sponsors_text("mapping")
    document.table(
        "mappings_table", (3, 2, 2, 2), (tuple(each.values()) for each in mapping_coverage(facts.db)), empty=None
    )
    document.link("see_dictionary", "../../misc/data-dictionary.xlsx")
    document.heading(2, "by_fate")
    document.paragraph("by_fate_text")
    document.table("fates_table", (3, 2, 2, 2, 2, 2.3, 2), facts.rows("fates"))
    by_rule = [
        (document.term("fates", fate), rule, count, facts.rationale(rule))
        for fate, rule, count in facts.rows("fate_rules")
    ]
    document.table("fate_rules_table", (12, 28, 10, 50), by_rule, empty=None)
    _fields(facts)
    if steps := facts.rows("attrition"):
        document.heading(2, "attrition")
        document.paragraph("attrition_text")
        document.flow(
            (
                document.say("people_left" if kind else "people_all", count=remaining),
                document.say(
                    f"left_by_{category.lower()}", count=excluded, criterion=facts.criterion(kind, text, *details)
                )
                if kind
                else "",
            )
            for kind, text, *details, category, excluded, remaining in steps
        )
        let_in = [(facts.criterion(*criterion), count) for *criterion, count in facts.rows("without_result")]
        document.table("without_result_table", (7, 3), let_in, empty=None)


def challenges(facts: Facts) -> None:
    document = facts.document
    document.heading(1, "challenges")
    facts.sponsors_text("challenges")
    document.heading(2, "code_systems")
    document.paragraph("code_systems_text")
    used = [(source, document.term("entities", entity), *rest) for source, entity, *rest in facts.rows("code_systems")]
    document.table("code_systems_table", (3, 3, 3, 2, 2, 2), used)
    facts.rule_table(("ICD_EQUIVALENT", "ICD_APPROXIMATE", "ICD_NOT_FOUND", "ICD_CATEGORY"), empty=None)
    document.heading(2, "missingness")
    document.paragraph("missingness_text")
    missing = [
        (source, document.term("entities", entity), *rest) for source, entity, *rest in facts.rows("missingness")
    ]
    document.table("missingness_table", (3, 3, 2, 2.6, 2, 2, 2), missing)
    document.table("missing_demographics_table", (3, 2, 3, 3, 3), facts.rows("missing_demographics"))
    facts.rule_table(_MISSING.split(), empty=None)
    for name, rules in _CHALLENGES.items():
        document.heading(2, name)
        facts.rule_table(rules.split())


def quality(facts: Facts) -> None:
    document, totals = facts.document, quality_totals(facts.db)
    fails = {each["check"]: each[f"fails_{document.language}"] for each in totals}
    document.heading(1, "quality")
    document.paragraph("quality_text")
    rows = [
        (document.term("categories", it["category"]), fails[it["check"]], it["source"], it["failed"], it["checked"])
        for it in totals
    ]
    document.table("quality_table", (15, 45, 16, 12, 12), rows)
    if worst := [(fails[check], *rest) for check, *rest in facts.rows("worst_quality")]:
        document.paragraph("worst_quality_text")
        document.table("worst_quality_table", (42, 14, 22, 11, 11), worst)
    limits = [(fails[check], *rest) for check, *rest in facts.rows("thresholds")]
    document.table("thresholds_table", (34, 14, 20, 11, 11, 10), limits, empty="no_thresholds")


def alternatives(facts: Facts) -> None:
    document = facts.document
    document.heading(2, "alternatives")
    if facts.alternatives:
        document.paragraph("alternatives_text")
    rows = [
        [
            document.term("questions", row["decision"]),
            document.term("choices", row["value"]),
            *(row[name] for name in COLUMNS[2:]),
        ]
        for row in facts.alternatives
    ]
    document.table("alternatives_table", (23, 15, 8, 9, 8, 11, 8, 9, 8), rows, empty="no_alternatives")


def impact(facts: Facts) -> None:
    document = facts.document
    document.heading(1, "impact")
    document.heading(2, "touched")
    document.paragraph("touched_text")
    rows = [(document.term("impacts", decision), *rest) for decision, *rest in facts.rows("impact")]
    document.table("impact_table", (50, 12, 13, 13, 12), rows)
    alternatives(facts)
