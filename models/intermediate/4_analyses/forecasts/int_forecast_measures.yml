models:
  - name: int_forecast_measures
    description: >-
      The default forecasts. One row per figure and age, with what the checks of results measure.
