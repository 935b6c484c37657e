models:
  - name: stg_projections__populations
    description: The projected populations on 1 March, in persons. One row per area and year.
