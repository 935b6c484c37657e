models:
  - name: int_chart_levels
    description: >-
      Every figure of life expectancy at birth, with what kind of figure it is. One row per
      population and period.
