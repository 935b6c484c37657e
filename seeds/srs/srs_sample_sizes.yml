seeds:
  - name: srs_sample_sizes
    description: >-
      The people in SRS's sample, in thousands. One row per area, year and residence.
    config:
      column_types:
        area: varchar
        year: integer
        residence: varchar
        sample_population_000: integer
