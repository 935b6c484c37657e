seeds:
  - name: srs_infant_mortality_india
    description: >-
      India's infant deaths per 1,000 births, 1971-2024. One row per year, with a column for each
      residence.
    config:
      column_types:
        year: integer
        total: double
        rural: double
        urban: double
