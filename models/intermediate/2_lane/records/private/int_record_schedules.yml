models:
  - name: int_record_schedules
    description: >-
      The counts behind each life table, with ages under five from the birth history where there is
      one. One row per group, sex and age, however thin.
