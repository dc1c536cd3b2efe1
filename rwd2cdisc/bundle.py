"""Where the dbt project, the seeds, the profiles, the manual and the demo lie: in a wheel, or in a checkout."""

import csv
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent
DBT_PROJECT = ROOT / "dbt_project"
SEEDS = ROOT / "seeds"
PROFILES = _PACKAGE / "sources" / "tables" / "profiles"
DOCS = ROOT / "docs"
DEMO_STUDY = ROOT / "examples" / "demo" / "study.yaml"
DEMO_OUT = Path("rwd2cdisc-demo")


def read_seed(name: str) -> list[dict[str, str]]:
    with (SEEDS / f"{name}.csv").open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines))
