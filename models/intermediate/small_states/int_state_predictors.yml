models:
  - name: int_state_predictors
    description: >-
      Each state's child mortality in SRS and in NFHS, and its official e0 if it has one. One row
      per state, for the latest bundled official period.
