seeds:
  - name: srs_total_fertility
    description: >-
      Births per woman, in India and the large states. One row per area and year.
    config:
      column_types:
        area: varchar
        year: integer
        tfr: double
