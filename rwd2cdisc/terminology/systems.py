"""Code systems by their short names, as the macro `system_name` gives them."""

import re
from functools import cache

from rwd2cdisc.bundle import read_seed

_LOCAL = 999


@cache
def _known(system: str) -> dict[str, str]:
    return next((row for row in read_seed("code_systems") if re.fullmatch(row["spellings"], system.lower())), {})


def system_name(system: str) -> str:
    return _known(system).get("system", system)


def preference(system: str) -> int:
    """Of several codings of one thing, the one with the lowest is taken."""
    return int(_known(system).get("preference", _LOCAL))
