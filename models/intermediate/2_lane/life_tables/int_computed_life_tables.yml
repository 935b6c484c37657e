models:
  - name: int_computed_life_tables
    description: The life table of every input. One row per table_id and age.
