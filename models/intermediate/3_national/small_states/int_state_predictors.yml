models:
  - name: int_state_predictors
    description: >-
      Each state's child mortality and its crude death rate, standardised for age, with its official
      e0 if it has one. One row per state, for all persons, each sex, town and country, in the
      latest bundled official period.
