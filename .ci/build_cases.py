"""Builds acceptance cases in one process, as the fast tests build their studies: build_cases.py OUT CASE_FOLDER...

It runs the same readers, models, checks and exports as `rwd2cdisc run`, and spares each case starting Dagster and dbt.
"""

import gc
import sys
from pathlib import Path

from rwd2cdisc.audit.ledger import Occasion
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.pipeline.direct_build import build_models, load_inputs
from rwd2cdisc.pipeline.run import Export
from rwd2cdisc.study.load import load_study


def build_case(case: Path, out: OutFolder) -> None:
    study = load_study(case / "study.yaml")
    with load_inputs(study, out) as db:
        build_models(db)
    Export(study, out).write_all(Occasion())


if __name__ == "__main__":
    gc.set_threshold(100_000, 20, 20)
    folder, *cases = (Path(each).absolute() for each in sys.argv[1:])
    for each in cases:
        build_case(each, OutFolder(folder / each.name))
