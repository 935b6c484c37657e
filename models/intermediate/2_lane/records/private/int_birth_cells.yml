models:
  - name: int_birth_cells
    description: >-
      Weighted deaths and person-years under age five, from birth histories. One row per segment,
      replicate, sex, origin and age group.
