models:
  - name: int_forecast_life_tables
    description: >-
      The life tables of the forecasts and the backtests. One row per series_id, method, origin,
      year and age.
