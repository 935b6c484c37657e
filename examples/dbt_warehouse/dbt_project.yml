name: health_plan
profile: health_plan

flags:
  send_anonymous_usage_stats: false
  # `dbt build --select +a_model` then runs no test of Jeevan's that needs a model it has not built.
  indirect_selection: buildable

vars:
  jeevan:
    forecast_to: 2036

models:
  health_plan:
    +materialized: table
