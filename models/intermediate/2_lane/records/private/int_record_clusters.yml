models:
  - name: int_record_clusters
    description: >-
      The sample's clusters, dealt in turn to the replicates so that each stratum is shared evenly
      among them. One row per cluster.
