models:
  - name: int_baseline_figures
    description: >-
      Each year that is set against a baseline, with that baseline's last year, the origin. One row
      per series, year and origin.
