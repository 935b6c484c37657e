models:
  - name: int_child_schedules
    description: >-
      The birth histories' counts and cumulative hazards. One row per group, sex and age group under
      five. With no old ages to estimate, half of least_deaths is enough.
