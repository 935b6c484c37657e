health_plan:
  target: dev
  outputs:
    dev: &duckdb
      type: duckdb
      path: health_plan.duckdb
      schema: dev
      threads: 3
      # This turns Jeevan's models on, and gives them what `jeevan import` has stored.
      plugins:
        - module: jeevan.warehouse.dbt_plugin
    prod:
      <<: *duckdb
      schema: prod
