seeds:
  - name: crs_deaths_by_age
    description: >-
      Registered deaths by age and sex, for 2023. Sikkim is lacking. A row with no age holds those
      whose age was not stated.
    config:
      column_types:
        area: varchar
        year: integer
        sex: varchar
        age: integer
        width: integer
        registered_deaths: integer
