models:
  - name: int_state_gaps
    description: >-
      Each area's latest official life table against that of the longest-lived state, which is
      itself set against India. One row per area, sex, residence and age.
