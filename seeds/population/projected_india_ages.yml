seeds:
  - name: projected_india_ages
    description: >-
      India's projected population by age and sex on 1 March of every fifth year, in thousands.
    config:
      column_types:
        year: integer
        sex: varchar
        age: integer
        width: integer
        population_000: integer
