"""A source's files, sorted into the tables of its profile."""

from collections import defaultdict
from dataclasses import dataclass, field

from rwd2cdisc.files.intake import Part, open_part
from rwd2cdisc.files.old_copies import copy_words
from rwd2cdisc.files.sheet import Sheet, name_key
from rwd2cdisc.sources.records import is_documentation
from rwd2cdisc.sources.tables.copies import old_copies
from rwd2cdisc.sources.tables.loading import find_columns
from rwd2cdisc.sources.tables.matching import match_table, reason_to_ignore, without_false_pieces
from rwd2cdisc.sources.tables.plan import TablePlan, plan_tables
from rwd2cdisc.sources.tables.signatures import owner_by_columns
from rwd2cdisc.study.profile import Profile

Opened = dict[str, list[tuple[Part, Sheet]]]


@dataclass
class Sorted:
    opened: Opened = field(default_factory=lambda: defaultdict(list))
    by_columns: dict[Part, str] = field(default_factory=dict)
    """Those of `opened` that do not have their table's name."""
    ignored: dict[Part, str] = field(default_factory=dict)
    """With the profile's reason."""
    copies: dict[Part, str] = field(default_factory=dict)
    """Those that have a table's name and seem to be an old copy of it, with the reason to think so."""


def _keys(sheet: Sheet) -> frozenset[str]:
    return frozenset(map(name_key, sheet.header))


def sort_parts(profile: Profile, label: str, parts: list[Part], encoding: str | None, setting: str) -> Sorted:
    """By their names, and by their columns where a name says nothing or misleads."""
    plans, found = plan_tables(profile, label, {}), Sorted()

    def opened(plan: TablePlan, part: Part) -> tuple[Sheet, bool]:
        known = {key for column in plan.columns for key in plan.spellings(column)}
        sheet = open_part(part, known, encoding, setting, plan.table.fixed_width)
        columns = find_columns(plan, part, sheet, is_exact=False)
        return sheet, bool(columns) and set(plan.table.required) <= columns.keys()

    matches = {part: match for part in parts if (match := match_table(part, profile))}
    everywhere = frozenset.intersection(*(copy_words(part.label) for part in matches)) if matches else frozenset()
    for name, table in profile.tables.items():
        found.copies |= old_copies(name, table, [part for part in matches if matches[part].table == name], everywhere)
    for part, match in matches.items():
        if part not in found.copies:
            sheet, fits = opened(plans[match.table], part)
            if fits or (match.is_sure and owner_by_columns(part, profile, encoding, setting) in (None, match.table)):
                found.opened[match.table].append((part, sheet))
    found.opened.update({name: without_false_pieces(plans[name], each) for name, each in found.opened.items()})
    named = {part: (table, _keys(sheet)) for table, each in found.opened.items() for part, sheet in each}
    layouts = set(named.values())
    for part in (each for each in parts if each not in named and each not in found.copies):
        reason = reason_to_ignore(part, profile)
        owner = None if reason or is_documentation(part.file) else owner_by_columns(part, profile, encoding, setting)
        if isinstance(owner, str):
            sheet, fits = opened(plans[owner], part)
            # Beside a file with the table's name and the same columns, it is likely a backup or an extract of that.
            if fits and (owner, _keys(sheet)) not in layouts:
                found.opened[owner].append((part, sheet))
                found.by_columns[part] = owner
        elif reason := reason or (owner.reason if owner else None):
            found.ignored[part] = reason
    return found


def open_tables(profile: Profile, label: str, parts: list[Part], encoding: str | None, setting: str) -> Opened:
    """The parts that belong to each of the profile's tables, with their headers."""
    return sort_parts(profile, label, parts, encoding, setting).opened
