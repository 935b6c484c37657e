seeds:
  - name: srs_age_distribution
    description: >-
      The per cent of SRS's sample at each age, for India and the large states, in 2011 and 2024.
    config:
      column_types:
        area: varchar
        year: integer
        age: integer
        width: integer
        pct_of_population: double
