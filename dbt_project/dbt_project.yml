name: rwd2cdisc
profile: rwd2cdisc
seed-paths: [../seeds]

flags:
  send_anonymous_usage_stats: false

models:
  rwd2cdisc:
    +materialized: table
    staging: {+schema: staging}
    intermediate: {+schema: intermediate}
    sdtm: {+schema: sdtm}
    adam: {+schema: adam}
    audit: {+schema: audit}

seeds:
  rwd2cdisc:
    +schema: seeds
    # These reach the models through settings.terms.
    cdisc: {+enabled: false}
    # This reaches them through the function ingredients_of.
    ingredients: {+enabled: false}
    # Only the readers and the export use these.
    core_rules: {+enabled: false}
    identifier_columns: {+enabled: false}
    rules_zh: {+enabled: false}
    source_paths: {+enabled: false}
