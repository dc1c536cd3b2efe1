"""Whether a record's text can name what the record is about. The readers use it to choose among a record's texts, and
the models to raise a doubt about the one that is submitted.
"""

import re
from collections.abc import Iterable

from rwd2cdisc.terminology.instructions import is_only_dosing

_NOTHING = (
    r"null|nil|none|nan|n/?a|ni|unk|unknown|undefined|not (available|applicable|specified)"
    r"|no (information|data|text|name|code|display|description)|others?|misc(ellaneous)?|unspecified|tbd"
    r"|text|string|test|free ?text|default|blank|empty|missing|temp|x+|see (note|comment|below|above)s?"
    r"|[\W_]+|不詳|其他|無"
)
_ONLY_A_KIND = (
    r"(unknown |unspecified |other |uncoded )?(problem|condition|diagnosis|disease|finding|procedure|surgery"
    r"|medication|medicine|drug|vaccine|immuni[sz]ation|allergy|allergen|observation|result|comment|note)s?"
    r"( name| type| unknown)?|drug or medica(ment|tion)|allergy to substance|(drug|food) (allergy|intolerance)"
    r"|propensity to adverse reactions?( to (drug|substance))?"
)
_FILLER = re.compile(f"{_NOTHING}|{_ONLY_A_KIND}")
_SYSTEM = re.compile(r"rx ?norm|snomed([ -]?ct)?|loinc|icd[ -]?(9|10)([ -]?(cm|pcs))?|cpt[ -]?4|hcpcs|ndc|cvx")
_TAG = re.compile(r" ?\((disorder|finding|procedure|substance|product|qualifier value|situation|observable entity)\)$")
_CODE = re.compile(
    r"[\d\s.,:/+%-]+|[a-z]\d\d\.\w{1,4}|[a-z]\d{4,}|\d{4}-\d\d-\d\dt[\d:.+z-]+|(urn:|https?://|#)\S+"
    r"|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}"
)
_MEANINGLESS = frozenset(
    "of the and or in on to for with without by due not no other unspecified specified nos nec disorder disease "
    "finding history procedure type left right acute chronic".split()
)
_STEM = 4


def fault_of(text: str, code: str | None = None) -> str | None:
    """The rule of the doubt that the text deserves as a term, if any."""
    plain = _TAG.sub("", " ".join(text.lower().split()))
    if _FILLER.fullmatch(plain.rstrip(".")) or not re.sub(r"\b(none|null|nan|undefined)\b|[\W_]", "", plain):
        return "TERM_IS_FILLER"
    if _SYSTEM.fullmatch(plain):
        return "TERM_IS_FILLER"
    # A local code may well be a word, such as GLUCOSE or HbA1c.
    is_own_code = (
        code
        and re.search(r"\d\d", code)
        and plain.replace(".", "") == code.lower().replace(".", "")
        and not re.search(r"[a-z]{3}", plain)
    )
    if is_own_code or _CODE.fullmatch(plain):
        return "TERM_IS_CODE"
    return "TERM_IS_DOSING" if is_only_dosing(plain) else None


def best_text(texts: Iterable[str | None], code: str | None = None) -> str | None:
    """The first that has no fault, or else the first."""
    stated = [each for each in texts if each and each.strip()]
    return next((each for each in stated if not stated[1:] or not fault_of(each, code)), stated[0] if stated else None)


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z]+", text.lower().replace("ae", "e").replace("oe", "e"))


def _is_short_for(short: str, words: list[str]) -> bool:
    """COPD, HTN and afib each have their letters in the name, in its order and from the beginning of a word."""
    starts = (" ".join(words[at:]) for at in range(len(words)))
    return 1 < len(short) <= 5 and any(re.match(".*?".join(short), rest) for rest in starts)


def are_unlike(text: str, name: str | None) -> bool:
    """Whether two names of one thing share no stem, and neither abbreviates the other. Other scripts are not judged."""
    if not name or not (text.isascii() and name.isascii()):
        return False
    # Some systems name a code by its system, or by its kind.
    if fault_of(name) or fault_of(text):
        return False
    ours, theirs = ([word for word in _words(each) if word not in _MEANINGLESS] for each in (text, name))
    for one, other, written, full in ((ours, theirs, text, name), (theirs, ours, name, text)):
        shorts = (each for each in one if len(one) == 1 or len(each) < _STEM or each.upper() in written)
        if any(word[:_STEM] in each if len(word) >= _STEM else word == each for word in one for each in other):
            return False
        if any(_is_short_for(each, _words(full)) for each in shorts):
            return False
    return bool(ours and theirs)
