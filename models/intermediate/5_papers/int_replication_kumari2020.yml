models:
  - name: int_replication_kumari2020
    description: >-
      Table 1 of Kumari and Mohanty (2020) beside its recomputation, whatever the vars. One row
      per item.
