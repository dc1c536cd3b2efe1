"""What the words around a mention say of it: that it is negated, hypothetical, past, a relative's or an allergy."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

HAN = "\u3400-\u9fff\uf900-\ufaff"
LETTER = rf"(?-i:[^\W_{HAN}])"
"""A letter or digit of a script that puts spaces between its words. Folding the case of all Han is slow to compile."""
KINDS = ("negated", "hypothetical", "family", "past", "allergy")
_REACH = 400
_ABBREVIATIONS = "dr mr ms mrs vs e.g i.e p.o b.i.d t.i.d q.d approx st".split()
_STOP = re.compile(
    "".join(rf"(?<!\b{re.escape(each)})" for each in _ABBREVIATIONS) + r"\.(?=\s|$)|[;!。；！]|[?？]|\n", re.IGNORECASE
)
# A line that ends in one of these was wrapped in mid-sentence.
_UNFINISHED = re.compile(r"([,、:：]|\b(or|and|nor|of|for|no|not|any|denie[sd]|without|with|has|had|the|a))\s*$", re.I)
_WRAPPED_AT = 55
_HEADING = re.compile(
    rf"(?:^|(?<=[.。]))[ \t#*]*([^\W\d][^\n:：.,。，]{{0,40}}?)[ \t*]*(?:[:：]|(?<=[A-Z{HAN}])$)", re.M
)
_WORD = re.compile(rf"{LETTER}+|[{HAN}]{{1,2}}")
_LIST_REST = re.compile(r"(?:\s*(?:,\s*(?:and|or)?|and|or|/|、|及|與|和|或)\s*(?:[\w-]+\s+){0,2}?[\w-]+?){0,6}?", re.I)
_BARE_ITEM = re.compile(r"等?(病史|疾病|症狀)?\s*([，、。；及或與和]|$)")


def _any_of(patterns: Iterable[str]) -> re.Pattern[str]:
    edge = rf"(?!(?<={LETTER}){LETTER})"
    body = "|".join(patterns).replace("[- ]", r"[-\s]").replace(" ?", r"\s*").replace(" ", r"\s+") or "(?!)"
    return re.compile(rf"{edge}(?:{body}){edge}", re.IGNORECASE)


class _Cues(NamedTuple):
    before: re.Pattern[str]
    near: re.Pattern[str]
    after: re.Pattern[str]
    section: re.Pattern[str]
    unless: re.Pattern[str]
    ends: re.Pattern[str]


@cache
def _cues() -> dict[str, _Cues]:
    stated = yaml.safe_load(Path(__file__).with_name("cues.yaml").read_text(encoding="utf-8"))
    return {
        kind: _Cues(
            **{key: _any_of(stated[kind].get(key, ())) for key in _Cues._fields[:-1]},
            ends=_any_of(stated["ends"] + stated["patient" if kind == "family" else "turns"]),
        )
        for kind in KINDS
    }


def _is_wrap(text: str, at: int) -> bool:
    line = text[max(0, at - _REACH) : at].rpartition("\n")[2].rstrip()
    following = text[at + 1 : at + 80].lstrip(" \t")[:1]
    return following.isalnum() and bool(_UNFINISHED.search(line) or (len(line) >= _WRAPPED_AT and following.islower()))


class Context:
    """One note, cut into sentences and sections."""

    def __init__(self, text: str) -> None:
        self.text = text
        stops = (stop.end() for stop in _STOP.finditer(text) if stop[0] != "\n" or not _is_wrap(text, stop.start()))
        self.starts = [0, *stops]
        self.headings = list(_HEADING.finditer(text))
        self.heading_ends = [heading.end() for heading in self.headings]
        self.reaches: dict[tuple[int, str], int] = {}

    def kinds(self, start: int, end: int) -> set[str]:
        first = max(self.starts[bisect_right(self.starts, start) - 1], start - _REACH)
        later = bisect_right(self.starts, end)
        last = min(self.starts[later] if later < len(self.starts) else len(self.text), end + _REACH)
        before, after = self.text[first:start], self.text[end:last]
        # "Diabetes? No" has its answer in the next sentence.
        after += self.text[last : last + 12] if after.strip() in ("?", "？") else ""
        return {
            kind
            for kind, cues in _cues().items()
            if _is_led(kind, cues, before, self.text[start:end], after)
            or _is_followed(cues, after)
            or self._is_under(cues, start)
        }

    def _is_under(self, cues: _Cues, start: int) -> bool:
        """A heading on a line of its own lasts to an empty line, and one that opens a line to that line's end."""
        if not (count := bisect_right(self.heading_ends, start)):
            return False
        if (place := (count, cues.section.pattern)) not in self.reaches:
            self.reaches[place] = self._reach(cues, count - 1)
        return start < self.reaches[place]

    def _reach(self, cues: _Cues, number: int) -> int:
        """Where a heading stops to count."""
        heading = self.headings[number]
        if not cues.section.fullmatch(heading[1]):
            return 0
        last = self.heading_ends[number + 1] if number + 1 < len(self.headings) else len(self.text)
        own_line, _, rest = self.text[heading.end() : last].partition("\n")
        if own_line.strip():
            ends = (cues.ends.search(own_line), _STOP.search(own_line.replace(";", " ")))
            return heading.end() + min((found.end() for found in ends if found), default=len(own_line) + 1)
        empty_line = re.search(r"\S[^\S\n]*\n\s*\n", rest)
        return heading.end() + len(own_line) + 1 + empty_line.end() if empty_line else last + 1


def _is_led(kind: str, cues: _Cues, before: str, mention: str, after: str) -> bool:
    sentence = before + mention + after
    false = [found.span() for found in cues.unless.finditer(sentence)]
    for pattern in (cues.before, cues.near):
        for cue in pattern.finditer(sentence):
            if cue.end() > len(before):
                break
            between = before[cue.end() :]
            if any(first <= cue.start() < last for first, last in false) or cues.ends.search(between):
                continue
            if pattern is cues.near and (len(_WORD.findall(between)) > 3 or re.search(r"[,，:()]|\band\b", between)):
                continue
            # A Chinese comma ends a clause, unless a bare item of a list follows it.
            if kind != "family" and "，" in between and not (between.endswith("，") and _BARE_ITEM.match(after)):
                continue
            # A colon opens a new field, unless it is the cue's own.
            if (
                kind != "family"
                and re.search(r"\w.*:", between)
                and not re.search(r"(following|includ\w+|of)", between)
            ):
                continue
            return True
    return False


def _is_followed(cues: _Cues, after: str) -> bool:
    for cue in cues.after.finditer(after):
        between = after[: cue.start()].strip(" \t-")
        if not between:
            return True
        closes_list = re.match(r"(?i)are|were|have", cue[0]) and not cues.ends.search(between)
        if (closes_list or re.match(r"(?i)in\b.*\D$|的?家族", cue[0])) and _LIST_REST.fullmatch(between):
            return True
    return False
