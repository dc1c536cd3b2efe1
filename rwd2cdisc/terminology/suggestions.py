"""The standard terms that an unmapped value may stand for. A value without a good match gets none."""

import re
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.datasets.metadata import mappable_variables
from rwd2cdisc.terminology.codelists import load_terminology
from rwd2cdisc.terminology.ingredients import ingredients_of, known_names
from rwd2cdisc.terminology.instructions import read_instruction
from rwd2cdisc.terminology.names_of_tests import NamesOfTests

SUGGESTIONS = 3
_UNIT_WORDS = {
    r"\bmc(?=[gl]|mol|i?u)|[µμ]": "u",
    r"\bunits?\b": "u",
    r"\bmls\b": "ml",
    r"\bhr\b": "h",
    r"\bsecs?\b": "s",
}
_BESIDE_A_FREQUENCY = r"prn|as needed|sch(eduled)?|routine|resp|rsp|rt|int(erval)?|meals?|wc|wm|ac|pc|x ?\d+"
_BESIDE_A_TERM = r"\b(per|by|via|route|use|both|each|left|right|into|the|in)\b"


@cache
def _labels(name: str) -> dict[str, str]:
    """Of a list of test codes, each code's name."""
    codelists = load_terminology().codelists
    if not name.endswith("TESTCD") or name not in codelists:
        return {}
    tests = {code: test for test, code in codelists[name.removesuffix("CD")].terms.items()}
    own = {
        row["testcd"]: row["own_name"] for row in read_seed("analytes") if row["domain"] == name[:2] and row["own_name"]
    }
    return {testcd: tests[code] for testcd, code in codelists[name].terms.items()} | own


@cache
def _wordings(name: str) -> list[tuple[str, str]]:
    """Each known wording of a list's terms, with its term. The built-in mappings come last, and so count most."""
    codelist = load_terminology().codelists.get(name)
    found = [(label, testcd) for testcd, label in _labels(name).items()]
    for row in (each for each in read_seed("cdisc/synonyms") if each["codelist"] == name):
        found += [(each, row["term"]) for each in row["synonyms"].split("|")]
    found += [(term, term) for term in (codelist.terms if codelist else ())]
    found += [(row["name"], row["target_value"]) for row in read_seed("race_codes") if row["list"] == name]
    found += [(row["name"], row["alpha_3"]) for row in read_seed("countries") if name == "COUNTRY"]
    for row in read_seed("test_wordings") if name == "LBTESTCD" else ():
        found += [(each, row["testcd"]) for each in row["wordings"].split("|")]
    for row in read_seed("value_mappings"):
        if row["list"] == name and row["target_value"] and not row["system"]:
            found += [(each, row["target_value"]) for each in row["source_values"].split("|")]
    return found


@cache
def _test_names(name: str) -> NamesOfTests:
    return NamesOfTests(each for each in _wordings(name) if each[0].isascii())


def _key(text: str) -> str:
    return re.sub(r"[^\w/%]|_", "", text.lower())


@cache
def _by_key(name: str) -> dict[str, str]:
    return known_names() if name == "CMTRT" else {_key(wording): term for wording, term in _wordings(name)}


def _misspelled(key: str, known: dict[str, str]) -> list[str]:
    """One slip in a long word, or the word cut short. A slip in a short word or in a number gives another thing."""
    if len(key) < 5 or not key.isalpha():
        return []
    near = process.extract(key, list(known), scorer=OSA.distance, score_cutoff=int(len(key) > 6), limit=None)
    terms = {known[each] for each, *_ in near} or {term for each, term in known.items() if each.startswith(key)}
    return sorted(terms) if len(terms) == 1 else []


def _of_frequency(value: str) -> list[str]:
    """It is read as a prescription is, since "three times daily" is very like "daily"."""
    known = _by_key("FREQ")
    spaced = re.sub(r"(?i)(?<=[a-z]{2}|\dh)(?=prn|meal|\dx?$)|^(rsp|resp|rt)(?=[qb])|(?<=\dx)(?=d)", r"\g<0> ", value)
    bare = re.sub(rf"(?i)\b({_BESIDE_A_FREQUENCY})\b", " ", spaced)
    stated = (value, bare, read_instruction(bare)["frequency"] or "")
    found = [known[key] for key in map(_key, stated) if key and key in known][:1]
    # Before meals and at bedtime is more than at bedtime. With "as needed", the pace is only a ceiling.
    if set(found) & {"QHS", "QN", "QAM", "QPM"} and re.search(r"(?i)[+&]|\band\b|meals|ac\W*hs", value):
        return []
    return list(dict.fromkeys(["PRN", *found])) if re.search(r"(?i)prn|as needed", value) else found


def _of_unit(value: str, name: str) -> list[str]:
    text = value.lower()
    for pattern, spelling in _UNIT_WORDS.items():
        text = re.sub(pattern, spelling, text)
    return [_by_key(name)[key] for key in (_key(value), _key(text)) if key in _by_key(name)][:1]


def _of_drug(value: str) -> list[str]:
    """Its ingredients, if every word of the name is accounted for."""
    found = ingredients_of(value)
    return [found] if found else _misspelled(value.lower(), known_names())


def _of_term(value: str, name: str) -> list[str]:
    known, keys = _by_key(name), (_key(value), _key(re.sub(_BESIDE_A_TERM, " ", value.lower())))
    return [known[key] for key in keys if key and key in known][:1] or _misspelled(keys[1], known)


def suggest(variable: str, value: str, unit: str | None = None, typical: float | None = None) -> list[str]:
    """The likeliest targets, best first. A test's `unit` and `typical` result rule out tests of other sizes."""
    value = value[:200]
    if variable not in mappable_variables() or not re.search(r"[^\W\d]", value):
        return []
    name = mappable_variables()[variable].mapped_by or ""
    if name.endswith("TESTCD"):
        codes = _test_names(name).likeliest(value, unit, typical) if value.isascii() else _of_term(value, name)
        return [f"{each} ({_labels(name)[each]})" if each in _labels(name) else each for each in codes[:SUGGESTIONS]]
    if name == "FREQ":
        return _of_frequency(value)
    if name in ("UNIT", "VSRESU"):
        return _of_unit(value, name)
    return _of_drug(value) if name == "CMTRT" else _of_term(value, name)
