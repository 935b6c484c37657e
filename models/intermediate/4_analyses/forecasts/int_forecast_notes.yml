models:
  - name: int_forecast_notes
    description: Each series, with what every row of its forecast must say. One row per series.
