seeds:
  - name: crs_registration_level
    description: >-
      The official level of death registration. One row per area and year. None is given for
      2020-22.
    config:
      column_types:
        area: varchar
        year: integer
        level_pct: double
        mid_year_population_000: integer
        estimated_deaths: integer
    columns:
      - name: level_pct
        description: Registered deaths per 100 that SRS implies, capped at 100.
