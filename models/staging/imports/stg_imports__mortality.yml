models:
  - name: stg_imports__mortality
    description: >-
      Imported rates, counts and life tables. One row per table and age. position is the table's
      place in its import.
