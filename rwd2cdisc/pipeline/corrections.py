"""The sponsor's tables of corrections. The model stg_corrections finds what each line corrects."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime

from rwd2cdisc.database import Row
from rwd2cdisc.errors import noting, suggestion
from rwd2cdisc.pipeline.signed_rows import SignedRow, read_signed_rows
from rwd2cdisc.study.fields import CORRECTABLE
from rwd2cdisc.study.load import StudyFile

_COLUMNS = {"record_id": "", "action": "", "field": "", "old_value": "old", "new_value": "new"}
_DATE = r"\d{4}(-\d\d(-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?)?)?"
_FLAGS = {"true": "true", "y": "true", "yes": "true", "false": "false", "n": "false", "no": "false"}
# A result may be a word or "<5", and a range "<200".
_ANY_TEXT = ("value", "low", "high")


def _is_date(text: str) -> bool:
    with suppress(ValueError):
        return bool(re.fullmatch(_DATE, text) and datetime.fromisoformat(text + "0000-01-01"[len(text) :]))
    return False


def _new_value(row: SignedRow, column: str, kind: str) -> str | None:
    text = row.cells["new_value"]
    if text == row.cells["old_value"] and column != "text":
        raise row.mistake("new_value is the same as old_value. Write the right value, or remove the line.")
    if not text:
        if column == "person_id":
            raise row.mistake("a record needs a person. Give new_value, or delete the record.")
        return None
    if kind == "date":
        if not _is_date(text := text.replace(" ", "T")):
            raise row.mistake(f'"{row.cells["new_value"]}" is no date. Write it like 2024-01-15, 2024-01 or 2024.')
    elif kind == "flag":
        if text.lower() not in _FLAGS:
            raise row.mistake(f'"{text}" is neither true nor false. Write one of the two.')
        return _FLAGS[text.lower()]
    elif kind == "number" and column not in _ANY_TEXT and not re.fullmatch(r"-?\d+(\.\d+)?", text):
        raise row.mistake(f'"{text}" is no number. Write it like 2.5, without a unit.')
    return text


def _correction(row: SignedRow) -> Row:
    record_id, action = row.record_id(), row.choice("action", ("alter", "delete"))
    field, old = row.cells["field"].lower(), row.cells["old_value"]
    if not row.cells["reason"]:
        raise row.mistake("the reason is empty. Say why the record is wrong, and how you know.")
    if (field or action == "alter") and field not in CORRECTABLE:
        stated = f'"{row.cells["field"]}" is no field that can be corrected' if field else "the field is empty"
        raise row.mistake(f"{stated}. {suggestion(field, CORRECTABLE)}")
    if action == "delete" and (row.cells["new_value"] or (field and not old)):
        raise row.mistake(
            "a deletion has no new_value, and needs old_value if it has a field. To empty one field, use alter."
        )
    column, kind, entities = CORRECTABLE[field] if field else (None, "", ())
    return {
        "record_id": record_id,
        "action": action,
        "field": field or None,
        "column_name": column,
        "entities": list(entities),
        "old_value": (_FLAGS.get(old.lower(), old) if kind == "flag" else old) or None,
        "new_value": _new_value(row, column, kind) if column and action == "alter" else None,
        "fact": row.cells["fact"] or None,
    } | row.signature()


def read_corrections(
    study: StudyFile, unread: list[str] | None = None, mistakes: list[str] | None = None
) -> Iterator[Row]:
    rows = (
        row
        for path in dict.fromkeys(study.settings.corrections)
        for row in read_signed_rows(path, study, _COLUMNS, ["fact"], unread, mistakes)
        if any(row.cells.values())
    )
    for number, row in enumerate(rows, 1):
        with noting(mistakes):
            yield {"number": number} | _correction(row)
