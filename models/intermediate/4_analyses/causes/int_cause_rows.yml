models:
  - name: int_cause_rows
    description: >-
      Every source's deaths by cause. One row per set of people and years, age group and cause. A
      null age is all ages.
