models:
  - name: int_complete_measures
    description: >-
      The life tables by single years. One row per figure and age, with what the checks of results
      measure.
