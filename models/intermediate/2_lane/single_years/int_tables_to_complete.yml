models:
  - name: int_tables_to_complete
    description: The abridged life tables that are given single years. One row per table and age.
