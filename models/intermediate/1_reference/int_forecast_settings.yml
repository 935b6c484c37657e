models:
  - name: int_forecast_settings
    description: The forecasts' vars, checked, for the Python models to read. One row.
