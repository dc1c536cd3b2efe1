"""A drug's ingredients, without their salts."""

import re
from collections.abc import Iterable
from functools import cache

from rwd2cdisc.bundle import read_seed

_SALTS = """
    acetate acetonide besilate besylate bisulfate bitartrate bromide calcium chloride citrate dihydrochloride
    dipropionate disodium edisylate etexilate fumarate furoate gluconate hbr hcl hyclate hydrobromide hydrochloride
    lactate magnesium maleate mesilate mesylate nitrate oxalate pamoate phosphate potassium propionate sod
    sodium succ succinate sulfate sulphate tartrate tosylate tromethamine valerate
""".split()
# In potassium chloride and ferrous sulfate the salt is the drug.
_MINERALS = (
    "aluminum ammonium barium calcium ferric ferrous iron lithium magnesium potassium silver sodium zinc".split()
)
_SALT = re.compile(rf"(?: (?:{'|'.join(_SALTS)}))+$")
_WATER = re.compile(r",? (anhydrous|(hemi|mono|di|tri|hexa|hepta)hydrate)$")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_JOINER = re.compile(r"\s+/\s+|\s*[+;&]\s*|\s+and\s+")
_AMOUNT = re.compile(
    r"\s+[\d.,]+\s*(mg|mcg|g|ml|meq|unt|units?|iu|%)(?![a-z])(/[a-z]+)?(?: [a-z ]*)?$|^[\d.]+\s*(%|hr|ml|actuat)\s+"
)


@cache
def _known() -> dict[str, tuple[str, ...]]:
    """Each name in the seed, with its ingredients."""
    known: dict[str, tuple[str, ...]] = {}
    for row in read_seed("ingredients"):
        ingredients = tuple(row["ingredients"].split(" + "))
        known |= {each: (each,) for each in ingredients} | dict.fromkeys(row["names"].lower().split("|"), ingredients)
    return known


def known_names() -> dict[str, str]:
    return {name: " + ".join(ingredients) for name, ingredients in _known().items() if name}


def _without_salt(name: str) -> str:
    name = _WATER.sub("", name)
    return name if name.partition(" ")[0] in _MINERALS else _SALT.sub("", name)


def _of_one(name: str) -> tuple[str, ...] | None:
    if re.search(r"\b(with|plus)\b", name):
        return None
    whole = _AMOUNT.sub("", _BRACKETED.sub(" ", name).strip()).strip(" ,")
    bare = _without_salt(" ".join(whole.split()))
    for candidate in filter(None, (whole, bare)):
        if candidate in _known():
            return _known()[candidate]
    if all(each in _known() for each in re.split("[-/]", bare)) and bare:
        return tuple(ingredient for each in re.split("[-/]", bare) for ingredient in _known()[each])
    bracketed = (_without_salt(each.strip()) for each in _BRACKETED.findall(name))
    if found := next((_known()[each] for each in bracketed if each and each in _known()), None):
        return found
    # One word with a salt is a substance and no brand, as is a mineral's salt.
    first, *rest = whole.split() or [""]
    return (bare,) if len(rest) == 1 and first.isalpha() and (rest[0] in _SALTS or first in _MINERALS) else None


def _joined(ingredients: Iterable[str]) -> str:
    return " + ".join(sorted(set(ingredients)))


def ingredients_of(name: str) -> str | None:
    """The ingredients that a name stands for, in lower case and joined by " + ". None unless all are known."""
    found = [_of_one(each) for each in _JOINER.split(name.lower()[:500])]
    return _joined(each for several in found for each in several or ()) if all(found) else None


def plain_ingredients(substances: list[str]) -> str | None:
    """The same for the substances that a dictionary lists."""
    bare = (_without_salt(each.lower().strip()) for each in substances if each)
    return _joined(ingredient for each in bare for ingredient in _known().get(each, (each,))) or None
