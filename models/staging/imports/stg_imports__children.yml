models:
  - name: stg_imports__children
    description: >-
      Imported counts of children born and dead. One row per table and five-year age group of
      mother.
    config:
      tags: [branch_districts]
