models:
  - name: int_record_members
    description: >-
      Which segments make up each group of households. One row per segment and group. A null
      subgroup holds the households whose group is unknown.
