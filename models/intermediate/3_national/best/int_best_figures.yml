models:
  - name: int_best_figures
    description: >-
      The chosen figures that pass their checks, and both sexes together wherever only they are
      published. One row per area, sex, residence and middle year.
