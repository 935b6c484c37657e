seeds:
  - name: projected_populations_later
    description: >-
      The official projection's totals on 1 March from 2027, in thousands. One row per area and year.
      They are kept apart, since the last year of projected_populations stands for today.
    config:
      column_types:
        area: varchar
        year: integer
        population_000: integer
