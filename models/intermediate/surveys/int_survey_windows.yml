models:
  - name: int_survey_windows
    description: >-
      The calendar years that each area's recall windows touch, since states are surveyed at
      different times. last_full_year leaves out a last year that holds under a tenth of the
      exposure, as 2021 does in NFHS-5. One row per source, survey and area, the whole included.
