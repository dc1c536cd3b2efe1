"""How the tables of an unknown delivery hang together: whose each row is, and which table names its codes."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from rwd2cdisc.onboarding.sampling import Column, Sampled
from rwd2cdisc.onboarding.wordings import is_worded, wordings

_ENDINGS = "(id|no|nr|nbr|num|number|key|code|cd)?"


class Reference(NamedTuple):
    mine: Column
    theirs: Column

    @property
    def share(self) -> float:
        """Of my values, those that the other has."""
        return self.mine.shared.get(self.theirs, 0) / self.mine.distinct


def _names_table(key: str, table: Sampled) -> bool:
    stem = re.sub(f"{_ENDINGS}$", "", key, count=1)
    return len(stem) > 1 and any(word.startswith(stem) for word in table.name.split("_"))


def _likeness(mine: Column, theirs: Column) -> int:
    if is_worded(mine.key, "row_number") or is_worded(theirs.key, "row_number"):
        return 0
    if mine.key == theirs.key != "id" or (theirs.key in ("id", "code") and _names_table(mine.key, theirs.table)):
        return 2
    kinds = {"person": "persons", "encounter": "encounters"}
    return any(
        is_worded(mine.key, kind)
        and (is_worded(theirs.key, kind) or (theirs.key == "id" and theirs.table.suggests == entity))
        for kind, entity in kinds.items()
    )


def _is_opaque(column: Column) -> bool:
    """Its values would hardly be another column's by chance, as 1, 2, 3 would."""
    return column.holds("code") and min(map(len, column.values)) >= (5 if column.holds("number") else 2)


def strength(reference: Reference) -> int:
    """0 where the one column does not refer to the other."""
    mine, theirs = reference
    if likeness := _likeness(mine, theirs):
        return likeness + 1 if reference.share >= 0.2 else 0
    if _is_opaque(mine):
        return int(reference.share >= 0.8)
    # Small numbers count only where they are the other's very set, and repeat as a key of its own would not.
    is_same_set = reference.share == 1 and mine.distinct >= max(5, 0.9 * theirs.distinct) and not mine.is_unique
    is_other = is_worded(mine.key, "key") or is_worded(mine.key, "row_number") or mine.table.named("age", [mine])
    return int(is_same_set and mine.holds("integer") and not is_other)


def _holds_sexes(column: Column) -> bool:
    is_other = column.holds("flag") or re.search("marital|provider|doctor|unit|flag|status|type", column.key)
    return column.holds("sex") and not is_other and any(each[0] in "MFmf男女" for each in column.values)


def demographics(table: Sampled) -> dict[str, Column]:
    found = {name: table.named(name) for name in ("birth_date", "sex", "age", "race", "ethnicity", "death_date")}
    for name in ("birth_date", "death_date"):
        found[name] = [each for each in found[name] if each.is_date or each.holds("month")]
    found["age"] = [each for each in found["age"] if each.holds("age", 0.95)]
    found["sex"] += filter(_holds_sexes, table.columns)
    if not found["race"] and (named := [each for each in found["ethnicity"] if each.holds("race", 0.5)]):
        found |= {"race": named, "ethnicity": []}
    return {name: columns[0] for name, columns in found.items() if columns}


def own_key(table: Sampled) -> Column | None:
    """The column by which other tables would name its rows."""
    unique = [each for each in table.columns if each.is_unique and not is_worded(each.key, "row_number")]
    keys = [each for each in unique if _names_table(each.key, table) and is_worded(each.key, "key")]
    keys += [each for each in unique if table.suggests == "encounters" and is_worded(each.key, "encounter")]
    return next(iter(keys + [each for each in unique if each.key == "id"]), None)


def _as_person(column: Column) -> float:
    """How likely a column is the key of the people."""
    table = column.table
    if column.is_date or table.suggests == "left" or is_worded(column.key, "encounter"):
        return 0
    ranks = [6 - rank for rank, pattern in enumerate(wordings()["person"]) if re.fullmatch(pattern, column.key)]
    users = {other.table for other in column.shared if strength(Reference(other, column))}
    describes = len(demographics(table)) + (table.suggests == "persons")
    is_keyed = is_worded(column.key, "key") and not is_worded(column.key, "row_number")
    if not ranks and not (describes and (users or is_keyed)) and not (len(users) > 0 and _is_opaque(column)):
        return 0
    of_other = re.search(wordings()["of_others"], column.key)
    return 0 if of_other else sum(ranks) + min(describes, 3) + min(len(users), 4) / 2 + column.is_unique + is_keyed / 2


@dataclass
class Relations:
    key: Column | None
    """That of the people."""
    person: dict[Sampled, Column | Reference] = field(default_factory=dict)
    """For each table of people's rows, its column that names them, or its reference to a table that does."""
    doubt: str | None = None
    """Why the key may be the wrong one."""
    stay: Column | None = None
    """The key of the rows of a table in which a person has several."""

    def references(self, table: Sampled, among: list[Column] | None = None) -> list[Reference]:
        """To the rows of people's tables, the likeliest first."""
        found = [
            Reference(mine, theirs)
            for mine in table.columns
            for theirs in mine.shared
            if theirs.table in self.person
            and (theirs in among if among is not None else theirs is self.stay or _is_referable(theirs))
            and not self._leads_to(theirs.table, table)
        ]
        return sorted(
            filter(strength, found),
            key=lambda it: (-strength(it), it.theirs is not own_key(it.theirs.table), -it.share, -it.mine.filled),
        )

    def _leads_to(self, table: Sampled, other: Sampled) -> bool:
        way = self.person.get(table)
        return table is other or (isinstance(way, Reference) and self._leads_to(way.theirs.table, other))

    def dictionary(self, column: Column, entity: str | None = None) -> Reference | None:
        """The table without people that has a row for each of the column's values."""
        found = [
            Reference(column, theirs)
            for theirs in column.shared
            if theirs.is_unique and theirs.table not in self.person and wording_in(theirs)
        ]
        fitting = [it for it in found if strength(it) or (it.share >= 0.5 and _is_opaque(column))]
        return max(fitting, key=lambda it: (it.theirs.table.suggests == entity, it.share), default=None)


def _is_referable(column: Column) -> bool:
    is_named = is_worded(column.key, "encounter") or is_worded(column.key, "person")
    is_first = column is column.table.columns[0] and _is_opaque(column)
    return column.is_unique and (is_named or is_first or column is own_key(column.table))


def wording_in(key: Column) -> Column | None:
    """The column of a dictionary that says what its keys mean."""
    texts = [each for each in key.table.columns if each is not key and each.holds("wording") and not each.holds("code")]
    named = [each for each in texts if re.search("desc|name|title|label|term|text|display|名稱", each.key)]
    return max(named or texts, key=lambda each: (each.distinct, "long" in each.key), default=None)


def _way_to_person(relations: Relations, table: Sampled, key: Column) -> Column | Reference | None:
    same = [each for each in table.columns if each.key == key.key and is_worded(key.key, "person")]
    direct = relations.references(table, [key])
    joined = relations.references(table)
    if same or (direct and (not joined or strength(direct[0]) >= strength(joined[0]))):
        return same[0] if same else direct[0].mine
    return joined[0] if joined else None


def _rows_agree(key: Column) -> tuple[int, int]:
    """Of the rows that repeat a key, how many there are, and how many differ from its first in sex, birth or age."""
    found = demographics(key.table)
    fixed, age = [found[name] for name in ("sex", "birth_date") if name in found], found.get("age")
    firsts: dict[str, int] = {}
    repeats = differences = 0
    for row, value in enumerate(key.cells):
        if value and (first := firsts.setdefault(value, row)) != row:
            pairs = [(each.cells[first], each.cells[row]) for each in fixed]
            ages = [float(it) for it in (age.cells[first], age.cells[row]) if it and it.isdecimal()] if age else []
            repeats += 1
            differences += any(all(it) and it[0] != it[1] for it in pairs) or (
                len(ages) == 2 and abs(ages[0] - ages[1]) > 15
            )
    return repeats, differences


def _repeated_key(key: Column) -> Column | None:
    """Where each row is a stay, another key repeats, and only among rows of the same sex and age."""
    found = demographics(key.table)
    telling = [found[name] for name in ("sex", "birth_date") if name in found and found[name].distinct > 1]
    keys = [
        each
        for each in key.table.columns
        if telling and each.filled >= 0.9 * key.filled and 1 < each.distinct < key.distinct
        if is_worded(each.key, "key") and each not in found.values()
        if not re.search(wordings()["of_others"], each.key)
    ]
    counts = {each: _rows_agree(each) for each in keys}
    agreeing = [
        each for each, (repeats, differences) in counts.items() if repeats >= 4 and differences <= repeats // 50
    ]
    return min(agreeing, key=lambda each: each.distinct, default=None)


def _people(key: Column) -> Relations:
    if key.is_unique and (repeated := _repeated_key(key)):
        doubt = f"rows with one {repeated.header} agree in sex and age, so {key.header} seems to name a stay"
        return Relations(repeated, doubt=doubt, stay=key)
    repeats, differences = _rows_agree(key)
    if differences > max(1, repeats // 10):
        return Relations(key, doubt=f"{differences} rows with one {key.header} differ in sex, birth date or age")
    is_named = is_worded(key.key, "person") or (key.table.suggests == "persons" and key.is_unique)
    return Relations(
        key, doubt=None if is_named else f"no column is named like a person's id, and {key.header} fits best"
    )


def find_relations(tables: list[Sampled]) -> Relations:
    scored = [(score, column) for table in tables for column in table.columns if (score := _as_person(column))]
    relations = _people(max(scored, key=lambda each: each[0])[1]) if scored else Relations(None)
    if not relations.key:
        return relations
    relations.person[relations.key.table] = relations.key
    # Each round goes one join further, so that every table takes the shortest way.
    for _ in range(4):
        ways = {each: _way_to_person(relations, each, relations.key) for each in tables if each not in relations.person}
        has_direct = any(isinstance(way, Column) for way in ways.values())
        relations.person |= {table: way for table, way in ways.items() if way and isinstance(way, Column) == has_direct}
    return relations
