version: 2

models:
  - name: int_condition_seriousness
    description: Supplies AESER, AESHOSP and AESDTH, in a study with `decisions.infer_serious_events`.
    config: {meta: {grain: [record_id, part]}}
