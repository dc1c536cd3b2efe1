"""A model's compiled SQL as the text of a program, and the tables that it reads."""

import re

from rwd2cdisc.database import Connection, quote
from rwd2cdisc.warehouse.own_project import SCHEMA

_TOKEN = re.compile(
    r"""(?P<database>"warehouse"\.)|(?P<comment>--[^\n]*|/\*.*?\*/)|(?P<gap>\n\s*\n)"""
    r"""|\b[eE]'(?:[^'\\]|\\.)*'|'[^']*'|"[^"]*"|\$(?P<tag>\w*)\$.*?\$(?P=tag)\$""",
    re.DOTALL,
)
_TABLE = re.compile(rf'(?i)\b(sdtm|adam|{SCHEMA})"?\."?([\w-]+)')


def _tidied(token: re.Match[str]) -> str:
    if token["comment"]:
        return token[0].encode("ascii", "backslashreplace").decode()
    return "" if token["database"] else "\n\n" if token["gap"] else token[0]


def program_text(sql: str) -> str:
    """Comments become ASCII. Text in quotes stays as it is, or the program would give other values."""
    return _TOKEN.sub(_tidied, sql).strip() + "\n"


def tables_read(sql: str) -> list[tuple[str, str]]:
    """The schema and the name of each, in lower case."""
    return list(dict.fromkeys((schema.lower(), name.lower()) for schema, name in _TABLE.findall(sql)))


def column_types(db: Connection, relation: str) -> dict[str, str]:
    return {name: kind for name, kind, *_ in db.execute(f"describe from {relation}").fetchall()}


def empty_table(name: str, types: dict[str, str]) -> str:
    return f"create table {name} ({', '.join(f'{quote(column)} {kind}' for column, kind in types.items())});"
