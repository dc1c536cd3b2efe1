"""Identifiers within free text: those that the sources list, and those that their shape gives away.

A listed identifier and a run of words in a text meet by their key, which ignores case, accents and punctuation.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from rwd2cdisc.notes.context import HAN
from rwd2cdisc.privacy.shapes import date_spans, identifier_spans

MARK = "[REDACTED]"
_LONGEST_KEY = 40
_MOST_WORDS = 4
# The s of a possessive is no word, so that "Parkinson's disease" is the phrase "parkinson disease".
_WORD = re.compile(rf"[{HAN}]|\d+|(?!(?<=\w['’])[sS]\b)(?:[^\W\d_{HAN}][\u0300-\u036f]*)+")
_JOINED = re.compile(rf"[\d{HAN}]")
_NO_NAME = set(
    """
    mr mrs ms dr jr sr de la le van von der al el and the of unknown none null not no name given family first last
    test baby boy girl male female patient subject person participant member anon anonymous redacted removed masked
    admin user system staff doctor nurse provider physician clinic hospital lab unk
    """.split()
)
_STREET_WORDS = {
    word: tuple(forms.split("/"))
    for forms in """
    street/st avenue/ave/av road/rd boulevard/blvd lane/ln drive/dr court/ct terrace/ter highway/hwy parkway/pkwy
    place/pl circle/cir square/sq trail/trl way/wy crescent/cres north/n south/s east/e west/w apartment/apt
    """.split()
    for word in forms.split("/")
}
_UNIT = re.compile(r"\s*(mg|mcg|ug|g|ml|units?|unt|iu|u|meq|mmol|cells|copies|cfu|%|/)(?![a-z])", re.IGNORECASE)


class _Run(NamedTuple):
    key: str
    start: int
    end: int


def _plain(word: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", word) if not unicodedata.combining(each)).casefold()


def _runs(text: str) -> Iterator[_Run]:
    """Numbers and Chinese are written with any spacing, so their keys have none. Other words stay apart."""
    words = [
        (found[0].lower() if found[0].isascii() else _plain(found[0]), *found.span()) for found in _WORD.finditer(text)
    ]
    for first, (_, start, _) in enumerate(words):
        taken, size, is_joined = [], 0, False
        for word, _, end in words[first : first + _LONGEST_KEY]:
            taken.append(word)
            size, is_joined = size + len(word), is_joined or bool(_JOINED.match(word))
            if size > _LONGEST_KEY:
                break
            if is_joined or len(taken) <= _MOST_WORDS:
                yield _Run(("" if is_joined else " ").join(taken), start, end)


def word_runs(text: str) -> list[str]:
    return list({run.key for run in _runs(text)})


def _key(value: str) -> str:
    runs = list(_runs(value[:200]))
    return max((run for run in runs if run.start == runs[0].start), key=lambda run: run.end).key if runs else ""


def _name_keys(value: str) -> Iterator[tuple[str, bool]]:
    if chinese := "".join(re.findall(f"[{HAN}]", value)):
        yield chinese, len(chinese) > 2
        yield chinese[-2:], False
    words = [_plain(word) for word in _WORD.findall(value) if not _JOINED.match(word)]
    words = [word for word in words if len(word) > 1 and word not in _NO_NAME]
    yield from ((word, False) for word in words)
    if len(words) > 1:
        yield from (
            (" ".join(each), True) for each in (words, words[::-1], [words[0], words[-1]], [words[-1], words[0]])
        )


def _spellings(street: str) -> Iterator[str]:
    """With its road and direction in full or abbreviated, and without the flat."""
    words = re.findall(r"[^\s.,]+", street[:200].lower())[:6]
    forms = [_STREET_WORDS.get(word, (word,)) for word in words]
    sizes = {3, len(words)} | {size for size, word in enumerate(words, 1) if word in _STREET_WORDS and size > 2}
    return (" ".join(each) for size in sizes for each in product(*forms[:size]))


def identifier_keys(value: str, kind: str) -> list[dict[str, object]]:
    """A sure key identifies wherever it stands. Any other may be an ordinary word or number."""
    key = _key(value)
    if kind in ("given", "family", "name", "contact"):
        keys = dict(_name_keys(value))
    elif kind == "phone":
        digits = re.sub(r"\D", "", re.split(r"(?i)x|#|ext|轉|分機", unicodedata.normalize("NFKC", value))[0])
        keys = {
            each: len(each) > 7 for each in (digits, digits[-10:], "0" + digits.removeprefix("886")) if len(each) > 6
        }
    elif kind == "number":
        has_digits = sum(map(str.isdigit, key)) > 2 and len(set(key)) > 1
        keys = {key: len(key) > (7 if key.isdigit() else 6)} if has_digits and len(key) > 4 else {}
    elif kind == "street":
        keys = {each: len(each) > 7 and bool(_JOINED.search(each)) for each in (key, *map(_key, _spellings(value)))}
    else:
        keys = {key: kind == "email"}
    return [{"key": key, "is_sure": is_sure} for key, is_sure in keys.items() if len(key) > 1 and key not in _NO_NAME]


def redact(text: str, keys: Sequence[str] | None, phrases: Sequence[str] | None, hide_dates: bool) -> str:
    """The text without the runs that have one of `keys`, unless they lie in one of `phrases` or count a unit."""
    runs = list(_runs(text)) if keys else []
    wanted, terms = set(keys or ()), set(phrases or ())
    kept = [run for run in runs if run.key in terms]
    spans = [
        (run.start, run.end)
        for run in runs
        if run.key in wanted
        and not any(each.start <= run.start and run.end <= each.end and each != run for each in kept)
        and not (run.key.isdigit() and len(run.key) < 9 and _UNIT.match(text, run.end))
    ]
    if not text.isdigit():
        spans += identifier_spans(text)
    spans += date_spans(text) if hide_dates else ()
    pieces: list[str] = []
    at = 0
    for start, end in sorted(spans):
        if not pieces or text[at:start].strip():
            pieces += [text[at:start], MARK]
        at = max(at, end)
    return "".join(pieces) + text[at:]
