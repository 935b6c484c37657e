models:
  - name: int_points_of_change
    description: The points of the charts of change, of gaps by age, and of inequality.
