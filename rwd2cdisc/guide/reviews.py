"""The sections on what people corrected and reviewed."""

from rwd2cdisc.audit.entries import entered
from rwd2cdisc.guide.facts import Facts


def outcome_review(facts: Facts) -> None:
    document, validation = facts.document, entered(facts.db).validation
    document.heading(2, "outcome_review")
    if validation:
        document.paragraph("outcome_review_text")
    for outcome, counts in dict.fromkeys((each["outcome"], each["counts"]) for each in validation):
        document.paragraph(f"counts_{counts}", outcome=outcome)
    numbers = ("events", "reviewed", "confirmed", "refuted", "estimate")
    rows = [
        (it["outcome"], it["arm"] or document.say("all_arms"), *(it[name] for name in numbers)) for it in validation
    ]
    document.table("outcome_review_table", (14, 12, 11, 12, 14, 11, 26), rows, empty="no_outcome_review")


def corrections_and_reviews(facts: Facts) -> None:
    document, found = facts.document, entered(facts.db)
    document.heading(1, "reviews")
    document.heading(2, "corrections")
    if found.corrections:
        document.paragraph("corrections_text")
    rows = [
        (it["source"], document.term("corrected", it["action"]), it["field"], it["lines"], it["records"])
        for it in found.corrections
    ]
    document.table("corrections_table", (3, 2, 3, 2, 2), rows, empty="no_corrections")
    document.heading(2, "error_rates")
    if any(each["run"] for each in found.error_rates):
        document.paragraph("error_rates_text")
        numbers = ("source", "run", "drawn_from", "reviewed", "wrong", "unclear", "gone")
        rates = [
            (*(it[name] for name in numbers), it["estimate"] or document.say("not_measured"))
            for it in found.error_rates
        ]
        document.table("error_rates_table", (14, 7, 12, 12, 9, 10, 12, 24), rates)
    else:
        document.remark("no_error_rates")
    if facts.settings.outcomes:
        outcome_review(facts)
