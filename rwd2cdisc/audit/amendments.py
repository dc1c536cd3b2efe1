"""What differs between two runs in the files beside study.yaml: profiles, mappings, code lists and people's entries."""

from collections import defaultdict
from collections.abc import Iterator

from rwd2cdisc.audit.causes import changed_settings
from rwd2cdisc.audit.run_files import Entry, RunFiles
from rwd2cdisc.spreadsheet_text import from_text
from rwd2cdisc.yaml_document import Document

Stated = Iterator[tuple[str, str]]


def _lines(run: RunFiles, name: str) -> list[dict[str, str]]:
    return [{key: from_text(cell) for key, cell in row.items()} for row in run.listed(name)]


def _profiles(run: RunFiles) -> dict[str, str]:
    """By the profile's name, its copy."""
    return {each["path"]: each["kept_as"] for each in _lines(run, "definition") if each["use"] == "profile"}


def _of_profile(run: RunFiles, name: str) -> Stated:
    values = Document(run.audit / _profiles(run)[name]).values()
    yield from ((f"{name}: {'.'.join(map(str, place))}", value) for place, value in values)


def _of_tables(run: RunFiles) -> Stated:
    for it in _lines(run, "mappings"):
        mapped = " ".join(filter(None, (it["source"], it["variable"], it["system"], it["source_value"])))
        yield f"mappings: {mapped}", it["target_value"]
    for it in _lines(run, "corrections"):
        done = f'"{it["old_value"]}" to "{it["new_value"]}"' if it["action"] == "alter" else "deleted"
        yield f"corrections: {it['record_id']} {it['field']}".strip(), f"{done} ({it['who']}: {it['reason']})"
    for it in run.read("events", "verdict is not null"):
        yield f"outcomes.{it['outcome']}.review: {it['record_id']}", it["verdict"]
    for it in _lines(run, "concept_codes"):
        yield f"concept_sets.{it['concept_set']}: {it['system'] or 'name'} {it['code']}", it["role"]


def _stated(run: RunFiles, profiles: set[str]) -> dict[str, str]:
    values = defaultdict(set)
    for key, value in (*(each for name in profiles for each in _of_profile(run, name)), *_of_tables(run)):
        values[key].add(value)
    return {key: "; ".join(sorted(each)) for key, each in values.items()}


def amendments(old: RunFiles, new: RunFiles) -> list[Entry]:
    """Each key with its old and its new value, those of study.yaml first. An earlier release kept no others."""
    settings = changed_settings(old, new)
    if not all(run.has("definition.csv") for run in (old, new)):
        return settings
    before, after = (_stated(run, _profiles(old).keys() & _profiles(new).keys()) for run in (old, new))
    # A concept set that study.yaml spells out is shown once, under its key there.
    shown = {each["key"] for each in settings}
    return settings + [
        {"key": key, "old": before.get(key), "new": after.get(key)}
        for key in sorted({*before, *after})
        if before.get(key) != after.get(key) and key.partition(": ")[0] not in shown
    ]
