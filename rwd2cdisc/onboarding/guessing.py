"""What one table of an unknown delivery gives, as the parts of a profile."""

import re
from collections.abc import Iterator

from rwd2cdisc.database import literal, quote
from rwd2cdisc.files.sheet import name_key, plain_name
from rwd2cdisc.onboarding.field_guesses import coded_fields, detail_fields
from rwd2cdisc.onboarding.reading import Block, Reading, dates_in, main_date
from rwd2cdisc.onboarding.relations import Reference, Relations, demographics, own_key
from rwd2cdisc.onboarding.sampling import Column, Sampled
from rwd2cdisc.onboarding.topics import Topic, series, topics
from rwd2cdisc.onboarding.wordings import is_worded, known_test, name_and_unit, wordings
from rwd2cdisc.sources.tables.identifying import identifier_kind

_EVENTS = ("conditions", "procedures", "medications")


class Guess(Reading):
    """`exclusions` and `outputs` are as a profile has them."""

    def __init__(self, table: Sampled, relations: Relations, others: dict[Sampled, "Guess"], is_alone: bool) -> None:
        """`others` has the guesses of the tables that this one may join."""
        super().__init__(table, relations)
        self.others, self.is_alone = others, is_alone
        self.outputs: list[Block] = []
        self.derived: dict[str, str] = {}
        self.person = self._person()
        self.entity = self._entity()
        self.exclusions = list(self._exclusions())

    def _person(self) -> str | Block:
        if isinstance(way := self.relations.person.get(self.table), Column):
            return self.use(way)
        if way is None:
            return {"sql": "_position"} if demographics(self.table) else "_file"
        if isinstance(theirs := self.relations.person[way.theirs.table], Column):
            return self.use(theirs, way)
        # A join reaches one table far, so the table between derives a column.
        between = self.others[way.theirs.table]
        between.derived["person_of_row"] = ".".join(map(quote, str(between.person).split(".")))
        return f"{self.alias(way)}.person_of_row"

    def _entity(self) -> str | None:
        table, suggests = self.table, self.table.suggests
        is_people = self.relations.key and self.relations.key.table is table and self.relations.key.is_unique
        if suggests in ("persons", None) and is_people and demographics(table):
            return "persons"
        if suggests not in ("persons", "mixed", None):
            return suggests
        if table.named("value") and topics(table, "observations", self.relations):
            return "observations"
        held = [entity for entity in _EVENTS if topics(table, entity, self.relations)]
        borrowed = {it.mine for it in self.relations.references(table) if it.theirs is own_key(it.theirs.table)}
        key = any(each.is_unique and is_worded(each.key, "encounter") for each in set(table.columns) - borrowed)
        if (key or table.named("class")) and main_date(table) and (key or len(held) != 1):
            return "encounters"
        if len(held) == 1 and suggests != "mixed":
            return held[0]
        is_coded = topics(table, "any", self.relations)
        return "mixed" if is_coded and (suggests == "mixed" or table.named("value") or table.named("system")) else None

    def _exclusions(self) -> Iterator[Block]:
        if self.entity in ("persons", None):
            return
        for column in self.table.named("status"):
            for rule, pattern in wordings()["statuses"].items():
                if values := sorted(each for each in column.values if re.fullmatch(pattern, name_key(each))):
                    yield {"when": f"{self.sql(column)} in ({', '.join(map(literal, values))})", "rule": rule}
        for column in (each for each in self.table.named("struck") if each.holds("flag")):
            rule = "STATUS_NOT_DONE" if "cancel" in column.key else "STATUS_ERROR"
            yield {"when": f"lower({self.sql(column)}) in ('1', 'y', 'yes', 't', 'true')", "rule": rule}

    def _when(self, entity: str) -> Block:
        found, first = dates_in(self.table), "date" if entity in ("observations", "notes") else "start"
        dated = found["taken"] + found["start"] if first == "date" else found["start"] + found["taken"]
        fields: Block = {}
        # A diagnosis has an onset only where its column says so.
        is_own = self.entity in (entity, "allergies", "mixed")
        if day := next(iter(dated + found["plain"]), None):
            is_start = entity != "conditions" or (is_own and day in found["start"])
            fields[first if is_start else "recorded"] = self.timed(day)
        elif lender := next((it for it in self.relations.references(self.table) if self._lends_date(it)), None):
            date = self.use(main_date(lender.theirs.table) or lender.theirs, lender)
            fields["recorded" if entity in ("conditions", "procedures") else first] = date
        elif found["clerical"] and entity in _EVENTS:
            fields["recorded"] = self.use(found["clerical"][0])
        if found["end"] and is_own and entity not in ("observations", "notes"):
            fields["end"] = self.timed(found["end"][0])
        return fields

    def _lends_date(self, reference: Reference) -> bool:
        other = self.others.get(reference.theirs.table)
        if not other or other.entity in ("persons", "left") or reference.mine is self.relations.person.get(self.table):
            return False
        return bool(main_date(other.table)) and reference.theirs is other.key

    @property
    def key(self) -> Column | None:
        """The column by which other tables name its rows."""
        named = [
            each for each in self.table.columns if is_worded(each.key, "encounter") and self.entity == "encounters"
        ]
        first = [each for each in self.table.columns[:1] if each.is_unique and not is_worded(each.key, "encounter")]
        return own_key(self.table) or next(iter(named + (first if self.entity != "encounters" else [])), None)

    def _encounter(self) -> Block:
        keys = [other.key for other in self.others.values() if other.entity == "encounters" and other.key]
        found = (
            [self.key]
            if self.entity == "encounters"
            else [it.mine for it in self.relations.references(self.table, keys)]
        )
        return {"encounter_id": self.use(found[0])} if found and found[0] else {}

    def _give(self, entity: str, fields: Block, **keys: object) -> None:
        context = {} if entity in ("persons", "coverage") else self._encounter()
        when = {} if entity == "persons" else self._when(entity)
        self.outputs.append({"to": entity, **keys, "fields": {"person_id": self.person} | context | fields | when})

    def _events(self, entity: str, found: list[Topic], **fixed: object) -> None:
        for topic in found:
            fields = coded_fields(self, topic, entity) | detail_fields(self, entity) | fixed
            fields |= {"position": {"value": topic.position}} if entity == "conditions" and topic.position else {}
            keys: Block = {}
            if topic.numbered:
                keys["each"] = series(topic.lead)
            elif self.entity != entity or len(found) > 1:
                filled = (f"{self.sql(each)} is not null" for each in (topic.code, topic.text) if each)
                keys["when"] = " or ".join(filled)
            self._give(entity, fields, **keys)

    def _mixed(self) -> None:
        """Rows of several kinds, told apart by their codes' systems and by whether they have a value."""
        topic = topics(self.table, "any", self.relations)[0]
        system = coded_fields(self, topic, "conditions").get("system", {})
        stated = system.get("sql") or ".".join(quote(plain_name(it)) for it in system.get("column", "").split("."))
        known = system.get("map", {})
        values = [self.sql(each) for each in self.table.named("value")]
        others = []
        for entity in _EVENTS:
            if own := [literal(it) for it, name in known.items() if name in wordings()["entities_of_systems"][entity]]:
                when = f"{stated} in ({', '.join(own)})"
                self._give(entity, coded_fields(self, topic, entity) | detail_fields(self, entity), when=when)
                others.append(f"({when}) is not true")
        if values:
            fields = coded_fields(self, topic, "observations") | detail_fields(self, "observations")
            self._give(
                "observations", fields, when=" and ".join([*others, f"coalesce({', '.join(values)}) is not null"])
            )
        rest = " and ".join([*others, *(f"{each} is null" for each in values)])
        self._give("conditions", coded_fields(self, topic, "conditions"), **({"when": rest} if rest else {}))

    def _measurements(self, takes_all: bool) -> None:
        """A column for each test. Unless the table is one of results, only the tests that the seeds know."""
        for column in (each for each in self.table.columns if each not in self.read and not each.is_date):
            name, unit = name_and_unit(column.header)
            if column.holds("pressure") and re.search("bp|pressure|血壓", column.key):
                code = {"column": "_piece", "map": {"1": "8480-6", "2": "8462-4"}}
                fields = {"system": {"value": "LOINC"}, "code": code, "value": column.name, "unit": {"value": "mmHg"}}
                self._give("observations", fields, split={"column": self.use(column), "by": "/"})
                continue
            is_apart = any(is_worded(column.key, it) for it in ("key", "row_number", "not_clinical"))
            is_answer = column.holds("number") or column.distinct <= min(12, max(2, column.filled // 2))
            known = known_test(name) if column.holds("number") else None
            if known or (takes_all and is_answer and not is_apart and not identifier_kind(column.key, True)):
                fields = {"text": {"value": known or name}, "value": self.use(column)}
                fields |= {"unit": {"value": unit}} if unit else {}
                is_result = known or (unit and "/" in unit) or re.search("(?<![a-z])lab", self.table.name)
                self._give(
                    "observations", fields | ({} if is_result else {"category": {"value": "exam"}}), each=column.name
                )

    def _people(self) -> None:
        fields: Block = {name: self.worded(column) for name, column in demographics(self.table).items()}
        key = self.relations.key
        is_listing = self.entity == "persons" or (key is not None and key.table is self.table and bool(fields))
        if self.entity == "deaths" and (date := main_date(self.table)):
            fields.setdefault("death_date", self.use(date))
        for name in ("deceased", *(("country", "site") if is_listing else ())):
            if found := [each for each in self.table.named(name) if name != "deceased" or each.holds("flag")]:
                fields[name] = self.use(found[0])
        # Only dates that begin with their year sort as they are written.
        date = main_date(self.table) if fields and self.entity not in ("persons", "deaths") else None
        fields |= {"as_of": self.use(date)} if date and all(it[:4].isdigit() for it in date.values) else {}
        way = self.relations.person.get(self.table)
        has_strangers = isinstance(way, Column) and way is not key and key and Reference(way, key).share < 0.97
        if is_listing or self.entity == "persons":
            self._give("persons", fields)
            return
        if way is None or way is key or has_strangers:
            self._give("persons", {}, role="fallback")
        if fields:
            self._give("persons", fields, role="describes")

    def guess(self) -> None:
        table, entity, relations = self.table, self.entity, self.relations
        if entity == "left":
            return
        self._people()
        found = topics(table, entity, relations, True) if entity in (*_EVENTS, "observations", "allergies") else []
        if entity == "allergies":
            self._events(
                "conditions", found[:1] or topics(table, "medications", relations)[:1], category={"value": "allergy"}
            )
        elif entity == "observations" and found and table.named("value"):
            self._events(entity, found[:1])
        elif entity in _EVENTS:
            self._events(entity, found or (topics(table, "conditions", relations) if entity == "procedures" else []))
        elif entity == "mixed":
            self._mixed()
        elif entity == "encounters" and main_date(table):
            kind = {"class": self.worded(table.named("class")[0])} if table.named("class") else {}
            self._give(entity, kind | ({"group_id": self.use(self.key)} if self.key else {}))
        elif entity == "coverage" and main_date(table):
            self._give(entity, {})
        elif entity == "notes" and table.named("note"):
            self._give(entity, {"text": self.use(table.named("note")[0])})
        if entity in ("encounters", "persons", None):
            for other in _EVENTS:
                self._events(other, topics(table, other, relations))
        if entity in ("encounters", "persons", None) or (entity == "observations" and not table.named("value")):
            self._measurements(entity == "observations" or (self.is_alone and entity != "encounters"))
