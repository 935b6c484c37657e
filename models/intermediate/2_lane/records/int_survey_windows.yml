models:
  - name: int_survey_windows
    description: >-
      The calendar years that each area's recall windows touch, since states are surveyed at
      different times. last_full_year leaves out a last year that holds under a tenth of the
      exposure, as 2021 does in NFHS-5. One row per source, survey and area, the whole included.
    columns:
      - {name: source, data_type: varchar}
      - {name: survey, data_type: varchar}
      - {name: area, data_type: varchar}
      - {name: year_from, data_type: integer}
      - {name: year_to, data_type: integer}
      - {name: history_from, data_type: integer}
      - {name: last_full_year, data_type: integer}
