models:
  - name: int_best_life_tables
    description: >-
      marts.best_life_tables, under the source of their series, and with their caveats still coded.
