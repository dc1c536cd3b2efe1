"""A drug's free text split into its name and dosing, in English or Chinese.

The name is what stands before the dosing. A text is split only if everything after the name is
understood and says one thing; otherwise it stays whole. The pieces keep the source's wording.
"""

import re
import unicodedata
from functools import cache, lru_cache

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.terminology.codelists import load_terminology

PIECES = ("name", "dose", "unit", "strength", "form", "route", "frequency", "as_needed")
_LONGEST = 300
_DOSE_UNITS = {"g", "mg", "ug", "ng", "L", "mL", "mEq", "mmol", "U", "IU"}
# These are forms or routes too, but more often part of a name: Fish Oil, Nicotine Gum.
_ALSO_NAMES = re.compile(
    r"(?i)oil|gas|gum|bar|block|bead|cement|crystal|culture|depot|extract|concentrate|core|cone|disc|"
    r"solid|soap|tincture|dietary|unknown|unassigned|not applicable|pa|ed|id"
)
_SPLITS_ALONE = re.compile(r"(?i).*(tab|cap|inj|cream|ointment|patch|suppos|suspension|syrup|錠|膠囊|注射|膏|貼片).*")
_NUMBER = r"(?:[1-9]\d{0,2}(?:,000)+|(?:0|[1-9]\d*)(?:\.\d+|,\d\d?)?|\.\d+)"
_FILLER = r'generic permitted|允許的學名藥|for|usp|"[^"]*"|“[^”]*”'
_RXNORM_PREFIX = re.compile(rf"{_NUMBER} (?:HR|ML|ACTUAT) (?=[^\W\d])")
_OPEN_END = re.compile(r"(?i)[-+/&(\[<>~×*]$|\b(and|with|in|per|or|to|x|\d+x)$")
_COUNT = re.compile(
    r"(?i)\b(half|take|max|tab(let)?s?|cap(sule)?s?|puffs?|drops?)\b|\b\d/\d\b|[¼-¾半]|[\d一二兩三]\s*[顆粒錠]"
)
_SEPARATOR = re.compile(r"[\s,;、]*")
_START = re.compile(r"(?<=[\s,])(?=\S)|(?<=[^\x00-\u024f])|(?=[^\x00-\u024f])")


def _any_of(wordings: set[str]) -> str:
    return "|".join(re.escape(each) for each in sorted(wordings, key=lambda each: (-len(each), each)))


@cache
def _grammar() -> tuple[list[re.Pattern[str]], re.Pattern[str]]:
    """The patterns of the pieces, and that of any amount."""
    words = {name: set(load_terminology().codelists[name].terms) for name in ("FRM", "ROUTE", "FREQ")} | {
        "UNIT": set(_DOSE_UNITS)
    }
    for row in read_seed("value_mappings"):
        if (
            row["list"] in words
            and row["target_value"]
            and not row["system"]
            and (row["list"] != "UNIT" or row["target_value"] in _DOSE_UNITS)
        ):
            words[row["list"]].update(row["source_values"].split("|"))
    form, route, frequency, unit = (
        _any_of({w for w in each if not _ALSO_NAMES.fullmatch(w)}) for each in words.values()
    )
    amount = rf"{_NUMBER}\s*(?:{unit})"
    pieces = [
        rf"(?P<strength>{amount}\s*/\s*(?:{_NUMBER}\s*)?(?:{unit}|hr|h|actuat|dose|day|kg|m2)|{_NUMBER}\s*%)",
        rf"(?P<dose>{_NUMBER})\s*(?P<unit>{unit})",
        rf"(?:1\s*(?=tab|cap|錠))?(?P<form>{form})",
        rf"(?P<route>{route})",
        r"(?P<as_needed>prn|as needed|需要時|必要時)",
        rf"(?P<frequency>{frequency})",
        r"(?P<note>\([^()\d]+\)|\[[^\[\]]+\])",
        _FILLER,
    ]
    end = r"(?:(?![a-z0-9/])|(?<![a-z0-9])(?!/))"
    return [re.compile(f"(?:{each}){end}", re.IGNORECASE) for each in pieces], re.compile(
        f"(?i)(?:{amount})(?![a-z])|%"
    )


@lru_cache(maxsize=50_000)
def _dosing(text: str) -> dict[str, str] | None:
    """The pieces of a text's end, unless something there is unknown or is said twice. Many drugs end alike."""
    found: dict[str, str] = {}
    at = 0
    while at < len(text):
        matches = (match for pattern in _grammar()[0] if (match := pattern.match(text, at)))
        if not (longest := max(matches, key=re.Match.end, default=None)):
            return None
        for piece, wording in longest.groupdict().items():
            if found.setdefault(piece, wording).lower() != wording.lower():
                return None
        at = longest.end() + len(_SEPARATOR.match(text, longest.end())[0])  # type: ignore[index]
    return found


def _is_name(name: str, dosing: dict[str, str]) -> bool:
    is_open = _OPEN_END.search(name) or name.count("(") != name.count(")")
    # In "2 500 mg" and "2 tabs" the 2 belongs to the dosing.
    is_cut_number = re.search(r"\s\d{1,3}$", name) and (
        len(dosing.get("dose", "")) == 3 or next(iter(dosing)) == "form"
    )
    is_sure = dosing.keys() & {"dose", "strength"} or _SPLITS_ALONE.fullmatch(dosing.get("form", ""))
    has_dosing = _grammar()[1].search(name) or _COUNT.search(name)
    return bool(is_sure and re.search(r"[^\W\d]", name) and not (is_open or is_cut_number or has_dosing))


def parse_drug(text: str) -> dict[str, str | None]:
    """Each of PIECES, or None where the text does not give it."""
    pieces: dict[str, str | None] = dict.fromkeys(PIECES) | {"name": text}
    plain = "".join(unicodedata.normalize("NFKC", each) if "！" <= each <= "～" else each for each in text)
    if len(plain) > _LONGEST:
        return pieces
    prefix = found[0] if (found := _RXNORM_PREFIX.match(plain)) else ""
    for start in _START.finditer(plain, len(prefix) + 1):
        name = plain[len(prefix) : start.start()].rstrip(" ,")
        if (dosing := _dosing(plain[start.start() :])) and _is_name(name, dosing):
            pieces |= {piece: dosing.get(piece) for piece in PIECES}
            pieces["name"] = " ".join(filter(None, (text[len(prefix) : len(prefix) + len(name)], dosing.get("note"))))
            if dose := dosing.get("dose"):
                pieces["dose"] = dose.replace(",", "" if dose.endswith(",000") else ".")
            if (oral := re.search("(?i)\\boral\\b|口服", dosing.get("form", ""))) and not pieces["route"]:
                pieces["route"] = oral[0]
            pieces["strength"] = (prefix + dosing.get("strength", "")).strip() or None
            pieces["as_needed"] = "Y" if "as_needed" in dosing else None
            break
    return pieces
