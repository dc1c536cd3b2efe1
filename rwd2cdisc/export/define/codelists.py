"""Codelists: the terms that a run uses, their C-codes, and the source values behind each."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from rwd2cdisc.database import Connection, Row, fetch
from rwd2cdisc.export.define.elements import Element, description, element, translated
from rwd2cdisc.terminology.codelists import Codelist

_CONTEXTS = {
    "ehr": "EHR Mapping",
    "claims": "Claims Mapping",
    "registry": "Registry Mapping",
    "device": "Device Mapping",
    "trial": "Trial Mapping",
}
Aliases = dict[str, dict[str, set[str]]]
"""Term, then Context, then source values."""


def _source_values(row: Row) -> list[str]:
    system = row["system"] or ""
    # A system's short name helps a reviewer. Its URL is in SUPP--.
    code = f"{system} {row['code']}" if system and not set(system) & set(":/") else row["code"]
    return [value for value in (row["text"], row["code"] and code) if value]


def read_aliases(db: Connection) -> dict[tuple[str, str], Aliases]:
    """By dataset and variable, for the variables in which a mapping was used or a test code was made."""
    aliases: dict[tuple[str, str], Aliases] = defaultdict(lambda: defaultdict(lambda: defaultdict(set)))
    # A code's description or its ICD-10 counterpart is a dictionary's, and no list of permitted values.
    described = "regexp_full_match(variable, '(MH|CE|AE)TERM|PRTRT|..ICD10') and rule != 'MAPPED_BY_SPONSOR'"
    for row in fetch(db, f"from audit.audit_mapped_values where rule != 'VALUE_UNMAPPED' and not ({described})"):
        aliases[row["dataset"], row["variable"]][row["term"]][_CONTEXTS[row["source_kind"]]].update(_source_values(row))
    return dict(aliases)


def merge_aliases(several: Iterable[Aliases]) -> Aliases:
    merged: Aliases = defaultdict(lambda: defaultdict(set))
    for aliases in several:
        for term, contexts in aliases.items():
            for context, values in contexts.items():
                merged[term][context] |= values
    return merged


def _term(term: str, decode: str | None, standard: Codelist | None, contexts: Mapping[str, set[str]]) -> Element:
    code = standard.terms.get(term) if standard else None
    names = {context: "; ".join(sorted(contexts[context])) for context in _CONTEXTS.values() if contexts.get(context)}
    return element(
        "CodeListItem" if decode else "EnumeratedItem",
        translated("Decode", decode) if decode else None,
        element("Alias", Context="nci:ExtCodeID", Name=code) if code else None,
        *(element("Alias", Context=context, Name=name) for context, name in names.items()),
        # The standard stylesheet shows a term's description, but no Alias other than the C-code.
        description(". ".join(f"{context}: {name}" for context, name in names.items())) if names else None,
        CodedValue=term,
        def_ExtendedValue="Yes" if standard and not code else None,
    )


def external_codelist(oid: str, dictionary: str, version: str | None, data_type: str) -> Element:
    listed = element("ExternalCodeList", Dictionary=dictionary, Version=version or "not stated in the release")
    return element("CodeList", listed, OID=oid, Name=f"{dictionary} ({data_type})", DataType=data_type)


def codelist(
    oid: str, name: str, terms: Mapping[str, str | None], standard: Codelist | None, aliases: Aliases
) -> Element:
    """`terms` gives each term's decode, if the list has decodes."""
    return element(
        "CodeList",
        *(_term(term, terms[term], standard, aliases.get(term, {})) for term in sorted(terms)),
        element("Alias", Context="nci:ExtCodeID", Name=standard.code) if standard else None,
        OID=oid,
        Name=name,
        DataType="text",
        def_StandardOID=f"STD.CT.{standard.publishing_set}" if standard else None,
        def_IsNonStandard=None if standard else "Yes",
    )
