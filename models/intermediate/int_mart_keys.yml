models:
  - name: int_mart_keys
    description: >-
      The columns that tell each mart's rows apart, as its YAML gives them under meta. One row per
      mart that has a key. A front table's name starts with `main.`.
      `jeevan publish` makes them keys in PostgreSQL.
