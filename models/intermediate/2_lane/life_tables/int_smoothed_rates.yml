models:
  - name: int_smoothed_rates
    description: >-
      Centred moving averages of annual rates over smoothing_years. One row per population, window
      and age. Only complete windows are kept.
