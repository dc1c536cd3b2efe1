"""CDISC controlled terminology."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from rwd2cdisc.bundle import read_seed
from rwd2cdisc.database import Connection, fetch, scalar

BUILT_IN_VERSION = "2025-03-28"


@dataclass
class Codelist:
    code: str
    name: str
    extensible: bool
    terms: dict[str, str] = field(default_factory=dict)
    """Submission value to C-code."""
    publishing_set: str = "SDTM"

    def allowed(self, variable: str) -> list[str]:
        """The terms, and MULTIPLE, which the SDTMIG asks for in RACE although the codelist lacks it."""
        return [*self.terms, *(["MULTIPLE"] if variable.startswith("RACE") else [])]


ADAM_VERSION = "2026-03-27"
ADAM_CODELISTS = {
    "DATEFL": Codelist("C81223", "Date Imputation Flag", False, {"D": "C81212", "M": "C81211", "Y": "C81210"}, "ADaM")
}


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


def stored_terminology(db: Connection) -> Terminology:
    """The terminology that a warehouse was built with."""
    codelists: dict[str, Codelist] = {}
    for row in fetch(db, "from settings.terms order by codelist, term"):
        codelist = Codelist(row["codelist_code"], row["codelist_name"], row["extensible"])
        codelists.setdefault(row["codelist"], codelist).terms[row["term"]] = row["code"]
    return Terminology(scalar(db, "select terminology_version from settings.study"), codelists)
