models:
  - name: int_standard_rates
    description: >-
      SRS's death rates by sex, as the registers' standard has them. A small state has India's, and a
      year to come has the last. One row per area, sex, year and age group.
