models:
  - name: int_points_of_deaths
    description: The points of the charts of the pandemic and of death registration.
