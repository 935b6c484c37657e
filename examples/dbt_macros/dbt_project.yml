name: state_tables
profile: state_tables

flags:
  send_anonymous_usage_stats: false

models:
  state_tables:
    +materialized: table
