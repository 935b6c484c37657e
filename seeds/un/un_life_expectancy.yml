seeds:
  - name: un_life_expectancy
    description: >-
      The UN's e0, from World Population Prospects 2024. One row per country or region, year and sex.
      `kind` is india, neighbour, country or region.
    config:
      column_types:
        country: varchar
        kind: varchar
        year: integer
        sex: varchar
        e0: double
