models:
  - name: small_state_fits
    description: >-
      Each state's e0 as its child mortality predicts it. One row per state. A state with an
      official e0 is predicted from the others alone.
