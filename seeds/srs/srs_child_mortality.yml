seeds:
  - name: srs_child_mortality
    description: >-
      Neonatal and under-five mortality in SRS's Statistical Reports. One row per area, year, sex,
      residence and measure.
    config:
      column_types:
        area: varchar
        year: integer
        pooled_from: integer
        sex: varchar
        residence: varchar
        measure: varchar
        deaths_per_1000_births: double
    columns:
      - name: measure
        data_tests:
          - accepted_values:
              arguments: {values: [neonatal, under_five]}
