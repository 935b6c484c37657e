models:
  - name: int_cohort_starts
    description: >-
      The life table of the year in which each series' cohorts start. One row per series and age.
