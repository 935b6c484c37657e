models:
  - name: int_replication_dubey2015
    description: Dubey et al. (2015) beside its recomputation. One row per item.
