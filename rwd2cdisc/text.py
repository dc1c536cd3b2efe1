"""Text as an XPT file can hold it: printable ASCII, in pieces of at most 200 characters."""

import re
import textwrap
import unicodedata
from functools import lru_cache

from anyascii import anyascii

VALUE_LIMIT = 200
XPT_NAME = re.compile(r"[A-Z][A-Z0-9_]{0,7}")
"""Of a dataset or a variable."""

# Transliteration alone would change what these mean: it reads mu as milli and drops the stroke of "not equal".
_MEANINGS = str.maketrans(
    {
        "μ": "u",
        "µ": "u",
        "≠": "!=",
        "≮": "not <",
        "≯": "not >",
        "≰": "not <=",
        "≱": "not >=",
        "±": "+/-",
        "‰": " per mille",
        "↑": "(up)",
        "↓": "(down)",
        "·": ".",
        "α": "alpha",
        "β": "beta",
        "γ": "gamma",
        "δ": "delta",
        "κ": "kappa",
        "λ": "lambda",
    }
)
_POWER = re.compile(r"(?<=\d)(?=[⁻⁰¹²³⁴-⁹])")
# A fraction or a circled number after a digit must not join that digit: 1½ is not 11/2.
_JOINED_NUMBER = re.compile(r"(?<=\d)(?=[¼-¾⅐-⅞①-⒛])")
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f]+")


@lru_cache(maxsize=65536)
def fold(text: str) -> str:
    """Printable ASCII for any text. Text that transliterates to nothing becomes its code points."""
    spelled = unicodedata.normalize("NFC", text).translate(_MEANINGS)
    spelled = _JOINED_NUMBER.sub(" ", _POWER.sub("^", spelled))
    folded = _UNPRINTABLE.sub(" ", anyascii(spelled)).strip()
    return folded or " ".join(f"U+{ord(character):04X}" for character in text.strip())


def split(text: str) -> list[str]:
    """Pieces that fit an XPT value, broken between words where there are any."""
    return textwrap.wrap(text, VALUE_LIMIT, break_on_hyphens=False)
