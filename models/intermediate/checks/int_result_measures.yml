models:
  - name: int_result_measures
    description: >-
      What is checked of the figures that people will quote: the best estimates, and the default
      forecasts and districts. One row per figure and age. `table_id` numbers what is withheld
      together, within the mart that `file` names.
