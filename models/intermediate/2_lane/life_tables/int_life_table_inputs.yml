models:
  - name: int_life_table_inputs
    description: >-
      Observed and smoothed mortality, ready for the life table. One row per table_id and age.
