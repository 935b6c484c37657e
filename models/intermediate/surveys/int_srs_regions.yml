models:
  - name: int_srs_regions
    description: >-
      SRS's annual death rates for each region that its states nearly cover, from bundled figures
      alone. One row per region, year and age.
