models:
  - name: int_best_district_estimates
    description: >-
      Each of today's districts' modelled e0, before the checks. One row per district and sex.
