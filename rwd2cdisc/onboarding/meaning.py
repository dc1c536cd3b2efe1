"""The columns that change what a row means: that it was not done, is uncertain, or ended in a death."""

import re
from collections.abc import Iterator

from rwd2cdisc.files.sheet import name_key
from rwd2cdisc.onboarding.reading import Block, Reading, dates_in
from rwd2cdisc.onboarding.sampling import Column, Sampled
from rwd2cdisc.onboarding.wordings import first_found, is_worded, wordings

_FEW = 30
_SAYS_OTHER_KIND = "famil|relative|procedure|allerg|history|historical|ruleout"


def _worded(column: Column, pattern: str) -> list[str]:
    return sorted(each for each in column.values if re.fullmatch(pattern, name_key(each)))


def _flags(table: Sampled, kind: str) -> list[Column]:
    return [each for each in table.named(kind) if each.holds("flag")]


def _statuses(table: Sampled) -> list[Column]:
    return [each for each in table.named("status") if each.distinct <= _FEW and not each.is_date]


def _rules(table: Sampled) -> dict[str, str]:
    """A laboratory rejects specimens too, and a pharmacy's fill is reversed."""
    is_of_claims = any(re.search("claim|clm|fill", each) for each in (table.name, *(it.key for it in table.columns)))
    rules: dict[str, str] = wordings()["statuses"] | (wordings()["claim_statuses"] if is_of_claims else {})
    return rules


def exclusions(reading: Reading) -> Iterator[Block]:
    table = reading.table
    for column in _statuses(table):
        for rule, pattern in _rules(table).items():
            if values := _worded(column, pattern):
                yield {"when": reading.is_among(column, values), "rule": rule}
    for column in _flags(table, "struck"):
        yield {"when": reading.is_yes(column), "rule": "STATUS_NOT_DONE" if "cancel" in column.key else "STATUS_ERROR"}
    for column in _flags(table, "undone"):
        yield {"when": reading.is_yes(column), "rule": "STATUS_REFUTED" if "negat" in column.key else "STATUS_NOT_DONE"}
    yield from ({"when": reading.is_no(column), "rule": "STATUS_NOT_DONE"} for column in _flags(table, "done"))


def _kept(reading: Reading, column: Column, values: dict[str, str]) -> Block:
    """A field that has these values, and nothing for the column's others."""
    if len(values) == column.distinct and all(key == value for key, value in values.items()):
        return {"column": reading.use(column)}
    return {"column": reading.use(column), "map": values, "otherwise": ""}


def of_conditions(reading: Reading) -> Block:
    """How sure a diagnosis is, whether it still holds, and its rank."""
    table, fields = reading.table, Block()
    for column in _flags(table, "confirmed"):
        fields["certainty"] = {"sql": f"if({reading.is_no(column)}, 'unconfirmed', null)"}
    for column in _flags(table, "unsure"):
        fields["certainty"] = {"sql": f"if({reading.is_yes(column)}, 'provisional', null)"}
    for column in _statuses(table):
        for name, kind in (("certainty", "uncertain"), ("clinical_status", "clinical")):
            if values := _worded(column, wordings()[kind]):
                fields[name] = _kept(reading, column, {each: each for each in values})
    for column in _flags(table, "first"):
        fields["position"] = {"sql": f"if({reading.is_yes(column)}, 'principal', null)"}
    for column in (each for each in table.named("rank") if each.distinct <= _FEW):
        ranks = {each: first_found(each.lower(), wordings()["positions"]) for each in sorted(column.values)}
        if known := {value: rank for value, rank in ranks.items() if rank}:
            fields["position"] = _kept(reading, column, known)
    return fields


def death_flag(reading: Reading) -> Block:
    for column in _flags(reading.table, "deceased"):
        return {"deceased": reading.use(column)}
    for column in _flags(reading.table, "alive"):
        return {"deceased": {"sql": f"if({reading.is_no(column)}, 'yes', null)"}}
    return {}


def death_in_words(reading: Reading) -> tuple[str, Block] | None:
    """The condition and the fields, where an outcome or a discharge status says that the person died."""
    for column in (each for each in reading.table.named("fate") if each.distinct <= _FEW):
        # A bare status that says "expired" may be a policy's.
        values = [
            it for it in _worded(column, wordings()["died"]) if column.key != "status" or "xpired" not in it.lower()
        ]
        if values:
            ends = dates_in(reading.table)["end"] if re.search("disch|dispos", column.key) else []
            date = {"death_date": reading.use(ends[0])} if ends else {}
            return reading.is_among(column, values), {"deceased": {"value": "yes"}} | date
    return None


def _tells_other_kinds(column: Column) -> bool:
    is_kind = re.search("type|kind|categor|class|source", column.key)
    return bool(is_kind) and any(re.search(_SAYS_OTHER_KIND, name_key(each)) for each in column.values)


def doubts(reading: Reading, entity: str | None) -> dict[Column, str]:
    """The columns that may change a row's meaning in a way that the draft does not read, each with the reason."""
    table, found = reading.table, {}
    known = "|".join((*_rules(table).values(), wordings()["harmless"], wordings()["died"]))
    known += f"|{wordings()['uncertain']}|{wordings()['clinical']}" if entity == "conditions" else ""
    for column in (each for each in table.columns if each.distinct <= _FEW and not each.is_date):
        odd = [each for each in sorted(column.values) if not re.fullmatch(known, name_key(each))]
        shown = ", ".join(each[:30] for each in odd[:5]) + ", ..." * (len(odd) > 5)
        if column in _statuses(table) and odd and entity != "persons":
            found[column] = f"rows with {shown} are taken as events that happened"
        elif column in reading.read or is_worded(column.key, "key"):
            continue
        elif table.named("telling", [column]) and odd and (column.distinct > 1 or not column.holds("flag")):
            found[column] = f"its values ({column.examples}) may change what a row means"
        elif entity == "conditions" and _tells_other_kinds(column):
            found[column] = f"its values ({column.examples}) say that not every row is a present diagnosis"
    return found
