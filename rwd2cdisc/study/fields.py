"""The fields of the intermediary model, as a profile names them."""

from typing import NamedTuple

from rwd2cdisc.intermediary import DETAIL_KINDS, FACT_COLUMNS, FIELD_COLUMNS, PERSON_COLUMNS, Kind


class Target(NamedTuple):
    column: str
    """In raw.table_persons or raw.table_facts, or a key of its `details`."""
    kind: Kind


DETAILS = set(DETAIL_KINDS)
"""Fields that few sources have, which share one column."""


def _kind(entity: str, column: str) -> Kind:
    if column in ("other_system", "other_code"):
        return "other_code"
    # A note's text lies where a result's number does.
    if (entity, column) == ("notes", "value"):
        return "text"
    return (PERSON_COLUMNS if entity == "persons" else FACT_COLUMNS | DETAIL_KINDS)[column]


FIELDS: dict[str, dict[str, Target]] = {
    entity: {name: Target(column, _kind(entity, column)) for name, column in columns.items()}
    for entity, columns in FIELD_COLUMNS.items()
}

QUALIFIER = "q:"
"""Before a QNAM, it makes the name of a field that a profile adds."""


def target_of(entity: str, field: str) -> Target:
    return Target(field, "text") if field.startswith(QUALIFIER) else FIELDS[entity][field]


class Correctable(NamedTuple):
    column: str
    kind: Kind
    entities: tuple[str, ...]
    """Those that have it, as staging names them."""


def _correctable() -> dict[str, Correctable]:
    """A person's own id and link decide who the subjects are, and a note's text is a document. They are left out."""
    fixed = {("persons", "person_id"), ("persons", "link_id"), ("notes", "text")}
    stated = [
        (entity.removesuffix("s"), name, target)
        for entity, fields in FIELDS.items()
        for name, target in fields.items()
        if (entity, name) not in fixed and target.kind != "other_code"
    ]
    return {
        key: Correctable(*target, tuple(entity for entity, _, other in stated if other.column == target.column))
        for _, name, target in stated
        for key in (name, target.column)
    }


CORRECTABLE = _correctable()
"""By the name that a profile gives a field, or by that of its column, such as `start` or `start_date`."""
