"""The extractor that a study uses: the built-in one, or a site's own function of the same signature."""

import inspect
import pkgutil
import runpy
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.source_files import sha256
from rwd2cdisc.hashing import digest
from rwd2cdisc.notes.mentions import Mention, find_mentions
from rwd2cdisc.study.people import Extractor

LONGEST_NOTE = 2_000_000
SQL_TYPE = (
    'struct(term varchar, start integer, "end" integer, negated boolean, experiencer varchar, '
    "hypothetical boolean, past boolean, allergy boolean, words varchar)[]"
)


@cache
def _load(function: str) -> Callable[[str, list[str]], Iterable[Any]]:
    if not function:
        return find_mentions
    place, _, name = function.rpartition(":")
    found: Callable[[str, list[str]], Iterable[Any]] = (
        runpy.run_path(place)[name] if place.endswith(".py") else pkgutil.resolve_name(function)
    )
    return found


def _extract(text: str, terms: list[str], function: str) -> list[dict[str, Any]]:
    mentions = []
    for found in _load(function)(text, terms):
        given = (
            found
            if isinstance(found, Mapping)
            else {name: getattr(found, name, None) for name in Mention.__match_args__}
        )
        mention = Mention(
            given["term"],
            int(given["start"]),
            int(given["end"]),
            experiencer=str(given.get("experiencer") or "patient").lower(),
            **{flag: bool(given.get(flag)) for flag in ("negated", "hypothetical", "past", "allergy")},
        )
        if mention.term not in terms or not 0 <= mention.start < mention.end <= len(text):
            raise ValueError("a mention must have one of the terms, and a span within the text")
        mentions.append(vars(mention) | {"words": text[mention.start : mention.end]})
    return mentions


def extractor_hash(extractor: Extractor) -> str:
    """Of its stated version and of the file that defines it."""
    file = extractor.file or getattr(inspect.getmodule(_load(extractor.function)), "__file__", None)
    return digest(extractor.name, extractor.version, file and sha256(Path(file)))


def check_extractor(function: str, study: Path) -> None:
    _load.cache_clear()
    try:
        _extract("The patient has asthma.", ["asthma"], function)
    except Exception as error:
        raise InputError(
            f"{study}, notes.extractor.function: {function} fails on a trial sentence, with {error!r}.\n"
            "It must take (text, terms) and return mentions as rwd2cdisc.notes.find_mentions does."
        ) from None


def mentions_in(text: str, terms: list[str], function: str) -> list[dict[str, Any]] | None:
    """None quarantines the note. The cause is not passed on, as it could quote the text."""
    try:
        return _extract(text, terms, function) if len(text) <= LONGEST_NOTE else None
    except Exception:
        return None
