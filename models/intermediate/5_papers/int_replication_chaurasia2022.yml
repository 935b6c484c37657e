models:
  - name: int_replication_chaurasia2022
    description: Chaurasia (2022) beside its recomputation. One row per item.
