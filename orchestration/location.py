"""The code location that workspace.yaml and `rwd2cdisc ui` load."""

import os
from pathlib import Path

from orchestration.definitions import build_definitions
from rwd2cdisc import bundle
from rwd2cdisc.out_folder import OutFolder
from rwd2cdisc.study.load import load_study

defs = build_definitions(
    load_study(Path(os.environ.get("RWD2CDISC_STUDY") or bundle.DEMO_STUDY)),
    OutFolder(Path(os.environ.get("RWD2CDISC_OUT") or bundle.DEMO_OUT).absolute()),
)
