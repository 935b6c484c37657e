models:
  - name: int_rates_by_age
    description: >-
      The death rates behind each best estimate, with the people of its middle year. `own_se` is the
      error of one age by itself, and `level_se` its part in an error of all ages together. One row per
      area, sex, residence, period and age group.
