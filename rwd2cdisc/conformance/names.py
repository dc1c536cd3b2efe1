"""Variables' names as the standards write them, such as --STDTC, *FL and TRTxxP, and the types that go with them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

Binding = Mapping[str, str]
"""What each placeholder stands for."""
_PLACEHOLDER = re.compile(r"--|\*|xx|zz|y")
_STANDS_FOR = {"*": r"\w*", "xx": r"(?!00)\d\d", "zz": r"(?!00)\d\d", "y": r"[1-9]\d?"}
_NUMBER_IN_SDTM = re.compile(
    r"AGE|VISITNUM|VISITDY|TAETORD|..(SEQ|(ST|EN)?DY|TPTNUM|DOSE|DOSTOT|PSTRG|VAMT|(LLT|PT|HLT|HLGT|BDSY|SOC)CD"
    r"|CONC|STRESN|STNRLO|STNRHI|STREFN|LLOQ|ULOQ|REPNUM)"
)
_NUMBER_IN_ADAM = re.compile(r"AVAL|BASE|P?CHG|R2BASE|CNSR|APERIOD|PARAMN|\w*(LO|HI|DY|TM|FN|SEVN|SCN)")


def standard_type(name: str, is_analysis: bool) -> str:
    """The type as which a check reads a variable. It is text unless a check counts or compares with it."""
    if is_analysis:
        return "date" if name.endswith("DT") else "double" if _NUMBER_IN_ADAM.fullmatch(name) else "varchar"
    return "double" if _NUMBER_IN_SDTM.fullmatch(name) else "varchar"


def bound(word: str, binding: Binding) -> str:
    return _PLACEHOLDER.sub(lambda it: binding.get(it[0], it[0]), word)


def is_general(word: str) -> bool:
    return bool(_PLACEHOLDER.search(word))


@cache
def _pattern(word: str, with_any_number: bool = False) -> re.Pattern[str]:
    return re.compile(
        _PLACEHOLDER.sub(lambda it: r"(\d+)" if with_any_number and it[0] != "*" else f"({_STANDS_FOR[it[0]]})", word)
    )


def matches(word: str, names: Mapping[str, object]) -> Iterator[Binding]:
    """One for each variable that a word fits. Its -- has been replaced."""
    if not (placeholders := _PLACEHOLDER.findall(word)):
        yield from [{}] if word in names else []
        return
    for found in filter(None, map(_pattern(word).fullmatch, names)):
        yield dict(zip(placeholders, found.groups(), strict=True))


def misnumbered(word: str, names: Iterable[str]) -> list[str]:
    """The variables that would fit a word but for their number, as TRT1P and TRTxxP."""
    return [each for each in filter(_pattern(word, True).fullmatch, names) if not _pattern(word).fullmatch(each)]
