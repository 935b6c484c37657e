models:
  - name: int_closed_tables
    description: >-
      Every table that a source gives or implies, smoothed or not, with the rate that closes it. One
      row per population, period and age. `reported_mx` is the source's own open rate, where ours
      replaces it.
    config:
      materialized: by_source
