state_tables:
  target: dev
  outputs:
    dev:
      type: duckdb
      path: state_tables.duckdb
