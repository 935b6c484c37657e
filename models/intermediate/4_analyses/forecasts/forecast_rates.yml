models:
  - name: forecast_rates
    description: >-
      Forecast rates, and how far their limits lie on the log scale. One row per series_id,
      method, origin, year and age. origin is null except in a backtest.
