"""What one table of an unknown delivery gives, as the parts of a profile."""

import re
from collections import Counter

from rwd2cdisc.database import literal, quote
from rwd2cdisc.files.sheet import plain_name
from rwd2cdisc.onboarding import meaning
from rwd2cdisc.onboarding.field_guesses import coded_fields, detail_fields, splitting, values_in
from rwd2cdisc.onboarding.origin import is_of_trial
from rwd2cdisc.onboarding.reading import Block, Reading, dates_in, doubted, main_date, plain
from rwd2cdisc.onboarding.relations import Reference, Relations, demographics, own_key
from rwd2cdisc.onboarding.sampling import Column, Sampled
from rwd2cdisc.onboarding.topics import Topic, series, topics
from rwd2cdisc.onboarding.wide_results import wide_results
from rwd2cdisc.onboarding.wordings import first_found, is_worded, system_named, wordings
from rwd2cdisc.terminology.drug_text import parse_drug
from rwd2cdisc.terminology.ingredients import ingredients_of

_EVENTS = ("conditions", "procedures", "medications")


class Guess(Reading):
    """`exclusions` and `outputs` are as a profile has them."""

    def __init__(self, table: Sampled, relations: Relations, others: dict[Sampled, "Guess"], is_alone: bool) -> None:
        """`others` has the guesses of the tables that this one may join."""
        super().__init__(table, relations)
        self.others, self.is_alone = others, is_alone
        self.outputs: list[Block] = []
        self.person = self._person()
        self.entity = self._entity()
        self.exclusions = [] if self.entity in ("persons", "coverage", None) else list(meaning.exclusions(self))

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
        if suggests in ("persons", None) and self.relations.stay in table.columns and main_date(table):
            return "encounters"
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
            # What was ordered may never have been done.
            return "left" if held == ["procedures"] and re.search("order|request", table.name) else held[0]
        is_coded = topics(table, "any", self.relations)
        return "mixed" if is_coded and (suggests == "mixed" or table.named("value") or table.named("system")) else None

    def _when(self, entity: str) -> Block:
        found, first = dates_in(self.table), "date" if entity in ("observations", "notes") else "start"
        dated = found["taken"] + found["start"] if first == "date" else found["start"] + found["taken"]
        fields: Block = {}
        # A diagnosis has an onset only where its column says so.
        is_own = self.entity in (entity, "allergies", "mixed")
        if day := next(iter(dated + found["plain"]), main_date(self.table)):
            is_start = entity != "conditions" or (is_own and day in found["start"])
            rivals = [] if dated or any(it["to"] != "persons" for it in self.outputs) else found["plain"][1:]
            doubt = f"the table also has {', '.join(each.header for each in rivals[:3])}" if rivals else None
            fields[first if is_start else "recorded"] = doubted(self.timed(day), doubt)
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
        if self.relations.stay in self.table.columns:
            return self.relations.stay
        return own_key(self.table) or next(iter(named + (first if self.entity != "encounters" else [])), None)

    def _encounter(self) -> Block:
        keys = [other.key for other in self.others.values() if other.entity == "encounters" and other.key]
        found = (
            [self.key]
            if self.entity == "encounters"
            else [it.mine for it in self.relations.references(self.table, keys)]
        )
        return {"encounter_id": self.use(found[0])} if found and found[0] else {}

    def _give(self, entity: str, fields: Block, doubt: str | None = None, **keys: object) -> None:
        context = {} if entity in ("persons", "coverage") else self._encounter()
        when = {} if entity == "persons" else self._when(entity)
        fields = {"person_id": self.person} | context | fields | when
        self.outputs.append({"to": doubted(entity, doubt), **keys, "fields": fields})

    def _doubt_of(self, entity: str, topic: Topic) -> str | None:
        """Why a column may hold something else than events of that entity."""
        lead, suggests = topic.lead, self.table.suggests
        says_column = lead in (it for each in topics(self.table, entity, self.relations) for it in each[:2])
        is_vague = not says_column or re.match(wordings()["vague"], lead.key)
        if suggests == "allergies" or (suggests in (entity, "encounters", "persons") and not is_vague):
            return None
        says_system = system_named(lead.key) in wordings()["entities_of_systems"][entity] and entity != "conditions"
        if says_system or (entity == "observations" and says_column):
            return None
        if suggests == entity:
            return (
                None
                if topic.code or entity == "observations"
                else f"only the table's name says what {lead.header} holds"
            )
        return f"only the name of the column {lead.header} suggests {entity}"

    def _events(self, entity: str, found: list[Topic], **fixed: object) -> None:
        for topic in found:
            own = "medications" if entity == "procedures" and _names_drugs(topic) else entity
            fields = coded_fields(self, topic, own) | detail_fields(self, own) | fixed
            if own == "conditions":
                fields |= meaning.of_conditions(self) if self.entity in (own, "allergies") else {}
                fields |= {"position": {"value": topic.position}} if topic.position else {}
            if own != "observations" and "code" in fields and "system" not in fields and "text" not in fields:
                fields["code"] = doubted(fields["code"], "nothing says which system these codes are of: add `system`")
            keys = splitting(topic, own)
            if topic.numbered:
                keys["each"] = series(topic.lead)
            elif self.entity != own or len(found) > 1:
                filled = (
                    f"{self.sql(each)} is not null" for each in (topic.code, topic.text) if each in self.read and each
                )
                keys["when"] = " or ".join(filled)
            doubt = self._doubt_of(own, topic) if own == entity else f"most values of {topic.lead.header} are drugs"
            self._give(own, fields, doubt, **keys)

    def _mixed(self) -> None:
        """Rows of several kinds, told apart by their codes' systems and by whether they have a value.

        A code of any other system, such as SNOMED CT, may be of any kind, and its row is left.
        """
        topic, before = topics(self.table, "any", self.relations)[0], set(self.read)
        system = plain(coded_fields(self, topic, "conditions").get("system", {}))
        self.read = before
        stated = system.get("sql") or ".".join(quote(plain_name(it)) for it in system.get("column", "").split("."))
        others = []
        for entity in _EVENTS:
            systems = wordings()["entities_of_systems"][entity]
            if own := [literal(it) for it, name in system.get("map", {}).items() if name in systems]:
                when = f"{stated} in ({', '.join(own)})"
                self._give(entity, coded_fields(self, topic, entity) | detail_fields(self, entity), when=when)
                others.append(f"({when}) is not true")
        if values := [self.sql(each) for each in values_in(self.table)]:
            fields = coded_fields(self, topic, "observations") | detail_fields(self, "observations")
            when = " and ".join([*others, f"coalesce({', '.join(values)}) is not null"])
            doubt = "a row with a value is taken for a result. Add an output for the rows without one that you need"
            self._give("observations", fields, doubt, when=when)

    def _people(self) -> None:
        table, key = self.table, self.relations.key
        fields: Block = {name: self.worded(column) for name, column in demographics(table).items()}
        if (sex := demographics(table).get("sex")) and sex.holds("number") and "." not in fields["sex"]:
            fields["sex"] = doubted(fields["sex"], f"its values are {sex.examples}: add a map, such as {{1: Male}}")
        is_listing = self.entity == "persons" or (key is not None and key.table is table and bool(fields))
        fields |= meaning.death_flag(self)
        # Beside a flag, the date of a table of deaths may as well be that of the last contact.
        if self.entity == "deaths" and (date := main_date(table)) and not {"deceased", "death_date"} & fields.keys():
            fields["death_date"] = self.use(date)
        for name in ("country", "site") if is_listing else ():
            fields |= {name: self.use(table.named(name)[0])} if table.named(name) else {}
        # Only dates that begin with their year sort as they are written.
        date = main_date(table) if fields and self.entity not in ("persons", "deaths") else None
        fields |= {"as_of": self.use(date)} if date and all(it[:4].isdigit() for it in date.values) else {}
        way = self.relations.person.get(table)
        has_strangers = isinstance(way, Column) and way is not key and key and Reference(way, key).share < 0.97
        if way is None or way is key:
            rows = "each row" if demographics(table) else "each file"
            doubt = self.relations.doubt if way else f"no column names a person, so {rows} is taken for one"
            named = {"person_id": doubted(self.person, doubt)}
        else:
            named = {}
        if is_listing or self.entity == "persons":
            self._give("persons", named | fields)
        else:
            if named or has_strangers:
                self._give("persons", named, role="fallback")
            if fields:
                self._give("persons", fields, role="describes")
        may_tell = self.entity in ("persons", "encounters", "deaths", None) and "death_date" not in fields
        if may_tell and (death := meaning.death_in_words(self)):
            self._give("persons", death[1], role="describes", when=death[0])

    def _encounters(self) -> None:
        table, fields = self.table, Block()
        if first_found(table.name.replace("_", " "), {"INPATIENT": wordings()["inpatient"]}):
            fields["class"] = {"value": "INPATIENT"}
        elif classes := table.named("class"):
            fields["class"] = self.worded(classes[0])
        fields |= {"group_id": self.use(self.key)} if self.key else {}
        is_booked = "appointment" in table.name and not self.exclusions
        doubt = None if table.suggests == "encounters" else "its rows have a key and a date, as visits do"
        self._give("encounters", fields, "nothing says which appointments were kept" if is_booked else doubt)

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
        elif entity == "observations" and found and values_in(table):
            self._events(entity, found[:1])
        elif entity in _EVENTS:
            self._events(entity, found)
        elif entity == "mixed":
            self._mixed()
        elif entity == "encounters" and main_date(table):
            self._encounters()
        elif entity == "coverage" and main_date(table) and not is_of_trial(each.key for each in table.columns):
            self._give(entity, {})
        elif entity == "notes" and table.named("note"):
            self._give(entity, {"text": self.use(table.named("note")[0])})
        if entity in ("encounters", "persons", None):
            for other in _EVENTS:
                self._events(other, topics(table, other, relations))
        if entity in ("encounters", "persons", "notes", None) or (entity == "observations" and not found):
            for fields, keys in wide_results(self):
                self._give("observations", fields, **keys)


def _names_drugs(topic: Topic) -> bool:
    values = topic.text.values if topic.text and not topic.code else Counter[str]()
    drugs = sum(rows for value, rows in values.items() if ingredients_of(parse_drug(value)["name"] or value))
    return 2 * drugs > values.total()
