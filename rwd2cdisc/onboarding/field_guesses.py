"""The fields of a drafted output that say what happened: its code and words, and its dose or result."""

from collections import Counter

from rwd2cdisc.database import literal
from rwd2cdisc.files.sheet import name_key
from rwd2cdisc.onboarding.code_cells import ICD10, pairs_editions, separator_in, share_of_system
from rwd2cdisc.onboarding.reading import Block, Doubted, Reading, doubted
from rwd2cdisc.onboarding.relations import Reference, wording_in
from rwd2cdisc.onboarding.sampling import Column, Sampled
from rwd2cdisc.onboarding.topics import Topic, for_entity, prefixes, series, systems_in
from rwd2cdisc.onboarding.wordings import first_found, system_named, wordings

_FIELDS = {
    "medications": ("dose", "dose_unit", "route", "frequency", "form", "days_supply", "quantity", "instruction"),
    "observations": ("unit", "low", "high", "flag", "specimen"),
}
_LIMITS = {
    "low": r"regexp_extract({0}, '^>=? ?([\d.]+)', 1) || regexp_extract({0}, '^([\d.]+) ?[-–~] ?[\d.]', 1)",
    "high": r"regexp_extract({0}, '^(<=?|[\d.]+ ?[-–~]) ?([\d.]+)', 2)",
}
_SIGNS = {"lt": "<", "gt": ">", "le": "<=", "ge": ">=", "eq": "", "=": ""}


def _system(reading: Reading, code: Column, entity: str, dictionary: Reference | None = None) -> Block:
    """From a column beside the code, the code's own prefix or a name. Never from its shape."""
    for column in code.table.named("system"):
        if found := systems_in(list(column.values), column.key, entity):
            return {"system": {"column": reading.use(column, dictionary), "map": found}}
    if not (named := system_named(code.key) or system_named(name_key(code.table.name))):
        return {}
    system = for_entity(named, entity)
    if (share := share_of_system(code, system)) < 0.5:
        return {}
    doubt = f"{1 - share:.0%} of the codes in {code.header} do not have this system's form" if share < 0.95 else None
    return {"system": doubted({"value": system}, doubt)}


def _in_two_editions(reading: Reading, code: Column) -> Block:
    cell, newer, first = reading.sql(code), f"icd10_in_{code.name}", f"first_in_{code.name}"
    reading.derived |= {newer: f"regexp_extract({cell}, '{ICD10}')", first: f"regexp_extract({cell}, '^[^,;| ]+')"}
    evidence = f"cells of {code.header} have an ICD-9 and an ICD-10 code. The first of each is read, and no further one"
    return {
        "system": {"sql": f"if({newer} is null, 'ICD9CM', 'ICD10CM')"},
        "code": Doubted([newer, first], evidence),
        "other_system": {"value": "ICD9CM"},
        "other_code": {"sql": f"nullif({first}, coalesce({newer}, {first}))"},
    }


def splitting(topic: Topic, entity: str) -> Block:
    """An output's `split`, where a cell lists several codes."""
    if topic.numbered or not topic.code or entity == "observations" or pairs_editions(topic.code):
        return {}
    if not (sign := separator_in(topic.code)):
        return {}
    return {
        "split": Doubted({"column": topic.code.name, "by": sign}, f"cells of {topic.code.header} list several codes")
    }


def _numbered(reading: Reading, topic: Topic, entity: str) -> Block:
    reading.read |= set(topic.numbered)
    if not topic.code:
        return {"text": "{column}"}
    sizes = Counter(map(series, topic.numbered))
    words = (
        {"text": series(topic.text)} if topic.text and sizes[series(topic.text)] == sizes[series(topic.code)] else {}
    )
    return _system(reading, topic.code, entity) | {"code": "{column}"} | words


def coded_fields(reading: Reading, topic: Topic, entity: str) -> Block:
    if topic.numbered:
        return _numbered(reading, topic, entity)
    code = topic.code
    # One text cannot name each of several codes.
    fields: Block = {"text": reading.use(topic.text)} if topic.text and not splitting(topic, entity) else {}
    if not code:
        return fields
    if entity == "conditions" and pairs_editions(code):
        return _in_two_editions(reading, code) | fields
    fields = _system(reading, code, entity) | {"code": reading.use(code)} | fields
    if found := prefixes(code):
        parts = f"regexp_extract({reading.sql(code)}, '^([A-Za-z][\\w-]+)(:|//?)(.+)', {{}})"
        named = {key: for_entity(system, entity) for key, system in found.items()}
        fields["system"] = {"sql": parts.replace("{}", "1"), "map": named}
        fields["code"] = {"sql": f"coalesce(nullif({parts.replace('{}', '3')}, ''), {reading.sql(code)})"}
    if not (dictionary := reading.relations.dictionary(code, entity)):
        return fields
    if not topic.text and (wording := wording_in(dictionary.theirs)):
        fields["text"] = reading.use(wording, dictionary)
    others = dictionary.theirs.table.columns
    standard = next(
        (it for it in others if it is not dictionary.theirs and system_named(it.key) and it.holds("code")), None
    )
    if "system" not in fields and standard:
        system = for_entity(system_named(standard.key) or "", entity)
        fields["system"] = {"sql": f"if({reading.sql(standard, dictionary)} is null, 'LOCAL', '{system}')"}
        fields["code"] = [reading.use(standard, dictionary), reading.use(code)]
    elif "system" not in fields:
        fields |= _system(reading, dictionary.theirs, entity, dictionary)
    for name in ("unit", "specimen") if entity == "observations" else ():
        if not reading.table.named(name) and (found_there := dictionary.theirs.table.named(name)):
            fields[name] = reading.use(found_there[0], dictionary)
    return fields


def _fits(name: str, column: Column) -> bool:
    """Whether the values bear out what the column's name suggests."""
    if name in ("low", "high", "days_supply"):
        return column.holds("number")
    if name in ("unit", "dose_unit"):
        return not column.holds("ward", 0.5) and (not column.holds("number") or column.key.endswith(("id", "cd")))
    return not column.is_date and (name != "flag" or not column.holds("flag"))


def values_in(table: Sampled) -> list[Column]:
    """The columns of a long table's results. One that has "<0.1" goes before one that has only the 0.1."""
    found = [each for each in table.named("value") if not each.is_date]
    return sorted(found, key=lambda each: not any(value[0] in "<>" for value in each.values))


def _result(reading: Reading, values: list[Column]) -> object:
    signs = (it for it in reading.table.columns if it.holds("comparator", 0.5) and it not in values)
    if not (sign := next(signs, None)):
        return [reading.use(each) for each in values] if values[1:] else reading.use(values[0])
    given = f"coalesce({', '.join(map(reading.sql, values))})" if values[1:] else reading.sql(values[0])
    written = reading.sql(sign)
    # Any other value of the column, such as TX for a text, is no sign.
    cases = "".join(
        f" when {literal(each)} then {literal(meant)}"
        for each in sorted(sign.values)
        if (meant := _SIGNS.get(each.lower(), each if each[0] in "<>≤≥~" else ""))
    )
    has_own = f"regexp_matches({given}, '^[<>]')"
    return {"sql": f"if({has_own}, '', case {written}{cases} else '' end) || {given}" if cases else given}


def detail_fields(reading: Reading, entity: str) -> Block:
    table, fields = reading.table, Block()
    for name in _FIELDS.get(entity, ()):
        spare = [each for each in table.named(name) if _fits(name, each)]
        # Of a route's name and its category, the category has fewer values and shorter ones.
        spare.sort(key=lambda each: not each.key.endswith("category"))
        fields |= {name: reading.worded(spare[0])} if spare else {}
    if entity == "medications":
        for column in (each for each in table.named("as_needed")[:1] if each.holds("flag")):
            fields["as_needed"] = {"sql": f"if({reading.is_yes(column)}, 'Y', null)"}
        kind = first_found(table.name.replace("_", " "), wordings()["medication_kinds"])
        return fields | ({"kind": {"value": kind}} if kind else {})
    if entity != "observations" or not (values := values_in(table)):
        return fields
    for column in (each for each in table.named("range")[:1] if each.holds("range", 0.5) and "low" not in fields):
        fields |= {name: {"sql": sql.format(reading.sql(column))} for name, sql in _LIMITS.items()}
    category = first_found(table.name.replace("_", " "), wordings()["categories"])
    return {"value": _result(reading, values)} | fields | ({"category": {"value": category}} if category else {})
