"""The code location that workspace.yaml and `rwd2cdisc ui` load."""

import os

from orchestration.definitions import study_definitions
from rwd2cdisc import bundle

defs = study_definitions(
    os.environ.get("RWD2CDISC_STUDY") or bundle.DEMO_STUDY, os.environ.get("RWD2CDISC_OUT") or bundle.DEMO_OUT
)
