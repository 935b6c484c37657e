models:
  - name: int_forecast_history
    description: >-
      The rates of each population's own series. One row per series_id, period and age.
