models:
  - name: int_table_measures
    description: >-
      What the gate measures on each imported table as a whole: its versions, its copies, and how
      far its published ex is from its rates. One row per table_id.
