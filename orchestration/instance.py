"""The Dagster instance that keeps an OUT folder's history."""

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
    """Made on first use. A dagster.yaml that is already there is the user's to change."""
    out.create()
    if not (settings := out.dagster_home / "dagster.yaml").exists():
        settings.write_text(_SETTINGS, encoding="utf-8")
    return out.dagster_home
