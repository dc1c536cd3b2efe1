"""The CDISC tests that a site's name of a test may stand for.

Each word of a test's name must be in the site's, so "lactate" is never lactate dehydrogenase. A further word in the
site's name rules the test out if it names something else, as "free" does in "free T4".
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.terminology.usual_values import analytes, is_possible
from rwd2cdisc.text import fold

_SHARES = re.compile(r"%|percent|\bpct\b|\brel(ative)?\b|fraction")
_COUNTS = re.compile(r"#|\babs(olute)?\b|\banc\b|\balc\b")
_WHOLES = [frozenset(each.split()) for each in ("leukocyte", "erythrocyte", "hemoglobin", "")]
"""What a share is of if its name does not say, the likeliest first."""
_SPECIMENS = {"(specimen)", "(other specimen)"}


class _Wording(NamedTuple):
    testcd: str
    words: frozenset[str]
    is_ratio: bool = False
    whole: frozenset[str] | None = None
    """Of a share that is written without it, as "lymphocytes" is for lymphocytes/leukocytes."""


@cache
def _meanings() -> tuple[re.Pattern[str], dict[str, str]]:
    meanings = {word: row["meaning"] for row in read_seed("test_words") for word in row["words"].split("|")}
    longest_first = sorted(meanings, key=len, reverse=True)
    return re.compile(rf"(?<![a-z0-9])(?:{'|'.join(map(re.escape, longest_first))})(?![a-z0-9])"), meanings


def _letters(name: str) -> str:
    """Equal for NTproBNP and NT pro-BNP."""
    return re.sub(r"[^a-z0-9/%#]", "", name.lower())


def _words(name: str) -> frozenset[str]:
    pattern, meanings = _meanings()
    plain = " ".join(re.findall(r"[a-z0-9]+", re.sub(r"'s\b", "", fold(name).lower())))
    spelled = re.findall(r"\(.*?\)|\w+", pattern.sub(lambda found: meanings[found[0]], plain))
    return frozenset(re.sub(r"(?<=\w{3}[^siu])s$", "", word) for word in spelled)


class NamesOfTests:
    def __init__(self, known: Iterable[tuple[str, str]]) -> None:
        """Each wording with its test code."""
        self.by_word: dict[str, set[_Wording]] = defaultdict(set)
        self.by_letters: dict[str, str] = {}
        for written, testcd in known:
            if len(letters := _letters(written)) > 5:
                self.by_letters[letters] = written
            part, _, whole = written.partition("/")
            # Two or three letters stand for too many things to be a rare test's name, and TG is not always a globulin.
            if len(written) <= 3 and (testcd not in analytes() or written.lower() == "tg"):
                continue
            is_ratio = bool(whole) and _words(whole) != _words(part)
            found = [_Wording(testcd, _words(written) - {"ratio"}, is_ratio or "ratio" in _words(written))]
            if is_ratio and _words(whole) in _WHOLES:
                found.append(_Wording(testcd, _words(part), True, _words(whole)))
            for each in (each for each in found if each.words):
                self.by_word[max(each.words, key=len)].add(each)
        self.vocabulary = {"ratio", *(word for each in self.by_word.values() for it in each for word in it.words)}
        self.long_words = sorted(word for word in self.vocabulary if len(word) > 5)

    def _known_word(self, word: str) -> str:
        """The one that it is a misspelling or the beginning of."""
        if word in self.vocabulary or len(word) < 5 or not word.isalpha():
            return word
        near = process.extract(word, self.long_words, scorer=OSA.distance, score_cutoff=int(len(word) > 6), limit=2)
        found = [each for each, *_ in near] or [each for each in self.long_words if each.startswith(word)]
        return found[0] if len(found) == 1 else word

    def _readings(self, name: str) -> Iterable[frozenset[str]]:
        """A name may repeat itself in brackets, as "Creatine kinase (CK)" does, or add a remark there."""
        name = re.sub(r"^[Uu]-", "urine ", re.sub(r"^f?[SPBspb]-(?!type|hcg|HCG|hCG|cell|lymph)", "", name))
        name = self.by_letters.get(_letters(name), name)
        for each in dict.fromkeys((name, re.sub(r"\(.*?\)|\[.*?\]", " ", name))):
            yield frozenset(map(self._known_word, _words(each)))

    def likeliest(self, name: str, unit: str | None, typical: float | None) -> list[str]:
        """Test codes, the best first."""
        said = f"{name} {unit or ''}".lower()
        is_share, is_count = bool(_SHARES.search(said)), bool(_COUNTS.search(name.lower()))
        is_count |= bool(re.search(r"/ ?(u|mc|m|µ|μ)?(l|mm|cumm|hpf)", (unit or "").lower()))
        scores: dict[str, float] = {}
        for cost, words in enumerate(self._readings(name)):
            # The seed's limits are those of blood.
            value = None if "(other specimen)" in words else typical
            for known in (each for word in words for each in self.by_word.get(word, ()) if each.words <= words):
                rest = words - known.words - _SPECIMENS - ({"ratio"} if known.is_ratio else set())
                if known.is_ratio and known.whole is None and not (is_share or "/" in name or "ratio" in words):
                    continue
                if rest & self.vocabulary or len(rest) > len(known.words) or (known.whole is not None and is_count):
                    continue
                if "(other specimen)" not in words and is_possible(known.testcd, unit, value) is False:
                    continue
                score = 3.0 * (known.testcd in analytes()) - 4 * len(rest) - 2 * cost
                if known.whole is not None:
                    score += (1 if is_share else -1) - _WHOLES.index(known.whole) / 4
                scores[known.testcd] = max(score, scores.get(known.testcd, score))
        best = max(scores.values(), default=0)
        return sorted((each for each in scores if scores[each] >= best - 2.5), key=lambda each: (-scores[each], each))
