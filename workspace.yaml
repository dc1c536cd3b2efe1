# `dagster dev -w workspace.yaml` shows the demo study.
# Set RWD2CDISC_STUDY and RWD2CDISC_OUT to show another.
load_from:
  - python_module:
      module_name: orchestration.location
      location_name: DEMO
