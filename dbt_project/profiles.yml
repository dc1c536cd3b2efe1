# Each run copies this project to OUT/.work/, beside its warehouse.
rwd2cdisc:
  target: run
  outputs:
    run:
      type: duckdb
      path: ../warehouse.duckdb
      threads: 1
      config_options: {autoinstall_known_extensions: false}
      plugins:
        - module: rwd2cdisc.warehouse.dbt_plugin
