models:
  - name: stg_ahs__district_infant_mortality
    description: >-
      District q0 from the AHS and the census. One row per district, year and table of the paper.
