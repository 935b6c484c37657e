seeds:
  - name: official_targets
    description: Targets that India has set or signed. One row per target. Rates are per birth.
    config:
      column_types:
        target: varchar
        policy: varchar
        measure: varchar
        year: integer
        goal: double
