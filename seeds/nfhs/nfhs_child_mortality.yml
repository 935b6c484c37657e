seeds:
  - name: nfhs_child_mortality
    description: >-
      Deaths per 1,000 births in the five years before NFHS-4 and NFHS-5, as their fact sheets give
      them. One row per area, survey and residence.
    config:
      column_types:
        area: varchar
        survey: varchar
        year_from: integer
        year_to: integer
        residence: varchar
        nmr: double
        imr: double
        u5mr: double
        flag: varchar
        read_in: varchar
    columns:
      - name: year_from
        description: With year_to, the years of the interviews.
      - name: flag
        description: >-
          `small_sample` or `suppressed`, where the fact sheet marks it.
      - name: read_in
        description: The publication that the figure was taken from.
