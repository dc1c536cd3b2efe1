"""Whose data a delivery is, and from which country, as far as it shows."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from rwd2cdisc.files.sheet import name_key
from rwd2cdisc.onboarding.wordings import is_worded, wordings

COUNTRIES = (
    dict.fromkeys(("nhird", "hwdc", "taiwan-cancer-registry"), "TWN")
    | dict.fromkeys(("cms-cclf", "cms-desynpuf", "cms-rif", "marketscan", "optum-clinformatics"), "USA")
    | dict.fromkeys(("pcornet", "sentinel", "mimic-iv", "synthea"), "USA")
    | {"cprd-aurum": "GBR"}
)
"""Of the built-in profiles whose layout only one country uses."""
FHIR_COUNTRIES = {"twcore.mohw.gov.tw": "TWN", "hl7.org/fhir/us/": "USA", "bluebutton.cms.gov": "USA"}
_OF_A_PROVIDER = "vital|note|allerg|problem|appointment|visit|encounter|admission"


class Told(NamedTuple):
    value: str
    doubt: str | None = None


def is_of_trial(keys: Iterable[str]) -> bool:
    """A trial has enrolment and eligibility too."""
    return any(re.match("trial|protocol|study", each) for each in keys)


def kind_of(headers: dict[str, list[str]]) -> Told:
    """Of tables, by name, with their headers. A hospital sends bills too, and a payer may have laboratory results."""
    signs, keys = wordings()["payer"], {name: list(map(name_key, header)) for name, header in headers.items()}
    of_people = [
        name for name in keys if any(is_worded(it, "person") or is_worded(it, "encounter") for it in keys[name])
    ]
    payers = [
        name
        for name in keys
        if re.search(signs["tables"], name) or any(re.fullmatch(signs["columns"], it) for it in keys[name])
        if not is_of_trial(keys[name])
    ]
    providers = [name for name in keys if name not in payers and re.search(_OF_A_PROVIDER, name)]
    if not payers:
        return Told("ehr")
    if not providers:
        is_clear = 2 * len(payers) >= len(of_people)
        return Told("claims", None if is_clear else f"only {', '.join(payers[:3])} looks like a payer's")
    doubt = f"{payers[0]} looks like a payer's, and {providers[0]} like a provider's"
    return Told("claims" if len(payers) > len(providers) else "ehr", doubt)


def _is_traditional(character: str) -> bool:
    """Taiwan's character set has it, and that of Simplified Chinese does not."""
    return (
        "一" <= character <= "鿿"
        and bool(character.encode("big5", "ignore"))
        and not character.encode("gb2312", "ignore")
    )


def country_of(headers: dict[str, list[str]]) -> Told | None:
    """Code systems and units travel, so they tell nothing."""
    names = [each for header in headers.values() for each in header]
    found = next((each for each in names if any(map(_is_traditional, each))), None)
    return Told("TWN", f"the column {found} is named in Traditional Chinese") if found else None
