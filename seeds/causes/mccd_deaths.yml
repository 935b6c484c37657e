seeds:
  - name: mccd_deaths
    description: >-
      India's medically certified deaths. One row per sex, age group and chapter of ICD-10. A null
      age is not stated.
    config:
      column_types:
        area: varchar
        year: integer
        sex: varchar
        age: integer
        width: integer
        chapter: varchar
        deaths: integer
