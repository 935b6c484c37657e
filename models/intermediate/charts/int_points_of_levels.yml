models:
  - name: int_points_of_levels
    description: The points of the charts of levels, trends and forecasts.
