models:
  - name: int_child_rates
    description: >-
      The infant and under-five mortality to quote, per birth: SRS's published rates, and a small
      state's modelled under-five mortality. One row per population, period and measure.
