models:
  - name: int_household_cells
    description: >-
      Weighted deaths and person-years of household members, living and dead. One row per segment,
      replicate, sex and age group. from_month is null where the age or the sex is unknown.
