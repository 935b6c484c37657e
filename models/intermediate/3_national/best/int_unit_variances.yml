models:
  - name: int_unit_variances
    description: >-
      Chiang's variance of e0 and e60, times the person-years in a simple random sample, at the
      latest official rates. One row per area, sex and residence.
