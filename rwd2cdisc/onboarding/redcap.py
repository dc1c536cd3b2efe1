"""A first profile for a REDCap export, from its data dictionary."""

import html
import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.intake import Part, open_part
from rwd2cdisc.files.named_columns import has_columns, read_named_columns
from rwd2cdisc.files.sheet import name_key, plain_name
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.onboarding.wordings import known_test
from rwd2cdisc.sources.tables.identifying import identifier_kind

_INTRODUCTION = """\
# A draft from the REDCap data dictionary. Its choices are the dictionary's. What is not read is under `ignore`.
# `rwd2cdisc check` shows the rows that it gives, and `rwd2cdisc manual profiles` describes its language.
# guess: each field's kind and date come from its label and its form. Check both, then remove this line
"""
# As the web page writes the dictionary, and as the API does.
_HEADERS = (
    (
        "Variable / Field Name", "Form Name", "Field Type", "Field Label", "Choices, Calculations, OR Slider Labels",
        "Text Validation Type OR Show Slider Number", "Identifier?",
    ),
    (
        "field_name", "form_name", "field_type", "field_label", "select_choices_or_calculations",
        "text_validation_type_or_show_slider_number", "identifier",
    ),
)  # fmt: skip
_FIXED = {"yesno": "0, No | 1, Yes", "truefalse": "0, False | 1, True"}
_PERSON = {
    "sex": "sex|gender|性別",
    "race": "race|種族",
    "ethnicity": "ethnicity",
    "birth_date": "dob|dateofbirth|birthdate|出生日期|生日",
    "death_date": "dod|dateofdeath|deathdate|死亡日期",
}
_DESIGN = ("arm_num", "event_name", "instrument_name")
_SITE = "redcap_data_access_group"
_OCCASION = ("redcap_event_name", "redcap_repeat_instrument", "redcap_repeat_instance")
_FREE_TEXT = "It is free text, which may identify a person."
_REASONS = {
    "text": _FREE_TEXT,
    "notes": _FREE_TEXT,
    "file": "It names an uploaded file.",
    "date": "It is a date or time that belongs to no answer, and as an answer it would escape the shifting of dates.",
    "own": "REDCap adds it to track the entry of a form.",
}
Output = dict[str, Any]


@dataclass(frozen=True)
class _Field:
    name: str
    form: str
    type: str
    label: str
    written_choices: str
    validation: str
    identifier: str

    @property
    def choices(self) -> dict[str, str]:
        written = _FIXED.get(self.type, self.written_choices if self.type in ("radio", "dropdown", "checkbox") else "")
        pairs = (each.partition(",") for each in re.split(r"\||\\n", written))
        return {code.strip(): _plain(label) for code, _, label in pairs if label.strip()}

    @property
    def boxes(self) -> dict[str, str]:
        """A checkbox's columns, with their labels."""
        return {
            f"{self.name}___{re.sub(r'[^a-z0-9]', '_', code.lower())}": label for code, label in self.choices.items()
        }

    @property
    def columns(self) -> list[str]:
        return list(self.boxes) if self.type == "checkbox" else [self.name]

    @property
    def is_number(self) -> bool:
        return self.type in ("calc", "slider") or self.validation.startswith(("number", "integer"))

    @property
    def is_withheld(self) -> bool:
        return self.identifier.lower() in ("y", "yes", "1") or self.validation in ("email", "phone", "ssn", "zipcode")

    @property
    def of_person(self) -> str | None:
        keys = (name_key(self.name), name_key(self.label))
        return next((field for field, names in _PERSON.items() if any(re.fullmatch(names, key) for key in keys)), None)


def _plain(label: str) -> str:
    return " ".join(html.unescape(re.sub(r"</?[a-zA-Z][^<>]*>", " ", label)).split())


def _ticked(column: str) -> str:
    return f"lower({plain_name(column)}) in ('1', '1.0', 'checked')"


def _answers(field: _Field, context: Output) -> Iterator[Output]:
    label = _plain(field.label) or field.name
    question = {"category": {"value": f"questionnaire: {field.form.replace('_', ' ')}"}, "system": {"value": "REDCap"}}
    question |= {"code": {"value": field.name}, "text": {"value": label}}
    name, _, unit = label.rstrip(":").removesuffix(")").partition(" (")
    known = known_test(name) or known_test(field.name)
    if field.type == "checkbox":
        entity = next(
            (
                e
                for e, words in {
                    "medications": "medication|drug|藥",
                    "conditions": "diagnos|condition|comorbid|疾病",
                }.items()
                if re.search(words, label.lower())
            ),
            None,
        )
        for column, choice in field.boxes.items():
            if entity and not re.match(r"(?i)(none|no|other|unknown|n/a|refused?|prefer)\b|無|其他|不詳", choice):
                fields = {"person_id": context["person_id"], "text": {"value": choice}}
                fields |= {"recorded": context["date"]} if "date" in context else {}
                yield {
                    "to": entity,
                    "when": _ticked(column),
                    "fields": fields | ({"kind": {"value": "REPORTED"}} if entity == "medications" else {}),
                }
            else:
                yield {
                    "to": "observations",
                    "when": _ticked(column),
                    "fields": context | question | {"value": {"value": choice}},
                }
    elif field.choices:
        value = {"column": field.name, "map": field.choices}
        yield {"to": "observations", "each": field.name, "fields": context | question | {"value": value}}
    elif field.is_number or (field.type == "text" and not field.validation and (known or "/" in unit)):
        test = {"text": {"value": known or name}} if known or "/" in unit else question
        test |= {"unit": {"value": unit}} if unit and (known or "/" in unit) else {}
        yield {"to": "observations", "each": field.name, "fields": context | test | {"value": field.name}}


def _person(fields: list[_Field], person_id: str) -> Iterator[Output]:
    yield {"to": "persons", "role": "fallback", "fields": {"person_id": person_id}}
    stated: Output = {}
    for field in fields:
        if field.of_person and field.type == "checkbox":
            quoted = {column: label.replace("'", "''") for column, label in field.boxes.items()}
            ticked = ", ".join(f"if({_ticked(column)}, '{label}', null)" for column, label in quoted.items())
            stated.setdefault(field.of_person, {"sql": f"concat_ws('; ', {ticked})"})
        elif field.of_person:
            stated.setdefault(
                field.of_person, {"column": field.name, "map": field.choices} if field.choices else field.name
            )
    if stated:
        yield {"to": "persons", "role": "describes", "fields": {"person_id": person_id} | stated}


def _ignored(passed_over: list[_Field], dictionary: list[_Field], present: set[str]) -> Iterator[Output]:
    columns: dict[str, list[str]] = defaultdict(list)
    for field in passed_over:
        kind = "date" if field.validation.startswith(("date", "time")) else field.type
        if kind in _REASONS:
            columns[_REASONS[kind]] += field.columns
    own = [f"{field.form}_{suffix}" for field in dictionary for suffix in ("complete", "timestamp")]
    columns[_REASONS["own"]] = sorted(present & {*own, *_OCCASION, "redcap_survey_identifier"})
    return ({"columns": names, "reason": reason} for reason, names in columns.items() if names)


def _other_files(dictionary: Part, headers: dict[Part, list[str]], files: Iterable[SourceFile]) -> list[Output]:
    design = [part for part, header in headers.items() if header and header[0] in _DESIGN]
    reasons = {
        "It describes the project's forms, events or arms.": [dictionary, *design],
        "It holds the same project as XML.": [Part(file) for file in files if b"<ODM" in file.head(2000)],
    }
    return [{"files": [part.own_name for part in parts], "reason": why} for why, parts in reasons.items() if parts]


def _read_dictionary(part: Part) -> list[_Field]:
    for names in _HEADERS:
        if (
            part.sheet or name_key(part.file.head(400).decode("ascii", "ignore")).count(name_key(names[1]))
        ) and has_columns(part, names[:2]):
            rows = read_named_columns(part, names, names)
            return [_Field(*(cells[name] for name in names)) for _, cells in rows if cells[names[0]]]
    return []


def draft_redcap_profile(parts: list[Part], files: Iterable[SourceFile] = ()) -> str | None:
    """None where no part is a data dictionary."""
    if not (found := next(((part, fields) for part in parts if (fields := _read_dictionary(part))), None)):
        return None
    dictionary_part, dictionary = found
    key, *others = dictionary
    known = {name_key(field.name) for field in dictionary}
    headers = {part: open_part(part, known, None, None).header for part in parts}
    exports = [part for part, header in headers.items() if key.name in header[:1] and header[1:2] != [key.form]]
    if not exports:
        raise InputError(
            f'{parts[0].file.path.parent} has a REDCap dictionary, and no export that begins with its "{key.name}". '
            "Export the data as CSV with raw headers, into the same folder."
        )
    present = {name for part in exports for name in headers[part]}
    exported = [field for field in others if field.name in present or present & field.boxes.keys()]
    usable = [field for field in exported if not field.is_withheld]
    gives, read = list(_person(usable, key.name)), {field.name for field in usable if field.of_person}
    if _SITE in present:
        gives.append({"to": "persons", "role": "describes", "fields": {"person_id": key.name, "site": _SITE}})
    occasion = [name for name in _OCCASION if name in present]
    for field in (each for each in usable if not each.of_person):
        dates = [
            each.name
            for each in usable
            if each.form == field.form and each.validation.startswith("date") and not each.of_person
        ]
        context: Output = {"person_id": key.name} | ({"date": dates[0]} if len(dates) == 1 else {})
        context |= {"occasion": {"sql": f"concat_ws(' ', {', '.join(occasion)})"}} if occasion else {}
        if outputs := list(_answers(field, context)):
            gives += outputs
            read |= {field.name, context.get("date", "")}
    withheld = [field for field in exported if field.is_withheld]
    table: Output = {
        "files": [part.own_name for part in exports],
        "required": key.name,
        "withheld": [column for field in withheld for column in field.columns],
        "identifiers": {
            field.name: identifier_kind(name_key(field.name), True)
            or identifier_kind(name_key(field.label), True)
            or ("contact" if "name" in field.label.lower() else "number")
            for field in withheld
            if field.type in ("text", "notes") and not field.validation.startswith("date")
        },
        "ignore": list(_ignored([field for field in usable if field.name not in read], dictionary, present)),
        "gives": gives,
    }
    if key.is_withheld:
        table["withheld"] = [key.name, *table["withheld"]]
    settings = {"lenient": True, "date_order": "ymd", "ignore_files": _other_files(dictionary_part, headers, files)}
    # Through JSON, the parts that outputs share become copies and not anchors.
    profile = json.loads(json.dumps(settings | {"tables": {"export": table}}))
    return _INTRODUCTION + yaml.safe_dump(
        profile, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120
    )
