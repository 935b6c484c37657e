seeds:
  - name: srs_life_expectancy_states
    description: >-
      Official e0 of India and 22 states, all persons, from 1995-99 to 2019-23. One row per area and
      period.
    config:
      column_types:
        area: varchar
        year_from: integer
        year_to: integer
        sex: varchar
        residence: varchar
        e0: double
