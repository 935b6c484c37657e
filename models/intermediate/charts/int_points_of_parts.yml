models:
  - name: int_points_of_parts
    description: The points of the charts of districts, social groups, causes and users' registers.
