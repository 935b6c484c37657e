models:
  - name: int_district_measures
    description: >-
      The districts' default estimates. One row per figure and age, with what the checks of results
      measure.
