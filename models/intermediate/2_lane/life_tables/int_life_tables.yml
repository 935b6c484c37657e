models:
  - name: int_life_tables
    description: marts.life_tables, with table_id, and with its caveats still coded.
