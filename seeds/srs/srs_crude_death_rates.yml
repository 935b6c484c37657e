seeds:
  - name: srs_crude_death_rates
    description: >-
      Crude death rates in the SRS Bulletins, 2009-2024. One row per area, year, sex and residence.
    config:
      column_types:
        area: varchar
        year: integer
        sex: varchar
        residence: varchar
        deaths_per_1000: double
