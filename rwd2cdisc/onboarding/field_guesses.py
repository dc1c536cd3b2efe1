"""The fields of a drafted output that say what happened: its code and words, and its dose or result."""

import re
from collections import Counter

from rwd2cdisc.files.sheet import name_key
from rwd2cdisc.onboarding.reading import Block, Reading
from rwd2cdisc.onboarding.relations import Reference, wording_in
from rwd2cdisc.onboarding.sampling import Column
from rwd2cdisc.onboarding.topics import Topic, for_entity, prefixes, series, systems_in
from rwd2cdisc.onboarding.wordings import first_found, system_named, wordings

_FIELDS = {
    "medications": ("dose", "dose_unit", "route", "frequency", "form", "days_supply", "quantity"),
    "observations": ("unit", "low", "high", "flag", "specimen"),
}


def _system(reading: Reading, code: Column, entity: str, dictionary: Reference | None = None) -> Block:
    """From a column beside the code, the code's own prefix or a name. Never from its shape."""
    for column in code.table.named("system"):
        if found := systems_in(list(column.values), column.key, entity):
            return {"system": {"column": reading.use(column, dictionary), "map": found}}
    if system := system_named(code.key) or system_named(name_key(code.table.name)):
        return {"system": {"value": for_entity(system, entity)}}
    return {}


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
    fields: Block = {"text": reading.use(topic.text)} if topic.text else {}
    if not code:
        return fields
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


def detail_fields(reading: Reading, entity: str) -> Block:
    fields: Block = {}
    for name in _FIELDS.get(entity, ()):
        spare = [each for each in reading.table.named(name) if name not in ("low", "high") or each.holds("number")]
        fields |= {name: reading.worded(spare[0])} if spare else {}
    if entity == "medications":
        kind = first_found(reading.table.name.replace("_", " "), wordings()["medication_kinds"])
        return fields | ({"kind": {"value": kind}} if kind else {})
    if entity != "observations" or not (values := reading.table.named("value")):
        return fields
    signs = [each for each in reading.table.named("comparator") if each.holds("comparator")]
    value: object = [reading.use(each) for each in values] if values[1:] else reading.use(values[0])
    if signs:
        given = ", ".join(map(reading.sql, values))
        value = {"sql": f"concat(nullif({reading.sql(signs[0])}, '=')) || coalesce({given})"}
    for column in (each for each in reading.table.named("range")[:1] if each.holds("range") and "low" not in fields):
        for name, group in (("low", 1), ("high", 2)):
            fields[name] = {"sql": f"regexp_extract({reading.sql(column)}, '^([\\d.]+) ?[-–~] ?([\\d.]+)', {group})"}
    category = {"category": {"value": "laboratory"}} if re.search("(?<![a-z])lab|檢驗", reading.table.name) else {}
    return {"value": value} | fields | category
