models:
  - name: stg_papers__death_rates
    description: >-
      SRS death rates as the papers print them. One row per paper, sex, period and age.
