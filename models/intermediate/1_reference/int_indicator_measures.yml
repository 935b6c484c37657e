models:
  - name: int_indicator_measures
    description: >-
      What the gate checks of each single figure. One row per population, period and item.
