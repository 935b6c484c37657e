models:
  - name: int_crossovers
    description: >-
      marts.crossovers, with its caveats still coded, and with what its series needs of each period.
