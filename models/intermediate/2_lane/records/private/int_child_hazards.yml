models:
  - name: int_child_hazards
    description: >-
      The cumulative hazard up to 1, 12 and 60 months, and half the width of its 95% interval. One
      row per survey, population and age in months. Both are null where the sample is too thin.
