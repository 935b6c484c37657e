models:
  - name: int_census_ages
    description: >-
      The ages that each of today's states starts from, at the census. One row per area, sex,
      residence and age group.
