models:
  - name: int_chosen_estimates
    description: >-
      The figure that wins for each area, sex, residence and middle year, before it is checked.
      table_id is its own life table, if it has one.
