models:
  - name: int_mortality_measures
    description: >-
      What the gate measures on each row of int_mortality. A times_ column says how many times apart
      two values are. median_ratio is the change from the year before across a source's populations,
      and stands on the first of them.
