models:
  - name: stg_imports__files
    description: One row per sheet of each import.
    config:
      database: ""
