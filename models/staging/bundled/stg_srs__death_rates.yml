models:
  - name: stg_srs__death_rates
    description: Annual SRS death rates, per person-year. One row per area, year and age.
