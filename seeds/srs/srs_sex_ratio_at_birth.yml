seeds:
  - name: srs_sex_ratio_at_birth
    description: >-
      Girls born per 1,000 boys, in India and the large states. One row per area and period.
    config:
      column_types:
        area: varchar
        year_from: integer
        year_to: integer
        girls_per_1000_boys: integer
