models:
  - name: int_district_tables
    description: >-
      The q0 and e0 that district estimates may rest on, or are tested against. One row per source,
      area, sex, residence and period. `is_srs` marks SRS's own figures, bundled or imported.
    config:
      materialized: by_source
