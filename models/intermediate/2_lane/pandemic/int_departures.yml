models:
  - name: int_departures
    description: >-
      Each shock year and trial beside its baseline, in deaths or in years of life, or the reason
      why it has none. One row per figure.
