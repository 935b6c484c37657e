models:
  - name: int_best_tables
    description: >-
      The life table of each best estimate that has one, unrounded. One row per table and age.
      table_id is the negative of figure_id, so that it clashes with none in any batch.
