models:
  - name: int_surveys
    description: >-
      Each imported survey round, with the months that its deaths are taken from.
      One row per source and survey.
    columns:
      - {name: source, data_type: varchar}
      - {name: survey, data_type: varchar}
      - {name: whole, data_type: varchar}
      - {name: caveat, data_type: varchar}
      - {name: recall_months, data_type: integer}
      - {name: partial_areas, data_type: varchar}
      - {name: doubtful_share, data_type: double}
