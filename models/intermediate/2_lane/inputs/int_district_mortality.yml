models:
  - name: int_district_mortality
    description: >-
      All districts' child mortality in one shape. One row per source, district, sex, residence
      and period.
    config:
      tags: [branch_districts]
      materialized: by_source
