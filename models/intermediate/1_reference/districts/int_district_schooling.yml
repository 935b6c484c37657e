models:
  - name: int_district_schooling
    description: >-
      Women's schooling, as points above the state's mean, over both rounds of NFHS. One row per
      district of 2011, which has a census_code, and per district of today, which has an lgd_code.
