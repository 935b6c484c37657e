models:
  - name: int_official_e0
    description: >-
      The one official e0 of each population and period, and its source. An import fills gaps, and
      never overrules a bundled figure.
