seeds:
  - name: srs_divisions
    description: >-
      Infant deaths per 1,000 births in SRS's natural divisions of the large states. One row per
      division. They test the districts' model, and no fit sees them.
    config:
      column_types:
        state: varchar
        division: varchar
        year: integer
        imr: double
