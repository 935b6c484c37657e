models:
  - name: int_stand_in_tables
    description: >-
      Life tables for the best estimates that have none of their own, each with that figure's e0.
      table_id is the negative of figure_id.
