models:
  - name: int_infant_rates
    description: >-
      SRS's two measures of infant mortality, side by side: q0 from its death rate at age 0, and its
      infant mortality rate. One row per area and year that has both, for all persons.
    config:
      tags: [branch_national]
