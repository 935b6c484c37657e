models:
  - name: int_forecast_populations
    description: The population behind each series_id.
