models:
  - name: int_state_levels
    description: >-
      The level of each state's people as a whole, which its districts are anchored to. One row per
      fold, source, area and period.
    config:
      materialized: by_source
