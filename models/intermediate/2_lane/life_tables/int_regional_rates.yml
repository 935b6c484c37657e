models:
  - name: int_regional_rates
    description: >-
      The six regions' rates: their states' rates, weighted by census population. One row per
      source, region, sex, residence, period and age.
