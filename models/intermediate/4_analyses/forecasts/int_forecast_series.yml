models:
  - name: int_forecast_series
    description: >-
      What each population's forecast is fitted on, and a coded caveat. One row per series.
