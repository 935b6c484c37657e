models:
  - name: int_district_estimates
    description: >-
      Every district estimate, before the check of the results. One row per source, district, sex,
      residence, period and method.
