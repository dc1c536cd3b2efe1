"""Recognises a trial's SDTM datasets, and drafts the cohort that takes its arms."""

import re
from collections.abc import Mapping
from contextlib import suppress

from rwd2cdisc.errors import InputError
from rwd2cdisc.files.dataset_files import open_dataset
from rwd2cdisc.files.source_files import SourceFile
from rwd2cdisc.onboarding.draft import mark, quoted
from rwd2cdisc.onboarding.origin import Told
from rwd2cdisc.onboarding.recognise import Recognised
from rwd2cdisc.text import fold

_NOT_ASSIGNED = ("SCRNFAIL", "NOTASSGN")


def _demographics(files: list[SourceFile]) -> list[dict[str, str | None]]:
    for file in (each for each in files if each.base_name.partition(".")[0] == "dm"):
        with suppress(InputError):
            if dataset := open_dataset(file, "ISO-8859-1"):
                return [dict(zip((it.name for it in dataset.columns), row, strict=True)) for row in dataset.rows()]
    return []


def recognise_sdtm(files: list[SourceFile]) -> Recognised | None:
    subjects = _demographics(files)
    if not subjects or not subjects[0].keys() >= {"STUDYID", "USUBJID", "ARMCD", "RFSTDTC"}:
        return None
    assigned = (each for each in subjects if (each["ARMCD"] or "SCRNFAIL").upper() not in _NOT_ASSIGNED)
    arms = {str(each["ARMCD"]): str(each.get("ARM") or each["ARMCD"]) for each in assigned}
    countries = {country for each in subjects if (country := each.get("COUNTRY"))}
    return Recognised(
        "sdtm",
        "trial",
        f"the SDTM datasets of a trial with {len(subjects):,} subjects",
        country=Told(countries.pop()) if len(countries) == 1 else None,
        trial_arms=tuple(sorted(arms.items())),
    )


def draft_cohort(found: Mapping[str, Recognised], today: object) -> str:
    """The lines of study.yaml with an arm for each arm of a trial. There are none without a trial."""
    arms = [(source, *arm) for source, each in found.items() for arm in each.trial_arms]
    if not arms:
        return ""
    lines = ["", "cohort:", "  # Remove the trial's arms that you do not need, or pool several in one.", "  arms:"]
    codes = [re.sub(r"[^A-Za-z0-9_-]", "_", armcd)[:20] for _, armcd, _ in arms]
    names = [fold(name)[:140] for *_, name in arms]
    for number, ((source, armcd, _), code, name) in enumerate(zip(arms, codes, names, strict=True), 1):
        code = code if codes.count(code) == 1 else f"{code[:16]}_{number}"
        name = name if names.count(name) == 1 else f"{name} ({number})"
        trial = f"{{source: {quoted(source)}, arms: [{quoted(armcd)}]}}"
        lines.append(f"    - {{code: {quoted(code)}, name: {quoted(name)}, trial: {trial}}}")
    lines.append("    # Add the controls' arm, or nobody else is submitted. See `rwd2cdisc manual external-control`.")
    lines.append(f"  end_date: {today}{mark('the last day on which a control is observed')}")
    return "\n".join(lines) + "\n"
