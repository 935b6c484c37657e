models:
  - name: int_forecast_notes
    description: What every row of a population's forecast must say. One row per series.
