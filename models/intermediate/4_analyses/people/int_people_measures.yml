models:
  - name: int_people_measures
    description: >-
      The measures that rest on rates by age or on people, for `estimates` and `outlook`. One row per
      area, sex, residence, period and measure.
