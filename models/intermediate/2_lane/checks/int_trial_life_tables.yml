models:
  - name: int_trial_life_tables
    description: >-
      The greville life table of every input that has no fault, before the gate. One row per
      table_id and age. It gives the checks a rate and an ex, whatever form the input had.
