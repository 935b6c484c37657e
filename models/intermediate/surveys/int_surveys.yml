models:
  - name: int_surveys
    description: >-
      Each imported survey round, with the months that its deaths are taken from.
      One row per source and survey.
