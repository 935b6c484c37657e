models:
  - name: cohort_rates
    description: >-
      The forecast of the best estimates, from the last year observed until those now 40 have died.
      One row per series, year and age.
