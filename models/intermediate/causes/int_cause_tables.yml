models:
  - name: int_cause_tables
    description: The life tables from birth that causes can be applied to. One row per table.
