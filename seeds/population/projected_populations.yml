seeds:
  - name: projected_populations
    description: >-
      The official projections for 1 March of 2011-2026, in today's territories. One row per area
      and year.
    config:
      column_types:
        area: varchar
        year: integer
        population_000: integer
