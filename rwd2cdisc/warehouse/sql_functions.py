"""The Python functions that the dbt models call.

The models call them on distinct or exceptional values and on notes only; rows are handled in SQL.
"""

from functools import wraps
from typing import Any

from rwd2cdisc import text
from rwd2cdisc.database import Connection
from rwd2cdisc.notes import attachments, extractors
from rwd2cdisc.privacy import keys, redaction
from rwd2cdisc.terminology import drug_text, ingredients, instructions, name_cues, sense, units

# Name: the function, its parameter types and its result type. Each may be given, and may return, null.
_FUNCTIONS: dict[str, tuple[Any, list[str], str]] = {
    "fold_text": (text.fold, ["varchar"], "varchar"),
    "split_text": (text.split, ["varchar"], "varchar[]"),
    "pseudonym": (keys.pseudonym, ["varchar", "varchar"], "varchar"),
    "date_shift": (keys.date_shift, ["integer", "varchar", "varchar"], "integer"),
    "identifier_keys": (redaction.identifier_keys, ["varchar", "varchar"], "struct(key varchar, is_sure boolean)[]"),
    "word_runs": (redaction.word_runs, ["varchar"], "varchar[]"),
    "redact": (redaction.redact, ["varchar", "varchar[]", "varchar[]", "boolean"], "varchar"),
    "attachment_text": (attachments.attachment_text, ["varchar", "varchar"], "varchar"),
    "mentions_in": (extractors.mentions_in, ["varchar", "varchar[]", "varchar"], extractors.SQL_TYPE),
    "unit_conversion": (units.conversion, ["varchar", "varchar", "double", "double"], "double[]"),
    "parse_drug": (drug_text.parse_drug, ["varchar"], f"struct({' varchar, '.join(drug_text.PIECES)} varchar)"),
    "read_instruction": (
        instructions.read_instruction,
        ["varchar"],
        f"struct({' varchar, '.join(instructions.PIECES)} varchar)",
    ),
    "fault_of": (sense.fault_of, ["varchar", "varchar"], "varchar"),
    "best_text": (sense.best_text, ["varchar[]", "varchar"], "varchar"),
    "contradicts": (instructions.contradicts, ["varchar", "varchar"], "boolean"),
    "are_unlike": (sense.are_unlike, ["varchar", "varchar"], "boolean"),
    "ingredients_of": (ingredients.ingredients_of, ["varchar"], "varchar"),
    "qualifier_of": (name_cues.qualifier_of, ["varchar", "varchar", "varchar"], "varchar"),
    "plain_ingredients": (ingredients.plain_ingredients, ["varchar[]"], "varchar"),
}


def _passing_null(function: Any) -> Any:
    @wraps(function)
    def call(*arguments: Any) -> Any:
        return None if arguments[0] is None else function(*arguments)

    return call


def register_functions(db: Connection) -> None:
    create: Any = db.create_function
    for name, (function, parameters, result) in _FUNCTIONS.items():
        types = [db.sqltype(parameter) for parameter in parameters]
        create(name, _passing_null(function), types, db.sqltype(result), null_handling="special")
