"""Identifiers within free text: those that the sources list, and those that their shape gives away.

A listed identifier and a run of words in a text meet by their key, which ignores case, accents and punctuation.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rwd2cdisc.notes.context import HAN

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
_UNIT = re.compile(r"\s*(mg|mcg|ug|g|ml|units?|unt|iu|u|meq|mmol|cells|copies|cfu|%|/)(?![a-z])", re.IGNORECASE)
_ROADS = (
    "Street|Avenue|Ave|Road|Rd|Boulevard|Blvd|Lane|Ln|Drive|Court|Terrace|Highway|Parkway|Way|Place|St(?!\\.? [A-Z])"
)
_SHAPES = re.compile(
    "|".join(
        (
            r"(?<![\w.+-])[\w.+-]{1,64}@[A-Za-z][\w-]*(?:\.[\w-]+)*\.[A-Za-z]{2,}",
            r"(?<![\d-])\d{3}-\d\d-\d{4}(?![\d-])",
            r"(?<![A-Za-z\d])[A-Z][1289]\d{8}(?!\d)",
            r"(?<![\d.-])(?:\+?1[-. ]?)?(?:\(\d{3}\) ?\d{3}[-. ]|\d{3}-\d{3}-|\d{3}\.\d{3}\.)\d{4}(?!\d|-\d)",
            r"\+\d{1,3}(?:[- ]?\(?\d\)?){8,12}(?!\d)",
            r"(?<![\d.-])(?<!NDC )(?:09\d\d[- ]?\d{3}[- ]?\d{3}|(?:\(0\d{1,2}\) ?|0[2-8]\d?-)\d{3,4}-?\d{4})(?!\d|-\d)",
            r"(?i:\b(?:mrn|ssn|tel|phone|fax|(?:medical record|chart|account|acct|member|patient) ?(?:number|no|id|#))"
            r"|病歷號碼?|身[分份]證(?:字?號)?|電話|手機)[\s.:：#]*(?P<number>[A-Za-z]{0,3}-?\d[\d-]{3,}\d)",
            r"\b(?:Mr|Mrs|Ms|Miss|Dr|Prof)\.? (?P<name>[A-Z][a-z'’-]+(?: [A-Z][a-z'’-]+)?)",
            rf"\b\d{{1,5}} (?:[A-Z][a-z]+\.? ){{1,3}}(?:{_ROADS})\b",
            rf"(?:[{HAN}]{{2}}[縣市])?(?:[{HAN}]{{1,3}}[區鄉鎮市])?[{HAN}]{{1,4}}(?:路|街|大道)(?:.段)?(?:\d+[巷弄])*\d+(?:[-之]\d+)?號(?:\d+樓)?",
        )
    )
)
_DATE = re.compile(
    r"(?<![\d./-])(?:(?:19|2[01])\d\d[-/.]\d\d?[-/.]\d\d?(?:T[\d:.]+(?:Z|[+-][\d:]+)?)?|\d\d?/\d\d?/(?:19|2[01])\d\d)(?![\d/])"
    r"|\d{2,4}年\d\d?月(?:\d\d?日)?"
    r"|(?i:\b(?:\d\d?[ -])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
    r"[ -](?:\d\d?,? )?(?:19|2[01])\d\d\b)"
)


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
        # The flat may be left out.
        keys = {each: len(each) > 7 and bool(_JOINED.search(each)) for each in (key, _key(" ".join(value.split()[:3])))}
    else:
        keys = {key: kind == "email"}
    return [{"key": key, "is_sure": is_sure} for key, is_sure in keys.items() if len(key) > 1 and key not in _NO_NAME]


def redact(text: str, keys: Sequence[str] | None, phrases: Sequence[str] | None, hide_dates: bool) -> str:
    """The text without the runs that have one of `keys`, unless they lie in one of `phrases` or count a unit."""
    runs = list(_runs(text)) if keys else []
    kept = [run for run in runs if run.key in (phrases or ())]
    spans = [
        (run.start, run.end)
        for run in runs
        if run.key in (keys or ())
        and not any(each.start <= run.start and run.end <= each.end and each != run for each in kept)
        and not (run.key.isdigit() and len(run.key) < 9 and _UNIT.match(text, run.end))
    ]
    if not text.isdigit():
        spans += [found.span(found.lastgroup or 0) for found in _SHAPES.finditer(text)]
    spans += [found.span() for found in _DATE.finditer(text)] if hide_dates else []
    pieces: list[str] = []
    at = 0
    for start, end in sorted(spans):
        if not pieces or text[at:start].strip():
            pieces += [text[at:start], MARK]
        at = max(at, end)
    return "".join(pieces) + text[at:]
