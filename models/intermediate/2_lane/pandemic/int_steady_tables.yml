models:
  - name: int_steady_tables
    description: >-
      The annual life tables that a loss of e0 is measured on. One row per table and age. SRS's have
      their infant deaths scaled to its infant mortality rate, since its death rate at age 0 drifts.
