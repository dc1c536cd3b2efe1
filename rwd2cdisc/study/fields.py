"""The fields of the intermediary model, as a profile names them."""

from typing import Literal, NamedTuple


class Target(NamedTuple):
    column: str
    """In raw.table_persons or raw.table_facts, or a key of its `details`."""
    kind: Literal["id", "text", "topic", "other_code", "date", "number", "concept", "concepts", "flag"]


def _fields(**kinds: str) -> dict[str, Target]:
    """`name` or `name:column`, by kind."""
    pairs = ((kind, spec.partition(":")) for kind, specs in kinds.items() for spec in specs.split())
    return {name: Target(column or name, kind) for kind, (name, _, column) in pairs}  # type: ignore[arg-type]


_TUMOUR = "histology laterality clinical_stage pathological_stage summary_stage"
_READING = "device device_maker device_model device_id interval activity occasion organism isolate tumour tumour_site"
DETAILS = {*_TUMOUR.split(), *_READING.split(), "treated", "setting"}
"""Fields that few sources have, which share one column."""

_FACT = _fields(
    id="person_id id:fact_id group_id encounter_id", topic="system code text", other_code="other_system other_code"
)
_EVENT = _FACT | _fields(date="start:start_date end:end_date recorded:recorded_date", text="setting")

FIELDS: dict[str, dict[str, Target]] = {
    "persons": _fields(
        id="person_id link_id as_of",
        date="birth_date death_date dying_date",
        concept="sex birth_sex gender_identity country",
        concepts="race:races ethnicity:ethnicities",
        text="site age",
        flag="deceased",
    ),
    "encounters": _FACT | _fields(concept="class:kind", date="start:start_date end:end_date"),
    "conditions": _EVENT | _fields(concept="category:kind position", text=f"certainty {_TUMOUR}", date="treated"),
    "medications": _EVENT
    | _fields(
        id="order_id",
        concept="kind dose_unit form route frequency",
        number="dose quantity days_supply",
        text="rate as_needed",
    ),
    "observations": _FACT
    | _fields(
        concept="category:kind unit flag specimen position",
        number="value low high",
        date="date:start_date end:end_date",
        text=f"absent_reason {_READING}",
    ),
    "procedures": _EVENT,
    "coverage": _fields(id="person_id id:fact_id", concept="kind", date="start:start_date end:end_date"),
    "notes": _fields(id="person_id id:fact_id encounter_id", date="date:start_date", text="text:value"),
}

QUALIFIER = "q:"
"""Before a QNAM, it makes the name of a field that a profile adds."""


def target_of(entity: str, field: str) -> Target:
    return Target(field, "text") if field.startswith(QUALIFIER) else FIELDS[entity][field]
