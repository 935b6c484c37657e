seeds:
  - name: srs_infant_mortality
    description: >-
      Infant mortality rates in the SRS Bulletins, 2009-2024. One row per area, year, sex and
      residence.
    config:
      column_types:
        area: varchar
        year: integer
        pooled_from: integer
        sex: varchar
        residence: varchar
        deaths_per_1000_births: double
    columns:
      - name: pooled_from
        description: The first year that the rate covers. A small state's covers three.
