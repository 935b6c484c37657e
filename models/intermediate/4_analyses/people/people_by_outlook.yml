models:
  - name: people_by_outlook
    description: >-
      The projection behind `people`. One row per area, sex, year and age group.
