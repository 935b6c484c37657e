models:
  - name: int_standard_rates
    description: >-
      SRS's annual death rates, split by sex as the registers' standard has them. A small state has
      India's standard, and a year to come has the last. One row per area, sex, year and age group.
