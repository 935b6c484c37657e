models:
  - name: int_estimate_measures
    description: >-
      The chosen estimates. One row per figure and age, with what the checks of results measure.
