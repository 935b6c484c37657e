models:
  - name: int_district_training
    description: >-
      The tables to fit on, model life tables included. Fold `all` has every one, and `earlier`
      those that end before the latest official period begins.
    config:
      materialized: by_source
