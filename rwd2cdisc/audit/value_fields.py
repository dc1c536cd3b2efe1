"""The fields of source records in which a value stands."""

import re
from collections.abc import Collection, Iterable, Sequence

from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.audit.record_fields import Field, fields_of, marked
from rwd2cdisc.audit.run_files import Entry
from rwd2cdisc.datasets.provenance import CONSTANT

# The rules by which a row takes a value from another record than its own, and those by which it takes many.
_LENDING = re.compile(r"\w+_FROM_(ENCOUNTER|ORDER|REPORT|TWIN|MEDICATION|SPECIMEN|ADMINISTRATIONS)|PROFILE_JOIN")
_ADDING = {"DAILY_SUMMARY", "DOSES_SUMMED"}
_DAY = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)(?!\.)")


def _day(text: str) -> tuple[str, ...] | None:
    return found.groups() if (found := _DAY.match(text)) else None


def _holding(fields: Iterable[Field], values: Collection[str]) -> list[Field]:
    """Those with one of the values or, failing that, with its day."""
    fields, days = list(fields), {_day(each) for each in values if each} - {None}
    return [it for it in fields if it.value.strip() in values] or [it for it in fields if _day(it.value) in days]


def record_step(record: Entry, use: str, fields: Iterable[Field]) -> Entry:
    place = {key: record[key] for key in ("record_id", "source", "file", "locator", "fate")}
    return {"kind": "record", "use": use} | place | {"fields": [{"path": it.path, "value": it.value} for it in fields]}


def of_trial_row(records: Sequence[Entry], variable: str, value: object) -> list[Entry]:
    """The variable in the row's own record, or its row of SUPP--. Either may have had another name in the trial."""
    found = [(each, fields_of(each["as_received"])) for each in records]
    for record, fields in found:
        wanted = variable if record["role"] == "primary" else "QVAL" if Field("QNAM", variable) in fields else None
        if named := [each for each in fields if each.path == wanted]:
            return [record_step(record, record["role"], named)]
    is_renamed = variable.startswith("T")
    held = [(record, [it for it in fields if is_renamed and it.value == value]) for record, fields in found]
    own = [(record, list[Field]()) for record, _ in found if record["role"] == "primary" and value is not None]
    return [record_step(record, record["role"], fields) for record, fields in [it for it in held if it[1]] or own][:1]


class FieldFinder:
    def __init__(self, derivations: Derivations) -> None:
        self.derivations = derivations

    def at(self, record: Entry, entities: str, fields: str) -> list[Field]:
        """A record's fields that are these of the intermediary model."""
        places = self.derivations.places_in(record, entities, fields)
        return [it for it in marked(fields_of(record["as_received"]), record["format"], places, ()) if it.is_marked]

    def evidence(self, record: Entry, use: str, entity: str, fields: str, values: Collection[str]) -> Entry:
        found = self.at(record, entity, fields) or _holding(self._by_the_profile(record, entity, fields, ()), values)
        return record_step(record, use, _holding(found, values) or found)

    def _lent(self, others: Sequence[Entry], entity: str, fields: str, values: Collection[str]) -> list[Entry]:
        """The first record that has the value where that field belongs, or else anywhere."""
        searches = [(each, self.at(each, entity, fields)) for each in others]
        searches += [(each, fields_of(each["as_received"])) for each in others]
        found = ((record, _holding(among, values)) for record, among in searches)
        return [record_step(record, record["role"], held[:1]) for record, held in found if held][:1]

    def _by_the_profile(self, record: Entry, entity: str, fields: str, changes: Sequence[Entry]) -> list[Field]:
        """A value that is not in the record: a constant of the profile's, or a cell of a table that it joins."""
        places = sorted(self.derivations.places_in(record, entity, fields)) if record["format"] == "tables" else []
        constants = [
            Field("the profile's constant", it.removeprefix(CONSTANT)) for it in places if it.startswith(CONSTANT)
        ]
        columns = " or ".join(each for each in places if "." in each and not each.startswith(CONSTANT))
        joined = [each["new_value"] for each in changes if each["rule"] == "PROFILE_JOIN" and columns]
        return [Field(f"the joined {columns}", each) for each in joined[:1]] + constants

    def _own(
        self, record: Entry, entity: str, fields: str, values: Collection[str], changes: Sequence[Entry]
    ) -> list[Field]:
        stated, given = self.at(record, entity, fields), self._by_the_profile(record, entity, fields, changes)
        if (
            found := _holding(stated, values)
            or _holding(given, {*values, *(it["new_value"] for it in changes[:1])})
            or stated
        ):
            return found
        # A short value, such as Y or 1, may stand in another field by chance.
        telling, text = sorted(each for each in values if len(each) > 2), record["as_received"]
        if all_fields := fields_of(text):
            return _holding(all_fields, telling) or (given if len(given) == 1 else [])
        # A line of fixed width has no names.
        return [Field(f"characters from {text.index(each) + 1}", each) for each in telling if text.count(each) == 1][:1]

    def of_row(
        self,
        records: Sequence[Entry],
        entity: str,
        fields: str,
        value: object,
        changes: Sequence[Entry],
        takes_all: bool,
    ) -> list[Entry]:
        """Of a row's records, each with its `role`, those that gave a value. `changes` are the value's in the log."""
        rules = {each["rule"] for each in changes}
        if takes_all or rules & _ADDING:
            given = (each for each in records if each["role"] != "supporting")
            return [record_step(each, each["role"], self.at(each, entity, fields)) for each in given]
        shown = f"{value:g}" if isinstance(value, float) else value
        values = {str(it) for it in [each["old_value"] for each in changes if each["old_value"]] or [shown] if it}
        own, others = ([it for it in records if (it["role"] == "primary") == wanted] for wanted in (True, False))
        lending = [each["new_value"] for each in changes if _LENDING.fullmatch(each["rule"])]
        if lending and (lent := self._lent(others, entity, fields, {*lending, *values})):
            return lent
        found = ((each, self._own(each, entity, fields, values, changes)) for each in own)
        return [record_step(record, "primary", held) for record, held in found if held]
