models:
  - name: int_life_expectancy
    description: >-
      marts.life_expectancy without the official e0, with the table_id of a figure that has a table,
      and with its caveats still coded.
