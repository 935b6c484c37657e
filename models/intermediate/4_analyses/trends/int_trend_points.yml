models:
  - name: int_trend_points
    description: >-
      Each population's e0 series with the settings to fit it by. One row per series_id and year.
