models:
  - name: int_modelled_tables
    description: >-
      The life tables that a modelled figure's table is mixed from, each with its share. One row per
      figure, table and age. They have the state's own child mortality, and adults like those of a
      large state of that level.
