seeds:
  - name: srs_life_expectancy_2016_20
    description: >-
      Official e0 for 2016-20, of India and 19 states. One row per area, sex and residence.
    config:
      column_types:
        area: varchar
        year_from: integer
        year_to: integer
        sex: varchar
        residence: varchar
        e0: double
