"""What differs between the inputs of two runs."""

from pathlib import Path

from rwd2cdisc.audit.derivations import Derivations
from rwd2cdisc.audit.ledger import entries_by_run
from rwd2cdisc.audit.run_files import Entry, RunFiles
from rwd2cdisc.out_folder import OutFolder

CAUSES = {
    "source data": ("inputs",),
    "mapping": ("mappings", "terminologies"),
    "correction": ("corrections",),
    "chart review": ("reviews",),
    "settings": ("settings",),
    "sponsor's models": ("models",),
    "code": ("code",),
}
# The files that count in the hash of the settings beside study.yaml, by their use in the manifest.
_FILES = {
    "profile": "profile",
    "concept_set": "code list",
    "cohort": "cohort file",
    "crosswalk": "crosswalk",
    "extractor": "note extractor",
}


def _differs(old: RunFiles, new: RunFiles, use: str) -> bool:
    before, after = (sorted(it["sha256"] for it in run.manifest["inputs"] if it["use"] == use) for run in (old, new))
    return before != after


def _has_new_key(old: Path, new: Path, before: str | None, after: str | None) -> bool:
    """Where a run has no fingerprint of its key, the ledger tells."""
    if before and after:
        return before != after
    first, last = sorted(int(run.name) if run.name.isdecimal() else 0 for run in (old, new))
    entries = entries_by_run(OutFolder(new.parent.parent))
    return any(entry.get("new_key") for number, entry in entries.items() if first < number <= last)


def changed_settings(old: RunFiles, new: RunFiles) -> list[Entry]:
    """Each key of study.yaml with its old and its new value. A run of an earlier release has not kept its settings."""
    before, after = Derivations(old).settings, Derivations(new).settings
    if not (before and after and _differs(old, new, "study")):
        return []
    return [
        {"key": key, "old": before.get(key), "new": after.get(key)}
        for key in sorted({*before, *after})
        if before.get(key) != after.get(key)
    ]


def changed_inputs(old: RunFiles, new: RunFiles) -> list[str]:
    """The hash of the settings also changes with a profile, and with a release that adds a key."""
    before, after = old.manifest["hashes"], new.manifest["hashes"]
    changed = [cause for cause, keys in CAUSES.items() if any(before.get(key) != after.get(key) for key in keys)]
    if "settings" in changed:
        files = [cause for use, cause in _FILES.items() if _differs(old, new, use)]
        is_known = all(run.has("settings.csv") for run in (old, new))
        # With nothing else to explain the hash, study.yaml names another of the built-in profiles.
        is_edited = _differs(old, new, "study") and (
            not is_known or bool(changed_settings(old, new)) or not (files or "code" in changed)
        )
        at = changed.index("settings")
        changed[at : at + 1] = ["settings"] * is_edited + files
    return changed + ["new key"] * _has_new_key(old.audit.parent, new.audit.parent, before.get("key"), after.get("key"))
