models:
  - name: int_chosen_estimates
    description: >-
      The figure that the rule of `best_estimates` chooses, before the check of the results. One row
      per area, sex, residence and middle year.
