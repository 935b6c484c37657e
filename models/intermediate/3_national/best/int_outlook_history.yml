models:
  - name: int_outlook_history
    description: >-
      What the forecast of the best estimates rests on: SRS's annual rates for all persons, the last
      official table for each sex, and the first official table from before the annual rates. One
      row per table and age.
