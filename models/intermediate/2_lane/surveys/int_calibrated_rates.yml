models:
  - name: int_calibrated_rates
    description: >-
      Every survey table times the SRS factors, as the source's name with _calibrated. One row per
      table and age.
    config:
      materialized: by_source
