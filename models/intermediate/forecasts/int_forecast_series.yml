models:
  - name: int_forecast_series
    description: marts.forecast_populations, with series_id, and with its note as a coded caveat.
