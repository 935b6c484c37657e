name: health_plan
profile: health_plan

flags:
  send_anonymous_usage_stats: false
  # dbt takes these two of Jeevan's flags from the root project alone.
  indirect_selection: buildable
  warn_error_options: {silence: [UnsupportedConstraintMaterialization]}

vars:
  jeevan:
    forecast_to: 2036

models:
  health_plan:
    +materialized: table
