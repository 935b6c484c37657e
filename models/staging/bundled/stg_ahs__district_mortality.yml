models:
  - name: stg_ahs__district_mortality
    description: >-
      Child mortality in the Annual Health Survey of 2012-13, per birth. One row per district.
