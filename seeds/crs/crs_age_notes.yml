seeds:
  - name: crs_age_notes
    description: >-
      The registers whose deaths by age cannot stand for the state's, each with its caveat's code.
      The judgement is model-labelled.
    config:
      column_types:
        area: varchar
        year: integer
        code: varchar
