seeds:
  - name: srs_fertility_by_age
    description: >-
      India's births per 1,000 women. One row per year and age group.
    config:
      column_types:
        year: integer
        age: integer
        width: integer
        births_per_1000_women: double
