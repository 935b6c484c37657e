models:
  - name: int_people_rates
    description: >-
      The death rates that `people` is projected on. One row per area, sex, year and age group.
      `series_id` names the forecast that a year to come rests on.
