"""Drugs and vaccines, with the orders and dispensings within them."""

import re
from collections.abc import Iterator

from rwd2cdisc.hashing import digest
from rwd2cdisc.sources.xml.cda_conditions import reactions
from rwd2cdisc.sources.xml.cda_statements import TRUE, Document, Reader, fact, unnamed, verdict, wrapped
from rwd2cdisc.sources.xml.cda_values import (
    Narrative,
    amount,
    attribute,
    authored,
    find,
    find_all,
    marks,
    related,
    spelled,
    times,
)
from rwd2cdisc.sources.xml.entries import Fields, change, concept, with_dates
from rwd2cdisc.sources.xml.parsing import Element, name_of
from rwd2cdisc.sources.xml.taking import pass_over, take, take_text
from rwd2cdisc.terminology.instructions import read_instruction

_HOURS = {"s": 1 / 3600, "min": 1 / 60, "h": 1, "d": 24, "wk": 168}
_SPELLED = {"minute": "min", "hr": "h", "hour": "h", "day": "d", "week": "wk", "month": "mo", "year": "a"}
_MEALS = {"": "meals", "M": "breakfast", "D": "lunch", "V": "dinner"}
_EVENTS = {"WAKE": "on waking", "IC": "between meals"} | {
    f"{code}{meal}": f"{word} {name}"
    for code, word in {"AC": "before", "PC": "after", "C": "with"}.items()
    for meal, name in _MEALS.items()
}
_MEASURE = re.compile(r"units?|puffs?|actuations?|inhalations?|applications?|doses?|each", re.IGNORECASE)
_ORDERING = ("INT", "RQO")
_SIG = {"22.4.147", "76662-6"}
_FOR_THE_PATIENT = {"22.4.20", "1.49"}
_DOSING = ("dose", "dose_unit", "form", "route", "frequency", "rate", "as_needed")
# A drug that is aborted, held or suspended was in use until then. A vaccine or a supply was never given.
_NOT_GIVEN = {"aborted": "STATUS_NOT_DONE", "new": "STATUS_NOT_YET", "held": "STATUS_NOT_YET"}
_NOT_DISPENSED = _NOT_GIVEN | {"active": "STATUS_NOT_YET", "suspended": "STATUS_NOT_YET"}


def _whole(number: float) -> int | None:
    """A third of a day is written as 0.33 or 0.3333."""
    return round(number) if number >= 0.5 and abs(number / round(number + 1e-9) - 1) < 0.02 else None


def every(value: str, unit: str, is_loose: bool) -> str:
    """A period as a frequency. "Every 12 hours, at times that the institution sets" `is_loose`, and is twice a day."""
    unit = _SPELLED.get(unit.lower().removesuffix("s"), unit)
    # Some systems write a frequency such as BID as the unit of a period of 1.
    if value == "1" and unit.lower() not in (*_HOURS, *_SPELLED.values()):
        return unit
    as_written = f"1 per {re.sub(r'[.]0+$', '', value)} {unit}"
    if unit not in _HOURS or not re.fullmatch(r"\d{0,9}\.?\d{1,20}", value) or not float(value):
        return as_written
    hours, is_whole = float(value) * _HOURS[unit], float(value).is_integer()
    if is_loose and (count := _whole(24 / hours)) and count <= 6:
        return f"{count} per 1 d"
    if hours % 168 == 0:
        return f"1 per {hours / 168:g} wk"
    if (is_loose or not is_whole) and hours % 24 and (count := _whole(168 / hours)) and count <= 6:
        return f"{count} per 1 wk"
    if (not is_whole or unit in ("s", "min")) and (count := _whole(hours)):
        return f"1 per {count} h"
    return as_written


def _frequency(statement: Element) -> tuple[str | None, str | None]:
    """As it is written, and as it is meant."""
    events = [each for time in times(statement) for each in find_all(time, "event")]
    pass_over("The period gives the frequency; the time of day has no variable.", *events)
    written = meant = None
    for time in times(statement):
        value, unit = amount(find(time, "period"))
        spread = amount(find(time, "period/standardDeviation"))
        # "Every 4 to 6 hours" was once written as 5 hours, give or take 1.
        if spread.unit == unit and all(re.fullmatch(r"\d*\.?\d+", each or "") for each in (value, spread.value)):
            middle, margin = float(value or 0), float(spread.value or 0)
            value = f"{middle - margin:g}-{middle + margin:g}" if margin else value
        value = value or ("1" if unit and unit.isupper() and unit.lower() not in _HOURS else None)
        if value and unit and not meant:
            written, meant = f"{value} {unit}", every(value, unit, take(time, "institutionSpecified") in TRUE)
    if meant in (None, "1 per 1 d", "1 per 24 h"):
        codes = [code for each in events if (code := take(each, "code"))]
        if codes and (not meant or codes == ["HS"]):
            return " ".join(codes), " and ".join(_EVENTS.get(code, code) for code in codes)
    return written, meant


def _is_as_needed(statement: Element, narrative: Narrative) -> bool:
    """A precondition says so even without its reason, unless it is an empty shell."""
    criteria = find_all(statement, "precondition/criterion")
    return any(
        attribute(each, "code", "code") or attribute(each, "value", "code") or narrative.text(find(each, "text"))
        or narrative.text(find(each, "value/originalText")) or narrative.text(find(each, "value"))
        for each in criteria
        if not take(each, "nullFlavor") and not take(each.getparent(), "nullFlavor")
    )  # fmt: skip


def _product(statement: Element, narrative: Narrative) -> tuple[Fields, str | None]:
    holder = "product" if name_of(statement) == "supply" else "consumable"
    found = (
        find(statement, f"{holder}/manufacturedProduct/manufactured{name}") for name in ("Material", "LabeledDrug")
    )
    product = next((each for each in found if each is not None), None)
    topic = narrative.topic(find(product, "code"), find(product, "name"))
    return topic, unnamed(topic, find(product, "code"))


def _is_named(topic: Fields) -> bool:
    return bool("code" in topic or topic["text"])


def _dosing(statement: Element, narrative: Narrative) -> Fields:
    dose, rate = amount(find(statement, "doseQuantity")), amount(find(statement, "rateQuantity"))
    form = narrative.concept(find(statement, "administrationUnitCode"))
    return {
        "dose": dose.value,
        "dose_unit": (concept(text=dose.unit) or form) if dose.value else None,
        "form": None if form and _MEASURE.fullmatch(form["text"] or "") and not dose.unit and dose.value else form,
        "route": narrative.concept(find(statement, "routeCode")),
        "rate": rate.value and " ".join(filter(None, rate)),
        "as_needed": "Y" if _is_as_needed(statement, narrative) else None,
    }


def _instruction(statement: Element, narrative: Narrative) -> str | None:
    """The free-text sig or the instruction for the patient, or else any text of the entry that says how it is taken."""
    sigs = [each for each in related(statement, "substanceAdministration") if marks(each) & _SIG]
    told = [each for each in related(statement, "act") if marks(each) & _FOR_THE_PATIENT]
    if stated := next(filter(None, (narrative.text(find(each, "text")) for each in (*sigs, *told))), None):
        return stated
    own, name = find(statement, "text"), find(statement, "consumable/manufacturedProduct/manufacturedMaterial/name")
    for holder, text in ((own, spelled(own)), *((own, each) for each in narrative.cells(own)), (name, spelled(name))):
        read = read_instruction(text or "")
        if holder is not None and (read["frequency"] or read["as_needed"]):
            take_text(holder)
            return text
    return None


def _days(*lengths: Element | None) -> str | None:
    for value, unit in map(amount, lengths):
        if value and unit in (None, "d"):
            return value
        if value and unit == "wk" and re.fullmatch(r"[0-9]{1,4}", value):
            return str(7 * int(value))
    return None


def _named_like(other: Fields) -> Fields:
    staged = [each for each in other["staged"] if each["field"] == "text"]
    return {name: other[name] for name in ("system", "code", "text", "other_codes") if name in other} | {
        "staged": staged
    }


def _use(statement: Element, kind: str, narrative: Narrative, whole: Fields | None = None) -> Fields:
    """`whole` is the course of which this is a step."""
    is_vaccine, (topic, lack) = kind == "Immunization", _product(statement, narrative)
    dosing, (written, frequency) = _dosing(statement, narrative), _frequency(statement)
    dosing["frequency"] = concept(text=frequency)
    if whole:
        topic, lack = (topic, lack) if _is_named(topic) else (_named_like(whole), None)
        dosing |= {name: whole[name] for name in ("form", "route", "frequency", "as_needed") if not dosing[name]}
    rule = verdict(statement, statuses=_NOT_GIVEN) if is_vaccine else verdict(statement, moods=("EVN", *_ORDERING))
    refusals = [each for each in related(statement, "observation") if "22.4.53" in marks(each)]
    if any(attribute(each, "code", "code") for each in refusals):
        rule = rule or "STATUS_NOT_DONE"
    kind = "ORDERED" if take(statement, "moodCode") in _ORDERING else kind
    found = fact(
        "medication",
        statement,
        topic,
        rule or lack,
        kind=concept(text=kind),
        details={"instruction": _instruction(statement, narrative)},
        **dosing,
    )
    found["days_supply"] = _days(find(statement, "effectiveTime/width"))
    found["staged"] += [change("frequency", written, frequency, "VALUE_FROM_DOCUMENT")] if written != frequency else []
    return found if found.get("start_date") else with_dates(found, recorded_date=authored(statement))


def _supply(statement: Element, use: Fields | None, narrative: Narrative) -> Fields:
    topic, lack = _product(statement, narrative)
    if use and not _is_named(topic):
        topic, lack = _named_like(use), None
    is_order = take(statement, "moodCode") in _ORDERING
    rule = verdict(statement, moods=_ORDERING) if is_order else verdict(statement, statuses=_NOT_DISPENSED)
    days = [find(each, "quantity") for each in related(statement, "supply") if "37.3.10" in marks(each)]
    found = fact(
        "medication",
        statement,
        topic,
        rule or lack,
        kind=concept(text="ORDERED" if is_order else "DISPENSED"),
        quantity=attribute(statement, "quantity", "value"),
        days_supply=_days(*days, find(statement, "effectiveTime/width")),
    )
    # Another product may have another strength, so that the dosing does not carry over.
    for name in _DOSING if use and topic.get("code") == use.get("code") else ():
        if use and (value := use[name]):
            found[name], said = value, value if isinstance(value, str) else value["text"] or value["code"]
            found["staged"].append(change(name, None, said, "DOSING_FROM_ORDER"))
    if use and topic.get("code") == use.get("code"):
        found["details"] = use["details"]
    return found if found.get("start_date") else with_dates(found, recorded_date=authored(statement))


def _day(use: Fields) -> str:
    return str(use.get("start_date") or use.get("recorded_date") or "")[:10]


def _with_supplies(statement: Element, use: Fields, document: Document) -> list[Fields]:
    found = [use]
    for element in related(statement, "supply"):
        supply = _supply(element, use, document.narrative)
        is_same = supply["kind"]["text"] == "ORDERED" and _day(supply) in ("", _day(use))
        # The order that began the use only adds how much was ordered.
        if is_same and not supply["verdict"] and not use.get("quantity"):
            use |= {name: supply[name] or use.get(name) for name in ("quantity", "days_supply")}
        # Some systems add a dispensing to every drug, with nothing in it but the drug.
        elif _day(supply) or supply["quantity"] or supply["verdict"] or supply.get("code") != use.get("code"):
            found.append(supply)
    orders = [each for each in found if each["kind"]["text"] == "ORDERED" and not each["verdict"]]
    for order in orders:
        # Documents that repeat an order often give it a new id, so its content names it.
        order["order_id"] = digest(document.person_id, [order.get(n) for n in ("code", "text", *_DOSING)], _day(order))[
            :16
        ]
    for each in found:
        if orders and each["kind"]["text"] == "DISPENSED":
            earlier = [order for order in orders if _day(order) <= _day(each)]
            each["order_id"] = max(earlier or orders[:1], key=_day)["order_id"]
    return found


def medications(kind: str) -> Reader:
    """`kind` is what the section means by a use that took place."""

    def read(statement: Element, document: Document) -> Iterator[Fields]:
        if name_of(statement) == "supply":
            yield _supply(statement, None, document.narrative)
        elif name_of(statement) == "act":
            pass_over("It dates the list of drugs, each of which has its own dates.", find(statement, "effectiveTime"))
        for each in wrapped(statement, "substanceAdministration"):
            use = _use(each, kind, document.narrative)
            parts = [part for part in related(each, "substanceAdministration", "COMP") if not marks(part) & _SIG]
            steps = [_use(part, kind, document.narrative, use) for part in parts]
            whole, *supplies = _with_supplies(each, use, document)
            # The steps of a taper stand for the course, unless that has a dose, a supply or the only dates.
            is_split = steps and all(step.get("start_date") and step["text"] == use["text"] for step in steps)
            yield from [] if is_split and not use["dose"] and not use.get("quantity") and not supplies else [whole]
            yield from (*steps, *supplies, *reactions(each, document))

    return read
