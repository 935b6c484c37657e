models:
  - name: single_year_rates
    description: The rate and ax at each single age to 110. One row per table and age.
