"""A profile tried on a sample of its files. Each part that fails is set aside, and the rest is tried again."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path

import yaml

from rwd2cdisc.errors import InputError, suggestion
from rwd2cdisc.files.intake import parts_of
from rwd2cdisc.files.sheet import name_key
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.sources.tables.loading import find_columns
from rwd2cdisc.sources.tables.opening import sort_parts
from rwd2cdisc.sources.tables.plan import TablePlan, plan_tables
from rwd2cdisc.sources.tables.twin_columns import telling_twins_apart
from rwd2cdisc.study.profile import Profile
from rwd2cdisc.study.source import Source
from rwd2cdisc.typed_yaml import Mistake, Place, TypedFile

_MOST_TRIES = 30
_IN_PROFILE = "the profile"


def _place(profile: Profile, written: str) -> Place:
    """Of `tables.visits.gives.0`, as the messages of a run write it. A table's name may hold dots."""
    table = max((name for name in profile.tables if f"{written}.".startswith(f"tables.{name}.")), key=len)
    steps = filter(None, written.removeprefix(f"tables.{table}").split("."))
    place = ("tables", table, *(int(each) if each.isdecimal() else each for each in steps))
    return (*place[:4], "qualifiers", str(place[5])[2:]) if str(place[-1]).startswith("q:") else place


def _askers(plan: TablePlan, column: str) -> list[str]:
    return [each.removeprefix(f"{_IN_PROFILE}, ") for each in plan.askers[column]]


def _absences(profile: Profile, source: Source, name: str, files: list[SourceFile], is_all: bool) -> Iterator[Mistake]:
    """Each table that no file has, and each place that asks for a column that a file lacks."""
    parts = [part for file in files for part in parts_of(file)]
    opened = sort_parts(profile, _IN_PROFILE, parts, source.encoding, f"sources.{name}.encoding").opened
    for table in (each for each in profile.tables if not opened.get(each) and not profile.lenient and is_all):
        hint = suggestion(table, (part.names[0] for part in parts))
        yield Mistake(("tables", table), f"no file in {source.place} has this name. {hint} Or state its `files`.")
    profile = telling_twins_apart(profile, {table: [it.header for _, it in found] for table, found in opened.items()})
    keys = {table: {name_key(it) for _, sheet in found for it in sheet.header} for table, found in opened.items()}
    for plan in plan_tables(profile, _IN_PROFILE, keys).values():
        for part, sheet in {tuple(sheet.header): (part, sheet) for part, sheet in opened[plan.name]}.values():
            found = find_columns(plan, part, sheet, is_exact=False)
            for column in (each for each in plan.columns if each not in found and any(sheet.header)):
                if column in plan.table.required or not (profile.lenient or column in plan.optional):
                    message = f'{part.label} has no column "{column}". {suggestion(column, filter(None, sheet.header))}'
                    yield from (Mistake(_place(profile, each), message) for each in _askers(plan, column))


def _is_of_lost_join(mistake: Mistake, file: TypedFile[Profile]) -> bool:
    """Once the join `visit` is set aside, `visit.day` reads like a column of the table's own that is missing."""
    joins = (each[3] for each in file.set_aside if each[:3] == (*mistake.place[:2], "join") and each[3:])
    return any(f'has no column "{alias}_' in mistake.message for alias in joins)


def _as_mistake(error: InputError, profile: Profile, label: str) -> Mistake | None:
    found = re.search(rf"(?:{re.escape(label)}|{_IN_PROFILE}), (tables\.[^:\n]+?)(: | asks| could)", str(error))
    if not found:
        return None
    message = str(error)[found.end() :] if found[2] == ": " else str(error).replace(found[0], f"this{found[2]}")
    return Mistake(_place(profile, found[1]), " ".join(message.split()))


def _table_of(error: InputError, profile: Profile, source: Source, files: list[SourceFile]) -> str | None:
    """Of an error about a file's values, such as a date that could be read in two ways."""
    parts = [part for file in files for part in parts_of(file)]
    opened = sort_parts(profile, _IN_PROFILE, parts, source.encoding, "encoding").opened
    return next((name for name, found in opened.items() if any(str(it) in str(error) for it, _ in found)), None)


def try_profile(
    file: TypedFile[Profile],
    name: str,
    source: Source,
    sample: tuple[list[SourceFile], bool],
    copy: Path,
    read: Callable[[Path], None],
    mistakes: list[str],
) -> bool:
    """Whether what is left of the profile could be read.

    `sample` has the files and whether they are all. `read` takes the profile from a path, such as that of the `copy`.
    """
    files, is_all = sample
    for _ in range(_MOST_TRIES):
        if not (profile := file.settle()):
            return False
        try:
            if absent := list(_absences(profile, source, name, files, is_all)):
                lost = [each for each in absent if _is_of_lost_join(each, file)]
                file.reject(each for each in absent if each not in lost)
                file.set_aside |= {file.origin(each.place) for each in lost}
                continue
            copy.write_text(yaml.safe_dump(file.data | ({} if is_all else {"lenient": True}), sort_keys=False), "utf-8")
            read(copy)
        except InputError as error:
            if mistake := _as_mistake(error, profile, str(copy)):
                file.reject([mistake])
                continue
            mistakes.append(str(error).replace(str(copy), str(file.document.path)))
            try:
                table = _table_of(error, profile, source, files)
            except InputError:
                return False
            if not table:
                return False
            file.set_aside.add(file.origin(("tables", table)))
        else:
            return True
    return False
