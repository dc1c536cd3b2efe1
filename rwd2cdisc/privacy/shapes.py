"""What gives an identifier or a date away in free text, though no source lists it."""

import re
from collections.abc import Iterator

from rwd2cdisc.notes.context import HAN

Span = tuple[int, int]
_ROADS = "Street|Avenue|Ave|Road|Rd|Boulevard|Blvd|Lane|Drive|Court|Terrace|Highway|Hwy|Parkway|Pkwy"
_NO_DOSE = r"(?! ?(?i:mg|mcg|ml|units?|%)(?![a-z]))"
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
            r"(?<![\d.-])(?<!\d )(?:\+?1 )?(?:[2-9]\d\d [2-9]\d\d[ -]|\d{3} \d\d )\d{4}(?!\d|[-. ]\d)" + _NO_DOSE,
            rf"\b\d{{1,5}} (?:(?:[A-Z][a-z]*|\d+(?:st|nd|rd|th))\.? ){{1,3}}"
            rf"(?:{_ROADS}|Ln|Way|Place|St(?!\.? [A-Z]))\b",
            # In capitals, ST, LN and WAY are more often an ECG's segment, a lymph node and a catheter.
            rf"\b\d{{1,5}} (?:(?:[A-Z]+|\d+(?:ST|ND|RD|TH))\.? ){{1,3}}"
            rf"(?:{_ROADS.upper()}|(?<!LEAD )(?<!MM )ST(?=\.?(?:,|$| APT)))\b",
            rf"(?:[{HAN}]{{2}}[縣市])?(?:[{HAN}]{{1,3}}[區鄉鎮市])?[{HAN}]{{1,4}}(?:路|街|大道)(?:.段)?(?:\d+[巷弄])*\d+(?:[-之]\d+)?號(?:\d+樓)?",
        )
    )
)

# What follows DR for "delayed release" or MR for an image, and what follows a name.
_NO_NAMES = """
    tab tabs tablet tablets cap caps capsule capsules oral po ec er tbec cpdr cpep sprinkle sprinkles particles pellets
    packet granules susp suspension daily bid mg contin positive negative pos neg typing antigen screening
    brain spine head angio angiogram angiography imaging spectroscopy normal mild moderate severe trace left right
    notified aware called informed paged ordered advised contacted said says states requested saw will was is has had
    no not and or of on in at to by for from with without the re about regarding per via today office visit note
"""
_UPPER = "A-ZÀ-ÖØ-ÞĀ-ſ"
_NO_NAME = rf"(?!(?i:{'|'.join(_NO_NAMES.split())})\b)"
_REST = r"(?:[^\W\d_]|[\u0300-\u036f]|['’-](?=[^\W\d_]))+"
_PARTICLE = r"(?i:van|von|de|del|della|der|den|di|da|dos|la|le|bin|al|st\.?)"
_NAME = rf"(?:[{_UPPER}](?:\. ?| )){{0,3}}(?:{_PARTICLE} ){{0,2}}{_NO_NAME}[{_UPPER}]{_REST}"
_TITLED = re.compile(
    r"(?<![\w-])(?<!HLA )(?<!MILD )(?<!MODERATE )(?<!SEVERE )(?<!TRACE )(?:"
    rf"(?:(?:Mrs?|Ms|Miss|Drs?|Prof|MRS|DRS?|PROF|(?<!NEAR )MISS)(?:\. ?| )|M[RS]\. ?)(?P<name>{_NAME}(?: {_NAME})?)"
    rf"|M[RS] (?P<caller>{_NAME}(?: {_NAME})?)(?= (?:CALLED|NOTIFIED|AWARE|INFORMED|SAID|SAYS|STATES)\b)"
    rf"|(?:[Dd]r\. ?|[Mm]rs\.? |[Pp]rof\. ?)(?:[a-z]\. ?){{0,3}}(?P<small>{_NO_NAME}[^\W\d_]{_REST})"
    r")"
)

_DAY, _MONTH, _YEAR = r"(?:0?[1-9]|[12]\d|3[01])", r"(?:0?[1-9]|1[0-2])", r"(?:19|2[01])\d\d"
_LONG_MONTH = "january|february|march|april|june|july|august|september|october|november|december"
_NAMED = rf"(?:{_LONG_MONTH}|may|(?:jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)\.?)(?![a-z])"
_ORDINAL = rf"{_DAY}(?:st|nd|rd|th)"
_DATE = re.compile(
    "|".join(
        (
            # With the year first, which in Taiwan is that of the Republic.
            rf"(?<![\d./-])(?:{_YEAR}|1[0-4]\d|[4-9]\d)([-/.]){_MONTH}\1{_DAY}"
            rf"(?:T[\d:.]+(?:Z|[+-][\d:]+)?)?(?![\d/]|[-.]\d){_NO_DOSE}",
            rf"(?<![\d./-])(?:{_DAY}([-/.]){_MONTH}\2|{_MONTH}([-/.]){_DAY}\3)(?:{_YEAR}|\d\d)(?![\d/]|[-.]\d){_NO_DOSE}",
            rf"(?<=[\s(:]){_YEAR}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?![\d-]){_NO_DOSE}",
            r"\d{2,4}年\d\d?月(?:\d\d?[日號])?|\d\d?月\d\d?[日號]",
            rf"\b(?:{_ORDINAL}(?: of)?|{_DAY})[ /-]?{_NAMED},?[ /-]?(?:{_YEAR}|\d\d)(?!\d){_NO_DOSE}",
            rf"\b{_NAMED}[ /-](?:(?:{_ORDINAL}|{_DAY})(?:, ?|[ /-]))?{_YEAR}\b{_NO_DOSE}",
            rf"\b{_YEAR}[ /-]{_NAMED}[ /-]{_DAY}\b",
            # A day and a month give a shift away as well. Alone, "dec 5" is more likely a decrease.
            rf"\b(?:{_NAMED} {_ORDINAL}|{_ORDINAL}(?: of)? {_NAMED})(?!\w)",
            rf"\b(?:(?:{_LONG_MONTH}) {_DAY}|{_DAY} (?:{_LONG_MONTH}))(?!\w)",
        )
    ),
    re.IGNORECASE,
)


def identifier_spans(text: str) -> Iterator[Span]:
    for pattern in (_SHAPES, _TITLED):
        yield from (found.span(found.lastgroup or 0) for found in pattern.finditer(text))


def date_spans(text: str) -> Iterator[Span]:
    return (found.span() for found in _DATE.finditer(text))
