seeds:
  - name: srs_e60
    description: >-
      Official life expectancy at 60, of India and the large states, from 2012-16. One row per
      area, period and sex.
    config:
      column_types:
        area: varchar
        year_from: integer
        year_to: integer
        sex: varchar
        residence: varchar
        e60: double
