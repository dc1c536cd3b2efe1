"""The settings that can change a dataset, each under its key in study.yaml."""

import json
from collections.abc import Iterator
from typing import Any

from rwd2cdisc.study.model import Study

# Paths, whose files count by their content, and keys that change no dataset.
_NOT_SETTINGS: dict[str, Any] = dict.fromkeys(
    ("mappings", "corrections", "terminologies", "guide", "engine", "schedule", "sensor", "on_failure"), True
) | {
    "sensitivity": True,
    "sources": {"__all__": {"path", "database", "password_env", "mappings", "profile"}},
    "concept_sets": {"__all__": {"file": True, "without": {"file"}}},
    "linkage": {"crosswalk"},
    "outcomes": {"__all__": {"review": {"file"}}},
    "quality": {"reviews"},
    "privacy": {"key_file", "share_with_group"},
    "notes": {"extractor": {"function"}},
}


def deciding_settings(settings: Study, **options: Any) -> dict[str, Any]:
    """`options` are those of Pydantic's `model_dump`."""
    stated = settings.model_dump(exclude=_NOT_SETTINGS, **options)
    stated.pop("models", None)
    (stated.get("cohort") or {}).pop("file", None)
    return stated


def _flat(key: str, value: Any, written: Any) -> Iterator[tuple[str, Any]]:
    """`written` is the value without its defaults, in which an arm, an outcome or a criterion is easier to read."""
    if isinstance(value, dict) and (key.count(".") < 1 or (key.startswith("sources.") and key.count(".") < 2)):
        for name, each in value.items():
            yield from _flat(f"{key}.{name}".lstrip("."), each, (written or {}).get(name))
    elif key in ("outcomes", "covariates", "cohort.arms"):
        yield from ((f"{key}.{each['code']}", each) for each in written or ())
    elif value not in (None, [], {}):
        yield key, written if key.startswith("concept_sets.") or key.endswith(("_prior", "lines.after")) else value


def flat_settings(settings: Study) -> dict[str, str]:
    """Such as `cohort.end_date` and `outcomes.GIBLEED`, each with its value as text."""
    whole, written = (deciding_settings(settings, mode="json", exclude_defaults=each) for each in (False, True))
    found = dict(pair for name, value in whole.items() for pair in _flat(name, value, written.get(name)))
    # Their order is that of their trust.
    found["sources"] = list(settings.sources)
    if settings.cohort and settings.cohort.file:
        found["cohort.file"] = settings.cohort.file.name
    return {
        key: value if isinstance(value, str) else json.dumps(value, ensure_ascii=False) for key, value in found.items()
    }
