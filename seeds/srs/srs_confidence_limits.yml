seeds:
  - name: srs_confidence_limits
    description: >-
      The 95% limits that SRS prints for its death rate and infant mortality, per 1,000. One row
      per area, year, measure and residence.
    config:
      column_types:
        area: varchar
        year: integer
        measure: varchar
        residence: varchar
        lower_95: double
        upper_95: double
