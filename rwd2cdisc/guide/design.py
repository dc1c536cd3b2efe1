"""The sections on a study's design: each definition in plain words, its windows, and the arms at baseline."""

from collections.abc import Iterator

from rwd2cdisc.audit.baseline import FEWEST, baseline_table
from rwd2cdisc.audit.therapy import response_rates
from rwd2cdisc.guide.facts import Facts
from rwd2cdisc.study.design import Cohort, Prior
from rwd2cdisc.study.events import Window


def _before(prior: Prior) -> Window:
    return prior.window or (-prior.days if prior.days else None, -1)


def _windows(facts: Facts, cohort: Cohort) -> Iterator[tuple[str, str, Window]]:
    """Each with its name and its kind."""
    say = facts.document.say
    if cohort.covered_days is not None and cohort.real_world_arms:
        yield say("window_coverage"), "entry", (-cohort.covered_days, 0)
    if cohort.washout_days:
        yield say("window_washout"), "entry", (-cohort.washout_days, -1)
    for arm in cohort.arms:
        if arm.together_with and (arm.together_with.counted_from == "event" or arm.index_at == "discharge"):
            yield say("window_companion", name=arm.name), "entry", arm.together_with.window
    for key, priors in (("window_required", cohort.require_prior), ("window_excluded", cohort.exclude_prior)):
        yield from (
            (say(key, name=each.name or each.events[0].topic.replace("_", " ")), "entry", _before(each))
            for each in priors
        )
    if lines := facts.settings.lines:
        regimens = any(arm.line and arm.line.regimen for arm in cohort.arms)
        yield from [(say("window_regimen"), "entry", (0, lines.regimen_days - 1))] * regimens
    by_window: dict[Window, list[str]] = {}
    for covariate in facts.settings.covariates:
        by_window.setdefault(covariate.window or (None, -1), []).append(covariate.code)
    for window, codes in by_window.items():
        yield say("window_covariates", name=", ".join(codes)), "covariate", window
    for outcome in facts.settings.outcomes:
        first, last = outcome.window or (0, None)
        yield say("window_outcome", name=outcome.name), "outcome", (first or 0, last)


def definitions(facts: Facts, cohort: Cohort) -> None:
    document, phrases, settings = facts.document, facts.phrases, facts.settings
    key = (
        "listed_design_text" if cohort.file else "design_text" if cohort.washout_days is None else "washout_design_text"
    )
    if cohort.has_trial:
        document.paragraph("trial_text")
        key = "listed_controls_text" if cohort.file else "controls_text"
    if cohort.real_world_arms:
        document.paragraph(key, end=cohort.end_date)
    if cohort.entry == "first_eligible":
        document.paragraph("first_eligible_text")
    if cohort.death_grace_days:
        document.paragraph("grace_text", days=cohort.death_grace_days)
    if settings.lines:
        document.paragraph("as_given", text=phrases.lines(settings.lines))
    subjects = dict(facts.rows("arms"))
    arms = [(each.code, each.name, phrases.arm(each), subjects.get(each.code, 0)) for each in cohort.arms]
    document.table("arms_table", (2, 4, 7, 2), arms)
    outcomes = [(each.code, each.name, phrases.outcome(each), each.adverse_event_term) for each in settings.outcomes]
    document.table("outcomes_table", (2, 4, 7, 3), outcomes, empty=None)
    if censoring := [(each.code, *rule) for each in settings.outcomes for rule in phrases.censoring(each)]:
        document.paragraph("censoring_text")
        document.table("censoring_table", (2, 7, 7), censoring)
    if settings.eras:
        document.paragraph("as_given", text=phrases.eras(settings.eras))
    if cohort.emergent_days is not None:
        document.paragraph("emergent_text", days=cohort.emergent_days)
    covariates = [(each.code, each.name, phrases.covariate(each)) for each in settings.covariates]
    document.table("covariates_table", (2, 4, 10), covariates, empty=None)
    if windows := list(_windows(facts, cohort)):
        document.paragraph("windows_text")
        document.windows(windows)


def responses(facts: Facts) -> None:
    document, numbers = facts.document, ("arm", "subjects", "responders", "not_assessed", "estimate")
    if rates := response_rates(facts.db):
        document.heading(2, "responses")
        document.paragraph("responses_text")
        document.table("responses_table", (3, 2, 2, 3, 4), ([each[name] for name in numbers] for each in rates))


def concept_sets(facts: Facts) -> None:
    document, phrases, matches, sizes = (
        facts.document,
        facts.phrases,
        facts.rows("set_matches"),
        dict(facts.rows("set_sizes")),
    )
    document.heading(2, "concept_sets")
    rows, all_ranges = [], facts.rows("set_ranges")
    for name, members in facts.settings.concept_sets.items():
        ranges = [f"{system} {entry}" for found, system, entry in all_ranges if found == name]
        text = phrases.members(members, sizes.get(name) if members.file or members.omop else None, ranges)
        if members.file and not members.without and f"{name} except" in sizes:
            text = phrases.say("except", members=text, without=phrases.say("file_excludes", name=members.file.name))
        if without := members.without:
            text = phrases.say(
                "except", members=text, without=without if isinstance(without, str) else phrases.members(without)
            )
        rows.append(
            (
                name.replace("_", " "),
                text,
                ", ".join(f"{source} {count:,}" for found, source, count in matches if found == name),
            )
        )
    document.table("concept_sets_table", (3, 6, 3), rows)
    document.link("see_code_lists", "../../misc/data-dictionary.xlsx")


def baseline(facts: Facts) -> None:
    document, (arms, lines) = facts.document, baseline_table(facts.db)
    document.heading(2, "baseline")
    document.paragraph("baseline_text", fewest=FEWEST)
    rows = [
        (
            document.say(
                "baseline_level" if it.level else f"baseline_{it.kind}",
                name=document.term("characteristics", it.name),
                level=it.level,
            ),
            *it.cells,
            *it.differences,
        )
        for it in lines
    ]
    head = [document.say("characteristic"), *arms, *(document.say("difference", arm=arm) for arm in arms[1:])]
    document.grid(head, (5, *[2] * (len(head) - 1)), rows, [False, *[True] * (len(head) - 1)])
