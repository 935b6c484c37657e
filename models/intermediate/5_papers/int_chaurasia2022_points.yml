models:
  - name: int_chaurasia2022_points
    description: >-
      The paper's e0 series for 2000-2015, once for each way of fitting them. One row per
      series_id and year.
