models:
  - name: int_period_tables
    description: >-
      The life table of every table_id in int_periods, unrounded. One row per table and age.
