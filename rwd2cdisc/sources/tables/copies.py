"""Which of a table's files are old copies of another, such as observations_bak beside observations."""

import re
from collections.abc import Sequence

from rwd2cdisc.files.databases.snapshot import SUFFIX
from rwd2cdisc.files.intake import Part
from rwd2cdisc.files.old_copies import copy_words
from rwd2cdisc.study.profile import Table

_DEFAULT_SCHEMA = "main"


def _schema(part: Part) -> str:
    return part.file.name.rpartition(".")[0].lower() if part.file.suffix == SUFFIX else ""


def _is_version_of(schema: str, other: str) -> bool:
    return (
        bool(schema and other)
        and schema != other
        and (other == _DEFAULT_SCHEMA or bool(re.fullmatch(rf"{re.escape(other)}_?v?[\d_]+", schema)))
    )


def old_copies(name: str, table: Table, parts: Sequence[Part], everywhere: frozenset[str]) -> dict[Part, str]:
    """Each with what gives it away. A word says nothing if the profile asks for it, or if it is `everywhere`."""
    asked = copy_words(" ".join((name, *table.files))) | everywhere
    marks = {part: copy_words(part.label) - asked for part in parts}
    unmarked = [part for part in parts if not marks[part]]
    found = {part: f"it is named like an old copy of {unmarked[0].label}" for part in parts if marks[part] and unmarked}
    found |= {part: "its schema is named like an old copy" for part in parts if copy_words(_schema(part)) - asked}
    in_schemas = [part for part in unmarked if _schema(part)]
    for part in in_schemas:
        if current := next((each for each in in_schemas if _is_version_of(_schema(part), _schema(each))), None):
            found[part] = f"it may be another version of {current.label}"
    return found


def in_several_schemas(parts: Sequence[Part]) -> list[Part]:
    """They may be sites, or versions of one database. Nothing tells which."""
    found = [part for part in parts if _schema(part)]
    return found if len(set(map(_schema, found))) > 1 else []
