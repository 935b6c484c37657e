models:
  - name: cohort_start_rates
    description: Those life tables by single years. One row per series and year of age.
