name: health_plan
profile: health_plan

flags:
  send_anonymous_usage_stats: false
  # `dbt build --select +a_model` then runs no test of Jeevan's that needs a model it has not built.
  indirect_selection: buildable
  # Otherwise a model or seed of this project would take the place of Jeevan's of that name.
  require_ref_searches_node_package_before_root: true

vars:
  jeevan:
    forecast_to: 2036

models:
  health_plan:
    +materialized: table
