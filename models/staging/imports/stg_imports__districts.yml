models:
  - name: stg_imports__districts
    description: Imported child mortality. One row per district, sex, residence and period.
    config:
      tags: [branch_districts]
