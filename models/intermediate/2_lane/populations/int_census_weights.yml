models:
  - name: int_census_weights
    description: >-
      Imported populations of the states, within today's boundaries. One row per census, area,
      sex, residence and age. parent names the state that an area was counted in.
