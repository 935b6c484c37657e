models:
  - name: stg_imports__populations
    description: Imported populations. One row per table and age.
