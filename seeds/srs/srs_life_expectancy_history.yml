seeds:
  - name: srs_life_expectancy_history
    description: >-
      The large states' official e0 by sex from 1995-99, and by residence from 2016-20. One row
      per area, period, sex and residence. A suspect figure repeats another cell of its table, or
      stands over 0.4 above another compilation's, and is not used.
    config:
      column_types:
        area: varchar
        year_from: integer
        year_to: integer
        sex: varchar
        residence: varchar
        e0: double
        is_suspect: boolean
