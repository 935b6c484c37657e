seeds:
  - name: measure_list
    description: What the front tables measure. One row per measure.
    config:
      column_types:
        measure: varchar
        name: varchar
        unit: varchar
        description: varchar
        concerns: varchar
        is_higher_better: boolean
        rounded_to: double
    columns:
      - name: concerns
        description: Whose caveats it takes, as in the seed `caveats`. Null for everyone's.
