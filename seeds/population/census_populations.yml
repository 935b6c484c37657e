seeds:
  - name: census_populations
    description: >-
      Census table C-14, for India and the states as they then were. One row per area, year, sex,
      residence and age group. The age is empty for those who stated none.
    config:
      column_types:
        area: varchar
        year: integer
        sex: varchar
        residence: varchar
        age: integer
        width: integer
        population: bigint
