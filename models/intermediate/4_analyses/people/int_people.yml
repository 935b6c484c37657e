models:
  - name: int_people
    description: >-
      The people and their deaths, with their coded caveat. One row per area, sex, year and age group.
