models:
  - name: int_areas
    description: Each area with its latest population. One row each.
