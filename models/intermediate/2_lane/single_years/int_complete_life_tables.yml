models:
  - name: int_complete_life_tables
    description: >-
      Life tables by single years, before the check of results. One row per table and age.
