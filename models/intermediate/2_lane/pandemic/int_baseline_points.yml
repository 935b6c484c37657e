models:
  - name: int_baseline_points
    description: The five years of each baseline. One row per figure and year.
