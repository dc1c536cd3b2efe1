"""The Dagster instance that keeps the history of runs."""

import os
from pathlib import Path

from rwd2cdisc.out_folder import OutFolder

_SETTINGS = """\
telemetry:
  enabled: false
nux:
  enabled: false
compute_logs:
  module: dagster._core.storage.noop_compute_log_manager
  class: NoOpComputeLogManager
run_coordinator:
  module: dagster._core.run_coordinator
  class: DefaultRunCoordinator
"""


def dagster_home(out: OutFolder) -> Path:
    """A deployment's, if DAGSTER_HOME names one. Otherwise OUT's own, whose dagster.yaml is the user's to change."""
    if (stated := os.environ.get("DAGSTER_HOME")) and (Path(stated).expanduser() / "dagster.yaml").is_file():
        return Path(stated).expanduser().absolute()
    out.create()
    if not (settings := out.dagster_home / "dagster.yaml").exists():
        settings.write_text(_SETTINGS, encoding="utf-8")
    return out.dagster_home
