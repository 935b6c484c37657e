models:
  - name: int_life_expectancy
    description: >-
      marts.life_expectancy, with the table_id of a figure that has a table, and with its caveats
      still coded.
