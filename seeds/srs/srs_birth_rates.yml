seeds:
  - name: srs_birth_rates
    description: >-
      Crude birth rates in the SRS Bulletins, 2009-2024. One row per area, year and residence.
    config:
      column_types:
        area: varchar
        year: integer
        residence: varchar
        births_per_1000: double
