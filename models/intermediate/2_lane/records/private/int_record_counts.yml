models:
  - name: int_record_counts
    description: >-
      Weighted deaths and person-years of every group, with unknown ages, sexes and groups spread
      over the rest. One row per group, sex, origin and age group that has any.
