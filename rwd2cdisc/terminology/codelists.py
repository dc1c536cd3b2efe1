"""CDISC controlled terminology."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from rwd2cdisc.bundle import read_seed

BUILT_IN_VERSION = "2025-03-28"


@dataclass
class Codelist:
    code: str
    name: str
    extensible: bool
    terms: dict[str, str] = field(default_factory=dict)
    """Submission value to C-code."""


@dataclass(frozen=True)
class Terminology:
    version: str
    codelists: dict[str, Codelist]
    """By short name, such as SEX."""

    def rows(self) -> Iterator[dict[str, object]]:
        for short_name, codelist in self.codelists.items():
            for term, code in codelist.terms.items():
                yield {
                    "codelist": short_name,
                    "codelist_code": codelist.code,
                    "codelist_name": codelist.name,
                    "extensible": codelist.extensible,
                    "code": code,
                    "term": term,
                }


def load_terminology() -> Terminology:
    codelists = {
        row["codelist"]: Codelist(row["code"], row["name"], row["extensible"] == "yes")
        for row in read_seed("cdisc/codelists")
    }
    for row in read_seed("cdisc/terms"):
        codelists[row["codelist"]].terms[row["term"]] = row["code"]
    return Terminology(BUILT_IN_VERSION, codelists)
