models:
  - name: int_replicate_life_tables
    description: >-
      Each life table from records again, once without each replicate's clusters. One row per table,
      age and replicate.
