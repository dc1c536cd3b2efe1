"""What a prescriber's instruction says of frequency, route and need, as in "1 tablet by mouth twice a day".

A piece is given only if the text states exactly one. A taper, a cycle or named weekdays give no frequency.
"""

import re
import unicodedata

PIECES = ("frequency", "route", "as_needed")
_LONGEST = 500
_NUMBERS = {word: str(number) for number, word in enumerate("one two three four five six seven eight".split(), 1)}
_NUMBERS |= {"twelve": "12", "other": "2", "一": "1", "二": "2", "兩": "2", "三": "3", "四": "4"}
_N = r"(?P<n>\d+(?:-\d+)?)"
_PERIOD = r"(?P<per>day|daily|week|weekly|month|monthly)"
_UNITS = {"h": "h", "d": "d", "w": "wk", "m": "mo"}
_MORNING, _NIGHT = r"(?:in the|every|each) morning|q ?am|mane", r"(?:at|before) bed ?time|q?hs|睡前"
# In this order. Each takes its words out of the text, so that "twice daily" is not also "daily".
_FREQUENCIES = [
    (re.compile(rf"(?<![a-z0-9.])(?:{pattern})(?![a-z])"), meaning)
    for pattern, meaning in (
        (rf"{_N} ?(?:times?|x) ?(?:/|a |per |each |every )? ?{_PERIOD}", "{n} per 1 {per}"),
        (rf"(?:每|1)[日天] ?{_N} ?次", "{n} per 1 d"),
        (
            rf"(?:1 time )?(?:every|q|每) ?{_N} ?(?P<per>h|hrs?|hours?|小時|d|days?|w|wks?|weeks?|months?)(?:1次)?",
            "1 per {n} {per}",
        ),
        (r"bid|bd|(?:in the |every )?morning and (?:in the |at )?(?:evening|night|bed ?time)", "2 per 1 d"),
        (r"tid|tds", "3 per 1 d"),
        (r"qid|qds", "4 per 1 d"),
        (r"qod|on alternate days", "1 per 2 d"),
        (rf"(?:1 time (?:a |per )?|every |each |a |per ){_PERIOD}", "1 per 1 {per}"),
        (r"daily|qd|qday", "1 per 1 d"),
        (r"weekly", "1 per 1 wk"),
        (r"monthly", "1 per 1 mo"),
        (r"hourly|every hour", "1 per 1 h"),
        (r"(?:as a )?single dose|for 1 dose|1 time(?: only)?", "single dose"),
        (_MORNING, "every morning"),
        (_NIGHT, "at bedtime"),
        (r"(?:in the|every|each) evening", "every evening"),
        (r"nightly|(?:at|every|each) night|nocte", "every night"),
    )
]
_ANY_FREQUENCY = re.compile("|".join(re.sub(r"\?P<\w+>", "?:", pattern.pattern) for pattern, _ in _FREQUENCIES))
_TIMES_OF_DAY = {"every morning", "at bedtime", "every evening", "every night"}
_DAYS = {"h": 1 / 24, "hour": 1 / 24, "d": 1, "day": 1, "wk": 7, "week": 7, "mo": 30, "month": 30}
_RATE = re.compile(rf"(?P<times>\d{{1,3}}) per (?P<count>[1-9]\d{{0,2}}) (?P<unit>{'|'.join(_DAYS)})")
_ROUTES = {
    "oral": r"by mouth|oral(?:ly)?(?! inhal)|po|口服",
    "intravenous": r"intravenous(?:ly)?|iv",
    "intramuscular": r"intramuscular(?:ly)?|im",
    "subcutaneous": r"subcutaneous(?:ly)?|subq|sq|under the skin",
    "sublingual": r"sublingual(?:ly)?|under the tongue",
    "topical": r"topical(?:ly)?",
    "rectal": r"rectal(?:ly)?|per rectum",
    "vaginal": r"vaginal(?:ly)?",
    "nasal": r"(?:intra)?nasal(?:ly)?|nostrils?",
    "inhalation": r"inhal(?:ed?|ation)|nebuli[sz]\w+",
    "transdermal": r"transdermal(?:ly)?",
}
_NEED = r"prn|(?:as|when|if) (?:needed|required|necessary)|需要時|必要時"
_CEILING = re.compile(
    r"\b(?:max(?:imum)?|not (?:to )?exceed|no more than|not (?:take |use )?more than|mdd|limit)\b[^.;)]*"
)
_CHANGING = re.compile(
    r"\b(?:then|followed by|taper\w*|except|increas\w+|decreas\w+|alternating|up to|off|cycles?|repeat\w*|days? 1|"
    r"(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:days?)?|mwf|days? (?:a|per|each) (?:week|month))\b"
    r"|\d per \d"
)
_OF_DOSING = re.compile(
    r"[\d.,;:/()\s-]+|\b(?:take|give|use|apply|inject|by|route|for|with|and|or|as|directed|at|in|the|a|an|of|to|per"
    r"|before|after|"
    r"meals?|food|days?|weeks?|half|tab(?:let)?s?|cap(?:sule)?s?|puffs?|drops?|sprays?|pills?|doses?|m[cl]?g|ml|g"
    r"|units?|times?|s)\b|[顆粒錠]"
)


def _plain(text: str) -> str:
    """In lower case, with digits for the numbers and without the dots of b.i.d. or a number's repeat in brackets."""
    text = re.sub(r"(?<=\b[a-z])\.(?=[a-z]\b)|(?<=\.[a-z])\.", "", unicodedata.normalize("NFKC", text).lower())
    text = re.sub(r"\b[a-z]+\b|[一二兩三四]", lambda word: _NUMBERS.get(word[0], word[0]), text)
    for word, times in (("once", "1 time"), ("twice", "2 times"), ("thrice", "3 times")):
        text = re.sub(rf"\b{word}\b", times, text)
    text = re.sub(r"(\d) ?\((?:\d+|s)\)|\(s\)", r"\1", " ".join(text.split()))
    return re.sub(r"(?<=\d)(?: time)? ?(?:-|–|to|or) ?(?=\d)", "-", text)


def _frequencies(text: str) -> tuple[set[str], str]:
    """What it states, and the rest of the text."""
    found = set()
    for pattern, meaning in _FREQUENCIES if _ANY_FREQUENCY.search(text) else ():
        for match in pattern.finditer(text):
            parts = match.groupdict("")
            found.add(meaning.format(n=parts.get("n"), per=_UNITS.get(parts.get("per", "")[:1], "h")))
        text = pattern.sub(" ", text)
    return found, text


def _word(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{pattern})(?![a-z])")


def read_instruction(instruction: str) -> dict[str, str | None]:
    """Each of PIECES, in words that the built-in mappings know, or None."""
    text = _CEILING.sub(" ", _plain(instruction)) if len(instruction) <= _LONGEST else ""
    stated, rest = _frequencies(text)
    # "Daily at bedtime" is at bedtime. "Twice a day, in the morning and at bedtime" is twice a day.
    moments, paces = stated & _TIMES_OF_DAY, stated - _TIMES_OF_DAY
    has_other_moment = re.search(
        r"\b(noon|midday|afternoon|breakfast|lunch|dinner|supper|evening|morning|night|bed ?time)\b", rest
    ) or (moments and re.search(r"\b(meals|(each|every) meal|ac|pc)\b", rest))
    is_moment = len(moments) == 1 and paces <= {"1 per 1 d"} and not has_other_moment
    chosen = moments if is_moment else set() if paces == {"1 per 1 d"} and (moments or has_other_moment) else paces
    routes = [route for route, pattern in _ROUTES.items() if _word(pattern).search(text)]
    return {
        "frequency": min(chosen) if len(chosen) == 1 and not _CHANGING.search(text) else None,
        "route": routes[0] if len(routes) == 1 else None,
        "as_needed": "Y"
        if _word(_NEED).search(text) and not re.search(r"\b(and|plus|also|then) (\w+ ){0,6}(as needed|prn)", text)
        else None,
    }


def is_only_dosing(text: str) -> bool:
    """Whether a text says how much or how often, and names no drug."""
    stated, rest = _frequencies(plain := _plain(text[:_LONGEST]))
    rest = _word("|".join((*_ROUTES.values(), _NEED))).sub(" ", rest)
    has_amount = re.search(r"\d ?(m[cl]?g|ml|g|units?|tab|cap|puff)|as directed", plain)
    return bool(stated or has_amount or rest != plain) and not _OF_DOSING.sub(
        "", re.sub(r"(?<=\d)(?=[a-z])", " ", rest)
    )


def _times_a_day(text: str) -> float | None:
    frequency = text if _RATE.fullmatch(text) else read_instruction(text)["frequency"]
    rate = _RATE.fullmatch(frequency or "")
    if not rate:
        return 1 if frequency in _TIMES_OF_DAY else None
    return int(rate["times"]) / int(rate["count"]) / _DAYS[rate["unit"]]


def contradicts(frequency: str, instruction: str) -> bool:
    """Whether both say how often, and differ by more than a month does from four weeks."""
    stated, told = _times_a_day(frequency), _times_a_day(instruction)
    return bool(stated and told and max(stated, told) / min(stated, told) > 1.15)
