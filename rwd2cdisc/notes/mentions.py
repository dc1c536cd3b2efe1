"""The built-in extractor: whole-word matches of terms, each judged by its context."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from rwd2cdisc.notes.context import HAN, LETTER, Context


@dataclass(frozen=True)
class Mention:
    term: str
    """As the caller gave it."""
    start: int
    end: int
    """`text[start:end]` is the mention."""
    negated: bool = False
    experiencer: str = "patient"
    """`patient`, or `family` for a relative or anyone else."""
    hypothetical: bool = False
    past: bool = False
    allergy: bool = False


@lru_cache(maxsize=4096)
def _pattern(term: str) -> re.Pattern[str]:
    """Words may be parted by any white space or a hyphen, and Chinese characters by a line break."""
    words = (
        re.sub(rf"(?<=[{HAN}])(?=[{HAN}])", r"(?:\\r?\\n)?", re.escape(each)) for each in re.findall(r"[^\s-]+", term)
    )
    body = r"[\s-]+".join(words).replace("'", "['’]")
    edge = rf"(?!(?<={LETTER}){LETTER})"
    # A short term in capitals is an abbreviation: ALL is a leukaemia, and "all" is not.
    flags = re.NOFLAG if term.isupper() and len(term) <= 3 else re.IGNORECASE
    plural = "s?" if len(term) > 3 and term[-1].isascii() and term[-1].isalpha() else ""
    return re.compile(f"{edge}{body}{plural}{edge}" if body else "(?!)", flags)


def find_mentions(text: str, terms: Iterable[str]) -> list[Mention]:
    """Every mention of each term, in the order of the text."""
    wanted = [terms] if isinstance(terms, str) else dict.fromkeys(terms)
    spans = sorted((*found.span(), term) for term in wanted for found in _pattern(term.strip()).finditer(text))
    if not spans:
        return []
    context, mentions = Context(text), []
    for start, end, term in spans:
        kinds = context.kinds(start, end)
        flags = {kind: kind in kinds for kind in ("negated", "hypothetical", "past", "allergy")}
        mentions.append(Mention(term, start, end, experiencer="family" if "family" in kinds else "patient", **flags))
    return mentions
