models:
  - name: int_replication_yadav2012
    description: >-
      Yadav et al. (2012) beside its recomputation from its own parameters. One row per item.
