models:
  - name: int_design_factors
    description: >-
      How much larger SRS's printed standard errors are than Poisson's, in the median large state.
      One row per residence.
