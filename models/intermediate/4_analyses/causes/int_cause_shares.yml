models:
  - name: int_cause_shares
    description: >-
      Each cause's share of deaths, with any remainder. One row per set, age group and cause.
