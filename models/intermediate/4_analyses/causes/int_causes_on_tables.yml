models:
  - name: int_causes_on_tables
    description: Those shares at the ages of each set's life table. One row per set, cause and age.
