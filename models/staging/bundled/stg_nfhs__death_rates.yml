models:
  - name: stg_nfhs__death_rates
    description: NFHS-4 death rates for India. One row per age.
