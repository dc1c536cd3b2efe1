"""Refuses FHIR of another release than R4, whose elements would be lost or misread."""

from collections.abc import Iterable
from functools import cache

from rwd2cdisc.database import Connection, fetch, read_sql
from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.sources.fhir.field_use import knowledge
from rwd2cdisc.sources.fhir.paths import JsonPath

Sign = tuple[int, str, str]
"""A record's position, the element that shows its release, and that release."""


@cache
def release_shown(resource: str, path: str) -> tuple[str, str] | None:
    """The element and the other release that has it."""
    for release, signs in knowledge("releases").items():
        for sign in signs.get(resource, "").split():
            if path == sign or (sign.endswith(".") and path.startswith(sign)):
                return f"{resource}.{sign.rstrip('.')}", release
    return None


def signs_among(paths: Iterable[JsonPath], position: int) -> list[Sign]:
    return [(position, *shown) for path in paths if (shown := release_shown(path.resource, path.name))]


def refuse_other_releases(db: Connection, source: str, files: list[SourceFile], signs: list[Sign]) -> None:
    stated = db.execute(read_sql(__file__, "stated_release"), {"source": source}).fetchall()
    if not (found := [*signs, *stated]):
        return
    position, element, release = min(found)
    (record,) = fetch(db, "select file, locator from raw.records where source = ? and position = ?", [source, position])
    file = next(file for file in files if file.name == record["file"])
    raise InputError(
        f"{file}, {record['locator']}: this is FHIR {release}, as its {element} shows. "
        "Only R4 is read. Export the data as R4, or convert it."
    )
