models:
  - name: int_record_replicates
    description: >-
      How each rate moves when one replicate's clusters are left out. One row per group, sex,
      origin, age group and replicate.
