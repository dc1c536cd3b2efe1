"""The sections on a trial beside real-world controls."""

from rwd2cdisc.audit.sides import Comparison, compared_sides
from rwd2cdisc.guide.facts import Facts


def wording(facts: Facts, key: str) -> str:
    """The key of a text that is another in a study with a trial."""
    return f"{key}_with_trial" if facts.settings.has_trial else key


def _row(facts: Facts, line: Comparison) -> list[str]:
    say = facts.document.say
    if line.kind == "criterion":
        name = facts.criterion(line.of["kind"], line.of["criterion"], line.of["concept_set"], None)
    else:
        name = say(f"sides_{line.kind}", **line.of)
    return [name, *(it if isinstance(it, str) else say(f"sides_{line.kind}_{it}".lower()) for it in line.cells)]


def sides(facts: Facts) -> None:
    document, (arms, lines) = facts.document, compared_sides(facts.db)
    if arms:
        document.heading(2, "sides")
        document.paragraph("sides_text")
        head, rows = [document.say("characteristic"), *arms], [_row(facts, each) for each in lines]
        document.grid(head, (6, *[2] * len(arms)), rows, [False, *[True] * len(arms)])
