models:
  - name: int_pandemic_measures
    description: >-
      The baselines of the losses of e0 and of excess deaths. One row per figure and age, with what
      the checks of results measure.
