models:
  - name: small_state_fits
    description: >-
      Each state's e0 as its child mortality and its crude death rate predict it. One row per state,
      for all persons, each sex, town and country. A state with an official e0 is predicted from the
      others alone.
